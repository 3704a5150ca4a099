import { expect, test } from 'vitest';
import { without } from '../../description/audience.ts';
import { isInternal } from '../../document/element.ts';
import { line, outline, recognized, sketch, source } from '../../testing/recognized.ts';
import { hasStaffMark } from '../staff-marks.ts';

test.each([
  'Appraisals (staff only)',
  'Appraisals [internal]',
  'Appraisals - do not publish',
  'Appraisals, for office use only.',
  'Appraisals (for internal use)',
  'Appraisals - archivists only',
  'Appraisals [not to be published]',
  'Expertises (à usage interne)',
  'Deeds. Staff note: ask the donor',
])('“%s” is marked for staff', (text) => expect(hasStaffMark(text)).toBe(true));

test.each(['Staff meetings', 'Internal Revenue Service', 'Notes on staff', 'Why we do not publish verse'])(
  '“%s” is for readers',
  (text) => expect(hasStaffMark(text)).toBe(false),
);

test.each([
  'Box 1\nFolder 1: Staff picnics\nFolder 2: Appraisals (staff only)\nFolder 3: Deeds',
  'Box 1\n1. Staff picnics\n2. Staff only: appraisals\n3. Deeds',
  'Box\tFolder\tTitle\tNotes\n1\t1\tStaff picnics\n1\t2\tAppraisals\tDo not publish\n1\t3\tDeeds',
])('only the marked entry of %j is for staff, with a doubt', (list) => {
  const { components, lines } = recognized(`Roe Papers\n\nContainer List\n${list}`);
  expect(components.map(isInternal)).toEqual([false, true, false]);
  expect(lines.filter(({ doubt }) => doubt?.includes('staff only'))).toHaveLength(1);
  expect(outline(components)[1]).toContain('folder:2');
});

test('a paragraph with a remark for staff is for staff, and the next is not', () => {
  const { notes, notices } = recognized(
    'Roe Papers\n\nBiography\nHe flew. [Staff only: he never did.]\n\nHe retired to a farm.',
  );
  expect(notes.map(sketch)).toEqual([
    'bioghist(head(Biography) p.internal(He flew. [Staff only: he never did.]) p(He retired to a farm.))',
  ]);
  expect(notices.join()).toContain('staff only');
});

test('a field with a remark for staff is for staff', () => {
  const { overview } = recognized('Roe Papers\n\nExtent: 2 boxes\nLocation: Vault B (staff only)');
  expect(overview.filter(isInternal).map(sketch)).toEqual(['physloc.internal(Vault B (staff only))']);
});

test.each([
  ['Creator: Ann Roe (staff only)', 'origination.internal(Ann Roe (staff only))'],
  ['Repository: Vault Library (staff only)', 'repository.internal(Vault Library (staff only))'],
])('%j is for staff', (field, expected) => {
  const { overview } = recognized(`Roe Papers\n\nExtent: 2 boxes\n${field}`);
  expect(overview.filter(isInternal).map(sketch)).toEqual([expected]);
});

test('a sponsor that is marked for staff stays out of the header', () => {
  const { header, notes } = recognized('Roe Papers\n\nExtent: 2 boxes\nSponsor: Doe Fund (staff only)');
  expect(JSON.stringify(header)).not.toContain('Doe Fund');
  expect(notes.map(sketch)).toEqual(['odd.internal(p(Sponsor: Doe Fund (staff only)))']);
});

test('an index term that is marked for staff is for staff, and the others are not', () => {
  const { notes } = recognized('Roe Papers\n\nSubjects\nMills\nAdoption (staff only)\nDoe, Jim (do not publish)');
  expect(notes.map(sketch)).toEqual([
    'controlaccess(head(Subjects) subject(Mills) subject.internal(Adoption (staff only)) list.simple(item.internal(Doe, Jim (do not publish))))',
  ]);
});

test('the path of a file in a footer is for staff', () => {
  const lines = ['Roe Papers', 'C:\\Drafts\\roe.doc'].map((text) => line(text));
  const runningTexts = ['Acc. 12', '\\\\vault\\aids\\old.doc'];
  const { header, notes } = recognized(source(lines, { runningTexts }));
  expect(header.notes).toEqual(['Acc. 12']);
  expect(notes.map(sketch)).toEqual(['odd.internal(p(C:\\Drafts\\roe.doc) p(\\\\vault\\aids\\old.doc))']);
});

test('a footnote for staff is for staff', () => {
  const lines = [
    line('Roe Papers'),
    line('Biography', { heading: 1 }),
    line('He flew.', { footnotes: ['Staff note: no.'] }),
  ];
  const { notes } = recognized(source(lines));
  expect(sketch(notes[0])).toContain('note.footnote.internal(p(Staff note: no.))');
});

test.each([
  'Box 1\nLetters\nRoof (1968). Cellar (1971). Staff only.',
  'Box 1\n**Letters\nFrom Ann\n**Roe Papers\nBox 2\n**Letters (continued)\nFrom Tom\n**Works (staff only)\nRoof\n**Roe Papers\nBox 3\nCellar',
])('a guess takes nothing in %j out from under its mark for staff', (list) => {
  const { components } = recognized(`Roe Papers\n\nContainer List\n${list}`);
  expect(outline(components).join()).toContain('Cellar');
  expect(outline(components.filter((component) => !isInternal(component))).join()).not.toMatch(/Roof|Cellar/);
});

