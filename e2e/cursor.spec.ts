import { expect, test } from './app.ts';

const PARAGRAPH = '<persname>A</persname>b<title>C</title><date>D</date><num></num>e<name>F</name>';
const stops = [...PARAGRAPH.matchAll(/<[^>]+>|./g)].map(({ index }) => index).concat(PARAGRAPH.length);
const withTextAtEveryStop = (text) =>
  stops.toReversed().reduce((xml, at) => xml.slice(0, at) + text + xml.slice(at), PARAGRAPH);

async function compose(page, text) {
  const session = await page.context().newCDPSession(page);
  for (const step of ['k', 'ka'])
    await session.send('Input.imeSetComposition', {
      text: step,
      selectionStart: step.length,
      selectionEnd: step.length,
    });
  await session.send('Input.insertText', { text });
  await session.detach();
}

for (const [how, text, write] of [
  ['keys', 'x', (app) => app.type('x')],
  ['an input method', 'か', (app) => compose(app.page, 'か')],
]) {
  test(`text from ${how} lands on the cursor’s side of every edge, going right`, async ({ app }) => {
    await app.openBody(`<odd><p>before</p><p>${PARAGRAPH}</p></odd>`);
    await app.cursorAt('before', 'End');
    for (let stop = 0; stop < stops.length; stop++) {
      await app.press('ArrowRight');
      await write(app);
      await app.settle();
    }
    expect(await app.body()).toBe(`<odd><p>before</p><p>${withTextAtEveryStop(text)}</p></odd>`);
  });

  test(`text from ${how} lands on the cursor’s side of every edge, going left`, async ({ app }) => {
    await app.openBody(`<odd><p>${PARAGRAPH}</p><p>after</p></odd>`);
    await app.cursorAt('after', 'Home');
    for (let stop = 0; stop < stops.length; stop++) {
      await app.press('ArrowLeft');
      await write(app);
      await app.settle();
      await app.press('ArrowLeft');
    }
    expect(await app.body()).toBe(`<odd><p>${withTextAtEveryStop(text)}</p><p>after</p></odd>`);
  });

  test(`text from ${how} replaces a selection across paragraphs and tags`, async ({ app }) => {
    await app.openBody('<odd><p>one<name>ab</name></p><p>cd two</p></odd>');
    await app.cursorAt('two', 'Home');
    await app.press('ArrowRight', 'ArrowRight', ...Array(4).fill('Shift+ArrowLeft'));
    await write(app);
    expect(await app.body()).toBe(`<odd><p>one<name>a${text}</name> two</p></odd>`);
  });
}

test('Backspace and Delete eat through tags a letter at a time', async ({ app }) => {
  await app.openBody('<odd><p>ab<name>cd</name>ef</p><p>gh<name>ij</name>kl</p></odd>');
  await app.cursorAt('ab', 'End');
  await app.press('Backspace', 'Backspace', 'Backspace');
  await app.cursorAt('gh', 'Home');
  await app.press(...Array(6).fill('Delete'));
  expect(await app.body()).toBe('<odd><p>ab<name>c</name></p><p>l</p></odd>');
});

test('a click inside a tag types inside it', async ({ app }) => {
  await app.openBody('<odd><p>by <persname>Ann</persname> and <title></title>.</p></odd>');
  await app.text.locator('[data-el="persname"]').click({ position: { x: 3, y: 8 } });
  await app.settle();
  await app.type('Mrs ');
  await app.text.locator('[data-el="title"]').click();
  await app.settle();
  await app.type('Tides');
  expect(await app.body()).toBe('<odd><p>by <persname>Mrs Ann</persname> and <title>Tides</title>.</p></odd>');
});

test('line breaks, spaces and italics are typed as in a word processor, and undone', async ({ app }) => {
  const body = '<odd><p>a</p></odd>';
  await app.openBody(body);
  await app.cursorAt('a', 'End');
  await app.type('  and/or ');
  await app.press('ControlOrMeta+i');
  await app.type('b ');
  await app.press('ControlOrMeta+i', 'Shift+Enter');
  await app.type('c');
  await app.press('Home');
  await app.type('d');
  expect(await app.body()).toBe('<odd><p>a  and/or <emph render="italic">b </emph><lb/>dc</p></odd>');
  await app.press(...Array(12).fill('ControlOrMeta+z'));
  expect(await app.body()).toBe(body);
});

test('copied text keeps its tags where they are allowed', async ({ app }) => {
  await app.openBody('<odd><head>Top</head><p>to <persname id="a">Ann</persname>.</p><p>Also </p></odd>');
  await app.cursorAt('Ann', 'End');
  await app.press('ControlOrMeta+a', 'ControlOrMeta+c');
  await app.cursorAt('Also', 'End');
  await app.press('ControlOrMeta+v');
  await app.cursorAt('Top', 'End');
  await app.press('ControlOrMeta+v');
  expect(await app.body()).toBe(
    '<odd><head>Topto Ann.</head><p>to <persname id="a">Ann</persname>.</p><p>Also to <persname id="a-2">Ann</persname>.</p></odd>',
  );
});

test('selecting everything and typing leaves a valid finding aid with all its components', async ({ app }) => {
  await app.start('Try the sample');
  await app.press('ControlOrMeta+a', 'ControlOrMeta+a');
  await app.type('New');
  await expect(app.problems).toContainText('No problems');
  expect((await app.xml()).match(/<c0\d/g)).toHaveLength(27);
});

test('the spell-check is on, in the language of the finding aid', async ({ app, page }) => {
  await app.start('Try the sample');
  await app.row('Header').click();
  await page.getByRole('combobox', { name: 'Language code' }).click();
  await app.choose('French');
  await expect(app.text).toHaveAttribute('lang', 'fr');
  await expect(app.text).toHaveJSProperty('spellcheck', true);
});

test('the cursor is where it was when the focus comes back, though the text starts with a tag', async ({
  app,
  page,
}) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'New finding aid' }).click();
  await page.getByRole('radio', { name: 'Utah' }).check();
  await page.getByLabel('Repository', { exact: true }).fill('Hale Archives');
  await page.getByRole('button', { name: 'Create' }).click();
  await app.row('Scope and content').click();
  await app.press('Enter');
  await app.type('Letters');
  await app.press('ControlOrMeta+.', 'Escape');
  await expect(app.text).toBeFocused();
  await app.settle();
  for (const [index, key] of ['ControlOrMeta+.', 'ControlOrMeta+e', 'ControlOrMeta+Shift+k'].entries()) {
    await app.type('x');
    await app.press('Shift+ArrowLeft', key);
    await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await app.press('Escape');
    await expect(app.text).toBeFocused();
    await app.settle();
    await app.type(` ${index}`);
  }
  await page.getByRole('textbox', { name: 'Title' }).first().click();
  await app.text.focus();
  await app.type(' 3');
  await expect(app.text.locator('[data-el="scopecontent"]')).toContainText('Letters 0 1 2 3');
});
