// MarcEdit's text form: a line for each field, such as `=245  10$aPapers`, with a backslash for a blank.

import { quote } from '../../../ead/wording.ts';
import { isControlTag, LEADER, type MarcField, type MarcRecord, type Subfield } from '../record.ts';
import { madeField } from './made-field.ts';
import { Marc8Decoder, type Unit } from './marc-8.ts';
import { unitsOfMnemonic } from './mnemonics.ts';

const FIELD = /^\s*=(\w{3})(?: {1,2}|\t|$)(.*)$/s;
/** Such a line is never taken for the rest of the field above, since it could be a private note. */
const BROKEN_FIELD = /^\s*=|^\W{0,3}\d{3}\b.{0,6}\$/;
const PIECE = /\{([\w+]{1,12})\}|[^]/gu;

interface Line {
  readonly tag: string;
  content: string;
}

interface Lines {
  readonly lines: Line[];
  fault?: string;
}

function decoded(text: string, decoder: Marc8Decoder): string {
  const units = [...text.matchAll(PIECE)].flatMap(([piece, name]): Unit[] => {
    if (name === undefined) return [piece < '\x7F' ? piece.charCodeAt(0) : piece];
    const known = unitsOfMnemonic(name);
    if (!known) decoder.undecoded.add(`the unknown mnemonic ${piece}`);
    return known ?? [piece];
  });
  return decoder.decode(units);
}

function fieldOf({ tag, content }: Line): MarcField {
  if (isControlTag(tag)) return madeField(tag, '', [['', content.replaceAll('\\', ' ')]]);
  const decoder = new Marc8Decoder();
  const [start = '', ...parts] = content.split('$');
  // Text before the first subfield code is kept without a code, so that it is listed and not lost.
  const indicators = /^ +\S\S ?$/.test(start) ? start.trim() : start.slice(0, 2);
  const loose = start.slice(start.indexOf(indicators) + 2).trim();
  const subfields = [...(loose ? [['', loose] as const] : []), ...parts.map((part) => [part.charAt(0), part.slice(1)])];
  return madeField(
    tag,
    indicators,
    subfields.map(([code = '', text = '']): Subfield => [code, decoded(text, decoder)]),
    decoder.undecoded,
  );
}

/** The records of a text. Each starts at its leader, or after an empty line where the file has no leaders. */
export function readMrk(text: string): MarcRecord[] {
  const hasLeaders = /^[ \t]*=(LDR|000)/m.test(text);
  const records: Lines[] = [];
  let isAfterGap = true;
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (!line.trim() || line.startsWith('#')) {
      isAfterGap ||= !line.trim();
      continue;
    }
    const [, written, content = ''] = FIELD.exec(line) ?? [];
    const tag = written === '000' ? LEADER : written;
    const goesOn = hasLeaders ? tag !== LEADER : !isAfterGap;
    const record: Lines = (goesOn ? records.pop() : undefined) ?? { lines: [] };
    records.push(record);
    isAfterGap = false;
    const last = record.lines.at(-1);
    if (tag) record.lines.push({ tag, content });
    else if (last && !BROKEN_FIELD.test(line)) last.content += ` ${line.trim()}`;
    else record.fault ??= `Line ${index + 1}, ${quote(line)}, does not start as a field does, such as “=245  10$a”.`;
  }
  return records.map(({ lines, fault }) => ({ fields: lines.map(fieldOf), fault }));
}
