import { expect, test } from 'vitest';
import { rootOf } from '../../document/describe.ts';
import { alone } from '../../document/edits/edit.ts';
import { setFieldText } from '../../document/edits/fields.ts';
import { setNode } from '../../document/edits/rebuild.ts';
import { withAudience } from '../../document/element.ts';
import { selectFirst, textAt, valueAt } from '../../document/selector.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { withFirstFacts } from '../../profiles/first-facts.ts';
import { fileNameFollowing } from '../../profiles/following.ts';
import { newFindingAid } from '../../profiles/templates.ts';
import { draftOf } from '../../testing/drafts.ts';
import { validate } from '../../validation/validator.ts';
import { problemsIn } from '../commands/problem-commands.ts';
import { Draft } from './draft.ts';

const TEMPLATES = ['ead2002', 'dacs', 'lc', 'uma', 'buffalo', 'harvard', 'archivesspace'];
const FACTS = {
  title: 'Ann Roe papers',
  creator: 'Roe, Ann, 1880-1952',
  creatorKind: 'persname',
  dates: '1901-1950',
  identifier: 'MS 608',
  extent: '3 linear feet',
};
const NO_FACTS = { title: '', creator: '', creatorKind: 'persname', dates: '', identifier: '', extent: '' };
const TITLE = 'archdesc/did/unittitle';
const FORMAL = 'eadheader/filedesc/titlestmt/titleproper';

function begun(id, facts = FACTS, setup = {}) {
  const profile = builtInProfile(id);
  const repository = { format: 1, name: 'Hale Archives', agencyCode: 'US-UHa' };
  const doc = withFirstFacts(newFindingAid(profile, repository), facts, profile);
  return new Draft({ id, doc, fileName: fileNameFollowing(doc, profile), profile, template: id, ...setup });
}

const said = (draft, selector) => textAt(rootOf(draft.doc), selector);
const writing = (draft, selector, text) => setFieldText(selectFirst(rootOf(draft.doc), selector).pos, text);
const write = (draft, selector, text) => draft.perform(alone(writing(draft, selector, text)));

test.each([
  ['uma', 'Register of the Ann Roe papers 1901-1950', 'UHa_MS608.xml'],
  ['buffalo', 'Finding Aid for the Ann Roe papers, 1901-1950', 'MS608.xml'],
  ['harvard', 'Roe, Ann, 1880-1952. Ann Roe papers: A Guide', 'MS608.xml'],
  ['dacs', 'Guide to the Ann Roe papers', 'MS608.xml'],
])('under %s, the header and the name of the file follow from the first facts', (id, title, fileName) => {
  const draft = begun(id);
  expect([said(draft, FORMAL), draft.fileName]).toEqual([title, fileName]);
});

test.each(TEMPLATES)('under %s, each first fact is in the overview, and the grammar is kept', (id) => {
  for (const creatorKind of ['persname', 'famname', 'corpname']) {
    const draft = begun(id, { ...FACTS, creatorKind });
    const fields = [`origination/${creatorKind}`, '/unitdate', 'unitid', 'physdesc/extent'];
    expect(fields.map((field) => said(draft, `archdesc/did/${field}`))).toEqual(
      ['creator', 'dates', 'identifier', 'extent'].map((fact) => FACTS[fact]),
    );
    expect(valueAt(rootOf(draft.doc), 'archdesc/did//unitdate', 'normal')).toBe('1901/1950');
    expect(validate(draft.doc)).toEqual([]);
  }
});

test.each(TEMPLATES)('an empty %s draft has things to do, and nothing wrong', (id) => {
  const profile = builtInProfile(id);
  const draft = begun(id, NO_FACTS, { doc: newFindingAid(profile) });
  expect(problemsIn(draft.findings).all()).toEqual([]);
  expect(draft.findings.count()).toBe(validate(draft.doc, profile).length);
  expect(draft.findings.worstIn(0, Infinity)).toBeUndefined();
});

test('what is wrong in a new draft is flagged, and so is what a finished file lacks', () => {
  const draft = begun('uma');
  write(draft, 'archdesc/did/physdesc/extent', '3');
  expect(problemsIn(draft.findings).groups.map(({ rule }) => rule)).toEqual(['uma/extent-unit']);
  const { findings } = draftOf('', 'uma');
  expect(problemsIn(findings).all()).toEqual(findings.all());
  expect(findings.worstIn(0, Infinity)).toBe('error');
});

test('the header stays in step, through undo too, until the user makes it differ', () => {
  const draft = begun('uma');
  write(draft, 'archdesc/did/unitdate', '1899-1950');
  write(draft, 'archdesc/did/unitid', 'MS 9');
  write(draft, TITLE, 'Ann Roe diaries');
  expect(said(draft, FORMAL)).toBe('Register of the Ann Roe diaries 1899-1950');
  expect(valueAt(rootOf(draft.doc), `${FORMAL}/date`, 'normal')).toBe('1899/1950');
  expect(valueAt(rootOf(draft.doc), 'eadheader/eadid', 'publicid')).toContain('::MS 9::Ann Roe diaries)');
  expect([said(draft, 'eadheader/eadid'), draft.fileName]).toEqual(['UHa_MS9', 'UHa_MS9.xml']);
  draft.travel('undo');
  draft.travel('undo');
  expect([said(draft, FORMAL), draft.fileName]).toEqual(['Register of the Ann Roe papers 1899-1950', 'UHa_MS608.xml']);
  write(draft, FORMAL, 'An inventory');
  write(draft, TITLE, 'Ann Roe letters');
  expect(said(draft, FORMAL)).toBe('An inventory 1899-1950');
  expect(said(draft, `${FORMAL}[@type=filing]`)).toBe('Roe (Ann) letters');
});

test('a run of typing in the title undoes as one step, with all that followed it', () => {
  const draft = begun('uma');
  const { doc } = draft;
  for (const end of [' I', ' II', ' III']) draft.perform(writing(draft, TITLE, FACTS.title + end));
  draft.travel('undo');
  expect(draft.doc.eq(doc)).toBe(true);
});

test('a title that is marked for staff leaves the header', () => {
  const draft = begun('uma');
  const { node, pos } = selectFirst(rootOf(draft.doc), TITLE);
  draft.perform((tr) => setNode(tr, pos, withAudience(node, true)));
  expect(said(draft, 'eadheader')).not.toContain('Roe');
  expect(valueAt(rootOf(draft.doc), 'eadheader/eadid', 'publicid')).toBe('');
});

test('the header of a file that was opened never changes by itself', () => {
  const draft = begun('uma', FACTS, { template: undefined });
  write(draft, TITLE, 'Ann Roe diaries');
  expect(said(draft, FORMAL)).toBe('Register of the Ann Roe papers 1901-1950');
});
