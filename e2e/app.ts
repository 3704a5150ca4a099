import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type BrowserContext, type Locator, type Page } from '@playwright/test';
import { bodyOf, findingAid } from '../src/testing/documents.ts';
import { libxml2Fault } from '../src/testing/libxml2.ts';
import { hasShared } from '../src/testing/shared.ts';

/** The app as a user meets it. */
export class App {
  readonly text;
  readonly outline;
  readonly problems;

  constructor(readonly page: Page) {
    this.text = page.locator('.ProseMirror');
    this.outline = page.getByRole('tree');
    this.problems = page.getByRole('region', { name: 'Problems' });
  }

  async pick(content: string | Buffer, name = 'papers.xml') {
    await this.page
      .getByLabel('Open finding aid')
      .setInputFiles({ name, mimeType: 'text/xml', buffer: Buffer.from(content) });
  }

  async open(content: string | Buffer) {
    await this.page.goto('./');
    await this.pick(content);
    await expect(this.text).toBeFocused();
  }

  openBody(body: string) {
    return this.open(findingAid(body));
  }

  async start(card: string, profile = 'EAD 2002') {
    await this.page.goto('./');
    await this.page.getByRole('button', { name: card }).click();
    if (card === 'New finding aid') {
      await this.page.getByRole('radio', { name: new RegExp(`^${profile}`) }).check();
      await this.page.getByRole('button', { name: 'Create' }).click();
    }
    await expect(this.text).toBeFocused();
  }

  async view(name: string) {
    await this.page.getByRole('group', { name: 'View' }).getByRole('button', { name }).click();
  }

  paste(data: Record<string, string>) {
    return this.page.evaluate((texts) => {
      const clipboardData = new DataTransfer();
      for (const [type, text] of Object.entries(texts)) clipboardData.setData(type, text);
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, data);
  }

  /** Runs a command from the palette. */
  async command(label: string) {
    await this.press('ControlOrMeta+.');
    await this.choose(label);
  }

  async fromMenu(item: string) {
    await this.page.getByRole('button', { name: 'Fondly menu' }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async useProfile(name: string) {
    await this.page.getByRole('button', { name: 'Profile:' }).click();
    await this.page.getByRole('menuitemradio', { name }).click();
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
      .analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }

  /** Makes the next long work seem slow, and stops it behind its progress dialog. Returns how to let it go on. */
  async holdWork() {
    const release = await this.page.evaluateHandle(() => {
      const [now, Channel] = [performance.now.bind(performance), MessageChannel];
      const held = [];
      let ahead = 0;
      performance.now = () => {
        // Work in the background may be held first, so the clock races until the dialog is there.
        if (!document.querySelector('dialog:has(> progress)')) ahead += 1000;
        return now() + ahead;
      };
      window.MessageChannel = class extends Channel {
        constructor() {
          super();
          const post = this.port2.postMessage.bind(this.port2);
          this.port2.postMessage = () => void held.push(() => post(null));
        }
      };
      return () => {
        window.MessageChannel = Channel;
        performance.now = () => now() + ahead;
        for (const go of held) go();
      };
    });
    return () => release.evaluate((run) => run());
  }

  /** Clicks something that asks for files, and gives it one. */
  async give(opener: Locator, name: string, content: string | Buffer) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), opener.click()]);
    await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  }

  /** Clicks something that downloads a file. */
  async take(opener: Locator) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), opener.click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** By its title, because a slow machine shows a dialog with progress beside it. */
  dialog(name: string) {
    return this.page.getByRole('dialog', { name: new RegExp(`^${name}(?!.*…)`) });
  }

  row(name: string) {
    return this.outline.getByRole('treeitem', { name });
  }

  /** Presses keys in turn. The browser reports a cursor that it moved itself a moment later, so each gets that moment. */
  async press(...keys: string[]) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settle();
    }
  }

  settle() {
    return this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }

  async type(text: string) {
    for (const part of text.split(/(\t)/))
      await (part === '\t' ? this.page.keyboard.press('Tab') : this.page.keyboard.type(part));
  }

  /** Clicks in the line that has `words`, and goes to its start or end. */
  async cursorAt(words: string, edge: 'Home' | 'End') {
    await this.text.locator('[data-shape="line"]', { hasText: words }).last().click();
    await this.settle();
    await this.press(edge);
  }

  /** Picks from the searchable list that is open. */
  async choose(label: string) {
    await expect(this.page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await this.type(label);
    await this.press('Enter');
    await this.settle();
  }

  async menu(part: string, item: string) {
    await this.page
      .getByRole('button', { name: `${part} actions` })
      .last()
      .click();
    await this.page.getByRole('menuitem', { name: item }).click();
    await this.settle();
  }

  async download(flavour?: string) {
    await this.page.getByRole('button', { name: 'Export' }).click();
    const dialog = this.dialog('Export');
    if (flavour) await dialog.getByRole('radio', { name: new RegExp(`^EAD with a ${flavour}`) }).check();
    return (await this.take(dialog.getByRole('button', { name: 'Download' }))).bytes;
  }

  async xml(flavour?: string) {
    return (await this.download(flavour)).toString();
  }

  async body() {
    return bodyOf(await this.xml());
  }
}

/** Every test also fails on an uncaught error, or on a request to anywhere but the app's own address. */
export const test = base.extend<{ app: App }>({
  app: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on(
      'request',
      (request) => /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
    );
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

/** The last check of a test. Without the official grammars, the test shows as skipped from here on. */
export function expectValid(xml: string | Buffer) {
  test.skip(!hasShared, 'needs the official grammars');
  expect(libxml2Fault(xml)).toBeUndefined();
}

export const saved = (page: Page) => expect(page.getByRole('banner')).toContainText('Saved in this browser');

export async function anotherTab(context: BrowserContext, address: string) {
  const app = new App(await context.newPage());
  await app.page.goto(address);
  return app;
}

export { expect };
