import { inBrowser } from './in-browser';
import { report } from './measure';

const WARM_UP_SECONDS = 30;
const DRAG_SECONDS = 150;

/** Drags each slider among the main controls to and fro in turn. */
async function drag(page, seconds) {
  const sliders = await page.locator('.lab-controls [type=range]').all();
  for (let sweep = 0, end = Date.now() + 1000 * seconds; Date.now() < end; sweep++) {
    const { x, y, width, height } = await sliders[sweep % sliders.length].boundingBox();
    await page.mouse.move(x + 0.2 * width, y + height / 2);
    await page.mouse.down();
    for (const across of [0.8, 0.2]) await page.mouse.move(x + across * width, y + height / 2, { steps: 15 });
    await page.mouse.up();
  }
  await page.waitForSelector('html:not([data-running])');
}

/** Megabytes that the page and its workers hold after collecting garbage, typed arrays included. */
async function heldMegabytes(page) {
  const devtools = await page.context().newCDPSession(page);
  const { targetInfos } = await devtools.send('Target.getTargets');
  const senders = [(method) => devtools.send(method)];
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await devtools.send('Target.attachToTarget', { targetId, flatten: false });
    senders.push(async (method) => {
      const reply = new Promise((resolve) => devtools.once('Target.receivedMessageFromTarget', resolve));
      await devtools.send('Target.sendMessageToTarget', {
        sessionId,
        message: JSON.stringify({ id: 1, method }),
      });
      return JSON.parse((await reply).message).result;
    });
  }
  let bytes = 0;
  for (const send of senders) {
    await send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage');
    bytes += usedSize + backingStorageSize;
  }
  await devtools.detach();
  return { megabytes: bytes / 2 ** 20, workers: senders.length - 1 };
}

await inBrowser(async (page, address) => {
  await page.goto(address);
  await page.waitForSelector('.lab');
  await drag(page, WARM_UP_SECONDS);
  const before = await heldMegabytes(page);
  await drag(page, DRAG_SECONDS);
  const after = await heldMegabytes(page);
  report(
    `baseline: page and ${before.workers} workers after ${WARM_UP_SECONDS} s of dragging`,
    before.megabytes,
    'MB',
  );
  report(`after ${DRAG_SECONDS} s more`, after.megabytes, 'MB');
  report('growth', after.megabytes / before.megabytes, '×', { atMost: 1.1 });
});
