import { describe, expect, test } from 'vitest';
import { attributesOf, createElement, isInternal, nameOf } from '../../document/element.ts';
import { fileOf } from '../../document/file-facts.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { libxml2Fault } from '../../testing/libxml2.ts';
import { forRandom } from '../../testing/random.ts';
import { line, outline, recognized, sketch, source } from '../../testing/recognized.ts';
import { hasShared } from '../../testing/shared.ts';
import { writeNodes } from '../../xml/write.ts';
import { datedTitle } from './dated-titles.ts';
import { plainOf, wordsIn } from './texts.ts';

const row = (...texts) => ({
  cells: texts.map((text, at) => ({ spans: [{ text }], left: at * 90 })),
  size: 12,
  table: 1,
});
const notesOf = (...args) => recognized(...args).notes.map(sketch);

test.each([
  ['Letters, 1904', 'Letters', '1904'],
  ['Bills-Local 225-May 1956-Dec. 1956', 'Bills-Local 225', 'May 1956-Dec. 1956'],
  ['Bulletin No. 1 (April 1889)', 'Bulletin No. 1', 'April 1889'],
  ['Jane May, 1950', 'Jane May', '1950'],
  ['1970-1973 – Contracts', 'Contracts', '1970-1973'],
  ['Sermon (1894) [two copies]', 'Sermon [two copies]', '1894'],
  ['Diary, 1901-1903 (typed copy)', 'Diary (typed copy)', '1901-1903'],
  ['Letter, 1901 (postmark)'],
  ['Election of 1904 (posters)'],
  ['“Ferns,” 1901 (2 copies)', '“Ferns,” (2 copies)', '1901'],
  ['Mill (1901-1910) :', 'Mill', '1901-1910'],
  ['Interview   1950   tape (2   copies)', 'Interview, tape (2   copies)', '1950'],
  ['Voyage   -  1950   Report', 'Voyage, Report', '1950'],
  ['Plans, Building 1720'],
  ['Flight 1549'],
  ['Flight, 1949', 'Flight', '1949'],
  ['Flight May 1949', 'Flight', 'May 1949'],
  ['Flight (1949)', 'Flight', '1949'],
  ['H.R. 1776'],
  ['Orwell’s 1984'],
  ['Invoices 1201-1350'],
  ['Invoices, 1001-1999'],
  ['Charter, 1349', 'Charter', '1349'],
  ['Roe, Al, d. 1920'],
  ['Roe, Al D. 1920', 'Roe, Al D.', '1920'],
  ['Lease, expires May 2040'],
  ['Slides of MS Harley, 1701'],
  ['Speech given 1901 on tides and sent to Spain 1950'],
  ['Flood of 3 May 1901. New roof (1950)'],
  ['Election of 1904'],
  ['Daybook from April 1895-November 1906'],
  ['Roof (1968) and cellar (1971)'],
  ['Minutes of Local 1250'],
  ['“Summer, 1914”'],
])('the date of %s', (text, words = text, expected = undefined) => {
  const { title, date } = datedTitle([{ text }]);
  expect([plainOf(title), date]).toEqual([words, expected]);
});

