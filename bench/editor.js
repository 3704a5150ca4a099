/* global window, requestAnimationFrame */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../scripts/chromium.js';
import { FONDLY } from './commands.js';

const PORT = 20021;
const TYPED = ' and the letters that were found with them';
const KEY_INTERVAL = 80;
const PATIENCE = 120_000;

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The 95th percentile from a key press to the end of the next frame, typing where the focus is. */
async function keyToPaint(page) {
  await page.evaluate(() => {
    window.delays = [];
    window.noteKey ??= ({ timeStamp }) =>
      requestAnimationFrame(() => setTimeout(() => window.delays.push(performance.now() - timeStamp)));
    window.addEventListener('keydown', window.noteKey, true);
  });
  await page.keyboard.type(TYPED, { delay: KEY_INTERVAL });
  await page.waitForFunction((count) => window.delays.length >= count, TYPED.length);
  const delays = await page.evaluate(() => window.delays.sort((a, b) => a - b));
  return delays[Math.floor(delays.length * 0.95)];
}

async function measure(page, file) {
  const button = (name) => page.getByRole('button', { name });
  const text = page.locator('.ProseMirror');
  page.setDefaultTimeout(PATIENCE);
  await page.goto(`http://127.0.0.1:${PORT}/`);
  await page.waitForLoadState('networkidle');
  const open = await timed(async () => {
    await page.getByLabel('Open finding aid').setInputFiles(file);
    await text.and(page.locator(':focus')).waitFor();
  });
  await button('Profile:').click();
  await page.getByRole('menuitemradio', { name: 'Utah' }).click();
  await page.getByText('Saved in this browser').waitFor();

  await text.locator('[data-el=unittitle]').first().click();
  const inText = await keyToPaint(page);
  await page
    .getByRole('textbox', { name: /^Title/ })
    .first()
    .click();
  const inForm = await keyToPaint(page);
  await page.keyboard.press('Alt+2');
  await page.locator('.cell-input:focus').waitFor();
  const inGrid = await keyToPaint(page);
  await page.keyboard.press('Tab');

  const exported = await timed(async () => {
    await button('Export').click();
    await Promise.all([page.waitForEvent('download'), button('Download').click()]);
  });
  return { open, inText, inForm, inGrid, exported };
}

/** Serves the built editor. `run` measures one file in a browser of its own, in milliseconds. */
export async function startEditor() {
  const server = spawn(process.execPath, [FONDLY, 'serve', '--no-open', '--port', String(PORT)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  if (server.exitCode !== null) throw new Error('The editor could not be served.');
  return {
    async run(file) {
      const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
      try {
        return await measure(await browser.newPage({ serviceWorkers: 'block' }), file);
      } finally {
        await browser.close();
      }
    },
    stop: () => server.kill(),
  };
}
