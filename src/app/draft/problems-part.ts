import type { Selection } from 'prosemirror-state';
import type { Finding, Severity } from '../../validation/finding.ts';

/** What the list of problems is narrowed to. */
export type ProblemKind = 'all' | Severity | 'fixable';

/** What the Problems panel shows. It outlasts the panel, which is drawn afresh when it moves. */
export interface ProblemsPart {
  readonly isOpen: boolean;
  readonly tab: 'problems' | 'checklist';
  readonly kind: ProblemKind;
  /** The words that a problem's text must have. */
  readonly words: string;
  /** The finding that a key last led to, and the selection that this made. */
  readonly visited: { readonly finding: Finding; readonly selection: Selection } | null;
}

export const NO_FILTER = { kind: 'all', words: '' } as const;
