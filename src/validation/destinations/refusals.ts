// What makes ArchivesSpace's importer refuse a file. Each check says no more than that, so that nothing that the
// importer takes is called an error.

import type { Node } from 'prosemirror-model';
import { isForStaff, isPrivate, publicOverviewOf, without } from '../../description/audience.ts';
import { titleWithDates } from '../../description/captions.ts';
import { containerOf, isOuter } from '../../description/containers.ts';
import { isPlaceholder, spanOf } from '../../description/dates/dates.ts';
import { valuesFor } from '../../description/dates/normal-dates.ts';
import { suppliedTo } from '../../description/wording.ts';
import { childNamed, elementsIn, plainText, valueIn } from '../../document/describe.ts';
import { withText } from '../../document/edits/adding.ts';
import {
  attribute,
  attributesOf,
  createComment,
  createElement,
  isElement,
  mapTree,
  nameOf,
  type Placed,
  spellingOf,
  textNodes,
  withAttribute,
  withAudience,
  withContent,
} from '../../document/element.ts';
import { idOf, idsIn } from '../../document/ids.ts';
import { itemAt } from '../../document/item-at.ts';
import { containing } from '../../document/large/containing.ts';
import { ownParts } from '../../document/large/stretches.ts';
import { kindOf } from '../../document/schema.ts';
import { select, selectFirst, valueOf } from '../../document/selector.ts';
import { exists, fromNormal, isReversed } from '../../ead/dates/span.ts';
import { quote } from '../../ead/wording.ts';
import { isUnicode } from '../../xml/encoding.ts';
import { convertingTo, hasDigitalObject, hasOtherXlinkPrefix } from '../checks/file.ts';
import { type Fix, fixUnless, plainFix, proposal } from '../finding.ts';
import { hasStaffPart } from '../fixes/hidden.ts';
import { attributeIn, withValue } from '../profile/link-attributes.ts';
import { aimedAt, type Check, type Visit } from '../profile/visit.ts';
import { isAmount } from './amounts.ts';

const hasText = (node: Node): boolean =>
  node.textContent.trim() !== '' || elementsIn(node).some((child) => nameOf(child) !== 'lb');

/** The ends of a `normal` that the importer reads. It skips any other form, such as one without hyphens. */
function readableEnds(date: Node): string[] {
  const ends = attribute(date, 'normal')?.trim().split('/') ?? [];
  return ends.map((end) => (/^\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?$/.test(end) ? end : ''));
}

/** A removal. A heading that goes with it is kept in a comment. */
function deleting(reason: string, heading: string = ''): Fix {
  const change = (node: Node): Node[] => (heading ? [createComment(` Removed head: ${heading} `, node.isInline)] : []);
  return { ...proposal('Remove it', reason, change), placeholders: ['p', 'unittitle'] };
}

/** An empty part is removed, unless a link may point to it. */
function removalOfEmpty(node: Node): Fix | undefined {
  if (idsIn(node).size && nameOf(node) === 'container') return undefined;
  const supplied = suppliedTo(node).instead;
  if (supplied)
    return proposal(`Write ${quote(supplied)}`, 'Its attributes say so.', (empty) => withText(empty, supplied));
  return deleting('It has no words, so nothing is lost.');
}

function repairedNormal({ node, profile }: Visit, [from = '', to = '']: readonly string[]): Fix {
  const valueFix = (normal: string | undefined, reason: string): Fix =>
    proposal(normal ? `Set ${quote(normal)}` : 'Remove the normalized date', reason, (date) =>
      withAttribute(date, 'normal', normal),
    );
  const { normal } = valuesFor(node, profile.dates);
  if (normal) return valueFix(normal, 'It is what the words of the date say.');
  if (plainText(node)) return valueFix(undefined, 'The words of the date stay as they are.');
  const words = [from, to].filter(Boolean).join('/');
  return proposal('Keep it as words', 'It cannot be read as a date.', (date) =>
    withText(withAttribute(date, 'normal', undefined), words),
  );
}

const isAscii = (text: string): boolean => !/[^\0-\x7F]/.test(text);

const hasBytesBeyondAscii = containing((node) => {
  const texts = spellingOf(node).texts?.map(({ raw }) => raw) ?? node.children.map((child) => child.text ?? '');
  const values = attributesOf(node).map(({ raw, value }) => raw ?? value);
  return ![...texts, ...values, (node.attrs.text as string | undefined) ?? ''].every(isAscii);
});

