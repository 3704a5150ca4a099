import { findingAid } from '../src/testing/documents.ts';
import { expect, test } from './app.ts';

const list = (...titles) =>
  `<dsc>${titles.map((title) => `<c01 level="file"><did><unittitle>${title}</unittitle></did></c01>`).join('')}</dsc>`;

test('a fix of many places can be seen first and left out at one, and a doubtful place is only proposed', async ({
  app,
  page,
}) => {
  const titles = ['Deeds, ', 'Maps, ', 'Election of '].map((words) => `${words}<unitdate>1904</unitdate>`);
  await app.open(findingAid(list(...titles)));
  await app.useProfile('ArchivesSpace');
  const row = page.getByRole('row').filter({ hasText: 'Move out of the title' });
  await page.getByRole('grid', { name: 'Problems found' }).press('End');
  await row.getByRole('button', { name: 'See first' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('option', { name: /Maps/ }).click();
  await dialog.getByRole('button', { name: 'Apply to 1 place' }).click();
  await expect(page.getByText('Fixed in 1 place.')).toBeVisible();
  const xml = await app.xml();
  expect(xml).toContain('<unittitle>Deeds</unittitle>');
  expect(xml).toContain(titles[1]);
  expect(xml).toContain(titles[2]);

  await row.getByRole('button', { name: 'Review 1 proposal' }).click();
  await expect(dialog).toContainText('The wording of the title needs its date');
  await dialog.getByRole('button', { name: /^Apply/ }).click();
  expect(await app.xml()).toContain('<unittitle>Election of 1904</unittitle>');
});

test('a change of profile offers to replace the headings of the old one', async ({ app, page }) => {
  await app.open(findingAid('', { did: '<head>Collection Summary</head><unittitle>Papers</unittitle>' }));
  await app.useProfile('Library of Congress');
  await app.useProfile('Buffalo');
  await page.getByRole('button', { name: 'Replace them…' }).click();
  await page.getByRole('button', { name: 'Apply to 1 place' }).click();
  expect(await app.xml()).toContain('<head>Collection Overview</head>');
});

test('Replace all can be seen first', async ({ app, page }) => {
  await app.open(findingAid(list('Mill deeds', 'Mill maps')));
  await page.keyboard.press('ControlOrMeta+f');
  await page.getByRole('textbox', { name: 'Find', exact: true }).fill('Mill');
  await page.getByRole('textbox', { name: 'Replace with' }).fill('Farm');
  await page.getByRole('button', { name: 'See all the replacements first' }).click();
  await page.getByRole('dialog').getByRole('option', { name: /deeds/ }).click();
  await page.getByRole('button', { name: 'Apply to 1 place' }).click();
  expect(await app.xml()).toMatch(/Mill deeds[^]*Farm maps/);
});

test('the dialog for a web page counts what may be for staff only', async ({ app, page }) => {
  await app.open(findingAid('<odd type="staff only"><p>Paid nine</p></odd>'));
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('dialog').getByRole('combobox').first().selectOption('html');
  await expect(page.getByRole('dialog')).toContainText('It leaves out 1 part that may be for staff only (2 words).');
});
