import { expect, test } from 'vitest';
import { line, outline, recognized, sketch, source } from '../../../testing/recognized.ts';

const HEAD = 'Roe Papers\n\nContainer List\n';
const listed = (list) => outline(recognized(HEAD + list).components);

/** The same for the printed lines of a page, none of which reaches the margin. */
function printed(...texts) {
  const lines = ['Roe Papers', 'Container List', ...texts].map((text) => ({
    cells: [{ spans: [{ text: text.trim() }], left: text.search(/\S/) * 6 }],
    size: 12,
  }));
  return outline(recognized(source(lines, { isWrapped: true })).components);
}

test.each([
  ['Box 1, Folders 1 and 2 Bills', 'file box:1 folder:1 and 2 Bills'],
  ['Box 1, Folders 3-4 Letters', 'file box:1 folder:3-4 Letters'],
  ['Box 1, 3 letters', 'file box:1 3 letters'],
  ['Box 1\nDeeds, see also Box 3', 'file box:1 Deeds, see also Box 3'],
  ['Box 1\nDeeds (removed from album, Box 3)', 'file box:1 Deeds (removed from album, Box 3)'],
  ['Deeds ............ Box 3', 'file box:3 Deeds'],
])('the containers of %j', (list, expected) => expect(listed(list)).toEqual([expected]));

test('a ditto mark repeats the cell above', () => {
  expect(
    listed(
      'Box\tFolder\tTitle\tDate\n1\t1\tMinutes\t1950\n"\t2\t"\t1951\nBox\tFolder\tTitle\tDate\n"\t3\tBills\tditto',
    ),
  ).toEqual([
    'file box:1 folder:1 Minutes @1950',
    'file box:1 folder:2 Minutes @1951',
    'file box:1 folder:3 Bills @1951',
  ]);
});

test('what follows another box is not in the folder above', () => {
  expect(listed('Box 1\nFolder 1: Deeds\nBox 2\nTrophy')).toEqual(['file box:1 folder:1 Deeds', 'file box:2 Trophy']);
});

test('"See also" under a folder is its note', () => {
  const [first, ...rest] = listed('Box 1\nFolder 1: Deeds\nSee also Box 3\nFolder 2: Wills');
  expect(first).toMatch(/^file box:1 folder:1 Deeds \w+\(.*Box 3/);
  expect(rest).toEqual(['file box:1 folder:2 Wills']);
});

test('in a catalog, a sentence under an entry describes it, and a line without a code stays in its group', () => {
  expect(listed('D/R/1  Deeds\nD/R/1/1  Lease\nMuch faded.\nD/R/1/2  Bond\nLoose seals\nD/R/2  Maps')).toEqual([
    'series #D/R/1 Deeds',
    '  file #D/R/1/1 Lease scopecontent(p(Much faded.))',
    '  file #D/R/1/2 Bond',
    '  file Loose seals',
    'file #D/R/2 Maps',
  ]);
});

test.each([
  ['May', '1951'],
  ['May 3, 1950-Dec.', '31, 1951'],
])('a date goes on from "%s" to "%s" on the next line', (end, start) => {
  expect(printed(`1/1  Bills, ${end}`, `     ${start}`, '1/2  Deeds')).toEqual([
    `file box:1 folder:1 Bills @${end} ${start}`,
    'file box:1 folder:2 Deeds',
  ]);
});

test('separated material after the list is a note of the collection, and a collector is its origination', () => {
  const { overview, notes, components } = recognized(
    'Roe Papers\n\nCollector: Ann Roe\n\nContainer List\nBox 1\nFolder 1: Deeds\n\nSEPARATED MATERIALS\nTwo globes',
  );
  expect(overview.map(sketch)).toContain('origination(Ann Roe)');
  expect(notes.map(sketch)).toEqual(['separatedmaterial(head(SEPARATED MATERIALS) p(Two globes))']);
  expect(components).toHaveLength(1);
});

test('an entry that was broken after a comma goes on in the indented line', () => {
  expect(listed('Box 1\n“Ferns of the Weir,”\n    Garden Monthly   1950\nLetters,\n    1901\n    1902')).toEqual([
    'file box:1 “Ferns of the Weir,” Garden Monthly @1950',
    'file box:1 Letters,',
    '  file box:1 @1901',
    '  file box:1 @1902',
  ]);
});

test('each dated sentence is an entry, also with a remark or square brackets', () => {
  expect(listed('Box 1\nRoof (1968) (plans). Report [1969]. Cellar (1971).')).toEqual([
    'file box:1 Roof (plans) @1968',
    'file box:1 Report @[1969]',
    'file box:1 Cellar @1971',
  ]);
});

test('the footnote of a paragraph of entries is not given to the first of them', () => {
  const lines = [
    ...['Roe Papers', 'Container List', 'Series 1: Works'].map((text) => line(text)),
    line('Roof (1968). Cellar (1971).', { footnotes: ['With photographs.'] }),
  ];
  expect(outline(recognized(source(lines)).components)).toEqual([
    'series #Series 1 Works note.footnote(p(With photographs.))',
    '  file Roof @1968',
    '  file Cellar @1971',
  ]);
});

test('a heading keeps its unnumbered entries after one that is only a date', () => {
  expect(listed('Box 1\n**Prizes\n1950-1960\nGold medal, 1961')).toEqual([
    'series Prizes',
    '  file box:1 @1950-1960',
    '  file box:1 Gold medal @1961',
  ]);
});

test('where each box repeats its series, a box that does not is in none', () => {
  const sheet = (box, list) => `\n**Roe Papers\nBox ${box}\n${list}`;
  const list = `Box 1\n**Letters\nFrom Ann${sheet(2, '**Letters (continued)\nFrom Tom')}${sheet(3, 'Posters')}`;
  expect(listed(list)).toEqual([
    'series Letters',
    '  file box:1 From Ann',
    '  file box:2 From Tom',
    'file box:3 Posters',
  ]);
});

test.each([
  ['[See also: Actas 1963]', 'relatedmaterial'],
  ['[See also Lisboa 1965]', 'relatedmaterial'],
  ['(Restrictions: closed until 2050)', 'accessrestrict'],
])('%j is a whole note of the entry above', (aside, name) => {
  expect(listed(`Box 1\nDeeds\n${aside}\nMaps`)).toEqual([`file box:1 Deeds ${name}(p(${aside}))`, 'file box:1 Maps']);
});

test('lines are one entry from where a quotation or a bracket opens to where it closes', () => {
  expect(listed('Box 1\n“Pottery of Spain with\nMethods of Firing\nCeramics,” by Roe\nMaps')).toEqual([
    'file box:1 “Pottery of Spain with Methods of Firing Ceramics,” by Roe',
    'file box:1 Maps',
  ]);
  expect(listed('Box 1\nDeeds (copies\nMaps (torn)\nPlans')).toHaveLength(3);
  expect(listed('Box 1\n“Tides\nPrints, 8” x 10”')).toHaveLength(2);
  expect(listed('Box 1\nFolder 1 Deeds (copies\nFolder 2 Maps)')).toHaveLength(2);
});

test.each([
  ['Ceramics,” by Roe', /does not open/],
  ['By Roe, p. 121]', /does not open/],
  ['(English)', /all in brackets/],
  ['October 1974 – April 2007   (English)', /all in brackets/],
  ['Prints, 8” x 10”', /^$/],
  ['Folder 2 [Letters]', /^$/],
])('the doubt about %j', (entry, doubt) => {
  expect(recognized(`${HEAD}Box 1\nDeeds\n${entry}`).lines.at(-1).doubt ?? '').toMatch(doubt);
});
