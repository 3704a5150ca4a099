import { readFileSync } from 'node:fs';
import { findingAid, longList } from '../src/testing/documents.ts';
import { anotherTab, expect, saved, test } from './app.ts';
import { onDisk, putOnDisk, withDelays, withPickers } from './machine.ts';

const aid = (title, body = longList(3)) => findingAid(body, { did: `<unittitle>${title}</unittitle>` });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const heading = (page) => page.getByRole('banner').getByRole('heading');
const code = (page) => page.getByRole('textbox', { name: 'XML of the finding aid' });

async function openTwo(app) {
  await app.open(aid('First'));
  await saved(app.page);
  await app.pick(aid('Second'), 'second.xml');
  await expect(heading(app.page)).toHaveText('Second');
  await saved(app.page);
}

async function typeInCell(app, text) {
  await app.view('List');
  await expect(app.page.locator('.cell-input')).toBeFocused();
  await app.type(text);
}

async function typeAtEndOfXml(app, text) {
  await app.view('XML');
  await expect(code(app.page)).toBeFocused();
  await app.press('ControlOrMeta+End');
  await app.page.keyboard.insertText(text);
}

test.beforeEach(({ context }) => withPickers(context));

test('an export changes neither the name nor the file of the draft', async ({ app, page }) => {
  await app.openBody('<odd audience="internal"><p>Secret</p></odd>');
  await button(page, 'Export').click();
  await page.getByRole('checkbox', { name: 'public copy' }).check();
  await page.getByLabel('File name').fill('for-the-web.xml');
  const copy = await app.take(app.dialog('Export').getByRole('button', { name: 'Download' }));
  expect([copy.name, copy.bytes.includes('Secret')]).toEqual(['for-the-web.xml', false]);
  await app.press('ControlOrMeta+s');
  await expect(page.getByRole('banner')).toContainText('Saved to papers.xml');
  expect([await onDisk(page, 'for-the-web.xml'), await onDisk(page, 'papers.xml')]).toEqual([
    '',
    expect.stringContaining('Secret'),
  ]);
});

for (const name of ['Versions', 'Renumber', 'Export']) {
  test(`the dialog ${name} closes with its draft`, async ({ app, page }) => {
    await openTwo(app);
    await app.view('List');
    await expect(page.locator('.cell-input')).toBeFocused();
    await app.command(name);
    await expect(app.dialog(name)).toBeVisible();
    await page.goBack();
    await expect(heading(page)).toHaveText('First');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    expect(await app.xml()).toBe(aid('First'));
  });
}

test('a save that waits for permission writes its own finding aid, whichever is open by then', async ({
  app,
  page,
}) => {
  await openTwo(app);
  await app.press('ControlOrMeta+s');
  await expect(page.getByRole('banner')).toContainText('Saved to second.xml');
  await app.type('My ');
  await page.evaluate(() => {
    window.answering = () =>
      new Promise((done) => {
        window.answer = done;
      });
  });
  await app.press('ControlOrMeta+s');
  await page.goBack();
  await expect(heading(page)).toHaveText('First');
  await page.evaluate(() => window.answer());
  await expect.poll(() => onDisk(page, 'second.xml')).toBe(aid('My Second'));
  await saved(page);
});

test.describe('a cell that is still being typed', () => {
  test('is in the file that the Save button writes', async ({ app, page }) => {
    await app.open(aid('First'));
    await typeInCell(app, 'Diaries');
    await button(page, 'Save to a file').click();
    await expect(page.getByRole('banner')).toContainText('Saved to papers.xml');
    expect(await onDisk(page, 'papers.xml')).toContain('<unittitle>Diaries</unittitle>');
  });

  test('outlasts a reload at once, without a question, however slow storage is', async ({ app, page, context }) => {
    await withDelays(context, 1, 400);
    await app.open(aid('First'));
    await saved(page);
    await typeInCell(app, 'Diaries');
    const asked = [];
    page.on('dialog', (dialog) => {
      asked.push(dialog.type());
      void dialog.accept();
    });
    await page.reload();
    await expect(app.text).toContainText('Diaries');
    expect(asked).toEqual([]);
  });

  test('is stored on Back, without a question', async ({ app, page }) => {
    await openTwo(app);
    await typeInCell(app, 'Diaries');
    await page.goBack();
    await expect(heading(page)).toHaveText('First');
    await page.goForward();
    await expect(app.text).toContainText('Diaries');
  });

  test('is gone from storage after Escape', async ({ app, page }) => {
    await app.open(aid('First'));
    await typeInCell(app, 'Diaries');
    await saved(page);
    await app.press('Escape');
    await saved(page);
    await page.reload();
    await expect(app.text).toContainText('Letters, no. 1');
  });
});

