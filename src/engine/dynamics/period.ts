/** What an orbit does in the long run. One that has yet to settle cannot be told from a quasi-periodic one. */
export type Behaviour =
  | { kind: 'steady' | 'periodic'; period: number }
  | { kind: 'quasi-periodic' | 'chaotic' | 'collapsed'; period: null };

/** The end of an orbit. */
export interface Ending {
  /** Outputs, round after round; null after a collapse. */
  record: Float64Array | null;
  /** How many outputs make a round. */
  size: number;
  /** Rounds played before the record. */
  transient: number;
  /** The largest Lyapunov exponent. */
  exponent: number;
}

export const LONGEST_PERIOD = 250;
/** A cycle may take up this share of the record. */
const LONGEST_SHARE = 0.16;
/** A shorter cycle is still compared over this many rounds, if it can be, since chaos can mimic one for a while. */
const LEAST_COMPARED = 64;
/** As shares of the total output. A short run has not quite settled, so it is allowed a looser repeat. */
const TOLERANCE = { loosest: 3e-4, upToRounds: 700, tightest: 1e-7 };
/** An exponent nearer to zero than this may be zero, and so may a growth of e² over the whole record. */
const NEUTRAL = { exponent: 0.005, logGrowth: 2 };

function toleranceAfter(rounds: number): number {
  const shortness = Math.min(1, TOLERANCE.upToRounds / rounds);
  return Math.max(TOLERANCE.tightest, TOLERANCE.loosest * shortness * shortness * shortness);
}

/** The error of an exponent that was measured over this many rounds. */
export const exponentNoise = (rounds: number): number =>
  Math.max(NEUTRAL.exponent, NEUTRAL.logGrowth / rounds);

/** The shortest lag at which the end of a record repeats itself; 0 if there is none. */
function periodOf(record: Float64Array, size: number, tolerance: number): number {
  const last = record.length - 1;
  let total = 0;
  for (let firm = 0; firm < size; firm++) total += record[last - firm];
  const allowed = tolerance * total;
  const longest = Math.min(LONGEST_PERIOD * size, Math.floor(LONGEST_SHARE * record.length));
  const leastCompared = Math.min(LEAST_COMPARED * size, longest);
  for (let lag = size; lag <= longest; lag += size) {
    const compared = lag > leastCompared ? lag : leastCompared;
    let back = 0;
    while (back < compared && Math.abs(record[last - back] - record[last - back - lag]) <= allowed) back++;
    if (back === compared) return lag / size;
  }
  return 0;
}

/** The one test for a period, and for chaos. Its thresholds depend on the length of the run and on nothing else. */
export function behaviourOf({ record, size, transient, exponent }: Ending): Behaviour {
  if (!record) return { kind: 'collapsed', period: null };
  const recorded = record.length / size;
  const period = periodOf(record, size, toleranceAfter(transient + recorded));
  if (period > 0) return { kind: period === 1 ? 'steady' : 'periodic', period };
  return { kind: exponent > exponentNoise(recorded) ? 'chaotic' : 'quasi-periodic', period: null };
}
