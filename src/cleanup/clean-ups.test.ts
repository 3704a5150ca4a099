import { describe, expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { bodyOf, findingAid, read } from '../testing/documents.ts';
import { writeText } from '../xml/write.ts';
import { CLEAN_UPS } from './clean-ups.ts';
import { reportCsv, notOpened } from './folder-report.ts';

const run = (name, xml, profile = 'ead2002') =>
  writeText(complete(CLEAN_UPS[name].run(read(xml), builtInProfile(profile))).doc);
const title = (text) => `<unittitle>${text}</unittitle>`;
const date = (text) => `<unitdate>${text}</unitdate>`;
const box = (type, text) => `<container${type && ` type="${type}"`}>${text}</container>`;

// Each case has the content of an overview and what it becomes. A case with no result must stay as it is.
const CASES = {
  'fix-accents': [
    [title('CafÃ© â€œWachsâ€ itâ€™s ÃƒÂ©'), title('Café “Wachs” it’s é')],
    [title('ÐœÐ¸Ñ€ &#146;'), title('Мир ’')],
    [title('« été\xA0» SÃO Größe”')],
  ],
  'tidy-spaces': [
    [title(' A  b<persname> Ann </persname>c '), title('A b <persname>Ann</persname> c')],
    [title('A\n    b')],
  ],
  'remove-empty': [
    [`${title('A<emph/>')}<unitdate/><physdesc><extent> </extent></physdesc>`, title('A')],
    [title('')],
    [`${title('A')}<unitid id="a"/>`],
  ],
  'spell-out-dates': [
    [
      date('n.d.') + date('Ca.1920') + date('c. 1900-ca. 1910'),
      date('undated') + date('Circa 1920') + date('circa 1900-circa 1910'),
    ],
    [title('Fargo, N.D., n.d.'), title('Fargo, N.D., undated')],
    [date('Dec. 1920, 2nd half')],
  ],
  'trim-punctuation': [
    [title('Letters, ') + date('1901.'), title('Letters') + date('1901')],
    [title(`Deeds, ${date('1901;')}`), title(`Deeds, ${date('1901')}`)],
    [title('Hale &amp; Co.') + date('n.d.') + title('Why?')],
  ],
  'strip-container-labels': [
    [box('box', 'Box 1') + box('', 'Folders 2-3'), box('box', '1') + box('folder', '2-3')],
    [box('folder', 'Box 1') + box('box', 'Boxwood 1')],
  ],
  'split-box-folder': [
    [box('box-folder', '1/2-3'), box('box', '1') + box('folder', '2-3')],
    [box('', 'Box 1, Folder 2'), box('box', '1') + box('folder', '2')],
    [box('box', '1-2')],
  ],
  'split-title-dates': [
    [title('Letters, May 3, 1901'), `${title('Letters')}<unitdate normal="1901-05-03">May 3, 1901</unitdate>`],
    [title('Deeds (1901-1910)'), `${title('Deeds')}<unitdate normal="1901/1910">1901-1910</unitdate>`],
    [title('Maps, undated'), title('Maps') + date('undated')],
    [title('War of 1812')],
    [title('Flight 1549')],
    [title('Roe, Al, died 1920')],
    [title('Maps (1972) : Acquired Jan, 2000')],
    [title('Buttons (Mill Fair, 1915)')],
    [title('[<emph>Tides</emph>, 1949]')],
    [title('May 3, 1901')],
    [title('Letters, 1901') + date('1902')],
  ],
};

describe.each(Object.entries(CASES))('%s', (name, cases) => {
  test.each(cases.map(([given, expected = given]) => [given, expected]))('%s', (given, expected) => {
    expect(/<did>([^]*)<\/did>/.exec(run(name, findingAid('', { did: given })))[1]).toBe(expected);
  });
});

test('a date stays in its title where the profile wants it there', () => {
  expect(run('split-title-dates', findingAid('', { did: title('Deeds, 1901') }), 'buffalo')).toContain(
    'Deeds, <unitdate normal="1901">1901</unitdate></unittitle>',
  );
});

const c = (attributes, inner = '') => `<c${attributes}><did>${title('A')}</did>${inner}</c>`;

test('levels follow their like, or else their place', () => {
  const list = (top, middle, leaf, item) => `<dsc>${c(top, c(middle, c(leaf)) + c(' level="item"') + c(item))}</dsc>`;
  const levels = ['series', 'subseries', 'file', 'item'].map((level) => ` level="${level}"`);
  expect(bodyOf(run('add-levels', findingAid(list('', '', '', ''))))).toBe(list(...levels));
});

test('new ids avoid those that are taken', () => {
  expect(bodyOf(run('add-ids', findingAid(`<dsc>${c('', c(' id="c1"'))}</dsc>`)))).toBe(
    `<dsc>${c(' id="c2"', c(' id="c1"'))}</dsc>`,
  );
});

test('shared texts are written out, one inside another too', () => {
  const prolog = '<!DOCTYPE ead [<!ENTITY a "Mill"><!ENTITY b "&a; Town">]>';
  expect(bodyOf(run('expand-entities', findingAid('<odd><p>In &b;.</p></odd>', { prolog })))).toBe(
    '<odd><p>In Mill Town.</p></odd>',
  );
});

test('no cell of the report is a formula', () => {
  expect(reportCsv([notOpened('=1+1.xml', 'a, "b"')])).toContain(`"'=1+1.xml",not opened,1,0,0,"a, ""b"""`);
});

test.each([
  ['fix-accents', 'Voltaire Ã sa table, dÃ©jÃ  vu, IRMÃ MARIA', 'Voltaire à sa table, déjà vu, IRMÃ MARIA'],
  ['split-title-dates', 'Soldat en 1720', 'Soldat en 1720'],
  [
    'remove-fix-comments',
    'A <!-- Removed endYear: 1927 -->b<!-- Removed from sale -->',
    'A b<!-- Removed from sale -->',
  ],
])('%s makes the right title of “%s”', (name, given, title) => {
  expect(run(name, findingAid('', { did: `<unittitle>${given}</unittitle>` }))).toContain(
    `<did><unittitle>${title}</unittitle></did>`,
  );
});
