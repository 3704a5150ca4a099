import type { Node } from 'prosemirror-model';
import { publicOverviewOf } from '../description/audience.ts';
import { callNumberOf } from '../description/identifiers.ts';
import { childNamed, plainText, rootOf } from '../document/describe.ts';
import { mapping, stage, type Work } from '../document/large/work.ts';
import { escaped, htmlPage, tag } from './html.ts';
import { labelsFor, listingLabels } from './label-texts.ts';
import { shownTitle } from './page/page.ts';

/** A sheet of labels, in millimeters. */
interface LabelSheet {
  readonly name: string;
  readonly paper: 'letter' | 'A4';
  readonly across: number;
  readonly down: number;
  readonly size: readonly [width: number, height: number];
  readonly margin: readonly [left: number, top: number];
  /** The space between columns. There is none between rows. */
  readonly gap: number;
}

export const LABEL_SHEETS: Readonly<Record<string, LabelSheet>> = {
  'avery-5160': {
    name: 'Avery 5160 (30 on Letter)',
    paper: 'letter',
    across: 3,
    down: 10,
    size: [66.675, 25.4],
    margin: [4.76, 12.7],
    gap: 3.175,
  },
  'avery-5366': {
    name: 'Avery 5366 (30 folder tabs on Letter)',
    paper: 'letter',
    across: 2,
    down: 15,
    size: [87.31, 16.93],
    margin: [13.49, 12.7],
    gap: 14.29,
  },
  'avery-5163': {
    name: 'Avery 5163 (10 on Letter)',
    paper: 'letter',
    across: 2,
    down: 5,
    size: [101.6, 50.8],
    margin: [3.97, 12.7],
    gap: 4.76,
  },
  'avery-5164': {
    name: 'Avery 5164 (6 on Letter)',
    paper: 'letter',
    across: 2,
    down: 3,
    size: [101.6, 84.66],
    margin: [3.97, 12.7],
    gap: 4.76,
  },
  'avery-l7160': {
    name: 'Avery L7160 (21 on A4)',
    paper: 'A4',
    across: 3,
    down: 7,
    size: [63.5, 38.1],
    margin: [7.25, 15.15],
    gap: 2.5,
  },
  'avery-l7165': {
    name: 'Avery L7165 (8 on A4)',
    paper: 'A4',
    across: 2,
    down: 4,
    size: [99.1, 67.7],
    margin: [4.65, 13.1],
    gap: 2.5,
  },
};

/** A page to print on sheets of labels. The first `skip` of the first sheet are used up already. */
export function* writingLabels(
  doc: Node,
  kind: 'box' | 'folder',
  sheetId: string,
  skip: number = 0,
  boxes?: string,
): Work<string> {
  const sheet = LABEL_SHEETS[sheetId];
  if (!sheet) throw new RangeError(`There is no sheet of labels “${sheetId}”.`);
  const { paper, across, down, size, margin, gap } = sheet;
  const unit = childNamed(rootOf(doc).node, 'archdesc');
  const collection = [unit && plainText(callNumberOf(publicOverviewOf(unit))), shownTitle(doc)]
    .filter(Boolean)
    .join(' ');
  const labels = labelsFor(yield* stage(0, 0.7, listingLabels(doc, kind)), boxes);
  const cells = [
    ...Array<string>(skip % (across * down)).fill('<div></div>'),
    ...(yield* stage(
      0.7,
      1,
      mapping(labels, ({ place, lines }) =>
        tag(
          'div',
          tag('small', escaped(collection)) +
            tag('b', escaped(place)) +
            lines.map((line) => tag('span', escaped(line))).join(''),
        ),
      ),
    )),
  ];
  const sheets = Array.from({ length: Math.ceil(cells.length / (across * down)) }, (_, index) =>
    tag('section', cells.slice(index * across * down, (index + 1) * across * down).join('\n')),
  );
  const style = `@page { size: ${paper}; margin: 0 } body { margin: 0; font: ${Math.min(15, Math.max(8, size[1] / 3.6)).toFixed(1)}pt/1.15 system-ui, sans-serif }
section { display: grid; grid-template-columns: repeat(${across}, ${size[0]}mm); grid-auto-rows: ${size[1]}mm; column-gap: ${gap}mm; padding: ${margin[1]}mm 0 0 ${margin[0]}mm } section + section { break-before: page }
div { box-sizing: border-box; padding: ${(size[1] / 12).toFixed(1)}mm 3mm; overflow: hidden } div > * { display: block } small { overflow: hidden; white-space: nowrap; text-overflow: ellipsis } b { font-size: ${size[1] > 30 ? 1.6 : 1.1}em }
@media screen { div { outline: 1px dashed #bbb } }`;
  return htmlPage({ title: `Labels: ${collection}`, language: 'en', style, body: sheets.join('\n') });
}
