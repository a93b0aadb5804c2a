import { FIRST_RECORD } from '../kernel/loop';
import { scratch } from '../kernel/scratch';
import type { CournotMarket } from '../market';
import type { Stepper } from '../stepper';
import { modelOf, type Model } from './model';

/** In doubles. */
const MOST_AHEAD = 1536;
const NOTHING = new Float64Array(0);

/** A deep zoom follows thousands of short orbits of one market. */
let last: { market: CournotMarket; model: Model; numbers: number[] } | undefined;

/** Steps through rounds that a kernel has played ahead: ever more at a time, for as long as they are all used. */
export class ModelStepper implements Stepper {
  private readonly model: Model;
  private readonly numbers: number[];
  /** Of each round: its variables, and its Jacobian. */
  private readonly width: number;
  private ahead = NOTHING;
  /** Where the last step lies among those played ahead. */
  private at = 0;
  private readonly carried: number[] = [];

  constructor(market: CournotMarket) {
    if (last?.market !== market) {
      const model = modelOf(market);
      last = { market, model, numbers: model.parameters.map(({ read }) => read(market)) };
    }
    this.model = last.model;
    this.numbers = last.numbers;
    this.width = this.model.size + this.model.dimension ** 2;
  }

  step(outputs: Float64Array, previous: Float64Array, next: Float64Array): boolean {
    this.at += this.width;
    if (this.at >= this.ahead.length) this.playAhead(outputs, previous);
    // Adding zero turns −0 into 0.
    for (let variable = 0; variable < next.length; variable++)
      next[variable] = this.ahead[this.at + variable] + 0;
    return true;
  }

  carry(tangent: Float64Array): void {
    const { ahead, carried } = this;
    const { length } = tangent;
    const first = this.at + this.model.size;
    for (let row = 0; row < length; row++) {
      let change = 0;
      for (let column = 0; column < length; column++)
        change += ahead[first + column * length + row] * tangent[column];
      carried[row] = change;
    }
    for (let row = 0; row < length; row++) tangent[row] = carried[row];
  }

  leap(outputs: Float64Array, previous: Float64Array, rounds: number): boolean {
    const { single, places, size } = this.model;
    this.load(outputs, previous);
    single(rounds, 0, 0);
    if (scratch.hasFailed(0)) return false;
    places.state.forEach(
      (place, at) => ((at < size ? outputs : previous)[at % size] = scratch.values[place] + 0),
    );
    this.ahead = NOTHING;
    return true;
  }

  private playAhead(outputs: Float64Array, previous: Float64Array): void {
    const { width, ahead } = this;
    const kernel = this.model.kernel('tracing');
    const rounds = Math.max(1, Math.floor(Math.min(MOST_AHEAD, 4 * ahead.length) / width));
    scratch.reserve(rounds * width);
    this.load(outputs, previous);
    kernel(rounds, 8 * FIRST_RECORD, 0);
    if (ahead.length !== rounds * width) this.ahead = new Float64Array(rounds * width);
    this.ahead.set(scratch.values.subarray(FIRST_RECORD, FIRST_RECORD + rounds * width));
    this.at = 0;
  }

  private load(outputs: Float64Array, previous: Float64Array): void {
    const { parameters, places, size } = this.model;
    const { values } = scratch;
    // The vector's second lane is not read, but stray numbers in it could be slow ones.
    const put = (place: number, value: number): void => void (values[place] = values[place + 1] = value);
    for (let at = 0; at < parameters.length; at++) put(parameters[at].place, this.numbers[at]);
    for (let at = 0; at < places.state.length; at++)
      put(places.state[at], at < size ? outputs[at] : previous[at - size]);
    put(0, 0);
  }
}
