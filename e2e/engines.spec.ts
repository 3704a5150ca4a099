import { Key } from 'selenium-webdriver';
import { whatIsMissing } from '../scripts/engines.js';
import { bodyOf, findingAid } from '../src/testing/documents.ts';
import { expect, expectValid, test } from './app.ts';
import { DrivenApp, MOD } from './engines/driven-app.ts';
import { ENGINES, Launch } from './engines/launch.ts';

const TAGGED = '<persname>A</persname>b<title>C</title><date>D</date><num></num>';
const stops = [...TAGGED.matchAll(/<[^>]+>|./g)].map(({ index }) => index).concat(TAGGED.length);
const TYPED = stops.toReversed().reduce((xml, at) => `${xml.slice(0, at)}x${xml.slice(at)}`, TAGGED);

const notes = (tagged, pasted) =>
  `<odd><p>First</p><p>${tagged}</p><p>To <name>Ann</name>.</p><p>Copy:${pasted}</p></odd>`;
const row = (title, date = '') => `<c level="file"><did><unittitle>${title}</unittitle>${date}</did></c>`;
const LONG_TITLE = 'Papers of the Roe family of Mill Town, with those of their neighbors';
const DATE = '<unitdate normal="1904">1904</unitdate>';

const engineTest = test.extend<{ launch: Launch }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  launch: async ({}, use) => {
    const launch = new Launch();
    await use(launch);
    await launch.close();
  },
});

for (const { name, needs, start } of ENGINES) {
  engineTest(`${name} opens, edits, keeps and exports a finding aid`, async ({ launch, baseURL }) => {
    const missing = whatIsMissing(needs).join('\n');
    if (missing) console.warn(`\n${name} is skipped. ${missing}`);
    test.skip(missing !== '', missing);
    test.slow();
    const driver = await start(launch);
    const app = new DrivenApp(driver, launch);
    await driver.get(baseURL);
    await app.watchForFaults();
    const did = `<unittitle>${LONG_TITLE}</unittitle>`;
    await app.pick(findingAid(`${notes(TAGGED, '')}<dsc>${row('Aunt')}${row('Uncle')}</dsc>`, { did }));
    await app.find('.ProseMirror-focused');

    await test.step('see all of a long title in the form', async () => {
      const field = await app.find('textarea.input');
      const hidden = () => driver.executeScript((area) => area.scrollHeight - area.clientHeight, field);
      expect(await field.getProperty('value')).toBe(LONG_TITLE);
      await expect.poll(hidden).toBeLessThan(2);
    });

    await test.step('type on each side of each edge of a tag', async () => {
      await app.cursorAfter('First');
      for (let stop = 0; stop < stops.length; stop++) await app.press(Key.ARROW_RIGHT, 'x');
    });

    await test.step('copy and paste tagged text', async () => {
      await app.cursorAfter('Ann');
      await app.press([MOD, 'a'], [MOD, 'c']);
      await app.cursorAfter('Copy:');
      await app.press([MOD, 'v']);
      await app.type(' And so on!');
      await app.press(Key.BACK_SPACE);
    });

    await test.step('type, copy and paste in the grid', async () => {
      await app.view('List');
      await app.click('//*[@role="gridcell"][contains(., "Aunt")]');
      await app.type('Old deeds\t1904\t');
      await app.click('//*[@role="gridcell"][contains(., "1904")]');
      await app.press([MOD, 'c'], Key.ARROW_DOWN, [MOD, 'v']);
    });

    await test.step('reload and find the work', async () => {
      await app.expectText('header', 'Saved in this browser');
      expect(await app.faults()).toEqual([]);
      await driver.navigate().refresh();
      await app.watchForFaults();
      await app.expectText('[role="tree"]', 'Old deeds');
    });

    await app.click('//header//button[contains(., "Export")]');
    const xml = await app.take('//dialog//button[starts-with(normalize-space(), "Download")]', 'papers.xml');
    expect(bodyOf(xml)).toBe(
      `${notes(TYPED, 'To <name>Ann</name>. And so on')}<dsc>${row('Old deeds', DATE)}${row('Uncle', DATE)}</dsc>`,
    );
    expect(await app.faults()).toEqual([]);
    expectValid(xml);
  });
}
