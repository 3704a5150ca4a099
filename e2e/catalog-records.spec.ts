import { asBinary, asMarcXml, LEADER, VALE_PAPERS } from '../src/testing/catalog-records.ts';
import { expect, expectValid, test } from './app.ts';

const ROE = `${LEADER}\n=100  1\\$aRoe, Ann.\n=245  10$aAnn Roe diaries.\n=520  2\\$aTheir scope.\n=545  \\\\$aAn invented weaver.\n`;
const AUTHORITY = `${LEADER.replace('npc', 'nz ')}\n=100  1\\$aWeir, Otto\n`;

const fieldOf = (page, words) => page.getByRole('listbox', { name: 'Source' }).getByRole('option', { name: words });
const result = (page) => page.getByRole('listbox', { name: 'Preview' });

test('a record is chosen from several, reviewed, and becomes a finding aid', async ({ app, page }) => {
  await page.goto('./');
  await app.pick([AUTHORITY, ROE, VALE_PAPERS].join('\n'), 'export.mrk');
  await expect(page.getByRole('option', { name: 'This is an authority record' })).toBeDisabled();
  await app.expectAccessible();
  await page.getByRole('option', { name: 'Ann Roe diaries' }).click();
  await page.getByRole('button', { name: 'Choose another' }).click();
  await page.getByRole('searchbox').fill('vale');
  await app.press('Enter');
  await page.getByLabel('Guidelines').selectOption({ label: 'Utah (UMA)' });
  await expect(result(page)).toContainText('Valé, Ida M. (Ida Mae), 1880-1961');
  await expect(page.getByRole('list', { name: 'left out' })).toContainText(/staff only: 541.*035 \(System control/);
  await fieldOf(page, 'Mill school papers').click();
  await expect(result(page).getByRole('option', { selected: true })).toContainText('Mill school papers');
  await page.getByRole('button', { name: 'Leave it out' }).click();
  await expect(result(page)).not.toContainText('Mill school papers');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Create the finding aid' }).click();
  await expect(app.text).toContainText('Ida Valé papers');
  const xml = await app.xml();
  expect(xml).toMatch(/Register of the Ida Valé papers.*<custodhist audience="internal"/s);
  expect(xml).not.toContain('Mill school papers');
  expectValid(xml);
});

test('a record fills the empty fields of the open finding aid, in one undo step', async ({ app, page }) => {
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await app.openBody('<scopecontent><p>Our scope.</p></scopecontent>');
  expect(loaded.filter((url) => /RecordReview|read-catalog|marc-8/.test(url))).toEqual([]);
  await app.pick(asMarcXml(ROE), 'record.xml');
  await expect(fieldOf(page, 'Their scope')).toContainText('Filled already');
  await page.getByRole('button', { name: 'Fill the empty fields' }).click();
  await expect(app.text).toContainText('An invented weaver.');
  await expect(app.text).toContainText('Our scope.');
  await expect(app.text).not.toContainText(/Their scope|diaries/);
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expect(app.text).not.toContainText(/weaver|Roe/);

  await app.pick(asMarcXml(ROE), 'record.xml');
  await page.getByRole('button', { name: 'Start a new finding aid instead' }).click();
  await page.getByRole('button', { name: 'Create the finding aid' }).click();
  await expect(app.text).toContainText('Their scope.');
});

test('a dropped binary record names what it cannot decode, and is read in another encoding', async ({ app, page }) => {
  await page.goto('./');
  await expect(page.getByText('Open a file')).toBeVisible();
  const bytes = asBinary(ROE.replace('caa22', 'ca 22').replace('Ann Roe diaries', 'Caf\xE9 menus'), 'latin1');
  await page.evaluate(
    (content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(content)], 'record.mrc'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...bytes],
  );
  await page.getByRole('button', { name: 'Go to the doubtful field' }).click();
  await expect(app.dialog('Import').getByRole('status')).toContainText('could not decode an accent');
  await page.getByLabel('Encoding').selectOption('windows-1252');
  await expect(result(page)).toContainText('Café menus');
});

test('a pasted record is read as one, and an authority record is named', async ({ app, page }) => {
  await page.goto('./');
  await app.pick(asMarcXml(AUTHORITY), 'weir.xml');
  await expect(page.getByRole('alertdialog')).toContainText('This is an authority record');
  await app.press('Escape');
  await app.paste({ 'text/plain': ROE });
  await expect(fieldOf(page, 'An invented weaver')).toContainText('545');
});
