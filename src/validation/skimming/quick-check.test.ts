import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { spellingOf } from '../../document/element.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { damagedText } from '../../testing/damaged-sources.ts';
import { findingAid } from '../../testing/documents.ts';
import { toBytes } from '../../testing/fixing.ts';
import { forRandom, randomFindingAid } from '../../testing/random.ts';
import { corpusFiles, sharedPath } from '../../testing/shared.ts';
import { readBytes } from '../../xml/read.ts';
import { Refusal } from '../../xml/refusal.ts';
import { locate } from '../../xml/write.ts';
import { validate } from '../validator.ts';
import { checkBytes } from './quick-check.ts';

const BASE = builtInProfile('ead2002');

function reportOf(checked) {
  if (checked instanceof Refusal) return [{ rule: checked.kind, message: checked.message, ...checked.place }];
  const places = locate(
    checked.doc,
    checked.findings.map(({ pos }) => pos),
  );
  return checked.findings.map(({ rule, severity, message }, index) => ({ rule, severity, message, ...places[index] }));
}

/** The report of a quick check, which must be that of a full one. */
function agreedReport(xml, profile = BASE) {
  const bytes = toBytes(xml);
  const doc = readBytes(bytes);
  const report = reportOf(checkBytes(bytes, profile));
  expect(report).toEqual(reportOf(doc instanceof Refusal ? doc : { doc, findings: validate(doc, profile) }));
  return report;
}

function skimmedIn(xml, profile = BASE) {
  const names = [];
  checkBytes(toBytes(xml), profile).doc.descendants((node) => {
    if (spellingOf(node).skimmed) names.push(node.attrs.name);
  });
  return names;
}

const component = (fields) => `\n<c><did>${fields}</did></c>`;
const SOUND = component('<unittitle>Deeds &amp; maps</unittitle><!-- ask --><unitdate normal="1901">1901</unitdate>');
const among = (fields, options?) => findingAid(`<dsc>${SOUND}${component(fields)}${SOUND}</dsc>`, options);

describe('a quick check', () => {
  it('reads only the way to what is wrong', () => {
    expect(skimmedIn(among('<unitid>1</unitid>'))).toEqual(['eadheader', 'archdesc']);
    const faulty = among('<unitid>1</unitid><unitdate normal="1901">1950</unitdate>');
    expect(skimmedIn(faulty)).toEqual(['eadheader', 'did', 'c', 'c']);
    expect(agreedReport(faulty)).toMatchObject([{ rule: 'ead2002/date-mismatch', line: 3, column: 27 }]);
  });

  it('reads everything under another profile', () => {
    expect(skimmedIn(among('<unitid>1</unitid>'), builtInProfile('dacs'))).toEqual([]);
  });

  it('may rely on the rules of the base profile naming single elements', () => {
    const paths = [...BASE.rules.values()].flatMap(({ place }) => place);
    expect(paths.filter((path) => path.length !== 1 || !path[0].names.length)).toEqual([]);
  });

  it.each([
    ['', 'ead2002/missing-element'],
    ['words<unitid/>', 'ead2002/stray-text'],
    ['<unitid/><head>Late</head>', 'ead2002/element-order'],
    ['<unitid><lb> </lb></unitid>', 'ead2002/not-empty'],
    ['<unitid size="1"/>', 'ead2002/unknown-attribute'],
    ['<unitid audience="staff"/>', 'ead2002/attribute-value'],
    ['<unitid id="a"/>\n<unitid id="a"/>', 'ead2002/duplicate-id'],
    ['<container id="a"/>\n<container parent="a b"/>', 'ead2002/missing-target'],
    ['<note><table><tgroup><tbody><row><entry/></row></tbody></tgroup></table></note>', 'ead2002/missing-attribute'],
    ['<dao entityref="logo"/>', 'ead2002/undeclared-entity'],
    ['<unitdate normal="1901"><emph>1950</emph></unitdate>', 'ead2002/date-mismatch'],
    ['<unitdate normal="19&#48;1">19&#53;0</unitdate>', 'ead2002/date-mismatch'],
    ['<langmaterial><language langcode="fre">German</language></langmaterial>', 'ead2002/language-mismatch'],
    ['<unitid xmlns:xlink="http://www.w3.org/1999/xlink"/>', 'ead2002/namespace'],
    ['<unitid label="a" label="a"/>', 'malformed'],
    ['<unitid label="a"type="a"/>', 'malformed'],
    ['<unitid label="<"/>', 'malformed'],
    ['<unitid label="R&D"/>', 'malformed'],
    ['<unitid>&#1;</unitid>', 'malformed'],
    ['<unitid>&home;</unitid>', 'malformed'],
    ['<unitid>]]></unitid>', 'malformed'],
    ['<unitid><!-- a -- b --></unitid>', 'malformed'],
    ['<unitid></unitids>', 'malformed'],
    ['<unitid/ >', 'malformed'],
    [`<unitid>${'<emph>'.repeat(300)}${'</emph>'.repeat(300)}</unitid>`, 'limit'],
  ])('finds the fault in %.70s', (fields, rule) => {
    expect(agreedReport(among(fields)).map((finding) => finding.rule)).toEqual([rule]);
  });

  it('takes a link only where its prefix is declared', () => {
    const link = '<dao xlink:type="simple" xlink:href="a.pdf"/>';
    const undeclared = (fields) => among(fields, { namespaced: true }).replace(/ xmlns:xlink="[^"]*"/, '');
    const declaring = undeclared(link.replace('/>', ' xmlns:xlink="http://www.w3.org/1999/xlink"/>'));
    expect(skimmedIn(declaring)).toEqual(['eadheader', 'archdesc']);
    expect(agreedReport(undeclared(link))[0].rule).toBe('ead2002/namespace');
    const rebound = among(link, { namespaced: true }).replace('<dsc', '<dsc xmlns:xlink="urn:other"');
    expect(agreedReport(rebound)[0].rule).toBe('ead2002/namespace');
  });

  it('sees a declaration that takes the prefix of the elements away from EAD', () => {
    const odd = '<odd xmlns:xlink="http://www.w3.org/1999/xlink"><p>Gift.</p></odd>';
    const xml = findingAid(odd, { root: ' xmlns:xlink="urn:isbn:1-931666-22-9"' }).replace(/<\/?/g, '$&xlink:');
    expect(agreedReport(xml)[0].rule).toBe('ead2002/unknown-element');
  });

  it('reads all the words of a field that has blocks in it', () => {
    const xml = findingAid('<unitdate normal="1901"><c><did><unittitle>1950</unittitle></did></c></unitdate>');
    expect(agreedReport(xml).map(({ rule }) => rule)).toContain('ead2002/date-mismatch');
  });

  it('agrees with a full check on random files, whole and damaged', () => {
    forRandom(400, (random) => {
      const drawn = randomFindingAid(random);
      // Little of a file is skimmed if it is full of unusual spellings.
      const usual = drawn.replace(/<!\[CDATA\[.*?\]\]>|<\?page 4\?>|&home;/g, '').replace(/ (=) | (>)/g, '$1$2');
      for (const xml of [drawn, usual, damagedText(usual, random), damagedText(usual, random)]) agreedReport(xml);
    });
  });

  it.each(corpusFiles())('agrees with a full check on %s, whole and damaged', (name) => {
    const bytes = readFileSync(sharedPath('corpus', name));
    agreedReport(bytes);
    if (bytes.length < 100_000)
      forRandom(3, (random) => agreedReport(Buffer.from(damagedText(bytes.toString('latin1'), random), 'latin1')));
  });
});
