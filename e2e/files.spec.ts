import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { findingAid } from '../src/testing/documents.ts';
import { libxml2Fault } from '../src/testing/libxml2.ts';
import { sharedPath } from '../src/testing/shared.ts';
import { expect, test } from './app.ts';

test('a new finding aid is drafted and exported with a namespace and with a DOCTYPE', async ({ app }) => {
  await app.start('New finding aid');
  await app.type('Roe & Co. papers\n\n\n\nLetters <unsorted>.');
  expect(await app.xml()).toContain('    <scopecontent>\n      <p>Letters &lt;unsorted&gt;.</p>\n');
  expect(await app.xml('DOCTYPE')).toMatch(/<!DOCTYPE ead PUBLIC[^]*<unittitle>Roe &amp; Co. papers</);
});

for (const name of [
  'loc/eadmss.ms009100.2.xml',
  'buffalo-greeked/ublaw0007.xml',
  'archivesspace/voorhis.xml',
  'michigan/umich-bhl-87365-1.xml',
]) {
  test(`${name} saves as the same bytes, and an edit changes one line`, async ({ app }) => {
    test.skip(!existsSync(sharedPath('corpus', name)), 'needs the corpus');
    const original = readFileSync(sharedPath('corpus', name));
    await app.open(original);
    expect((await app.download()).equals(original)).toBe(true);
    await app
      .row('Overview')
      .or(app.outline.getByRole('treeitem', { selected: true }))
      .first()
      .click();
    await app.press('Enter');
    await expect(app.text).toBeFocused();
    await app.type('Zq');
    const edited = await app.download();
    expect(edited.toString('latin1').replace('Zq', '') === original.toString('latin1')).toBe(true);
    expect(edited.length).toBe(original.length + 2);
    if (!libxml2Fault(original)) expect(libxml2Fault(await app.download('namespace'))).toBeUndefined();
  });
}

test('the export dialog says that a file has errors, and names the download accordingly', async ({ app, page }) => {
  await app.openBody('<odd/>');
  await page.getByRole('button', { name: 'Export' }).click();
  await expect(app.dialog('Export')).toContainText('This file is not valid: it has 1 error.');
  await page.getByLabel('File name').fill('roe/papers');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download with errors' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('roe-papers.xml');
});

test('a file that cannot be opened is named, and the open work is untouched', async ({ app, page }) => {
  await app.start('New finding aid');
  await app.type('Mine');
  for (const [content, message] of [
    ['', 'empty'],
    ['%PDF-1.4', 'a PDF'],
    ['<mods/>', 'MODS'],
    ['<ead xmlns="https://archivists.org/ns/ead/v4"/>', 'EAD 4'],
  ]) {
    await app.pick(content);
    await expect(page.getByRole('alertdialog')).toContainText(message);
    await page.getByRole('button', { name: 'Close' }).click();
  }
  await expect(app.text).toContainText('Mine');
});

test('a dropped file opens, and Back returns to the draft before it', async ({ app, page }) => {
  await app.start('New finding aid');
  await app.type('Mine');
  const dataTransfer = await page.evaluateHandle((xml) => {
    const data = new DataTransfer();
    data.items.add(new File([xml], 'a.xml'));
    return data;
  }, findingAid());
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(app.text).toHaveText('Papers');
  await page.goBack();
  await expect(app.text).toContainText('Mine');
});

test('the built site works from a sub-path of a static host', async ({ app, page }) => {
  const site = sirv('dist/site');
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/tools/fondly/')) return void response.writeHead(404).end();
    request.url = request.url.slice('/tools/fondly'.length);
    site(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const missing = [];
  page.on('response', (response) => response.ok() || missing.push(response.url()));
  await page.goto(`http://127.0.0.1:${server.address().port}/tools/fondly/`);
  await page.getByRole('button', { name: 'Try the sample' }).click();
  await expect(app.text).toContainText('Hale Mill records');
  expect(missing).toEqual([]);
  server.close();
});
