import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { expect, expectValid, test } from './app.ts';

const source = readFileSync(new URL('../docs/tutorial.md', import.meta.url), 'utf8');
const [facts, items, folders] = marked
  .lexer(source)
  .filter(({ type }) => type === 'table')
  .map(({ rows }) => rows.map((row) => row.map(({ text }) => text)));
/** The controls and keys that the tutorial names in bold, in its order. */
const [start, guideline, create, list, addSeries, takeBack, openExport, download] = [
  ...source.matchAll(/\*\*(.+?)\*\*/g),
].map(([, name]) => name);

test('the tutorial leads to a valid finding aid with no errors', async ({ app, page }) => {
  test.slow();
  await page.goto('./');
  await page.getByRole('button', { name: start }).click();
  await page.getByRole('radio', { name: guideline }).check();
  for (const [label, text] of facts) await page.getByLabel(label, { exact: true }).fill(text);
  await page.getByRole('button', { name: create }).click();

  for (const [item, text] of items) {
    await app.problems.getByRole('button', { name: `To do ${item}`, exact: true }).click();
    await expect(app.text).toBeFocused();
    await app.settle();
    await page.keyboard.insertText(text);
    await expect(app.text).toContainText(text);
  }
  await expect(app.problems).toContainText('Everything that is required is filled in.');

  await app.view(list);
  await expect(page.getByRole('columnheader', { name: 'Title' })).toBeVisible();
  for (const [series, box, folder, title, dates] of folders) {
    if (series) {
      await app.press(addSeries.replace('Ctrl', 'ControlOrMeta'));
      await app.type(series);
      await app.press('Enter');
    }
    if (box) await app.type(`${box}\t${folder}\t`);
    await app.type(`${title}\t${dates}`);
    await app.press('Enter');
  }
  await app.press(takeBack);
  await expect(app.problems.getByRole('heading', { level: 2 })).toHaveText('No problems under this profile.');

  await page.getByRole('button', { name: openExport }).click();
  const file = await app.take(page.getByRole('button', { name: download, exact: true }));
  const xml = file.bytes.toString();
  expect(source).toContain(`\`${file.name}\``);
  expect([/<c01 /g, /<c02 /g].map((tag) => xml.match(tag).length)).toEqual([2, 10]);
  expect(xml).toMatch(/>1<\/container>\s*<container[^>]*>10<\/container>\s*<unittitle[^>]*>Retirement/);
  expectValid(xml);
});
