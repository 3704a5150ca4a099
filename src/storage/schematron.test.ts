import { expect, test } from 'vitest';
import { clearBrowser } from '../testing/fake-browser.ts';
import { backUp, restore } from './backup.ts';
import { readStoredRules, SCHEMATRON_KEY, writeStoredRules } from './schematron.ts';

const rules = (name, text) => ({ name, files: [[name, text]], phase: '#ALL', isOn: true });

test('a backup adds the rules that a browser lacks, and replaces none', async () => {
  writeStoredRules([rules('a.sch', 'old'), rules('b.sch', 'theirs')]);
  const zip = await backUp();
  await clearBrowser();
  writeStoredRules([rules('a.sch', 'new')]);
  await restore(zip);
  expect(readStoredRules()).toEqual([rules('a.sch', 'new'), rules('b.sch', 'theirs')]);
});

test('rules in a later format are set aside, and not written over', () => {
  localStorage.setItem(SCHEMATRON_KEY, '{"format":2}');
  expect(readStoredRules()).toEqual([]);
  expect(writeStoredRules([])).toBe(true);
  expect(localStorage.getItem(`${SCHEMATRON_KEY}.unread`)).toBe('{"format":2}');
});
