import { expect, test } from 'vitest';
import { isInternal } from '../../document/element.ts';
import { outline, recognized, sketch } from '../../testing/recognized.ts';
import { hasStaffMark } from '../staff-marks.ts';

test.each([
  'Appraisals (staff only)',
  'Appraisals [internal]',
  'Appraisals - do not publish',
  'Appraisals, for office use only.',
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
