import type { Node } from 'prosemirror-model';
import { nameOf } from '../document/element.ts';
import { Refusal, type Place } from './refusal.ts';
import type { StartTag } from './reader/start-tag.ts';

const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ['%PDF', 'a PDF'],
  ['PK\x03\x04', 'a zip archive, or a Word or Excel file'],
  ['\xD0\xCF\x11\xE0', 'an older Word or Excel file'],
  ['{\\rtf', 'a Rich Text document'],
  ['\x89PNG', 'a PNG image'],
  ['\xFF\xD8\xFF', 'a JPEG image'],
  ['GIF8', 'a GIF image'],
  ['II*\0', 'a TIFF image'],
  ['MM\0*', 'a TIFF image'],
  ['\x1F\x8B', 'a compressed (gzip) file'],
];

const WEB_PAGE = 'a web page (HTML)';

const OTHER_ROOTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    html: WEB_PAGE,
    'eac-cpf': 'an EAC-CPF authority record',
    eac: 'an EAC-CPF authority record',
    eadgrp: 'an EAD group',
    mets: 'a METS document',
    mods: 'a MODS record',
    tei: 'a TEI document',
    'oai-pmh': 'an OAI-PMH response',
    stylesheet: 'an XSLT stylesheet',
    schema: 'an XML schema',
  }),
);

/** The files of a folder that are taken for finding aids. */
export const FINDING_AID_NAME = /\.(xml|sgml?|ead)$/i;

const EAD_START_TAG = /<(?:[\w.-]+:)?ead[\s>/]/i;

const notEad = (what: string, place?: Place): Refusal =>
  new Refusal('not-ead', `This is ${what}, not an EAD finding aid.`, place);

const catalogRecord = (what: string, place?: Place): Refusal =>
  new Refusal('not-ead', `${notEad(what).message} Import it to start a finding aid from it.`, place);

export const emptyFile = (): Refusal => new Refusal('empty', 'The file is empty.');

/** A finding aid in EAD3, which has to be converted. Its `source` is undefined if the XML is damaged. */
export class Ead3File extends Refusal {
  constructor(
    readonly source: Node | undefined,
    place: Place,
  ) {
    super('ead3', 'This finding aid is in EAD3, and has to be converted to EAD 2002 first.', place);
  }
}

export const isEad3Namespace = (namespace: string | undefined): boolean => !!namespace?.includes('ead3.archivists.org');

const ead4 = (place: Place): Refusal =>
  new Refusal(
    'not-ead',
    'This finding aid is in EAD 4, which Fondly cannot read. Export it again as EAD 2002 or EAD3.',
    place,
  );

/** Says what a document is that starts with `<ead>`, but is of a later version than 2002. */
export function refuseVersion(doc: Node, namespace: string | undefined, place: Place): Refusal | undefined {
  const has = (name: RegExp): boolean => doc.child(0).children.some((child) => name.test(nameOf(child)));
  if (has(/(^|:)control$/) && has(/(^|:)(archDesc|findAidDesc)$/)) return ead4(place);
  return isEad3Namespace(namespace) || has(/(^|:)control$/) ? new Ead3File(doc, place) : undefined;
}

/** Names a file that is no text at all by its first bytes. */
export function refuseBinary(bytes: Uint8Array): Refusal | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  return known && notEad(known[1]);
}

/** What to say of a syntax error: it only matters if `text` was meant to be a finding aid. */
export function refuseText(text: string, fault: Refusal): Refusal {
  if (EAD_START_TAG.test(text) || /<!DOCTYPE\s+ead\b/i.test(text)) return fault;
  if (/<html[\s>]|<!doctype html/i.test(text)) return notEad(WEB_PAGE);
  if (/^\s*</.test(text)) return notEad('damaged XML with no <ead> element', fault.place);
  if (/^(\d{5}[a-z][^]{14}45|\uFEFF?=LDR)/.test(text)) return catalogRecord('a MARC record');
  return notEad(text.includes('\0') ? 'binary data' : 'plain text');
}

/** Says what a file is whose root element is not that of EAD 2002. */
export function refuseRoot(root: StartTag, text: string, place: Place): Refusal | undefined {
  if (root.local === 'ead')
    return /archivists\.org\/ns\/ead\/v4|ead4/.test(root.namespace ?? '') ? ead4(place) : undefined;
  if (root.local.toLowerCase() === 'ead') {
    return new Refusal(
      'malformed',
      `The tag <${root.written}> has capitals, as in SGML. In XML it must be <ead>.`,
      place,
    );
  }
  const marc = root.namespace?.includes('MARC21') ? 'a MARCXML record' : undefined;
  const what = `${marc ?? OTHER_ROOTS.get(root.local.toLowerCase()) ?? 'XML'} that starts with <${root.written}>`;
  if (marc && !EAD_START_TAG.test(text)) return catalogRecord(what, place);
  if (!EAD_START_TAG.test(text) || /^(stylesheet|transform|schema)$/.test(root.local)) return notEad(what, place);
  return new Refusal('wrapped', `This is ${what}. It has EAD inside, but a finding aid must start with <ead>.`, place);
}

/** What to call a file that has finding aids inside the element `root`. */
export function describeWrapper(root: string): string {
  return OTHER_ROOTS.get(root.toLowerCase()) ?? `a list that starts with <${root}>`;
}
