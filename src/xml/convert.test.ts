import { expect, test } from 'vitest';
import { toFlavour } from '../testing/at-once.ts';
import { bodyOf, findingAid, read } from '../testing/documents.ts';
import { libxml2Fault, libxml2Text } from '../testing/libxml2.ts';
import { forRandom, randomFindingAid } from '../testing/random.ts';
import { hasShared } from '../testing/shared.ts';
import { validate } from '../validation/validator.ts';
import { readBytes } from './read.ts';
import { writeText } from './write.ts';

function converted(body, flavour, options) {
  const { doc } = toFlavour(read(findingAid(body, options)), flavour);
  expect(validate(doc)).toEqual([]);
  return writeText(doc);
}

test.each([
  [
    '<dao href="a[1].pdf" actuate="onrequest" show="shownone"/>',
    '<dao xlink:href="a%5B1%5D.pdf" xlink:actuate="onRequest" xlink:show="none" xlink:type="simple"/>',
  ],
  [
    '<daogrp id="a"><refloc target="a" label="x"/></daogrp>',
    '<daogrp id="a" xlink:type="extended"><refloc target="a" xlink:label="x" xlink:href="#a" xlink:type="locator"/></daogrp>',
  ],
  [
    '<note show="new" label="a"><p><persname role="b"/></p></note>',
    '<note show="new" label="a"><p><persname role="b"/></p></note>',
  ],
  [
    '<odd><p><date normal="198106"/><date normal="undated">undated</date></p></odd>',
    '<odd><p><date normal="1981-06"/><date>undated</date></p></odd>',
  ],
  [
    '<odd><p><date normal="spring">a</date></p></odd>',
    '<odd><p><!-- Removed normal: spring --><date>a</date></p></odd>',
  ],
  [
    '<odd id="a:b"><p><ptr target="a:b"/></p></odd><odd id="a_b"><p/></odd>',
    '<odd id="a_b-2"><p><ptr target="a_b-2" xlink:type="simple"/></p></odd><odd id="a_b"><p/></odd>',
  ],
])('to EAD with a namespace: %s', (body, expected) => {
  expect(bodyOf(converted(body, 'schema'))).toBe(expected);
});

test('to EAD with a DOCTYPE, prefixes and namespaces go', () => {
  const xml = findingAid(
    '<daogrp n:type="extended"><daoloc n:href="a" n:label="big one"/><arc n:to="big one" n:show="other"/></daogrp>',
  )
    .replace(/<(\/?)/g, '<$1e:')
    .replace(
      '<e:ead>',
      '<e:ead xmlns:e="urn:isbn:1-931666-22-9" xmlns:n="http://www.w3.org/1999/xlink" xmlns:unused="urn:x">',
    );
  const text = writeText(toFlavour(read(xml), 'dtd').doc);
  expect(text).toMatch(/^<\?xml version="1.0" encoding="UTF-8"\?>\n<!DOCTYPE ead PUBLIC "\+\/\/ISBN[^>]*>\n<ead>/);
  expect(bodyOf(text)).toBe(
    '<daogrp linktype="extended"><daoloc href="a" label="big_one"/><arc to="big_one" show="showother"/></daogrp>',
  );
});

test('entities are written out where the DOCTYPE goes, and kept where it stays', () => {
  const prolog =
    '<!DOCTYPE ead [<!-- why --><!ENTITY a "A&amp;B"><!ENTITY r "<odd><p>&a;</p></odd>"><!ENTITY l SYSTEM "l.gif" NDATA gif>]>';
  const body = '&r;<dao entityref="l" title="&a;"/>';
  const text = converted(body, 'schema', { prolog });
  expect(bodyOf(text)).toBe(
    '<odd><p>A&amp;B</p></odd><dao xlink:title="A&amp;B" xlink:href="l.gif" xlink:type="simple"/>',
  );
  expect(text).toContain('<!-- why -->');
  expect(bodyOf(converted(body, 'dtd', { prolog }))).toBe(body);
});

test('an entity whose file is missing stops a conversion to EAD with a namespace', () => {
  const doc = read(findingAid('\n&r;', { prolog: '<!DOCTYPE ead [<!ENTITY r SYSTEM "rights.xml">]>' }));
  expect(toFlavour(doc, 'schema')).toMatchObject({
    message: expect.stringContaining('rights.xml'),
    place: { line: 2, column: 1 },
  });
});

test('Windows punctuation in a Latin-1 file arrives in UTF-8 as punctuation', () => {
  const xml = findingAid('<odd><p>\x93é\x94</p></odd>', {
    prolog: '<?xml version="1.0" encoding="ISO-8859-1" standalone="yes"?>',
  });
  const { doc } = toFlavour(readBytes(Buffer.from(xml, 'latin1')), 'dtd');
  expect(bodyOf(writeText(doc))).toBe('<odd><p>“é”</p></odd>');
  expect(validate(doc)).toEqual([]);
});

test('of two addresses on one link, the one that the grammar does not use is kept in a comment', () => {
  expect(bodyOf(converted('<dao href="a" xlink:href="b"/>', 'dtd', { namespaced: true }))).toBe(
    '<!-- Removed xlink:href: b --><dao href="a"/>',
  );
});

test('each change is listed', () => {
  const { changes } = toFlavour(read(findingAid('<odd audience="Internal"><p/></odd>')), 'dtd');
  expect(changes.map(({ message }) => message)).toEqual(['General note: audience “Internal” became “internal”.']);
});

test.skipIf(!hasShared)(
  'random valid documents are valid with a DOCTYPE and with a namespace, with the same text',
  () => {
    forRandom(100, (dice) => {
      const xml = randomFindingAid(dice);
      for (const flavour of ['dtd', 'schema']) {
        const { doc } = toFlavour(read(xml), flavour);
        const text = writeText(doc);
        expect(libxml2Fault(text), text).toBeUndefined();
        expect(libxml2Text(text).replace(/\s+/g, ' ')).toBe(libxml2Text(xml).replace(/\s+/g, ' '));
        expect(writeText(toFlavour(doc, flavour).doc)).toBe(text);
      }
    });
  },
);
