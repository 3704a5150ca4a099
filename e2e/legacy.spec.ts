import { strFromU8, unzipSync } from 'fflate';
import { findingAid } from '../src/testing/documents.ts';
import { expect, expectValid, test } from './app.ts';

// An invented finding aid in SGML, saved on Windows.
const OLD = Buffer.from(
  `<!DOCTYPE EAD PUBLIC "-//Society of American Archivists//DTD ead.dtd (Encoded Archival Description (EAD) Version 1.0)//EN">
<EAD><EADHEADER><EADID>old</EADID><FILEDESC><TITLESTMT><TITLEPROPER>Guide</TITLEPROPER></TITLESTMT></FILEDESC></EADHEADER>
<ARCHDESC LEVEL=collection LANGMATERIAL=eng><DID><UNITTITLE>Hale & Roe caf\xE9 records</UNITTITLE></DID>
<ADMININFO><ACQINFO><P>Gift.<P>1987.</ACQINFO></ADMININFO>
<DSC><C01><DROW><DENTRY><CONTAINER TYPE=box>Box 1</CONTAINER><DENTRY><UNITTITLE>Deeds</UNITTITLE><UNITDATE>n.d.</UNITDATE></DROW>
<C01><DROW><DENTRY><CONTAINER TYPE=box>Box 2</CONTAINER><DENTRY><UNITTITLE>Maps</UNITTITLE></DROW></DSC></ARCHDESC></EAD>`,
  'latin1',
);

const code = (page) => page.getByRole('textbox', { name: 'XML of the finding aid' });

test('a malformed EAD 1.0 file goes through report, clean-up and export', async ({ app, page }) => {
  await app.open(OLD);
  await expect(app.text).toContainText('Hale & Roe café records');
  await page.getByRole('button', { name: 'See the report' }).click();
  const report = app.dialog('Opening report');
  await expect(report).toContainText('is EAD 1.0, written as SGML in the encoding WINDOWS-1252');
  await app.expectAccessible();
  expect((await app.take(report.getByRole('button', { name: 'Download the original' }))).bytes.equals(OLD)).toBe(true);
  await report.getByRole('button', { name: 'Compare with the original' }).click();
  await expect(page.getByRole('textbox', { name: 'The original' })).toContainText('LEVEL=collection');
  await page.getByRole('button', { name: 'Back to the report' }).click();
  await report.getByRole('button', { name: 'Make it valid' }).click();
  await report.getByRole('button', { name: 'Go on to clean up' }).click();

  await page.getByRole('button', { name: 'Take “Box” out of box numbers 2' }).click();
  await expect(page.getByRole('option').first().locator('del')).toHaveText('Box ');
  await app.expectAccessible();
  await page.getByRole('option', { name: 'Maps' }).click();
  await page.getByLabel('Record it in the revision history').check();
  await page.getByRole('button', { name: 'Apply to 1 place' }).click();
  await page.getByRole('button', { name: 'Spell out' }).click();
  await page.getByRole('button', { name: 'Apply to 1 place' }).click();
  expect(await app.xml()).toContain('>undated<');
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();

  const xml = await app.xml('DOCTYPE');
  expect(xml).toMatch(
    /take “Box” out[^]*Converted from EAD 1.0[^]*<descgrp type="admininfo">[^]*"box">1<[^]*>n\.d\.<[^]*"box">Box 2</,
  );
  expect(xml).not.toContain('spell out');
  expectValid(xml);
});

test('one error is fixed from the list of problems, and the others stay', async ({ app }) => {
  await app.openBody('<odd own="1"><p>a</p></odd><note><head>H</head><p>b</p></note>');
  await app.problems.getByRole('button', { name: 'Repair it' }).first().click();
  expect(await app.body()).toBe('<!-- Removed own: 1 --><odd><p>a</p></odd><note><head>H</head><p>b</p></note>');
});

test('edits flow between the text and the XML, and the cursor keeps its place', async ({ app, page }) => {
  await app.openBody('\r\n<odd><p>Mill lot</p></odd>\n<odd/>');
  await app.cursorAt('Mill lot', 'Home');
  await app.press('ArrowRight');
  await app.view('XML');
  await expect(code(page)).toBeFocused();
  await expect(page.locator('.cm-lint-marker-error')).toHaveCount(1);
  await app.expectAccessible();
  await app.type('1');
  await app.press('ArrowRight');
  await app.view('Write');
  await expect(app.text).toBeFocused();
  await app.type('2');
  expect(await app.body()).toBe('\r\n<odd><p>M1i2ll lot</p></odd>\n<odd/>');

  await app.view('XML');
  await expect(code(page)).toBeFocused();
  await app.type(' & ');
  await app.view('Write');
  await expect(page.getByRole('alert')).toContainText('Line 2');
  await page.getByRole('main').getByRole('button', { name: 'Repair it' }).click();
  expect(await app.body()).toContain('M1i2 &amp; ll');
  await code(page).click();
  await app.press('ControlOrMeta+f');
  await app.type('odd');
  await expect(page.locator('.cm-searchMatch')).toHaveCount(3);
});

