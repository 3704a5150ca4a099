import { expect, test } from './app.ts';

test('selected words become a shared text in a file of its own, which is then used again', async ({ app, page }) => {
  await app.openBody('<odd><p>Hale Mill</p><p>Write to</p></odd>');
  await app.cursorAt('Hale Mill', 'Home');
  await app.press('Shift+End');
  await app.fromMenu('Shared texts');
  await page.getByRole('button', { name: 'New shared text' }).click();
  const form = app.dialog('New shared text');
  await expect(form.getByRole('textbox', { name: 'Text' })).toHaveValue('Hale Mill');
  await form.getByRole('radio', { name: 'In a file of its own' }).check();
  await form.getByRole('button', { name: 'Create in place' }).click();
  await expect(form.getByRole('alert')).toContainText('Give it a name');
  await app.expectAccessible();
  await form.getByRole('textbox', { name: 'Name' }).fill('home');
  await app.press('Enter');
  const { name, bytes } = await app.take(page.getByRole('button', { name: 'Download its file' }));
  expect([name, bytes.toString()]).toEqual(['home.xml', 'Hale Mill']);
  await app.dialog('Shared texts').getByRole('button', { name: 'Close' }).click();

  await app.cursorAt('Write to', 'End');
  await app.type(' ');
  await app.fromMenu('Shared texts');
  await page.getByRole('button', { name: 'Insert at the cursor' }).click();
  await expect(app.text).toContainText('Write to Hale Mill');
  expect(await app.body()).toBe('<odd><p>&home;</p><p>Write to &home;</p></odd>');
});
