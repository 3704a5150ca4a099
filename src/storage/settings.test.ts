import { expect, test } from 'vitest';
import { readSetting, restoreSettings, storedSettings, writeSetting } from './settings.ts';

const storeOf = (items) => ({
  items,
  getItem: (key) => items[key] ?? null,
  setItem: (key, value) => {
    items[key] = value;
  },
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

test('a setting that can be read is replaced', () => {
  const store = storeOf({ 'fondly.grid': '{"format":1,"hidden":[]}' });
  expect(writeSetting('grid', { format: 1, hidden: ['level'] }, store)).toBe(true);
  expect(store.items).toEqual({ 'fondly.grid': '{"format":1,"hidden":["level"]}' });
});

test('a store that is denied has no settings', () => {
  const denied = {
    ...storeOf({}),
    getItem: () => {
      throw new Error('denied');
    },
  };
  expect(readSetting('grid', denied)).toBeUndefined();
});

test('restoring adds the profiles and choices that are missing, and replaces nothing', () => {
  const settings = (name, ids) => ({
    'fondly.repository': JSON.stringify({ format: 1, name }),
    'fondly.profiles': JSON.stringify({ format: 1, sources: ids.map((id) => JSON.stringify({ id, name })) }),
    'fondly.choices': JSON.stringify({ format: 1, drafts: ids.map((key) => ({ key, profile: name, muted: [] })) }),
  });
  const store = storeOf(settings('own', ['a']));
  const backedUp = storedSettings(storeOf(settings('theirs', ['a', 'b'])));
  restoreSettings(backedUp, store);
  restoreSettings(backedUp, store);
  expect(readSetting('repository', store).name).toBe('own');
  expect(readSetting('profiles', store).sources).toEqual(['{"id":"a","name":"own"}', '{"id":"b","name":"theirs"}']);
  expect(readSetting('choices', store).drafts.map(({ key, profile }) => `${key} ${profile}`)).toEqual([
    'a own',
    'b theirs',
  ]);
});

test('the consent to look-ups is in no backup, and no backup can give it', () => {
  const consent = { 'fondly.lookups': '{"format":1,"isOn":true}' };
  expect(readSetting('lookups', storeOf(consent)).isOn).toBe(true);
  expect(storedSettings(storeOf(consent))).toEqual({});
  const store = storeOf({});
  restoreSettings(consent, store);
  expect(store.items).toEqual({});
});
