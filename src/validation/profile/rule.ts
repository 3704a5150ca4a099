import type { Selector } from '../../document/selector.ts';
import type { Severity } from '../finding.ts';
import type { RuleData } from './format.ts';

/** What a rule asks for, with the key that a rule of that kind always has. */
export type Demand =
  | { readonly kind: 'needs'; readonly needs: string }
  | { readonly kind: 'once'; readonly once: string }
  | { readonly kind: 'never' }
  | { readonly kind: 'order'; readonly order: string[] }
  | { readonly kind: 'attribute'; readonly attribute: string }
  | { readonly kind: 'text' }
  | { readonly kind: 'check'; readonly check: string };

interface CompiledRule extends RuleData {
  /** The rule's name after the id of the profile that first states it, as in `uma/filing-title`. */
  readonly id: string;
  readonly at: string;
  /** The selector in `at`, parsed. */
  readonly place: Selector;
  readonly severity: Severity;
  /** The guideline and its section. */
  readonly source: string;
  /** `values`, or the term list. Empty if any value will do. */
  readonly allowed: readonly string[];
}

/** One requirement, ready to apply. */
export type Rule = CompiledRule & Demand;

export type RuleOfKind<Kind extends Demand['kind']> = Extract<Rule, { kind: Kind }>;
