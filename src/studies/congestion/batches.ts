import { range } from 'd3-array';
import type { Sampler } from '../../engine/congestion/sampling';
import {
  addTallies,
  isPreciseEnough,
  PILOT_SAMPLES,
  samplesLikelyNeeded,
  type Tally,
} from '../../engine/congestion/statistics';
import type { Share, Step } from '../study';
import type { ZonesInput } from './inputs';
import { stepsOf } from './steps';

/** Batches are the units of work: each is solved from a cold start, so it comes out the same on any worker. */
const BATCH_SIZE = 100;
/** Sampling never stops within the first batches, and every worker solves them. */
const PILOT_BATCHES = PILOT_SAMPLES / BATCH_SIZE;

export interface Batch {
  index: number;
  tally: Tally;
}

/**
 * One worker's batches. Workers cannot talk, so each judges from the same pilot which is quicker: to leave all to the
 * first, which can stop early, or to split every batch and let `tallyUntilPrecise` drop the surplus. The result is the same.
 */
export function* sampleBatches(
  sampler: Sampler,
  input: ZonesInput,
  share: Share,
): Generator<Step<Tally>, Batch[], void> {
  const count = Math.ceil(input.samples / BATCH_SIZE);
  const batches: Batch[] = [];
  let total: Tally | null = null;

  function* solve(index: number, isOwn: boolean): Generator<Step<Tally>, Tally, void> {
    const samples = range(index * BATCH_SIZE, Math.min(input.samples, (index + 1) * BATCH_SIZE));
    const tally = yield* stepsOf(sampler.tally(samples, input), () => index / count);
    if (isOwn) {
      batches.push({ index, tally });
      yield { progress: (index + 1) / count, partial: tally };
    }
    return total ? addTallies(total, tally) : tally;
  }

  const pilotCount = Math.min(count, PILOT_BATCHES);
  for (const index of range(pilotCount)) total = yield* solve(index, share.index === 0);
  if (!total) return batches;
  const isAlone = share.count === 1 || samplesLikelyNeeded(total, input) < input.samples / share.count;
  for (const index of range(pilotCount, count)) {
    if (isAlone && (share.index > 0 || isPreciseEnough(total, input))) break;
    if (isAlone || index % share.count === share.index) total = yield* solve(index, true);
  }
  return batches;
}
