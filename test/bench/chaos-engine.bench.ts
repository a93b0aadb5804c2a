import { median, range } from 'd3-array';
import { addToBins } from '../../src/engine/dynamics/density';
import { advanceLanes, LANES } from '../../src/engine/dynamics/duopoly-kernel';
import { loadGameMaker } from '../../src/engine/dynamics/game';
import { writeGrowth } from '../../src/engine/dynamics/orbit';
import { pathsInTurn } from '../../src/engine/dynamics/paths';

import { coexisting, duopoly, fiveBus } from '../../src/examples/cournot.examples';
import { marketSchema } from '../../src/studies/chaos/inputs';
import { gamesAlong } from '../../src/studies/chaos/sweeping';
import { runHere } from '../../src/studies/run-here';
import { medianMs, report } from './measure';

const [COLUMNS, ROWS, TRANSIENT, SAMPLES, TOP_MWH] = [2000, 400, 1000, 1000, 40];
/** No column collapses, so neither side can stop early. */
const speedAt = (column) => 0.05 + (0.14 * column) / COLUMNS;
const START = [66, 26.4];

const market = marketSchema.parse(duopoly);
const gameAt = gamesAlong(market, 'firms.1.speed', await loadGameMaker(market));

function plainSweep(bins) {
  const { demandIntercept: a, demandSlope: b, firms } = market;
  const [margin1, margin2, speed1] = [a - firms[0].cost, a - firms[1].cost, firms[0].speed];
  bins.fill(0);
  for (let column = 0; column < COLUMNS; column++) {
    const speed2 = speedAt(column);
    let [x, y] = START;
    for (let round = 0; round < TRANSIENT + SAMPLES; round++) {
      if (round >= TRANSIENT && y < TOP_MWH) bins[column * ROWS + ((y * (ROWS / TOP_MWH)) | 0)]++;
      const next = x + speed1 * x * (margin1 - b * x - 0.5 * b * y);
      y += speed2 * y * (margin2 - b * y - 0.5 * b * x);
      x = next;
      if (x < 0 || y < 0) break;
    }
  }
  return bins;
}

function kernelSweep(bins) {
  bins.fill(0);
  const { unlimited } = gameAt(0).pricing;
  const lanes = range(LANES).map(() => ({
    growth: new Float64Array(6),
    outputs: new Float64Array(2),
    record: new Float64Array(2 * SAMPLES),
  }));
  for (let first = 0; first < COLUMNS; first += LANES) {
    lanes.forEach((lane, at) => {
      const firms = [market.firms[0], { ...market.firms[1], speed: speedAt(first + at) }];
      writeGrowth(firms, unlimited, lane.growth);
      lane.outputs.set(START);
    });
    advanceLanes(lanes, TRANSIENT, SAMPLES);
    lanes.forEach(({ record }, at) =>
      addToBins(
        record.subarray(1),
        2,
        [0, TOP_MWH],
        bins.subarray((first + at) * ROWS, (first + at + 1) * ROWS),
      ),
    );
  }
  return bins;
}

const [plainBins, kernelBins] = [plainSweep, kernelSweep].map((sweep) =>
  sweep(new Uint32Array(COLUMNS * ROWS)),
);
const BEFORE_CHAOS = 1700 * ROWS;
if (plainBins.subarray(0, BEFORE_CHAOS).some((count, at) => count !== kernelBins[at]))
  throw new Error('The kernel and the plain loop disagree.');

// The two take turns, so that a slow spell of the machine falls on both.
const turns = [];
while (turns.length < 7)
  turns.push([await medianMs(() => plainSweep(plainBins)), await medianMs(() => kernelSweep(kernelBins))]);
const [plain, kernel] = [0, 1].map((side) => median(turns, (turn) => turn[side]));
report('baseline: plain one-column loop, 4 million steps binned', plain, 'ms');
report('sweep kernel, the same work', kernel, 'ms');
report('speed-up of the kernel, one thread', plain / kernel, '×', { atLeast: 1.5 });

function followInGeneral(count, games, plan) {
  for (const path of pathsInTurn({ positions: range(count), gameAt: games }, plan)) void path;
}

const few = { runs: 3, warmUps: 1 };
const plan = { transient: TRANSIENT, samples: SAMPLES };
report(
  'baseline: 2,000 columns and exponents by the general map',
  await medianMs(() => followInGeneral(COLUMNS, (column) => gameAt(speedAt(column)), plan), few),
  'ms',
);
report(
  'whole diagram: shades, exponents, periods, doublings; one thread',
  await medianMs(() => runHere('bifurcation', duopoly)),
  'ms',
);
report(
  'one orbit with its spectrum, in chaos',
  await medianMs(() =>
    runHere('orbit', { ...duopoly, firms: duopoly.firms.with(1, { cost: 30, speed: 0.19 }) }),
  ),
  'ms',
);

const withLine = { ...duopoly, lineLimit: 30 };
report(
  'baseline: 160,000 orbits with a line limit by the general map',
  await medianMs(
    async () => {
      const limited = marketSchema.parse(withLine);
      const along = gamesAlong(limited, 'firms.1.speed', await loadGameMaker(limited));
      followInGeneral(160_000, (cell) => along((0.21 * cell) / 160_000), { transient: 500, samples: 200 });
    },
    { runs: 1, warmUps: 0 },
  ),
  'ms',
);
const limitAgainstCost = {
  x: { parameter: 'lineLimit', from: 0, to: 40 },
  y: { parameter: 'firms.1.cost', from: 0, to: 60 },
};
for (const [name, study, input] of [
  ['map of two speeds', 'stability-map', duopoly],
  ['map of two speeds with a line limit', 'stability-map', withLine],
  ['map of the line limit against a cost', 'stability-map', { ...withLine, map: limitAgainstCost }],
  ['basins of two attractors', 'basins', coexisting],
]) {
  report(`400×400 ${name}, one thread`, await medianMs(() => runHere(study, input), few), 'ms', {
    atMost: 2000,
  });
}

const deepZoom = {
  ...duopoly,
  ...{ columns: 600, samples: 100_000, findDoublings: false },
  zooms: [{ x: [0.185, 0.18500015], y: [28, 28.00004] }],
};
const deep = await runHere('bifurcation', deepZoom);
report(
  'millionfold zoom into chaos: cells drawn',
  (100 * deep.shades.filter(Boolean).length) / deep.shades.length,
  '%',
  { atLeast: 99 },
);
report(
  'millionfold zoom into chaos: 600 columns, one thread',
  await medianMs(() => runHere('bifurcation', deepZoom), few),
  'ms',
);
report(
  'baseline: the same orbits, zoomed across only',
  await medianMs(
    () => runHere('bifurcation', { ...deepZoom, zooms: [{ ...deepZoom.zooms[0], y: [0, 40] }] }),
    few,
  ),
  'ms',
);

report(
  'baseline: 600-column diagram of two areas, one thread',
  await medianMs(() => runHere('bifurcation', { ...withLine, columns: 600 }), few),
  'ms',
);
report(
  '600-column diagram on five buses, one thread',
  await medianMs(() => runHere('bifurcation', { ...fiveBus, columns: 600 }), few),
  'ms',
  { atMost: 1000 },
);
