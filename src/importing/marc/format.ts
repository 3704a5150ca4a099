// Tells catalog records from other files. It imports nothing, since every file that is opened is put to it.

export type CatalogFormat = 'marcxml' | 'binary' | 'mrk';

/** The names of files that hold nothing but catalog records. */
export const CATALOG_NAME = /\.(mrc|mrk8?|marc|marc21|marcxml)$/i;

/** A leader and the first entry of a directory. */
const BINARY = /^\s{0,8}[\d ]{5}[a-z ]{2}[ -~]{5}[\d ]{5}[ -~]{7}\w{3}\d{9}/i;
const MRK = /^\s*(?:#.*[\r\n]\s*){0,20}=(?:LDR|\d{3}) /;
/** The tags are escaped where a search service sends its records as strings. */
const MARC_TAG = /(?:<|&lt;)(?:[\w.-]+:)?(?:leader(?:[\s>]|&gt;)|(?:control|data)field\s)/;
const MARC_ROOT = /<(?:[\w.-]+:)?(?:collection|record)\s[^<>]*MARC21\/slim/;
const EAD_TAG = /<(?:[\w.-]+:)?ead[\s>]/i;

/** The form of the records in a file that starts with `text`. Undefined if it has none, or has a finding aid too. */
export function catalogFormatOf(text: string): CatalogFormat | undefined {
  if (BINARY.test(text) && text.includes('\x1E')) return 'binary';
  if (MRK.test(text)) return 'mrk';
  const isMarcXml = /^\s*</.test(text) && (MARC_TAG.test(text) || MARC_ROOT.test(text));
  return isMarcXml && !EAD_TAG.test(text) ? 'marcxml' : undefined;
}
