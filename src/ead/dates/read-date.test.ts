import { expect, test } from 'vitest';
import { forRandom } from '../../testing/random.ts';
import { isNormalDate } from '../values.ts';
import { readDate, readDateInTitle } from './read-date.ts';
import { isReversed, toNormal } from './span.ts';

function normal(text) {
  const reading = readDate(text);
  return reading.kind === 'date'
    ? toNormal(reading.span)
    : reading.kind === 'ambiguous'
      ? reading.spans.map(toNormal).join(' or ')
      : reading.kind;
}

const table = (rows) =>
  rows
    .trim()
    .split('\n')
    .map((row) => row.split('=>').map((cell) => cell.trim()));

test.each(
  table(`
  1888 => 1888
  975 => 0975
  1320 [1902] => unclear
  2 v. 1950 => unclear
  1950 v. 2 => unclear
  2. V. 1950 => 1950-05-02
  1950+ => open
  1950 + 1955 => 1950/1955
  Dec., Jan. 1951 => unclear
  1950 Nov. and Feb. => unclear
  June, March 1951 => 1951-03/1951-06
  Dec. 1950, Jan. 1951 => 1950-12/1951-01
  975-1912 => 0975/1912
  975, 1020 => 0975/1020
  220, 24 August 1912 => unclear
  May 1912, 220-225 => unclear
  19dec 1920 => 1920-12-19
  Sunday, 19dec 1920 => 1920-12-19
  1888—1902 => 1888/1902
  1888/1902 => 1888/1902
  1941-45 => 1941/1945
  1941/42 => 1941/1942
  1898-13 => 1898/1913
  1950-06 => 1950-06
  1950-06-07/1950-07-01 => 1950-06-07/1950-07-01
  19500607 => 1950-06-07
  6/1950 => 1950-06
  25/6/1950 => 1950-06-25
  25.06.1950 => 1950-06-25
  6/6/1950 => 1950-06-06
  5/6/1950-5/20/1950 => 1950-05-06/1950-05-20
  7-Jun-1950 => 1950-06-07
  Monday, June 5th, 1950 => 1950-06-05
  1950, June 7 => 1950-06-07
  1er février 1950 => 1950-02-01
  du 3 au 9 juillet 1950 => 1950-07-03/1950-07-09
  7 de enero de 1950 => 1950-01-07
  7. März 1950 bis 2. Okt. 1951 => 1950-03-07/1951-10-02
  3-9 June 1950 => 1950-06-03/1950-06-09
  1950 June 3-9 => 1950-06-03/1950-06-09
  June 3-July 9, 1950 => 1950-06-03/1950-07-09
  June 3, 5, and 8, 1950 => 1950-06-03/1950-06-08
  3 June 1950-9 July 1951 => 1950-06-03/1951-07-09
  June 1950-52 => 1950-06/1952
  1950-June 1952 => 1950/1952-06
  1880, June 1950 => 1880/1950-06
  1950 June 3, 1952 July 4 => 1950-06-03/1952-07-04
  29 February 1904 => 1904-02-29
  Summer 1950 => 1950
  Spring-Fall 1950 => 1950
  circa 1930s => 1930/1939
  1930s-50s => 1930/1959
  1890s-1900s => 1890/1909
  mid-1930s => 1930/1939
  années 1930 => 1930/1939
  1930er Jahre => 1930/1939
  [18--] => 1800/1899
  [187-] => 1870/1879
  late 17th-early 19th century => 1601/1900
  nineteenth century => 1801/1900
  XIXe siècle => 1801/1900
  siglo XVI => 1501/1600
  19. Jh. => 1801/1900
  c1950 => 1950
  entre 1950 et 1955 => 1950/1955
  1900-1950 (bulk 1920-1930) => 1900/1950
  1960, 1950; n.d. => 1950/1960
  3/4/1950 => 1950-03-04 or 1950-04-03
  1904-08 => 1904-08 or 1904/1908
  1800s => 1800/1809 or 1800/1899
  s.d. => undated
  sin fecha => undated
  1950-present => open
  after 1950 => open
  -1950 => open
  29 February 1900 => unclear
  1955-50 => unclear
  December-January 1950 => unclear
  June 7 => unclear
  6/7/50 => unclear
  44 B.C. => unclear
  Box 1950 => unclear
  19501 => unclear
  3 maart 1650 t/m 9 mei 1651 => 1650-03-03/1651-05-09
  tussen 1650 en 1655 => 1650/1655
  1650 mei 8 en 1650 mei 14 => 1650-05-08/1650-05-14
  17de eeuw => 1601/1700
  z.j. => undated
  vanaf 1650 => open
  dal 3 giugno al 9 luglio 1950 => 1950-06-03/1950-07-09
  dal 1950 => open
  sec. XVIII-XIX => 1701/1900
  XIX secolo => 1801/1900
  intorno al 1950 => 1950
  segunda-feira, 6 de março de 1950 => 1950-03-06
  out. 1950 => 1950-10
  século XIX => 1801/1900
  sem data => undated
  3 Jan. 1688/9 => 1689-01-03
  March 24, 1699/1700 => 1700-03-24
  1688/89 February 3 => 1689-02-03
  3 Jan 1688-89 => 1689-01-03
  3 Jan 1688/9 - 4 May 1690 => 1689-01-03/1690-05-04
  3 June 1688/9 => unclear
  1950-June-7 => 1950-06-07
  June-1950 => 1950-06
  1950-Jun - 1951-Jul => 1950-06/1951-07
  7-Jun-1950 - 9-Jul-1951 => 1950-06-07/1951-07-09
  1950 June 7 12 => unclear
  0000-00-00 => unclear
  1950-00-00 => 1950
  00/06/1950 => 1950-06
  19500600 => 1950-06
  195[1] => 1951
  195[?] => 1950/1959
  [19]51-[19]55 => 1951/1955
  [1951]-[55] => 1951/1955
  J[une] 1950 => 1950-06
  June 7 [i.e. 8], 1950 => 1950-06-08
  1950 June 7 [recte 1951] => 1951-06-07
  1940-1950 [i.e. 1951] => 1940/1951
  1950 [i.e. 1951-1952] => 1951/1952
  1950 [sic] => 1950
  1950-52 [i.e. 53] => unclear
  Thurs., June 8, 1950 at 11 a.m. => 1950-06-08
  1950/06/08 18:44:11 => 1950-06-08
  8 juin 1950 à 14h30 => 1950-06-08
  8. Juni 1950, 14.30 Uhr => 1950-06-08
  8 VI 1950 => 1950-06-08
  3.V.-8.VI.1950 => 1950-05-03/1950-06-08
  Easter 1950 => 1950
  Spring Semester, 1950 => 1950
  1950 (2 folders) => 1950
  1950, 53-55 => 1950/1955
  1951-4 => 1951/1954
  3/4/1950-25/4/1950 => 1950-04-03/1950-04-25
`),
)('%s is %s', (text, expected) => {
  expect(normal(text)).toBe(expected);
});

