import { expect, test } from 'vitest';
import { readSetting, writeSetting } from './settings.ts';

const storeOf = (items) => ({
  items,
  getItem: (key) => items[key] ?? null,
  setItem: (key, value) => void (items[key] = value),
});

// What format 1 stored must open in every later Fondly.
const FORMAT_1 = {
  'fondly.repository': '{"format":1,"name":"Mill Town Archive","countryCode":"US","address":"1 Weir Lane\\nMill Town"}',
  'fondly.profiles': '{"format":1,"sources":["{\\"format\\":1,\\"id\\":\\"mill\\",\\"name\\":\\"Mill\\"}"]}',
  'fondly.choices':
    '{"format":1,"lastProfile":"uma","drafts":[{"key":"a.xml\\nhale","profile":"uma","muted":["uma/sponsor"]}]}',
};

test.each(['repository', 'profiles', 'choices'])('%s in format 1 is read whole', (name) => {
  expect(readSetting(name, storeOf(FORMAT_1))).toEqual(JSON.parse(FORMAT_1[`fondly.${name}`]));
});

test('a setting that cannot be read is set aside, not overwritten', () => {
  const store = storeOf({ 'fondly.repository': '{"format":9}' });
  expect(readSetting('repository', store)).toBeUndefined();
  writeSetting('repository', { format: 1 }, store);
  expect(store.items).toEqual({ 'fondly.repository': '{"format":1}', 'fondly.repository.unread': '{"format":9}' });
});

test('a full store is reported', () => {
  const full = {
    getItem: () => null,
    setItem: () => {
      throw new Error('quota');
    },
  };
  expect(writeSetting('repository', { format: 1 }, full)).toBe(false);
});
