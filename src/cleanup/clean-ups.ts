import type { Node } from 'prosemirror-model';
import { isDateElement } from '../description/dates/dates.ts';
import { withDateFilled } from '../description/dates/normal-dates.ts';
import type { Work } from '../document/large/work.ts';
import { kindOf } from '../document/schema.ts';
import type { Place } from '../validation/profile/matcher.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { expandEntitiesIn } from '../xml/expand-entities.ts';
import { splitBoxFolder, stripContainerLabels } from './containers.ts';
import { fixingGrammar, repairingOnce } from './safe-fixes.ts';
import { isKeepsake } from './structure/notes.ts';
import { fixAccents, spellOutDates, tidySpaces, trimPunctuation } from './texts.ts';
import { addIds, addLevels, removeEmpty, splitTitleDates } from './units.ts';
import { type Change, type Site, type Step, type Walked, walking } from './walk.ts';

/** A change that the user picks, and that can be made at many places. */
export interface CleanUp {
  readonly label: string;
  readonly help: string;
  /** It keeps every word and every stated fact. The others are proposals, as is any place with a doubtful note. */
  readonly isFix?: boolean;
  /** Makes the change at the chosen positions, or everywhere. The changes it reports are at positions in `doc`. */
  readonly run: (doc: Node, profile: Profile, chosen?: ReadonlySet<number>) => Work<Walked>;
}

const stepping =
  (make: (doc: Node, profile: Profile) => Step): CleanUp['run'] =>
  (doc, profile, chosen) =>
    walking(doc, make(doc, profile), { chosen });

function* fixStructure(doc: Node, profile: Profile, chosen?: ReadonlySet<number>): Work<Walked> {
  if (chosen) return yield* repairingOnce(doc, chosen);
  const changes: Change[] = [];
  // Only the first round is reported: later rounds finish its work, and their positions are not those of `doc`.
  const fixed = yield* fixingGrammar(
    doc,
    (before, round) => before === doc && round.forEach((change) => changes.push(change)),
    profile,
  );
  return { doc: fixed, changes: changes.sort((a, b) => a.pos - b.pos) };
}

function normalizeDates({ matcher, dates }: Profile): Step {
  const placeOf = (site: Site | undefined): Place =>
    site ? matcher.enter(placeOf(site.parent), site.original) : matcher.outside;
  return (node, site) =>
    isDateElement(node) && !placeOf(site).rules.some((rule) => rule.never && rule.attribute === 'normal')
      ? withDateFilled(node, dates)
      : node;
}

const expandEntities: Step = (node) => {
  if (kindOf(node) === 'entity') return node;
  let expanded = node;
  let before: Node | undefined;
  // An entity can hold others.
  while (expanded !== before) {
    before = expanded;
    expanded = expandEntitiesIn(before);
  }
  return expanded;
};

export const MAKE_VALID: CleanUp = {
  label: 'Make it valid EAD 2002',
  help: 'Upgrades EAD 1.0, and repairs structure and attributes. No word is changed or dropped.',
  isFix: true,
  run: fixStructure,
};

/** The clean-ups, by the names that `--apply` takes. */
export const CLEAN_UPS: Readonly<Record<string, CleanUp>> = {
  'fix-structure': MAKE_VALID,
  'fix-accents': {
    label: 'Repair garbled accents',
    help: '“CafÃ©” becomes “Café”, and stray codes become the quotation marks and dashes that they were.',
    run: stepping(() => fixAccents),
  },
  'tidy-spaces': {
    isFix: true,
    label: 'Remove stray spaces',
    help: 'Runs of spaces become one, and spaces at the edge of a field or paragraph go.',
    run: stepping(() => tidySpaces),
  },
  'remove-empty': {
    label: 'Remove empty parts',
    help: 'Fields, paragraphs and notes with nothing in them go, unless EAD requires them or a link may point to them.',
    run: stepping(removeEmpty),
  },
  'split-title-dates': {
    label: 'Split dates off titles',
    help: '“Letters, 1901-1910” becomes a title and a date.',
    run: stepping((_, profile) => splitTitleDates(profile)),
  },
  'spell-out-dates': {
    label: 'Spell out “n.d.” and “ca.”',
    help: 'They become “undated” and “circa”.',
    run: stepping(() => spellOutDates),
  },
  'normalize-dates': {
    label: 'Fill in normalized dates',
    help: 'Each date that can be read for certain gets a normalized date. The text stays as it is.',
    run: stepping((_, profile) => normalizeDates(profile)),
  },
  'trim-punctuation': {
    label: 'Remove trailing punctuation',
    help: 'Commas, colons and periods go from the end of titles, dates and other fields. A period stays after a short or capitalized word, which may be an abbreviation.',
    run: stepping(() => trimPunctuation),
  },
  'split-box-folder': {
    label: 'Split box and folder',
    help: '“1/2” or “Box 1, Folder 2” becomes a box and a folder.',
    run: stepping(() => splitBoxFolder),
  },
  'strip-container-labels': {
    label: 'Take “Box” out of box numbers',
    help: '“Box 1” in a box becomes “1”, so that it does not display as “Box Box 1”.',
    run: stepping(() => stripContainerLabels),
  },
  'add-levels': {
    label: 'Add missing levels',
    help: 'A component gets the level of its like beside it, or else series, subseries, file or item by its place.',
    run: stepping(addLevels),
  },
  'add-ids': {
    isFix: true,
    label: 'Add missing IDs',
    help: 'Each component gets an ID, so that it can be linked to.',
    run: stepping(addIds),
  },
  'remove-fix-comments': {
    label: 'Drop the comments that fixes left',
    help: 'Attributes and tags that EAD has no place for were kept in comments. Once you have read them, these can go.',
    run: stepping(() => (node) => (isKeepsake(node) ? [] : node)),
  },
  'expand-entities': {
    isFix: true,
    label: 'Write out shared texts',
    help: 'Each reference to an entity is replaced by what it stands for, and can then be edited.',
    run: stepping(() => expandEntities),
  },
};
