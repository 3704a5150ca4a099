// What a rule can name as its `check`. House profiles rely on these names.

import type { Check } from '../profile/visit.ts';
import { CODE_CHECKS } from './codes.ts';
import { DATE_CHECKS } from './dates.ts';
import { FURTHER_CHECKS } from './further.ts';

const BASE_CHECKS: ReadonlyMap<string, Check> = new Map(Object.entries({ ...CODE_CHECKS, ...DATE_CHECKS }));

export const checkNames = (): string[] => [...BASE_CHECKS.keys(), ...FURTHER_CHECKS.keys()].sort();

/** The further checks are looked at last, so that the command need not load them under the base profile. */
export const checkNamed = (name: string): Check | undefined => BASE_CHECKS.get(name) ?? FURTHER_CHECKS.get(name);
