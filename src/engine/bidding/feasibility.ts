import { ticks } from 'd3-array';
import { FailureError } from '../failure';
import { contractedPercent, meanOf, withLineLimit } from './changes';
import { openOperator } from './operators';
import { participantsOf, type BalancingSetup } from './participants';
import { SWEEP_DEFINITIONS, sweepValues, type SweptDay } from './sweeps';
import type { PlayingAsync } from './trials';

const HALVINGS = 7;
/** Round values come in steps of 1, 2 or 5, so this gives up to MOST_FITTED_VALUES of them. */
const WANTED_VALUES = 6;

/**
 * The line flows when the operator calls on the cheapest first, and when it calls on the dearest first. Throws a
 * FailureError if it cannot restore balance, which does not depend on the prices.
 */
export async function extremeFlowsMw(setup: BalancingSetup): Promise<[number[], number[]]> {
  const participants = participantsOf(setup);
  const { operator, close } = await openOperator(setup, participants);
  const flowsAt = (direction: number): number[] => {
    const submissions = participants.map(({ upMw, downMw, costOf }, at) => {
      // The position parts equal costs.
      const price = direction * (costOf(1) + 1e-3 * at);
      return { upMw, downMw, offerPrice: price, bidPrice: price };
    });
    return (operator(submissions).flows() ?? setup.network.branches.map(() => 0)).map(Math.abs);
  };
  try {
    return [flowsAt(1), flowsAt(-1)];
  } finally {
    close();
  }
}

async function unlessFailed<Result>(work: () => Promise<Result>): Promise<Result | null> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FailureError) return null;
    throw error;
  }
}

/** The span worth sweeping, and values in it that are likely to have a result. */
async function wantedSpan(day: SweptDay): Promise<{ low: number; high: number; likely: number[] } | null> {
  const { balancing, experiment } = day;
  if (experiment.sweep === 'contractedShare') {
    const present = Math.min(95, Math.max(50, contractedPercent(balancing)));
    return { low: 50, high: 95, likely: [present, 95, 50] };
  }
  if (experiment.sweep === 'load') {
    const present = meanOf(balancing.retailers, 'loadMw');
    return { low: 0.85 * present, high: 1.2 * present, likely: [present, 0.85 * present, 1.2 * present] };
  }
  const flows = await unlessFailed(() => extremeFlowsMw(withLineLimit(day, null).balancing));
  if (!flows) return null;
  // Above what the line ever carries, its limit makes no difference.
  const high = 1.25 * Math.max(1, ...flows.map((flowMw) => flowMw[balancing.watchedLine]));
  return { low: 0.1 * high, high, likely: [high] };
}

/** Round values of a balancing sweep at which the operator can restore balance, or the usual ones if it never can. */
export async function* fittedValues(day: SweptDay): PlayingAsync<number[]> {
  const { apply } = SWEEP_DEFINITIONS[day.experiment.sweep];
  const balances = async (value: number): Promise<boolean> =>
    (await unlessFailed(() => extremeFlowsMw(apply(day, value).balancing))) !== null;

  /** How far from `inside` towards `outside` there is a result. */
  async function* edge(inside: number, outside: number): PlayingAsync<number> {
    if (inside === outside || (await balances(outside))) return outside;
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (inside + outside) / 2;
      if (await balances(middle)) inside = middle;
      else outside = middle;
      yield { progress: 0 };
    }
    return inside;
  }

  const span = await wantedSpan(day);
  for (const inside of span?.likely ?? [])
    if (span && (await balances(inside)))
      return ticks(yield* edge(inside, span.low), yield* edge(inside, span.high), WANTED_VALUES);
  return sweepValues(day);
}
