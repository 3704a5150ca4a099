import type { Node } from 'prosemirror-model';
import type { Work } from '../document/large/work.ts';
import type { Selector } from '../document/selector.ts';
import { countOf } from '../ead/wording.ts';
import type { Refusal } from '../xml/refusal.ts';

export type Severity = 'error' | 'warning' | 'info';

/**
 * A `fix` keeps every word and every stated fact, so it may be applied unasked. A `proposal` has good evidence, but it
 * rewords or could be wrong. To a `question` only a person knows the answer: the change is one that they might give.
 */
export type FixKind = 'fix' | 'proposal' | 'question';

/** A way to make a finding go away. It has `change` or `whole`. */
export interface Fix {
  readonly label: string;
  readonly kind: FixKind;
  /** For a proposal or a question: the evidence, and what could be wrong with it. */
  readonly reason?: string;
  /** What becomes of the finding's node, or of the one at `target`. */
  readonly change?: (node: Node) => Node | readonly Node[];
  /**
   * The node to change, if not the finding's own. A check gives its position; a finding holds its distance from `pos`.
   */
  readonly target?: number;
  /** Leads from the target to something that the fix adds, and that the user must fill in. */
  readonly reveals?: Selector;
  /** For a removal: the empty elements that may take the node's place, if its parent cannot do without one. */
  readonly placeholders?: readonly string[];
  /** What becomes of the whole document. */
  readonly whole?: (doc: Node) => Node | Work<Node | Refusal>;
}

export type NodeChange = NonNullable<Fix['change']>;

export const plainFix = (label: string, change: NodeChange): Fix => ({ label, kind: 'fix', change });
export const proposal = (label: string, reason: string, change: NodeChange): Fix => ({
  label,
  kind: 'proposal',
  reason,
  change,
});
export const answer = (label: string, reason: string, change: NodeChange): Fix => ({
  label,
  kind: 'question',
  reason,
  change,
});

/** A fix if there is no `doubt`, and otherwise a proposal with that as its reason. */
export function fixUnless(doubt: string | false | undefined, label: string, change: NodeChange): Fix {
  return doubt ? proposal(label, doubt, change) : plainFix(label, change);
}

/** One thing that is wrong, or worth knowing, at one place. */
export interface Finding {
  readonly severity: Severity;
  /** A stable id, one for each distinct requirement. */
  readonly rule: string;
  readonly message: string;
  /** What the findings of its rule have in common, if their messages differ and no profile states the rule. */
  readonly title?: string;
  /** The position before the node that the finding is about. */
  readonly pos: number;
  /** The attribute that the finding is about, on the node at `pos`. */
  readonly attribute?: string;
  /** The guideline and the section that state the rule. */
  readonly source?: string;
  readonly fix?: Fix;
  /** In a finding aid that is being drafted: nothing is wrong here, but something is still to be filled in. */
  readonly isToDo?: boolean;
}

/** The rule ids of the base profile. Programs rely on them: add to them, and never rename one. */
export const RULES = {
  malformed: 'ead2002/malformed',
  wrapped: 'ead2002/wrapped',
  unreadable: 'ead2002/unreadable',
  unknownElement: 'ead2002/unknown-element',
  misplacedElement: 'ead2002/misplaced-element',
  missingElement: 'ead2002/missing-element',
  repeatedElement: 'ead2002/repeated-element',
  elementOrder: 'ead2002/element-order',
  componentNumber: 'ead2002/component-number',
  strayText: 'ead2002/stray-text',
  notEmpty: 'ead2002/not-empty',
  unknownAttribute: 'ead2002/unknown-attribute',
  missingAttribute: 'ead2002/missing-attribute',
  attributeValue: 'ead2002/attribute-value',
  dateForm: 'ead2002/date-form',
  namespace: 'ead2002/namespace',
  duplicateId: 'ead2002/duplicate-id',
  missingTarget: 'ead2002/missing-target',
  undeclaredEntity: 'ead2002/undeclared-entity',
  missingEntityFile: 'ead2002/missing-entity-file',
  entityInNamespace: 'ead2002/entity-in-namespace',
  unknownNotation: 'ead2002/unknown-notation',
  standalone: 'ead2002/standalone',
  grammarChanged: 'ead2002/grammar-changed',
} as const;

/** Takes a finding from a check. */
export type Reporter = (finding: Finding) => void;

export function error(rule: string, pos: number, message: string, attribute?: string): Finding {
  return { severity: 'error', rule, message, pos, attribute };
}

/** Whether a finding is an error against EAD itself, and not against a profile. */
export const isGrammarError = ({ severity, source }: Finding): boolean => severity === 'error' && !source;

/** "1 error, 2 warnings", or '' if there are neither. An entry with a `count` stands for that many. */
export function summarize(findings: readonly { readonly severity: Severity; readonly count?: number }[]): string {
  return (['error', 'warning'] as const)
    .flatMap((severity) => {
      const total = findings.reduce((sum, entry) => (entry.severity === severity ? sum + (entry.count ?? 1) : sum), 0);
      return total ? countOf(total, severity) : [];
    })
    .join(', ');
}

/** The heading for a group of findings, by the id of their rule in `RULES`. */
export const GRAMMAR_TITLES: Readonly<Record<string, string>> = {
  [RULES.unknownElement]: 'Some elements are not part of EAD 2002.',
  [RULES.misplacedElement]: 'Some parts stand where they are not allowed.',
  [RULES.missingElement]: 'Some parts lack something that they need.',
  [RULES.repeatedElement]: 'Some parts are repeated where there is room for only one.',
  [RULES.elementOrder]: 'Some parts are out of order.',
  [RULES.componentNumber]: 'Some components are numbered wrongly for their depth.',
  [RULES.strayText]: 'Some text stands outside any paragraph or field.',
  [RULES.notEmpty]: 'Some elements hold something, and must be empty.',
  [RULES.unknownAttribute]: 'Some attributes are not part of EAD 2002.',
  [RULES.missingAttribute]: 'Some required attributes are missing.',
  [RULES.attributeValue]: 'Some attributes have values that are not allowed.',
  [RULES.dateForm]: 'Some normalized dates are not in the required form.',
  [RULES.namespace]: 'Some attributes are spelled for a DOCTYPE in a file with a namespace, or the other way around.',
  [RULES.duplicateId]: 'Some IDs are used more than once.',
  [RULES.missingTarget]: 'Some links point to nothing.',
  [RULES.undeclaredEntity]: 'Some shared texts or linked files are not declared.',
  [RULES.missingEntityFile]: 'Some shared texts are in files that are not at hand.',
  [RULES.entityInNamespace]: 'Shared texts cannot be used in EAD with a namespace.',
  [RULES.unknownNotation]: 'Some linked files are declared as a kind that EAD does not know.',
};