test('unfinished XML goes with a draft that is taken over, and outlasts leaving it', async ({ app, page, context }) => {
  await app.open(aid('First'));
  await saved(page);
  const second = await anotherTab(context, page.url());
  await expect(second.page.getByRole('alert')).toContainText('another tab');
  await typeAtEndOfXml(app, '<!--half a thought');
  await button(second.page, 'Take over').click();
  await expect(code(second.page)).toContainText('<!--half a thought');
  await expect(page.getByRole('alert')).toHaveText(/cannot be changed here\.Take over/);
  await second.fromMenu('Start page');
  await second.page.getByRole('link', { name: /^First/ }).click();
  await expect(second.page.getByRole('main').getByRole('button', { name: 'Repair it' })).toBeVisible();
  await typeAtEndOfXml(second, '-->');
  expect(await second.xml()).toBe(`${aid('First')}<!--half a thought-->`);
});

test('Undo in the XML view stays undone when typing follows at once', async ({ app, page }) => {
  await app.open(aid('First'));
  await app.type('Unwanted ');
  await app.view('XML');
  await expect(code(page)).toBeFocused();
  await button(page, 'Undo').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('<!--more-->');
  expect(await app.xml()).toBe(`${aid('First')}<!--more-->`);
});

test('the start page downloads the very bytes that Save writes', async ({ app, page }) => {
  const compare = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), app.press('ControlOrMeta+s')]);
    const bytes = readFileSync(await download.path());
    await app.fromMenu('Start page');
    expect((await app.take(page.getByRole('button', { name: `Download ${name}` }))).bytes).toEqual(bytes);
    return bytes.toString('latin1');
  };
  await page.addInitScript(() => {
    window.showSaveFilePicker = undefined;
  });
  await app.open(Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${aid('Café')}`, 'latin1'));
  expect(await compare('Café')).toContain('Café');
  await app.start('New finding aid', 'Utah');
  await app.type('Mill');
  expect(await compare('Mill')).not.toContain('<?fondly');
});

test('many single replacements leave the version from before a bulk change', async ({ app, page }) => {
  await app.open(aid('First', longList(30)));
  await app.press('ControlOrMeta+f');
  await page.getByLabel('Find', { exact: true }).fill('no.');
  await page.getByLabel('Replace with').fill('number');
  await button(page, 'Replace all').click();
  await page.getByLabel('Find', { exact: true }).fill('Letters');
  await page.getByLabel('Replace with').fill('Cards');
  for (let count = 0; count <= 22; count++) await button(page, 'Replace').click();
  await expect(page.getByRole('search')).toContainText('of 8');
  await saved(page);
  await app.fromMenu('Versions');
  await expect(page.getByRole('button', { name: /^Before: Replaced in 30 places/ })).toBeVisible();
});

test('a version that cannot be stored is mentioned', async ({ app, page }) => {
  await app.openBody('<odd>Loose</odd>');
  await saved(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      if (this.name === 'contents') throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, given);
    };
  });
  await button(page, 'Make it valid').click();
  await expect(page.getByRole('alert')).toContainText(/A version of this draft could not be stored.*storage is full/);
});

for (const kept of [true, false]) {
  test(`a browser that ${kept ? 'grants' : 'denies'} lasting storage is ${kept ? 'not ' : ''}mentioned`, async ({
    app,
    page,
  }) => {
    await page.addInitScript((answer) => {
      navigator.storage.persist = async () => answer;
      navigator.storage.persisted = async () => answer;
    }, kept);
    await app.open(aid('First'));
    await saved(page);
    await expect(button(page, 'This browser may delete drafts')).toHaveCount(kept ? 0 : 1);
    await app.fromMenu('Start page');
    await expect(page.getByRole('link')).toHaveCount(1);
    await expect(page.getByText('may delete your drafts')).toHaveCount(kept ? 0 : 1);
  });
}

test('a file that was only opened does not count as saved to', async ({ app, page }) => {
  await app.open(aid('First'));
  await putOnDisk(page, 'mill.xml', aid('Mill'));
  await app.fromMenu('Open a file');
  await expect(page.getByRole('banner')).toContainText('No changes to mill.xml');
  await app.press('ControlOrMeta+s');
  await expect(page.getByRole('banner')).toContainText('Saved to mill.xml');
});