describe('notes', () => {
  test('keep italics, links, footnotes, lists and tables', () => {
    const words = [
      { text: 'See ' },
      { text: 'Ferns', isItalic: true },
      { text: ' online', href: 'https://example.org/' },
    ];
    const lines = [
      line('Biography', { heading: 1 }),
      line(words, { footnotes: ['Printed in 1920.'] }),
      line('Moss', { marker: '•' }),
      line('Lichen', { marker: '•' }),
      row('Ann', 'sister'),
      row('Tom', 'brother'),
    ];
    expect(notesOf(source(lines))).toEqual([
      'bioghist(head(Biography) p(See emph(Ferns) extref(online)) note.footnote(p(Printed in 1920.)) ' +
        'list.marked(item(Moss) item(Lichen)) ' +
        'table(tgroup(tbody(row(entry(Ann) entry(sister)) row(entry(Tom) entry(brother))))))',
    ]);
  });

  test('are for staff where their heading says so, with all under it', () => {
    const text = 'Roe Papers\n**Processing note (staff only)\nThe donor is ill.\nDonor: Ann Roe\n**Access\nOpen.';
    expect(notesOf(text)).toEqual([
      'processinfo.internal(head(Processing note (staff only)) p(The donor is ill.))',
      'acqinfo.internal(head(Donor) p(Ann Roe))',
      'accessrestrict(head(Access) p(Open.))',
    ]);
    const { components } = recognized('Box 1\nFolder 1: Deeds\nInternal note: Worth a lot\nFolder 2: Wills');
    expect(outline(components)[0]).toContain('odd.internal(head(Internal note) p(Worth a lot))');
  });

  test('keep a subheading that has only a footnote under it as a note of its own', () => {
    const lines = [
      line('Biography', { heading: 1 }),
      line('Born.'),
      line('Youth', { heading: 2, footnotes: ['Lost.'] }),
    ];
    const [note] = recognized(source(lines)).notes;
    expect(note.children.map(nameOf)).toEqual(['head', 'p', 'bioghist']);
  });

  test('that have no usual name are marked for review, until the user calls them a note', () => {
    const text = 'Roe Papers\n**History\nA mill.\n**Ghosts\nThere is one.';
    expect(notesOf(text)[1]).toBe('odd.to-review(head(Ghosts) p(There is one.))');
    expect(recognized(text).lines[3].doubt).toBeDefined();
    expect(notesOf(text, { corrections: { 3: 'note' } })[1]).toBe('odd(head(Ghosts) p(There is one.))');
  });

  test('take the running texts that have words of their own', () => {
    const { header } = recognized(source([line('Roe Papers')], { runningTexts: ['ROE PAPERS', 'Acc. 12'] }));
    expect(header.notes).toEqual(['Acc. 12']);
  });
});

test('a series that is headed for staff is for staff, with its folders', () => {
  const text = 'Box 1\nFolder 1: Wills\nSTAFF ONLY\nFolder 2: Donor\nSeries II: Values (staff only)\nFolder 3: Bids';
  const { components } = recognized(text);
  expect(components.map((node) => [isInternal(node), node.childCount])).toEqual([
    [false, 1],
    [true, 2],
    [true, 2],
  ]);
});

test('a line of a printed table that starts above its row is kept when a note follows it', () => {
  const lines = [
    row('Box', 'Folder', 'Title', 'Date'),
    { ...line('Letters to the'), cells: [{ spans: [{ text: 'Letters to the' }], left: 180 }] },
    row('1', '2', 'miller', '1950'),
    { ...line('Deeds,'), cells: [{ spans: [{ text: 'Deeds,' }], left: 180 }] },
    line('These are the deeds of the mill, and they were found in the attic.'),
  ].map((one) => ({ ...one, table: undefined }));
  const { components } = recognized(source([line('Container List', { heading: 1 }), ...lines], { isWrapped: true }));
  expect(components.map(({ textContent }) => textContent).join(' ')).toContain('Deeds');
});

test('each correction is honored', () => {
  const text = 'Roe Papers\nBox 1\nFamily\nSisters\nLetters\nand cards, 1901\nIn French\nDraft\nDeeds';
  const corrections = { 2: 'series', 3: 'subseries', 5: 'continuation', 6: 'note', 7: 'omitted' };
  const { components, lines } = recognized(text, { corrections });
  expect(outline(components)).toEqual([
    'series Family',
    '  subseries Sisters',
    '    file box:1 Letters and cards @1901 odd(p(In French))',
    '    file box:1 Deeds',
  ]);
  expect(lines.map(({ component }) => component)).toEqual([undefined, undefined, 0, 1, 2, 2, 2, undefined, 3]);
});

test('containers and dates are written as the habits ask', () => {
  const habits = { datesInTitle: true, boxFolder: { type: 'box-folder', separator: '.' }, numbered: false };
  const [file] = recognized('Box 1, Folder 2: Deeds, 1901', { habits }).components;
  expect(sketch(file)).toBe('c(did(container.box-folder(1.2) unittitle(Deeds, unitdate(1901))))');
});

test('a run of boxes is spread only where it has one plain title', () => {
  expect(outline(recognized('Boxes 1-2\nCards\nBoxes 3-4\nDeeds\nWills').components)).toEqual([
    'file box:1 Cards',
    'file box:2 Cards',
    'file box:3-4 Deeds',
    'file box:3-4 Wills',
  ]);
});

