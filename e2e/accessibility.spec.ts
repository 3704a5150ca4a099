import { findingAid } from '../src/testing/documents.ts';
import { expect, test, type App } from './app.ts';

// All of it is invented.
const FAULTY = findingAid(
  `<odd own="1"><p>At &home;, A & B.</p></odd><note><head>H</head><p>b</p></note><!-- ask -->
<odd audience="internal"><p>Secret</p></odd><dsc><c01><did><container type="box">Box 1</container><unittitle>Deeds</unittitle><unitdate>n.d.</unitdate></did></c01></dsc>`,
  { prolog: '<!DOCTYPE ead [<!ENTITY home "Mill">]>' },
);

const focused = (app: App) => app.page.evaluate(() => document.activeElement.tagName);
const button = (app: App, name: string) => app.page.getByRole('button', { name }).first();

/** Audits the dialog or menu that is opening, closes it by key, and sees that something has the focus. */
async function audit(app: App, role: 'dialog' | 'alertdialog' | 'menu' = 'dialog') {
  await expect(app.page.getByRole(role).last()).toBeVisible();
  await expect(app.page.locator('.progress-bar')).toHaveCount(0);
  await app.expectAccessible();
  await app.press('Escape');
  await expect(app.page.getByRole(role)).toHaveCount(0);
  await expect.poll(() => focused(app)).not.toBe('BODY');
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`axe finds nothing, and the focus is kept (${colorScheme})`, () => {
    test.use({ colorScheme });
    test.slow();

    test('before a finding aid is open', async ({ app, page }) => {
      await page.goto('./');
      await app.expectAccessible();
      for (const name of ['New finding aid', 'My repository']) {
        await button(app, name).click();
        await audit(app);
      }
      await app.pick('<html/>');
      await audit(app, 'alertdialog');
      await app.pick(`<list>${findingAid()}${findingAid()}</list>`);
      await expect(page.getByRole('searchbox')).toBeFocused();
      await audit(app);
      await app.pick(findingAid('\n<!-- ask\n<odd><p>A & B</p></odd>'));
      await audit(app);
      const files = [FAULTY, findingAid(), '<html/>'].map((xml, index) => ({
        name: `${index}.xml`,
        mimeType: 'text/xml',
        buffer: Buffer.from(xml),
      }));
      await page.getByLabel('Open finding aid').setInputFiles(files);
      await expect(button(app, 'Download all')).toBeEnabled();
      await audit(app);
      await app.start('New finding aid', 'Utah');
      await app.expectAccessible();
      await app.press('Alt+7');
      await app.expectAccessible();
      await app.press('Alt+7');
      await app.fromMenu('Start page');
      await expect(page.getByRole('button', { name: /Delete/ })).toBeVisible();
      await app.expectAccessible();
    });

    test('in the text, its panels and its menus', async ({ app, page }) => {
      await app.start('Try the sample');
      await app.useProfile('Utah');
      await app.problems.getByRole('row').first().locator('small').click();
      await app.expectAccessible();
      await app.press('Alt+8');
      await app.expectAccessible();
      await app.press('Alt+8');
      await button(app, 'required').click();
      await button(app, 'Show tags').click();
      await page.getByRole('tab', { name: 'At the cursor' }).click();
      await page.getByRole('searchbox').fill('ledger');
      await app.command('Find and replace');
      await app.expectAccessible();
      await app.press('Escape');
      await page.getByRole('searchbox').clear();
      await app.row('Overview').click();
      for (const name of ['Fondly menu', 'Profile:', 'Collection actions']) {
        await button(app, name).click();
        await audit(app, 'menu');
      }
      for (const name of ['Insert', 'All commands', 'Access points…', 'Add a digital object…']) {
        await button(app, name).click();
        await audit(app);
      }
      await app.fromMenu('Keyboard shortcuts');
      await audit(app);
      await app.row('Scope').first().click();
      await app.text.locator('p').first().click();
      await app.press('Home', 'Shift+ArrowRight');
      await expect(page.getByRole('group', { name: 'Tag the selection' })).toBeVisible();
      await app.expectAccessible();
      await app.press('End', 'Enter', '/');
      await expect(page.getByRole('option').first()).toBeVisible();
      await app.expectAccessible();
    });

    test('in the list, the preview and the exports', async ({ app, page }) => {
      await app.start('Try the sample');
      await app.view('List');
      await expect(page.locator('.cell-input')).toBeFocused();
      await app.expectAccessible();
      for (const name of ['Rows', 'Columns']) {
        await page.getByRole('button', { name, exact: true }).click();
        await audit(app, 'menu');
      }
      for (const command of ['Set a field', 'Renumber boxes']) {
        await app.command(command);
        await audit(app);
      }
      await app.pick('Box,Folder,Title\n1,1,Deeds\n1,2,Maps', 'list.csv');
      await audit(app);
      await app.view('Preview');
      await expect(page.locator('.reading h1')).toBeVisible();
      await app.expectAccessible();
      for (const format of ['', 'html', 'folder-labels']) {
        await button(app, 'Export').click();
        await app.dialog('Export').getByRole('combobox').first().selectOption(format);
        await audit(app);
      }
    });

    test('while an old file is cleaned up', async ({ app, page }) => {
      await app.open(FAULTY);
      await app.expectAccessible();
      await button(app, 'Export').click();
      await audit(app);
      await button(app, 'See the report').click();
      await audit(app);
      await button(app, 'See the report').click();
      await button(app, 'Compare with the original').click();
      await expect(page.locator('.cm-line').first()).toBeVisible();
      await app.expectAccessible();
      await button(app, 'Back to the report').click();
      await app.press('Escape');
      await app.fromMenu('Shared texts');
      await audit(app);
      await app.view('Clean up');
      await expect(button(app, 'Apply to')).toBeVisible();
      await app.expectAccessible();
      await button(app, 'Apply to').press('Enter');
      await expect(page.getByRole('status', { name: 'Notices' })).toContainText('done in');
      await expect.poll(() => focused(app)).not.toBe('BODY');
      await app.fromMenu('Versions');
      await button(app, 'As first opened').click();
      await expect(app.dialog('Versions')).toContainText('since then');
      await audit(app);
      await app.view('XML');
      await expect(page.locator('.cm-content')).toBeFocused();
      await app.type(' & ');
      await expect(page.getByRole('main').getByRole('button', { name: 'Repair it' })).toBeVisible();
      await app.press('ControlOrMeta+f');
      await app.expectAccessible();
    });

    test('while long work goes on', async ({ app, page }) => {
      await app.start('Try the sample');
      await app.view('List');
      await expect(page.locator('.cell-input')).toBeFocused();
      await expect(page.getByRole('banner')).toContainText('Saved');
      const goOn = await app.holdWork();
      await app.press('ControlOrMeta+g');
      await expect(page.getByRole('dialog', { name: 'Rearranging…' })).toHaveCSS('opacity', '1');
      await app.expectAccessible();
      await app.press('Escape');
      await goOn();
      await expect(page.locator('.cell-input')).toBeFocused();
    });

    test('in a narrow window, and in a second tab', async ({ app, page, context }) => {
      await page.setViewportSize({ width: 640, height: 360 });
      await app.start('Try the sample');
      for (const name of ['Outline', 'Details', 'Text']) {
        await page.getByRole('group', { name: 'Panel to show' }).getByRole('button', { name }).click();
        await app.expectAccessible();
      }
      await page.setViewportSize({ width: 1280, height: 720 });
      await expect(page.getByRole('banner')).toContainText('Saved');
      const second = await context.newPage();
      await second.goto(page.url());
      await second.getByRole('button', { name: 'Take over' }).click();
      await expect(page.getByRole('alert')).toContainText('another tab');
      await app.expectAccessible();
    });
  });
}

