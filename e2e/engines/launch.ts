// Starts the browsers that Playwright cannot drive, each with a fresh profile, and connects to them by WebDriver.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findProgram } from '../../scripts/engines.js';
import { PORTS } from '../ports.ts';

/** Keeps Firefox from calling home. geckodriver turns off updates, and more, by itself. */
const QUIET_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

/** The folder and the programs of one browser, which `close` takes away again. */
export class Launch {
  readonly home = mkdtempSync(join(tmpdir(), 'fondly-browser-'));
  readonly downloads = join(this.home, 'Downloads');
  private readonly programs: { child: ChildProcess; closed: Promise<unknown> }[] = [];
  private driver: WebDriver | undefined;

  constructor() {
    mkdirSync(this.downloads);
    writeFileSync(join(this.home, 'user-dirs.dirs'), `XDG_DOWNLOAD_DIR="${this.downloads}"\n`);
  }

  async run(program: string, args: string[], env: Record<string, string> = {}) {
    const folders = ['HOME', 'XDG_CACHE_HOME', 'XDG_CONFIG_HOME', 'XDG_DATA_HOME'].map((name) => [name, this.home]);
    const child = spawn(findProgram(program), args, {
      stdio: ['ignore', 'pipe', 'ignore'],
      env: { ...process.env, ...Object.fromEntries(folders), ...env },
    });
    await once(child, 'spawn');
    // Its output closes once all that it has started have ended too, and write to the folder no more.
    this.programs.push({ child, closed: once(child, 'close') });
    child.stdout.resume();
    return child;
  }

  /** Given a driver's address, Selenium neither looks for a browser nor downloads one. */
  async connect(port: number, capabilities: object) {
    const address = `http://127.0.0.1:${port}`;
    await waitForServer(address, 30_000);
    const driver = WebDriver.createSession(new Executor(new HttpClient(address)), capabilities);
    await driver.getSession();
    this.driver = driver;
    await driver.manage().window().setRect({ width: 1280, height: 800 });
    return driver;
  }

  async close() {
    // A browser that has crashed cannot quit, and its driver is still to be ended.
    await this.driver?.quit().catch(() => undefined);
    for (const { child } of this.programs) child.kill();
    await Promise.all(this.programs.map(({ closed }) => closed));
    rmSync(this.home, { recursive: true, force: true });
  }
}

async function startFirefox(launch: Launch) {
  await launch.run(
    'geckodriver',
    [`--port=${PORTS.geckodriver}`, `--marionette-port=${PORTS.marionette}`, `--profile-root=${launch.home}`],
    // Without this, a released Firefox ignores `services.settings.server`.
    { MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  );
  return launch.connect(PORTS.geckodriver, {
    'moz:firefoxOptions': {
      binary: findProgram('firefox'),
      args: ['-headless'],
      prefs: {
        ...QUIET_PREFERENCES,
        'browser.download.folderList': 2,
        'browser.download.dir': launch.downloads,
        'browser.download.alwaysOpenPanel': false,
      },
    },
  });
}

/** WebKitGTK has no headless mode, so it gets a screen of its own. Its MiniBrowser makes no requests by itself. */
async function startWebKit(launch: Launch) {
  const screen = await launch.run('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x800x24']);
  const [display] = await once(screen.stdout, 'data');
  await launch.run('WebKitWebDriver', ['--host=127.0.0.1', `--port=${PORTS.webKitDriver}`], {
    DISPLAY: `:${Number(display)}`,
    GDK_BACKEND: 'x11',
    NO_AT_BRIDGE: '1',
  });
  return launch.connect(PORTS.webKitDriver, {});
}

export const ENGINES = [
  { name: 'Firefox', needs: ['firefox', 'geckodriver'], start: startFirefox },
  { name: 'WebKitGTK', needs: ['WebKitWebDriver', 'Xvfb'], start: startWebKit },
];
