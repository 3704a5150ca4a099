import { expect, test } from './app.ts';

const helpOf = (page) => page.getByRole('complementary', { name: 'Help' });

test('Help loads only when it is asked for, and its links and its search lead to the place', async ({ page, app }) => {
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await app.start('Try the sample');
  expect(loaded.filter((url) => url.includes('HelpSheet'))).toEqual([]);
  const address = page.url();
  await app.fromMenu('Help');
  const help = helpOf(page);
  await expect(help.getByRole('searchbox')).toBeFocused();
  await help.getByRole('button', { name: 'User guide' }).click();
  await help.locator('a[href="#help/saving"]').first().click();
  await expect(help.getByRole('heading', { level: 3 })).toHaveText('Drafts and saving');
  expect(page.url()).toBe(address);
  await help.getByRole('button', { name: 'Back' }).click();
  await expect(help.getByRole('heading', { level: 3 })).toHaveText('User guide');

  await help.getByRole('searchbox').fill('hebrew');
  await app.press('Enter', 'Enter');
  await expect(help.locator('.is-found')).toContainText('Hebrew');
  await expect(help.locator('.is-found')).toBeInViewport();
});

test('Help stays open beside the work, and F1 goes back and forth', async ({ page, app }) => {
  await app.openBody('<odd><p>Wool</p></odd>');
  await app.cursorAt('Wool', 'End');
  await app.press('F1');
  await expect(helpOf(page).getByRole('searchbox')).toBeFocused();
  await app.press('F1');
  await app.type('en');
  await expect(app.text).toContainText('Woolen');
  await page.getByRole('button', { name: 'Export', exact: true }).click({ trial: true });
  await app.command('Help');
  await expect(helpOf(page).getByRole('searchbox')).toBeFocused();
  await app.press('Escape');
  await expect(helpOf(page)).toBeHidden();
  await expect(app.text).toBeFocused();
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('Help opens for the first time with no network', async ({ page, context }) => {
    await page.goto('./');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await page.reload();
    await page.getByRole('button', { name: 'Help' }).click();
    await helpOf(page).getByRole('button', { name: 'Publishing' }).click();
    await expect(helpOf(page)).toContainText('Staff-only material');
  });
});

test('every input of the sidebar is described with an example, which only the focused one shows', async ({
  page,
  app,
}) => {
  await app.start('Try the sample');
  const expectExamples = async (panel) => {
    const inputs = await page.locator(`${panel} .input:visible`).all();
    expect(inputs.length).toBeGreaterThan(2);
    for (const input of inputs) await expect(input).toHaveAccessibleDescription(/\. Example: \S/);
  };
  const shown = page.locator('.field-hint:visible');
  await expectExamples('.form');
  await expect(shown).toHaveCount(0);
  await page.locator('.form').getByRole('textbox', { name: 'Identifier', exact: true }).click();
  await expect(shown).toHaveText([/call number.*MS 41/]);
  await app.row('Header').click();
  await expectExamples('.form');
  await page.getByRole('tab', { name: /^At the/ }).click();
  await expect(page.getByRole('group', { name: 'This part' })).toHaveAccessibleDescription(/Example: \S/);
  await expectExamples('.cursor-panel');
});

test('"United States" picks the United States, in the form and in My repository', async ({ page, app }) => {
  await app.openBody('');
  await app.row('Header').click();
  await page.getByRole('combobox', { name: /Country/ }).click();
  await app.choose('United States');
  expect(await app.xml()).toContain('countrycode="US"');

  await app.fromMenu('My repository');
  const country = app.dialog('My repository').getByRole('combobox', { name: 'Country' });
  await country.pressSequentially('United States');
  await app.press('Tab');
  await expect(country).toHaveValue('United States of America (US)');
  await country.fill('fr');
  await app.press('Escape');
  await expect(country).toHaveValue('United States of America (US)');
  await country.fill('');
  await app.press('Tab');
  await expect(country).toHaveValue('');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`Help, hints and the picker pass axe in ${colorScheme}`, async ({ page, app }) => {
    await page.emulateMedia({ colorScheme });
    await app.start('Try the sample');
    await app.press('F1');
    await helpOf(page).getByRole('button', { name: 'User guide' }).click();
    await page.locator('.form textarea').first().click();
    await app.expectAccessible();
    await helpOf(page).getByRole('searchbox').fill('box');
    await app.expectAccessible();
    await app.fromMenu('My repository');
    await app.dialog('My repository').getByRole('combobox', { name: 'Country' }).click();
    await app.expectAccessible();
  });
}
