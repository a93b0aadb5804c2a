import { gzipSync } from 'node:zlib';
import { median, quantile } from 'd3-array';
import { inBrowser } from './in-browser';
import { report } from './measure';

const DRAG_MS = 5000;
const FRAME_MS = 1000 / 60;

/**
 * Runs in the page. Logs each input, each long task, each repaint of a canvas and each redraw of the phase portrait.
 * A picture counts as shown once the frame that holds it has been rendered.
 */
function watchPage() {
  const log = (window.benchLog = { inputs: [], pictures: [], tasks: [], releasedAt: 0 });
  const afterFrame = (entry) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => log.pictures.push({ ...entry, shownAt: performance.now() });
      port2.postMessage(null);
    });
  let movedAt = 0;
  addEventListener('pointermove', (event) => (movedAt = event.timeStamp), true);
  addEventListener(
    'input',
    ({ target }) => log.inputs.push({ at: movedAt, value: Number(target.value) }),
    true,
  );
  addEventListener('pointerup', (event) => (log.releasedAt = event.timeStamp), true);
  new PerformanceObserver((list) =>
    log.tasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });

  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (image, ...rest) {
    putImageData.call(this, image, ...rest);
    afterFrame({ kind: 'canvas', columns: image.width, rows: image.height });
  };
  // A figure's drawing names the speeds that it is of, so a stale picture is never taken for a fresh one.
  new MutationObserver((changes) => {
    for (const { target } of changes)
      afterFrame({ kind: target.dataset.drawing, speeds: target.dataset.speeds.split(' ').map(Number) });
  }).observe(document, { subtree: true, attributeFilter: ['data-speeds'] });
}

const atRest = async (page) => {
  await page.waitForTimeout(400);
  await page.waitForSelector('html:not([data-running])');
};
const clearLog = (page) =>
  page.evaluate(() => ['inputs', 'pictures', 'tasks'].forEach((list) => (window.benchLog[list] = [])));

/** Drags to and fro at sixty moves a second without waiting for the page, as a hand does, and lets go in mid-sweep. */
async function drag(page, label, [from, to]) {
  const { x, y, width, height } = await page.getByRole('slider', { name: label }).first().boundingBox();
  const placeAt = (elapsed) => x + width * (from + (to - from) * (1 - Math.abs(1 - ((elapsed / 1100) % 2))));
  await page.mouse.move(placeAt(0), y + height / 2);
  await page.mouse.down();
  await atRest(page);
  await clearLog(page);
  // Playwright's own mouse runs scripts in the page around every move, to detect drag-and-drop.
  const devtools = await page.context().newCDPSession(page);
  const held = { type: 'mouseMoved', button: 'left', buttons: 1, y: y + height / 2 };
  const moves = [];
  for (const start = performance.now(); performance.now() - start < DRAG_MS;) {
    moves.push(devtools.send('Input.dispatchMouseEvent', { ...held, x: placeAt(performance.now() - start) }));
    await new Promise((resolve) => setTimeout(resolve, FRAME_MS));
  }
  const release = { ...held, type: 'mouseReleased', buttons: 0, clickCount: 1, x: placeAt(DRAG_MS) };
  await Promise.all([...moves, devtools.send('Input.dispatchMouseEvent', release)]);
  await atRest(page);
  return page.evaluate(() => window.benchLog);
}

/** For each input, the wait until a picture of it, or of a later input, is on the screen. */
function waits({ inputs, pictures }, kind, firm) {
  const shown = pictures
    .filter((picture) => picture.kind === kind)
    .map(({ shownAt, speeds }) => ({
      shownAt,
      of: inputs.findLastIndex(({ at, value }) => at < shownAt && value === speeds[firm]),
    }));
  return inputs.map(({ at }, order) => (shown.find(({ of }) => of >= order)?.shownAt ?? Infinity) - at);
}

function reportDrag(name, log, kind, firm) {
  const times = waits(log, kind, firm);
  report(`${name}: median of ${times.length} inputs to repainted ${kind}`, median(times), 'ms');
  report(`${name}: 95th percentile`, quantile(times, 0.95), 'ms', { atMost: 50 });
  report(`${name}: main-thread tasks over 50 ms`, log.tasks.length, '', { atMost: 0 });
}

async function reportMap(page, visit) {
  await clearLog(page);
  await page.getByRole('radio', { name: 'Map', exact: true }).click();
  await page.waitForFunction(() => window.benchLog.pictures.some(({ columns }) => columns === 400), null, {
    polling: 200,
  });
  const { pictures, releasedAt } = await page.evaluate(() => window.benchLog);
  const maps = pictures.filter(({ kind, columns, rows }) => kind === 'canvas' && columns === rows);
  report(`map, ${visit}: click to coarse picture`, maps[0].shownAt - releasedAt, 'ms', { atMost: 100 });
  report(`map, ${visit}: click to 400×400`, maps.at(-1).shownAt - releasedAt, 'ms', { atMost: 2000 });
  await page.getByRole('radio', { name: 'Diagram', exact: true }).click();
  await atRest(page);
}

await inBrowser(async (page, address) => {
  const scripts = new Set();
  page.context().on('response', (response) => response.url().endsWith('.js') && scripts.add(response.url()));
  await page.addInitScript(watchPage);
  await page.goto(address);
  await page.waitForSelector('.lab');
  await atRest(page);
  const sizes = await Promise.all(
    [...scripts].map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  report(
    'script loaded by the opening screen, gzipped',
    sizes.reduce((sum, size) => sum + size) / 1000,
    'kB',
    { atMost: 350 },
  );

  const frames = await page.evaluate(async () => {
    const times = [];
    while (times.length < 30) times.push(await new Promise(requestAnimationFrame));
    return times.slice(1).map((time, at) => time - times[at]);
  });
  report('baseline: one frame of the idle page', median(frames), 'ms');

  // Before any drag has warmed the page up.
  await reportMap(page, 'first click after loading');
  await reportMap(page, 'second visit');

  reportDrag('speed slider', await drag(page, 'Adjustment speed', [0.1, 0.93]), 'portrait', 1);
  const log = await drag(page, 'Rival’s speed', [0.1, 0.5]);
  reportDrag('rival’s speed', log, 'diagram', 0);
  const refined = log.pictures.findLast(({ columns }) => columns >= 2000);
  report(
    'refined diagram (2,000 columns of 1,000 + 1,000) after letting go',
    refined.shownAt - log.releasedAt,
    'ms',
    { atMost: 150 },
  );
});
