import { expect, test } from 'vitest';
import { damagedText } from '../../testing/damaged-sources.ts';
import { findingAid, longList } from '../../testing/documents.ts';
import { forRandom } from '../../testing/random.ts';
import { ISO, messagesOf, ruleOf, schemaOf } from '../../testing/schematron.ts';
import { RulesRefusal } from './source.ts';

const XML = findingAid(longList(2));
const list = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');
const asserting = (test) => ruleOf('did', `<assert test="${test}">No.</assert>`);

function expectResultOrRefusal(text, files = {}) {
  let said;
  try {
    said = messagesOf(text, XML, files);
  } catch (error) {
    if (!(error instanceof RulesRefusal)) throw error;
    said = [error.message];
  }
  expect(said.join('\n')).not.toMatch(/undefined|\[object|is not a function|Cannot read prop|call stack/);
}

test('rules with absurd numbers, repeats and depths give a result or a clear refusal', () => {
  const whole = schemaOf(
    `<let name="most" value="3"/><include href="more.sch"/>
    <pattern><rule abstract="true" id="r"><report test="substring(unittitle, 1, 2) = 'Le'">A <emph>title</emph></report></rule>
    <rule context="c01[1]/did"><extends rule="r"/><assert test="count(*[2]) > $most">Only <value-of select="round(7 div 2)"/></assert>
    <report test="matches(unitdate, '^[0-9]{4}$')">A year</report></rule></pattern>`,
  );
  const more = `<pattern xmlns="${ISO}"><rule context="ead"><report test="1">Found</report></rule></pattern>`;
  expect(messagesOf(whole, XML, { 'more.sch': more })).toHaveLength(4);
  forRandom(200, (random) => {
    if (random.chance(0.8)) expectResultOrRefusal(damagedText(whole, random), { 'more.sch': more });
    else expectResultOrRefusal(whole, { 'more.sch': damagedText(more, random) });
  });
});

const extending = (count, times) =>
  `<pattern>${list(count, (at) => `<rule abstract="true" id="r${at}">${`<extends rule="r${at + 1}"/>`.repeat(times)}</rule>`)}<rule abstract="true" id="r${count}"><assert test="1"/></rule><rule context="did"><extends rule="r0"/></rule></pattern>`;

test.each([
  ['parentheses', asserting(`${'('.repeat(5000)}1${')'.repeat(5000)}`)],
  ['alternatives', asserting(`${'a or '.repeat(5000)}b`)],
  ['markup', ruleOf('did', `<report test="1">${'<emph>'.repeat(9000)}a${'</emph>'.repeat(9000)}</report>`)],
  ['a file that includes itself', '<include href="house.sch"/>'],
  ['variables in a circle', `<let name="a" value="$b"/><let name="b" value="$a"/>${asserting('$a')}`],
  ['a chain of rules', extending(6000, 1)],
  ['rules that double', extending(40, 2)],
])('rules without bounds give a result or a clear refusal: %s', (_, body) => {
  expectResultOrRefusal(schemaOf(body));
});

test('files that double give a clear refusal', () => {
  const file = (at) => `<rule xmlns="${ISO}">${at < 40 ? `<extends href="${at + 1}.sch"/>`.repeat(2) : ''}</rule>`;
  const files = Object.fromEntries(Array.from({ length: 41 }, (_, at) => [`${at}.sch`, file(at)]));
  expectResultOrRefusal(schemaOf(ruleOf('did', '<extends href="0.sch"/>')), files);
});
