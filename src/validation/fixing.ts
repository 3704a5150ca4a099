import type { Node } from 'prosemirror-model';
import { EditorState, Selection } from 'prosemirror-state';
import { selectionIn } from '../document/caret.ts';
import type { Edit } from '../document/edit.ts';
import { counterpart, rewritten, setDocument, setRoot } from '../document/rebuild.ts';
import { select } from '../document/selector.ts';
import { Refusal } from '../xml/refusal.ts';
import type { Finding } from './finding.ts';
import { finishEdit } from './profile/finish-edit.ts';
import type { Profile } from './profile/profile.ts';
import { Validator } from './validator.ts';

const targetOf = ({ pos, fix }: Finding): number => pos + (fix!.target ?? 0);

/** Applies the fixes of `findings` in one step. `onFixed` hears of each that changed something. */
export function applyFixes(findings: readonly Finding[], onFixed?: (finding: Finding) => void): Edit {
  return (tr) => {
    const before = tr.doc;
    const seen = new Set<string>();
    const rewrites = findings.flatMap((finding) => {
      const key = `${finding.fix && targetOf(finding)} ${finding.rule} ${finding.attribute}`;
      return finding.fix?.change && !seen.has(key) && seen.add(key)
        ? { pos: targetOf(finding), change: finding.fix.change, finding }
        : [];
    });
    setRoot(
      tr,
      rewritten(before.firstChild!, rewrites, ({ finding }) => onFixed?.(finding)),
    );
    for (const finding of findings) {
      const doc = finding.fix?.whole?.(tr.doc) ?? tr.doc;
      if (doc instanceof Refusal) return { reason: doc.message };
      if (doc === tr.doc) continue;
      setDocument(tr, doc);
      onFixed?.(finding);
    }
    if (!tr.docChanged)
      return {
        reason: 'Fondly found no way to do this here that keeps the file valid. Mend it by hand.',
      };

    const [only, ...others] = findings;
    if (only?.fix?.reveals && !others.length) {
      const { pos } = counterpart(before, tr.doc, targetOf(only));
      const added = select({ node: tr.doc.nodeAt(pos)!, pos }, only.fix.reveals).at(-1);
      if (added) tr.setSelection(selectionIn(tr.doc, added.pos, 1));
    }
    return undefined;
  };
}

/** One fix can bring another finding to light, but never for long. */
const MOST_ROUNDS = 12;

export interface SafeFixing {
  /** Gets the findings that were fixed in one round, and the document that they were in. */
  readonly onFixed?: (findings: readonly Finding[], doc: Node) => void;
  /** Leaves the flavour and the prolog as they are. */
  readonly inPlace?: boolean;
  /** The ids of rules whose findings are left alone. */
  readonly skip?: readonly string[];
}

/** `start` with every safe fix of the profile. */
export function withSafeFixes(start: Node, profile: Profile, { onFixed, inPlace, skip }: SafeFixing = {}): Node {
  const validator = new Validator(profile);
  let doc = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const safe = validator.check(doc).filter(({ fix, rule }) => fix?.safe && !skip?.includes(rule));
    // Fixes in place go first, since one of the whole file may be refused.
    const batches = [
      safe.filter(({ fix }) => fix!.change),
      ...safe.filter(({ fix }) => fix!.whole && !inPlace).map((finding) => [finding]),
    ];
    const before = doc;
    for (const batch of batches) {
      const { tr } = EditorState.create({ doc, selection: Selection.atStart(doc) });
      const fixed: Finding[] = [];
      if (!batch.length || applyFixes(batch, (finding) => fixed.push(finding))(tr)) continue;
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
