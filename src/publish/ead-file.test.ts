import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isComponent } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { createState } from '../document/state.ts';
import { BUILT_IN, builtInProfile, readHouseProfile } from '../profiles/built-in.ts';
import { withSafeFixes } from '../testing/at-once.ts';
import { findingAid, posOf, read } from '../testing/documents.ts';
import { dice, forRandom, randomFindingAid } from '../testing/random.ts';
import { corpusFiles, sharedPath } from '../testing/shared.ts';
import { validate, Validator } from '../validation/validator.ts';
import { readBytes } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { locate, writeText } from '../xml/write.ts';
import { preparing } from './ead-file.ts';

const BASE = builtInProfile('ead2002');
const PROFILES = BUILT_IN.map(({ id }) => builtInProfile(id));
const FLAVOURS = [undefined, 'dtd', 'schema'] as const;

function stated(doc, findings) {
  const places = locate(
    doc,
    findings.map(({ pos }) => pos),
  );
  return findings.map(({ severity, rule, message, fix }, index) =>
    [places[index].line, places[index].column, severity, rule, message, fix?.kind].join(' '),
  );
}

/** Exports a draft that has been checked, and holds the verdict against a check of the bytes from scratch. */
function exported(draft, flavour, profile = BASE, forReaders = false) {
  const validator = Validator.live(profile);
  validator.check(draft);
  const file = complete(preparing(draft, flavour, validator, forReaders));
  if (file instanceof Refusal) return undefined;
  const bytes = Array.isArray(file.content) ? Buffer.from(file.content.join('')) : file.content;
  expect(file.size).toBe(bytes.length);
  const afresh = readBytes(bytes);
  expect(stated(file.doc, file.findings.all())).toEqual(stated(afresh, validate(afresh, profile)));
  return file;
}

const listOf = (fields, options?) =>
  read(
    findingAid(
      `<dsc>${`\n<c><did><unittitle>Deeds and maps</unittitle>${fields}</did></c>`.repeat(600)}</dsc>`,
      options,
    ),
  );

function componentsOf(doc) {
  const found = [];
  doc.descendants((node) => {
    if (isComponent(node)) found.push(node);
  });
  return found;
}

const counts = ({ findings }) => Object.fromEntries(findings.groups.map(({ rule, count }) => [rule, count]));

describe('the verdict on an export', () => {
  it.each(FLAVOURS)('takes over the unchanged components of a long list as %s, with their findings', (flavour) => {
    const draft = listOf('<unitdate normal="1901">1950</unitdate>');
    const validator = Validator.live(BASE);
    const [own] = validator.check(draft);
    const { doc, findings } = complete(preparing(draft, flavour, validator, false));
    expect(componentsOf(doc)[300]).toBe(componentsOf(draft)[300]);
    expect(findings.count()).toBe(600);
    expect(findings.all()[0].fix).toBe(own.fix);
  });

  it('finds what is wrong only in the other kind of EAD, and drops what is right there', () => {
    const language = '<langmaterial><language langcode="ENG">English</language></langmaterial>';
    expect(counts(exported(listOf(language), undefined))).toEqual({});
    expect(counts(exported(listOf(language), 'schema'))).toEqual({ 'ead2002/strict-code': 600 });
    expect(counts(exported(listOf(language, { namespaced: true }), 'dtd'))).toEqual({});
    const loose = listOf('<unitid xmlns:xlink="http://www.w3.org/1999/xlink"/>');
    expect(counts(exported(loose, undefined))).toEqual({ 'ead2002/namespace': 600 });
    expect(counts(exported(loose, 'schema'))).toEqual({});
  });

  it('reads a tag anew that the conversion has brought into EAD', () => {
    const xml = writeText(listOf('<unitdate normal="1901">1950</unitdate>', { namespaced: true }));
    const prefixed = read(xml.replace('xmlns=', 'xmlns:ead=').replace(/<(\/?)(?!\/|unitdate)/g, '<$1ead:'));
    expect(validate(prefixed).map(({ rule }) => rule)).toContain('ead2002/unknown-element');
    expect(counts(exported(prefixed, 'dtd'))).toEqual({ 'ead2002/date-mismatch': 600 });
  });

  it('asks again where a house rule about the file stands at each component', () => {
    const rules = { styled: { at: 'c', check: 'no-stylesheet', message: 'Remove the stylesheet.' } };
    const data = { format: 1, id: 'house', name: 'House', export: { removeStylesheet: true }, rules };
    const profile = readHouseProfile(JSON.stringify(data));
    const draft = listOf('', { prolog: '<?xml-stylesheet href="a.xsl"?>' });
    expect(validate(draft, profile)).toHaveLength(600);
    expect(counts(exported(draft, undefined, profile))).toEqual({});
  });

  it.each(FLAVOURS)('reads only those parts of a long list anew that cannot be proved valid as %s', (flavour) => {
    const xml = writeText(listOf('<unitdate normal="1901">1950</unitdate>'));
    const draft = read(xml.replace(/((?:<\/c>[^]*?){300})<c>/, '$1<?page 4?><c>'));
    const file = exported(draft, flavour);
    const [own, taken] = [componentsOf(draft), componentsOf(file.doc)];
    expect([100, 300, 500].map((index) => taken[index] === own[index])).toEqual([true, false, true]);
    expect(counts(file)).toEqual({ 'ead2002/date-mismatch': 600 });
  });

  it.each([
    [undefined, 302],
    ['schema', 303],
    ['dtd', 304],
  ])('names the true line of a control character in an attribute as %s', (flavour, line) => {
    const list = listOf('<unitid>1</unitid>');
    const { tr } = createState(list);
    const draft = tr.setNodeAttribute(posOf(list, 'unitid', 300), 'attributes', [
      { name: 'label', value: 'a', raw: '="a\x01"' },
    ]).doc;
    const validator = Validator.live(BASE);
    validator.check(draft);
    expect(complete(preparing(draft, flavour, validator, false))).toMatchObject({
      kind: 'malformed',
      place: { line },
    });
  });

  it('is that of the bytes for random files', () => {
    forRandom(40, (random) => {
      const xml = randomFindingAid(random, { size: 300 });
      // Repeating the components makes a list that is long enough to have stretches.
      const long = xml.replace(/<((?:ead:)?c01)\b(?:(?!c01)[^])*<\/\1\s*>/, (one) =>
        one.replace(/\sid\s*=\s*(["']).*?\1/g, '').repeat(60),
      );
      exported(read(long), random.pick(FLAVOURS), random.pick(PROFILES), random.chance(0.3));
    });
  });

  const longFiles = corpusFiles()
    .map((name) => [name, readFileSync(sharedPath('corpus', name))])
    .filter(([, bytes]) => bytes.length > 30_000 && bytes.length < 900_000 && !(readBytes(bytes) instanceof Refusal));

  it.each(longFiles)('is that of the bytes for %s, as it is or fixed', (_, bytes) => {
    const doc = readBytes(bytes);
    forRandom(2, ({ below }) => {
      // Each file gets choices of its own.
      const { pick, chance } = dice(below(1e9) + bytes.length);
      const profile = pick(PROFILES);
      const draft = chance(0.3) ? withSafeFixes(doc, profile) : doc;
      exported(draft, pick(FLAVOURS), profile, chance(0.3));
    });
  });
});
