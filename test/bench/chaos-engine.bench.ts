import { median, range } from 'd3-array';
import { loadGameMaker } from '../../src/engine/dynamics/game';
import { pathsInTurn } from '../../src/engine/dynamics/paths';
import { countVisits } from '../../src/engine/dynamics/visits';
import { coexisting, duopoly, fiveBus, isoelastic } from '../../src/examples/cournot.examples';
import { examples as maps } from '../../src/examples/maps.examples';
import { mapInput } from '../../src/studies/chaos/map-files';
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

const typedWith = (formulas) =>
  mapInput(`
    a = 60
    b = 0.5
    c1 = 20
    c2 = 30
    speed1 = 0.03
    speed2 = 0.08 in 0..0.21
    x(0) = 66
    y(0) = 26.4
    ${formulas}`);
const AS_IN_THE_LOOP = `
  x' = x + speed1*x*(a - c1 - b*x - 0.5*b*y)
  y' = y + speed2*y*(a - c2 - b*y - 0.5*b*x)`;
/** Typed arithmetic is never reordered, and here each round waits on a longer chain of it. */
const BY_WAY_OF_THE_PRICE = `
  price = a - b/2*(x + y)
  x' = x + speed1*x*(price - c1 - b/2*x)
  y' = y + speed2*y*(price - c2 - b/2*y)`;

/** The product's own path, from the market to the bins: each column's game is made, loaded and counted. */
async function kernelSweepOf(input, parameter) {
  const parsed = marketSchema.parse(input);
  const along = gamesAlong(parsed, parameter, await loadGameMaker(parsed));
  const sweep = { positions: range(COLUMNS), gameAt: (column) => along(speedAt(column)) };
  const plotted = { kind: 'output', index: 1 };
  return (bins) => {
    let column = 0;
    for (const visits of countVisits(sweep, {
      transient: TRANSIENT,
      samples: SAMPLES,
      plotted,
      y: [0, TOP_MWH],
      rows: ROWS,
    }))
      bins.set(visits, ROWS * column++);
    return bins;
  };
}

const sweeps = [
  plainSweep,
  await kernelSweepOf(duopoly, 'firms.1.speed'),
  await kernelSweepOf(typedWith(AS_IN_THE_LOOP), 'parameters.speed2'),
  await kernelSweepOf(typedWith(BY_WAY_OF_THE_PRICE), 'parameters.speed2'),
];
const bins = sweeps.map((sweep) => sweep(new Uint32Array(COLUMNS * ROWS)));
const BEFORE_CHAOS = 1700 * ROWS;
if (bins[0].subarray(0, BEFORE_CHAOS).some((count, at) => bins.some((other) => other[at] !== count)))
  throw new Error('A kernel and the plain loop disagree.');

// They take turns, so that a slow spell of the machine falls on all.
const turns = range(7).map(() => []);
for (const turn of turns)
  for (const [at, sweep] of sweeps.entries()) turn.push(await medianMs(() => sweep(bins[at])));
const [plain, ...kernels] = sweeps.map((_, at) => median(turns, (turn) => turn[at]));
report('baseline: plain one-column loop, 4 million steps binned', plain, 'ms');
for (const [at, name] of ['the duopoly', 'the same map typed in', 'it typed by way of the price'].entries()) {
  report(`generated kernel, the same work: ${name}`, kernels[at], 'ms');
  report(`speed-up for ${name}, one thread`, plain / kernels[at], '×', { atLeast: 2.5 });
}

function followInGeneral(count, games, plan) {
  for (const path of pathsInTurn({ positions: range(count), gameAt: games }, plan)) void path;
}

const few = { runs: 3, warmUps: 1 };
const plan = { transient: TRANSIENT, samples: SAMPLES };
report(
  'baseline: 2,000 columns and exponents, one orbit at a time',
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
  'baseline: 160,000 orbits with a line limit, one at a time',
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
const withFirms = (market, ...changes) => ({
  ...market,
  firms: market.firms.map((firm, at) => ({ ...firm, ...changes[at] })),
});
const axis = (parameter, from, to) => ({ parameter, from, to });
const [rising, gradient] = [{ costCurvature: 0.05 }, { rule: 'gradient' }];
const tamed = { feedback: 0.2, holdOutputs: true };
const isoelasticGradient = {
  ...withFirms(isoelastic, gradient, gradient),
  map: { x: axis('firms.0.speed', 0, 0.3), y: axis('firms.1.speed', 0, 0.1) },
};
for (const [name, study, input] of [
  ['map of two speeds', 'stability-map', duopoly],
  ['map of two speeds with a line limit', 'stability-map', withLine],
  ['map of the line limit against a cost', 'stability-map', { ...withLine, map: limitAgainstCost }],
  ['map with a line, feedback and output limits', 'stability-map', { ...withLine, ...tamed }],
  [
    'map of a best-reply firm against a gradient one',
    'stability-map',
    {
      ...withFirms(duopoly, { rule: 'best-reply' }),
      map: { x: axis('firms.0.weight', 0, 1), y: axis('firms.1.speed', 0, 0.25) },
    },
  ],
  ['map of Puu’s duopoly', 'stability-map', isoelastic],
  ['map of Puu’s duopoly with rising costs', 'stability-map', withFirms(isoelastic, rising, rising)],
  [
    'map of Puu’s duopoly with rising costs, feedback and output limits',
    'stability-map',
    { ...withFirms(isoelastic, rising, rising), ...tamed, minOutput: 0.01 },
  ],
  ['map of gradient firms under isoelastic demand', 'stability-map', isoelasticGradient],
  [
    'map of those with rising costs, feedback and output limits',
    'stability-map',
    { ...withFirms(isoelasticGradient, rising, rising), ...tamed },
  ],
  [
    'map of a band of chaos, with a line, feedback and output limits',
    'stability-map',
    {
      ...{ ...withLine, ...tamed, feedback: 0.01 },
      map: { x: axis('firms.0.speed', 0.07, 0.075), y: axis('firms.1.speed', 0.1, 0.19) },
    },
  ],
  ...maps.map(({ id, input }) => [`map of the typed example ${id}`, 'stability-map', input]),
  ['basins of two attractors', 'basins', coexisting],
]) {
  report(`400×400 ${name}, one thread`, await medianMs(() => runHere(study, input), few), 'ms', {
    atMost: 500,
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
