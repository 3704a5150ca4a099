// Fixes change how a finding aid is encoded, and never what it says. No list of cases is needed to hold them to that.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtInProfile, readHouseProfile } from '../profiles/built-in.ts';
import { findingAid, read } from '../testing/documents.ts';
import { randomDescription } from '../testing/random-description.ts';
import { dice, forRandom } from '../testing/random.ts';
import { corpusFiles, hasShared, sharedPath } from '../testing/shared.ts';
import { factsChanged } from '../testing/stated-facts.ts';
import { openBytes } from '../xml/open.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeText } from '../xml/write.ts';
import { transform } from './pipeline.ts';

const DEFAULTS = [
  ['persname|corpname|famname', 'role', 'creator'],
  ['persname', 'encodinganalog', '600'],
  ['unitdate', 'type', 'inclusive'],
  ['unitdate', 'certainty', 'approximate'],
  ['unitdate', 'datechar', 'creation'],
  ['unitdate', 'era', 'ce'],
  ['origination', 'label', 'Creator'],
  ['unitid', 'type', 'call'],
  ['unitid', 'countrycode', 'US'],
  ['container', 'type', 'box'],
  ['extent', 'unit', 'linear feet'],
  ['language', 'langcode', 'eng'],
  ['title', 'render', 'italic'],
  ['p|odd|c', 'audience', 'external'],
];

/** A house profile with a default for every fact, and an order for everything. */
const PUSHY = readHouseProfile(
  JSON.stringify({
    format: 1,
    id: 'pushy',
    name: 'Pushy',
    rules: {
      ...Object.fromEntries(
        DEFAULTS.map(([at, attribute, value], index) => [`r${index}`, { at, attribute, values: [value] }]),
      ),
      language: { at: 'archdesc/did', needs: 'langmaterial/language', default: 'English' },
      order: {
        at: 'did',
        order: [
          'container[@type=folder]',
          'container',
          'unitid[@type]',
          'unitid',
          'origination[@label]',
          'origination',
        ],
      },
    },
  }),
);

const PROFILES = [
  ...['ead2002', 'dacs', 'lc', 'buffalo', 'uma', 'harvard', 'archivesspace', 'arclight'].map(builtInProfile),
  PUSHY,
];

const fixed = (doc, profile) => transform(doc, { profile, fix: true, apply: [] }, () => undefined);

function expectMeaningKept(doc, profile) {
  const once = fixed(doc, profile);
  expect(factsChanged(doc, once)).toEqual([]);
  expect(writeText(fixed(once, profile))).toBe(writeText(once));
}

test.each([
  [
    'the first language',
    '<langmaterial><language>Welsh</language></langmaterial><container>1</container><langmaterial><language>Latin</language></langmaterial>',
  ],
  [
    'the main entry',
    '<origination><famname role="fiddler">Orr</famname><corpname encodinganalog="600">Mill</corpname></origination><origination><persname>Roe</persname></origination><unitid>1</unitid>',
  ],
])('putting an overview in order keeps %s', (_, fields) => {
  expectMeaningKept(read(findingAid('', { did: `<origination><name>Lee</name></origination>${fields}` })), PUSHY);
});

test('a name whose role and analog disagree stays a creator', () => {
  const body = '<controlaccess><famname role="subject" encodinganalog="100">Orr</famname></controlaccess>';
  expectMeaningKept(read(findingAid(body)), builtInProfile('uma'));
});

describe.each(PROFILES.map((profile) => [profile.id, profile]))(
  'the fixes of %s keep every fact and need one run',
  (_, profile) => {
    test('on generated finding aids', () => {
      forRandom(40, (random) => expectMeaningKept(read(randomDescription(random)), profile));
    });

    // Files past this size only repeat the habits of the smaller ones.
    const files = corpusFiles()
      .map((name) => sharedPath('corpus', name))
      .filter((path) => readFileSync(path).length < 40_000 * Number(process.env.FONDLY_RUNS ?? 1));
    test.skipIf(!hasShared).each(files.map((path) => [basename(path), path]))('on %s', (_, path) => {
      const { findingAids } = openBytes(readFileSync(path), {});
      const docs =
        findingAids instanceof Refusal
          ? []
          : findingAids.map(({ doc }) => doc).filter((doc) => !(doc instanceof Refusal));
      for (const doc of docs) expectMeaningKept(doc, profile);
    });
  },
);

test('the comparison notices a changed fact, and a word that has become public', () => {
  const xml = randomDescription(dice(1));
  const dated = xml.replace(
    '<did>',
    '<did><unitdate type="bulk">1701</unitdate><physloc audience="internal">Vault</physloc>',
  );
  const changed = dated
    .replace('type="bulk">1701', 'type="inclusive">1701')
    .replace(' audience="internal">Vault', '>Vault');
  expect(factsChanged(read(dated), read(changed))).toEqual([
    'unit 0 date 1701 1: kind: bulk → inclusive',
    'file staff word Vault 1: is: there → undefined',
  ]);
});
