import type { Node } from 'prosemirror-model';
import { NodeSelection, type EditorState, type Selection } from 'prosemirror-state';
import { habitsOf } from '../boxlist/habits.ts';
import { reshapeList } from '../boxlist/reshaping.ts';
import { linesIn } from '../document/cursor.ts';
import type { Edit } from '../document/edits/edit.ts';
import { fieldText } from '../document/edits/fields.ts';
import { addNotice } from '../document/edits/notice.ts';
import { pasteSections } from '../document/edits/text/pasting-sections.ts';
import { NOW_PUBLIC, pasteNodes, pasteText, WOULD_BE_PUBLIC } from '../document/edits/text/pasting.ts';
import { cellAt } from '../document/edits/tables.ts';
import { clearSelection } from '../document/edits/text/typing.ts';
import {
  isComponent,
  isInternal,
  mapElements,
  mapTree,
  nameOf,
  ruleOf,
  withAttribute,
  withAudience,
  withContent,
  withSpelling,
} from '../document/element.ts';
import { fileOf, flavourOf, UTF8 } from '../document/file-facts.ts';
import { ownerAt } from '../document/fit.ts';
import { withFreeIds } from '../document/ids.ts';
import { complete } from '../document/large/work.ts';
import { pathTo, scopeOf } from '../document/scope.ts';
import { GROUPS } from '../ead/element-table.ts';
import { XLINK_NAMESPACE } from '../ead/flavour.ts';
import { GRAMMAR, ruleNamed } from '../ead/grammar.ts';
import { countOf } from '../ead/wording.ts';
import { escaped } from '../publish/html.ts';
import type { Profile } from '../validation/profile/profile.ts';
import type { Validator } from '../validation/validator.ts';
import { fixAttributes } from '../xml/attribute-fixes.ts';
import { expandEntitiesIn } from '../xml/expand-entities.ts';
import { readText } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { repairFragment } from '../xml/repair/prolog.ts';
import { writeNodes } from '../xml/write.ts';
import { chronologyFrom } from './foreign/chronology.ts';
import { type Page, readPage } from './foreign/page.ts';
import { hasStaffPart, isForStaff, isInStaffBlock, isInStaffPart } from '../document/staff-marks.ts';

/** Copied structure travels as XML, so that it can be pasted into another finding aid. */
const EAD_TYPE = 'application/x-fondly-ead';

/** The depth of the element that a copy is taken from. Words in a tag for staff are copied with that tag. */
function copyDepth(selection: Selection): number {
  const { $from, to } = selection;
  const shared = selection instanceof NodeSelection ? $from.depth : $from.sharedDepth(to);
  for (let depth = shared; $from.node(depth).isInline; depth--) {
    if (isForStaff($from.node(depth))) return depth - 1;
  }
  return shared;
}

/** The selected nodes inside a copy of the element that they share, without any components among them. */
function selectedPart(selection: Selection): Node {
  const { $from, from, to } = selection;
  const depth = copyDepth(selection);
  const start = $from.start(depth);
  const part = $from.node(depth).cut(from - start, to - start);
  const children = part.children.flatMap((child) =>
    mapTree(child, (node) => (isComponent(node) || nameOf(node) === 'dsc' ? [] : expandEntitiesIn(node))),
  );
  return expandEntitiesIn(withContent(part, children));
}

export function writeClipboard({ selection, doc }: EditorState, data: Pick<DataTransfer, 'setData'>): void {
  if (!selection.$from.depth) return;
  const part = selectedPart(selection);
  const lines = linesIn({ node: part, pos: 0 }).map(({ node }) => fieldText(node));
  data.setData('text/plain', lines.join('\n'));
  const depth = copyDepth(selection);
  const owner = part.inlineContent ? 'p' : nameOf(ownerAt(selection.$from, depth));
  const nodes = part.children.map((node) =>
    mapElements(node, (inner) => (ruleOf(inner) ? withSpelling(inner, { prefix: '' }) : inner)),
  );
  const mark = isInStaffPart(doc.resolve(selection.$from.start(depth))) ? ' audience="internal"' : '';
  const xml = `<ead><${owner}${mark}>${writeNodes(nodes, { ...fileOf(doc), encoding: UTF8 })}</${owner}></ead>`;
  data.setData(EAD_TYPE, xml);
  // Not every clipboard carries a type of our own.
  const paragraphs = lines.map((line) => escaped(line).replaceAll('\n', '<br>')).join('<br>');
  data.setData('text/html', `<span data-fondly-ead="${encodeURIComponent(xml.toWellFormed())}">${paragraphs}</span>`);
}

interface Copy {
  readonly nodes: readonly Node[];
  /** Whether the nodes were copied out of a part that is for staff only. */
  readonly isFromStaffPart: boolean;
}

