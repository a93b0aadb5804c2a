const DRAG_MS = 5000;
const FRAME_MS = 1000 / 60;

/**
 * Runs in the page. Logs each input, each long task, each repaint of a canvas and each redraw of the phase portrait.
 * A picture counts as shown once the frame that holds it has been rendered.
 */
export function watchPage() {
  const log = (window.benchLog = { inputs: [], pictures: [], tasks: [], releasedAt: 0 });
  // The first script to run after a frame dates its end. A message alone would wait behind further inputs and frames.
  const rendering = [];
  const endFrame = () =>
    log.pictures.push(...rendering.splice(0).map((entry) => ({ ...entry, shownAt: performance.now() })));
  const afterFrame = (entry) =>
    requestAnimationFrame(() => {
      rendering.push(entry);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = endFrame;
      port2.postMessage(null);
    });
  let movedAt = 0;
  addEventListener('pointermove', endFrame, true);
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
    for (const { drawing, speeds, shownAt } of changes.map(({ target }) => target.dataset)) {
      const entry = { kind: drawing, speeds: speeds.split(' ').map(Number) };
      // A worker's frame does not pass through the page, so the worker dates it.
      if (shownAt) log.pictures.push({ ...entry, shownAt: shownAt - performance.timeOrigin });
      else if (drawing !== 'diagram' || !document.querySelector('[data-painted]')) afterFrame(entry);
    }
  }).observe(document, { subtree: true, attributeFilter: ['data-speeds'] });
}

export const atRest = async (page) => {
  await page.waitForTimeout(400);
  await page.waitForSelector('html:not([data-running])');
};
export const clearLog = (page) =>
  page.evaluate(() => ['inputs', 'pictures', 'tasks'].forEach((list) => (window.benchLog[list] = [])));

/** Drags to and fro at sixty moves a second without waiting for the page, as a hand does, and lets go in mid-sweep. */
export async function drag(page, label, [from, to]) {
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
export function waits({ inputs, pictures }, kind, firm) {
  const shown = pictures
    .filter((picture) => picture.kind === kind)
    .sort((one, other) => one.shownAt - other.shownAt)
    .map(({ shownAt, speeds }) => ({
      shownAt,
      of: inputs.findLastIndex(({ at, value }) => at < shownAt && value === speeds[firm]),
    }));
  return inputs.map(({ at }, order) => (shown.find(({ of }) => of >= order)?.shownAt ?? Infinity) - at);
}

/** Waits until the diagram has stopped gathering. */
export const gathered = (page) => page.waitForSelector('[data-gathered]', { state: 'attached' });
