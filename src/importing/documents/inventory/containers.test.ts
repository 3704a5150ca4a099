import { expect, test } from 'vitest';
import { brief } from '../../../testing/recognized.ts';

// The ways in which an inventory gives boxes and folders. A line that starts with ** is bold.

test('box and folder named on every line', () => {
  expect(
    brief(`
Tom Reed Collection

Correspondence
Box 1, Folder 1: Letters from Ann, 1920-1925
Box 1, Folder 2: Letters to June May, 1926
Photographs
Box 2, Folders 1-3: Harbor views, 1930s
Oversize Box 3, Folder 1: Panorama`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Tom Reed Collection)
    series Correspondence
      file box:1 folder:1 Letters from Ann @1920-1925
      file box:1 folder:2 Letters to June May, 1926
    series Photographs
      file box:2 folder:1-3 Harbor views @1930s
      file box:Oversize 3 folder:1 Panorama
    "
  `);
});

test('abbreviated containers', () => {
  expect(
    brief(`
Ann Roe papers

Collection Contents
Series I. Writings, 1950-1970
b. 1, f. 1-2    Poems              1950
b. 1 f. 3       Stories            1960-1970
b. 2            Printing blocks    n.d.`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Ann Roe papers)
    series #Series I Writings @1950-1970
      file box:1 folder:1-2 Poems @1950
      file box:1 folder:3 Stories @1960-1970
      file box:2 Printing blocks @n.d.
    "
  `);
});

test('box and folder in the last columns, under heads', () => {
  expect(
    brief(`
Weir Choir Records

Title                          Dates         Box    Folder
**Programs
Spring concerts                1950-1960     1      1
Winter concerts                1955                 2
**Scores
Anthems                                      2      1-4
Title                          Dates         Box    Folder
**Scores (continued)
Carols                         undated       2      5`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Weir Choir Records)
    series Programs
      file box:1 folder:1 Spring concerts @1950-1960
      file box:1 folder:2 Winter concerts @1955
    series Scores
      file box:2 folder:1-4 Anthems
      file box:2 folder:5 Carols @undated
    "
  `);
});

test('box and folder in columns without heads', () => {
  expect(
    brief(`
Weir Choir Records

Folder List
1    1    Bylaws, 1950
     2    Minutes, 1950-1960
2    1    Rosters`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Weir Choir Records)
    file box:1 folder:1 Bylaws @1950
    file box:1 folder:2 Minutes @1950-1960
    file box:2 folder:1 Rosters
    "
  `);
});

test('containers in parentheses after the title', () => {
  expect(
    brief(`
Ida Vale Papers

I. Personal
  A. Diaries
    Travel diary, 1910 (Box 1, Folder 1)
    Garden diary, 1911 (Box 1, Folder 2)
  B. Letters
    From Ann (Box 1, Folder 3)
II. Work
    Lectures [Box 2]`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Ida Vale Papers)
    series #I Personal
      subseries #A Diaries
        file box:1 folder:1 Travel diary @1910
        file box:1 folder:2 Garden diary @1911
      subseries #B Letters
        file box:1 folder:3 From Ann
    series #II Work
      file box:2 Lectures
    "
  `);
});

test('typed lines that wrap, with box and folder as a pair', () => {
  expect(
    brief(`
                     Harbor Pilots Association Records

SCOPE AND CONTENT

The records were kept by the secretary of the association, and they
show how pilots were licensed, paid and sent out to ships. Boxes 1
and 2 hold the minutes.

Box:Folder   Contents
1:1          Minutes of the committee on licenses and the training of
             apprentices, 1901-1910
1:2-3        Rates
2:1          Wrecks, 1905`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Harbor Pilots Association Records)
    scopecontent(head(SCOPE AND CONTENT) p(The records were kept by the secretary of the association, and they show how pilots were licensed, paid and sent out to ships. Boxes 1 and 2 hold the minutes.))
    file box:1 folder:1 Minutes of the committee on licenses and the training of apprentices @1901-1910
    file box:1 folder:2-3 Rates
    file box:2 folder:1 Wrecks @1905
    "
  `);
});

test('a spreadsheet pasted with tabs', () => {
  expect(
    brief(`
Box\tFolder\tTitle\tDate\tStaff notes
1\t1\tBylaws and articles of incorporation\t1950\tDonor is difficult
1\t2\tMinutes\t1951-1960
2\t1\t1984 campaign`),
  ).toMatchInlineSnapshot(`
    "
    file box:1 folder:1 Bylaws and articles of incorporation @1950 odd.internal(head(Staff notes) p(Donor is difficult))
    file box:1 folder:2 Minutes @1951-1960
    file box:2 folder:1 1984 campaign
    "
  `);
});

test('a box that is labeled with the call number keeps its whole label', () => {
  const text = brief('Roe Papers\n**MC40   1\nLetters\n**MC40   2\nDeeds');
  expect(text).toContain('\nfile box:MC40 1 Letters\nfile box:MC40 2 Deeds\n');
});

test('a title that ends in “Suite” is an entry, and “(suite)” continues one', () => {
  const text = brief('Roe Papers\n\nContainer List\nBox 1\nGynt\nGynt (suite)\nGynt Suite');
  expect(text).toContain('\nfile box:1 Gynt\nfile box:1 Gynt Suite\n');
});
