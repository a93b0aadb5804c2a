import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { siteHandler } from '../../src/cli/serve';

const SITE = 'dist/site';

/** Runs in the page before the app does. Plain WebDriver reports neither errors nor downloads. */
function watch() {
  const report = (problem) => navigator.sendBeacon('/problem', problem);
  addEventListener(
    'error',
    ({ message, target }) => report(message ?? `${target.src ?? target.href} failed`),
    true,
  );
  addEventListener('unhandledrejection', ({ reason }) => report(String(reason)));
  console.error = (...parts) => report(parts.join(' '));

  const { click } = HTMLAnchorElement.prototype;
  HTMLAnchorElement.prototype.click = async function () {
    if (!this.download) return click.call(this);
    await fetch('/download', { method: 'POST', body: await (await fetch(this.href)).arrayBuffer() });
  };
}

/**
 * Serves the built site, and collects what the page reports. It is also the browser's proxy, and forwards nothing, so that
 * the browser reaches no other host.
 */
export async function serveWatchedSite() {
  const page = readFileSync(`${SITE}/index.html`, 'utf8').replace(
    /<meta charset[^>]*>/,
    (charset) => `${charset}<script>(${watch})()</script>`,
  );
  const files = siteHandler(SITE);
  const [problems, downloads] = [[], []];
  const server = createServer(async (request, response) => {
    const { host, pathname } = new URL(request.url, url);
    if (host !== new URL(url).host) return void response.writeHead(403).end();
    if (pathname === '/blank')
      return void response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html>');
    if (['/', '/index.html'].includes(pathname))
      return void response.writeHead(200, { 'Content-Type': 'text/html' }).end(page);
    if (request.method !== 'POST') return files(Object.assign(request, { url: pathname }), response);
    const body = Buffer.concat(await request.toArray());
    if (pathname === '/download') downloads.push(body);
    else problems.push(String(body));
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const url = `http://127.0.0.1:${port}/`;
  return { url, port, problems, downloads, close: () => server.close().closeAllConnections() };
}
