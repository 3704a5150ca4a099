import { answerTo, REPOSITORIES } from '../src/testing/answers.ts';
import { findingAid } from '../src/testing/documents.ts';
import { expect, expectValid, test } from './app.ts';

const components = (count, content) => `<dsc>${`<c01 level="file"><did>${content}</did></c01>`.repeat(count)}</dsc>`;

/** Types over every prompt of the page on screen. */
async function answerPrompts(app) {
  const prompts = app.text.locator('[data-prompt][data-empty], .prompt');
  // One answer may fill other prompts too.
  for (let left = await prompts.count(); left > 0; left = await prompts.count()) {
    const prompt = (await prompts.first().getAttribute('data-prompt')) ?? (await prompts.first().textContent());
    await prompts.first().click();
    await app.settle();
    await app.page.keyboard.insertText(answerTo(prompt));
    await expect.poll(() => prompts.count()).toBeLessThan(left);
  }
}

for (const [id, name, fileName, start] of [
  ['uma', 'Utah', 'UU_MS7.xml', /^<\?xml[^>]*>\n<ead xmlns=/],
  ['buffalo', 'Buffalo', /^ubmu0*7\.xml$/, /standalone="no"\?>\n<!DOCTYPE/],
  ['lc', 'Library of Congress', /\.xml$/, /^<\?xml/],
  ['harvard', 'Harvard', 'hou00001.xml', /^<\?xml/],
]) {
  test(`the ${id} template goes to a download with no problems`, async ({ app, page }) => {
    test.slow();
    await page.goto('./');
    await page.getByRole('button', { name: 'My repository' }).click();
    await page.getByRole('combobox', { name: 'Country' }).fill('United States');
    await app.press('Enter');
    await page.getByLabel('Agency code').fill(REPOSITORIES[id]?.agencyCode ?? '');
    await page.getByRole('button', { name: 'Keep' }).click();
    await app.start('New finding aid', name);
    await answerPrompts(app);
    for (const component of await app.row('Untitled').all()) await component.click();
    await answerPrompts(app);
    await app.outline.getByRole('treeitem').first().click();
    await answerPrompts(app);
    await expect(app.problems).toContainText('No problems under this profile.');
    await page.getByRole('button', { name: 'Export' }).click();
    const file = await app.take(page.getByRole('button', { name: 'Download', exact: true }));
    expect(file.name).toMatch(fileName);
    expect(file.bytes.toString()).toMatch(start);
    expect(file.bytes.toString()).not.toContain('fondly');
    expectValid(file.bytes);
  });
}

test('prompts that are left unanswered are not exported', async ({ app }) => {
  await app.start('New finding aid', 'Utah');
  await expect(app.text.locator('[data-prompt="Title of the collection"]')).toBeVisible();
  expect(await app.xml()).not.toMatch(/fondly|Title of the collection|<custodhist/);
});

test('a profile changes the problems and the form, and is remembered with its muted warnings', async ({
  app,
  page,
}) => {
  await app.openBody('');
  await expect(app.problems).toContainText('No problems');
  await app.useProfile('Utah');
  await expect(app.problems).toContainText('UMA, Table');
  await expect(page.locator('.form [aria-required="true"]').first()).toBeAttached();
  await app.expectAccessible();
  await app.problems
    .getByRole('button', { name: 'Mute this warning' })
    .or(app.problems.getByRole('grid'))
    .first()
    .focus();
  await app.press('End');
  await app.problems.getByRole('button', { name: 'Mute this warning' }).last().click();
  const summary = await app.problems.getByRole('heading').textContent();
  await app.openBody('');
  await expect(app.problems.getByRole('heading')).toHaveText(summary);
  await app.problems.getByRole('button', { name: 'Unmute 1' }).click();
  await expect(app.problems.getByRole('heading')).not.toHaveText(summary);
  await app.problems.getByRole('button', { name: /of \d+ required/ }).click();
  await expect(app.problems.getByRole('img', { name: 'To do' }).first()).toBeVisible();
  await app.expectAccessible();
});

