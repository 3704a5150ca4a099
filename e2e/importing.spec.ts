import { existsSync, readFileSync } from 'node:fs';
import { expect, expectValid, test } from './app.ts';
import { sharedPath } from '../src/testing/shared.ts';
import { pdfFile } from '../src/testing/source-files.ts';

const DOCUMENT = `Ann Roe papers

Collection number: MS 608
Dates: 1901-1950

SCOPE AND CONTENT

Letters and diaries of an invented teacher.

CONTAINER LIST

Box 1
1. Letters from home, 1901-1912
2. Letters from pupils, 1920
3. Diaries, 1922
`;

const lineOf = (page, words) => page.getByRole('listbox', { name: 'Source' }).getByRole('option', { name: words });
const result = (page) => page.getByRole('listbox', { name: 'Preview' });

test('a document is reviewed and corrected, and becomes a draft in one undo step', async ({ app, page }) => {
  await page.goto('./');
  await app.pick(DOCUMENT, 'roe.txt');
  await page.getByLabel('Guidelines').selectOption({ label: 'Utah (UMA)' });
  await expect(result(page)).toContainText('Letters from pupils');
  await lineOf(page, 'Letters from pupils').click();
  await expect(result(page).getByRole('option', { selected: true })).toContainText('Letters from pupils');
  await page.getByRole('button', { name: 'Leave it out' }).click();
  await expect(result(page)).not.toContainText('Letters from pupils');
  await page.getByRole('checkbox', { name: 'look alike' }).check();
  await expect(result(page)).not.toContainText('Letters from home');
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await app.expectAccessible();
  }
  await app.dialog('Import').getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('button', { name: 'Create the finding aid' }).click();
  await expect(app.row('Letters from home')).toBeVisible();
  const xml = await app.xml();
  expect(xml).toMatch(/Register of the Ann Roe papers.*<scopecontent.*invented teacher.*>Diaries</s);
  expect(xml).not.toContain('pupils');
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expect(app.text).not.toContainText('Roe');
  await expect(app.row('Letters from home')).toBeHidden();
  expectValid(xml);
});

test('a finding aid that is pasted on the start page is reviewed, and Cancel makes no draft', async ({ app, page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Paste a finding aid' }).click();
  await expect(page.getByRole('textbox')).toBeFocused();
  await app.paste({ 'text/plain': DOCUMENT });
  await expect(result(page)).toContainText('Diaries');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('button', { name: 'Back up all' })).toBeHidden();
  await expect(page.getByRole('button', { name: 'Try the sample' })).toBeVisible();
});

test('a list is read again in another encoding', async ({ app, page }) => {
  await page.goto('./');
  await app.pick(Buffer.from('Box,Title\n1,Caf\xe8 Ro\xe8', 'latin1'), 'list.csv');
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await expect(result(page)).toContainText('Cafč Roč');
  await page.getByLabel('Encoding').selectOption('windows-1252');
  await expect(result(page)).toContainText('Cafè Roè');
});

test('the notice of an import leaves the last row of the list in sight', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('./');
  await app.pick(`Box,Title${Array.from({ length: 40 }, (_, at) => `\n1,Letters ${at + 1}`).join('')}`, 'list.csv');
  await page.getByRole('button', { name: 'Create the finding aid' }).click();
  const notice = page.getByRole('status', { name: 'Notices' });
  await expect(notice).toContainText('Imported');
  const { y: top } = await notice.boundingBox();
  await app.view('List');
  await page.getByRole('gridcell', { name: 'Letters 1', exact: true }).click();
  await app.press('ControlOrMeta+End');
  const { y, height } = await page.getByRole('row', { name: 'Letters 40' }).boundingBox();
  expect(y + height).toBeLessThanOrEqual(top);
});

test('a damaged document is refused with advice, and the open draft stays', async ({ app, page }) => {
  await app.openBody('');
  await app.pick('PK\x03\x04 cut short', 'broken.docx');
  await expect(page.getByRole('alertdialog')).toContainText(/damaged.*untouched/s);
});

test('a PDF whose packing cannot be counted is refused in the built site too', async ({ app, page }) => {
  await page.goto('./');
  const packed = Buffer.from(pdfFile(['@']))
    .toString('latin1')
    .replace('/Length 1 >>', '/Length 1 /Filter /BrotliDecode >>');
  await app.pick(Buffer.from(packed, 'latin1'), 'packed.pdf');
  await expect(page.getByRole('alertdialog')).toContainText('packed with Brotli');
});

for (const name of ['documents/lsu-0717.pdf', 'documents/hartwick-griffith.docx', 'cases/workbooks/bold-series.xlsx']) {
  test(`${name} is read in the browser`, async ({ app, page }) => {
    test.skip(!existsSync(sharedPath(name)), 'needs the real files');
    await page.goto('./');
    await app.pick(readFileSync(sharedPath(name)), name.split('/').at(-1));
    await page.getByRole('button', { name: 'Create the finding aid' }).click({ timeout: 60_000 });
    await expect(page.getByRole('status', { name: 'Notices' })).toContainText(/Imported .*\d+ components/);
  });
}
