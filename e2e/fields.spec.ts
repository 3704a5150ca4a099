import { findingAid } from '../src/testing/documents.ts';
import { expect, test } from './app.ts';

for (const key of ['Tab', 'Enter']) {
  test(`${key} leads through the prompts of a new header, dates included`, async ({ app }) => {
    await app.start('New finding aid', 'Utah');
    await app.row('Header').click();
    await app.text.locator('[data-el="eadid"]').click();
    const answers = [
      'UU_1',
      'Register',
      '1901-1950',
      'Roe',
      'Ann',
      'Fund',
      'Library',
      'Main St',
      '2020',
      'By Al',
      '2021',
    ];
    for (const answer of answers) {
      await app.type(answer);
      await app.press(key);
    }
    await expect(app.text).toBeFocused();
    expect((await app.xml()).replace(/<(\w+) [^>]*>/g, '<$1>').replace(/>\s+</g, '><')).toMatch(
      /<titleproper>Register <date>1901-1950<.*<publisher>Library<\/publisher><address><addressline>Main St<\/addressline><\/address><date>2020<.*<creation>By Al <date>2021</,
    );
  });
}

test('typing on after Tab in a title stays in the text, and Escape then Tab leaves it', async ({ app, page }) => {
  await app.openBody('<dsc><c><did><unittitle>Maps</unittitle></did></c></dsc>');
  await app.row('Maps').click();
  await app.text.click();
  await app.type('\t1901\t\t\t to 1950\n');
  await expect(page.getByRole('status', { name: 'Notices' })).toContainText('Escape and then Tab');
  await app.press('Escape', 'Tab');
  await expect(page.getByRole('button', { name: 'Add a note' })).toBeFocused();
  await app.press('Shift+Tab', 'Tab');
  await expect(app.text).toBeFocused();
  expect(await app.body()).toBe(
    '<dsc><c><did><unittitle>Maps</unittitle><unitdate normal="1901/1950">1901 to 1950</unitdate></did></c></dsc>',
  );
});

test('words that only a tag separates are shown apart, and the file stays as it is', async ({ app, page }) => {
  const did = '<unittitle>Papers</unittitle><repository>Hale College<subarea>Rare Books</subarea></repository>';
  const xml = findingAid('', { did });
  await app.open(xml);
  await expect(app.text).toContainText('Hale College Rare Books');
  const shown = page.locator('.field-spaced');
  await expect(shown).toHaveText('Hale College Rare Books');
  await page.getByRole('textbox', { name: 'Repository', exact: true }).click();
  await expect(shown).toBeHidden();
  expect(await app.xml()).toBe(xml);
});

test('a date in a title stays in the Dates box when words are typed after it', async ({ app, page }) => {
  await app.open(findingAid('', { did: '<unittitle>Papers, <unitdate>1904</unitdate>.</unittitle>' }));
  const dates = page.locator('.form').getByRole('textbox', { name: 'Dates', exact: true });
  await app.cursorAt('Papers', 'End');
  await app.type(' Copies');
  await expect(page.locator('.form').getByRole('textbox', { name: 'Title' })).toHaveValue('Papers, 1904. Copies');
  await expect(dates).toHaveValue('1904');
  await dates.fill('1905');
  expect(await app.xml()).toMatch(
    /<did><unittitle>Papers, <unitdate[^>]*>1905<\/unitdate>. Copies<\/unittitle><\/did>/,
  );
});