const hasFileWithoutXlink = containing((node) => {
  const href =
    nameOf(node) === 'daoloc' && attributesOf(node).find(({ name }) => /^(xlink:)?href$|^entityref$/.test(name));
  return !!href && (href.written ?? href.name) !== 'xlink:href';
});

/** Whether `node` is a digital object or a file of a group, and gives the importer no address. */
function lacksAddress(node: Node): boolean {
  if (valueOf(node, 'href')?.trim()) return false;
  return nameOf(node) === 'dao' || (nameOf(node) === 'daoloc' && !attribute(node, 'entityref'));
}

export const REFUSAL_CHECKS = {
  // For a rule at `did`.
  'title-has-words': ({ node, pos, report }) => {
    const titles = select({ node, pos }, 'unittitle[~.]');
    const hasWords = ({ node: title }: Placed): boolean =>
      hasText(without((child) => nameOf(child) === 'unitdate', title));
    if (titles[0] && !titles.some(hasWords))
      report({ pos: titles[0].pos, detail: `The title reads only ${quote(plainText(titles[0].node))}.` });
  },

  // The rule's own path says that no extent is an amount. This only points at the first.
  'extent-is-amount': (visit) => {
    const [first] = select(visit, 'physdesc/extent[~.]');
    if (first) visit.report({ pos: first.pos, detail: `The extent reads ${quote(plainText(first.node))}.` });
  },

  'short-identifier': (visit) => {
    const [first] = select(visit, 'unitid[~.][!@type=ark|ark-superseded]');
    const length = first ? plainText(first.node).length : 0;
    if (first && length > (visit.rule.maxLength ?? Infinity))
      visit.report({
        pos: first.pos,
        detail: `${quote(plainText(first.node))} has ${length} characters.`,
        fix: shorterIdentifier(first.node, visit.rule.maxLength ?? 0),
      });
  },

  'typed-identifier-is-whole': ({ node, report }) => {
    const type = attribute(node, 'type');
    if (type === undefined || /^ark/.test(type)) return;
    if (!hasText(node)) report({ fix: deleting('It has no words, so nothing is lost.') });
    else if (!type)
      report({
        attribute: 'type',
        fix: plainFix('Remove the empty type', (old) => withAttribute(old, 'type', undefined)),
      });
  },

  'date-says-something': ({ node, report }) => {
    if (hasText(node) || readableEnds(node).some(Boolean)) return;
    const normal = attribute(node, 'normal')?.trim();
    report({ fix: normal && !isPlaceholder(normal) && !spanOf(node) ? undefined : removalOfEmpty(node) });
  },

  'readable-normal-exists': (visit) => {
    const ends = readableEnds(visit.node);
    const [start, end] = ends.map((one) => fromNormal(one)?.start);
    const isImpossible = [start, end].some((point) => point && !exists(point));
    if (!isImpossible && !(start && end && isReversed({ start, end }))) return;
    const detail = `${quote(attribute(visit.node, 'normal') ?? '')} ${isImpossible ? 'is not a real date' : 'ends before it starts'}.`;
    visit.report({ attribute: 'normal', detail, fix: repairedNormal(visit, ends) });
  },

  'not-empty': ({ node, report }) => {
    if (!hasText(node) && !node.children.some((child) => kindOf(child) === 'entity'))
      report({ fix: removalOfEmpty(node) });
  },

  // For a rule at `did`. An empty container inside another does no harm if it has no type either.
  'containers-have-numbers': (visit) => {
    select(visit, 'container').forEach(({ node, pos }, index) => {
      const isOwnRecord = !index || attribute(node, 'type') !== undefined || (idOf(node) && !attribute(node, 'parent'));
      if (!isOwnRecord || hasText(node)) return;
      const { remark } = containerOf(node);
      const asLocation = (old: Node): Node => withAudience(createElement('physloc', remark), isForStaff(old));
      visit.report({
        pos,
        fix: remark
          ? proposal('Make it a location', 'Its label is all that it says.', asLocation)
          : removalOfEmpty(node),
      });
    });
  },

  'note-has-text': ({ node, report }) => {
    const isNothing = (child: Node): boolean =>
      nameOf(child) === 'head' ||
      (nameOf(child) === 'p' && !hasText(child) && !child.children.some((inner) => !inner.isText && !isElement(inner)));
    if (!node.children.every(isNothing)) return;
    const head = childNamed(node, 'head');
    const heading = plainText(head);
    const keeping = (note: Node): Node =>
      withContent(note, [withAudience(createElement('p', head?.content ?? []), !!head && isForStaff(head))]);
    // A heading such as "Closed until 2040" is the note itself. One that only names the kind of note is not.
    const fix =
      heading && !namesItsNote(heading)
        ? proposal('Make the heading its text', 'The heading is all that the note says.', keeping)
        : deleting('It has no text. Any heading is kept in a comment.', heading);
    report({ detail: heading && `There is nothing under ${quote(heading)}.`, fix });
  },

  // For a rule at `physdesc`. Beside an amount, an empty part does no harm.
  'parts-not-empty': (visit) => {
    const { node } = visit;
    const hasAmount = elementsIn(node).some((part) => nameOf(part) === 'extent' && isAmount(plainText(part)));
    if (hasAmount) return;
    const isOnlySpace =
      node.childCount === 1
        ? node.child(0).isText && !hasText(node)
        : !node.childCount && !!(spellingOf(node).lead ?? spellingOf(node).tail);
    if (isOnlySpace) visit.report({ fix: removalOfEmpty(node) });
    for (const part of select(visit, 'extent|physfacet|dimensions[!~.]'))
      visit.report({ pos: part.pos, fix: removalOfEmpty(part.node) });
  },

  // For a rule at `did`.
  'inner-containers-typed': (visit) => {
    const containers = select(visit, 'container');
    containers.slice(1).forEach(({ node, pos }, index) => {
      const isInner = attribute(node, 'parent') ?? !attribute(node, 'id');
      if (!isInner || valueIn(node, 'type') || !plainText(node)) return;
      const kind = containerOf(node).kind;
      const before = containerOf(itemAt(containers, index).node);
      const guess = isOuter(before) ? 'folder' : 'item';
      const change = (old: Node): Node => withAttribute(old, 'type', kind || guess);
      const fix = fixUnless(
        !kind && 'It comes after another container, and so is probably inside it.',
        `Set ${quote(kind || guess)}`,
        change,
      );
      visit.report({ pos, attribute: 'type', detail: `The container ${quote(plainText(node))} has no type.`, fix });
    });
  },

  'parents-come-first': (visit) => {
    const containers = select(visit, 'container');
    const isEarly = ({ node }: Placed, index: number): boolean =>
      containers.slice(index + 1).some((later) => !!idOf(later.node) && idOf(later.node) === valueIn(node, 'parent'));
    const early = containers.find(isEarly);
    if (early)
      visit.report({ pos: early.pos, fix: aimedAt(visit.pos, plainFix('Put them in order', withParentsFirst)) });
  },

  'no-break-beside-quotes': ({ node, report }) => {
    let hasQuote = false;
    node.descendants((inner) => {
      hasQuote ||= attributesOf(inner).some(({ value }) => value.includes('"'));
    });
    if (!hasQuote || !selectFirst({ node, pos: 0 }, '//lb')) return;
    const change = (title: Node): Node =>
      mapTree(title, (inner) => (nameOf(inner) === 'lb' ? textNodes(' ') : inner)) as Node;
    report({ fix: proposal('Use a space', 'The words stay, on one line.', change) });
  },

  // For a rule at a collection or component.
  'objects-have-titles': (visit) => {
    if (!ownParts(visit).some(({ node }) => hasDigitalObject(node) && nameOf(node) !== 'dsc')) return;
    for (const { node, pos } of select(visit, '//dao[!@title]')) {
      // Without an address the object is proposed for removal, which would keep a supplied title as a note.
      if (!valueOf(node, 'href')?.trim() && !attribute(node, 'entityref')) continue;
      const own = plainText(isForStaff(node) ? node : without(isPrivate, node));
      const unit = titleWithDates(publicOverviewOf(visit.node));
      const title = own && own.length <= 200 ? own : unit || 'Digital object';
      const reason = 'The title is taken from its description, or else from what it belongs to.';
      visit.report({
        pos,
        attribute: attributeIn(node, 'title', visit.file.flavour),
        fix: proposal('Give it a title', reason, (dao) => withValue(dao, 'title', title, visit.file.flavour)),
      });
    }
  },

  // For a rule at `dao` or `daogrp`.
  'objects-have-addresses': (visit) => {
    const files = nameOf(visit.node) === 'dao' ? [visit] : select(visit, 'daoloc');
    const lacking = files.filter(({ node }) => lacksAddress(node));
    const isDeclared = (node: Node): boolean =>
      !!visit.file.doctype?.entities.get(attribute(node, 'entityref') ?? '')?.systemId;
    for (const { node, pos } of lacking) {
      const fix = isDeclared(node)
        ? convertingTo(visit, 'schema', 'Write out its address')
        : aimedAt(visit.pos, withoutAddressless());
      visit.report({ pos, attribute: attributeIn(node, 'href', visit.file.flavour), fix });
    }
  },

  // These two are for a rule at `revisiondesc`.
  'revisions-have-dates': (visit) => select(visit, 'change/date[!~.]').forEach(({ pos }) => visit.report({ pos })),
  'revisions-have-words': (visit) =>
    select(visit, 'change[!item[~.]]/item').forEach(({ pos }) => visit.report({ pos })),

  // These four are for a rule at `ead`.
  'links-have-xlink-prefix': (visit) => {
    if (hasOtherXlinkPrefix(visit.node)) visit.report({ fix: convertingTo(visit, 'schema', 'Use that prefix') });
  },

  'tags-have-no-prefix': (visit) => {
    const { prefix } = spellingOf(visit.node);
    if (prefix && visit.file.flavour === 'schema')
      visit.report({
        detail: `The tags have the prefix ${quote(prefix)}.`,
        fix: convertingTo(visit, 'schema', 'Remove the prefix'),
      });
  },

  'files-in-xlink': (visit) => {
    if (hasFileWithoutXlink(visit.node)) visit.report({ fix: convertingTo(visit, 'schema', 'Convert the file') });
  },

  'bytes-are-utf-8': (visit) => {
    const { encoding, flavour, prolog } = visit.file;
    if (encoding.name === 'utf-8') return;
    if (isUnicode(encoding) || hasBytesBeyondAscii(visit.node) || !prolog.every(({ raw }) => isAscii(raw)))
      visit.report({
        detail: `The file is in ${encoding.name.toUpperCase()}.`,
        fix: convertingTo(visit, flavour, 'Convert to UTF-8'),
      });
  },
} satisfies Record<string, Check>;

