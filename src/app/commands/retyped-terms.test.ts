import { expect, test } from 'vitest';
import { chooseHeading } from '../../authorities/choosing.ts';
import { shiftNode } from '../../document/edits/arranging.ts';
import { setFieldText } from '../../document/edits/fields.ts';
import { headingOf, NEVER_CANCELED } from '../../testing/authorities.ts';
import { bodyOf, posOf } from '../../testing/documents.ts';
import { draftOf } from '../../testing/drafts.ts';
import { writeText } from '../../xml/write.ts';
import { watchRetyping } from './retyped-terms.ts';
import { performTyping } from './typing.ts';

const LINK = 'source="lcsh" authfilenumber="http://id.loc.gov/authorities/subjects/sh00000004"';
const WEAVERS = `<subject ${LINK}>Weavers</subject>`;

function watched(terms = WEAVERS, signal = NEVER_CANCELED) {
  const draft = draftOf(`<controlaccess>${terms}</controlaccess>`);
  watchRetyping(draft, signal);
  const written = async () => {
    await Promise.resolve();
    return bodyOf(writeText(draft.doc)).replace(/<\/?controlaccess>/g, '');
  };
  const retype = (words) => {
    performTyping(draft, setFieldText(posOf(draft.doc, 'subject'), words));
    return written();
  };
  return { draft, written, retype };
}

test('other words lose the number and the source, and the old words get them back', async () => {
  const { retype } = watched();
  expect(await retype('Weavers.')).toBe(`<subject ${LINK}>Weavers.</subject>`);
  expect(await retype('Beavers')).toBe('<subject>Beavers</subject>');
  expect(await retype('Weavers--Utah')).toBe('<subject source="lcsh">Weavers--Utah</subject>');
  expect(await retype('Weavers')).toBe(WEAVERS);
});

test('other punctuation, or a name turned around, is the same heading', async () => {
  expect(await watched(`<subject ${LINK}>Ann Roe - Diaries</subject>`).retype('Roe, Ann--Diaries')).toContain(LINK);
});

test('one Undo takes back the typing and what followed from it', async () => {
  const { draft, retype, written } = watched();
  await retype('Beavers');
  draft.travel('undo');
  expect(await written()).toBe(WEAVERS);
});

test('the notice offers to keep the number, which then stays', async () => {
  const { draft, retype } = watched();
  await retype('Weaver');
  await retype('Weave');
  const { text, action } = draft.screen.getState().notice;
  expect(text).toBe('This no longer reads “Weavers”, so its source and authority number were removed.');
  action.run();
  expect(await retype('Weaving')).toBe(`<subject ${LINK}>Weaving</subject>`);
});

test('choosing a heading and moving a term are no retyping', async () => {
  const twin = `<subject ${LINK}>Loom workers</subject>`;
  const { draft, written } = watched(WEAVERS + twin);
  draft.perform(shiftNode(posOf(draft.doc, 'subject'), 1));
  expect(await written()).toBe(twin + WEAVERS);
  const heading = await headingOf('lcsh', 'Weavers');
  draft.perform(chooseHeading(posOf(draft.doc, 'subject'), { heading, profile: draft.profile }));
  expect(await written()).toBe(WEAVERS + WEAVERS);
});

test('a local number is left alone, as is any once the watch has ended', async () => {
  expect(await watched('<subject authfilenumber="7">a</subject>').retype('b')).toContain('"7"');
  const control = new AbortController();
  const { retype } = watched(WEAVERS, control.signal);
  control.abort();
  expect(await retype('Beavers')).toContain(LINK);
});
