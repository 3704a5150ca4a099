/* global document */
import { button, chooseUma, settled, showList, startPage, STORING, until } from './browser.js';
import { timeXmllint } from './commands.js';
import {
  CURRENT_FINDINGS,
  editCells,
  heapOf,
  keysToPaint,
  longestPause,
  percentile95,
  scrolling,
  timed,
} from './probes.js';
import { measureTyping, WORDS } from './typing.js';

const ROUNDS = 3;
const OPENINGS = 5;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time under `key` in some rounds, against that of xmllint, which ran once before each of them. */
function summed(rounds, key) {
  const ms = median(rounds.map((round) => round[key]));
  return { ms, first: rounds[0][key], ratio: ms / median(rounds.map(({ xmllint }) => xmllint)) };
}

async function inRounds(file, take) {
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push({ xmllint: timeXmllint(file), ...(await take()) });
  return rounds;
}

/** Opens a file, and types at once, while the first check and the first save go on. */
async function open(page, file) {
  let opened;
  let firstKeys;
  const pause = await longestPause(page, async () => {
    opened = await timed(async () => {
      await page.getByLabel('Open finding aid').setInputFiles(file);
      await until(page, '.ProseMirror:focus');
      const { x, y, height } = await page.evaluate(() =>
        document.querySelector('.ProseMirror [data-el=unittitle]').getBoundingClientRect().toJSON(),
      );
      await page.mouse.click(x + 1, y + height / 2);
      await page.keyboard.press('Z');
      await page.waitForFunction(() => document.querySelector('h1').textContent.includes('Z'));
    });
    firstKeys = await keysToPaint(page, [...WORDS, ...WORDS]);
    await settled(page);
  });
  return { opened, firstKeys, pause };
}

/** The files take turns, and each opening has a new browser. */
async function measureOpening(files) {
  const openings = files.map(() => []);
  for (let turn = 0; turn < OPENINGS; turn++) {
    for (const [index, file] of files.entries()) {
      const xmllint = timeXmllint(file);
      await using stack = new AsyncDisposableStack();
      openings[index].push({ xmllint, ...(await open(await startPage(stack), file)) });
    }
  }
  return openings.map((rounds) => ({
    open: summed(rounds, 'opened'),
    atFirst: percentile95(rounds.flatMap(({ firstKeys }) => firstKeys)),
    openingPause: median(rounds.map(({ pause }) => pause)),
  }));
}

async function openUnderUma(stack, file) {
  const page = await startPage(stack);
  await open(page, file);
  await chooseUma(page);
  return page;
}

/** The row of the problems that has the most places, among those with a fix. */
async function largestGroup(page) {
  const list = page.getByRole('grid', { name: 'Problems found' });
  let best = { count: 0 };
  for (let top = 0, end = false; !end; top += 200) {
    end = await list.evaluate((element, to) => {
      element.scrollTop = to;
      return element.scrollTop < to;
    }, top);
    await page.waitForTimeout(50);
    for (const label of await list.getByRole('button', { name: /: all [\d,]+$/ }).allInnerTexts()) {
      const count = Number(/[\d,]+$/.exec(label)[0].replaceAll(',', ''));
      if (count > best.count) best = { count, label, top };
    }
  }
  const reveal = () =>
    list.evaluate((element, to) => {
      element.scrollTop = to;
    }, best.top);
  await reveal();
  return { list, reveal, row: list.getByRole('row').filter({ hasText: best.label }).first(), ...best };
}

const exportOnce = (page) =>
  timed(async () => {
    await button(page, 'Export').click();
    await until(page, 'dialog button:enabled', 'Download');
    await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  });

/** The longest pauses while every row is copied, and while the XML view is entered and left. */
async function otherPauses(page) {
  await showList(page);
  await page.keyboard.press('Control+a');
  const copying = await longestPause(page, async () => {
    await page.keyboard.press('Control+c');
    await page.waitForTimeout(STORING);
  });
  const xml = await longestPause(page, async () => {
    await button(page, /^XML$/).click();
    await until(page, '.cm-content');
    await page.waitForTimeout(STORING);
    await page.keyboard.press('ArrowDown');
    await button(page, /^Write$/).click();
    await page.waitForFunction(() => !document.querySelector('.cm-content'));
  });
  return [copying, xml];
}

/** All that is measured in an open finding aid but the keys. It starts in the list. */
async function measureWork(page, file) {
  const grid = await scrolling(page.locator('.grid-scroller'));
  const outline = await scrolling(page.getByRole('tree'));
  await page.keyboard.press('Alt+1');
  await settled(page);

  const exports = await inRounds(file, async () => ({ ms: await exportOnce(page) }));

  const { list, reveal, row, label, count } = await largestGroup(page);
  await row.locator('small').click();
  const problems = await scrolling(list);
  const fixings = await inRounds(file, async () => {
    await reveal();
    await row.waitFor();
    const checked = await timed(async () => {
      await button(page, label).first().click();
      await until(page, '.notice', 'Fixed in');
      await until(page, CURRENT_FINDINGS);
    });
    await button(page, 'Undo').first().click();
    await settled(page);
    await page.waitForTimeout(STORING);
    return { checked };
  });
  return {
    scrolled: [outline, grid, problems],
    exported: summed(exports, 'ms'),
    fixed: summed(fixings, 'checked'),
    fixes: count,
    otherPauses: await otherPauses(page),
  };
}

/** The editor's figures for each of `files`. */
export async function measureEditor(files) {
  const openings = await measureOpening(files);
  await using stack = new AsyncDisposableStack();
  const pages = [];
  for (const file of files) pages.push(await openUnderUma(stack, file));
  const heaps = await Promise.all(pages.map(heapOf));
  const keys = await measureTyping(pages);
  const results = [];
  for (const [index, page] of pages.entries()) {
    const work = await measureWork(page, files[index]);
    results.push({ ...openings[index], heap: heaps[index], ...keys[index], ...work });
    await page.close();
  }
  return results;
}

/** The heap after each of `totals` numbers of edits. */
export async function endure(file, totals) {
  await using stack = new AsyncDisposableStack();
  const page = await openUnderUma(stack, file);
  await showList(page);
  const heaps = [];
  for (const [index, total] of totals.entries()) {
    await editCells(page, total - (totals[index - 1] ?? 0), 500);
    await settled(page);
    heaps.push(await heapOf(page));
  }
  return heaps;
}
