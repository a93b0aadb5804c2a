import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { refusal } from '../text/explain';
import { t } from '../text/t';
import { SiteFiles, type SiteFile } from './site-files';

export const DEFAULT_PORT = 4173;

const compressors = {
  br: (bytes: Buffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes),
};

function encodingFor(accepted: string, file: SiteFile): keyof typeof compressors | undefined {
  const offered = accepted.split(',').filter((one) => !/q=0(\.0*)?\s*$/.test(one));
  const names = offered.map((one) => one.split(';')[0].trim());
  return file.compresses ? (['br', 'gzip'] as const).find((name) => names.includes(name)) : undefined;
}

/** Answers from memory, so that no request path reaches the disk and a rebuild cannot pull a file away. */
export function siteHandler(folder: string): RequestListener {
  const site = new SiteFiles(folder);
  return async (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return void response.writeHead(405).end();
    const [path] = (request.url ?? '/').split('?');
    const file = site.find(path === '/' ? '/index.html' : path);
    if (!file) return void response.writeHead(404).end(t('Not found'));
    const headers = {
      'Content-Type': file.type,
      'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000,immutable' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      // An embed in a sandboxed frame has no origin, so even its own scripts count as another site's.
      'Access-Control-Allow-Origin': '*',
      Vary: 'Accept-Encoding',
    };
    const encoding = encodingFor(String(request.headers['accept-encoding']), file);
    const body = encoding
      ? await (file.compressed[encoding] ??= compressors[encoding](file.bytes))
      : file.bytes;
    response
      .writeHead(200, {
        ...headers,
        'Content-Length': body.length,
        ...(encoding && { 'Content-Encoding': encoding }),
      })
      .end(body);
  };
}

function listen(handler: RequestListener, port: number): Promise<Server> {
  return new Promise((resolve, reject) => {
    const server = createServer(handler).once('error', reject);
    server.listen(port, '127.0.0.1', () => resolve(server));
  });
}

export function readPort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw refusal(t('--port needs a whole number from 0 to 65535, but got "{port}".', { port: text }));
}

export function builtSite(): RequestListener {
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
  if (!existsSync(folder)) throw refusal(t('The site has not been built. Run "npm run build" first.'));
  return siteHandler(folder);
}

/** Serves the built site on loopback and returns its address. */
export async function serveSite(portText: string | undefined): Promise<string> {
  const port = readPort(portText) ?? DEFAULT_PORT;
  const handler = builtSite();
  // A fixed default keeps the browser's autosave, which belongs to one address.
  const server = await listen(handler, port).catch((error: NodeJS.ErrnoException) => {
    if (portText === undefined) return listen(handler, 0);
    throw refusal(
      t('Port {port} {code, select, EADDRINUSE {is in use} other {cannot be opened}}. Choose another.', {
        port: portText,
        code: String(error.code),
      }),
    );
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
