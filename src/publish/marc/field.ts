export type Subfield = readonly [code: string, text: string];

export interface Field {
  readonly tag: string;
  readonly indicators: string;
  readonly subfields: readonly Subfield[];
}

export const field = (tag: string, indicators: string, ...subfields: Subfield[]): Field => ({
  tag,
  indicators,
  subfields,
});

/** `text` with a closing period, unless it ends in punctuation already, or in a web address that a period would spoil. */
export const withPeriod = (text: string): string =>
  /[.?!)\]-]["”’]?$|https?:\/\/\S+$/.test(text) ? text : `${text.replace(/[,;:\s]+$/, '')}.`;

/** Gives the last subfield of text its closing period. */
export function closed(subfields: readonly Subfield[]): Subfield[] {
  const last = subfields.findLastIndex(([code, text]) => /[a-z]/.test(code) && text);
  return subfields.map(([code, text], index) => [code, index === last ? withPeriod(text) : text]);
}
