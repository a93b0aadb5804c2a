import { gzipSync } from 'node:zlib';
import { median, quantile } from 'd3-array';
import { atRest, clearLog, drag, gathered, waits, watchPage } from './dragging';
import { inBrowser } from './in-browser';
import { report } from './measure';

const SLOWDOWN = 4;
const DRAGS = [
  {
    name: 'speed slider',
    label: 'Adjustment speed',
    over: [0.1, 0.93],
    kind: 'portrait',
    firm: 1,
    atMost: 25,
  },
  { name: 'rival’s speed', label: 'Rival’s speed', over: [0.1, 0.5], kind: 'diagram', firm: 0, atMost: 35 },
];

async function reportDrag(page, { name, label, over, kind, firm, atMost, slowed }) {
  const log = await drag(page, label, over);
  const times = waits(log, kind, firm);
  report(`${name}: median of ${times.length} inputs to repainted ${kind}`, median(times), 'ms');
  report(`${name}: 95th percentile`, quantile(times, 0.95), 'ms', { atMost });
  report(`${name}: main-thread tasks over 50 ms`, log.tasks.length, '', slowed ? {} : { atMost: 0 });
  return log;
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

/** From the click on PNG, with the dialog just opened, to the file. */
async function reportExport(page) {
  await page.getByRole('button', { name: 'Export Bifurcation diagram' }).click();
  const save = page.getByRole('button', { name: 'PNG', exact: true });
  await save.waitFor();
  await page.evaluate(() => {
    new MutationObserver((changes) => {
      for (const { target } of changes)
        if (target.querySelector('canvas')?.width > 1500) window.benchVisits = Number(target.dataset.visits);
    }).observe(document, { subtree: true, attributeFilter: ['data-visits'] });
  });
  const start = performance.now();
  await Promise.all([page.waitForEvent('download'), save.click()]);
  report('the default 300 dpi export', performance.now() - start, 'ms', { atMost: 3000 });
  report('its visits to the mean lit cell', await page.evaluate(() => window.benchVisits), '', {
    atLeast: 400,
  });
  await page.getByRole('button', { name: 'Close' }).click();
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

  await gathered(page);
  await reportExport(page);
  await reportDrag(page, DRAGS[0]);
  const log = await reportDrag(page, DRAGS[1]);
  const refined = log.pictures.findLast(({ columns }) => columns >= 2000);
  report(
    'refined diagram (2,000 columns of 1,000 + 1,000) after letting go',
    refined.shownAt - log.releasedAt,
    'ms',
    { atMost: 150 },
  );

  await gathered(page);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  for (const one of DRAGS)
    await reportDrag(page, { ...one, name: `${one.name}, slowed`, atMost: 70, slowed: true });
});
