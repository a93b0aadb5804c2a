import { FIRST_RECORD, LANES } from '../kernel/loop';
import { scratch } from '../kernel/scratch';
import { exponentFrom, tangentAt } from '../lyapunov';
import type { CournotMarket } from '../market';
import type { Model } from './model';

/** Most collapses come this early. */
const EARLY_ROUNDS = 48;
/** A displacement is rescaled this often, which keeps it within the doubles for any exponent from −20 to 20. */
const RESCALING_ROUNDS = 32;
const FIRST_BYTE = 8 * FIRST_RECORD;

/** Up to `LANES` orbits of one model, side by side in the scratch memory. Never yield between loading and reading. */
export class Lanes {
  /** The largest of each lane, over the rounds last measured. */
  readonly exponents = new Float64Array(LANES);
  readonly model: Model;
  /** How many lanes are in use. */
  private count = 0;
  private readonly growth = new Float64Array(LANES);
  private readonly logGrowth = new Float64Array(LANES);

  constructor(model: Model) {
    this.model = model;
  }

  setMarket(lane: number, market: CournotMarket): void {
    for (const { place, read } of this.model.parameters) scratch.values[place + lane] = read(market);
  }

  /** Fill the lanes in order. `state` has an entry for each variable, or `dimension` of them, from `first` on. */
  setState(lane: number, state: ArrayLike<number>, first: number = 0, length: number = state.length): void {
    const { values } = scratch;
    const places = this.model.places.state;
    for (let at = 0; at < places.length; at++)
      values[places[at] + lane] = state[first + (at < length ? at : at - length)];
    values[lane] = 0;
    this.count = lane + 1;
  }

  readState(lane: number, state: Float64Array, first: number = 0, length: number = state.length): void {
    const { values } = scratch;
    const places = this.model.places.state;
    for (let at = 0; at < length; at++) state[first + at] = values[places[at] + lane];
  }

  /** How far a lane lies from an earlier state, as a share of its size. `scale` adds to that size; see `Ending`. */
  driftFrom(lane: number, state: Float64Array, first: number, scale: number): number {
    const { values } = scratch;
    const { size, places } = this.model;
    let moved = 0;
    let total = scale;
    for (let at = 0; at < size; at++) {
      moved += Math.abs(values[places.state[at] + lane] - state[first + at]);
      total += Math.abs(state[first + at]);
    }
    return moved && moved / total;
  }

  hasEnded(lane: number): boolean {
    return scratch.hasFailed(lane);
  }

  /** False if every orbit has ended. */
  advance(rounds: number): boolean {
    const kernel = this.model.kernel('advancing');
    for (let played = 0; played < rounds;) {
      const batch = Math.min(rounds - played, Math.max(EARLY_ROUNDS, 8 * played));
      kernel(batch, 0, 0);
      played += batch;
      if (this.haveAllEnded()) return false;
    }
    return true;
  }

  /** Plays on, finds the `exponents`, and returns each lane's record. The next use of any kernel overwrites them. */
  measure(rounds: number, market: CournotMarket): Float64Array[] {
    const { size, places } = this.model;
    const kernel = this.model.kernel('measuring');
    const records = recordsOf(rounds * size);
    const { values } = scratch;
    for (let lane = 0; lane < this.count; lane++) {
      for (let at = 0; at < places.tangent.length; at++)
        values[places.tangent[at] + lane] = tangentAt(market, values[places.state[at % size] + lane], at);
      this.growth[lane] = 1 / Math.sqrt(this.squaredLength(lane));
      this.logGrowth[lane] = 0;
    }
    for (let played = 0; played < rounds; played += RESCALING_ROUNDS) {
      if (played > 0) this.rescale();
      kernel(Math.min(RESCALING_ROUNDS, rounds - played), FIRST_BYTE + 8 * played * size, 8 * rounds * size);
    }
    this.rescale();
    for (let lane = 0; lane < this.count; lane++) {
      const logSquared =
        2 * this.logGrowth[lane] + Math.log(this.growth[lane] ** 2 * this.squaredLength(lane));
      this.exponents[lane] = exponentFrom(logSquared, rounds);
    }
    return records;
  }

  private haveAllEnded(): boolean {
    for (let lane = 0; lane < this.count; lane++) if (!scratch.hasFailed(lane)) return false;
    return true;
  }

  private squaredLength(lane: number): number {
    const { values } = scratch;
    const { tangent } = this.model.places;
    let squared = 0;
    for (let at = 0; at < tangent.length; at++) squared += values[tangent[at] + lane] ** 2;
    return squared;
  }

  /** The growth is kept as a product for as long as it can be, which saves most logarithms. */
  private rescale(): void {
    const { values } = scratch;
    const { tangent } = this.model.places;
    for (let lane = 0; lane < this.count; lane++) {
      let length = 0;
      for (let at = 0; at < tangent.length; at++) length += Math.abs(values[tangent[at] + lane]);
      const shrink = 1 / length;
      for (let at = 0; at < tangent.length; at++) values[tangent[at] + lane] *= shrink;
      const growth = this.growth[lane] * length;
      const isModest = growth > 1e-100 && growth < 1e100;
      if (!isModest) this.logGrowth[lane] += Math.log(this.growth[lane]) + Math.log(length);
      this.growth[lane] = isModest ? growth : 1;
    }
  }
}

let views: Float64Array[] = [];
let viewed = scratch.values;

function recordsOf(length: number): Float64Array[] {
  scratch.reserve(LANES * length);
  if (views[0]?.length !== length || viewed !== scratch.values) {
    viewed = scratch.values;
    views = Array.from({ length: LANES }, (_, lane) =>
      viewed.subarray(FIRST_RECORD + lane * length, FIRST_RECORD + (lane + 1) * length),
    );
  }
  return views;
}
