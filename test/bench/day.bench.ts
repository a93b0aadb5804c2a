import { formulateChoices } from '../../src/engine/market/day/choices';
import { Security } from '../../src/engine/market/day/grid-formulation';
import { problemOf } from '../../src/engine/market/day/problem';
import { straightened } from '../../src/engine/market/day/straighten';
import { loadSolver } from '../../src/engine/numerics/solver';
import { threeBusDay } from '../../src/examples/day.examples';
import { rts24 } from '../../src/examples/systems/rts24';
import { assumeTechnologies } from '../../src/labs/day/assume-technologies';
import { dayInput } from '../../src/studies/day/inputs';
import { caseSource } from '../../src/studies/network/case-source';
import { runHere } from '../../src/studies/run-here';
import { hasSharedData, sharedBytes } from '../support/shared-data';
import { medianMs, report } from './measure';

const solver = await loadSolver();
const ONCE = { runs: 1, warmUps: 0 };

/** The whole study, with prices and sentence data, beside HiGHS alone on the same programme from no start. */
async function compare(label, input, atMost, runs) {
  let day;
  const ours = await medianMs(async () => (day = await runHere('day', input)), runs);
  report(label, ours, 'ms', { atMost });
  if (day.gap) report('  its gap', 100 * day.gap, '%', { atMost: 0.5 });

  const problem = straightened(problemOf(dayInput.parse(input)), []);
  const { programme } = formulateChoices(problem, new Security(problem), false);
  programme.firstPivots.length = 0;
  const search = { gap: day.gap ? 0.005 : 0, mostNodes: 1e9, mostSeconds: 10, explores: true };
  const cold = await medianMs(
    () => (input.commitment ? solver.search(programme, search) : solver.solve(programme)),
    runs,
  );
  report(
    `  baseline: a cold HiGHS solve${input.commitment && cold > 10_000 ? ', stopped short of the gap' : ''}`,
    cold,
    'ms',
  );
  return ours;
}

await compare('three-bus-day, re-solved', threeBusDay, 15, { runs: 41, warmUps: 30 });
await compare('three-bus-day with commitment', { ...threeBusDay, commitment: true }, 300);

const withStarts = structuredClone(rts24.network);
assumeTechnologies(withStarts);
await compare('RTS 24 with commitment', { network: rts24.network, commitment: true }, 10_000, ONCE);
await compare(
  'RTS 24 with commitment, start costs and least times',
  { network: withStarts, commitment: true },
  10_000,
  ONCE,
);

if (hasSharedData) {
  const name = 'pglib_opf_case118_ieee.m';
  const grid = await caseSource.read([{ name, bytes: sharedBytes(`cases/${name}`) }], {});
  // A battery joins the hours into one programme.
  for (const [label, more] of Object.entries({
    '': {},
    ', with wind and a battery': { windMw: 2000, batteryMw: 400 },
  })) {
    const day = await compare(`IEEE 118, a day${label}`, { ...grid, ...more }, 1000, { runs: 3, warmUps: 1 });
    const week = await compare(`IEEE 118, a week${label}`, { ...grid, ...more, hours: 168 }, undefined, ONCE);
    report('  the week against the day', week / day, 'times', { atMost: 15 });
  }
}
