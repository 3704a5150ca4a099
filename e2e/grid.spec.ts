import type { Page } from '@playwright/test';
import { longList } from '../src/testing/documents.ts';
import { type App, expect, expectValid, test } from './app.ts';

const row = (title: string, more = '', box = '') =>
  `<c level="file"><did>${box && `<container type="box">${box}</container>`}<unittitle>${title}</unittitle>${more}</did></c>`;
const series = (title: string, inner: string) =>
  `<c level="series"><did><unittitle>${title}</unittitle></did>${inner}</c>`;
const TWO_SERIES = `<dsc>${series('Letters', row('Aunt') + row('Uncle'))}${series('Maps', row('Canal') + row('Aunt’s farm'))}</dsc>`;

const cursor = (page: Page) => page.locator('.cell-input');
const notices = (page: Page) => page.getByRole('status', { name: 'Notices' });
const heading = (page: Page, name: string) => page.getByRole('columnheader', { name, exact: true });
const cell = (page: Page, name: string) => page.getByRole('gridcell', { name, exact: true });
const titles = (page: Page) => page.locator('.grid-twisty + .cell-text');
const widthOf = async (page: Page, name: string) => (await heading(page, name).boundingBox()).width;

async function openList(app: App, body: string) {
  await app.openBody(body);
  await app.press('Alt+2');
  await expect(cursor(app.page)).toBeFocused();
}

test('two series of five folders are typed as the hints say, and leave no empty row', async ({ app, page }) => {
  await openList(app, '');
  for (const [box, name] of ['Letters', 'Maps'].entries()) {
    await expect(page.locator('.grid-hint')).toContainText('Shift+Enter');
    await app.press('ControlOrMeta+Shift+Enter');
    await app.type(`${name}\t1900-1910\n`);
    // The first folder of all starts at its box. Later ones start at the title, with the next folder proposed.
    if (box) await app.press('Shift+Tab', 'Shift+Tab');
    await app.type(`${box + 1}\t1\t`);
    for (let folder = 1; folder <= 5; folder++) await app.type(`${name} ${folder}\t190${folder}\n`);
  }
  await app.press('Escape');
  await expect(titles(page)).toHaveCount(12);
  await expect(notices(page)).toBeEmpty();
  const xml = await app.xml();
  expect(xml.replace(/>\s+</g, '><')).toContain(
    '<container type="box">2</container><container type="folder">5</container><unittitle>Maps 5</unittitle><unitdate normal="1905">',
  );
  expectValid(xml);
});

test('what is typed into an empty list is a title', async ({ app, page }) => {
  await openList(app, '');
  await app.type('Deeds\t');
  await expect(titles(page)).toHaveText(['Deeds']);
});

test('one row gets its own box, and the rest follow only if asked', async ({ app, page }) => {
  await openList(app, `<dsc>${row('a', '', '1')}${['b', 'c', 'd'].map((title) => row(title)).join('')}</dsc>`);
  await page.locator('[data-implied]').first().click();
  await app.type('7\n');
  await expect(notices(page)).toContainText('The rows below stay in box 1');
  await expect(page.locator('[data-implied="1"]')).toHaveCount(1);
  await notices(page).getByRole('button', { name: 'Move those 2 rows too' }).click();
  await expect(page.locator('[data-implied="7"]')).toHaveCount(2);
  await expect(cursor(page)).toBeFocused();
});

test('pasted rows say what they replaced, and go in as new rows by the notice or by a key', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openList(app, TWO_SERIES);
  await page.evaluate(() => navigator.clipboard.writeText('Niece\t1901\nNephew\t1902\n'));
  await cell(page, 'Aunt').click();
  await app.press('ControlOrMeta+v');
  await expect(notices(page)).toContainText('Replaced 2 cells in 2 rows, such as “Aunt”.');
  await notices(page).getByRole('button', { name: 'Insert as new rows' }).click();
  await expect(titles(page)).toHaveText([
    'Letters',
    'Niece',
    'Nephew',
    'Aunt',
    'Uncle',
    'Maps',
    'Canal',
    'Aunt’s farm',
  ]);
  await cell(page, 'Canal').click();
  await app.press('ControlOrMeta+Shift+v');
  await expect(titles(page)).toHaveCount(10);
  await app.command('Insert as new rows');
  await expect(titles(page)).toHaveCount(12);
});

