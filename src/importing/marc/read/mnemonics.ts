// The names in braces by which MarcEdit and MARCBreaker write the bytes of MARC-8.

import type { Unit } from './marc-8.ts';

/** Names for bytes that follow one another, with a hyphen for a byte that has none. */
function numbered(first: number, names: string): [string, number][] {
  return names.split(/\s+/).flatMap((name, index): [string, number][] => (name === '-' ? [] : [[name, first + index]]));
}

const ACCENTS: ReadonlyMap<string, number> = new Map([
  ...numbered(0xe0, 'hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra'),
  ...numbered(0xf0, 'cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil - - commaa'),
  ['diaer', 0xe8],
  ['hookr', 0xf1],
]);

const BYTES: ReadonlyMap<string, number> = new Map([
  ...ACCENTS,
  ...numbered(0x8d, 'joiner nonjoin'),
  ...numbered(0xa1, 'Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring'),
  ...numbered(0xb0, 'mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - ohorn uhorn'),
  ...numbered(0xc0, 'deg scriptl phono copy sharp iquest iexcl eszett euro'),
  ...Object.entries({ esc: 0x1b, dollar: 0x24, bsol: 0x5c, lcub: 0x7b, rcub: 0x7d }),
  ...Object.entries({ mlprime: 0xa7, alif: 0xae, ayn: 0xb0, mlPrime: 0xb7, szlig: 0xc7 }),
]);

/** What the name in a pair of braces stands for, as in `{acute}`, `{eacute}`, `{C7}` and `{U+00E9}`. */
export function unitsOfMnemonic(name: string): Unit[] | undefined {
  const byte = BYTES.get(name);
  if (byte) return [byte];
  const accent = /^[a-z]/i.test(name) && ACCENTS.get(name.slice(1));
  if (accent) return [accent, name.charCodeAt(0)];
  if (/^(1B|[A-F][\dA-F])$/.test(name)) return [parseInt(name, 16)];
  return /^U\+[\dA-F]{4,5}$/i.test(name) ? [String.fromCodePoint(parseInt(name.slice(2), 16))] : undefined;
}
