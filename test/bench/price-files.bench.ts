import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range } from 'd3-array';
import Papa from 'papaparse';
import { seededRandom } from '../../src/engine/numerics/random';
import { formatTime } from '../../src/formats/series/date-cells';
import { commandLine } from '../support/command-line';
import { report } from './measure';

const DAYS = 3652;
const FORMS = {
  'time and price': ['Time,Price\n', (time, price) => `${time},${price}\n`],
  'AEMO’s five columns': [
    'REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\r\n',
    (time, price, load) => `NSW1,"${time.replaceAll('-', '/')}:00",${load},${price},TRADE\r\n`,
  ],
};

const WORK = {
  async series(path) {
    const { count } = (await commandLine('series', path, '--json')).json();
    if (count !== 288 * DAYS) throw new Error(`Read ${count} values.`);
  },
  split: (path) => Papa.parse(readFileSync(path, 'utf8')),
};

/** A process's peak never falls, so each reading gets its own. */
function inFreshProcess(work, path) {
  const { stdout, stderr } = spawnSync(process.execPath, [process.argv[1], work, path], { encoding: 'utf8' });
  if (stderr.includes('Error')) throw new Error(stderr);
  return JSON.parse(stdout);
}

const [work, given] = process.argv.slice(2);
if (work) {
  const start = performance.now();
  await WORK[work](given);
  console.log(JSON.stringify([process.resourceUsage().maxRSS / 1024, (performance.now() - start) / 1000]));
} else {
  const folder = mkdtempSync(join(tmpdir(), 'prices-'));
  for (const [number, [name, [header, line]]] of Object.entries(FORMS).entries()) {
    const [path, random] = [join(folder, `${number}.csv`), seededRandom(1)];
    const drawn = (mean) => (mean * (1 + random.normal() / 4)).toFixed(2);
    appendFileSync(path, header);
    for (const day of range(DAYS)) {
      const times = range(288).map((step) => formatTime(Date.UTC(2014, 0, 1 + day, 0, 5 * step)));
      appendFileSync(path, times.map((time) => line(time, drawn(50), drawn(7000))).join(''));
    }
    const [megabytes, seconds] = inFreshProcess('series', path);
    const size = Math.round(statSync(path).size / 2 ** 20);
    report(`Peak memory, ten years of five minutes, ${name} (${size} MB)`, megabytes, 'MB', { atMost: 430 });
    report('  time', seconds, 's');
    report('  only splitting it into arrays of cells (baseline)', inFreshProcess('split', path)[0], 'MB');
  }
  rmSync(folder, { recursive: true });
}
