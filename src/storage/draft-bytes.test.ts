import { expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { findingAid } from '../testing/documents.ts';
import { readingDraftBytes } from './draft-bytes.ts';

const PROLOG = '<?xml version="1.0" encoding="ISO-8859-1"?>';
const bytesOf = (xml: string) =>
  Buffer.from(complete(readingDraftBytes({ xml, encoding: { name: 'iso-8859-1', byteOrderMark: false }, files: [] })));

test('a draft is written in its own encoding', () => {
  const xml = findingAid('<odd><p>café Ω</p></odd>', { prolog: PROLOG });
  expect(bytesOf(xml).toString('latin1')).toBe(xml.replace('Ω', '&#937;'));
});

test('a draft that cannot be read is written in UTF-8, and says so', () => {
  expect(bytesOf(`${PROLOG}<ead>café`).toString()).toBe('<?xml version="1.0" encoding="UTF-8"?><ead>café');
});
