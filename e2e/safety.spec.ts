import { randomBytes } from 'node:crypto';
import { findingAid } from '../src/testing/documents.ts';
import { anotherTab, expect, saved, test } from './app.ts';

const LIST = `<dsc>${['a', 'b'].map((title) => `<c01><did><unittitle>${title}</unittitle></did></c01>`).join('')}</dsc>`;

test('after a crash, the draft comes back with its place and its profile', async ({ app, page, context }) => {
  await app.openBody(LIST);
  await app.useProfile('Utah');
  await app.outline.getByRole('treeitem').last().click();
  await app.cursorAt('b', 'End');
  await app.type(' one');
  await saved(page);
  await app.type(' two');
  await saved(page);
  const address = page.url();
  void (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await page.waitForEvent('crash');
  const again = await anotherTab(context, address);
  await expect(again.text).toBeFocused();
  await again.type('!');
  await expect(again.text).toHaveText('b one two!');
  await expect(again.page.getByRole('button', { name: 'Profile:' })).toContainText('Utah');
});

test('a second tab is read-only until it takes over', async ({ app, page, context }) => {
  await app.openBody('');
  await saved(page);
  const second = await anotherTab(context, page.url());
  await expect(second.page.getByRole('alert')).toContainText('opened in another tab');
  await second.type('lost');
  await expect(second.text).toHaveText('Papers');
  await app.type('First ');
  await second.page.getByRole('button', { name: 'Take over' }).click();
  await expect(second.text).toHaveText('First Papers');
  await expect(page.getByRole('banner')).toContainText('Read-only');
  await second.type('Second ');
  await saved(second.page);
  await page.getByRole('button', { name: 'Take over' }).click();
  await expect(app.text).toHaveText('First Second Papers');
});

test('full storage gets a lasting warning with a download, and a question before leaving', async ({
  app,
  page,
  context,
  baseURL,
}) => {
  await page.goto('./');
  await (
    await context.newCDPSession(page)
  ).send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL).origin, quotaSize: 1 });
  await app.pick(findingAid(`<!--${randomBytes(200_000).toString('hex')}-->`));
  await expect(page.getByRole('alert')).toContainText(/storage is full|does not let/);
  await app.type('Mine');
  await expect(page.getByRole('banner')).toContainText('Not saved');
  await app.fromMenu('Start page');
  await expect(page.getByRole('alertdialog')).toContainText('could not be stored');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Go back' }).click();
  expect((await app.take(page.getByRole('button', { name: 'Download a copy' }))).bytes.toString()).toContain(
    'MinePapers',
  );
});

test('drafts are renamed, duplicated, deleted, backed up and restored, beside a damaged one', async ({
  app,
  page,
  browser,
  baseURL,
}) => {
  await app.openBody(LIST);
  await app.fromMenu('Start page');
  await page.getByRole('button', { name: 'Rename Papers' }).click();
  await page.getByLabel('Name of the draft').fill('Mill');
  await app.press('Enter');
  await page.getByRole('button', { name: 'Duplicate Mill' }).click();
  await page.getByRole('button', { name: 'Delete Copy of Mill' }).click();
  await expect(page.getByRole('link')).toHaveCount(1);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('link')).toHaveCount(2);
  await page.evaluate(
    () =>
      new Promise((done) => {
        const request = indexedDB.open('fondly');
        request.onsuccess = () => {
          request.result.transaction('drafts', 'readwrite').objectStore('drafts').put(7, 'x').onsuccess = done;
        };
      }),
  );
  await page.reload();
  await expect(page.getByRole('listitem')).toHaveText([/Copy of Mill/, /Mill/, /cannot be read/]);
  await app.expectAccessible();
  const { bytes } = await app.take(page.getByRole('button', { name: 'Back up all' }));
  const elsewhere = await anotherTab(await browser.newContext(), baseURL);
  await elsewhere.give(elsewhere.page.getByRole('button', { name: 'Restore a backup' }), 'backup.zip', bytes);
  await expect(elsewhere.page.getByText('Restored 2 drafts')).toBeVisible();
  await elsewhere.give(elsewhere.page.getByRole('button', { name: 'Restore a backup' }), 'backup.zip', bytes);
  await expect(elsewhere.page.getByText('No draft of that backup was missing')).toBeVisible();
  await elsewhere.page.getByRole('link', { name: /^Mill/ }).click();
  expect(await elsewhere.body()).toBe(LIST);
  await elsewhere.page.context().close();
});

