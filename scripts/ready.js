// Brings a checkout up to date for `npm start`, `npm test` and packing. It may run before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, statSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const SOURCES = [
  'src',
  'public',
  'templates',
  'docs',
  'scripts',
  'index.html',
  'vite.config.ts',
  'package.json',
  'package-lock.json',
];

function changed(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  return Math.max(
    stats.mtimeMs,
    ...(stats.isDirectory() ? readdirSync(path).map((name) => changed(join(path, name))) : []),
  );
}

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

// npm sets none of this up when it prepares a global install from git, and passes its global flag down.
const stale = changed('node_modules/.package-lock.json') < changed('package-lock.json');
if (process.env.npm_lifecycle_event === 'prepare' ? !existsSync('node_modules/vite') : stale) {
  run('npm ci --include=dev --ignore-scripts --global=false --location=project --prefix=. --dry-run=false');
}
if (changed('dist/cli/fondly.js') < Math.max(...SOURCES.map(changed))) run('npm run build');

// For a global install from git, npm links the package to a temporary clone, unpacks through the link, and then deletes
// the clone. A real folder in the link's place gets the files instead.
if (process.env.npm_config_global && basename(process.cwd()).startsWith('git-clone')) {
  const link = join(
    process.env.npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules/fondly',
  );
  if (existsSync(link) && lstatSync(link).isSymbolicLink() && realpathSync(link) === realpathSync('.')) {
    unlinkSync(link);
    mkdirSync(link);
  }
}
