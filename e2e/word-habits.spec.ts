import { findingAid } from '../src/testing/documents.ts';
import { expect, expectValid, test } from './app.ts';

const row = (...cells) => `<row>${cells.map((cell) => `<entry>${cell}</entry>`).join('')}</row>`;
const table = (rows) => `<table><tgroup cols="2">${rows}</tgroup></table>`;
const HEADED = table(`<thead>${row('Box', 'Holds')}</thead><tbody>${row('1', 'Maps<lb/>Deeds')}</tbody>`);

const WORD = `<html><head><style><!-- /* Style Definitions */ @list l0:level1 {mso-level-tab-stop:none;}
  span.Quiet {mso-style-name:Quiet; display:none; mso-hide:all;} --></style></head><body><!--StartFragment-->
  <h1 style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>1.<span>&nbsp; </span></span><![endif]>Mills<o:p></o:p></h1>
  <p class=MsoNormal>Built <span class=msoDel><del cite="mailto:A">SECRET </del></span><span class=msoIns><ins>early</ins></span><span
  class=Quiet> SECRET</span><span style='display:none;mso-hide:all'>SECRET</span><span class=MsoCommentReference><a class=msocomanchor>[A1]</a></span>.</p>
  <h2>Boxes</h2><table class=MsoTableGrid><tr><td><p><b>Box<o:p></o:p></b></p></td><td><p><b>Holds</b></p></td></tr>
  <tr><td><p><del>SECRET</del><o:p>&nbsp;</o:p></p></td><td><p><del>SECRET</del></p></td></tr>
  <tr><td><p>1</p></td><td><p>Maps</p><p>Deeds</p></td></tr></table><p class=MsoNormal><o:p>&nbsp;</o:p></p>
  <div style='mso-element:comment-list'><p class=MsoCommentText>SECRET</p></div><!--EndFragment--></body></html>`;

const span = (text, style = '') =>
  `<p dir="ltr"><span style="font-weight:400;font-style:normal;${style}">${text}</span></p>`;
const GOOGLE_DOCS = `<b style="font-weight:normal;" id="docs-internal-guid-1"><h2><span>Boxes</span></h2><div><table><colgroup><col/><col/></colgroup><tbody>
  <tr><td>${span('Box', 'font-weight:700')}</td><td>${span('Holds', 'font-weight:700')}</td></tr>
  <tr><td>${span('1')}</td><td>${span('Maps')}${span('Deeds')}</td></tr></tbody></table></div>${span('Lost', 'text-decoration:line-through')}</b>`;

const LIBREOFFICE = `<table><caption>Shelves</caption><tr><td colspan="2"><p>All</p></td></tr>
  <tr><td rowspan="2"><p>A</p></td><td><p>Has</p><ul><li><p>maps</p></li></ul></td></tr>
  <tr><td><table><tr><td>x</td><td>y</td></tr></table></td></tr><tr><td>B</td></tr></table>`;

for (const [name, html, expected] of [
  ['Word', WORD, `<odd><head>1. Mills</head><p>Built early.</p><odd><head>Boxes</head>${HEADED}</odd></odd>`],
  ['Google Docs', GOOGLE_DOCS, `<odd><head>Boxes</head>${HEADED}<p><!--Lost--></p></odd>`],
  [
    'LibreOffice',
    LIBREOFFICE,
    '<table><head>Shelves</head><tgroup cols="2"><colspec colname="col1"/><colspec colname="col2"/><tbody>' +
      '<row><entry namest="col1" nameend="col2">All</entry></row>' +
      '<row><entry morerows="1">A</entry><entry>Has<list type="marked"><item>maps</item></list></entry></row>' +
      `${row('x<lb/>y')}${row('B', '')}</tbody></tgroup></table>`,
  ],
]) {
  test(`tables and headings from ${name} are kept, and what was hidden is not`, async ({ app }) => {
    await app.openBody('<odd><p>Start</p></odd>');
    await app.cursorAt('Start', 'End');
    await app.paste({ 'text/html': html, 'text/plain': 'SECRET' });
    expect(await app.body()).toBe(`<odd><p>Start</p>${expected}</odd>`);
    expectValid(await app.xml());
  });
}

test('hidden text stays out where only words can be pasted', async ({ app }) => {
  await app.openBody(`<odd>${table(`<tbody>${row('Start', '')}</tbody>`)}</odd>`);
  await app.cursorAt('Start', 'End');
  await app.paste({ 'text/html': '<del>SECRET</del>', 'text/plain': 'SECRET' });
  await app.paste({ 'text/html': '<p>ed<del>SECRET</del></p><p>Next</p>', 'text/plain': 'edSECRET\nNext' });
  expect(await app.body()).toBe(`<odd>${table(`<tbody>${row('Started', '')}${row('Next', '')}</tbody>`)}</odd>`);
});

