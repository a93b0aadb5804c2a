import type { Random } from '../../numerics/random';

const LINKS_PER_UNIT = 3;
/** The links into a unit sum to less than one, so the reservoir always forgets where it started. */
const FEEDBACK = 0.6;
const INPUT_GAIN = 1.5;
const STATES_AT_ONCE = 256;

function weightedSum(weights: Float64Array, start: number, values: Float64Array, count: number): number {
  let sum = 0;
  for (let at = 0; at < count; at++) sum += weights[start + at] * values[at];
  return sum;
}

/**
 * An echo-state network's fixed, random, recurrent layer (Jaeger 2001).
 * The returned function advances it by one input, and gives that input followed by the units' new activity.
 */
export function createReservoir(units: number, random: Random): (input: number[]) => Float64Array {
  const sources = Int32Array.from({ length: units * LINKS_PER_UNIT }, () => random.below(units));
  const links = Float64Array.from(sources, () => ((random.below(2) ? 1 : -1) * FEEDBACK) / LINKS_PER_UNIT);
  let inputWeights: Float64Array | undefined;
  let spare: Float64Array = new Float64Array();
  let activity: Float64Array = new Float64Array(units);
  return (input) => {
    const { length } = input;
    inputWeights ??= Float64Array.from(
      { length: units * length },
      () => (INPUT_GAIN * random.normal()) / Math.sqrt(length),
    );
    const size = length + units;
    // Making a small array for every step would cost more than the step itself.
    if (spare.length < size) spare = new Float64Array(STATES_AT_ONCE * size);
    const state = spare.subarray(0, size);
    spare = spare.subarray(size);
    state.set(input);
    for (let unit = 0; unit < units; unit++) {
      let drive = weightedSum(inputWeights, unit * length, state, length);
      for (let link = unit * LINKS_PER_UNIT; link < (unit + 1) * LINKS_PER_UNIT; link++)
        drive += links[link] * activity[sources[link]];
      state[length + unit] = Math.tanh(drive);
    }
    activity = state.subarray(length);
    return state;
  };
}
