import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { virtualScreen } from './virtual-screen';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode, so its driver gets a screen of its own. Both end with this process. */
async function startDriver() {
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  const screen = await virtualScreen(home);
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    env: {
      PATH: process.env.PATH,
      HOME: home,
      LANG: 'C.UTF-8',
      DISPLAY: screen.display,
      NO_AT_BRIDGE: '1',
      // With no graphics card, compositing is emulated and takes most of the time.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  function stop() {
    driver.kill();
    screen.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
  process.once('exit', stop);

  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }
  await expect(() => send('/status')).toPass({ intervals: [50], timeout: 30_000 });
  return { send, screen, stop };
}

export async function webkit({ viewport, proxyPort }) {
  const { send, screen, stop } = await startDriver();
  const address = `127.0.0.1:${proxyPort}`;
  const { sessionId } = await send('/session', {
    capabilities: { alwaysMatch: { proxy: { proxyType: 'manual', httpProxy: address, sslProxy: address } } },
  });
  const ask = (path, body, method) => send(`/session/${sessionId}${path}`, body, method);
  const run = (script, ...args) => ask('/execute/sync', { script: `return (${script})(...arguments)`, args });
  const act = (type, actions) => ask('/actions', { actions: [{ type, id: type, actions }] });

  const [across, down] = await run(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
  const { x, y } = await ask('/window/rect', {
    x: 0,
    y: 0,
    width: viewport.width + across,
    height: viewport.height + down,
  });
  return {
    open: (url) => ask('/url', { url }),
    reload: () => ask('/refresh', {}),
    run,
    moveTo: (x, y) => act('pointer', [{ type: 'pointerMove', duration: 0, x, y }]),
    press: () => act('pointer', [{ type: 'pointerDown', button: 0 }]),
    release: () => act('pointer', [{ type: 'pointerUp', button: 0 }]),
    type: (text) =>
      act(
        'key',
        [...text.replaceAll('\n', '\uE007')].flatMap((value) =>
          ['keyDown', 'keyUp'].map((type) => ({ type, value })),
        ),
      ),
    // The driver's own screenshots often never arrive.
    screenshot: async () => screen.screenshot({ x, y: y + down, ...viewport }),
    close: () => ask('', undefined, 'DELETE').finally(stop),
  };
}
