import { describe, expect, test } from 'vitest';
import { builtInProfile } from './built-in.ts';

// An account lists each section of a guideline with what answers it: the names of rules, and after "by eye: " the first
// words of an entry in the profile's list for a person to check. A section with an empty list asks nothing.
const ACCOUNTS = import.meta.glob('../testing/accounts/*.ts', { import: 'ACCOUNT', eager: true });
const BY_EYE = 'by eye: ';

describe.each(['buffalo', 'dacs', 'harvard', 'lc', 'uma'])('the account of %s', (id) => {
  const { rules, data } = builtInProfile(id);
  const entries = Object.values(ACCOUNTS[`../testing/accounts/${id}.ts`] ?? {}).flat();
  const named = new Set(
    entries.filter((entry) => !entry.startsWith(BY_EYE)).map((name) => (name.includes('/') ? name : `${id}/${name}`)),
  );
  const starts = entries.filter((entry) => entry.startsWith(BY_EYE)).map((entry) => entry.slice(BY_EYE.length));

  test('names only rules that exist', () => {
    expect([...named].filter((name) => !rules.has(name))).toEqual([]);
  });

  test('has a section for every rule', () => {
    expect([...rules.keys()].filter((name) => name.startsWith(`${id}/`) && !named.has(name))).toEqual([]);
  });

  test('matches the list for a person to check', () => {
    expect(starts.filter((start) => !data.byEye?.some((line) => line.startsWith(start)))).toEqual([]);
    expect((data.byEye ?? []).filter((line) => !starts.some((start) => line.startsWith(start)))).toEqual([]);
  });
});
