import { SWEEP_DEFINITIONS, type SweptQuantity } from '../../../engine/bidding/sweeps';
import { PUBLISHED, type PublishedTable } from '../../../examples/bidding-published';
import { tradingDay } from '../../../examples/bidding.examples';
import { sweepInput, type SweepInput } from '../../../studies/bidding/inputs';

const EXAMPLE = sweepInput.parse(tradingDay);

/** Fields that a learner's results do not depend on, and the readings of the published method, which are there to be compared. */
const IGNORED = new Set(['name', 'price', 'moves', 'position', 'clearing', 'ties', 'fixedCost']);

function fingerprint(input: SweepInput, sweep: SweptQuantity, value: number): string {
  const { market, apply } = SWEEP_DEFINITIONS[sweep];
  const { learner, rounds, [market]: setup } = apply(input, value);
  return JSON.stringify([learner, rounds, setup], (key, field) => {
    if (IGNORED.has(key)) return undefined;
    if (key === 'strategy' && field === 'student') return 'learner';
    return typeof field === 'number' ? Number(field.toPrecision(9)) : field;
  });
}

/** The published table for this sweep, if the market is the built-in one in everything but the swept quantity. */
export function publishedFor(input: SweepInput): PublishedTable | null {
  const { sweep } = input.experiment;
  const table = PUBLISHED[sweep];
  if (!table) return null;
  const value = table.values[table.values.length - 1];
  return fingerprint(input, sweep, value) === fingerprint(EXAMPLE, sweep, value) ? table : null;
}
