import type { Node } from 'prosemirror-model';
import { childrenOf } from '../../document/describe.ts';
import { withPath, withText } from '../../document/edits/adding.ts';
import {
  attribute,
  createElement,
  isInternal,
  nameOf,
  textNodes,
  withAttribute,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { parseSelector, select } from '../../document/selector.ts';
import { endsInAllItsDates, withDatesInTitle, withDatesOutOfTitles } from '../../document/title-dates.ts';
import { quote } from '../../ead/wording.ts';
import type { Fix } from '../finding.ts';
import { buildPublicId, proposeFilingTitle } from './identifiers.ts';
import { withItsGroups, withTermsGrouped } from './terms.ts';
import type { Visit } from './visit.ts';

const FILING_TITLE = 'eadheader/filedesc/titlestmt/titleproper[@type=filing]';

const DATES_INTO_TITLE: Fix = { label: 'Move into the title', safe: true, change: withDatesInTitle };
const DELETE: Fix = { label: 'Delete it', safe: false, change: () => [] };
const UNTAG: Fix = {
  label: 'Remove the tag',
  safe: false,
  change: (node) => (!node.isInline ? node : nameOf(node) === 'lb' ? textNodes(' ') : node.children),
};

function withoutFinalPeriod(line: Node): Node {
  const last = line.lastChild;
  return last?.isText
    ? withContent(line, [...line.children.slice(0, -1), ...textNodes(last.textContent.replace(/\.\s*$/, ''))])
    : line;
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
      (child) => nameOf(child) === 'descgrp' && attribute(child, 'type') === type && !isInternal(child),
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
 * The fixes that a rule can name. The comments say at which element that rule must apply. `at` is the finding's
 * position.
 */
export const NAMED_FIXES: Readonly<Record<string, (visit: Visit, at: number) => Fix | undefined>> = {
  // For a rule at any element.
  delete: ({ node, pos }, at) =>
    at > pos ? { ...DELETE, target: pos + 1 + withItsGroups(node.resolve(at - pos - 1)) } : DELETE,
  'remove-tag': () => UNTAG,
  'remove-final-stop': () => ({ label: 'Remove the full stop', safe: false, change: withoutFinalPeriod }),
  // For a rule at `archdesc`.
  'move-into-groups': ({ pos }) => ({
    label: 'Move them into groups',
    safe: true,
    target: pos,
    change: withNotesGrouped,
  }),
  // For a rule at `controlaccess`.
  'group-terms': ({ profile }) => ({
    label: 'Put them in groups',
    safe: false,
    change: (node) => withTermsGrouped(node, profile),
  }),
  // For a rule at `did`.
  'dates-into-title': ({ pos }) => ({ ...DATES_INTO_TITLE, target: pos }),
  'dates-out-of-title': ({ node, pos }) => {
    const titles = childrenOf({ node, pos }).filter((child) => select(child, 'unitdate').length);
    return {
      label: 'Move out of the title',
      safe: titles.every((title) => endsInAllItsDates(title.node)),
      target: pos,
      change: withDatesOutOfTitles,
    };
  },
  // For a rule at `ead`.
  'build-public-id': (visit) => {
    const publicId = buildPublicId(visit);
    const [eadid] = select(visit, 'eadheader/eadid');
    if (!publicId || !eadid) return undefined;
    const safe = !select(visit, 'eadheader/eadid[@publicid]').length;
    return {
      label: 'Build the public identifier',
      safe,
      target: eadid.pos,
      change: (node) => withAttribute(node, 'publicid', publicId),
    };
  },
  'propose-filing-title': (visit) => {
    const title = proposeFilingTitle(visit);
    if (!title) return undefined;
    const [existing] = select(visit, FILING_TITLE);
    const change = (node: Node): Node =>
      existing
        ? withText(node, title)
        : withPath(node, itemAt(parseSelector(FILING_TITLE), 0), title, visit.file.flavour);
    return { label: `Use ${quote(title)}`, safe: false, target: existing?.pos ?? visit.pos, change };
  },
};
