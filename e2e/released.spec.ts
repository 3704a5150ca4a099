import { readFileSync } from 'node:fs';
import { expect, test, type App } from './app.ts';
import { BACKUP, BROWSER, SAVED, DUMPED_AT, seed } from './released/fixtures.ts';

async function upgrade({ page }: App) {
  await page.clock.setSystemTime(DUMPED_AT);
  // A page of the same origin on which Fondly does not run, and so has not made its database yet.
  await page.goto('./icon.svg');
  await page.evaluate(seed, BROWSER);
  await page.goto('./');
}

async function restoreBackup(app: App) {
  await app.page.goto('./');
  await app.give(app.page.getByRole('button', { name: 'Restore a backup' }), 'backup.zip', BACKUP);
  await expect(app.page.getByText('Restored 3 drafts')).toBeVisible();
}

async function openDraft(app: App, name: string) {
  await app.page.getByRole('link', { name }).click();
  await expect(app.text).toBeFocused();
}

// Without a file picker, Save downloads the file.
test.beforeEach(async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'showSaveFilePicker'));
});

for (const [source, arrive] of [
  ['browser storage', upgrade],
  ['backup', restoreBackup],
] as const) {
  test.describe(`from the first release’s ${source}`, () => {
    test.beforeEach(({ app }) => arrive(app));

    test('a draft has its place, bytes, profile, muted warning, hidden columns and versions', async ({ app, page }) => {
      await openDraft(app, 'Café du Moulin records');
      // The cursor was left in the one component.
      await expect(app.row('Menus')).toHaveAttribute('aria-selected', 'true');
      const [download] = await Promise.all([page.waitForEvent('download'), app.press('ControlOrMeta+s')]);
      expect(readFileSync(await download.path())).toEqual(Buffer.from(SAVED['moulin.xml']));
      await app.row('Scope and content').click();
      await expect(app.text).toContainText('Menus and ledgers. Crème recipes. Signed Ω.');
      await expect(page.getByRole('button', { name: 'Profile:' })).toContainText('Utah');
      await expect(app.problems.getByRole('button', { name: 'Unmute 1' })).toBeVisible();
      await app.view('List');
      await expect(page.getByRole('columnheader', { name: 'Box' })).toBeVisible();
      await expect(page.getByRole('columnheader', { name: 'Level' })).toHaveCount(0);
      await app.view('Write');
      await app.fromMenu('Versions');
      const versions = app.dialog('Versions');
      await expect(versions.getByRole('button', { name: /^(Sent to Zoë|Before:|As first opened)/ })).toHaveCount(3);
      await versions.getByRole('button', { name: /^Sent to Zoë/ }).click();
      await expect(versions.getByRole('group', { name: 'Changes' })).toContainText('Crème recipes');
    });

    test('a draft from a template has its prompts, and can be worked on', async ({ app, page }) => {
      await openDraft(app, 'Ferry papers');
      await expect(app.text.locator('[data-prompt][data-empty]').first()).toBeVisible();
      await app.type(' and logs');
      await expect(page.getByRole('banner')).toContainText('Saved in this browser');
      await page.reload();
      await expect(app.text).toContainText('Ferry papers and logs');
    });

    test('My repository is there, and a renamed draft has its house profile', async ({ app, page }) => {
      await page.getByRole('button', { name: 'My repository' }).click();
      await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Mill & Weir Archive');
      await app.press('Escape');
      await openDraft(app, 'Second accession');
      await expect(app.text).toContainText('Weir letters');
      await expect(page.getByRole('button', { name: 'Profile:' })).toContainText('Mill house rules');
    });
  });
}

test('a draft that was deleted in the first release can be brought back', async ({ app, page }) => {
  await upgrade(app);
  await page.getByText('Deleted in the last 7 days').click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await openDraft(app, 'Sluice notes');
  await expect(app.text).toContainText('Sluice notes');
});
