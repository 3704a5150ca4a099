import { existsSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { complete } from '../../document/large/work.ts';
import { nameOf } from '../../document/element.ts';
import { read } from '../../testing/documents.ts';
import { seeded } from '../../testing/random.ts';
import { findingsOf, ISO, messagesOf, ruleOf, rulesOf, schemaOf } from '../../testing/schematron.ts';
import { sharedPath } from '../../testing/shared.ts';
import { decode } from '../../xml/encoding.ts';
import { placing } from './placing.ts';
import { rulesFrom } from './read-rules.ts';
import { runRules } from './run.ts';
import { RulesRefusal } from './source.ts';
import { readTree } from './tree.ts';

const XML = '<ead><c id="a" level="series"><t>One</t><c id="b"><t>Two</t><ref target="a"/></c></c></ead>';
const says = (words) => `<report test="true()">${words}</report>`;
const ID = '<value-of select="@id"/>';
const messages = (body, attributes = '') => messagesOf(schemaOf(body, attributes), XML);

describe('rules', () => {
  test('a node is taken by the first rule of each pattern that matches it', () => {
    const first = `<pattern><rule context="c[@level]"/><rule context="c">${says(`rest ${ID}`)}</rule></pattern>`;
    expect(messages(first + ruleOf('c', `<assert test="ref">no link in ${ID}</assert>`))).toEqual([
      'no link in a',
      'rest b',
    ]);
  });

  test('a message has names, values, the words of its markup and its diagnostics', () => {
    const body =
      ruleOf(
        't[../ref]',
        `<report test="." diagnostics="d1 d2"><name/> in <name path=".."/>:\n <emph>a</emph><span class="x">b</span> <dir>&lt;c></dir></report>`,
      ) +
      '<diagnostics><diagnostic id="d2">Last.</diagnostic><diagnostic id="d1">It reads <value-of select="."/>.</diagnostic></diagnostics>';
    expect(messages(body)).toEqual(['t in c: ab <c> It reads Two. Last.']);
    expect(messages(ruleOf('ead', '<assert test="x"/>'))).toEqual(['The test “x” fails here.']);
  });

  test('findings whose messages differ have what is common to them as a title', () => {
    const found = findingsOf(schemaOf(ruleOf('c', says(`<name/> ${ID} is wrong.`))), XML);
    expect(found.map(({ title }) => title)).toEqual(['c … is wrong.', 'c … is wrong.']);
  });

  test('variables are found in the rule, the pattern, the phase and the schema, and may be repeated', () => {
    const body = `<let name="all" value="count(//c) + $later"/><let name="later" value="10"/><let name="x" value="'schema'"/>
      <phase id="p"><let name="of-phase" value="ead/c/@id"/><active pattern="one"/></phase>
      <pattern id="one"><let name="x" value="name(*)"/><let name="text">it's</let><rule context="c[@id != $of-phase]">
        <let name="n" value="string(@id)"/>${says('<value-of select="concat($all, $x, $of-phase, $n, $text)"/>')}
        <let name="n" value="concat($n, current()/t)"/>${says('<value-of select="$n"/>')}
      </rule></pattern>`;
    for (const phase of ['p', '#ALL'])
      expect(messagesOf(schemaOf(body), XML, {}, phase)).toEqual(["12eadabit's", 'bTwo']);
  });

  test('a phase chooses the patterns, and changes no id', () => {
    const pattern = (id) => `<pattern id="${id}"><rule context="ead">${says(id)}</rule></pattern>`;
    const rules = schemaOf(
      `<phase id="x"><active pattern="one"/></phase><phase id="y"><active pattern="two"/></phase>${pattern('one')}${pattern('two')}`,
      'defaultPhase="y"',
    );
    const all = findingsOf(rules, XML, {}, '#ALL');
    expect(all.map(({ message }) => message)).toEqual(['one', 'two']);
    expect(findingsOf(rules, XML)).toEqual([all[1]]);
    expect(findingsOf(rules, XML, {}, 'x')).toEqual([all[0]]);
    expect(() => rulesOf(rules, {}, 'z')).toThrow('It has no phase “z”. A phase can be “x” or “y”.');
  });

  test('abstract rules and patterns are filled in', () => {
    const body = `<pattern abstract="true" id="needs"><rule context="$part"><extends rule="named"/><assert test="$part-2">lacks $part-2</assert></rule></pattern>
      <pattern><rule abstract="true" id="named">${says(ID)}</rule></pattern>
      <pattern is-a="needs"><param name="part" value="c"/><param name="part-2" value="ref"/></pattern>`;
    expect(messages(body)).toEqual(['a', 'lacks ref', 'b']);
  });

  test('keys work as in XSLT and as in Schematron 1.5', () => {
    const use = ruleOf('ref', says(`<value-of select="key('parts', @target)/t"/>`));
    expect(messages(`<xsl:key name="parts" match="c" use="@id"/>${use}`)).toEqual(['One']);
    const old = `<schema xmlns="http://www.ascc.net/xml/schematron">${ruleOf('c', '<key name="parts" path="@id"/>')}${use}</schema>`;
    expect(messagesOf(old, XML)).toEqual(['One']);
  });

  test.each([
    ['', '', 'Wrong', 'error'],
    ['', 'role="WARN"', 'Wrong', 'warning'],
    ['role="info"', '', 'Wrong', 'info'],
    ['role="info"', 'flag="fatal"', 'Wrong', 'error'],
    ['', 'role="dates"', ' Warning: wrong', 'warning'],
    ['', 'role="error"', 'Warning: wrong', 'error'],
  ])('a rule with %j and a test with %j that says %j give the severity %s', (ofRule, own, words, severity) => {
    const body = `<pattern><rule context="ead" ${ofRule}><report test="." ${own}>${words}</report></rule></pattern>`;
    expect(findingsOf(schemaOf(body), XML)).toMatchObject([{ severity }]);
  });

  test('each assertion has an id of its own, which survives changes to the others and to its words', () => {
    const ids = (body) => findingsOf(schemaOf(ruleOf('ead', body)), XML).map(({ rule }) => rule);
    const before = ids(`${says('a')}${says('b')}<assert id="mine" test="x"/><assert id="mine" test="y"/>`);
    expect(new Set(before).size).toBe(4);
    expect(before[2]).toBe('schematron/house/mine');
    expect(ids(`<assert test="z"/>\n${says('reworded')}`)[1]).toBe(before[0]);
  });
});

test('findings are placed at their element, attribute or subject, also inside entities', () => {
  const xml = `<!DOCTYPE ead [<!ENTITY it "<emph>x</emph>">]><ead xmlns:l="http://www.w3.org/1999/xlink"><p>&it;<dao l:href="h"/>words</p><odd/></ead>`;
  const body =
    ruleOf('emph | @*', says('a')) + ruleOf('p/text()', says('b')) + ruleOf('ead', '<report test="." subject="odd"/>');
  const doc = read(xml);
  const placed = complete(placing(doc, findingsOf(schemaOf(body), xml)));
  expect(placed.map(({ pos, attribute }) => [nameOf(doc.nodeAt(pos)), attribute])).toEqual([
    ['p', undefined],
    ['emph', undefined],
    ['dao', 'xlink:href'],
    ['odd', undefined],
  ]);
});

describe('includes', () => {
  const files = {
    'lib/pattern.sch': `<pattern xmlns="${ISO}"><rule context="ead"><extends href="all%20of.sch#second"/></rule></pattern>`,
    'lib/all of.sch': schemaOf(`<pattern><rule id="first"/>\n<rule id="second">${says('included')}</rule></pattern>`),
  };

  test('are found from the file that names them, and are kept with the rules', () => {
    const rules = rulesFrom(rulesOf(schemaOf('<include href="./lib/pattern.sch"/>'), files).source);
    expect(runRules(rules, readTree(XML), '')).toMatchObject([
      { message: 'included', source: 'house.sch, line 2 of lib/all of.sch' },
    ]);
  });

  test.each([
    ['\n<include href="gone.sch"/>', 'On line 2, it includes “gone.sch”, which is not at hand.'],
    ['<include href="house.sch"/>', 'leads back to itself'],
    ['<include href="lib/pattern.sch#x"/>', 'nothing there has the ID “x”'],
  ])('%j is refused', (body, message) => {
    expect(() => rulesOf(schemaOf(body), files)).toThrow(message);
  });
});

test.each([
  ['<ead/>', 'It is not Schematron'],
  ['<schema/>', 'neither the ISO nor the 1.5 namespace'],
  [schemaOf('\n<pattern>'), 'It cannot be read at line 2.'],
  [schemaOf('', 'queryBinding="stx"'), 'the query language “stx”'],
  [`<!DOCTYPE schema [<!ENTITY x SYSTEM "x.txt">]>${schemaOf('&x;')}`, 'The entity “x” is kept in another file'],
])('%j is refused', (text, message) => {
  expect(() => rulesOf(text, { 'x.txt': 'words' })).toThrow(message);
});

describe('what is not run is an error that names its line, and the rest still runs', () => {
  const testing = (expression) => ruleOf('ead', `<assert test="${expression}"/>`);
  test.each([
    [testing("doc('codes.xml')"), 'it uses doc(), and Fondly lets rules read no other file or address'],
    [testing("document('')"), 'it uses document()'],
    [testing("fn:unparsed-text('x')"), 'it uses unparsed-text()'],
    [testing("format-date(1, '')"), 'Fondly has no function format-date() with 2 arguments'],
    [testing('a['), 'it is not XPath that Fondly can read'],
    [testing("xs:date('1901-02-29')"), '“1901-02-29” is not a date'],
    [testing('x:a'), 'the prefix “x”'],
    [testing('$x'), 'the variable $x, which is not declared'],
    [testing("key('k', .)"), 'the key “k”'],
    [testing("matches(., '(')"), 'the regular expression “(”'],
    [testing("matches(., concat('(', ''))"), 'because Fondly cannot read the regular expression “(”.'],
    [`<let name="x" value="doc('a')"/>${testing('$x')}`, 'the variable $x from line 2, and for that, it uses doc()'],
    [`<let name="x" value="$y"/><let name="y" value="$x"/>${testing('$x')}`, 'it depends on itself'],
    [ruleOf('ead', '<asert test="x"/>'), 'The element <asert>'],
    [ruleOf('ead', '<xsl:if test="x"><assert test="y"/></xsl:if>'), 'The element <xsl:if>'],
    [ruleOf('ead', '<extends rule="gone"/>'), 'no such rule'],
    ['<pattern documents="x"/>', 'its attribute “documents”'],
    ['<pattern is-a="gone"/>', 'no abstract pattern “gone”'],
    [`<pattern><rule context="a["/><rule context="ead">${says('never')}</rule></pattern>`, 'The rest of the pattern'],
  ])('%s', (body, words) => {
    const [gap, ...others] = findingsOf(schemaOf(`\n${body}\n${ruleOf('ead', says('ran'))}`), XML);
    expect(gap).toMatchObject({ severity: 'error', rule: expect.stringMatching(/^schematron\/house\/.*~not-run$/) });
    expect(gap.message).toContain('on line 2');
    expect(gap.message).toContain(words);
    expect(others).toMatchObject([{ message: 'ran' }]);
  });

  test('a test that fails to run at one place says so there, and runs at the others', () => {
    const rules = schemaOf(
      ruleOf('c', '<report test="string-length(.//t) = 3">three</report>'),
      'queryBinding="xslt2"',
    );
    expect(findingsOf(rules, XML)).toMatchObject([
      { element: 1, message: expect.stringContaining('could not be run here, because it was given several values') },
      { element: 3, message: 'three' },
    ]);
  });

  test('what changes no finding is only remarked on', () => {
    const rules = schemaOf(ruleOf('ead', `<q:fix xmlns:q="urn:fixes"/>${says('a <value-of select="f()"/>')}`));
    expect(messagesOf(rules, XML)).toEqual(['a …']);
    expect(rulesOf(rules).remarks).toEqual([
      expect.stringContaining('<q:fix> on line 1'),
      expect.stringContaining('no function f()'),
    ]);
  });
});

test('rules that apply to nothing say so, and why if it is the namespace', () => {
  const ns = '<ns prefix="e" uri="urn:isbn:1-931666-22-9"/>';
  const nothing = 'None of the rules of house.sch applied to anything, so they checked nothing.';
  expect(findingsOf(schemaOf(ruleOf('odd', '')), XML)).toMatchObject([{ severity: 'warning', message: nothing }]);
  expect(messages(ns + ruleOf('e:c', ''))).toEqual([
    `${nothing} They are written for EAD with a namespace, and this file has none.`,
  ]);
  expect(messagesOf(schemaOf(ruleOf('ead', '')), '<ead xmlns="urn:isbn:1-931666-22-9"/>')[0]).toContain(
    'this file has a namespace',
  );
  expect(messages(ns + ruleOf('e:c', '') + ruleOf('*[@id]', ''))[0]).toContain(
    'that name an element applied to nothing',
  );
});

test('damaged rules give a result or a clear refusal', async () => {
  const whole = schemaOf(
    `<ns prefix="e" uri="urn:x"/><xsl:key name="k" match="c" use="@id"/><let name="all" value="//c/@id"/><phase id="p"><active pattern="q"/></phase>
    <pattern abstract="true" id="m"><rule context="$on | e:*[1]"><let name="n" value="count(t) + 1"/><extends rule="r"/>
    <assert test="key('k', ref/@target) or $n > 2" diagnostics="d" role="warn"><name path=".."/> <value-of select="$all"/></assert></rule></pattern>
    <pattern id="q" is-a="m"><param name="on" value="c//c"/></pattern><include href="more.sch"/>
    <diagnostics><diagnostic id="d"><value-of select="//c[@id = current()/@id]"/></diagnostic></diagnostics>`,
    'defaultPhase="p"',
  );
  const more = `<pattern xmlns="${ISO}"><rule abstract="true" id="r"><report test="matches(t, '^[A-Z]w', 'i')" subject="t"/></rule></pattern>`;
  expect(findingsOf(whole, XML, { 'more.sch': more })).toHaveLength(1);
  const tokens = whole.split(/(\W)/).filter(Boolean);
  const damage = fc.array(fc.tuple(fc.nat(tokens.length - 1), fc.constantFrom('', 'constructor', ...tokens)), {
    minLength: 1,
    maxLength: 2,
  });
  const property = fc.property(damage, (changes) => {
    const text = changes.reduce((all, [index, token]) => all.with(index, token), tokens).join('');
    let said;
    try {
      said = messagesOf(text, XML, { 'more.sch': more });
    } catch (error) {
      expect(error).toBeInstanceOf(RulesRefusal);
      said = [error.message];
    }
    expect(said.join('\n')).not.toMatch(/undefined|\[object|is not a function|Cannot read prop|fondly[.:]/);
  });
  await fc.assert(property, seeded(400));
});

const EXPECTED = sharedPath('schematron/expected.tsv');

test.skipIf(!existsSync(EXPECTED))('real rules give as many findings as a reference processor', () => {
  const textOf = (path) => decode(readFileSync(sharedPath(path))).text;
  for (const row of readFileSync(EXPECTED, 'utf8').trim().split('\n').slice(1)) {
    const [rules, file, count] = row.split('\t');
    expect(findingsOf(textOf(`schematron/${rules}`), textOf(file)), row).toHaveLength(Number(count));
  }
});