/** What was copied, with attributes as `doc` needs them. */
function readCopy(xml: string, doc: Node): Copy | undefined {
  const copied = readText(xml);
  if (copied instanceof Refusal) return undefined;
  const target = { flavour: flavourOf(doc), leaving: null };
  const fit = (node: Node): Node => {
    const fixed = withAttribute(fixAttributes(node, target).node, 'xmlns:xlink', undefined);
    return withSpelling(fixed, { prefix: undefined });
  };
  const owner = copied.child(0).firstChild;
  if (!owner?.childCount) return undefined;
  const isFromStaffPart = isInternal(owner);
  // Blocks can take the mark along. Loose words cannot.
  const marked = (node: Node): Node =>
    isFromStaffPart && node.isBlock && ruleOf(node)?.attributes[target.flavour].has('audience')
      ? withAudience(node, true)
      : node;
  return { nodes: owner.children.map((node) => marked(mapElements(node, fit))), isFromStaffPart };
}

/** Pasted text that is EAD markup, wrapped as `writeClipboard` would wrap it. Empty for any other text. */
function asCopy(text: string): string {
  const body = text.replace(/^\s*<\?xml[^>]*>/, '').trim();
  const [, name = ''] = /^<([a-z\d]+)[\s>/][^]*>$/.exec(body) ?? [];
  const holder = GROUPS.phrases.has(name) && ruleNamed('p').allows(name) && !/^unit|^note/.test(name) ? 'p' : 'did';
  return GRAMMAR.has(name)
    ? `<ead xmlns:xlink="${XLINK_NAMESPACE}"><${holder}>${repairFragment(body, false)}</${holder}></ead>`
    : '';
}

function carriedIn(html: string): string {
  const carried = /data-fondly-ead="([^"]*)"/.exec(html)?.[1];
  return carried ? (new URLSearchParams(`xml=${carried}`).get('xml') ?? '') : '';
}

/** Components go after the one whose page is open, or at the end of the list. */
function pasteComponents(nodes: readonly Node[], profile: Profile): Edit {
  return (tr) => {
    const { node, pos } = scopeOf(tr.selection);
    const at = isComponent(node) ? pos : undefined;
    addNotice(tr, `Added ${countOf(nodes.length, 'component')} to the container list.`);
    return reshapeList(
      { insert: { nodes: withFreeIds(nodes, tr.doc), at, side: 'after' }, rearranges: true },
      habitsOf(tr.doc, profile),
    )(tr);
  };
}

function pasteEad(nodes: readonly Node[], profile: Profile): Edit {
  const listed = nodes.some(isComponent) && nodes.every((node) => isComponent(node) || node.isLeaf);
  return listed ? pasteComponents(nodes.filter(isComponent), profile) : pasteNodes(nodes);
}

/** The edit that pastes the structure of what another program copied. Undefined where its `text` serves better. */
function pasteForeign(text: string, page: Page | undefined, selection: Selection): Edit | undefined {
  const isIn = (name: string): boolean => pathTo(selection).some(({ node }) => nameOf(node) === name);
  if (cellAt(selection.$from) && /[\t\n]/.test(text)) return undefined;
  // One row of a spreadsheet in a field is meant as that field's words.
  if (page?.hasTable && isIn('did') && !text.includes('\n')) return undefined;
  const chronology = !page?.hasTable || isIn('bioghist') || isIn('chronlist') ? chronologyFrom(text) : undefined;
  if (chronology) return pasteNodes(isIn('chronlist') ? chronology.children : [chronology]);
  return page?.nodes.length ? pasteSections(page.nodes) : undefined;
}

function keepsValid(edit: Edit, state: EditorState, validator: Validator): boolean {
  const { tr } = state;
  const faults = (doc: Node): number => complete(validator.checking(doc)).count(({ ofGrammar }) => ofGrammar);
  const before = faults(state.doc);
  return !edit(tr) && faults(tr.doc) <= before;
}

/** Whether all of `text` would be for staff, once it has taken the place of the selection. */
function landsInStaffPart({ tr }: EditorState, text: string): boolean {
  clearSelection(tr);
  return (/[\r\n]/.test(text) ? isInStaffBlock : isInStaffPart)(tr.selection.$from);
}

/** Pastes structure if that leaves the finding aid no less valid, and otherwise the words alone, unless some are marked for staff. */
export function pasteFrom(data: Pick<DataTransfer, 'getData'>, state: EditorState, validator: Validator): Edit {
  const html = data.getData('text/html');
  const plain = data.getData('text/plain');
  const copied = data.getData(EAD_TYPE) || carriedIn(html);
  const page = html && !copied ? readPage(html, flavourOf(state.doc)) : undefined;
  const text = page && (page.notices.length || page.hasTable || !plain) ? page.text : plain;
  const xml = copied || asCopy(text);
  const copy = xml ? readCopy(xml, state.doc) : undefined;
  const structured = xml ? copy && pasteEad(copy.nodes, validator.profile) : pasteForeign(text, page, state.selection);
  const edit = structured && keepsValid(structured, state, validator) ? structured : pasteText(text);
  const isPublicPlace = !landsInStaffPart(state, text);
  return (tr) => {
    if (isPublicPlace && edit !== structured && copy?.nodes.some(hasStaffPart)) return WOULD_BE_PUBLIC;
    if (isPublicPlace && copy?.isFromStaffPart && !copy.nodes.every(isForStaff)) addNotice(tr, NOW_PUBLIC);
    if (page?.notices.length && !page.nodes.length) return { reason: page.notices.join(' ') };
    for (const notice of page?.notices ?? []) addNotice(tr, notice);
    return edit(tr);
  };
}
