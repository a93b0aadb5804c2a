import type { Random } from '../../numerics/random';

const LINKS_PER_UNIT = 3;
/** The links into a unit sum to less than one, so the reservoir always forgets where it started. */
const FEEDBACK = 0.6;
const INPUT_GAIN = 1.5;

/**
 * An echo-state network's fixed, random, recurrent layer (Jaeger 2001).
 * The returned function advances it by one input, and gives that input followed by the units' new activity.
 */
export function createReservoir(units: number, random: Random): (input: number[]) => Float64Array {
  const sources = Int32Array.from({ length: units * LINKS_PER_UNIT }, () => random.below(units));
  const links = Float64Array.from(sources, () => ((random.below(2) ? 1 : -1) * FEEDBACK) / LINKS_PER_UNIT);
  let inputWeights: Float64Array | undefined;
  let activity: Float64Array = new Float64Array(units);
  return (input) => {
    const { length } = input;
    inputWeights ??= Float64Array.from(
      { length: units * length },
      () => (INPUT_GAIN * random.normal()) / Math.sqrt(length),
    );
    const state = new Float64Array(length + units);
    state.set(input);
    for (let unit = 0; unit < units; unit++) {
      let drive = 0;
      for (let at = 0; at < length; at++) drive += inputWeights[unit * length + at] * state[at];
      for (let link = unit * LINKS_PER_UNIT; link < (unit + 1) * LINKS_PER_UNIT; link++)
        drive += links[link] * activity[sources[link]];
      state[length + unit] = Math.tanh(drive);
    }
    activity = state.subarray(length);
    return state;
  };
}