test.each(['Confidential', 'Donor', 'Insurance value', 'Not for researchers'])(
  'the column “%s” is for staff',
  (head) => {
    const { components } = recognized(`Roe Papers\n\nContainer List\nBox\tFolder\tTitle\t${head}\n1\t1\tDeeds\tsecret`);
    expect(outline(components)).toEqual([`file box:1 folder:1 Deeds odd.internal(head(${head}) p(secret))`]);
  },
);

test('a paragraph that opens as a note for staff is for staff, and an item of a list is a title', () => {
  const { notes } = recognized('Roe Papers\n\nBiography\nConfidential: he never flew.\n\n1. Staff: minutes\n2. Maps');
  expect(notes[0].children.map(isInternal)).toEqual([false, true, false]);
});

test.each(['Prepared by Jim Doe (staff only)', 'Hale Library\nAsk Jim Doe (do not publish)'])(
  '%j on a title page stays out of the header',
  (lines) => {
    const { header, notes } = recognized(`Roe Papers\n${lines}`);
    expect(JSON.stringify(header)).not.toContain('Doe');
    expect(notes.filter(isInternal).map(sketch).join()).toContain('Jim Doe');
  },
);

/** All that readers see of an import. */
function publicTextOf({ header, overview, notes, components }) {
  const parts = [...overview, ...notes, ...components].filter((part) => !isInternal(part));
  return [JSON.stringify(header), ...parts.map((part) => sketch(without(isInternal, part)))].join(' ');
}

/** A document in which `^` ends the line with the footnote, `#` starts a heading, and tabs separate cells. */
const withFootnote = (text) =>
  source(
    text.split('\n').map((row) => {
      const cells = row.replace(/^#|\^$/g, '').split('\t');
      return line('', {
        cells: cells.map((cell, at) => ({ spans: [{ text: cell }], left: at * 100 })),
        heading: row.startsWith('#') ? 1 : undefined,
        footnotes: row.endsWith('^') ? ['Ask Jim.'] : undefined,
      });
    }),
  );

test.each([
  'Extent: 2 boxes\nLocation: Vault B (staff only)^',
  'Extent: 2 boxes\nLocation:^\nVault B (staff only)',
  'Extent: 2 boxes\nSponsor: Doe Fund (staff only)^',
  'Prepared by Ann Doe (staff only)^',
  'C:\\Drafts\\roe.doc^',
  'Extent: 2 boxes\n#Internal notes^',
  '#Subjects\nMills\nAdoption (staff only)^',
  '#Container List\nBox 1\nFolder 1: Deeds (staff only)\nExtent: 2 items^\nFolder 2: Maps',
  '#Container List\nBox\tFolder\tTitle\tDonor\n1\t1\tDeeds\tDoe^',
  '#Container List\nBox\tFolder\tTitle\tDonor^\n1\t1\tDeeds\tDoe',
  '#Container List\nSeries 1: Cases (staff only)\nBox 1^\nFolder 1: Deeds',
  '#Container List\nSeries 1: Cases (staff only)\nBox 1\nFolder 1: Deeds\nSeries 1: Cases (continued)^\nFolder 2: Maps',
])('the footnote in %j is for staff, as its line is', (text) => {
  const imported = recognized(withFootnote(`Roe Papers\n${text}`));
  expect([...imported.notes, ...imported.components].map(sketch).join()).toContain('Ask Jim.');
  expect(publicTextOf(imported)).not.toContain('Jim');
});

test('the footnote of a public field is public, beside a field for staff', () => {
  const { notes } = recognized(withFootnote('Roe Papers\nExtent: 2 boxes^\nLocation: Vault B (staff only)'));
  expect(notes.map(sketch)).toEqual(['odd(note.footnote(p(Ask Jim.)))']);
});

test.each([
  ['Access: Staff only.', 'accessrestrict(head(Access) p(Staff only.))'],
  ['**Access\nStaff only.', 'accessrestrict(head(Access) p(Staff only.))'],
  ['Restrictions\n\nStaff only', 'accessrestrict(head(Restrictions) p(Staff only))'],
  ['**Access\nBox 3 is closed (staff only).', 'accessrestrict(head(Access) p(Box 3 is closed (staff only).))'],
  ['**Copyright\nNot for publication.', 'userestrict(head(Copyright) p(Not for publication.))'],
  ['Access: Closed. Staff note: ask Jim.', 'accessrestrict(head(Access) p.internal(Closed. Staff note: ask Jim.))'],
  ['**Access (staff only)\nAsk Jim.', 'accessrestrict.internal(head(Access (staff only)) p(Ask Jim.))'],
])('only a remark or a heading for staff hides the restriction %j', (text, expected) => {
  expect(recognized(`Roe Papers\n\nExtent: 2 boxes\n\n${text}`).notes.map(sketch)).toEqual([expected]);
});

test.each([
  'Box\tFolder\tTitle\tRestrictions\n1\t1\tDeeds\tStaff only',
  'Box 1\nFolder 1: Deeds\nAccess: Staff only\nFolder 2: Maps',
  'Box 1\nFolder 1: Deeds\nRestrictions\nStaff only\nFolder 2: Maps',
  'Box 1\nFolder 1: Deeds\n(Access: Staff only)\nFolder 2: Maps',
])('readers see the entry and its restriction in %j', (list) => {
  const { components } = recognized(`Roe Papers\n\nContainer List\n${list}`);
  expect(components.map(sketch).join()).not.toContain('internal');
  expect(outline(components)[0]).toMatch(/Deeds accessrestrict\(.*Staff only/);
});
