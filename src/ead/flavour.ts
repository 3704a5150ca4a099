/** EAD 2002 is published twice: as a DTD, for files with a DOCTYPE, and as a schema, for files in its namespace. */
export type Flavour = 'dtd' | 'schema';

export const FLAVOUR_NAMES: Readonly<Record<Flavour, string>> = {
  dtd: 'EAD with a DOCTYPE',
  schema: 'EAD with a namespace',
};

export const EAD_PUBLIC_ID = '+//ISBN 1-931666-00-8//DTD ead.dtd (Encoded Archival Description (EAD) Version 2002)//EN';
export const EAD_NAMESPACE = 'urn:isbn:1-931666-22-9';
export const EAD_SCHEMA_LOCATION = `${EAD_NAMESPACE} http://www.loc.gov/ead/ead.xsd`;
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** The DTD's link attributes, each with the name that the schema gives it. */
export const XLINK_NAMES: ReadonlyMap<string, string> = new Map([
  ['linktype', 'xlink:type'],
  ...'href role arcrole title show actuate label from to'.split(' ').map((name) => [name, `xlink:${name}`] as const),
]);

/** The DTD's values of `show` and `actuate` that the schema spells differently. */
export const XLINK_VALUES: ReadonlyMap<string, string> = new Map([
  ['onload', 'onLoad'],
  ['onrequest', 'onRequest'],
  ['actuateother', 'other'],
  ['actuatenone', 'none'],
  ['showother', 'other'],
  ['shownone', 'none'],
]);

/** The name, in `flavour`, of the link attribute that the DTD calls `name`. */
export function linkAttribute(name: string, flavour: Flavour): string {
  return flavour === 'schema' ? (XLINK_NAMES.get(name) ?? name) : name;
}

/** The kinds of file that the DTD lets an entity declaration name after `NDATA`. */
export const NOTATIONS: ReadonlySet<string> = new Set(
  'sgml xml html email ead mets mods jpeg gif tiff pcx pict eps svg pdf mpeg1vid mpeg1aud mpeg2vid mpeg2aud'.split(' '),
);