test('a file that needs a person opens as XML at the fault', async ({ app, page }) => {
  await page.goto('./');
  await app.pick(findingAid('\n<!-- ask\n<odd><p>A & B</p></odd>'));
  await expect(page.getByRole('alert')).toContainText('Line 2, column 1');
  await expect(code(page)).toBeFocused();
  await app.press('End');
  await app.type(' -->');
  await page.getByRole('button', { name: 'Open the finding aid' }).click();
  await expect(app.text).toContainText('A & B');
});

test('a wrapper offers its finding aids', async ({ app, page }) => {
  await page.goto('./');
  await app.pick(
    `<list>${['Mill', 'Weir'].map((title) => findingAid('', { did: `<unittitle>${title}</unittitle>` })).join('')}</list>`,
  );
  await page.getByRole('searchbox').fill('weir');
  await app.expectAccessible();
  await app.press('Enter');
  await expect(app.text).toHaveText('Weir');
});

test('entities are asked for, shown, edited, kept as references and written out', async ({ app, page }) => {
  const prolog =
    '<!DOCTYPE ead SYSTEM "ead.dtd" [<!ENTITY home "Mill"><!ENTITY rights SYSTEM "../shared/rights.xml">]>';
  await app.open(findingAid('<odd><p>At &home;.</p></odd>&rights;', { prolog }));
  await app.give(
    page.getByRole('region', { name: 'Missing files' }).getByRole('button', { name: 'Choose' }),
    'rights.xml',
    '<userestrict><p>Ask first.</p></userestrict>',
  );
  await expect(app.text).toContainText('Ask first.');
  await app.fromMenu('Shared texts');
  await page.getByRole('textbox', { name: /^home/ }).fill('Hale & "Roe" 5%');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Keep the change' }).click();
  await page.getByRole('region', { name: 'rights' }).getByRole('button', { name: 'Write it out' }).click();
  await app.dialog('Shared texts').getByRole('button', { name: 'Close' }).click();
  await expect(app.text).toContainText('At Hale & "Roe" 5%.');
  expect(await app.body()).toBe('<odd><p>At &home;.</p></odd><userestrict><p>Ask first.</p></userestrict>');
});

test('many files get a table, a report and a zip', async ({ app, page }) => {
  const files = {
    'old.sgm': OLD,
    'fine.xml': findingAid('&a;', { prolog: '<!DOCTYPE ead [<!ENTITY a SYSTEM "a.xml">]>' }),
    'a.xml': '<odd><p>Ours</p></odd>',
    'page.xml': '<html/>',
  };
  await page.goto('./');
  await page
    .getByLabel('Open finding aid')
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: 'text/xml', buffer: Buffer.from(content) })),
    );
  await expect(app.dialog('Check and fix').getByRole('status')).toHaveText('1 valid, 1 fixed, 1 for a person');
  await app.expectAccessible();
  const zip = unzipSync((await app.take(page.getByRole('button', { name: 'Download all' }))).bytes);
  expect(Object.keys(zip)).toEqual(['fine.xml', 'old.xml', 'report.csv']);
  expect(strFromU8(zip['old.xml'])).toContain('<descgrp');
  expect(strFromU8(zip['report.csv'])).toContain('page.xml,not opened');
  await page.getByRole('button', { name: 'fine.xml' }).click();
  await expect(app.text).toContainText('Ours');
});

test('undo in the XML view brings discarded edits back, and takes no word away', async ({ app, page }) => {
  await app.openBody('<odd><p>Jane kept sheep.</p></odd>');
  await app.cursorAt('Jane', 'Home');
  await app.view('XML');
  await expect(code(page)).toBeFocused();
  await app.type('Jane & ');
  await page.getByRole('button', { name: 'Discard these edits' }).click();
  await expect(code(page)).toContainText('<p>Jane kept');
  await code(page).press('ControlOrMeta+z');
  await expect(code(page)).toContainText('<p>Jane & Jane kept');
});
