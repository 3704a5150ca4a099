import { countOf } from '../../../ead/wording.ts';
import type { Finding, FixKind } from '../../../validation/finding.ts';
import { fix, repairAt, reviewFindings } from '../../commands/fixes.ts';
import { Draft } from '../../draft/draft.ts';
import type { ProblemRow } from './problem-rows.ts';

/** Something that can be done about the findings of a row. */
export interface Offer {
  readonly label: string;
  /** It is the second choice, beside another offer. */
  readonly isAside?: boolean;
  readonly run: (draft: Draft, findings: readonly Finding[]) => void;
}

const ofKind = (findings: readonly Finding[], kind: FixKind): Finding[] =>
  findings.filter((finding) => finding.fix?.kind === kind);

const applying = (label: string, kind: FixKind): Offer => ({
  label,
  run: (draft, findings) => void fix(draft, ofKind(findings, kind)),
});

const reviewing = (label: string, title: string, kind: FixKind): Offer => ({
  label,
  run: (draft, findings) => reviewFindings(draft, title, ofKind(findings, kind)),
});

const repairing = (label: string, isSeenFirst: boolean): Offer => ({
  label,
  isAside: isSeenFirst,
  run: (draft, findings) => void repairAt(draft, findings, isSeenFirst),
});

/** A fix takes one click. A proposal is shown first, as is any other change to several places. */
export function offersFor({ group, finding, expanded }: ProblemRow): Offer[] {
  if (expanded === undefined) {
    if (!finding.fix) return group.ofGrammar ? [repairing('Repair it', false)] : [];
    const { label, kind } = finding.fix;
    return [kind === 'proposal' ? reviewing(`${label}…`, 'A proposal', kind) : applying(label, kind)];
  }
  const { count, fixes, proposals, answers, label } = group;
  const all = (number: number): string =>
    number === count ? `all ${number.toLocaleString('en')}` : `${number.toLocaleString('en')} of them`;
  if (group.ofGrammar) return [repairing(`Repair ${all(count)}`, false), repairing('See first', true)];
  return [
    ...(fixes
      ? [
          applying(`${label || 'Fix'}: ${all(fixes)}`, 'fix'),
          { ...reviewing('See first', 'Fixes', 'fix'), isAside: true },
        ]
      : []),
    ...(proposals ? [reviewing(`Review ${countOf(proposals, 'proposal')}…`, 'Proposals', 'proposal')] : []),
    ...(answers ? [reviewing(`${label || 'Answer'}: ${all(answers)}…`, 'One answer for all', 'question')] : []),
  ];
}