test('a version from before a bulk change is compared and restored', async ({ app, page }) => {
  await app.openBody('<odd>Loose</odd>');
  await page.getByRole('button', { name: 'Make it valid' }).click();
  await app.cursorAt('Loose', 'End');
  await app.type(' ends');
  await saved(page);
  await expect(async () => {
    await app.press('Escape');
    await app.fromMenu('Versions');
    await page.getByRole('button', { name: /^Before:/ }).click({ timeout: 1000 });
  }).toPass();
  await expect(page.getByRole('group', { name: 'Changes' }).getByRole('listitem')).toHaveText(
    /Changed General note.*Now: Loose ends/,
  );
  await expect(page.getByRole('group', { name: 'Changes' }).getByRole('insertion')).toHaveText('ends');
  await page.getByLabel('Name of a new version').fill('Mine');
  await app.press('Enter');
  await expect(page.getByRole('button', { name: /^Mine/ })).toBeVisible();
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Restore it' }).click();
  expect(await app.body()).toBe('<odd>Loose</odd>');
});

test('Save writes to a file, and notices when something else has', async ({ app, page }) => {
  // The browser's picker cannot be driven, so it answers with a real file of the browser's private disk.
  await page.addInitScript(() => {
    window.showSaveFilePicker = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('a.xml', { create: true });
  });
  const onDisk = () => page.evaluate(async () => (await (await window.showSaveFilePicker()).getFile()).text());
  await app.open(findingAid('', { prolog: '<?xml version="1.0" encoding="ISO-8859-1"?>' }));
  await page.keyboard.insertText('Ω');
  await app.press('ControlOrMeta+s');
  await expect(page.getByRole('banner')).toContainText('Saved to a.xml');
  expect(await onDisk()).toContain('&#937;Papers');
  await page.evaluate(async () =>
    new Blob(['theirs']).stream().pipeTo(await (await window.showSaveFilePicker()).createWritable()),
  );
  await app.press('ControlOrMeta+s');
  await expect(page.getByRole('alert')).toContainText('changed on disk');
  expect(await onDisk()).toBe('theirs');
  await page.getByRole('button', { name: 'Overwrite it' }).click();
  // The browser swaps the file as the write ends, and a read in that moment fails.
  await expect(page.getByRole('status', { name: 'Notices' })).toContainText('a.xml was overwritten.');
  expect(await onDisk()).toContain('Papers');
});

test('a panel that fails leaves the document editable and savable', async ({ app, page }) => {
  await page.route('**/XmlView-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'export default () => { throw new Error("Broken") }' }),
  );
  await app.openBody('');
  await app.type('Mine');
  await app.view('XML');
  expect(
    (await app.take(page.getByRole('alert').getByRole('button', { name: 'Download' }))).bytes.toString(),
  ).toContain('MinePapers');
  await app.view('Write');
  await expect(app.text).toBeFocused();
});

test('script in a file never runs, and the page may not call out', async ({ app, page }) => {
  const run = 'document.title=&quot;ran&quot;';
  await app.openBody(
    `<odd id="&quot;&gt;&lt;img src=x onerror=${run}&gt;" onclick="${run}"><p>&lt;img src=x onerror=${run}&gt;<extref href="javascript:${run}">link</extref><script xmlns="http://www.w3.org/1999/xhtml">${run}</script></p></odd>`,
  );
  await app.text.getByText('link').click();
  for (const view of ['Clean up', 'XML', 'List', 'Write']) await app.view(view);
  await expect(app.text).toContainText('<img src=x');
  const refused = await page.evaluate(async () => {
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }));
    return fetch('./icon.svg').then(
      () => false,
      () => true,
    );
  });
  expect([refused, await page.title()]).toEqual([true, 'Papers – Fondly']);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit, everything works with the network off', async ({ app, page, context }) => {
    await page.goto('./');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await page.reload();
    await app.pick(findingAid());
    await expect(app.text).toBeFocused();
    await app.type('Offline ');
    await saved(page);
    await page.reload();
    await app.view('XML');
    await expect(page.locator('.cm-content')).toContainText('Offline Papers');
  });
});

test('what is typed while another draft is being fetched is stored', async ({ app, page, context }) => {
  await app.openBody('<odd><p>First</p></odd>');
  await saved(page);
  const first = page.url();
  await app.pick(findingAid('<odd><p>Second</p></odd>'));
  await expect(app.text).toContainText('Second');
  await saved(page);
  const second = page.url();
  // Another tab holds the first draft, so going back to it waits for its lock.
  await expect((await anotherTab(context, first)).text).toContainText('First');
  await page.bringToFront();
  await page.evaluate(() => {
    const request = navigator.locks.request.bind(navigator.locks);
    navigator.locks.request = (...wanted) => {
      navigator.locks.request = request;
      setTimeout(() => document.execCommand('insertText', false, 'Late '));
      return request(...wanted);
    };
    history.back();
  });
  await expect(app.text).toContainText('First');
  await page.goto(second);
  await expect(app.text).toContainText('Late Papers');
});
