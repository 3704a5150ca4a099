import { Refusal, type Place } from './refusal.ts';
import type { StartTag } from './start-tag.ts';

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

export const emptyFile = (): Refusal => new Refusal('empty', 'The file is empty.');

export const ead3 = (place?: Place): Refusal =>
  new Refusal('not-ead', 'This finding aid is in EAD3. Fondly works with EAD 2002, and cannot open it.', place);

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
  return notEad(text.includes('\0') ? 'binary data' : 'plain text');
}

/** Says what a file is whose root element is not that of EAD 2002. */
export function refuseRoot(root: StartTag, text: string, place: Place): Refusal | undefined {
  if (root.local === 'ead') return root.namespace?.includes('ead3.archivists.org') ? ead3(place) : undefined;
  if (root.local.toLowerCase() === 'ead') {
    return new Refusal(
      'malformed',
      `The tag <${root.written}> has capitals, as in SGML. In XML it must be <ead>.`,
      place,
    );
  }
  const marc = root.namespace?.includes('MARC21') ? 'a MARCXML record' : undefined;
  const what = `${marc ?? OTHER_ROOTS.get(root.local.toLowerCase()) ?? 'XML'} that starts with <${root.written}>`;
  if (!EAD_START_TAG.test(text) || /^(stylesheet|transform|schema)$/.test(root.local)) return notEad(what, place);
  return new Refusal('wrapped', `This is ${what}. It has EAD inside, but a finding aid must start with <ead>.`, place);
}

/** What to call a file that has finding aids inside the element `root`. */
export function describeWrapper(root: string): string {
  return OTHER_ROOTS.get(root.toLowerCase()) ?? `a list that starts with <${root}>`;
}
