/* global document */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../scripts/chromium.js';
import { FONDLY } from './commands.js';
import {
  CURRENT_FINDINGS,
  editCells,
  heapOf,
  keyToFindings,
  keyToPaint,
  longestPause,
  scrolling,
  timed,
} from './probes.js';

const PORT = 20021;
const PATIENCE = 60_000;
/** The milliseconds to wait until the editor has stored a version. */
const STORING = 2000;
const WORDS = [
  ...' and the letters that were found with them in the attic of the counting house, tied with tape'.repeat(2),
];
/** How many keys are typed right after opening, while the first check and the first save go on. */
const FIRST_KEYS = 60;
/** Keys for the list. Every sixth leaves its cell, and only leaving a cell changes the document. */
const CELLS = Array.from({ length: 32 }, () => [...'Deeds', 'ArrowUp']).flat();

const button = (page, name) => page.getByRole('button', { name });

/** Waits frame by frame. Playwright's own waiting backs off to half a second, which would be timed too. */
const until = (page, selector, text = '') =>
  page.waitForFunction(
    ([css, start]) => [...document.querySelectorAll(css)].some((one) => one.textContent.trim().startsWith(start)),
    [selector, text],
  );

const thrice = async (take) => [await take(), await take(), await take()];
const median = (three) => three.toSorted((a, b) => a - b)[1];

async function settled(page) {
  await page.locator('.problems h2').waitFor();
  await page.getByText('Saved in this browser').waitFor();
}

async function open(page, file) {
  await page.goto(`http://127.0.0.1:${PORT}/`);
  await page.waitForLoadState('networkidle');
  let opened;
  let atFirst;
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
    atFirst = await keyToPaint(page, WORDS.slice(0, FIRST_KEYS));
    await settled(page);
  });
  return { open: opened, atFirst, pause };
}

async function openUnderUma(page, file) {
  const opening = await open(page, file);
  await button(page, 'Profile:').click();
  await page.getByRole('menuitemradio', { name: 'Utah' }).click();
  await settled(page);
  await page.waitForTimeout(STORING);
  return opening;
}

/** Undefined if emptying the title changes no count of problems, as where the component has other faults instead. */
async function keysToFindings(page, title) {
  const countAfter = async (text) => {
    await title.fill(text);
    await page.waitForTimeout(500);
    return page.locator(CURRENT_FINDINGS).innerText();
  };
  const matters = (await countAfter('A')) !== (await countAfter(''));
  const keys = Array.from({ length: 20 }, () => ['A', 'Backspace']).flat();
  const delay = matters ? await keyToFindings(page, keys) : undefined;
  await title.fill('Deeds');
  return delay;
}

async function type(page) {
  const title = page.getByRole('textbox', { name: /^Title/ }).first();
  await page.locator('.ProseMirror [data-el=unittitle]').first().click();
  const inCollection = await keyToPaint(page, WORDS);

  // The last row of the outline, opened until it is a single component, is the furthest from the start.
  const tree = page.getByRole('tree');
  do {
    await tree.press('ArrowRight');
    await tree.press('End');
  } while (await tree.locator('[aria-selected=true][aria-expanded]').count());
  await page.locator('.ProseMirror [data-el=unittitle]').first().click();
  const inComponent = await keyToPaint(page, WORDS);
  await title.click();
  const inForm = await keyToPaint(page, WORDS);

  const findings = await keysToFindings(page, title);

  await page.keyboard.press('Alt+2');
  await page.locator('.cell-input:focus').waitFor();
  const inGrid = await keyToPaint(page, CELLS);
  return { inText: Math.max(inCollection, inComponent), inForm, inGrid, findings };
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
  await page.keyboard.press('Alt+2');
  await page.locator('.cell-input:focus').waitFor();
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

async function measure(page, file) {
  const opening = await openUnderUma(page, file);
  const heap = await heapOf(page);
  const keys = await type(page);
  const grid = await scrolling(page.locator('.grid-scroller'));
  const outline = await scrolling(page.getByRole('tree'));
  await page.keyboard.press('Alt+1');
  await settled(page);

  const exports = await thrice(() => exportOnce(page));

  const { list, reveal, row, label, count } = await largestGroup(page);
  await row.locator('small').click();
  const problems = await scrolling(list);
  const rounds = await thrice(async () => {
    await reveal();
    await row.waitFor();
    const made = await timed(async () => {
      await button(page, label).first().click();
      await until(page, '.notice', 'Fixed in');
    });
    const checked = made + (await timed(() => until(page, CURRENT_FINDINGS)));
    await button(page, 'Undo').first().click();
    await settled(page);
    await page.waitForTimeout(STORING);
    return { made, checked };
  });
  const pauses = [opening.pause, ...(await otherPauses(page))];
  const work = {
    exported: median(exports),
    firstExport: exports[0],
    fixMade: median(rounds.map(({ made }) => made)),
    fixed: median(rounds.map(({ checked }) => checked)),
    fixes: count,
  };
  return { ...opening, pauses, heap, ...keys, scrolled: [outline, grid, problems], ...work };
}

/** The heap after each of `rounds` numbers of edits. */
async function endure(page, file, rounds) {
  await openUnderUma(page, file);
  await page.keyboard.press('Alt+2');
  await page.locator('.cell-input:focus').waitFor();
  const heaps = [];
  for (const [index, total] of rounds.entries()) {
    await editCells(page, total - (rounds[index - 1] ?? 0), 500);
    await settled(page);
    heaps.push(await heapOf(page));
  }
  return heaps;
}

async function inBrowser(work) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  try {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    page.setDefaultTimeout(PATIENCE);
    return await work(page);
  } finally {
    await browser.close();
  }
}

/** Serves the built editor. Each measurement has a browser of its own. */
export async function startEditor() {
  const server = spawn(process.execPath, [FONDLY, 'serve', '--no-open', '--port', String(PORT)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  if (server.exitCode !== null) throw new Error('The editor could not be served.');
  return {
    async measure(file) {
      const opening = () => inBrowser((page) => open(page, file));
      const all = [await opening(), await opening(), await inBrowser((page) => measure(page, file))];
      const middle = (key) => median(all.map((one) => one[key]));
      return { ...all.at(-1), open: middle('open'), atFirst: middle('atFirst') };
    },
    endure: (file, rounds) => inBrowser((page) => endure(page, file, rounds)),
    stop: () => server.kill(),
  };
}
