import { writeXlsx } from 'hucre/xlsx';
import { habitsOf } from '../boxlist/habits.ts';
import { reshapeList } from '../boxlist/reshaping.ts';
import { attribute, isComponent, isInternal, nameOf } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { createState } from '../document/state.ts';
import { importingSheets } from '../importing/sheets/importing.ts';
import { guessLayout, likelySheets } from '../importing/sheets/layout.ts';
import { readSheets } from '../importing/sheets/read-sheets.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { writeText } from '../xml/write.ts';
import { applyEdits, bodyOf, findingAid, read } from './documents.ts';

const EMPTY = read(findingAid());
const habits = habitsOf(EMPTY, builtInProfile('ead2002'));

/** A workbook with one sheet, or several. `cells` has what hucre can say of a cell, by "row,column". */
export const workbook = (...sheets) =>
  writeXlsx({
    sheets: sheets.map(({ cells = {}, ...sheet }) => ({
      name: 'List',
      ...sheet,
      cells: new Map(Object.entries(cells)),
    })),
  });

/** A component as "level title @containers #normal (what is in it)", with a star if it is for staff. */
function sketch(unit) {
  const fields = (name) => unit.firstChild.children.filter((field) => nameOf(field) === name);
  const inner = unit.children.filter(isComponent).map(sketch).join(', ');
  const containers = fields('container')
    .map((node) => node.textContent)
    .join('/');
  return [
    (attribute(unit, 'level') ?? 'c') + (isInternal(unit) ? '*' : ''),
    ...fields('unittitle').map((node) => node.textContent),
    containers && `@${containers}`,
    ...fields('unitdate').map((node) => `#${attribute(node, 'normal') ?? `“${node.textContent}”`}`),
    inner && `(${inner})`,
  ]
    .filter(Boolean)
    .join(' ')
    .replace(/^file /, '');
}

const publicText = (node) =>
  node.isText ? node.text : isInternal(node) ? '' : node.children.map(publicText).join(' ');

/** What Fondly makes of a text or of a file's bytes. `corrections` are by the number of the row. */
export async function imported(content, { corrections = {}, answers = {}, isNew = false, encoding } = {}) {
  const { sheets } = await readSheets(typeof content === 'string' ? new TextEncoder().encode(content) : content, {
    encoding,
  });
  const chosen = likelySheets(sheets).map((sheet) => ({ sheet, layout: { ...guessLayout(sheet), answers } }));
  const byId = new Map(Object.entries(corrections).map(([row, kind]) => [`${sheets[0].name}/${row - 1}`, kind]));
  const result = complete(importingSheets(chosen, sheets, { habits, flavour: 'dtd', isNew }, byId));
  const nodes = result.components;
  const doc = nodes.length
    ? applyEdits(createState(EMPTY), reshapeList({ insert: { nodes, side: 'inside' } }, habits)).doc
    : EMPTY;
  return {
    ...result,
    doc,
    questions: chosen.flatMap(({ layout }) => layout.questions),
    sketch: nodes.map(sketch).join(', '),
    xml: bodyOf(writeText(doc)),
    publicText: [...result.overview, ...result.notes, ...nodes].map(publicText).join(' '),
    doubted: result.lines.filter(({ doubt }) => doubt).map(({ place }) => Number(/\d*$/.exec(place)[0])),
  };
}