test('a file gets the profile that it seems to follow suggested', async ({ app, page }) => {
  await app.open(findingAid().replace('<eadid>t', '<eadid mainagencycode="US-DLC">t'));
  await page.getByRole('button', { name: 'Check against it' }).click();
  await expect(page.getByRole('button', { name: 'Profile:' })).toContainText('Library of Congress');
});

for (const view of ['List', 'Clean up'])
  test(`the suggested profile is offered in ${view} too`, async ({ app, page }) => {
    await app.open(
      findingAid(components(1, '<unittitle>Maps</unittitle>')).replace('<eadid>', '<eadid mainagencycode="US-DLC">'),
    );
    await app.view(view);
    await expect(page.getByRole('main', { name: view })).toBeVisible();
    await app.expectAccessible();
    await page.getByRole('button', { name: 'Check against it' }).click();
    await expect(page.getByRole('button', { name: 'Profile:' })).toContainText('Library of Congress');
    await expect(page.locator('.view:focus-within')).toBeVisible();
    await app.view('Write');
    await expect(page.getByRole('region', { name: 'Suggested profile' })).toHaveCount(0);
  });

test('a house profile loads, and findings of one kind are one row, one fix and one undo', async ({ app, page }) => {
  const load = async (rule) => {
    await page.getByRole('button', { name: 'Profile:' }).click();
    const json = JSON.stringify({ format: 1, id: 'mill', name: 'Mill', rules: { label: rule } });
    await app.give(page.getByRole('menuitem', { name: 'Load a house profile' }), 'mill.json', json);
  };
  const body = components(400, '<container>1</container>');
  await app.openBody(body);
  await load({ at: 'container', atribute: 'type' });
  await expect(page.getByRole('alertdialog')).toContainText('rules.label.atribute');
  await page.getByRole('button', { name: 'Close' }).click();
  await load({ at: 'container', attribute: 'type', values: ['box'] });
  await expect(app.problems.getByRole('row')).toHaveText([/400 places/]);
  await app.problems.getByRole('button', { name: 'all 400' }).click();
  expect(await app.body()).toBe(components(400, '<container type="box">1</container>'));
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  expect(await app.body()).toBe(body);
});

test('a date shows how it was read, asks when in doubt, and keeps a value set by hand', async ({ app, page }) => {
  const did = '<unittitle>A</unittitle><unitdate>x</unitdate><unitdate normal="1800">1901</unitdate>';
  await app.open(findingAid('', { did }));
  const form = page.locator('.form');
  const dates = form.getByRole('textbox', { name: /^Dates?\b/ });
  await dates.first().fill('3/4/1923');
  await form.getByRole('button', { name: /April 3|3 April/ }).click();
  expect(await app.xml()).toContain('<unitdate normal="1923-04-03">3/4/1923');
  await dates.first().fill('circa 1920s');
  await dates.nth(2).fill('1902');
  await expect(form).toContainText('set by hand, and is kept');
  expect(await app.xml()).toMatch(
    /<unitdate normal="19\d\d\/19\d\d" certainty="approximate">circa 1920s.*normal="1800">1902/,
  );
});

test('my repository is shared as a file, and fills a new finding aid', async ({ app, page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'My repository' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Mill & Weir Archive');
  await app.expectAccessible();
  const { bytes } = await app.take(page.getByRole('button', { name: 'Save to a file' }));
  await page.reload();
  await page.getByRole('button', { name: 'My repository' }).click();
  await app.give(page.getByRole('button', { name: 'Load from a file' }), 'mine.json', bytes);
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Mill & Weir Archive');
  await page.getByRole('button', { name: 'Keep' }).click();
  await app.start('New finding aid', 'DACS');
  await expect(app.text).toContainText('Mill & Weir Archive');
});
