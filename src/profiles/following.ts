import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { mainEntryOf } from '../description/agents.ts';
import { hasBulkWord, spanAndBulkIn } from '../description/dates/dates.ts';
import { findPath, plainText, rootOf } from '../document/describe.ts';
import { fieldText, ownPart, setFieldText } from '../document/edits/fields.ts';
import { setNode, setRoot } from '../document/edits/rebuild.ts';
import { attribute, withAttribute, type Placed } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { selectFirst, valueAt } from '../document/selector.ts';
import { squeezed } from '../ead/wording.ts';
import { fileNameFor } from '../validation/profile/export.ts';
import { finishing } from '../validation/profile/finish-edit.ts';
import {
  buildDividedPublicId,
  buildPublicId,
  collectionNumber,
  collectionTitle,
  fileNameFrom,
  proposeFilingTitle,
  publicCollection,
} from '../validation/profile/identifiers.ts';
import type { Profile } from '../validation/profile/profile.ts';

// In a finding aid that was begun from a template, the header, the title page and the file's name follow the overview.
// Each follows for as long as it says what it was given. Once the user has made it differ, it is theirs.

/** A text or an attribute that repeats facts from elsewhere in the finding aid. */
interface Follower {
  readonly at: string;
  readonly attribute?: string;
  /** What it says, given the finding aid. Only what readers may see is repeated. */
  readonly value: (root: Placed) => string | undefined;
}

function inOverview(root: Placed, selector: string): Node | undefined {
  const node = publicCollection(root);
  return node && selectFirst({ node, pos: 0 }, selector)?.node;
}

const inclusiveDate = (root: Placed): Node | undefined => inOverview(root, 'did//unitdate[!@type=bulk]');

function dates(root: Placed): string {
  const text = plainText(inclusiveDate(root));
  return hasBulkWord(text) ? spanAndBulkIn(text)[0] : text;
}

function creator(root: Placed): string {
  const collection = publicCollection(root);
  return plainText(collection && mainEntryOf(collection));
}

function repository(root: Placed): string {
  return plainText(inOverview(root, 'did/repository/corpname') ?? inOverview(root, 'did/repository[!*]'));
}

/** "Guide to the Ann Roe papers", for the `opening` "Guide to". */
const titled =
  (opening: string, ending: (root: Placed) => string = () => '') =>
  (root: Placed): string => {
    const title = collectionTitle(root).replace(/^the /i, '');
    return title && `${opening} the ${title}${ending(root)}`;
  };

function creatorAndTitle(root: Placed): string {
  const title = collectionTitle(root);
  return title && `${[creator(root).replace(/\.$/, ''), title].filter(Boolean).join('. ')}: A Guide`;
}

const EADID = 'eadheader/eadid';
const TITLE = 'eadheader/filedesc/titlestmt/titleproper[!@type=filing]';

const EVERYWHERE: readonly Follower[] = [
  { at: `${TITLE}/date`, value: dates },
  { at: 'eadheader/filedesc/titlestmt/titleproper[@type=filing]', value: proposeFilingTitle },
  { at: 'eadheader/filedesc/publicationstmt/publisher', value: repository },
  { at: 'frontmatter/titlepage/num', value: collectionNumber },
  { at: 'frontmatter/titlepage/author', value: repository },
];

const USUAL: readonly Follower[] = [
  { at: TITLE, value: titled('Guide to') },
  { at: EADID, value: collectionNumber },
];

/** By template. A public identifier comes last, since it is made of other followers. */
const BY_TEMPLATE: Readonly<Record<string, readonly Follower[] | undefined>> = {
  uma: [
    { at: TITLE, value: titled('Register of') },
    { at: EADID, value: (root) => fileNameFrom('{agency}_{unitid}', root)?.replace(/\.xml$/, '') },
    { at: 'archdesc/did/unitid', attribute: 'repositorycode', value: (root) => valueAt(root, EADID, 'mainagencycode') },
    { at: EADID, attribute: 'publicid', value: buildPublicId },
  ],
  buffalo: [
    { at: TITLE, value: titled('Finding Aid for', (root) => (dates(root) ? ',' : '')) },
    { at: 'archdesc//controlaccess/persname|famname|corpname[@role=creator]', value: creator },
    { at: EADID, attribute: 'publicid', value: buildDividedPublicId },
  ],
  harvard: [
    { at: TITLE, value: creatorAndTitle },
    { at: 'frontmatter/titlepage/titleproper', value: creatorAndTitle },
  ],
};

const followersIn = (template: string): Follower[] => [...EVERYWHERE, ...(BY_TEMPLATE[template] ?? USUAL)];

const saidBy = (node: Node, name: string | undefined): string =>
  name ? (attribute(node, name) ?? '') : squeezed(fieldText(ownPart(node)));

/** The texts and attributes that are empty because the facts that they repeat are, and will be filled with those. */
export function waitingFollowers(doc: Node, template: string): { pos: number; attribute: string | undefined }[] {
  const root = rootOf(doc);
  return followersIn(template).flatMap(({ at, attribute: name, value }) => {
    const follower = selectFirst(root, at);
    return follower && !saidBy(follower.node, name) && !value(root) ? { pos: follower.pos, attribute: name } : [];
  });
}

/** Gives the first line at `selector` this text, with the attributes that the profile derives from it. */
export function writeAt(tr: Transaction, selector: string, text: string, profile: Profile): void {
  const { doc } = tr;
  const line = selectFirst(rootOf(doc), selector);
  if (line && !setFieldText(line.pos, text)(tr)) setRoot(tr, complete(finishing(tr.doc, doc, profile)));
}

/** Whether two versions of a finding aid have the same header and overview. */
export function hasSameFacts(doc: Node, before: Node): boolean {
  const isSame = (path: readonly string[]): boolean =>
    findPath(rootOf(doc), path)?.node === findPath(rootOf(before), path)?.node;
  return isSame(['eadheader']) && isSame(['archdesc', 'did']);
}

/** Brings up to date whatever agreed with the facts of the document `before`. */
export function keepInStep(tr: Transaction, before: Node, template: string, profile: Profile): void {
  if (hasSameFacts(tr.doc, before)) return;
  for (const { at, attribute: name, value } of followersIn(template)) {
    const old = value(rootOf(before)) ?? '';
    const fresh = value(rootOf(tr.doc)) ?? '';
    const follower = old === fresh ? undefined : selectFirst(rootOf(tr.doc), at);
    if (!follower) continue;
    const { node, pos } = follower;
    if (saidBy(node, name) !== old) continue;
    if (name) setNode(tr, pos, withAttribute(node, name, fresh || undefined));
    else writeAt(tr, at, fresh, profile);
  }
}

/** The name that follows from the finding aid: by the profile's scheme, or else its number, or else its title. */
export function fileNameFollowing(doc: Node, profile: Profile): string {
  const words = collectionTitle(rootOf(doc)).match(/[\p{L}\p{N}]+/gu) ?? ['finding', 'aid'];
  const byTitle = `${words.slice(0, 8).join('-').toLowerCase()}.xml`;
  return fileNameFor(doc, profile) ?? fileNameFrom('{unitid}', rootOf(doc)) ?? byTitle;
}
