import type { Style } from '../sheets/describing.ts';
import { toLineText } from '../../document/edits/typing.ts';
import { createElement } from '../../document/element.ts';
import { mapping, type Work } from '../../document/large/work.ts';
import type { Corrections, Imported, SourceLine } from '../imported.ts';
import type { SourceDocument } from './lines.ts';

/** Reads the lines of a document as a finding aid. */
export function* recognizing(source: SourceDocument, style: Style, corrections: Corrections): Work<Imported> {
  const lines = yield* mapping(source.lines, (line, index): SourceLine => {
    const isOmitted = corrections.get(String(index)) === 'omitted';
    return {
      id: String(index),
      place: `Line ${index + 1}`,
      cells: line.cells.map(({ spans }) => spans.map(({ text }) => text).join('')),
      indent: 0,
      isBold: false,
      became: isOmitted ? 'Left out' : 'To review',
      doubt: isOmitted ? undefined : 'Fondly did not recognize this line.',
      look: style.flavour,
    };
  });
  const paragraphs = lines
    .filter(({ doubt }) => doubt)
    .map(({ cells }) => createElement('p', toLineText(cells.join(' '))));
  const notes = paragraphs.length ? [createElement('odd', paragraphs, { attributes: { type: 'to-review' } })] : [];
  return { lines, header: {}, overview: [], notes, components: [], notices: source.notices, faults: [] };
}
