// Finds Firefox, WebKitGTK and their drivers. Run as a script, it fails if one is missing; root installs it first.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onPath } from './programs.js';

const ROOT = join(import.meta.dirname, '..');
const GECKODRIVER_HOME = '.cache/geckodriver';

const withApt = (name) => `apt-get update && apt-get install -y ${name}`;

const PROGRAMS = {
  firefox: {
    places: [...['firefox-esr', 'firefox'].flatMap(onPath), '/Applications/Firefox.app/Contents/MacOS/firefox'],
    install: withApt('firefox-esr'),
  },
  geckodriver: {
    places: [...onPath('geckodriver'), join(ROOT, GECKODRIVER_HOME, 'bin/geckodriver')],
    // Debian 12 has no package of it.
    install: `micromamba create -y -p ./${GECKODRIVER_HOME} -c conda-forge geckodriver`,
  },
  WebKitWebDriver: { places: onPath('WebKitWebDriver'), install: withApt('webkit2gtk-driver') },
  Xvfb: { places: onPath('Xvfb'), install: withApt('xvfb') },
};

export const findProgram = (name) => PROGRAMS[name].places.find(existsSync);

/** A sentence for each of these programs that is not installed, with a way to get it. */
export const whatIsMissing = (names) =>
  names
    .filter((name) => !findProgram(name))
    .map((name) => `${name} is not installed. Put it on the PATH, for example with: ${PROGRAMS[name].install}`);

function installAsRoot() {
  for (const [name, { install }] of Object.entries(PROGRAMS)) {
    if (findProgram(name)) continue;
    console.error(`The browser tests need ${name}, and none was found. Installing it as root with: ${install}`);
    spawnSync(install, { shell: true, stdio: 'inherit', cwd: ROOT });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (process.getuid?.() === 0) installAsRoot();
  const missing = whatIsMissing(Object.keys(PROGRAMS));
  for (const sentence of missing) console.error(sentence);
  if (missing.length) process.exit(1);
}
