import type { Page } from '@playwright/test';
import { findingAid } from '../src/testing/documents.ts';
import { anotherTab, type App, expect, saved, test as base } from './app.ts';
import { StaticHost } from './static-host.ts';

const test = base.extend<{ host: StaticHost }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = new StaticHost();
    await host.start();
    await use(host);
    await host.stop();
    expect(host.notFound).toEqual([]);
  },
});

// The tests share a port, so they run in turn.
test.describe.configure({ mode: 'default', timeout: 240_000 });
test.use({ serviceWorkers: 'allow' });

const storedForOffline = (page: Page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
const versionOf = (page: Page) => page.locator('html').getAttribute('data-version');

async function beginDraft(app: App) {
  await app.pick(findingAid());
  await expect(app.text).toBeFocused();
  await app.type('Hosted ');
  await saved(app.page);
}

/** The XML view is loaded only when it is first shown. */
async function expectDraftAsXml(app: App) {
  await app.view('XML');
  await expect(app.page.locator('.cm-content')).toContainText('Hosted Papers');
}

/** An import is read in a worker, which loads its reader. */
async function expectImport(app: App) {
  await app.pick('Box,Title\n1,Deeds\n', 'list.csv');
  await expect(app.page.getByRole('listbox', { name: 'Preview' })).toContainText('Deeds');
}

test.describe(() => {
  test.use({ serviceWorkers: 'block' });

  test('it runs from a sub-folder with the headers of the guide, and its drafts belong to that host', async ({
    app,
    page,
    host,
    baseURL,
  }) => {
    const script = page.waitForResponse(/assets\/.*\.js$/);
    expect((await page.goto(host.address)).headers()).toMatchObject({
      'cache-control': 'no-cache',
      'content-security-policy': "frame-ancestors 'none'",
      'x-content-type-options': 'nosniff',
    });
    expect((await script).headers()['cache-control']).toContain('immutable');
    await beginDraft(app);
    await page.reload();
    await expectDraftAsXml(app);
    await expectImport(app);

    const drafts = page.getByRole('region', { name: 'Drafts' });
    await page.goto(host.address);
    await expect(drafts).toContainText('Hosted Papers');
    await page.goto(baseURL);
    await expect(drafts).toHaveText('Restore a backup');
  });
});

test('after one visit it works without its host', async ({ app, page, host }) => {
  await page.goto(host.address);
  await storedForOffline(page);
  await host.stop();
  await page.reload();
  await beginDraft(app);
  await page.reload();
  await expectDraftAsXml(app);
  await expectImport(app);
});

test('an update is fetched on a reload, and starts once all tabs are closed', async ({ app, page, context, host }) => {
  await page.goto(host.address);
  await storedForOffline(page);
  await beginDraft(app);
  const draft = page.url();
  const outside = await context.newPage();
  await outside.goto(host.home);
  const registration = await outside.evaluateHandle(
    (scope) => navigator.serviceWorker.getRegistration(scope),
    host.address,
  );
  const isWaiting = () => registration.evaluate(({ waiting }) => waiting !== null);

  host.publish('2');
  await page.reload();
  await expect.poll(isWaiting, { timeout: 60_000 }).toBe(true);
  await page.reload();
  expect(await versionOf(page)).toBeNull();
  await expectDraftAsXml(app);

  await page.close();
  await expect.poll(isWaiting, { timeout: 60_000 }).toBe(false);
  const updated = await anotherTab(context, draft);
  expect(await versionOf(updated.page)).toBe('2');
  await expectDraftAsXml(updated);
});
