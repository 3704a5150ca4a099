import { NodeSelection, TextSelection } from 'prosemirror-state';
import { isDeclined, runEdit } from '../document/edits/edit.ts';
import { nameOf } from '../document/element.ts';
import { createState } from '../document/state.ts';
import { EAD_NAMESPACE, XLINK_NAMESPACE } from '../ead/flavour.ts';
import { readText } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeText } from '../xml/write.ts';

const HEADER =
  '<eadheader><eadid>t</eadid><filedesc><titlestmt><titleproper>Guide</titleproper></titlestmt></filedesc></eadheader>';

/** A minimal finding aid around `body`, which follows the collection's overview. */
export function findingAid(
  body = '',
  { prolog = '', namespaced = false, did = '<unittitle>Papers</unittitle>', root = '' } = {},
) {
  const namespaces = namespaced ? ` xmlns="${EAD_NAMESPACE}" xmlns:xlink="${XLINK_NAMESPACE}"` : '';
  return `${prolog}<ead${namespaces}${root}>${HEADER}<archdesc level="collection"><did>${did}</did>${body}</archdesc></ead>`;
}

export function read(xml) {
  const doc = readText(xml);
  if (doc instanceof Refusal) throw doc;
  return doc;
}

/** What follows the collection's overview in `xml`. */
export const bodyOf = (xml) => /<\/did>([^]*)<\/archdesc>/.exec(xml)[1];

/** The position of the `index`th element called `name`. */
export function posOf(doc, name, index = 0) {
  const found = [];
  doc.descendants((node, pos) => {
    if (nameOf(node) === name) found.push(pos);
  });
  return found.at(index);
}

/** The state of a document in whose text `|` marks the cursor, or two of them a selection. */
export function stateOf(xml) {
  const marked = read(xml);
  const marks = [];
  marked.descendants((node, pos) => {
    for (const { index } of node.text?.matchAll(/\|/g) ?? []) marks.push(pos + index - marks.length);
  });
  const state = createState(read(xml.replaceAll('|', '')));
  return marks.length
    ? state.apply(state.tr.setSelection(TextSelection.create(state.doc, marks[0], marks.at(-1))))
    : state;
}

/** The XML of a state, with its selection marked as `stateOf` reads it. */
function markedText({ selection, tr }) {
  const marks = selection instanceof NodeSelection ? [] : new Set([selection.to, selection.from]);
  for (const pos of marks) tr.insertText('|', pos);
  return writeText(tr.doc);
}

/** Makes the edits in turn. Each is an edit, or `{ at }` with a function that makes one from the state. */
export function applyEdits(state, ...edits) {
  for (const edit of edits) {
    const result = runEdit(state, edit.at?.(state) ?? edit);
    if (isDeclined(result)) return result;
    state = state.apply(result);
  }
  return state;
}

/** The marked body after the edits, or `declined: ` and the reason. */
export function edited(body, ...edits) {
  const result = applyEdits(stateOf(findingAid(body)), ...edits);
  return 'reason' in result ? `declined: ${result.reason}` : bodyOf(markedText(result));
}

/** An edit on the `index`th element called `name`. */
export const on = (name, make, index = 0) => ({ at: ({ doc }) => make(posOf(doc, name, index), doc) });

/** A container list of `count` invented folders, in series of `perSeries` if that is given. */
export function longList(count, perSeries = 0) {
  const folder = (index) => {
    const tag = perSeries ? 'c02' : 'c01';
    const year = 1900 + (index % 50);
    const did = `<container type="box">${1 + (index >> 4)}</container><unittitle>Letters, no. ${index + 1}</unittitle><unitdate normal="${year}">${year}</unitdate>`;
    return `\n<${tag} level="file"><did>${did}</did></${tag}>`;
  };
  const folders = Array.from({ length: count }, (_, index) => folder(index));
  const series = (_, index) =>
    `\n<c01 level="series"><did><unittitle>Series ${index + 1}</unittitle></did>${folders.slice(index * perSeries, (index + 1) * perSeries).join('')}</c01>`;
  return `<dsc type="combined">${(perSeries ? Array.from({ length: Math.ceil(count / perSeries) }, series) : folders).join('')}</dsc>`;
}
