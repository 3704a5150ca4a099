import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { By, Key, until, type WebDriver } from 'selenium-webdriver';
import type { Launch } from './launch.ts';

const PATIENCE = 30_000;

export const MOD = process.platform === 'darwin' ? Key.META : Key.CONTROL;

/** The app as a user meets it, in a browser that is driven by WebDriver. Keys and clicks are the browser's own. */
export class DrivenApp {
  constructor(
    readonly driver: WebDriver,
    private readonly launch: Launch,
  ) {}

  /** Waits for an element, which is given by a CSS selector or, if that starts with a slash, by XPath. */
  find(selector: string) {
    return this.driver.wait(
      until.elementLocated(selector.startsWith('/') ? By.xpath(selector) : By.css(selector)),
      PATIENCE,
    );
  }

  async click(selector: string) {
    await this.find(selector).click();
    await this.settle();
  }

  /** Waits until the first match of a CSS selector has these words. */
  expectText(selector: string, words: string) {
    const text = () => this.driver.executeScript((css) => document.querySelector(css)?.textContent ?? '', selector);
    return expect.poll(text, { timeout: PATIENCE }).toContain(words);
  }

  /** Notes uncaught errors and what the security policy refuses, until the page is left. */
  watchForFaults() {
    return this.driver.executeScript(() => {
      window.faults = [];
      addEventListener('error', ({ message }) => window.faults.push(message));
      addEventListener('unhandledrejection', ({ reason }) => window.faults.push(String(reason)));
      addEventListener('securitypolicyviolation', ({ blockedURI }) => window.faults.push(`Refused: ${blockedURI}`));
    });
  }

  faults() {
    return this.driver.executeScript(() => window.faults);
  }

  async pick(content: string | Buffer, name = 'papers.xml') {
    const path = join(this.launch.home, name);
    writeFileSync(path, content);
    await this.find('input[type="file"][aria-label="Open finding aid"]').sendKeys(path);
  }

  /** Presses keys in turn. A list is a key with the modifiers that come before it. */
  async press(...keys: (string | string[])[]) {
    for (const chord of keys.map((key) => [key].flat())) {
      const actions = this.driver.actions();
      for (const key of chord) actions.keyDown(key);
      for (const key of chord.toReversed()) actions.keyUp(key);
      await actions.perform();
      await this.settle();
    }
  }

  async type(text: string) {
    await this.driver.actions().sendKeys(text.replaceAll('\t', Key.TAB).replaceAll('\n', Key.RETURN)).perform();
    await this.settle();
  }

  /** The browser reports a cursor that it moved itself a moment later. */
  settle() {
    return this.driver.executeAsyncScript((done) => requestAnimationFrame(() => setTimeout(done)));
  }

  /** Clicks in the line that has `words`, and goes to its end. */
  async cursorAfter(words: string) {
    await this.click(`//*[@data-shape="line"][contains(., "${words}")]`);
    await this.press(process.platform === 'darwin' ? [Key.META, Key.ARROW_RIGHT] : Key.END);
  }

  view(name: string) {
    return this.click(`//*[@role="group"][@aria-label="View"]//button[contains(., "${name}")]`);
  }

  /** Clicks something that downloads a file, and returns the file's text. */
  async take(selector: string, name: string) {
    await this.click(selector);
    const path = join(this.launch.downloads, name);
    // An empty file holds the name until the whole download takes its place.
    await expect.poll(() => statSync(path, { throwIfNoEntry: false })?.size, { timeout: PATIENCE }).toBeTruthy();
    return readFileSync(path, 'utf8');
  }
}
