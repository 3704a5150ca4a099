// Finds a Chromium for the browser tests. Run as a script, it installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

export function findChromium() {
  return (
    process.env.FONDLY_CHROMIUM ?? [...NAMES.flatMap(onPath), ...PLACES, chromium.executablePath()].find(existsSync)
  );
}

/** Keeps the browser from calling home. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const withApt = process.getuid?.() === 0 && onPath('apt-get').some(existsSync);
  for (const command of [
    withApt && 'apt-get update && apt-get install -y chromium',
    'npx playwright install chromium',
  ]) {
    if (command && !findChromium()) spawnSync(command, { shell: true, stdio: 'inherit' });
  }
  if (!findChromium()) {
    console.error('No Chromium was found or could be installed. Install one, or name it in FONDLY_CHROMIUM.');
    process.exit(1);
  }
}
