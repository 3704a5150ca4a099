import { findingAid } from '../src/testing/documents.ts';
import { ISO, ruleOf, schemaOf } from '../src/testing/schematron.ts';
import { expect, saved, test, type App } from './app.ts';

// The rules and the finding aids are invented.

const folder = (title: string, attributes = '') =>
  `<c level="file"${attributes}><did><unittitle>${title}</unittitle></did></c>`;
const BODY = `<scopecontent><p>Letters of a mill.</p></scopecontent><dsc>${folder('Misc. secrets', ' audience="internal"')}${folder('Letters')}${folder('Misc. bills')}</dsc>`;

const NS = '<ns prefix="e" uri="urn:isbn:1-931666-22-9"/>';
const noMisc = (context: string) =>
  ruleOf(
    context,
    `<report test="contains(., 'Misc')" diagnostics="how">The title “<value-of select="."/>” says too little.</report>`,
  ) + '<diagnostics><diagnostic id="how">Say what is in the folder.</diagnostic></diagnostics>';
const VALLEY = schemaOf(
  '<title>Valley Archives Network</title>' +
    noMisc('*:unittitle') +
    ruleOf(
      '*:archdesc',
      '<assert test="*:prefercite" role="warning">Members should give a preferred citation.</assert>',
    ),
);
const ENDLESS = schemaOf(ruleOf('*:ead', `<assert test="matches('${'a'.repeat(60)}', '(a+)+b')"/>`));

const status = (app: App) => app.problems.getByRole('group', { name: 'Schematron rules' });

async function load(app: App, files: Record<string, string>) {
  await app.page.getByRole('button', { name: 'Profile:' }).click();
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    app.page.getByRole('menuitem', { name: 'Load Schematron rules' }).click(),
  ]);
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: 'text/xml', buffer: Buffer.from(text) })),
  );
}

async function exporting(app: App) {
  await app.page.getByRole('button', { name: 'Export' }).click();
  return app.dialog('Export');
}

test('findings show at their places, follow edits, and count in the verdict', async ({ app, page }) => {
  await app.openBody(BODY);
  await load(app, { 'valley.sch': VALLEY });
  await expect(app.problems.getByRole('heading')).toHaveText('2 errors, 1 warning');
  await expect(status(app)).toHaveText('Checked under valley.sch');
  await app.problems.getByRole('row', { name: 'The title “…” says too little.' }).click();
  await app.expectAccessible();

  const dialog = await exporting(app);
  await expect(dialog.getByRole('status')).toContainText(
    'valid EAD 2002, but has 2 errors under the rules of valley.sch.',
  );
  await dialog.getByRole('checkbox', { name: 'public copy' }).check();
  await expect(dialog.getByRole('status')).toContainText('has 1 error under');
  await expect(dialog.getByRole('button', { name: 'Download with errors' })).toBeEnabled();
  await dialog.getByRole('button', { name: 'Cancel' }).click();

  await page.getByRole('textbox', { name: 'Title', exact: true }).fill('Recipes of the dye works');
  await expect(app.problems.getByRole('heading')).toHaveText('1 error, 1 warning');
  const left = app.problems.getByRole('row', {
    name: 'The title “Misc. bills” says too little. Say what is in the folder.',
  });
  await expect(left).toContainText('Misc. bills · valley.sch, line 1');
  await left.click();
  await expect(app.text).toContainText('Misc. bills');

  await app.problems.getByRole('button', { name: 'Prepare for upload' }).click();
  await expect(page.getByRole('navigation', { name: 'Steps' })).toContainText('1 error left');
  await page.getByRole('button', { name: 'Questions' }).click();
  await expect(page.getByRole('region', { name: 'Questions' })).toContainText('Change this in the text.');
  await page.getByRole('button', { name: '5 Download' }).click();
  await expect(page.getByRole('region', { name: 'Download' })).toContainText('1 error under the rules of valley.sch');
});

test('the rules see the file as the profile exports it, and its findings are placed in the draft', async ({ app }) => {
  await app.openBody(BODY);
  await app.useProfile('ArcLight');
  await load(app, { 'valley.sch': schemaOf(noMisc('*:unittitle')) });
  await expect(status(app)).toHaveText('Checked under valley.sch');
  await app.problems.getByRole('button', { name: 'Problems' }).click();
  await app.problems.getByRole('searchbox').fill('valley');
  await expect(app.problems.getByRole('row')).toHaveText([/“Misc\. bills” says.*Misc\. bills · valley\.sch/]);
});

test('rules for the other kind of EAD say that they checked nothing, and offer to convert', async ({ app }) => {
  await app.openBody(BODY);
  await load(app, { 'valley.sch': schemaOf(NS + noMisc('e:unittitle')) });
  await expect(app.problems).toContainText('They are written for EAD with a namespace, and this file has none.');
  const dialog = await exporting(app);
  await expect(dialog.getByRole('status')).toContainText('it is not known whether it meets the rules of valley.sch');
  await dialog.getByRole('radio', { name: /^EAD with a namespace/ }).check();
  await expect(dialog.getByRole('status')).toContainText('has 2 errors under');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await app.problems.getByRole('button', { name: 'Convert to EAD with a namespace' }).click();
  await expect(app.problems.getByRole('heading')).toHaveText('2 errors');
});

