import { expect, test, vi } from 'vitest';
import { draftRecord } from '../testing/fake-browser.ts';
import type { Splice } from './database.ts';
import { readPartingNote, removePartingNote, stampOf, writePartingNote } from './parting-notes.ts';

const SPLICE: Splice = [1, 2, 'x'];
const STAMPED = draftRecord('a', { stamp: 's' });
const noteAfter = (record) => ({ facts: record, splices: { [stampOf(record)]: SPLICE } });

test('a note applies to one write of one draft, until it is removed', () => {
  writePartingNote('a', noteAfter(STAMPED));
  expect(readPartingNote(STAMPED)?.splice).toEqual(SPLICE);
  expect(readPartingNote({ ...STAMPED, stamp: 'other' })).toBeUndefined();
  expect(readPartingNote({ ...STAMPED, id: 'b' })).toBeUndefined();
  removePartingNote('a');
  expect(readPartingNote(STAMPED)).toBeUndefined();
});

test('a write without a stamp is known by its revision', () => {
  writePartingNote('a', noteAfter(draftRecord('a')));
  expect(readPartingNote(draftRecord('a'))).toBeDefined();
  expect(readPartingNote(draftRecord('a', { revision: 2 }))).toBeUndefined();
});

test.each(['{', '{"format":1,"splices":{"s":"nonsense"}}'])('the damaged note %s is ignored', (json) => {
  localStorage.setItem('fondly.parting.a', json);
  expect(readPartingNote(STAMPED)).toBeUndefined();
});

test('without local storage there are no notes, and no errors', () => {
  vi.stubGlobal('localStorage', undefined);
  expect(writePartingNote('a', noteAfter(STAMPED))).toBe(false);
  expect(readPartingNote(STAMPED)).toBeUndefined();
  expect(() => removePartingNote('a')).not.toThrow();
});