/** An identifier cut at its last semicolon or comma that fits, with the whole of it in a note. */
function shorterIdentifier(unitid: Node, most: number): Fix | undefined {
  const whole = plainText(unitid);
  const start = /^(.+?)\s*[;,(][^;,(]*$/.exec(whole.slice(0, most + 1))?.[1];
  if (!start || !unitid.isBlock || unitid.children.some(hasStaffPart)) return undefined;
  const note = withAudience(
    createElement('note', [createElement('p', `Full identifier: ${whole}`)]),
    isForStaff(unitid),
  );
  return proposal(`Use ${quote(start)}`, 'The whole of it is kept in a note.', (old) => [
    withContent(old, textNodes(start)),
    note,
  ]);
}

/** Whether a heading only says what kind of note is under it. */
function namesItsNote(heading: string): boolean {
  return heading.split(/\s+/).length <= 6 && !/\d|\b(none|closed|open|restricted|unknown|no)\b/i.test(heading);
}

/** An overview in which each container comes after the one that holds it. */
function withParentsFirst(did: Node): Node {
  const containers = did.children.filter((child) => nameOf(child) === 'container');
  const sorted = new Set<Node>();
  const add = (node: Node, steps: number): void => {
    const parent = containers.find(
      (other) => other !== node && !!idOf(other) && idOf(other) === valueIn(node, 'parent'),
    );
    if (parent && steps < containers.length) add(parent, steps + 1);
    sorted.add(node);
  };
  containers.forEach((node) => add(node, 0));
  const queue = [...sorted];
  return withContent(
    did,
    did.children.map((child) => (containers.includes(child) ? (queue.shift() ?? child) : child)),
  );
}

/** A digital object without the files that have no address. What was said of them stays, as a note. */
function withoutAddressless(): Fix {
  return proposal('Keep only its words', 'A link without an address leads nowhere.', (object) => {
    const gone =
      lacksAddress(object) || select({ node: object, pos: 0 }, 'daoloc').every(({ node }) => lacksAddress(node))
        ? [object]
        : object.children.filter(lacksAddress);
    const notes = gone.flatMap((node) => {
      const words = [valueOf(node, 'title') ?? '', plainText(node)].filter(Boolean).join(': ');
      const line = createElement('p', words, { inline: object.isInline });
      const isHidden = isForStaff(object) || hasStaffPart(node);
      return words ? withAudience(createElement('note', [line], { inline: object.isInline }), isHidden) : [];
    });
    return gone[0] === object
      ? notes
      : [
          withContent(
            object,
            object.children.filter((child) => !gone.includes(child)),
          ),
          ...notes,
        ];
  });
}
