import type { Node } from 'prosemirror-model';
import { marcAnalogOf, USUAL_NOTE_FIELDS } from '../../description/analogs.ts';
import { historyKindOf } from '../../description/statements.ts';
import type { Surroundings } from '../../description/surroundings.ts';
import { nameOf } from '../../document/element.ts';
import { paragraphsOf, spelledOut } from '../plain-notes.ts';
import { closed, type Field, field, type Subfield } from './field.ts';

/** The note fields that an analog may name: the first indicators that each allows, the usual one first, and its subfields for prose. */
const NOTE_FIELDS: Readonly<Record<string, readonly [string, string] | undefined>> = {
  254: [' ', 'a'],
  255: [' ', 'a'],
  340: [' ', 'a'],
  351: [' ', 'abc'],
  500: [' ', 'a'],
  504: [' ', 'a'],
  505: ['0128', 'a'],
  506: [' 01', 'a'],
  510: ['30124', 'a'],
  518: [' ', 'a'],
  520: [' 012348', 'a'],
  524: [' 8', 'a'],
  530: [' ', 'a'],
  533: [' ', 'an'],
  535: ['12', 'a'],
  538: [' ', 'a'],
  540: [' ', 'a'],
  541: [' 01', 'a'],
  544: [' 01', 'nad'],
  545: [' 01', 'a'],
  546: [' ', 'a'],
  555: [' 08', 'a'],
  561: [' 01', 'a'],
  580: [' ', 'a'],
  581: [' 8', 'a'],
  583: [' 01', 'a'],
  584: [' ', 'a'],
  590: [' ', 'a'],
};

/** The note fields that have a subfield $u for an address. */
const TAKES_ADDRESS = /^(505|506|510|520|530|538|540|545|555|561|583)$/;
/** A field holds 9,999 bytes, and a character takes up to four. */
const LONGEST_TEXT = 2400;
const PIECES = new RegExp(`\\S(?:.{0,${LONGEST_TEXT}}(?:$|(?= ))|.{${LONGEST_TEXT}})`, 'gu');

/** A field for each paragraph of a note. */
export function noteFields(note: Node, creators: Surroundings['creators']): Field[] {
  const usual = USUAL_NOTE_FIELDS[nameOf(note)] ?? '500 a';
  const analog = marcAnalogOf(note);
  const named = analog && NOTE_FIELDS[analog.tag] ? analog : undefined;
  const tag = named?.tag ?? usual.slice(0, 3);
  const [indicators, codes] = NOTE_FIELDS[tag] ?? [' ', 'a'];
  const isUsual = usual.startsWith(tag);
  const history = tag === '545' ? historyKindOf(note, creators) : undefined;
  const wanted = [named?.indicators[0], history && (history === 'person' ? '0' : '1'), isUsual ? usual[3] : undefined];
  const first = wanted.find((indicator) => indicator && indicators.includes(indicator)) ?? indicators.charAt(0);
  const code =
    [named?.code, isUsual ? usual[4] : undefined].find((one) => one && codes.includes(one)) ?? codes.charAt(0);
  return paragraphsOf(note).flatMap((paragraph) => {
    const hasRoom = TAKES_ADDRESS.test(tag) && paragraph.text;
    const pieces = (hasRoom ? paragraph.text : spelledOut(paragraph)).match(PIECES) ?? [];
    const addresses = hasRoom ? paragraph.addresses.map((address): Subfield => ['u', address]) : [];
    return pieces.map((text, index) =>
      field(tag, `${first} `, ...closed([[code, text]]), ...(index === pieces.length - 1 ? addresses : [])),
    );
  });
}
