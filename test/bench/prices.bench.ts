import { runHere } from '../../src/studies/run-here';
import { tableFiles } from '../../src/studies/prices/table-files';
import { hasSharedData, sharedBytes } from '../support/shared-data';
import { medianMs, report } from './measure';

async function timed(study, input) {
  let [last, longestSilenceMs] = [performance.now(), 0];
  const start = last;
  const result = await runHere(study, input, {
    onStep() {
      longestSilenceMs = Math.max(longestSilenceMs, performance.now() - last);
      last = performance.now();
    },
  });
  return { result, seconds: (performance.now() - start) / 1000, longestSilenceMs };
}

const year = await timed('chaos-test', { source: 'simulated-year' });
report('Chaos test, a year of hours, 19 surrogates of each kind', year.seconds, 's', { atMost: 10 });
report('  longest wait between progress reports', year.longestSilenceMs, 'ms');

const short = await timed('chaos-test', { source: 'ar1', points: 8760 });
const long = await timed('chaos-test', { source: 'ar1', points: 87_600 });
report('Chaos test, 8,760 points of AR(1) (baseline)', short.seconds, 's');
report('Chaos test, ten times the points', long.seconds / short.seconds, '×', { atMost: 20 });
report('Peak memory so far', process.resourceUsage().maxRSS / 1024, 'MB');
report('  an n × n matrix of 87,600 points would take (baseline)', (8 * 87_600 ** 2) / 2 ** 30, 'GB');

const oversized = [{ name: 'large.csv', bytes: new Uint8Array(65 * 2 ** 20) }];
const refuse = () =>
  tableFiles()
    .read(oversized, {})
    .catch((error) => {
      if (error.reason?.code !== 'file-too-large') throw error;
    });
report('Refusing a 65 MB file', await medianMs(refuse), 'ms', { atMost: 100 });

for (const [name, target, published] of hasSharedData
  ? [
      ['PJM', 3.4, 3.1],
      ['NP', 2.3, 1.85],
    ]
  : []) {
  const input = await tableFiles().read([{ name, bytes: sharedBytes(`series/${name}.csv`) }], {});
  const { result, seconds, longestSilenceMs } = await timed('forecast', input);
  report(`Six-year forecast, ${name}`, seconds, 's', { atMost: 20 });
  report('  longest wait between progress reports', longestSilenceMs, 'ms');
  report(`  day-ahead MAE (best published: ${published})`, result.dayAhead.global.mae, '', {
    atMost: target,
  });
  report('  same hour yesterday (baseline)', result.dayAhead.naive[0].mae, '');
}
