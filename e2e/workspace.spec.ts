import { expect, saved, test } from './app.ts';

const width = async (locator) => (await locator.boundingBox()).width;

test('panes are resized and collapsed by pointer and by key, and remember it', async ({ app, page }) => {
  await app.openBody('');
  const left = page.getByRole('separator', { name: 'Width of the outline' });
  const right = page.getByRole('separator', { name: 'Width of the details' });
  await expect(left).toHaveAttribute('aria-valuenow', '256');
  await page.mouse.move(256, 200);
  await page.mouse.down();
  await page.mouse.move(356, 200);
  await page.mouse.up();
  await left.press('ArrowLeft');
  expect(await width(page.locator('.outline'))).toBe(340);
  await right.press('Enter');
  await expect(app.problems).toBeHidden();
  await saved(page);
  await page.reload();
  await expect(left).toHaveAttribute('aria-valuenow', '340');
  await expect(right).toHaveAttribute('aria-valuenow', '0');
  await page.getByRole('button', { name: 'Show the details' }).click();
  await expect(app.problems).toBeVisible();
});

test('Problems takes the full height, is filtered, and is stepped through', async ({ app, page }) => {
  await app.openBody('<odd shade="red"><p>One</p></odd><odd><p>Two <ref target="none">link</ref></p></odd>');
  await app.problems.getByRole('button', { name: 'Problems at full height' }).click();
  await expect(app.outline).toBeHidden();
  expect((await app.problems.boundingBox()).height).toBeGreaterThan(600);
  const rows = app.problems.getByRole('row');
  const current = app.problems.getByRole('row', { selected: true });
  await expect(rows).toHaveCount(2);
  for (const [key, words] of [
    ['F8', 'shade'],
    ['F8', 'none'],
    ['F8', 'shade'],
    ['Shift+F8', 'none'],
  ]) {
    await app.press(key);
    await expect(current).toContainText(words);
  }
  await page.getByRole('searchbox', { name: 'Filter problems' }).fill('shade');
  await expect(rows).toHaveText([/shade/]);
  await page.getByLabel('Kind of problem').selectOption('Warnings');
  await expect(app.problems).toContainText('No problem passes this filter.');
  await app.press('Alt+8');
  await expect(app.outline).toBeVisible();
  await expect(rows).toHaveCount(2);
});

test('a new finding aid keeps its answers through My repository, and its header in step after a reload', async ({
  app,
  page,
}) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'New finding aid' }).click();
  await page.getByRole('radio', { name: 'Utah' }).check();
  await page.getByLabel('Title of the collection').fill('Ann Roe papers');
  await page.getByLabel('Repository', { exact: true }).fill('Hale');
  await app.dialog('New finding aid').getByRole('button', { name: 'My repository' }).click();
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Hale');
  await page.getByLabel('Name', { exact: true }).fill('Hale Archives');
  await page.getByRole('button', { name: 'Keep' }).click();
  await expect(page.getByRole('radio', { name: 'Utah' })).toBeChecked();
  await expect(page.getByLabel('Repository', { exact: true })).toHaveValue('Hale Archives');
  await page.getByRole('button', { name: 'Create' }).click();
  await expect(app.problems).toContainText('Nothing is wrong so far.');
  await expect(page.getByRole('img', { name: 'Error' })).toHaveCount(0);
  await saved(page);
  await page.reload();
  await app.cursorAt('Ann Roe papers', 'End');
  await app.type(' and diaries');
  expect(await app.xml()).toContain('>Register of the Ann Roe papers and diaries');
});

test('a component is restricted from its context menu, and carries a badge', async ({ app, page }) => {
  await app.openBody('<dsc><c01><did><unittitle>Case files</unittitle></did></c01></dsc>');
  await app.row('Case files').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Restrict' }).click();
  await app.expectAccessible();
  await app.dialog('Restrict').getByLabel('until').fill('2060');
  await app.dialog('Restrict').getByRole('button', { name: 'Restrict' }).click();
  await expect(app.row('Case files').getByRole('img', { name: 'Restricted' })).toBeVisible();
  expect(await app.body()).toMatch(/<\/did>\s*<accessrestrict.*2060/s);
});

test('the panels follow typing after its frame, and at once before they are used', async ({ app, page }) => {
  await app.openBody('<dsc><c01><did><unittitle>Deeds</unittitle></did></c01></dsc>');
  await app.row('Deeds').click();
  await app.cursorAt('Deeds', 'End');
  await app.type(' and maps');
  await expect(app.row('Deeds and maps')).toBeVisible();
  const title = page.getByRole('textbox', { name: /^Title/ }).first();
  await expect(title).toHaveValue('Deeds and maps');

  // From here on no frame ends, and no time passes after a key.
  await page.evaluate(() => {
    const now = performance.now();
    performance.now = () => now;
    window.requestAnimationFrame = () => 0;
  });
  await app.type(' II');
  await expect(app.text).toContainText('Deeds and maps II');
  await expect(title).toHaveValue('Deeds and maps');
  await title.focus();
  await expect(title).toHaveValue('Deeds and maps II');
  await expect(app.row('Deeds and maps II')).toBeVisible();
});
