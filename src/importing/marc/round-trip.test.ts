import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { habitsOf } from '../../boxlist/habits.ts';
import { lettersOf } from '../../document/describe.ts';
import { flavourOf } from '../../document/file-facts.ts';
import { complete } from '../../document/large/work.ts';
import { withoutTemplate } from '../../document/prompts.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { newFindingAid } from '../../profiles/templates.ts';
import { marcXml } from '../../publish/marc/record.ts';
import { VALE_PAPERS } from '../../testing/catalog-records.ts';
import { libxml2Fault } from '../../testing/libxml2.ts';
import { corpusFiles, hasShared, sharedPath } from '../../testing/shared.ts';
import { readBytes } from '../../xml/read.ts';
import { Refusal } from '../../xml/refusal.ts';
import { writeText } from '../../xml/write.ts';
import { findingAidFrom } from '../new-finding-aid.ts';
import { importedRecord } from './importing.ts';
import { canImport } from './kinds.ts';
import { readMarcXml } from './read/marcxml.ts';
import { readMrk } from './read/mrk.ts';

const PROFILES = ['ead2002', 'dacs', 'uma', 'buffalo', 'harvard', 'lc', 'archivesspace', 'arclight'];

function findingAidOf(record, id) {
  const profile = builtInProfile(id);
  const template = newFindingAid(profile);
  const style = { habits: habitsOf(template, profile), flavour: flavourOf(template), isNew: true };
  return withoutTemplate(complete(findingAidFrom(template, importedRecord(record, style, new Map()), profile)));
}

const exported = (doc) => readMarcXml(marcXml(doc))[0];

/** The names, title, dates and subjects of a record: each tag with its words, whatever their subfields and signs. */
function factsOf({ fields }) {
  const facts = fields
    .filter(({ tag }) => /^(1..|245|6..|7[0-4].)$/.test(tag))
    .map(({ tag, subfields }) => {
      const words = subfields.filter(([code]) => /[a-dfgknpqtvxyz]/.test(code)).map(([, text]) => text);
      return `${tag} ${lettersOf(words.join(' ').replace(/\|[vxyz]|\bbulk\b|, collector,$/gi, ''))}`;
    });
  // The export gives someone who is both main and added entry one field, with all roles.
  return [...new Set(facts)].filter((fact) => !fact.startsWith('7') || !facts.includes(`1${fact.slice(1)}`)).sort();
}

function expectRoundTrip(record, id) {
  const doc = findingAidOf(record, id);
  expect(factsOf(exported(doc))).toEqual(factsOf(record));
  if (hasShared) expect(libxml2Fault(writeText(doc))).toBeUndefined();
}

test.each(PROFILES)('a record comes out of the export as it went in, under %s', (id) => {
  expectRoundTrip(readMrk(VALE_PAPERS)[0], id);
});

const realRecords = (existsSync(sharedPath('marc')) ? readdirSync(sharedPath('marc')) : [])
  .flatMap((name) => readMarcXml(readFileSync(sharedPath('marc', name), 'utf8')))
  .filter(canImport);

test.skipIf(!realRecords.length).each(PROFILES)('so do real records, under %s', (id) => {
  for (const record of realRecords) expectRoundTrip(record, id);
});

const corpus = corpusFiles().map((name, index) => [name, PROFILES[index % PROFILES.length]]);

test.skipIf(!corpus.length).for(corpus)('so does the export of %s, under %s', ([name, id], { skip }) => {
  const doc = readBytes(readFileSync(sharedPath('corpus', name)));
  if (doc instanceof Refusal) skip('It needs repairs first.');
  expectRoundTrip(exported(doc), id);
});
