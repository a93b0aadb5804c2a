import { max } from 'd3-array';
import type { Diagram } from '../../../engine/dynamics/diagram';
import { FATES } from '../../../engine/dynamics/fates';
import { sweptRoundCost } from '../../../engine/dynamics/work';
import type { InputOf } from '../../../studies/registry';
import { within } from '../scales';

/** The long exposure takes every core for a second or two, which is wasted on someone who is about to move on. */
export const LONG_EXPOSURE_AFTER_MS = 1500;

/** How many visits the mean lit cell is to get, from how many orbits a column, for how many of the quickest rounds. */
interface Aim {
  visits: number;
  passes: number;
  work: number;
}

const ON_SCREEN: Aim[] = [
  { visits: 120, passes: 12, work: 2e8 },
  { visits: 1500, passes: 48, work: 2e9 },
];
const FOR_PRINT: Aim = { visits: 600, passes: 40, work: 4e9 };
/** Print waits longer than that, if it can then have this many visits. */
const LEAST_FOR_PRINT = { visits: 420, work: 3e10 };
/** With fewer, the diagram's own picture, which traces the strands of the attractor, is the better. */
const FEWEST_VISITS = 15;
const [FEWEST_PASSES, MOST_PASSES, MOST_SAMPLES] = [8, 512, 100_000];

export interface Canvas {
  columns: number;
  rows: number;
  lineRows: number;
}

/** Ever longer exposures of a finished diagram. None for a zoom so deep that too few rounds would fall in view. */
export function exposuresOf(
  { input, result }: { input: InputOf<'bifurcation'>; result: Diagram },
  canvas: Canvas,
  forPrint: boolean,
): InputOf<'exposure'>[] {
  const { x, y, fates, lows, highs } = result;
  const [columns, rows] = [within(2, canvas.columns, 5000), within(2, canvas.rows, 4000)];
  const hazy = [...fates.keys()].filter((column) => fates[column] >= FATES.unsettled);
  // Of an orbit's rounds, a zoom in height sees only a share, and a smaller one where the band is thin.
  const bands = (max(hazy, (column) => highs[column] - lows[column]) ?? 0) / (y[1] - y[0]);
  const roundsAVisit = rows * (bands > 1 ? Math.min(2, bands) * bands : Math.max(0.25, bands));
  const costARound = columns * sweptRoundCost(input);
  const workAVisit = roundsAVisit * costARound * Math.max(0.02, hazy.length / fates.length);

  return (forPrint ? [FOR_PRINT] : ON_SCREEN).flatMap((aim) => {
    const isWorthWaiting = forPrint && LEAST_FOR_PRINT.visits * workAVisit <= LEAST_FOR_PRINT.work;
    const visits = Math.min(
      Math.max(isWorthWaiting ? LEAST_FOR_PRINT.visits : 0, Math.min(aim.visits, aim.work / workAVisit)),
      (MOST_PASSES * MOST_SAMPLES) / roundsAVisit,
    );
    if (visits < FEWEST_VISITS) return [];
    const rounds = visits * roundsAVisit;
    const affordable = within(FEWEST_PASSES, aim.work / (2 * costARound * input.transient), aim.passes);
    const passes = Math.min(MOST_PASSES, Math.max(affordable, Math.ceil(rounds / MOST_SAMPLES)));
    const samples = within(500, rounds / passes, MOST_SAMPLES);
    const lineRows = Math.min(20, Math.max(1, canvas.lineRows));
    return { ...input, zooms: [{ x, y }], columns, rows, lineRows, passes, samples, findDoublings: false };
  });
}
