import { findingAid } from '../src/testing/documents.ts';
import { expect, expectValid, test } from './app.ts';

async function openList(app, body = '') {
  await app.openBody(body);
  await app.press('Alt+2');
  await expect(app.page.locator('.cell-input')).toBeFocused();
}

const titles = (xml) =>
  [...xml.matchAll(/<(c0\d)\b(?:(?!<c0).)*?<unittitle>([^<]*)/g)].map(([, tag, title]) => `${tag} ${title}`);

test('two series are typed without the mouse, then 1,000 rows are pasted, regrouped and renumbered', async ({
  app,
  page,
}) => {
  test.slow();
  await openList(app);
  for (const series of ['Letters', 'Maps']) {
    await app.press('ControlOrMeta+Shift+Enter');
    await app.type(`${series}\n`);
    if (series === 'Letters') await app.type('1\t1\t');
    for (let folder = 1; folder <= 10; folder++)
      await app.type(`${series} ${folder}\t19${folder + 10}${folder < 10 ? '\n' : '\t'}`);
  }
  await app.expectAccessible();
  const typed = await app.body();
  expect(typed).toContain(
    '<container type="box">1</container><container type="folder">20</container><unittitle>Maps 10</unittitle><unitdate normal="1920">',
  );
  expect(titles(typed).filter((title) => title.startsWith('c01'))).toEqual(['c01 Letters', 'c01 Maps']);

  await page.locator('.cell-input').focus();
  await app.press('Enter');
  await app.paste({ 'text/plain': Array.from({ length: 1000 }, (_, n) => `Deed ${n}\t1900\r\n`).join('') });
  await expect(page.getByRole('status', { name: 'Notices' })).toContainText('Pasted 1,000 rows');
  for (const key of ['ControlOrMeta+[', 'ControlOrMeta+g']) {
    await app.press(key);
    await expect(page.locator('.cell-input')).toBeFocused();
  }
  await app.type('Deeds\n');
  await app.command('Renumber');
  await page.getByLabel('Folders in a box').fill('100');
  await app.press('Enter');
  const xml = await app.xml();
  expect(titles(xml).slice(22, 24)).toEqual(['c01 Deeds', 'c02 Deed 0']);
  expect(xml).toContain(
    '<container type="box">11</container><container type="folder">20</container><unittitle>Deed 999<',
  );
  expectValid(xml);
});

const LIST = `<dsc>${['b', 'a', 'c'].map((title) => `<c01><did><unittitle>${title}</unittitle></did></c01>`).join('')}</dsc>`;

test('ranges are filled, copied, sorted and dragged, each as one undo step', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openList(app, LIST);
  await app.press('ArrowLeft');
  await app.type('=A08\t');
  await app.press(
    'ArrowLeft',
    'Shift+ArrowDown',
    'Shift+ArrowDown',
    'ControlOrMeta+Shift+d',
    'Shift+ArrowRight',
    'ControlOrMeta+c',
  );
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /'=A08"?\tb\r?\n"?'=A09"?\ta\r?\n"?'=A10"?\tc/,
  );
  await app.press('ControlOrMeta+z', 'ControlOrMeta+z');
  expect(await app.body()).toBe(LIST);
  await app.command('Sort by title');
  await page.getByRole('rowheader', { name: '3' }).dragTo(page.getByRole('gridcell', { name: 'a', exact: true }));
  expect(titles(await app.body())).toEqual(['c01 a', 'c02 c', 'c01 b']);
});

test('a box list is previewed, matched and imported', async ({ app, page }) => {
  await openList(app);
  await page.getByRole('button', { name: 'Spreadsheet' }).click();
  await app.give(
    page.getByRole('menuitem', { name: 'Import' }),
    'list.csv',
    'Group,Box,Title,Shelf mark\nLetters,1,Aunt,x\nLetters,1,Uncle,y',
  );
  await page.getByRole('combobox', { name: 'Group' }).selectOption('series');
  await page.getByRole('combobox', { name: 'Shelf mark' }).selectOption('skip');
  await expect(page.getByRole('listbox', { name: 'Preview' }).getByRole('option')).toHaveText([
    /Letters/,
    /Box 1Aunt/,
    /Uncle/,
  ]);
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Add 3 components' }).click();
  expect(await app.body()).not.toContain('physloc');
  await page.getByRole('button', { name: 'Spreadsheet' }).click();
  expect((await app.take(page.getByRole('menuitem', { name: 'for Excel' }))).name).toBe('papers.xlsx');
});