/** Tabs until `target` has the focus, and sees that the focus shows. */
async function tabTo(app, target, key = 'Tab') {
  for (let count = 0; count < 80 && !(await target.evaluate((one) => one === document.activeElement)); count++) {
    if (await app.text.and(app.page.locator(':focus')).count()) await app.page.keyboard.press('Escape');
    await app.page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
  expect(await target.evaluate((one) => one.matches(':focus-visible'))).toBe(true);
}

test('a finding aid is drafted, arranged, fixed and exported by keys alone', async ({ app, page }) => {
  await page.goto('./');
  await tabTo(app, button(app, 'New finding aid'));
  await app.press('Enter');
  await tabTo(app, button(app, 'Create'));
  await app.press('Enter');
  await expect(app.text).toBeFocused();
  await app.type('Weir papers');
  await app.press('Alt+2');
  await expect(page.locator('.cell-input')).toBeFocused();
  await app.type('Deeds');
  await app.press('Enter');
  await app.type('Maps');
  await app.press('Alt+Shift+ArrowUp', 'Alt+1');
  await expect(app.text).toBeFocused();
  await tabTo(app, button(app, 'Profile:'), 'Shift+Tab');
  await app.press('Enter');
  await app.type('DACS');
  await app.press('Enter');
  await expect(button(app, 'Profile:')).toContainText('DACS');
  const checklist = app.problems.getByRole('button', { name: /^Checklist/ });
  await tabTo(app, checklist);
  if ((await checklist.getAttribute('aria-expanded')) === 'false') await app.press('Enter');
  const before = await checklist.innerText();
  await tabTo(app, app.problems.getByRole('list', { name: 'Required' }).getByRole('button').first());
  await app.press('Enter');
  await app.type('x');
  await expect(checklist).not.toHaveText(before);
  await app.command('Export');
  await tabTo(app, button(app, 'Download'));
  const [download] = await Promise.all([page.waitForEvent('download'), app.press('Enter')]);
  expect(Buffer.concat(await (await download.createReadStream()).toArray()).toString()).toMatch(
    /Weir papers[^]*Maps[^]*Deeds/,
  );
});

test('a problem is fixed by keys alone', async ({ app }) => {
  await app.openBody('<dsc><c01 level="File"><did><unittitle>Deeds</unittitle></did></c01></dsc>');
  await tabTo(app, app.problems.getByRole('grid'));
  await app.press('ArrowDown', 'Tab');
  await expect(app.problems.locator('[data-active] button').first()).toBeFocused();
  await app.press('Enter');
  await expect(app.problems).toContainText('No problems');
});

test('a new finding is announced once typing pauses, and so is its going', async ({ app }) => {
  await app.open(findingAid('', { did: '<unittitle>Papers</unittitle><unitdate normal="1901">1901</unitdate>' }));
  const spoken = app.problems.locator('[aria-live=polite]');
  const normal = app.page.getByRole('textbox', { name: /Normalized date/i }).first();
  await normal.fill('1950');
  await expect(spoken).toHaveText(
    /^New warning: The text says 1901, but the normalized date is 1950.* In all: 1 warning\.$/,
  );
  await normal.fill('1901');
  await expect(spoken).toHaveText('No problems left.');
});

test('right-to-left text runs from the right in every view', async ({ app, page }) => {
  const [title, words] = ['أوراق المطحنة', 'מכתבים מן הטחנה'];
  await app.open(
    findingAid(
      `<scopecontent><p>${words}</p><list><item>${words}</item></list></scopecontent><dsc><c01 level="file"><did><unittitle>${words} (1901)</unittitle></did></c01></dsc>`,
      { did: `<unittitle>${title}</unittitle>` },
    ),
  );
  const runsFromRight = async (place) => {
    await expect(place.first()).toBeVisible();
    for (const one of await place.all()) await expect(one).toHaveCSS('direction', 'rtl');
  };
  await runsFromRight(page.getByText(title).or(page.getByText(words)));
  await runsFromRight(page.getByRole('textbox', { name: /^Title/ }));
  await app.view('List');
  await runsFromRight(page.getByRole('gridcell', { name: words }));
  await app.view('Preview');
  await runsFromRight(page.locator('.reading').getByText(words));
});

test('the keys for the views lead from each to the next, and the focus goes along', async ({ app, page }) => {
  await app.start('Try the sample');
  for (const [digit, name] of ['List', 'Preview', 'Clean up', 'XML'].entries()) {
    await app.press(`Alt+${digit + 2}`);
    await expect(page.locator('main.view:focus-within'), name).toHaveAccessibleName(new RegExp(name, 'i'));
  }
  await app.press('Alt+1');
  await expect(app.text).toBeFocused();
});