test('includes are picked with the rules, a phase can be chosen, and what is not run is named', async ({
  app,
  page,
}) => {
  const main = schemaOf(
    `<title>Valley Archives Network</title><phase id="upload"><active pattern="codes"/></phase><phase id="drafting"><active pattern="titles"/></phase>
    <include href="lib/titles.sch"/>
    <pattern id="codes"><rule context="*:eadid"><assert test=". = doc('codes.xml')//code"/></rule></pattern>`,
    'defaultPhase="upload"',
  );
  const titles = `<pattern xmlns="${ISO}" id="titles"><rule context="*:did"><assert test="*:unittitle"/></rule></pattern>`;
  await app.openBody(BODY);
  await load(app, { 'valley.sch': main });
  await expect(page.getByRole('alertdialog')).toContainText(
    'On line 2, it includes “lib/titles.sch”, which is not at hand.',
  );
  await page.getByRole('button', { name: 'Close' }).click();
  await load(app, { 'titles.sch': titles, 'valley.sch': main });
  const dialog = app.dialog('Schematron rules');
  await expect(dialog).toContainText('The test on line 3 was not run, because it uses doc()');
  await expect(status(app)).toContainText('Not fully checked');
  await app.expectAccessible();
  await dialog.getByRole('combobox').selectOption('drafting');
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect((await exporting(app)).getByRole('status')).toContainText(
    'is valid EAD 2002, and meets the rules of valley.sch.',
  );
});

test('rules that never end hold up no key, can be stopped, and never give a pass', async ({ app }) => {
  await app.openBody(BODY);
  await load(app, { 'slow.sch': ENDLESS });
  await expect(status(app).getByRole('progressbar')).toBeVisible();
  await expect(app.problems.getByRole('heading')).toHaveText('Nothing is wrong so far.');
  await app.cursorAt('Letters of a mill', 'End');
  await app.type(' More.');
  await expect(app.text).toContainText('mill. More.');
  await expect(status(app).getByRole('progressbar')).toBeVisible();
  await status(app).getByRole('button', { name: 'Stop' }).click();
  await expect(app.problems).toContainText('The rules of slow.sch were not checked, because you stopped them.');
  const dialog = await exporting(app);
  await expect(dialog.getByText('Running the Schematron rules')).toBeVisible();
  await expect(dialog.getByRole('button', { name: 'Download' })).toBeDisabled();
  await dialog.getByRole('button', { name: 'Stop' }).click();
  await expect(dialog.getByRole('status')).toContainText('it is not known whether it meets the rules of slow.sch');
  await expect(dialog.getByRole('button', { name: 'Download anyway' })).toBeEnabled();
});

test('rules are ended at the time limit', async ({ app, page }) => {
  await page.clock.install();
  await app.openBody(BODY);
  await load(app, { 'slow.sch': ENDLESS });
  await expect(status(app).getByRole('progressbar')).toHaveAttribute('value', '0.5');
  await page.clock.fastForward(21_000);
  await expect(app.problems).toContainText('they took more than the limit of 20 seconds, and had come to line 1.');
  await expect(status(app).getByRole('button', { name: 'Run again' })).toBeVisible();
});

test('rules are remembered, can be turned off and removed, and come back with a backup', async ({ app, page }) => {
  await app.openBody(BODY);
  await load(app, { 'valley.sch': VALLEY });
  await expect(status(app)).toHaveText('Checked under valley.sch');
  await saved(page);
  await page.reload();
  await expect(app.problems.getByRole('heading')).toHaveText('2 errors, 1 warning');
  await app.fromMenu('Start page');
  const backup = await app.take(page.getByRole('button', { name: 'Back up all' }));
  await page.getByRole('link', { name: 'Papers' }).click();

  await page.getByRole('button', { name: 'Profile:' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'valley.sch' }).click();
  await expect(app.problems.getByRole('heading')).toHaveText('No problems. Valid EAD 2002.');
  await page.getByRole('button', { name: 'Profile:' }).click();
  await page.getByRole('menuitem', { name: 'Manage Schematron rules' }).click();
  await page.getByRole('button', { name: 'Remove valley.sch' }).click();
  await expect(app.dialog('Schematron rules')).toContainText('No rules are loaded.');
  await page.getByRole('button', { name: 'Done' }).click();

  await app.fromMenu('Start page');
  await app.give(page.getByRole('button', { name: 'Restore a backup' }), 'backup.zip', backup.bytes);
  await expect(page.getByRole('region', { name: 'Drafts' })).toContainText('Restored');
  await page.getByRole('link', { name: 'Papers' }).click();
  await expect(app.problems.getByRole('heading')).toHaveText('2 errors, 1 warning');
});

test('in the table of many files, only a file that meets the rules is valid', async ({ app, page }) => {
  await app.openBody('');
  await load(app, { 'valley.sch': schemaOf(NS + noMisc('e:unittitle')) });
  await expect(status(app)).toBeVisible();
  const files = {
    'good.xml': findingAid('', { namespaced: true }),
    'bad.xml': findingAid(BODY, { namespaced: true }),
    'plain.xml': findingAid(),
  };
  await page
    .getByLabel('Open finding aid')
    .setInputFiles(
      Object.entries(files).map(([name, text]) => ({ name, mimeType: 'text/xml', buffer: Buffer.from(text) })),
    );
  const row = (name: string) => app.dialog('Check and fix').getByRole('row', { name });
  await expect(row('good.xml')).toContainText('Valid');
  await expect(row('bad.xml')).toContainText(/Needs a person.*says too little/);
  await expect(row('plain.xml')).toContainText(/Needs a person.*checked nothing/);
});

test('the XPath engine is not loaded until there are rules', async ({ app, page }) => {
  const workers = [];
  page.on('worker', (worker) => workers.push(worker.url()));
  await app.openBody(BODY);
  await app.download();
  expect(workers).toEqual([]);
});
