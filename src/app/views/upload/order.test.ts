import { expect, test } from 'vitest';
import { findPath, rootOf } from '../../../document/describe.ts';
import { newFindingAid } from '../../../profiles/templates.ts';
import { builtInProfile } from '../../../profiles/built-in.ts';
import { inAskingOrder, stepAfter } from './order.ts';

const group = (counts) => ({ severity: 'warning', fixes: 0, proposals: 0, ...counts });

test('going on passes over the steps that have nothing to show', () => {
  expect(stepAfter(0, [group({ fixes: 1 })])).toBe(1);
  expect(stepAfter(0, [group({ proposals: 1 })])).toBe(2);
  expect(stepAfter(0, [group({})])).toBe(4);
  expect(stepAfter(3, [group({ severity: 'error' })])).toBe(4);
});

test('an error whose proposal was turned down is still asked about', () => {
  expect(stepAfter(2, [group({ severity: 'error', proposals: 1 })])).toBe(3);
});

test('the collection is asked about before the header, and what has no field comes last', () => {
  const doc = newFindingAid(builtInProfile('uma'));
  const kind = (name, question) => ({ asked: [{ finding: { pos: findPath(rootOf(doc), [name]).pos }, question }] });
  const [fieldless, header, collection] = [kind('archdesc'), kind('eadheader', {}), kind('archdesc', {})];
  expect(inAskingOrder(doc, [fieldless, header, collection])).toEqual([collection, header, fieldless]);
});
