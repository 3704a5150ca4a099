import { mkdirSync, writeFileSync } from 'node:fs';
import { findingAid, longList } from '../src/testing/documents.ts';
import { expect, test } from './app.ts';

const COUNT = 20_000;
const LARGE = findingAid(longList(COUNT));

/** Slows the page down, so that work lasts long enough to be seen on any machine. Returns how to stop that. */
async function slowDown(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 20 });
  return () => session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
}

/** Presses Cancel as soon as the dialog of long work is there, and gives its title if it showed progress. */
const canceling = (page) =>
  page.evaluate(
    () =>
      new Promise((done) => {
        const watcher = new MutationObserver(() => {
          const dialog = document.querySelector('dialog:has(> progress)');
          if (!dialog) return;
          watcher.disconnect();
          dialog.querySelector('button').click();
          done(dialog.querySelector('h2').textContent);
        });
        watcher.observe(document.body, { childList: true, subtree: true });
      }),
  );

test('opening shows its progress, and can be canceled', async ({ app, page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/large.xml`, LARGE);
  await app.openBody('');
  const speedUp = await slowDown(page);
  const [title] = await Promise.all([
    canceling(page),
    page.getByLabel('Open finding aid').setInputFiles(`${outputDir}/large.xml`),
  ]);
  await speedUp();
  expect(title).toBe('Opening large.xml…');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(await app.body()).toBe('');
});

test('a canceled fix changes nothing, and a finished one is a single undo step', async ({ app, page }) => {
  await app.open(LARGE.replaceAll('level="file"', 'level="File"'));
  const repair = app.problems.getByRole('button', { name: 'Repair all 20,000' });
  await expect(repair).toBeVisible({ timeout: 30_000 });
  const speedUp = await slowDown(page);
  const [title] = await Promise.all([canceling(page), repair.dispatchEvent('click')]);
  await speedUp();
  expect(title).toBe('Repairing…');
  await expect(page.getByRole('status', { name: 'Notices' })).toHaveText('Canceled. Nothing was changed.');
  await repair.click();
  await expect(app.problems).toContainText('No problems', { timeout: 30_000 });
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expect(app.problems).toContainText('20,000 errors', { timeout: 30_000 });
});

test('an edit at the end of a long list is checked, stored and exported, and nothing else changes', async ({
  app,
  page,
}) => {
  await app.open(LARGE);
  await app.outline.press('End');
  await app.cursorAt(`Letters, no. ${COUNT}`, 'End');
  await app.type(' and deeds');
  await page.getByRole('textbox', { name: /Normalized/i }).fill('1800');
  await expect(app.problems).toContainText('The text says 1949');
  await expect(page.getByRole('banner')).toContainText('Saved in this browser');
  await page.reload();
  await expect(app.text).toContainText('and deeds', { timeout: 30_000 });
  const edited = LARGE.replace(
    /(no\. 20000)(<\/unittitle><unitdate normal=")1949/,
    (_, title, between) => `${title} and deeds${between}1800`,
  );
  expect((await app.xml()) === edited).toBe(true);
  await app.fromMenu('Versions');
  await page.getByRole('button', { name: 'As first opened' }).click();
  await expect(app.dialog('Versions')).toContainText('1 change since then', { timeout: 30_000 });
});

test('a long list goes to Excel and comes back', async ({ app, page }) => {
  await app.openBody(longList(5000));
  await app.view('List');
  await page.getByRole('button', { name: 'Spreadsheet' }).click();
  const { name, bytes } = await app.take(page.getByRole('menuitem', { name: 'for Excel' }));
  await app.pick(bytes, name);
  await expect(page.getByRole('button', { name: 'Add 5,000 components' })).toBeEnabled({ timeout: 30_000 });
});

test('undo and redo of a change to every row leave the cursor in its row', async ({ app, page }) => {
  await app.openBody(longList(300));
  await app.view('List');
  await page.getByRole('gridcell', { name: 'Letters, no. 4', exact: true }).click();
  await app.command('Renumber boxes');
  await page.getByRole('button', { name: 'Renumber' }).click();
  await expect(page.locator('.cell-input')).toBeFocused();
  await app.press('ControlOrMeta+z', 'ControlOrMeta+Shift+z', 'ControlOrMeta+z');
  await expect(page.locator('.cell-input')).toHaveAccessibleName('Title, row 4 of 300');
});

for (const [title, start] of [
  [
    'Replacing…',
    async (app) => {
      await app.press('ControlOrMeta+f');
      await app.type('Letters');
      await expect(app.page.getByRole('search')).toContainText('300 found');
      return () => app.page.getByRole('button', { name: 'Replace all' }).click();
    },
  ],
  [
    'Pasting…',
    async (app) => {
      await app.view('List');
      await expect(app.page.locator('.cell-input')).toBeFocused();
      return () => app.paste({ 'text/plain': '8\n9\n' });
    },
  ],
  [
    'Rearranging…',
    async (app) => {
      await app.view('List');
      await expect(app.page.locator('.cell-input')).toBeFocused();
      return () => app.press('ControlOrMeta+a', 'ControlOrMeta+g');
    },
  ],
] as const) {
  test(`“${title}” shows its progress, and changes nothing if it is canceled`, async ({ app, page }) => {
    await app.openBody(longList(300));
    const run = await start(app);
    await expect(page.getByRole('banner')).toContainText('Saved');
    const goOn = await app.holdWork();
    await run();
    await page.getByRole('dialog', { name: title }).getByRole('button', { name: 'Cancel' }).click();
    await goOn();
    await expect(page.getByRole('status', { name: 'Notices' })).toHaveText('Canceled. Nothing was changed.');
    expect(await app.body()).toBe(longList(300));
  });
}

test('leaving long XML shows progress, and keeps the edits waiting if it is canceled', async ({ app, page }) => {
  await app.openBody(longList(5000));
  await app.view('XML');
  await expect(page.locator('.cm-content')).toBeFocused();
  await expect(page.getByRole('banner')).toContainText('Saved');
  const goOn = await app.holdWork();
  await app.type('Mill ');
  await app.press('Alt+1');
  await page.getByRole('dialog', { name: 'Reading the XML…' }).getByRole('button', { name: 'Cancel' }).click();
  await goOn();
  await expect(page.locator('.cm-content')).toBeFocused();
  await app.press('Alt+1');
  await expect(app.text).toContainText('Mill Papers');
  await expect(app.text).toBeFocused();
});

test('every row of a long list is copied behind the page', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(LARGE);
  await app.view('List');
  await expect(page.locator('.cell-input')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  await expect(page.getByText('The rows are on the clipboard.')).toBeVisible({ timeout: 30_000 });
  const lines = await page.evaluate(async () => (await navigator.clipboard.readText()).split(/\r?\n/));
  expect(new Set(lines).size).toBe(COUNT);
});

test('a long selection is cut behind the page, once the clipboard has it', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(LARGE);
  await app.view('List');
  await expect(page.locator('.cell-input')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+x');
  await expect(page.getByText('Cut 20,000 components')).toBeVisible({ timeout: 30_000 });
  const lines = await page.evaluate(async () => (await navigator.clipboard.readText()).split(/\r?\n/));
  expect(new Set(lines).size).toBe(COUNT);
  expect(await app.xml()).not.toContain('<c01');
});

test('Undo takes back XML that was just typed into a long finding aid', async ({ app, page }) => {
  await app.openBody(longList(5000));
  await app.view('XML');
  await expect(page.locator('.cm-content')).toBeFocused();
  await expect(page.locator('.cm-activeLine')).toContainText('Papers');
  await app.type('Mill ');
  await page.getByRole('button', { name: 'Undo' }).first().click();
  await expect(page.getByRole('button', { name: 'Redo' })).toBeEnabled();
  expect(await app.xml()).toBe(findingAid(longList(5000)));
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Mill Papers');
});

test('the cursor goes into the XML of a long list, and comes back from where it was moved', async ({ app, page }) => {
  await app.open(findingAid(`${longList(COUNT)}<odd><p>Last but one</p><p>The very last</p></odd>`));
  await page.getByRole('treeitem', { name: /^Overview/ }).click();
  await app.view('XML');
  await expect(page.locator('.cm-activeLine')).toContainText('<archdesc', { timeout: 30_000 });
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('very last');
  await page.keyboard.press('Enter');
  await app.view('Write');
  await expect(app.text).toBeFocused({ timeout: 30_000 });
  await app.type('!');
  await expect(app.text).toContainText('The very last!');
});

test('a long file is stored by a worker, and comes back as the same bytes', async ({ app, page }) => {
  const xml = LARGE.replace('<dsc>', '<odd><p>Caf\u00E9 \u{1F3ED}\r\n mill</p></odd><dsc>');
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (value?.xml) throw new Error('The page itself stored the text.');
      return put.call(this, value, key);
    };
  });
  await app.open(xml);
  await expect(page.getByRole('banner')).toContainText('Saved in this browser', { timeout: 30_000 });
  await page.reload();
  await expect(app.text).toBeVisible({ timeout: 30_000 });
  expect((await app.xml()) === xml).toBe(true);
});