test('find goes to another page, and replaces within one kind of field', async ({ app, page }) => {
  await app.openBody(`<odd><p>c</p></odd>${LIST}`);
  await app.press('ControlOrMeta+f');
  await page.getByRole('textbox', { name: 'Find', exact: true }).fill('c');
  await page.getByLabel('Where').selectOption('unittitle');
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(app.text).toHaveText('c');
  await page.getByLabel('Replace with').fill('<d>');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Replace all' }).click();
  expect(await app.body()).toBe(`<odd><p>c</p></odd>${LIST.replace('>c<', '>&lt;d&gt;<')}`);
});

for (const [name, data, expected] of [
  [
    'the web',
    {
      'text/html':
        '<b style="font-weight:normal"><p>See <i>Tides</i> at <a href="https://a.org">A</a><a href="javascript:x()">B</a></p><ol><li>one<ul><li>in</li></ul></li></ol></b><script>x()</script>',
      'text/plain': 'x',
    },
    '<p>See <emph render="italic">Tides</emph> at <extref href="https://a.org">A</extref>B</p><list type="ordered"><item>one<list type="marked"><item>in</item></list></item></list>',
  ],
  [
    'Word',
    {
      'text/html': `<p class=MsoNormal><b>Has</b>:<o:p></o:p></p><p style='mso-list:l0 level1 lfo1'><span style='mso-list:Ignore'>·&nbsp;</span>maps</p>`,
      'text/plain': 'x',
    },
    '<p>Has:</p><list type="marked"><item>maps</item></list>',
  ],
  ['EAD', { 'text/plain': '<list><item>a & b</item></list>' }, '<list><item>a &amp; b</item></list>'],
  [
    'dates and events',
    { 'text/plain': '1901\tBorn\n' },
    '<chronlist><chronitem><date normal="1901">1901</date><event>Born</event></chronitem></chronlist>',
  ],
]) {
  test(`what is pasted from ${name} keeps its structure`, async ({ app }) => {
    await app.openBody('<odd><p>A</p></odd>');
    await app.cursorAt('A', 'End');
    await app.press('Enter');
    await app.paste(data);
    expect(await app.body()).toBe(`<odd><p>A</p>${expected}</odd>`);
  });
}

test('access points, a digital object, a link and a staff-only mark follow the profile', async ({ app, page }) => {
  await app.open(findingAid(`<odd><p>By <persname>Ann Roe</persname>. See</p></odd>${LIST}`, { namespaced: true }));
  await app.useProfile('Utah');
  await page.getByRole('button', { name: 'Access points…' }).click();
  await page.getByLabel('New access point').fill('Wool');
  await app.press('Enter');
  await app.dialog('Access points').getByRole('button', { name: 'Ann Roe' }).click();
  await page.getByLabel('Source of Wool').fill('lcsh');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: 'Add a digital object' }).click();
  await page.getByLabel('Address', { exact: true }).fill('https://a.org/a.jpg');
  await app.press('Enter');
  await app.cursorAt('See', 'End');
  await app.press('ControlOrMeta+Shift+k');
  await app.choose('b');
  await app.menu('General note', 'Mark as staff only');
  await expect(app.outline.getByRole('img', { name: 'Staff only' })).toHaveCount(1);
  const xml = await app.xml();
  expect(xml).toMatch(
    /<controlaccess><controlaccess><persname[^>]*>Ann Roe<\/persname><\/controlaccess><controlaccess><subject[^>]*source="lcsh">Wool/,
  );
  expect(xml).toMatch(/<daogrp[^>]*><resource.*xlink:role="image\/jpeg".*<arc /);
  expect(xml).toMatch(/<odd audience="internal">.*See<ref [^>]*target="b">b<.*<c01 id="b">/);
  expectValid(xml);
});

