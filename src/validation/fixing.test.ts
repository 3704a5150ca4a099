import { undo } from 'prosemirror-history';
import { describe, expect, test } from 'vitest';
import { addComponentInside } from '../document/edits/components.ts';
import { rootOf } from '../document/describe.ts';
import { setFieldText } from '../document/edits/fields.ts';
import { insertionsAt } from '../document/edits/inserting.ts';
import { createState } from '../document/state.ts';
import { tagSelection } from '../document/edits/text/tagging.ts';
import { typeText } from '../document/edits/text/typing.ts';
import { complete } from '../document/large/work.ts';
import { BUILT_IN, builtInProfile } from '../profiles/built-in.ts';
import { applyFixes, withSafeFixes } from '../testing/at-once.ts';
import { applyEdits, bodyOf, edited, findingAid, on, read, stateOf } from '../testing/documents.ts';
import { under } from '../testing/filled-templates.ts';
import { forRandom, randomFindingAid } from '../testing/random.ts';
import { writeText } from '../xml/write.ts';
import { checklist } from './checklist.ts';
import { fixing } from './fixing.ts';
import { buildPublicId, proposeFilingTitle } from './profile/identifiers.ts';
import { validate, Validator } from './validator.ts';

const dsc = (did) => `<dsc><c01><did>${did}</did></c01></dsc>`;

/** The body after all findings of a rule are fixed. One undo must bring the old one back. */
function fixed(rule, body) {
  const profile = builtInProfile(rule.split('/')[0]);
  const start = stateOf(findingAid(body));
  let state = applyEdits(
    start,
    under(profile, applyFixes(validate(start.doc, profile).filter((finding) => finding.rule === rule))),
  );
  const result = bodyOf(writeText(state.doc));
  undo(state, (tr) => {
    state = state.apply(tr);
  });
  expect(writeText(state.doc)).toBe(findingAid(body));
  return result;
}

test.each([
  [
    'uma/date-outside-title',
    dsc('<unittitle>Letters, <unitdate>1901</unitdate>, <unitdate>1905</unitdate></unittitle>'),
    dsc('<unittitle>Letters</unittitle><unitdate>1901</unitdate><unitdate>1905</unitdate>'),
  ],
  ['uma/date-outside-title', dsc('<unittitle><unitdate>1901</unitdate></unittitle>'), dsc('<unitdate>1901</unitdate>')],
  [
    'buffalo/date-in-title',
    dsc('<unitdate>1901</unitdate><unittitle>Letters</unittitle><unitdate>1905</unitdate>'),
    dsc('<unittitle>Letters <unitdate>1901</unitdate>, <unitdate>1905</unitdate></unittitle>'),
  ],
  ['harvard/lone-date', dsc('<unitdate>1901</unitdate>'), dsc('<unittitle><unitdate>1901</unitdate></unittitle>')],
  [
    'uma/numbered',
    '<dsc><c><did><unitid/></did><c><did><unitid/></did></c></c></dsc>',
    '<dsc><c01><did><unitid/></did><c02><did><unitid/></did></c02></c01></dsc>',
  ],
  ['harvard/unnumbered', dsc('<unitid/>'), '<dsc><c><did><unitid/></did></c></dsc>'],
  [
    'uma/no-empty',
    `<odd><p/><p>a</p></odd><accruals><p/></accruals>${dsc('<unitid/><unitdate/>')}`,
    `<odd><p>a</p></odd>${dsc('<unitdate/>')}`,
  ],
  [
    'uma/note-order',
    '<acqinfo><p/></acqinfo><!-- why --><bioghist><p/></bioghist>',
    '<!-- why --><bioghist><p/></bioghist><acqinfo><p/></acqinfo>',
  ],
  [
    'uma/scopecontent',
    '<acqinfo><p/></acqinfo>',
    '<scopecontent encodinganalog="description"><p></p></scopecontent><acqinfo><p/></acqinfo>',
  ],
  [
    'harvard/punctuation',
    dsc('<unittitle><name>Roe</name>, Ann</unittitle>'),
    dsc('<unittitle><name>Roe,</name> Ann</unittitle>'),
  ],
])('%s fixes %s', (rule, before, after) => {
  expect(fixed(rule, before)).toBe(after);
});

test('dates amid the words of a title are not moved unasked', () => {
  const findings = validate(
    read(findingAid(dsc('<unittitle>Letters of <unitdate>1901</unitdate> to Ann</unittitle>'))),
    builtInProfile('uma'),
  );
  expect(findings.find(({ rule }) => rule === 'uma/date-outside-title').fix.kind).toBe('proposal');
});

