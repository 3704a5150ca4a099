import { findingAid } from '../src/testing/documents.ts';
import { expect, test } from './app.ts';

const c = (name, title, inner = '') =>
  `<${name} level="file"><did><unittitle>${title}</unittitle></did>${inner}</${name}>`;

test('the slash menu offers what is allowed, and brings the required parts', async ({ app, page }) => {
  await app.openBody('<odd><p>Notes</p></odd>');
  await app.cursorAt('Notes', 'End');
  await app.press('Enter');
  await app.type('/');
  await expect(page.getByRole('option', { name: /^Table / })).toBeVisible();
  await expect(page.getByRole('option', { name: /^Row / })).toHaveCount(0);
  await app.type('chron\n1901\nBorn\n\n/table\nA');
  for (const cell of 'B12') await app.press('Tab', cell);
  expect(await app.body()).toBe(
    '<odd><p>Notes</p><chronlist><chronitem><date normal="1901">1901</date><event>Born</event></chronitem></chronlist><table><tgroup cols="2">' +
      '<thead><row><entry>A</entry><entry>B</entry></row></thead><tbody><row><entry>1</entry><entry>2</entry></row></tbody></tgroup></table></odd>',
  );
});

test('selected words are tagged, and the tag is changed and removed', async ({ app, page }) => {
  await app.openBody('<odd><p>Hale</p><p>Roe</p></odd>');
  for (const word of ['Hale', 'Roe']) {
    await app.cursorAt(word, 'Home');
    await app.press('Shift+End');
    await page.getByRole('group', { name: 'Tag the selection' }).getByRole('button', { name: 'Person' }).click();
  }
  await app.menu('Person', 'Remove the tag');
  await app.text.getByText('Hale').click();
  await app.menu('Person', 'Change into');
  await app.choose('Family');
  expect(await app.body()).toBe('<odd><p><famname>Hale</famname></p><p>Roe</p></odd>');
});

test('a new link asks for its address or its target', async ({ app, page }) => {
  await app.openBody(`<odd><p>site</p><p>see</p></odd><dsc>${c('c', 'Maps')}</dsc>`);
  await app.cursorAt('site', 'Home');
  await app.press('Shift+End', 'ControlOrMeta+k');
  await expect(page.getByLabel('Address', { exact: true })).toBeFocused();
  await app.type('a.html?b&c');
  await app.cursorAt('see', 'Home');
  await app.press('Shift+End', 'ControlOrMeta+e');
  await app.choose('Cross');
  await page.getByRole('button', { name: 'Pick the target' }).click();
  await app.choose('Maps');
  expect(await app.body()).toMatch(
    /<extref href="a.html\?b&amp;c">site<\/extref>.*<ref target="maps">see<\/ref>.*<c level="file" id="maps">/,
  );
});

test('a note is reordered, changed in kind and moved to a component', async ({ app, page }) => {
  await app.openBody(`<bioghist><p>Life</p></bioghist><odd><p>About</p></odd><dsc>${c('c', 'Maps')}</dsc>`);
  await app.text.getByText('About').click();
  await app.menu('General note', 'Move up');
  await expect(app.outline.getByRole('treeitem').nth(2)).toHaveText('General note');
  await app.menu('General note', 'Change into');
  await app.choose('Scope');
  await app.menu('Scope and content', 'Move to');
  await app.choose('Maps');
  await expect(page.getByRole('navigation', { name: 'Place in the collection' })).toContainText('File');
  expect(await app.body()).toBe(
    `<bioghist><p>Life</p></bioghist><dsc>${c('c', 'Maps', '<scopecontent><p>About</p></scopecontent>')}</dsc>`,
  );
});

