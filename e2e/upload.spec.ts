import { findingAid } from '../src/testing/documents.ts';
import { expect, expectValid, test } from './app.ts';

const ROUGH = findingAid(
  '<acqinfo><p>Gift.</p><p audience="internal">Paid nine.</p></acqinfo><dsc><c01><did><unittitle>Deeds, <unitdate>1904</unitdate></unittitle></did></c01></dsc>',
  { did: '<unittitle>Papers</unittitle><unitdate>1904</unitdate><physdesc><extent>1,200 items</extent></physdesc>' },
);

test('the guided pass takes a file to one that ArchivesSpace accepts, with a visit to the text between', async ({
  app,
  page,
}) => {
  await app.open(ROUGH);
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('button', { name: 'Prepare for upload' }).click();
  const view = page.getByRole('main', { name: 'Prepare for upload' });
  await view.getByRole('radio', { name: /^ArchivesSpace/ }).check();
  await app.expectAccessible();
  await view.getByRole('button', { name: 'Next' }).click();
  await view.getByRole('button', { name: 'Apply the fixes' }).click();
  await expect(view.getByRole('listbox')).toContainText('1200 items');
  await app.expectAccessible();
  await view.getByRole('button', { name: /^Apply to all/ }).click();

  await expect(view.getByRole('heading', { name: 'Questions' })).toBeVisible();
  await view.getByRole('textbox', { name: /^Identifier/ }).fill('MS 7');
  await app.view('Write');
  await app.cursorAt('Papers', 'End');
  await app.type(' of Ann Roe');
  await app.view('Upload');
  await expect(view.getByRole('textbox', { name: /^Identifier/ })).toHaveValue('MS 7');
  await app.expectAccessible();
  await view.getByRole('button', { name: 'Enter 1 answer' }).click();
  await expect(view).toContainText('meets the rules of ArchivesSpace');
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expect(view).toContainText('1 error left');
  await page.getByRole('banner').getByRole('button', { name: 'Redo' }).click();

  const xml = (await app.take(view.getByRole('button', { name: 'Download', exact: true }))).bytes.toString();
  expect(xml).toMatch(/<unitid>MS 7<\/unitid>[^]*<odd audience="internal">\s*<p>Paid nine[^]*<c01 level="file">/);
  expectValid(xml);
});

test('a guideline and a destination hold at once, also after a reload, and the conflict is named', async ({
  app,
  page,
}) => {
  await app.open(ROUGH);
  await app.useProfile('Buffalo');
  await app.useProfile('ArchivesSpace');
  await expect(page.getByRole('banner')).toContainText('Saved in this browser');
  await page.reload();
  await expect(page.getByRole('button', { name: /^Profile/ })).toContainText('Buffalo Niagara and ArchivesSpace');
  await page.getByRole('button', { name: 'Export' }).click();
  await expect(app.dialog('Export')).toContainText('The export follows ArchivesSpace.');
});

test('a folder gets one decision for each kind of proposal, and a list of what needs a person', async ({
  page,
  app,
}) => {
  await app.page.goto('./');
  const files = ['a.xml', 'b.xml'].map((name) => ({ name, mimeType: 'text/xml', buffer: Buffer.from(ROUGH) }));
  await page.getByLabel('Open finding aid').setInputFiles(files);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Going to').selectOption('archivesspace');
  await dialog.getByRole('button', { name: /^Proposals/ }).click();
  await dialog.getByRole('checkbox', { name: /without a level.*2 places in 2 files/ }).check();
  await dialog.getByRole('button', { name: 'Apply 1 kind to all files' }).click();
  const row = dialog.getByRole('row', { name: /b\.xml/ });
  await expect(row).toContainText('without an identifier');
  await expect(row).toContainText('1,200 items');
  await expect(row).not.toContainText('without a level');
});

test('header fields that follow from the answers are not asked, and are filled', async ({ app, page }) => {
  await app.start('New finding aid', 'Buffalo');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('button', { name: 'Prepare for upload' }).click();
  await page.getByRole('button', { name: 'Questions' }).click();
  const question = (name) => page.getByRole('group', { name });
  await question('The collection needs a title').getByRole('textbox').fill('Ann Roe papers');
  await expect(question(/needs a (finding aid title|filing title|publisher)/)).toHaveCount(0);
  await page.getByRole('button', { name: 'Enter 1 answer' }).click();
  await expect(question('The collection needs a title')).toBeHidden();
  await app.view('XML');
  await expect(page.getByRole('main')).toContainText('Finding Aid for the Ann Roe papers');
});

test('the errors of a new finding aid are explained, and its languages are coded one by one', async ({ app, page }) => {
  await app.start('New finding aid', 'Utah');
  await app.command('Prepare for upload');
  const view = page.getByRole('main', { name: 'Prepare for upload' });
  await expect(view.getByRole('navigation')).toContainText('on the checklist');
  await view.getByRole('button', { name: 'Questions' }).click();
  const language = view.getByRole('textbox', { name: /^Language/ });
  const enter = view.getByRole('button', { name: 'Enter 1 answer' });
  await language.fill('Elvish');
  await enter.click();
  await expect(view.getByRole('combobox', { name: /^Language/ })).toContainText('Artificial languages (art)');
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await language.fill('English and Spanish');
  await enter.click();
  await expect(language).toHaveCount(0);
  expect(await app.xml()).toMatch(/"eng"[^>]*>English<\/language> and <language[^>]*"spa"[^>]*>Spanish</);
});

test('Questions says that the public identifier will be built, and the answers build it', async ({ app, page }) => {
  await app.start('New finding aid', 'Utah');
  await app.command('Prepare for upload');
  await page.getByRole('button', { name: 'Questions' }).click();
  const question = (name) => page.getByRole('group', { name });
  await expect(question('needs a public identifier')).toContainText('Fondly builds the public identifier');
  await question('The collection needs a title').getByRole('textbox').fill('Ann Roe papers');
  await question('needs a repository name').getByRole('textbox').fill('Mill Archive');
  await question('code of your institution').getByRole('textbox').fill('US-UPB');
  await page.getByRole('button', { name: 'Enter 3 answers' }).click();
  await expect(question('needs a public identifier')).toHaveCount(0);
  expect(await app.xml()).toContain('publicid="-//Mill Archive//TEXT (US::US-UPB::');
});

test('Download says why the file has fewer errors than the draft', async ({ app, page }) => {
  await app.start('New finding aid', 'Utah');
  await app.useProfile('ArchivesSpace');
  await app.command('Prepare for upload');
  await page.getByRole('button', { name: 'Download' }).click();
  await expect(page.getByRole('region', { name: 'Download' })).toContainText('parts of the template');
});