test.each([
  ['Ann M. Roe papers', ['Roe, Ann, 1852-1931'], 'Roe (Ann M.) papers'],
  ['The Ann and Tom Roe papers, <unitdate>1901</unitdate>', ['Roe, Ann'], 'Roe (Ann and Tom) papers'],
  ['Ann Roe and J. B. Hale collection', ['Roe, Ann', 'Hale, Josiah'], 'Roe (Ann) and Hale (J. B.) collection'],
  ['Papers of Ann Roe', ['Roe, Ann'], 'Roe (Ann) papers'],
  ['Hale Mill, Inc.', [], 'Hale Mill, Inc.'],
])('%s files as proposed', (title, creators, filing) => {
  const did = `<unittitle>${title}</unittitle><origination>${creators.map((name) => `<persname>${name}</persname>`).join('')}</origination>`;
  expect(proposeFilingTitle(rootOf(read(findingAid('', { did }))))).toBe(filing);
});

test('the public identifier is built from the finding aid, or not at all', () => {
  const did =
    '<unittitle>Café &amp; mill papers</unittitle><unitid>MS 7</unitid><repository><corpname>Mill College. Music Library</corpname></repository>';
  const xml = findingAid('', { did });
  expect(buildPublicId(rootOf(read(xml)))).toBeUndefined();
  expect(buildPublicId(rootOf(read(xml.replace('<eadid>', '<eadid countrycode="us" mainagencycode="Xx">'))))).toBe(
    '-//Mill College::Music Library//TEXT (US::Xx::MS 7::Cafe and mill papers)//EN',
  );
});

test.each([
  ['<publicationstmt><publisher>Roe Trust</publisher></publicationstmt>', '', 'Roe Trust'],
  ['<publicationstmt><publisher audience="internal">Roe Trust</publisher></publicationstmt>', '', 'Mill College'],
  ['<publicationstmt audience="internal"><publisher>Roe Trust</publisher></publicationstmt>', '', 'Mill College'],
  ['', ' audience="internal"', undefined],
])('the public identifier names no owner that is for staff: %s%s', (statement, mark, owner) => {
  const did = `<unittitle>Papers</unittitle><repository${mark}><corpname>Mill College</corpname></repository>`;
  const xml = findingAid('', { did })
    .replace('<eadid>', '<eadid countrycode="us" mainagencycode="Xx">')
    .replace('</titlestmt>', `</titlestmt>${statement}`);
  expect(buildPublicId(rootOf(read(xml)))?.split('//')[1]).toBe(owner);
});

test('a short field is checked again where its surroundings differ', () => {
  const did = '<did><unitid audience="internal">7</unitid></did>';
  const countIn = (components) =>
    validate(read(findingAid(`<dsc>${components.join('')}</dsc>`)), builtInProfile('buffalo')).filter(
      ({ rule }) => rule === 'buffalo/staff-only',
    ).length;
  const components = [`<c01 audience="internal">${did}</c01>`, `<c01>${did}</c01>`];
  expect([countIn(components), countIn(components.toReversed())]).toEqual([2, 2]);
});

