import { expect, test } from 'vitest';
import { findingAid, posOf, read } from '../../../testing/documents.ts';
import { carriedOver } from './typed-answers.ts';

const list = (...titles) =>
  `<dsc>${titles.map((title) => `<c><did><unittitle>${title}</unittitle></did></c>`).join('')}</dsc>`;

/** One question about the collection's overview, and one about each component. */
function asking(xml) {
  const doc = read(xml);
  const about = (rule, pos) => ({ finding: { rule, pos, severity: 'error' as const, message: rule } });
  const levels = Array.from(xml.matchAll(/<c>/g), (_, index) => about('level', posOf(doc, 'c', index)));
  return { doc, kinds: [{ asked: [about('extent', posOf(doc, 'did'))] }, { asked: levels }] };
}

/** The number of the old answer that each question has after the edit. */
function answersAfter(before, after) {
  const old = asking(before);
  const answers = new Map(old.kinds.flatMap(({ asked }) => asked).map((one, index) => [one, String(index)]));
  const { doc, kinds } = asking(after);
  const kept = carriedOver({ ...old, answers }, doc, kinds);
  return kinds.flatMap(({ asked }) => asked).map((one) => kept.get(one));
}

const BEFORE = findingAid(list('Deeds', 'Maps'));

test('answers stay when nothing was edited, and move with their places', () => {
  expect(answersAfter(BEFORE, BEFORE)).toEqual(['0', '1', '2']);
  expect(answersAfter(BEFORE, BEFORE.replace('Papers', 'Roe papers'))).toEqual(['0', '1', '2']);
});

test('an answer about the collection stays between two edits', () => {
  expect(answersAfter(BEFORE, BEFORE.replace('Guide', 'A guide').replace('Maps', 'Plans'))[0]).toBe('0');
});

test('no answer goes to another component', () => {
  const [, added, , maps] = answersAfter(BEFORE, findingAid(list('Bills', 'Deeds', 'Maps')));
  expect([added, maps]).toEqual([undefined, '2']);
  expect(answersAfter(BEFORE, findingAid(list('Maps', 'Deeds'))).slice(1)).toEqual([undefined, undefined]);
  expect(answersAfter(BEFORE, findingAid(list('Maps')))[1]).not.toBe('1');
});
