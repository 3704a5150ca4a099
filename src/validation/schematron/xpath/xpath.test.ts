import { XmlDocument } from 'libxml2-wasm';
import { describe, expect, test } from 'vitest';
import { messagesOf, ruleOf, rulesOf, schemaOf } from '../../../testing/schematron.ts';
import { regexOf, replace, tokenize } from './regex.ts';

const XML = `<ead><!--note--><?step one?>
  <c id="a" n="2" level="series"><t>One<!--x--> <e>two</e></t><t>10</t>
    <c id="b" n="10"><t> x\u00a0 y </t><ref target="a"/><ref target="gone"/></c>
    <c id="d" n="x" level="file"><t/><c id="e" n="2.0"/></c>
  </c>
  <c id="f" xml:lang="en"><t>3</t><ref target="e"/></c>
</ead>`;

const escaped = (text) => text.replaceAll('<', '&lt;');

function valuesOf(context, expression, attributes = '') {
  const rules = schemaOf(
    ruleOf(escaped(context), `<report test="true()">[<value-of select="${escaped(expression)}"/>]</report>`),
    attributes,
  );
  expect(rulesOf(rules).remarks).toEqual([]);
  return messagesOf(rules, XML).map((message) => message.replace(/^\[(.*)\]$/, '$1'));
}

describe('XPath 1.0 gives what libxml2 gives', () => {
  const other = XmlDocument.fromString(XML);
  const plain = (value) => String(value).replace(/\s+/g, ' ');

  test.each([
    't',
    'string-length(t)',
    'string-length(t/text())',
    'contains(t, 1)',
    'concat(t, @n, c/@id)',
    'name(*)',
    'local-name(@*)',
    '@n > 3',
    "@n < '3'",
    '@n = 2',
    '@n != 2',
    "@n = '2'",
    't = 10',
    't >= @n',
    '@n <= c/@n',
    'c = true()',
    '@gone = false()',
    "(1 = 1) = 'x'",
    'count(c) = count(t)',
    '@n + t',
    '-@n',
    '@n * 2 mod 3',
    'sum(t)',
    'sum(c/@n)',
    'floor(@n div 4)',
    'round(@n)',
    'substring(t, @n)',
    'substring(t, 2, @n)',
    "translate(t, 'On', 'x')",
    'number(t)',
    'string-length(normalize-space(t))',
    'string-length(normalize-space())',
    "starts-with(@gone, '')",
    "lang('en')",
    'count(preceding-sibling::c[1]/t)',
    'count(//t)',
    'count(//c[1])',
    'count(//c[last()]/t)',
    '//c[2]/@id',
    '(//c)[2]/@id',
    'count(/ead/c | .//c)',
    'count(//t/..)',
    '@id = //ref/@target',
    '//c/@n = 2',
    '//c/@n = count(t)',
    'not(//c/@id = .//ref/@target)',
    '@id != //ref/@target',
    '//c/@id = true()',
    'count(//c[@n = 2])',
    'count(//c[@id = //ref/@target])',
    'count(/)',
    'count(//@id)',
    'count(//node())',
    ...[
      'count(.//t)',
      './/t/text()',
      'count(.//t[1])',
      'count(.//t/../@id)',
      'name((.//@* | .//t)[last()])',
      'count(.//c//t)',
    ],
    ...[
      'count(descendant::t/ancestor::*[2])',
      '(.//t/preceding::t)[1]',
      'count(@id/self::*)',
      'count(following::t[2])',
    ],
    ...['count(child :: t | @ id | text ( ))', '@n=2and(t)or/x', "concat('a :: b', @ id)"],
    'count(/ead//c/following::t)',
  ])('%s', (expression) => {
    const expected = other.find('//c').map((node) => plain(node.eval(`string(${expression})`)));
    expect(valuesOf('c', expression)).toEqual(expected);
  });

  test.each([
    'c',
    '*',
    'c/c',
    'ead/c//t',
    '/ead/c',
    '//c[t]',
    'c[1]',
    'c[last()]/t[1]',
    'c[@n][2]',
    'c[2][@level]',
    'c[count(t)]',
    '@n',
    '@*',
    'c/@id[. = //ref/@target]',
    'c//@target',
    'text()',
    't/node()',
    'comment()',
    'processing-instruction()',
    "processing-instruction('step')",
    't | ref | c[c]',
    'c[@n > 3]',
    'c/descendant::e',
    't/parent::c',
    '@xml:lang',
    'c[position() > 1]',
  ])('the context %s', (context) => {
    const path = context
      .split(' | ')
      .map((one) => (one.startsWith('/') ? one : `//${one}`))
      .join(' | ');
    const which = "concat(name(), ' ', count(ancestor::*), ' ', ancestor-or-self::c[1]/@id, '.')";
    const count = Number(other.eval(`count(${path})`));
    const expected = Array.from({ length: count }, (_, index) =>
      plain(other.get(`(${path})[${index + 1}]`).eval(which)),
    );
    expect(count).toBeGreaterThan(0);
    expect(valuesOf(context, which).sort()).toEqual(expected.sort());
  });
});

