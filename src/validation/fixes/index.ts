import type { Node } from 'prosemirror-model';
import { isKeptFromReaders } from '../../description/audience.ts';
import { isTellingHeading } from '../../description/labels.ts';
import { suppliedTo } from '../../description/wording.ts';
import { isBlank, plainText, valueIn } from '../../document/describe.ts';
import { withPath, withText } from '../../document/edits/adding.ts';
import {
  attribute,
  createElement,
  nameOf,
  textNodes,
  withAttribute,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { parseSelector, select, selectFirst, valueOf } from '../../document/selector.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { quote } from '../../ead/wording.ts';
import { DESTINATION_FIXES } from '../destinations/index.ts';
import { answer, type Fix, fixUnless, plainFix, proposal } from '../finding.ts';
import { buildDividedPublicId, buildPublicId, proposeFilingTitle } from '../profile/identifiers.ts';
import { withItsGroups, withTermsGrouped } from '../profile/terms.ts';
import { aimedAt, type NamedFix, type Visit } from '../profile/visit.ts';
import { datesIntoTitle, datesOutOfTitles } from './date-placement.ts';
import { DATE_FIXES } from './dates.ts';
import { FIELD_FIXES } from './fields.ts';
import { withoutEnding } from './lines.ts';
import { withAddressAfter } from './links.ts';
import { MOVE_FIXES } from './moves.ts';
import { PHRASE_FIXES } from './phrases.ts';
import { REGROUPING_FIXES } from './regrouping.ts';
import { SHAPE_FIXES } from './shapes.ts';
import { WORDING_FIXES } from './wording.ts';

const FILING_TITLE = 'eadheader/filedesc/titlestmt/titleproper[@type=filing]';

function deleting(node: Node): Fix {
  const change = (): Node[] => [];
  if (isBlank(node)) return proposal('Delete it', 'It is empty.', change);
  if (nameOf(node) === 'head' && !isTellingHeading(node))
    return proposal('Delete it', 'The guideline’s own display supplies the headings.', change);
  if (GROUPS.terms.has(nameOf(node))) return proposal('Delete it', 'The same name stands in the overview.', change);
  return answer('Delete it', 'Its words are not kept anywhere else.', change);
}

/** The words of a phrase without their tag. A link leaves its address behind. None if the words are for staff. */
function untagging(node: Node): Fix | undefined {
  if (!node.isInline || isKeptFromReaders(node) || attribute(node, 'id')) return undefined;
  const change = (phrase: Node): Node[] => {
    if (nameOf(phrase) === 'lb') return textNodes(' ');
    const address = valueOf(phrase, 'href');
    if (!address || phrase.textContent.includes(address))
      return [...phrase.children, ...textNodes(suppliedTo(phrase).instead)];
    return phrase.childCount ? withAddressAfter(phrase, address) : textNodes(` ${address} `);
  };
  // The address may be the name of a logo or of a shared text, and the field a call number.
  if (valueOf(node, 'href') && !plainText(node))
    return answer('Remove the tag', 'The link has no words, so its address would read as part of the field.', change);
  return proposal('Remove the tag', 'The words stay, and what the tag said of them goes.', change);
}

/** The change that gives the finding aid of `visit` a public identifier, unless it has that one already. */
function settingPublicId(visit: Visit, publicId: string | undefined): Fix | undefined {
  const eadid = selectFirst(visit, 'eadheader/eadid');
  const old = eadid && valueIn(eadid.node, 'publicid');
  if (!publicId || !eadid || old === publicId) return undefined;
  const change = (node: Node): Node => withAttribute(node, 'publicid', publicId);
  return aimedAt(
    eadid.pos,
    fixUnless(old && `It takes the place of ${quote(old)}.`, 'Build the public identifier', change),
  );
}

const NOTE_GROUPS: Readonly<Record<string, RegExp>> = {
  userinfo: /^(prefercite|accessrestrict|userestrict)$/,
  admininfo: /^(acqinfo|custodhist|accruals|altformavail|originalsloc|processinfo|appraisal|phystech)$/,
  add: /^(separatedmaterial|relatedmaterial|bibliography|fileplan|index|otherfindaid)$/,
};

/** A collection with its loose notes in the group of their type, which is made where the first of them stood. */
function withNotesGrouped(unit: Node): Node {
  let { children } = unit;
  for (const [type, names] of Object.entries(NOTE_GROUPS)) {
    const notes = children.filter((child) => names.test(nameOf(child)));
    const old = children.find(
      (child) => nameOf(child) === 'descgrp' && attribute(child, 'type') === type && !isKeptFromReaders(child),
    );
    const moved = notes.map(withoutLayout);
    const group = old
      ? withContent(old, [...old.children, ...moved])
      : createElement('descgrp', moved, { attributes: { type } });
    children = children.flatMap((child) => (child === (old ?? notes[0]) ? group : notes.includes(child) ? [] : child));
  }
  return withContent(unit, children);
}

/**
 * The fixes that a rule can name. The comments say at which element that rule must apply. `found` is the finding's
 * position.
 */
export const NAMED_FIXES: Readonly<Record<string, NamedFix>> = {
  ...DATE_FIXES,
  ...DESTINATION_FIXES,
  ...FIELD_FIXES,
  ...MOVE_FIXES,
  ...PHRASE_FIXES,
  ...REGROUPING_FIXES,
  ...SHAPE_FIXES,
  ...WORDING_FIXES,
  // For a rule at any element.
  delete: ({ node, pos }, found) => {
    if (found === pos) return deleting(node);
    const $found = node.resolve(found - pos - 1);
    return aimedAt(pos + 1 + withItsGroups($found), $found.nodeAfter ? deleting($found.nodeAfter) : undefined);
  },
  'remove-tag': ({ node }) => untagging(node),
  'remove-final-stop': () =>
    proposal('Remove the period', 'It does not seem to end an abbreviation.', (line) => withoutEnding(line, /\.\s*$/)),
  // For a rule at `archdesc`.
  'move-into-groups': ({ pos }) => aimedAt(pos, plainFix('Move them into groups', withNotesGrouped)),
  // For a rule at `controlaccess`.
  'group-terms': ({ profile, around }) =>
    proposal('Put them in groups', 'Each goes where its kind and its role belong.', (node) =>
      withTermsGrouped(node, profile, around.group),
    ),
  // For a rule at `did`.
  'dates-into-title': ({ node, pos }) => aimedAt(pos, datesIntoTitle(node)),
  'dates-out-of-title': ({ node, pos }) => aimedAt(pos, datesOutOfTitles(node)),
  // For a rule at `ead`.
  'build-public-id': (visit) => settingPublicId(visit, buildPublicId(visit)),
  'build-divided-public-id': (visit) => settingPublicId(visit, buildDividedPublicId(visit)),
  'propose-filing-title': (visit) => {
    const title = proposeFilingTitle(visit);
    if (!title) return undefined;
    const [existing] = select(visit, FILING_TITLE);
    const change = (node: Node): Node =>
      existing
        ? withText(node, title)
        : withPath(node, itemAt(parseSelector(FILING_TITLE), 0), title, visit.file.flavour);
    return aimedAt(
      existing?.pos ?? visit.pos,
      proposal(`Use ${quote(title)}`, 'It is the collection’s title, as it would be filed.', change),
    );
  },
};
