import { Node } from 'prosemirror-model';
import { EditorState, Selection } from 'prosemirror-state';
import { selectionIn } from '../document/cursor.ts';
import { rootOf } from '../document/describe.ts';
import type { Declined, Edit } from '../document/edits/edit.ts';
import { counterpart, setDocument } from '../document/edits/rebuild.ts';
import { rewriting } from '../document/edits/rewriting.ts';
import { placedAt, withContent } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { round, stage, type Work } from '../document/large/work.ts';
import { select } from '../document/selector.ts';
import { Refusal } from '../xml/refusal.ts';
import type { Finding, FixKind } from './finding.ts';
import { finishEdit } from './profile/finish-edit.ts';
import type { Profile } from './profile/profile.ts';
import { guarded, withoutLostTargets } from './safeguards.ts';
import { Validator } from './validator.ts';

export const targetOf = ({ pos, fix }: Finding): number => pos + (fix?.target ?? 0);

/** `findings` in the order of their targets, without those that ask for the same change to one node as another. */
export function distinctChanges(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  const asksTheSame = (a: Finding, b: Finding): boolean => a.rule === b.rule && a.attribute === b.attribute;
  const sharesTarget = (a: Finding | undefined, b: Finding): boolean => !!a && targetOf(a) === targetOf(b);
  for (const finding of findings.toSorted((a, b) => targetOf(a) - targetOf(b))) {
    let index = kept.length - 1;
    while (sharesTarget(kept[index], finding) && !asksTheSame(itemAt(kept, index), finding)) index--;
    if (!sharesTarget(kept[index], finding)) kept.push(finding);
  }
  return kept;
}

/** `doc` with the fixes of `findings`. `onFixed` is called for each finding whose fix changed something. */
export function* fixing(
  doc: Node,
  findings: readonly Finding[],
  onFixed?: (finding: Finding) => void,
): Work<Node | Declined> {
  const rewrites = distinctChanges(findings).flatMap((finding) => {
    const { change, kind } = finding.fix ?? {};
    return change
      ? {
          pos: targetOf(finding),
          change: kind === 'proposal' ? guarded(change) : change,
          placeholders: finding.fix?.placeholders,
          finding,
        }
      : [];
  });
  const changed = yield* rewriting(rootOf(doc).node, rewrites, ({ finding }) => onFixed?.(finding));
  const mayLoseIds = changed !== doc.firstChild && rewrites.some(({ finding }) => finding.fix?.kind !== 'fix');
  const root = mayLoseIds ? withoutLostTargets(doc, changed) : changed;
  let fixed = root === doc.firstChild ? doc : withContent(doc, root);
  for (const finding of findings) {
    const whole = finding.fix?.whole?.(fixed) ?? fixed;
    const next = whole instanceof Node ? whole : yield* whole;
    if (next instanceof Refusal) return { reason: next.message };
    if (next !== fixed) onFixed?.(finding);
    fixed = next;
  }
  return fixed === doc ? NO_WAY : fixed;
}

const NO_WAY: Declined = {
  reason: 'Fondly found no way to do this here that keeps the file valid. Correct it by hand.',
};

/**
 * An edit that replaces the document with `fixed`, the result of `fixing` for `findings`. After a single fix, the
 * cursor goes to what is left to fill in.
 */
export function takeFixes(findings: readonly Finding[], fixed: Node | Declined): Edit {
  return (tr) => {
    if (!(fixed instanceof Node)) return fixed;
    const before = tr.doc;
    setDocument(tr, fixed);
    if (!tr.docChanged) return NO_WAY;
    const only = findings.length === 1 ? findings[0] : undefined;
    if (only?.fix?.reveals) {
      const { pos } = counterpart(before, tr.doc, targetOf(only));
      const added = select(placedAt(tr.doc, pos), only.fix.reveals).at(-1);
      if (added) tr.setSelection(selectionIn(tr.doc, added.pos, 1));
    }
    return undefined;
  };
}

/** A fix can uncover another finding, so fixes run in rounds, up to this many. */
const MOST_ROUNDS = 24;

export interface SafeFixing {
  /** Gets the findings that were fixed in one round, and the document that they were in. */
  readonly onFixed?: (findings: readonly Finding[], doc: Node) => void;
  /** Skips fixes of the whole file, so that the namespace or DOCTYPE and the prolog stay as they are. */
  readonly inPlace?: boolean;
  /** Goes on to the proposals whenever no fix is left: to all, or to those of the listed rules. */
  readonly proposals?: boolean | readonly string[];
  /** The ids of rules whose findings are left alone. */
  readonly skip?: readonly string[];
}

/** `start` with every fix of the profile. */
export function* fixingSafely(
  start: Node,
  profile: Profile,
  { onFixed, inPlace, skip, proposals }: SafeFixing = {},
): Work<Node> {
  const validator = new Validator(profile);
  let doc = start;
  for (let count = 0; count < MOST_ROUNDS; count++) {
    const findings = yield* round(count, stage(0, 0.6, validator.checking(doc)));
    const open = findings.all().filter(({ fix, rule }) => fix && !skip?.includes(rule));
    const kinds: readonly FixKind[] = proposals ? ['fix', 'proposal'] : ['fix'];
    const batches = kinds.flatMap((kind) => {
      const isWanted = (rule: string): boolean =>
        kind === 'fix' || typeof proposals !== 'object' || proposals.includes(rule);
      const own = open.filter(({ fix, rule }) => fix?.kind === kind && isWanted(rule));
      // Changes to single nodes go first, since a change to the whole file may be refused.
      return [
        own.filter(({ fix }) => fix?.change),
        ...own.filter(({ fix }) => fix?.whole && !inPlace).map((finding) => [finding]),
      ];
    });
    const before = doc;
    for (const batch of batches) {
      const { tr } = EditorState.create({ doc, selection: Selection.atStart(doc) });
      const fixed: Finding[] = [];
      const result = yield* round(
        count,
        stage(
          0.6,
          1,
          fixing(doc, batch, (finding) => fixed.push(finding)),
        ),
      );
      if (takeFixes(batch, result)(tr)) continue;
      finishEdit(tr, profile);
      onFixed?.(
        fixed.sort((a, b) => a.pos - b.pos),
        doc,
      );
      doc = tr.doc;
      break;
    }
    if (doc === before) break;
  }
  return doc;
}