/** Each `@` becomes a word that occurs nowhere else. */
const SHAPES =
  `@ Papers|Guide to the @|Compiled by @|@ Library|MS 12|Title: @|Reference: @|Dates: @ 1901|Extent: 2 @|Repository|
Creator|Language: @|Summary|Biography|Scope and content|Subjects|Places|Staff note: @|Internal notes|Container list|
Box\tFolder\tTitle\tDate|Folder\tFrom\tTo|Title\tInstances|Reference\tDescription\tNotes|Box 1|Boxes 2-3|Box 4: @|Folder 2: @, 1901|
1/2\t@|1\t2\t@\t1950|3\t@\t@|@\t@\t@\t@\t@|4. @|a. @|II. @|1.2 @|D/A/1\t@|D/A/2|Series I: @|Series I|Subseries A. @|@ (continued)|
(cont.) @|@|@ @,|@ of 1904|@ (1901). @ (1902).|1901-1950|1901\t@|@ (Box 1, Folder 2)|• @|@ is @ and @ has @.|@:|@ (1901): @.|
@; @|@\n@|--|<@ & \u0001>|`.split(/\|\n?/);

function randomSource({ pick, chance, below }) {
  let count = 0;
  const word = () => `Zq${(count++).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}`;
  const lines = Array.from({ length: below(30) }, () => {
    const look = { isBold: chance(0.2), isItalic: chance(0.1), href: chance(0.05) ? 'a b%[' : undefined };
    const left = pick([0, 0, 36, 72]);
    const texts = pick(SHAPES).replaceAll('@', word).split('\t');
    return {
      cells: texts.map((text, at) => ({ spans: [{ text, ...look }], left: left + at * 80 })),
      size: pick([12, 12, 12, 16]),
      followsGap: chance(0.3),
      isFull: chance(0.2),
      heading: chance(0.1) ? 1 + below(4) : undefined,
      table: chance(0.15) ? 1 : undefined,
      footnotes: chance(0.05) ? [word()] : undefined,
    };
  });
  return source(lines, { isWrapped: chance(0.5) });
}

const wordsOf = (node) =>
  node.isText ? node.text : [...attributesOf(node).map(({ value }) => value), ...node.children.map(wordsOf)].join(' ');

test.skipIf(!hasShared)('any lines with any corrections keep their words, and give valid EAD', () => {
  forRandom(300, (dice) => {
    const document = randomSource(dice);
    const kinds = ['series', 'subseries', 'component', 'note', 'continuation', 'omitted'];
    const share = dice.pick([0, 0.2]);
    const corrections = Object.fromEntries(
      document.lines.flatMap((_, at) => (dice.chance(share) ? [[at, dice.pick(kinds)]] : [])),
    );
    const flavour = dice.pick(['dtd', 'schema']);
    const habits = { datesInTitle: dice.chance(0.5), numbered: dice.chance(0.5) };
    const { header, overview, notes, components, lines } = recognized(document, { corrections, flavour, habits });

    const kept = new Set(
      wordsIn([...Object.values(header), ...[...overview, ...notes, ...components].map(wordsOf)].join(' ')),
    );
    document.lines.forEach(({ cells, footnotes = [] }, at) => {
      const text = [...cells.map(({ spans }) => plainOf(spans)), ...footnotes].join(' ');
      for (const word of wordsIn(text).filter((own) => own.startsWith('zq')))
        expect(kept.has(word), `${word} in “${text}”, as ${lines[at].became}`).toBe(corrections[at] !== 'omitted');
      const became = { series: 'Series', subseries: 'Subseries' }[corrections[at]];
      if (became && /\w/.test(plainOf(cells[0].spans))) expect(lines[at].became, text).toBe(became);
    });

    const namespaced = flavour === 'schema';
    const write = (nodes) => writeNodes(nodes, fileOf(read(findingAid('', { namespaced }))));
    const did = write(
      overview.some((node) => nameOf(node) === 'unittitle') ? overview : [...overview, createElement('unittitle')],
    );
    expect(
      libxml2Fault(findingAid(write([...notes, createElement('dsc', components)]), { did, namespaced })),
    ).toBeUndefined();
  });
});