describe('as the user types', () => {
  const retyped = (id, date, text) =>
    edited(
      dsc(date),
      on('unitdate', (pos) => under(builtInProfile(id), setFieldText(pos, text))),
    ).match(/<unitdate.*?>/)[0];

  test.each([
    ['ead2002', '<unitdate/>', 'circa 1920s', '<unitdate normal="1920/1929" certainty="approximate">'],
    [
      'ead2002',
      '<unitdate normal="1920" certainty="approximate">ca. 1920</unitdate>',
      'May 3-9, 1923',
      '<unitdate normal="1923-05-03/1923-05-09">',
    ],
    ['ead2002', '<unitdate normal="1920">1920</unitdate>', '5/6/1920', '<unitdate>'],
    ['ead2002', '<unitdate normal="1915/1925">1920</unitdate>', '1921', '<unitdate normal="1915/1925">'],
    ['ead2002', '<unitdate calendar="julian"/>', '1700', '<unitdate calendar="julian">'],
    ['uma', '<unitdate/>', 'circa 1850', '<unitdate normal="1845/1855" certainty="approximate">'],
  ])('under %s, %s typed over with %s becomes %s', (id, date, text, expected) => {
    expect(retyped(id, date, text)).toBe(expected);
  });

  test('a date that is tagged gets a normalized date, unless the profile wants none', () => {
    expect(edited('<odd><p>|1901|</p></odd>', under(builtInProfile('ead2002'), tagSelection('date')))).toBe(
      '<odd><p><date normal="1901">|1901|</date></p></odd>',
    );
    const chronology = (date) =>
      `<odd><chronlist><chronitem><date>${date}</date><event/></chronitem></chronlist></odd>`;
    expect(edited(chronology('|'), under(builtInProfile('buffalo'), typeText('1901')))).toBe(chronology('1901|'));
  });

  test('a new note gets the profile’s heading, analog and place', () => {
    const insert = {
      at: ({ selection }) =>
        under(
          builtInProfile('buffalo'),
          insertionsAt(selection).find(({ name, unusual }) => name === 'bioghist' && !unusual).edit,
        ),
    };
    expect(edited('<arrangement><p>|</p></arrangement>', insert)).toBe(
      '<bioghist encodinganalog="545"><head>Biographical Note</head><p>|</p></bioghist><arrangement><p></p></arrangement>',
    );
  });

  test('the first component is numbered as the profile has it', () => {
    expect(
      edited(
        '',
        on('archdesc', (pos) => under(builtInProfile('harvard'), addComponentInside(pos))),
      ),
    ).toContain('<c level="series">');
  });
});

test('the checklist counts what is required and done', () => {
  const doc = read(findingAid());
  const profile = builtInProfile('dacs');
  const items = checklist(doc, profile, complete(new Validator(profile).checking(doc)));
  expect(items.filter(({ done }) => !done).map(({ rule }) => rule.section)).toEqual([
    '2.1',
    '2.2',
    '2.4',
    '2.5',
    '3.1',
    '4.1',
    '4.5',
  ]);
  expect(items.find(({ rule }) => rule.id === 'dacs/title').done).toBe(true);
});

test('the checklist asks for the description before the header, which follows from it', () => {
  const doc = read(findingAid());
  const profile = builtInProfile('uma');
  const items = checklist(doc, profile, complete(new Validator(profile).checking(doc)));
  const indexOf = (name) => items.findIndex(({ rule }) => rule.needs?.includes(name));
  expect(indexOf('eadid')).toBeGreaterThan(indexOf('scopecontent'));
});

test('on random documents, every fix keeps them valid, safe ones keep every word, and checking follows along', () => {
  const words = (doc) => [...doc.textContent.replace(/[^\p{L}\p{N}]/gu, '')];
  const comparable = (findings) => findings.map(({ rule, pos, message }) => [rule, pos, message]);
  forRandom(80, (dice) => {
    const profile = builtInProfile(dice.pick(BUILT_IN).id);
    let state = createState(read(randomFindingAid(dice, { size: 120 })));
    const safe = read(writeText(withSafeFixes(state.doc, profile)));
    expect(
      validate(safe)
        .map(({ message }) => `${profile.id}: ${message}`)
        .join(),
    ).toBe('');
    const left = words(safe);
    expect(
      words(state.doc).filter((letter) => !left.includes(letter) || !left.splice(left.indexOf(letter), 1)),
    ).toEqual([]);

    const validator = new Validator(profile);
    for (let round = 0; round < 12; round++) {
      const findings = validator.check(state.doc).filter(({ fix }) => fix);
      const { rule } = dice.pick(findings) ?? {};
      const result = applyEdits(state, under(profile, applyFixes(findings.filter((finding) => finding.rule === rule))));
      if ('reason' in result) continue;
      state = result;
      state.doc.check();
      expect(validate(state.doc), rule).toEqual([]);
      expect(comparable(validator.check(state.doc))).toEqual(comparable(validate(state.doc, profile)));
    }
  });
});

test('deleting a term takes along the groups that it leaves empty', () => {
  const name = '<persname>Roe, Ann</persname>';
  const body = `<controlaccess><subject>Mills</subject><controlaccess><head>Names</head>${name}</controlaccess></controlaccess>`;
  const doc = read(findingAid(body, { did: `<origination>${name}</origination>` }));
  const findings = validate(doc, builtInProfile('uma')).filter(({ rule }) => rule === 'uma/creator-not-a-term');
  expect(writeText(complete(fixing(doc, findings)))).toContain(
    '</did><controlaccess><subject>Mills</subject></controlaccess></archdesc>',
  );
});
