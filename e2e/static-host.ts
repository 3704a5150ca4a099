// A plain web server, set up as docs/hosting.md says, with a copy of the built site in a sub-folder.
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { PORTS } from './ports.ts';

const SITE = join(import.meta.dirname, '../dist/site');
const GUIDE = readFileSync(join(import.meta.dirname, '../docs/hosting.md'), 'utf8');
const FOLDER = 'tools/fondly/';

/** The rows of the guide's table of headers. */
const HEADERS = [...GUIDE.matchAll(/^\| (All|In `assets\/`|The rest) +\| `([\w-]+): ([^`]+)`/gm)];

function setHeaders(response, path) {
  const group = path.includes('/assets/') ? 'In `assets/`' : 'The rest';
  for (const [, files, name, value] of HEADERS) if (files === 'All' || files === group) response.setHeader(name, value);
}

export class StaticHost {
  /** A page of the host that is not Fondly's. */
  readonly home = `http://127.0.0.1:${PORTS.staticHost}/`;
  readonly address = this.home + FOLDER;
  /** The paths that were asked for and are not there. */
  readonly notFound: string[] = [];
  private readonly root = mkdtempSync(join(tmpdir(), 'fondly-host-'));
  private readonly site = join(this.root, FOLDER);
  private readonly files = sirv(this.root, { dev: true, etag: true, setHeaders });
  private readonly server = createServer((request, response) =>
    this.files(request, response, () => {
      this.notFound.push(request.url);
      response.writeHead(404).end();
    }),
  );

  async start() {
    cpSync(SITE, this.site, { recursive: true });
    writeFileSync(join(this.root, 'index.html'), '<title>The archive</title><link rel="icon" href="data:,">');
    await once(this.server.listen(PORTS.staticHost, '127.0.0.1'), 'listening');
  }

  /** Replaces the site as a new build would: every asset has a new path, and the page has `<html data-version>`. */
  publish(version: string) {
    const assets = `assets/${version}/`;
    const rewrite = (name, change) =>
      writeFileSync(
        join(this.site, name),
        change(readFileSync(join(SITE, name), 'utf8').replaceAll('assets/', assets)),
      );
    rmSync(join(this.site, 'assets'), { recursive: true });
    cpSync(join(SITE, 'assets'), join(this.site, assets), { recursive: true });
    rewrite('index.html', (page) => page.replace('<html', `<html data-version="${version}"`));
    rewrite('sw.js', (worker) => worker.replace(/(?<="index\.html",revision:")\w+/, version));
  }

  async stop() {
    const closed = new Promise((done) => this.server.close(done));
    this.server.closeAllConnections();
    await closed;
    rmSync(this.root, { recursive: true, force: true });
  }
}
