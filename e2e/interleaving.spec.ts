// Two drafts in two tabs, with slow storage and slow pickers. Steps follow each other by seeded chance, and most do
// not wait for the one before. Each word that is typed names its draft, so any that is lost or misdirected shows.
import { findingAid, longList } from '../src/testing/documents.ts';
import { dice } from '../src/testing/random.ts';
import { anotherTab, expect, saved, test, type App } from './app.ts';
import { onDisk, withDelays, withPickers } from './machine.ts';

const FIRST_SEED = Number(process.env.FONDLY_SEED ?? 2002);
const RUNS = 3 * Number(process.env.FONDLY_RUNS ?? 1);
const STEPS = 30;
const NAMES = ['Alpha', 'Beta'];

const wordsIn = (text) => (text.match(/(Alpha|Beta)\d+x/g) ?? []).sort();

class Desk {
  readonly typed = { Alpha: [], Beta: [] };
  readonly addresses = {};
  /** The drafts whose XML ends in a comment that is not closed. */
  readonly unfinished = new Set();
  private count = 0;
  /** The tab that the user is in, and the other one. The history of each is the start page, Alpha and Beta. */
  app: App;
  other: App;

  get page() {
    return this.app.page;
  }

  get wanted() {
    return NAMES.find((name) => this.addresses[name] === this.page.url());
  }

  /** Waits until the draft in the address is open, and can be changed in this tab. Returns its name. */
  async arrive() {
    const name = this.wanted;
    await expect(async () => {
      await expect(this.page.getByRole('banner').getByRole('heading')).toContainText(`${name} papers`, {
        timeout: 500,
      });
      const takeOver = this.page.getByRole('button', { name: 'Take over' });
      if (!(await takeOver.count())) return;
      await takeOver.click({ timeout: 5000 });
      await expect(takeOver).toHaveCount(0);
    }).toPass({ timeout: 30_000 });
    return name;
  }

  /** As `arrive`, with any unfinished XML finished. */
  async ready() {
    const name = await this.arrive();
    if (this.unfinished.delete(name)) await this.appendXml('-->');
    return name;
  }

  word(name) {
    const word = `${name}${this.count++}x`;
    this.typed[name].push(word);
    return word;
  }

  async appendXml(text) {
    await this.app.view('XML');
    await this.page.locator('.cm-content').focus();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.insertText(text);
  }

  /** Types into whichever draft has the focus in its text at this very moment, which may be one that is being left. */
  async typeInText() {
    const number = this.count++;
    const name = await this.page.evaluate((count) => {
      const bar = document.querySelector('.top-bar')?.textContent ?? 'Read-only';
      if (bar.includes('Read-only') || !document.querySelector('[data-view="write"] .ProseMirror:focus'))
        return undefined;
      const [, shown] = /(Alpha|Beta) papers/.exec(bar);
      return document.execCommand('insertText', false, ` ${shown}${count}x `) && shown;
    }, number);
    if (name) this.typed[name].push(`${name}${number}x`);
  }

  readonly steps = {
    type: () => this.typeInText(),
    write: async () => {
      await this.ready();
      await this.app.view('Write');
      await expect(this.app.text).toBeFocused();
      await this.typeInText();
    },
    cell: async () => {
      const name = await this.ready();
      await this.app.view('List');
      await this.page.getByRole('button', { name: 'Add a row' }).click();
      await this.page.keyboard.insertText(this.word(name));
    },
    xml: async () => this.appendXml(`<!--${this.word(await this.ready())}-->`),
    unfinishedXml: async () => {
      const name = await this.ready();
      await this.appendXml(`<!--${this.word(name)}`);
      this.unfinished.add(name);
    },
    save: () => this.page.keyboard.press('ControlOrMeta+s'),
    saveAs: () => this.page.keyboard.press('ControlOrMeta+Shift+s'),
    export: async () => {
      const name = await this.ready();
      expect(wordsIn(await this.app.xml())).toEqual(this.typed[name].toSorted());
    },
    backOrForward: () => (this.wanted === 'Beta' ? this.page.goBack() : this.page.goForward()),
    reload: async () => {
      const outcomes = ['load', 'dialog'].map((event) => this.page.waitForEvent(event).catch(() => undefined));
      await this.page.evaluate(() => void setTimeout(() => location.reload()));
      await Promise.race(outcomes);
    },
    takeOver: async () => {
      const name = this.wanted;
      [this.app, this.other] = [this.other, this.app];
      await this.page.bringToFront();
      if (this.wanted !== name) await this.steps.backOrForward();
      await this.arrive();
    },
  };
}

const CHANCES =
  'type type type write write cell cell xml unfinishedXml save save saveAs export backOrForward backOrForward backOrForward reload reload takeOver takeOver'.split(
    ' ',
  );

for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
  test(`each draft and each file ends with its own text, with seed ${seed}`, async ({ app, page, context }) => {
    test.slow();
    const random = dice(seed);
    const desk = new Desk();
    await withPickers(context);
    await withDelays(context, seed, 250);
    await page.goto('./');
    for (const name of NAMES) {
      await app.pick(findingAid(longList(2), { did: `<unittitle>${name} papers</unittitle>` }), `${name}.xml`);
      await expect(app.text).toContainText(name);
      await saved(page);
      desk.addresses[name] = page.url();
    }
    desk.app = app;
    desk.other = await anotherTab(context, './');
    for (const name of NAMES) {
      await desk.other.page.goto(desk.addresses[name]);
      await expect(desk.other.text).toContainText(name);
    }

    await page.bringToFront();

    // The page may ask before it closes. This user then stays.
    for (const tab of [desk.app, desk.other]) tab.page.on('dialog', (dialog) => void dialog.dismiss());
    for (let step = 0; step < STEPS; step++) {
      const name = random.pick(CHANCES);
      await test.step(name, desk.steps[name]);
      for (const own of NAMES)
        expect(wordsIn(await onDisk(desk.page, `${own}.xml`)).filter((word) => !word.startsWith(own))).toEqual([]);
    }

    for (let turn = 0; turn < NAMES.length; turn++) {
      await desk.steps.backOrForward();
      const name = await desk.ready();
      const xml = await desk.app.xml();
      expect(wordsIn(xml)).toEqual(desk.typed[name].toSorted());
      await desk.steps.saveAs();
      await expect.poll(() => onDisk(desk.page, `${name}.xml`)).toBe(xml);
    }
  });
}
