import { countOf } from '../ead/wording.ts';

export type Severity = 'error' | 'warning' | 'info';

/** One thing that is wrong, or worth knowing, at one place. */
export interface Finding {
  readonly severity: Severity;
  /** A stable id, one for each distinct requirement. */
  readonly rule: string;
  readonly message: string;
  /** The position before the node that it is about. */
  readonly pos: number;
  /** The attribute of that node that it is about. */
  readonly attribute?: string;
}

/** The rule ids of the base profile. Programs rely on them: add to them, and never rename one. */
export const RULES = {
  malformed: 'ead2002/malformed',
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

/** Those of `findings`, which are in document order, that are about nodes from `from` up to `to`. */
export function findingsIn(findings: readonly Finding[], from: number, to: number): readonly Finding[] {
  const firstAt = (pos: number): number => {
    let low = 0;
    for (let high = findings.length; low < high;) {
      const middle = (low + high) >> 1;
      if (findings[middle]!.pos < pos) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return findings.slice(firstAt(from), firstAt(to));
}

export function worstOf(findings: readonly Finding[]): Severity | undefined {
  return (['error', 'warning'] as const).find((severity) => findings.some((finding) => finding.severity === severity));
}

/** "1 error, 2 warnings", or '' if there are neither. */
export function summarize(findings: readonly Pick<Finding, 'severity'>[]): string {
  return (['error', 'warning'] as const)
    .map((severity) => [findings.filter((finding) => finding.severity === severity).length, severity] as const)
    .filter(([count]) => count)
    .map(([count, severity]) => countOf(count, severity))
    .join(', ');
}