test.each([
  ['/', 'count(*)', ['1']],
  ['ref', '//c[@id = current()/@target]/@n', ['2', '', '2.0']],
  ['ref', 'count(//c[current()/@target = @id][@level])', ['1', '0', '0']],
  ['ref', 'id(@target)/@n', ['2', '', '2.0']],
  ['c[@id = current()/../c[2]/@id]', '@id', ['d', 'f']],
  ['c[current()/@level]/c', '@id', ['d']],
  ['(t | e)[. = 3]', '../@id', ['f']],
  ["id('d')/c", '@id', ['e']],
  ['ead', 'base-uri(.)', ['file:///papers.xml']],
  ['ead', "matches(//t, '^one', 'i')", ['true']],
  ['ead', "xs:date('2001-02-03') < current-date()", ['true']],
])('in %s, %s', (context, expression, expected) => {
  expect(valuesOf(context, expression)).toEqual(expected);
});

test.each([
  ['//c/@id', 'a b d e f'],
  ['c[1]/@id/following::c[position() < 3]/@id', 'b d'],
  [
    "('1900-02-29', '2000-02-29', '1901-04-31', '1901-05-31', 'x') ! (. castable as xs:date)",
    'false true false true false',
  ],
  ["xs:date('1901-02-28') + xs:dayTimeDuration('P1D')", '1901-03-01'],
  ["'10' < '9'", 'true'],
  ['for $c in c, $t in $c/t return string-length($t)', '7 2 1'],
  ['some $n in (2, 3) satisfies //c[@level = $n cast as xs:string]', 'false'],
  ["every $id in ('a', 'b') satisfies //c[@id = $id]", 'true'],
  ["let $x := 'a' return let $x := concat($x, 'b') return $x", 'ab'],
  ["tokenize('aXb', 'x', 'i')[2]", 'b'],
  ["'a b' => replace(' ', '-')", 'a-b'],
  ['//c/string(@level)', 'series file '],
])('in XPath 2.0 and later, %s', (expression, expected) => {
  expect(valuesOf('ead', expression, 'queryBinding="xslt2"')).toEqual([expected]);
});

test.each([
  ['^\\w+$', '', 'Émile', true],
  ['\\w', '', '_', false],
  ['^\\s$', '', '\u00a0', false],
  ['^[a-z-[aeiou]]+$', '', 'xyz', true],
  ['^[a-z-[aeiou]]+$', '', 'xez', false],
  ['^[\\w.-]+$', '', 'a-b.c', true],
  ['^[^\\S\\-]$', '', ' ', true],
  ['^[-+(){}|/&&]+$', '', '(&/)', true],
  ['^\\d{4}(\\-\\d{2})?$', '', '1901-02', true],
  ['^\\i\\c*$', '', 'x-1', true],
  ['^\\p{Lu}\\P{IsBasicLatin}', '', 'Aé', true],
  ['(a)\\1', '', 'aa', true],
  ['a.b', '', 'a\nb', false],
  ['a.b', 's', 'a\nb', true],
  ['^b$', 'm', 'a\nb', true],
  ['a b [ ]', 'xi', 'AB ', true],
  ['a.b', 'q', 'axb', false],
])('the regular expression %s with the flags “%s” on %j', (pattern, flags, text, matches) => {
  expect(text.search(regexOf(pattern, flags)) >= 0).toBe(matches);
});

test('texts are split and changed as XPath does it', () => {
  expect(tokenize(',a,,b', '(,)')).toEqual(['', 'a', '', 'b']);
  expect(tokenize('', ',')).toEqual([]);
  expect(replace('ab', '(a)(x)?', '$2$12\\$$0')).toBe('a2$ab');
  expect(() => replace('ab', 'x*', '')).toThrow('matches an empty text');
  expect(() => regexOf('[a')).toThrow('cannot read the regular expression');
});
