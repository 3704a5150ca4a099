/* global document */
// The built editor in Chromium, and the steps that all its measurements share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../scripts/chromium.js';
import { FONDLY } from './commands.js';

const PORT = 20021;
const PATIENCE = 60_000;

/** The milliseconds to wait until the editor has stored a version. */
export const STORING = 2000;

/** Serves the built editor until `stack` is disposed of. */
export async function serveEditor(stack) {
  const server = spawn(process.execPath, [FONDLY, 'serve', '--no-open', '--port', String(PORT)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  if (server.exitCode !== null) throw new Error('The editor could not be served.');
  stack.defer(() => server.kill());
}

/** The start page, in a browser of its own that is closed with `stack`. */
export async function startPage(stack) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  stack.defer(() => browser.close());
  const page = await browser.newPage({ serviceWorkers: 'block' });
  page.setDefaultTimeout(PATIENCE);
  await page.goto(`http://127.0.0.1:${PORT}/`);
  await page.waitForLoadState('networkidle');
  return page;
}

export const button = (page, name) => page.getByRole('button', { name });

/** Waits frame by frame. Playwright's own waiting backs off to half a second, which would be timed too. */
export const until = (page, selector, text = '') =>
  page.waitForFunction(
    ([css, start]) => [...document.querySelectorAll(css)].some((one) => one.textContent.trim().startsWith(start)),
    [selector, text],
  );

/** Waits until the draft has been checked and stored. */
export async function settled(page) {
  await page.locator('.problems h2').waitFor();
  await page.getByText('Saved in this browser').waitFor();
}

export async function chooseUma(page) {
  await button(page, 'Profile:').click();
  await page.getByRole('menuitemradio', { name: 'Utah' }).click();
  await settled(page);
  await page.waitForTimeout(STORING);
}

export async function showList(page) {
  await page.keyboard.press('Alt+2');
  await page.locator('.cell-input:focus').waitFor();
}