test('columns are resized and moved by mouse and by keys, and stay so', async ({ app, page }) => {
  await openList(app, TWO_SERIES);
  const title = await widthOf(page, 'Title');
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(() => widthOf(page, 'Title')).toBeGreaterThan(title);

  const edge = await heading(page, 'Dates').locator('.column-edge').boundingBox();
  const dates = await widthOf(page, 'Dates');
  await page.mouse.move(edge.x + 4, edge.y + 10);
  await page.mouse.down();
  await page.mouse.move(edge.x + 54, edge.y + 10, { steps: 3 });
  await page.mouse.up();
  await heading(page, 'Level').dragTo(heading(page, 'Folder'));
  await heading(page, 'Dates').click();
  await app.press('Alt+Shift+End', 'Alt+Shift+ArrowLeft');

  await page.reload();
  await app.view('List');
  await expect(page.getByRole('columnheader')).toContainText(['Box', 'Folder', 'Level', 'Dates', 'Title']);
  expect(await widthOf(page, 'Dates')).toBe(dates + 50 + 24);
});

test('long text wraps, and the cursor fits its row', async ({ app, page }) => {
  await openList(app, `<dsc>${row('Letters about the mill '.repeat(6))}${row('Deeds')}</dsc>`);
  await page.getByRole('button', { name: 'Columns' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Wrap long text' }).click();
  await app.press('Escape');
  await cell(page, 'Deeds').click();
  const long = await page.getByRole('gridcell', { name: 'Letters about' }).boundingBox();
  expect(long.height).toBeGreaterThan(45);
  await expect.poll(async () => (await cursor(page).boundingBox()).y).toBe(long.y + long.height);
});

test('a click on a heading selects the column where the list is', async ({ app, page }) => {
  await openList(app, longList(300));
  const scroller = page.locator('.grid-scroller');
  await scroller.evaluate((element) => element.scrollTo(0, 3000));
  await expect(cell(page, 'Letters, no. 105')).toBeVisible();
  await heading(page, 'Title').click();
  await app.press('Delete');
  await expect(notices(page)).toContainText('Emptied the cells of 300 rows.');
  expect(await scroller.evaluate((element) => element.scrollTop)).toBe(3000);
});

test('series fold, and a filter finds rows in them', async ({ app, page }) => {
  await openList(app, TWO_SERIES);
  await app.press('Alt+ArrowUp', 'ArrowDown');
  await expect(cursor(page)).toHaveAccessibleName('Title, row 4 of 6');
  await cell(page, 'Maps').locator('.grid-twisty').click();
  await expect(titles(page)).toHaveText(['Letters', 'Maps']);
  await app.press('ControlOrMeta+Shift+l');
  await app.type('aunt\n');
  await expect(cursor(page)).toBeFocused();
  await expect(page.locator('.grid-filter')).toContainText('2 of 6 rows');
  await app.press('ControlOrMeta+a', 'ControlOrMeta+Delete');
  await expect(notices(page)).toContainText('Deleted 2 components. 3 hidden rows were left out.');
  await page.getByRole('button', { name: 'Clear the filter' }).click();
  await app.command('Unfold all');
  await expect(titles(page)).toHaveText(['Letters', 'Uncle', 'Maps', 'Canal']);
});

test('the context menu restricts the selected rows, which then carry a badge', async ({ app, page }) => {
  await openList(app, TWO_SERIES);
  await app.press('ArrowDown', 'Shift+ArrowDown');
  for (const key of ['Shift+F10', 'ContextMenu']) {
    await app.press(key);
    await expect(page.getByRole('menu', { name: 'Rows' })).toBeVisible();
    await app.press('Escape');
    await expect(cursor(page)).toBeFocused();
  }
  await cell(page, 'Uncle').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Restrict…' }).click();
  await app.dialog('Restrict 2 components').getByRole('button', { name: 'Restrict' }).click();
  await expect(page.getByRole('grid', { name: 'Container list' }).getByRole('img', { name: 'Restricted' })).toHaveCount(
    2,
  );
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`dates in doubt are settled in their cells, and all is accessible in ${colorScheme}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    const dated = row('Deed', '<unitdate>3/4/1923</unitdate>') + row('Diary', '<unitdate>The wet summer</unitdate>');
    await openList(app, `<dsc>${series('Papers', dated).replace('<c ', '<c audience="internal" ')}</dsc>`);
    await expect(
      page.getByRole('grid', { name: 'Container list' }).getByRole('img', { name: 'Staff only' }),
    ).toHaveCount(3);
    await app.press('ControlOrMeta+Shift+l');
    await app.expectAccessible();
    await page.getByRole('img', { name: 'Ambiguous date' }).click();
    await app.expectAccessible();
    await app.dialog('What the date means').getByRole('button', { name: /April/ }).click();
    await app.press('ArrowDown', 'Alt+ArrowDown');
    await app.type('1912\n');
    await expect(cursor(page)).toBeFocused();
    await expect(page.locator('.date-doubt')).toHaveCount(0);
    expect(await app.body()).toMatch(/normal="1923-04-03">3\/4\/1923<.*normal="1912">The wet summer</);
  });
}