test('a whole row that is cut and pasted keeps what its cells do not show, and typing works after a dialog', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const [secret, plain] = [
    '<c01 audience="internal"><did><unittitle><name>A</name></unittitle><dao href="a"/></did></c01>',
    (title) => `<c01><did><unittitle>${title}</unittitle></did></c01>`,
  ];
  await openList(app, `<dsc>${secret}${plain('B')}</dsc>`);
  await app.press('Shift+Space', 'ControlOrMeta+x', 'ControlOrMeta+v');
  await app.command('Set a field');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('gridcell', { name: 'B', exact: true }).click();
  await app.type('C\t');
  expect(await app.body()).toBe(`<dsc>${plain('C')}${secret}</dsc>`);
});

test('a moved or pasted row stays in the box that its place implied', async ({ app, page }) => {
  const row = (title, box = '') =>
    `<c01 level="file"><did>${box && `<container type="box">${box}</container>`}<unittitle>${title}</unittitle></did></c01>`;
  await app.openBody(`<dsc>${row('a', '1')}${row('b')}${row('c')}${row('d', '2')}${row('e')}${row('f')}</dsc>`);
  await app.view('List');
  await expect(page.locator('[data-implied="2"]')).toHaveCount(2);
  await app.press('ArrowDown', 'ArrowDown', 'Alt+Shift+ArrowDown');
  await expect(page.getByRole('status', { name: 'Notices' })).toContainText('written into 2 components');
  await app.press('ControlOrMeta+z', 'ControlOrMeta+Home');
  await page.getByRole('rowheader', { name: '2' }).click();
  await app.press('ControlOrMeta+x');
  await page.getByRole('gridcell', { name: 'e', exact: true }).click();
  await app.press('ControlOrMeta+v');
  expect(await app.body()).toBe(
    `<dsc>${row('a', '1')}${row('c')}${row('d', '2')}${row('e')}${row('b', '1')}${row('f', '2')}</dsc>`,
  );
});

test('a new series takes the place of the blank row that Enter has just added', async ({ app, page }) => {
  await app.openBody('<dsc><c01 level="file"><did><unittitle>Deeds</unittitle></did></c01></dsc>');
  await app.view('List');
  await expect(page.locator('.cell-input')).toBeFocused();
  await app.press('Enter', 'ControlOrMeta+Shift+Enter');
  await app.type('Maps');
  expect(titles(await app.body())).toEqual(['c01 Deeds', 'c01 Maps']);
});

test('a checklist item that the list cannot show leads to the text, and no cell is typed over', async ({
  app,
  page,
}) => {
  await app.start('New finding aid', 'Utah');
  await app.view('List');
  await expect(page.locator('.cell-input')).toBeFocused();
  await app.press('ControlOrMeta+Shift+Enter');
  await app.type('Letters\n');
  await app.problems.getByRole('button', { name: 'To do Finding aid identifier' }).click();
  await expect(app.text).toBeFocused();
  await app.type('ms1');
  expect(await app.xml()).toMatch(/>ms1<\/eadid>[^]*>Letters<\/unittitle>/);
});

test('a long title gives way to the buttons above the list', async ({ app, page }) => {
  const c = (title, inner = '') => `<c><did><unittitle>${title}</unittitle></did>${inner}</c>`;
  await app.openBody(`<dsc>${c('Letters about the mill '.repeat(8), c('Deeds'))}</dsc>`);
  await app.row('Letters').click();
  await app.view('List');
  await expect(page.locator('.grid-up')).toBeVisible();
  const cramped = (all) => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent);
  expect(await page.locator('.grid-view .view-bar > :not(.grid-up)').evaluateAll(cramped)).toEqual([]);
});

test('rows that are cut and pasted are still what links point to', async ({ app, page }) => {
  const c = (id) => `<c id="${id}" level="file"><did><unittitle>Deeds ${id}</unittitle></did></c>`;
  await app.openBody(`<odd><p><ref target="a">See</ref></p></odd><dsc>${c('a') + c('b')}</dsc>`);
  await app.view('List');
  await expect(page.locator('.cell-input')).toBeFocused();
  await app.press('Shift+Space', 'ControlOrMeta+x', 'ControlOrMeta+v');
  await expect(page.getByRole('status', { name: 'Notices' })).toContainText('A link has its target again.');
  expect(await app.body()).toBe(`<odd><p><ref target="a">See</ref></p></odd><dsc>${c('b') + c('a')}</dsc>`);
});