test.each([
  ['1950', undefined],
  ['ca. 1950', 'approximate'],
  ['vers 1950', 'approximate'],
  ['1950?', 'questionable'],
  ['[1950]', 'inferred'],
])('the certainty of %s is %s', (text, certainty) => {
  expect(readDate(text).certainty).toBe(certainty);
});

test.each([
  'Christmas 1950',
  'revised 1950',
  'Estate, 1950',
  'Sun, 1950',
  'mag. 1950',
  'Marco, 1954',
  'ago 1920',
  '1950 (2 copies)',
])('in a title, %s is more than a date', (text) => {
  expect([readDate(text).kind, readDateInTitle(text).kind]).toEqual(['date', 'unclear']);
});

test('whatever is read from random words is a valid range', () => {
  const words = [
    '1950',
    '1899',
    '850',
    '31',
    '5',
    '02',
    'May',
    'Feb.',
    '1920s',
    '19th century',
    '-',
    '-',
    ',',
    '/',
    'and',
    'to',
    'circa',
    'n.d.',
    '[',
    '?',
    ' ',
    ' ',
    ' ',
  ];
  forRandom(3000, ({ pick, below }) => {
    const reading = readDate(Array.from({ length: 1 + below(7) }, () => pick(words)).join(pick(['', ' '])));
    for (const span of reading.spans ?? (reading.span ? [reading.span] : []))
      expect(isNormalDate(toNormal(span)) && !isReversed(span)).toBe(true);
  });
});
