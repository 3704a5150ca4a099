// Times keys in several open finding aids. They take turns, so that a change in the machine's speed meets all alike.
import { showList } from './browser.js';
import { CURRENT_FINDINGS, keysToPaint, keyToFindings, percentile95 } from './probes.js';

const TURNS = 6;

/** The keys of one turn. */
export const WORDS = [...' and the letters found with them'];
/** Keys for the list. Every sixth leaves its cell, and only leaving a cell changes the document. */
const CELLS = Array.from({ length: 6 }, () => [...'Deeds', 'ArrowUp']).flat();

const titleInText = (page) => page.locator('.ProseMirror [data-el=unittitle]').first();
const titleInForm = (page) => page.getByRole('textbox', { name: /^Title/ }).first();

/** The last row of the outline, opened until it is a single component, is the furthest from the start. */
async function goToLastComponent(page) {
  const tree = page.getByRole('tree');
  do {
    await tree.press('ArrowRight');
    await tree.press('End');
  } while (await tree.locator('[aria-selected=true][aria-expanded]').count());
  await titleInText(page).click();
}

/** The 95th percentile of `keys` in each page, at the place that `go` leads to. */
async function inTurns(pages, keys, go) {
  for (const page of pages) await go(page);
  const delays = pages.map(() => []);
  for (let turn = 0; turn < TURNS; turn++)
    for (const [index, page] of pages.entries()) delays[index].push(...(await keysToPaint(page, keys)));
  return delays.map(percentile95);
}

/** Undefined if emptying the title changes no count of problems, as where the component has other faults instead. */
async function keysToFindings(page) {
  const title = titleInForm(page);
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

/** The figures of each page. It is left in the list. */
export async function measureTyping(pages) {
  const inCollection = await inTurns(pages, WORDS, (page) => titleInText(page).click());
  const inComponent = await inTurns(pages, WORDS, goToLastComponent);
  const inForm = await inTurns(pages, WORDS, (page) => titleInForm(page).click());
  const findings = [];
  for (const page of pages) findings.push(await keysToFindings(page));
  const inGrid = await inTurns(pages, CELLS, showList);
  return pages.map((_, index) => ({
    inText: Math.max(inCollection[index], inComponent[index]),
    inForm: inForm[index],
    inGrid: inGrid[index],
    findings: findings[index],
  }));
}
