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
  /** A map's cycle can pass through zero, where nothing repeats in proportion. It is then judged against this size. */
  scale?: number;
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
/** Of an ending's scale. */
const LEAST_SHARE = 0.01;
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
function periodOf(record: Float64Array, size: number, tolerance: number, least: number): number {
  const last = record.length - 1;
  let total = 0;
  for (let firm = 0; firm < size; firm++) total += Math.abs(record[last - firm]);
  const allowed = tolerance * Math.max(total, least);
  const longest = Math.min(LONGEST_PERIOD * size, (LONGEST_SHARE * record.length) | 0);
  const leastCompared = Math.min(LEAST_COMPARED * size, longest);
  for (let lag = size; lag <= longest; lag += size) {
    const before = last - (lag > leastCompared ? lag : leastCompared);
    let at = last;
    while (at > before && Math.abs(record[at] - record[at - lag]) <= allowed) at--;
    if (at === before) return lag / size;
  }
  return 0;
}

/** A swing that ends a record with less than this share of its first energy, and is still losing it, is dying away. */
const DYING_SHARE = 0.64;

/** The squared changes over `lag` entries, among the `count` entries before `end`. */
function swingOf(record: Float64Array, lag: number, count: number, end: number): number {
  let sum = 0;
  for (let at = end - count; at < end; at++) sum += (record[at] - record[at - lag]) ** 2;
  return sum;
}

/** A swing that dies away round a shorter cycle repeats closely well before it has gone. This gives that cycle. */
function periodBeneath(record: Float64Array, size: number, period: number): number {
  const { length } = record;
  const count = period * size;
  for (let shorter = 1; 2 * shorter <= period; shorter++) {
    if (period % shorter !== 0) continue;
    const lag = shorter * size;
    const last = swingOf(record, lag, count, length);
    const overall = last / swingOf(record, lag, count, lag + count);
    if (!(overall < DYING_SHARE)) continue;
    const lately = last / swingOf(record, lag, count, length - count);
    if (lately < overall ** (count / length / 2)) return shorter;
  }
  return period;
}

const leastTotal = ({ scale = 0, exponent }: Ending): number => (exponent < 0 ? LEAST_SHARE * scale : 0);

// Made once, since a map judges 160,000 orbits.
const COLLAPSED: Behaviour = { kind: 'collapsed', period: null };
const CHAOTIC: Behaviour = { kind: 'chaotic', period: null };
const QUASI_PERIODIC: Behaviour = { kind: 'quasi-periodic', period: null };
const CYCLES = Array.from({ length: LONGEST_PERIOD }, (_, at): Behaviour => ({
  kind: at === 0 ? 'steady' : 'periodic',
  period: at + 1,
}));

/** The one test for a period, and for chaos. Its thresholds depend on the length of the run and on nothing else. */
export function behaviourOf(ending: Ending): Behaviour {
  const { record, size, transient } = ending;
  if (!record) return COLLAPSED;
  const recorded = record.length / size;
  const noise = exponentNoise(recorded);
  const diverges = ending.exponent > noise;
  // Chaos can linger by a cycle, so only the closest repeat overrules an exponent that is measured in full.
  const isDoubtful = diverges && noise === NEUTRAL.exponent;
  const period = periodOf(
    record,
    size,
    isDoubtful ? TOLERANCE.tightest : toleranceAfter(transient + recorded),
    leastTotal(ending),
  );
  if (period > 0) return CYCLES[(diverges ? period : periodBeneath(record, size, period)) - 1];
  return diverges ? CHAOTIC : QUASI_PERIODIC;
}

/** The cycle that a run of any length would find, if the orbit has settled on it beyond doubt; otherwise null. */
export function certainBehaviour(ending: Ending): Behaviour | null {
  const { record, size, exponent } = ending;
  if (!record) return COLLAPSED;
  const period = exponent < 0 ? periodOf(record, size, TOLERANCE.tightest, leastTotal(ending)) : 0;
  const isFaint = period > 1 && periodOf(record, size, TOLERANCE.loosest, leastTotal(ending)) !== period;
  return period > 0 && !isFaint ? CYCLES[period - 1] : null;
}
