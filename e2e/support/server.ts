import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

export interface Server {
  readonly url: string;
  /** The path of every request so far. */
  readonly requests: string[];
  close(): void;
}

export interface ServerOptions {
  /** Handlers by path, tried before the files. */
  readonly routes?: Record<string, RequestListener>;
  readonly contentSecurityPolicy?: string;
}

const types: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

// Pasted samples name images on the web. Scripts stay allowed, so that the tests of the
// sanitiser can fail.
const ownServerOnly = "default-src 'self' data: blob: 'unsafe-inline' 'unsafe-eval'";

/** Serves a built app on a free port of the loopback address. */
export async function serve(folder: string, options: ServerOptions = {}): Promise<Server> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
    requests.push(pathname);
    const route = options.routes?.[pathname];
    if (route) return route(request, response);
    const file = join(folder, extname(pathname) ? pathname : 'index.html');
    if (!existsSync(file) || !statSync(file).isFile()) return void response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': types[extname(file)] ?? 'application/octet-stream',
      'content-security-policy': options.contentSecurityPolicy ?? ownServerOnly,
    });
    response.end(readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
