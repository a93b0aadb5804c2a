import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { refusal } from '../text/explain';
import { t } from '../text/t';

const DEFAULT_PORT = 4173;

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html;charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
  '.webmanifest': 'application/manifest+json',
};

/** Answers only for the files that the folder held at the start, so that no request path reaches the disk. */
export function siteHandler(folder: string): RequestListener {
  const files = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [`/${path.replaceAll(sep, '/')}`, join(folder, path)]),
  );
  return (request, response) => {
    const [path] = (request.url ?? '/').split('?');
    const file = files.get(path === '/' ? '/index.html' : path);
    if (request.method !== 'GET' && request.method !== 'HEAD') return void response.writeHead(405).end();
    if (!file) return void response.writeHead(404).end(t('Not found'));
    response.writeHead(200, {
      'Content-Type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
      'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000,immutable' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
    });
    createReadStream(file)
      .on('error', () => response.destroy())
      .pipe(response);
  };
}

function listen(handler: RequestListener, port: number): Promise<Server> {
  return new Promise((resolve, reject) => {
    const server = createServer(handler).once('error', reject);
    server.listen(port, '127.0.0.1', () => resolve(server));
  });
}

/** Serves the built site on loopback and returns its address. */
export async function serveSite(portText: string | undefined): Promise<string> {
  if (portText !== undefined && !(/^\d+$/.test(portText) && Number(portText) <= 65535)) {
    throw refusal(t('--port needs a whole number from 0 to 65535, but got "{port}".', { port: portText }));
  }
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
  if (!existsSync(folder)) throw refusal(t('The site has not been built. Run "npm run build" first.'));

  const handler = siteHandler(folder);
  // A fixed default keeps the browser's autosave, which belongs to one address.
  const server = await listen(handler, Number(portText ?? DEFAULT_PORT)).catch(
    (error: NodeJS.ErrnoException) => {
      if (portText === undefined) return listen(handler, 0);
      throw refusal(
        t('Port {port} {code, select, EADDRINUSE {is in use} other {cannot be opened}}. Choose another.', {
          port: portText,
          code: String(error.code),
        }),
      );
    },
  );
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
