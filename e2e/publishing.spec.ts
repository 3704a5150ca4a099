import { findingAid } from '../src/testing/documents.ts';
import { App, expect, test } from './app.ts';

const BODY =
  '<odd><p>Open &lt;b&gt;</p><p audience="internal">Paid much</p></odd><dsc><c><did><container type="box">1</container><unittitle>Deeds</unittitle></did></c></dsc>';

test('the preview hides staff-only text, and a click goes back to the place', async ({ app, page }) => {
  await app.openBody(BODY);
  await app.view('Preview');
  const preview = page.getByRole('main', { name: 'Preview' });
  await expect(preview).toContainText('Open <b>');
  await expect(preview).not.toContainText('Paid');
  await app.expectAccessible();
  await preview.getByText('Deeds').click({ position: { x: 1, y: 10 } });
  await expect(app.text).toBeFocused();
  await app.type('Old ');
  expect(await app.body()).toContain('>Old Deeds<');
});

test('the form says which fields are for staff only', async ({ app, page }) => {
  await app.open(findingAid('', { did: '<unittitle>Papers</unittitle><unitid audience="internal">7</unitid>' }));
  await expect(page.locator('.field', { hasText: 'Staff only' }).getByRole('textbox').first()).toHaveValue('7');
});

test('the dialog counts what is not for readers, and makes a public copy', async ({ app, page }) => {
  await app.openBody(BODY);
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('checkbox', { name: /1 staff-only part \(2 words\)/ }).check();
  expect((await app.take(page.getByRole('button', { name: 'Download' }))).bytes.toString()).not.toContain('Paid');
});

test('every format downloads, after a question if the whole is for staff only, and the page is accessible', async ({
  app,
  page,
  context,
}) => {
  await app.open(findingAid(BODY, { root: ' audience="internal"' }));
  let file;
  for (const format of ['marcxml', 'dc', 'box-labels', 'csv', 'html']) {
    await page.getByRole('button', { name: 'Export' }).click();
    await app.dialog('Export').getByRole('combobox').first().selectOption(format);
    if (!/labels|csv/.test(format)) {
      await expect(page.getByRole('button', { name: 'Download' })).toBeDisabled();
      await page.getByLabel('Publish it all the same').check();
    }
    file = await app.take(page.getByRole('button', { name: 'Download' }));
    expect(file.bytes.toString()).toMatch(/Papers|Deeds/);
  }
  const reader = new App(await context.newPage());
  await reader.page.setContent(file.bytes.toString());
  await expect(reader.page.getByRole('row')).toHaveText(['BoxContents', '1Deeds']);
  await reader.expectAccessible();
});
