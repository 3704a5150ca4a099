// Catalog records as they were read, in whichever form they came. They are plain data, which a worker can send.

export type Subfield = readonly [code: string, text: string];

export interface MarcField {
  /** Three characters. The leader is a field too, with the tag `LDR`. */
  readonly tag: string;
  /** Two characters, with a space for a blank. */
  readonly indicators: string;
  /** The leader and a control field have one, with no code. */
  readonly subfields: readonly Subfield[];
  /** What could not be decoded for certain, each as a phrase such as "the byte AF". */
  readonly undecoded?: readonly string[];
}

export interface MarcRecord {
  readonly fields: readonly MarcField[];
  /** How it is damaged and where, as a sentence. A damaged record is not imported. */
  readonly fault?: string;
  /** What had to be assumed in order to read it, as sentences. */
  readonly notices?: readonly string[];
}

export interface Catalog {
  readonly records: readonly MarcRecord[];
  /** The encoding that was used, where the file could be in another. */
  readonly encoding?: string;
  /** Only a binary file can be in MARC-8. */
  readonly isBinary?: boolean;
}

export const LEADER = 'LDR';
export const MARC_8 = 'marc-8';

export const isControlTag = (tag: string): boolean => tag === LEADER || tag.startsWith('00');

/** The leader, or the value of a control field. Empty if the record has none. */
export function controlValue({ fields }: MarcRecord, tag: string): string {
  return fields.find((field) => field.tag === tag)?.subfields[0]?.[1] ?? '';
}
