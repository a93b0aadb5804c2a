import { greatest, sum } from 'd3-array';
import { variableCount } from './equations/own-map';
import { UNBOUNDED } from './kernel/loop';
import type { Game } from './market';
import { LEAST_TOTAL_MWH } from './model/market-statement';
import { ModelStepper } from './model/model-stepper';
import { NetworkStepper } from './network-stepper';
import { possibleStarts, TRIAL_ROUNDS } from './starts';
import type { Stepper } from './stepper';

/** Why an orbit ended, and the round that could not be played. */
export interface Collapse {
  round: number;
  cause: 'negative' | 'unbounded' | 'network' | 'no-output' | 'undefined';
  /** Whose output it was, or which variable of a map; null when it was nobody's. */
  firm: number | null;
}

/** Where the start rule puts a game: the first of its possible starts that lasts, or else the one that lasts longest. */
export function startingOutputs(game: Game): number[] {
  const starts = possibleStarts(game);
  if (starts.length === 1) return starts[0];
  return greatest(starts, (start: number[]) => {
    const trial = new Orbit(game, start);
    trial.advance(TRIAL_ROUNDS);
    return trial.round;
  }) as number[];
}

/** One orbit of any market or map, round by round. */
export class Orbit {
  /** The outputs, followed under feedback by those of the round before. */
  readonly dimension: number;
  readonly game: Game;
  /** Of the firms; or a map's variables. */
  outputs: Float64Array;
  round = 0;
  collapse: Collapse | null = null;
  private previous: Float64Array;
  private spare: Float64Array;
  private readonly stepper: Stepper;
  private readonly least: number;
  private readonly needsOutput: boolean;

  /** `state` has one entry a variable, or `dimension` entries. */
  constructor(game: Game, state: ArrayLike<number> = startingOutputs(game)) {
    const { market } = (this.game = game);
    const [size, isMarket] = [variableCount(market), market.equations === null];
    this.dimension = isMarket && market.feedback !== 0 ? 2 * size : size;
    this.outputs = new Float64Array(size).map((_, firm) => state[firm]);
    this.previous = this.outputs.map((output, firm) => state[size + firm] ?? output);
    this.spare = new Float64Array(size);
    this.stepper = market.network ? new NetworkStepper(game) : new ModelStepper(market);
    this.least = isMarket ? 0 : -UNBOUNDED;
    this.needsOutput = isMarket && market.demandCurve === 'isoelastic';
  }

  state(): number[] {
    return [...this.outputs, ...this.previous].slice(0, this.dimension);
  }

  /** False, with the outputs unchanged, once the orbit has ended. */
  step(): boolean {
    const { outputs, previous, spare: next } = this;
    if (this.collapse) return false;
    if (!this.stepper.step(outputs, previous, next)) return this.end('network', null, this.round);
    for (let at = 0; at < next.length; at++)
      if (!(next[at] >= this.least && next[at] < UNBOUNDED)) return this.end(this.causeOf(next[at]), at);
    if (this.needsOutput && sum(next) < LEAST_TOTAL_MWH) return this.end('no-output', null);
    this.spare = previous;
    this.previous = outputs;
    this.outputs = next;
    this.round++;
    return true;
  }

  advance(rounds: number): boolean {
    if (rounds > 0 && !this.collapse && this.stepper.leap?.(this.outputs, this.previous, rounds)) {
      this.round += rounds;
      return true;
    }
    for (let round = 0; round < rounds; round++) if (!this.step()) return false;
    return true;
  }

  /** Multiplies a small displacement of the state by the Jacobian of the last `step`, in place. */
  carry(tangent: Float64Array): void {
    this.stepper.carry(tangent, this.previous);
  }

  private causeOf(value: number): Collapse['cause'] {
    if (this.game.market.equations === null) return value < 0 ? 'negative' : 'unbounded';
    return Number.isNaN(value) ? 'undefined' : 'unbounded';
  }

  private end(cause: Collapse['cause'], firm: number | null, round: number = this.round + 1): false {
    this.collapse = { round, cause, firm };
    return false;
  }
}
