import type { Node } from 'prosemirror-model';
import { isForStaff } from '../description/audience.ts';
import { rootOf } from '../document/describe.ts';
import { isElement, isInternal, nameOf, withAudience } from '../document/element.ts';
import { fileOf } from '../document/file-facts.ts';
import { round, type Work } from '../document/large/work.ts';
import { kindOf } from '../document/schema.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { asWindowsText } from '../xml/encoding.ts';
import { withRevision } from './revisions.ts';
import { AttributeFixer } from './structure/attributes.ts';
import { ContentFixer } from './structure/content.ts';
import { fixReference, withReferencesInValues } from './structure/entities.ts';
import { fixInstruction, withSoundProlog, withTrueEncoding } from './structure/file.ts';
import { filled, itemsOf, shaped } from './structure/items.ts';
import { withEadAttributeNames, withEadName } from './structure/names.ts';
import { called, keepsake, note, withKeepsakesBefore } from './structure/notes.ts';
import { isVersion1, upgraded } from './structure/upgrade.ts';
import { mapText } from './texts.ts';
import { type Change, type Site, type Step, type Walked, walking } from './walk.ts';

/** A fix can uncover another fault, as when a removed tag had an id, so fixes run in rounds, up to this many. */
const MOST_ROUNDS = 6;

/** Takes the changes of one round, and the document that their positions are in. */
type RoundListener = (doc: Node, changes: readonly Change[]) => void;

/**
 * `parts`, which a fix has made of `before`. A note can be for staff by a type, a label or a heading that EAD does not
 * allow there. Where the fix has taken that away, EAD's own mark takes its place.
 */
function stillForStaff(before: Node, parts: Node | readonly Node[], site: Site): Node | readonly Node[] {
  if (parts === before || isInternal(before) || !isForStaff(before)) return parts;
  return [parts].flat().map((part) => {
    if (!isElement(part) || isForStaff(part)) return part;
    note(site, 'fix/attribute', `${called(part)} seems to be for staff only, and gets EAD’s mark for that.`, true);
    return withAudience(part, true);
  });
}

function fixingStep(doc: Node): Step {
  const file = fileOf(doc);
  const attributes = new AttributeFixer(doc);
  const content = new ContentFixer(file.flavour);
  const fix = (element: Node, site: Site): Node | readonly Node[] => {
    const { node, removed } = attributes.fix(element, site);
    const kept = keepsake(removed).map((comment) => shaped(comment, node.isInline));
    // Nothing can stand beside the root.
    if (!site.parent) return content.fix(kept.length ? filled(node, [...kept, ...itemsOf(node)]) : node, site);
    return kept.length ? [...kept, ...[content.fix(node, site)].flat()] : content.fix(node, site);
  };
  return (given, site) => {
    const node = mapText(given, asWindowsText);
    if (node !== given)
      note(site, 'fix/entity', 'Invisible codes become the quotation marks and dashes that they are on Windows.');
    if (kindOf(node) === 'entity') return fixReference(node, file, site);
    if (kindOf(node) === 'instruction') return fixInstruction(node, site);
    if (!isElement(node)) return node;
    const current = upgraded(
      withReferencesInValues(withEadAttributeNames(withEadName(node, site), site), file, site),
      site,
    );
    const repaired = Array.isArray(current)
      ? (current as readonly Node[]).flatMap((part) => (isElement(part) ? fix(part, site) : part))
      : fix(current as Node, site);
    const fixed = stillForStaff(node, repaired, site);
    const isChangedField = given !== site.original && site.parent && nameOf(site.parent.original) === 'did';
    return isChangedField ? [fixed].flat().flatMap((field) => withKeepsakesBefore(field, site.original)) : fixed;
  };
}

/** One round of fixes inside the root, at the chosen positions or at all. */
export function* repairingOnce(doc: Node, chosen?: ReadonlySet<number>): Work<Walked> {
  const walked = yield* walking(doc, fixingStep(doc), { chosen, intoEntities: true });
  return { doc: walked.doc, changes: walked.changes.filter(({ notes }) => notes.length) };
}

/**
 * `start` as valid EAD 2002, as far as that can be done without changing or dropping a word: upgraded from EAD 1.0,
 * and with its structure and attributes fixed. A document that needs nothing is returned as it is.
 */
export function* fixingGrammar(start: Node, listener: RoundListener = () => undefined, profile?: Profile): Work<Node> {
  const say =
    (rule: string) =>
    (message: string): void =>
      listener(start, [{ pos: 0, before: rootOf(start).node, after: [], notes: [{ rule, message }] }]);
  let doc = withTrueEncoding(start, say('fix/file'));
  const old = isVersion1(doc);
  for (let count = 0; count < MOST_ROUNDS; count++) {
    const { doc: next, changes } = yield* round(count, repairingOnce(doc));
    if (!changes.length) break;
    listener(doc, changes);
    doc = next;
  }
  doc = withSoundProlog(doc, say('fix/file'));
  if (!old) return doc;
  say('fix/upgrade')('The revision history gets an entry for the upgrade.');
  return withRevision(doc, 'Converted from EAD 1.0 to EAD 2002 with Fondly.', profile);
}
