import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../scripts/chromium.js';
import { PORTS } from './ports.ts';

const port = PORTS.app;

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    actionTimeout: 15_000,
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
  webServer: { command: `node dist/cli/fondly.js serve --no-open --port ${port}`, cwd: '..', port },
});