test('the grip in the margin has the menu of its block', async ({ app, page }) => {
  await app.openBody('<odd><p>One</p><p>Two</p></odd>');
  await app.text.getByText('Two').hover();
  await page.getByRole('button', { name: 'Actions for this block' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(app.text).toBeFocused();
  expect(await app.body()).toBe('<odd><p>One</p></odd>');
});

test('components are added, indented, outdented, moved, duplicated and deleted', async ({ app, page }) => {
  await app.openBody(`<dsc>${c('c01', 'A')}</dsc>`);
  await app.row('A').last().click();
  await page.getByRole('button', { name: 'Add a component', exact: true }).click();
  await app.type('B');
  await app.press('ControlOrMeta+Enter');
  await app.type('C');
  await app.press('Alt+Shift+ArrowUp', 'ControlOrMeta+]');
  await app.menu('File', 'Duplicate');
  await app.type('Copy of ');
  await app.press('ControlOrMeta+[');
  await app.outline.getByRole('treeitem', { name: 'B', exact: true }).click();
  await app.press('Delete');
  await expect(page.getByRole('status', { name: 'Notices' })).toContainText('Deleted “B”');
  expect(await app.body()).toBe(`<dsc>${c('c01', 'A', c('c02', 'C'))}${c('c01', 'Copy of C')}</dsc>`);
});

test('a component is dragged into another in the outline', async ({ app }) => {
  await app.openBody(`<dsc>${c('c01', 'Maps')}${c('c01', 'Deeds')}</dsc>`);
  await app.row('Maps').dragTo(app.row('Deeds'));
  expect(await app.body()).toBe(`<dsc>${c('c01', 'Deeds', c('c02', 'Maps'))}</dsc>`);
});

test('the form and the text edit one document, and tags in a field survive', async ({ app, page }) => {
  await app.open(findingAid('', { did: '<unittitle>Letters of <persname>Ann</persname></unittitle>' }));
  const title = page.getByRole('textbox', { name: 'Title', exact: true });
  await app.type('Old ');
  await expect(title).toHaveValue('Old Letters of Ann');
  await title.click();
  await app.press('End');
  await app.type(' Roe');
  await page.getByRole('textbox', { name: 'Dates', exact: true }).pressSequentially('1901');
  await page.getByRole('combobox', { name: 'Dates: Type' }).selectOption('Bulk');
  await page.getByRole('button', { name: 'Add a field' }).click();
  await app.choose('Dates');
  await expect(page.getByRole('textbox', { name: 'Dates', exact: true }).last()).toBeFocused();
  await app.type('1950');
  await expect(app.text).toContainText('1950');
  expect(await app.xml()).toContain(
    '<unittitle>Old Letters of <persname>Ann Roe</persname></unittitle><unitdate normal="1901" type="bulk">1901</unitdate><unitdate normal="1950">1950</unitdate>',
  );
});

test('the outline searches, and draws only what is in sight', async ({ app, page }) => {
  await app.openBody(
    `<dsc>${Array.from({ length: 3000 }, (_, index) => c('c', index === 2500 ? 'Café bills' : `Folder ${index}`)).join('')}</dsc>`,
  );
  expect(await app.outline.getByRole('treeitem').count()).toBeLessThan(60);
  await page.getByRole('searchbox').fill('cafe');
  await app.row('Café bills').click();
  await expect(app.text).toHaveText('Café bills');
  await page.getByRole('searchbox').clear();
  await expect(app.row('Café bills')).toBeInViewport();
});

test('a problem leads to its place, is marked there, and goes when it is fixed', async ({ app, page }) => {
  const bad = '<c><did><unittitle>Ledger</unittitle><unitdate normal="1901-1910">1901-1910</unitdate></did></c>';
  await app.open(
    findingAid(`<scopecontent><head>About</head></scopecontent><dsc>${c('c', 'Accounts', bad)}</dsc>`, {
      namespaced: true,
    }),
  );
  await expect(app.problems).toContainText('2 errors');
  await expect(app.row('Accounts').getByRole('img', { name: 'Error' })).toBeVisible();
  await app.problems.getByRole('row', { name: 'not in the required form' }).click();
  await expect(app.text.locator('.has-error')).toHaveText('1901-1910');
  const field = page.getByLabel('Dates: Normalized date');
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await field.fill('1901/1910');
  await app.problems.getByRole('row', { name: 'Scope and content needs at least one paragraph' }).click();
  await page.getByRole('button', { name: 'Insert' }).click();
  await app.choose('Paragraph');
  await expect(app.problems).toContainText('No problems');
});

test('a whole page that is cut and pasted again is as it was', async ({ app }) => {
  const body = '<scopecontent><p>Of <emph>mills</emph>.</p></scopecontent><odd><p>Odd.</p></odd>';
  await app.openBody(body);
  await app.cursorAt('Odd.', 'End');
  await app.press('ControlOrMeta+a', 'ControlOrMeta+a', 'ControlOrMeta+x');
  await expect(app.text).not.toContainText('mills');
  await app.press('ControlOrMeta+v');
  expect(await app.xml()).toBe(findingAid(body));
});

test('typing after a click in the outline, and Enter after the overview, go to the text below a heading', async ({
  app,
}) => {
  await app.openBody('<bioghist><head>Life</head><p></p></bioghist><odd><head>More</head><p>b</p></odd>');
  await app.press('Enter');
  await app.type('Born');
  await app.row('More').click();
  await app.type('a ');
  expect(await app.body()).toBe(
    '<bioghist><head>Life</head><p>Born</p></bioghist><odd><head>More</head><p>a b</p></odd>',
  );
});
