// Finds a Chromium for the browser tests. Run as a script by root, it installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { onPath } from './programs.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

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

const WITH_APT = 'apt-get update && apt-get install -y chromium';
const WITH_PLAYWRIGHT = 'npx playwright install chromium';

/** Root is usually a container or a CI job. On a person's own account, what gets installed is up to them. */
function installAsRoot() {
  const commands = onPath('apt-get').some(existsSync) ? [WITH_APT, WITH_PLAYWRIGHT] : [WITH_PLAYWRIGHT];
  for (const command of commands) {
    if (findChromium()) return;
    console.error(`The browser tests need Chromium, and none was found. Installing it as root with: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit' });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (process.getuid?.() === 0) installAsRoot();
  if (!findChromium()) {
    console.error('The browser tests need Chromium, and none was found. Name one in FONDLY_CHROMIUM, or run:');
    console.error(`\n  ${WITH_PLAYWRIGHT}\n`);
    process.exit(1);
  }
}
