import { Fragment, type Node } from 'prosemirror-model';
import { nodeWith, spellingOf } from '../../document/element.ts';
import { elementType } from '../../document/schema.ts';
import type { EntityLoader } from '../../xml/entities.ts';
import { readBytes } from '../../xml/read.ts';
import type { SkimmerMaker } from '../../xml/reader/skim.ts';
import { Refusal } from '../../xml/refusal.ts';
import { type Finding, RULES } from '../finding.ts';
import type { Profile } from '../profile/profile.ts';
import { validate } from '../validator.ts';
import { FieldRules } from './field-rules.ts';
import { Prover } from './prover.ts';

export interface CheckedBytes {
  /** Good only for finding the lines of `findings`, since its faultless parts may not have been read. */
  readonly doc: Node;
  readonly findings: Finding[];
}

/** Only the base profile is known to have no rule that reads outside its own field. */
const allowsSkimming = ({ lineage }: Profile): boolean => lineage.join() === 'ead2002';

/** Puts an empty stand-in in the place of each faultless element. */
const skimmerFor =
  (profile: Profile): SkimmerMaker =>
  (text, file) => {
    const context = { file, profile, fileName: undefined, live: false, isDrafting: false };
    const prover = new Prover(file.flavour, new FieldRules(text, context));
    prover.turnTo(text);
    return (gap) => {
      const proof = prover.prove(gap);
      if (!proof) return undefined;
      const { rule, start, end, uses } = proof;
      const spelling = { before: text.slice(gap.offset, start), skimmed: { xml: text.slice(start, end), uses } };
      const type = elementType(rule.name, rule.holds === 'elements' ? 'container' : 'textblock');
      return { nodes: [nodeWith(type, { name: rule.name, attributes: [], spelling }, Fragment.empty)], end };
    };
  };

/** Whether any finding is about an id somewhere inside a skimmed element, so that its own place is not known. */
function hasMisplaced({ doc, findings }: CheckedBytes): boolean {
  const isAboutId = ({ rule }: Finding): boolean => rule === RULES.duplicateId || rule === RULES.missingTarget;
  const positions = new Set(findings.filter(isAboutId).map(({ pos }) => pos));
  let found = false;
  doc.descendants((node, pos) => {
    found ||= positions.has(pos) && !!spellingOf(node).skimmed;
    return positions.size > 0 && !found;
  });
  return found;
}

/** The same findings as from reading a file and validating it, for a caller that needs nothing else of it. */
export function checkBytes(
  bytes: Uint8Array,
  profile: Profile,
  fileName?: string,
  loader?: EntityLoader,
): CheckedBytes | Refusal {
  const check = (makeSkimmer?: SkimmerMaker): CheckedBytes | Refusal => {
    const doc = readBytes(bytes, loader, makeSkimmer);
    return doc instanceof Refusal ? doc : { doc, findings: validate(doc, profile, fileName) };
  };
  if (!allowsSkimming(profile)) return check();
  const quick = check(skimmerFor(profile));
  return quick instanceof Refusal || !hasMisplaced(quick) ? quick : check();
}
