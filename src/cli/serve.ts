import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import open from 'open';
import sirv from 'sirv';
import { UsageError } from './exit.ts';

export interface ServeOptions {
  readonly port: number;
  readonly open: boolean;
}

const HOST = '127.0.0.1';

/** Serves the built site, which lies beside the built command, until the process is stopped. */
export async function serve(options: ServeOptions): Promise<void> {
  const site = sirv(fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url)), {
    // Files are looked for at each request, since a rebuild replaces them under a running server.
    dev: true,
    etag: true,
    setHeaders: (response) =>
      response
        .setHeader('Cache-Control', 'no-cache')
        .setHeader('X-Content-Type-Options', 'nosniff')
        .setHeader('Content-Security-Policy', "frame-ancestors 'none'"),
  });
  const server = createServer((request, response) => site(request, response));
  await once(server.listen(options.port, HOST), 'listening').catch((error: NodeJS.ErrnoException) => {
    const why = error.code === 'EADDRINUSE' ? 'is in use, perhaps by Fondly itself' : `cannot be used (${error.code})`;
    throw new UsageError(
      `Port ${options.port} ${why}. Your drafts belong to its address, so on another --port you would not see them.`,
    );
  });
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`Fondly is at ${address}\nPress Ctrl+C to stop it.`);
  if (options.open)
    await open(address).catch(() => console.error('No browser could be started. Open the address yourself.'));
}
