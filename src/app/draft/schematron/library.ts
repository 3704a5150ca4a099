// The Schematron rules that the user has loaded. Those that are turned on apply to every finding aid.

import { create } from 'zustand';
import { readStoredRules, SCHEMATRON_KEY, writeStoredRules, type StoredRules } from '../../../storage/schematron.ts';
import { familyOf } from '../../../validation/schematron/source.ts';

interface Library {
  readonly all: readonly StoredRules[];
  /** Those that are turned on. */
  readonly inUse: readonly StoredRules[];
}

const libraryOf = (all: readonly StoredRules[]): Library => ({ all, inUse: all.filter(({ isOn }) => isOn) });

export const useRules = create<Library>(() => libraryOf(readStoredRules()));

export const reloadRules = (): void => useRules.setState(libraryOf(readStoredRules()));

// Without this, a tab would write its own, older rules over those that another tab has saved.
globalThis.addEventListener?.('storage', ({ key }) => {
  if (key === SCHEMATRON_KEY) reloadRules();
});

function keep(all: readonly StoredRules[]): boolean {
  useRules.setState(libraryOf(all));
  return writeStoredRules(all);
}

/** Adds `rules`, in place of any whose findings would have the same ids. Returns whether the browser stored that. */
export function putRules(rules: StoredRules): boolean {
  const { all } = useRules.getState();
  const index = all.findIndex(({ name }) => familyOf(name) === familyOf(rules.name));
  return keep(index < 0 ? [...all, rules] : all.with(index, rules));
}

export function removeRules(name: string): boolean {
  return keep(useRules.getState().all.filter((rules) => rules.name !== name));
}