for (const [verb, key, left] of [
  ['moved', undefined, ''],
  ['copied', 'Control', 'To <persname>Ann Roe</persname>'],
]) {
  test(`selected text is ${verb} by dragging, in one undo step`, async ({ app, page }) => {
    const body = '<odd><p>To <persname>Ann Roe</persname></p><p>Letters: </p></odd>';
    await app.openBody(body);
    await app.cursorAt('Ann', 'End');
    await app.press('ControlOrMeta+a');
    const end = await app.text.getByText('Letters').boundingBox();
    await app.text.getByText('Ann Roe').hover();
    await page.mouse.down();
    await page.mouse.move(end.x + 200, end.y + 10, { steps: 4 });
    if (key) await page.keyboard.down(key);
    await page.mouse.move(end.x + 300, end.y + 10, { steps: 2 });
    await page.mouse.up();
    if (key) await page.keyboard.up(key);
    expect(await app.body()).toBe(`<odd><p>${left}</p><p>Letters: To <persname>Ann Roe</persname></p></odd>`);
    await page.getByRole('button', { name: 'Undo' }).first().click();
    expect(await app.body()).toBe(body);
  });
}

test('tagged words have a context menu, by mouse and by key, and plain text has none', async ({ app, page }) => {
  await app.openBody('<odd><p><persname>Hale</persname></p><p><name>Roe</name></p><p>plain</p></odd>');
  await app.text.getByText('Hale').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Change into' }).click();
  await app.choose('Family');
  await app.text.getByText('Roe').click();
  await app.settle();
  await app.press('Shift+F10');
  await page.getByRole('menuitem', { name: 'Remove the tag' }).click();
  await expect(app.text).toBeFocused();
  const isLeftToBrowser = await app.text
    .getByText('plain')
    .evaluate((line) =>
      line.dispatchEvent(new MouseEvent('contextmenu', { button: 2, bubbles: true, cancelable: true })),
    );
  expect(isLeftToBrowser).toBe(true);
  expect(await app.body()).toBe('<odd><p><famname>Hale</famname></p><p>Roe</p><p>plain</p></odd>');
});

for (const colorScheme of ['light', 'dark']) {
  test(`doubtful dates are marked and settled in the text, in ${colorScheme}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.openBody(
      '<odd><p>On <date>3/4/1923</date> and at <date>the flood</date>, <date>undated</date>.</p></odd>',
    );
    const marked = app.text.locator('.is-unsettled');
    const question = page.getByRole('group', { name: 'What the date means' });
    await expect(marked).toHaveText(['3/4/1923', 'the flood']);
    await marked.first().click();
    await expect(question).toBeVisible();
    await app.expectAccessible();
    await question.getByRole('button', { name: '3 April 1923' }).click();
    await expect(marked).toHaveCount(1);
    await marked.click({ position: { x: 10, y: 10 } });
    await app.settle();
    await app.press('Shift+F10');
    await expect(page.getByRole('menuitem', { name: 'Say what the date means' })).toBeFocused();
    await app.press('Enter');
    await expect(question.getByRole('textbox')).toBeFocused();
    await app.type('May 1927\n');
    await expect(app.text).toBeFocused();
    await expect(marked).toHaveCount(0);
    expect(await app.body()).toContain(
      '<date normal="1923-04-03">3/4/1923</date> and at <date normal="1927-05">the flood<',
    );
  });
}

test('a title and its date are shown apart, and stay as they are in the file', async ({ app }) => {
  const did = '<unittitle>Papers<unitdate>1898</unitdate></unittitle>';
  const list = '<dsc><c><did><unittitle>Box 1<unitdate>1901</unitdate>Maps</unittitle></did></c></dsc>';
  await app.open(findingAid(list, { did }));
  await expect(app.text).toContainText('Papers 1898');
  await expect(app.text.getByRole('option')).toContainText('Box 1 1901 Maps');
  await expect(app.row('Box 1 1901 Maps')).toBeVisible();
  await app.press(...Array(6).fill('ArrowRight'), 's', 'x', 'Backspace', 'Tab', '?');
  expect(await app.xml()).toMatch(/<unittitle>Paperss<unitdate[^>]*>1898\?<.*Box 1<unitdate>1901<\/unitdate>Maps/);
});
