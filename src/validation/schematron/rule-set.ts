import type { Severity } from '../finding.ts';
import type { RulesSource } from './source.ts';
import type { Program, Query, Selection } from './xpath/program.ts';

/** A text with places for values. A number is the index of one of the values that the assertion's query gives. */
export type Wording = readonly (string | number)[];

/** An `assert` or a `report`. */
export interface Assertion {
  readonly id: string;
  readonly severity: Severity;
  /** "line 12". */
  readonly where: string;
  /** A role that says something other than how grave a finding is. */
  readonly role: string | undefined;
  readonly message: Wording;
  readonly diagnostics: Wording;
  /** For each node that earns a finding, it gives the node that this is about, and then the values of the wordings. */
  readonly query: Query;
}

export interface Rule {
  readonly id: string;
  readonly where: string;
  readonly context: Selection;
  readonly assertions: readonly Assertion[];
}

/** A part of a rules file that is not run, although it could have given findings. */
export interface Gap {
  readonly id: string;
  readonly where: string;
  readonly message: string;
}

/** A rules file as it runs in one phase. */
export interface RuleSet {
  readonly source: RulesSource;
  readonly title: string | undefined;
  readonly phases: readonly string[];
  readonly defaultPhase: string | undefined;
  /** Within each of these, a node is taken by the first rule that matches it. */
  readonly patterns: readonly (readonly Rule[])[];
  readonly program: Program;
  readonly gaps: readonly Gap[];
  /** Sentences about what Fondly leaves aside without any finding being lost by it. */
  readonly remarks: readonly string[];
}
