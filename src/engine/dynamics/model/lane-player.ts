import { range } from 'd3-array';
import { NO_PARAMETER, type Plane } from '../axes';
import { isTrapped } from '../fates';
import { LANES } from '../kernel/loop';
import { scratch } from '../kernel/scratch';
import type { CournotMarket } from '../market';
import type { RunLength } from '../paths';
import { writeNash } from '../quick-nash';
import { DRIFT_ROUNDS, type Outcome, type RowPlayer } from '../row-player';
import { chosenStart, lowerToStart, scaleOf, TRIAL_ROUNDS, TRIES_WITHOUT_NASH } from '../starts';
import { Lanes } from './lanes';
import { modelOf } from './model';

type Setter = (value: number) => void;

function setterIn(market: CournotMarket, path: string): Setter {
  if (path === NO_PARAMETER) return () => {};
  const keys = path.split('.');
  const field = keys.pop() as string;
  const owner = keys.reduce(
    (part, key) => part[key] as typeof part,
    market as unknown as Record<string, unknown>,
  );
  return (value) => (owner[field] = value);
}

const movesStart = (path: string): boolean =>
  !/^(parameters\.|feedback|common|m(in|ax)Output)|\.(speed|weight)$/.test(path);

/** Plays cells in the generated kernels. A cell is two numbers in memory, and never a market of its own. */
export class LanePlayer implements RowPlayer {
  /** A copy, whose two parameters are set to those of the cell in hand. */
  private readonly market: CournotMarket;
  private readonly setX: Setter;
  private readonly setY: Setter;
  private readonly xs: number[];
  private ys: number[] = [];
  private readonly lanes: Lanes;
  /** Where the kernel reads each of the two parameters, if it does. */
  private readonly xPlace: number | undefined;
  private readonly yPlace: number | undefined;
  private readonly startsDiffer: Record<'x' | 'y', boolean>;
  private readonly states: Float64Array;
  private readonly outputs: Float64Array;

  constructor(market: CournotMarket, { x, y }: Plane, xs: number[], mostRows: number) {
    this.market = structuredClone(market);
    this.setX = setterIn(this.market, x.parameter);
    this.setY = setterIn(this.market, y.parameter);
    const corners = (['from', 'to'] as const).map((end) => {
      this.setX(x[end]);
      this.setY(y[end]);
      return structuredClone(this.market);
    });
    const model = modelOf(...corners);
    this.xs = xs;
    this.lanes = new Lanes(model);
    [this.xPlace, this.yPlace] = [x, y].map(
      ({ parameter }) => model.parameters.find(({ path }) => path === parameter)?.place,
    );
    this.startsDiffer = { x: movesStart(x.parameter), y: movesStart(y.parameter) };
    this.states = new Float64Array(mostRows * xs.length * model.dimension);
    this.outputs = new Float64Array(model.size);
  }

  begin(ys: number[]): void {
    this.ys = ys;
    let untried = range(ys.length * this.xs.length);
    for (let tried = 0; tried < TRIES_WITHOUT_NASH && untried.length > 0; tried++) {
      const withOthers = this.putAtStarts(untried, tried);
      untried = [];
      // A trial leaves the states alone, so those that pass play the same rounds again.
      for (let first = 0; first < withOthers.length; first += LANES) {
        const count = this.load(withOthers, first);
        this.lanes.advance(TRIAL_ROUNDS);
        for (let lane = 0; lane < count; lane++)
          if (this.lanes.hasEnded(lane)) untried.push(withOthers[first + lane]);
      }
    }
  }

  advance(cells: number[], rounds: number, drifts: Float64Array, report: Outcome): void {
    const { lanes, states } = this;
    const { dimension } = lanes.model;
    const scale = scaleOf(this.market);
    for (let first = 0; first < cells.length; first += LANES) {
      const count = this.load(cells, first);
      lanes.advance(rounds - DRIFT_ROUNDS);
      for (let lane = 0; lane < count; lane++)
        lanes.readState(lane, states, cells[first + lane] * dimension, dimension);
      lanes.advance(DRIFT_ROUNDS);
      for (let lane = 0; lane < count; lane++) {
        const cell = cells[first + lane];
        if (lanes.hasEnded(lane)) report(cell, null, NaN, false);
        drifts[cell] = lanes.driftFrom(lane, states, cell * dimension, scale);
        lanes.readState(lane, states, cell * dimension, dimension);
      }
    }
  }

  record(cells: number[], { transient, samples }: RunLength, report: Outcome): void {
    const { lanes, market, states } = this;
    const { dimension } = lanes.model;
    let cell = 0;
    const nash = (): Float64Array | undefined => {
      this.moveTo(cell);
      return writeNash(market, this.outputs) ? this.outputs : undefined;
    };
    for (let first = 0; first < cells.length; first += LANES) {
      const count = this.load(cells, first);
      const records = lanes.advance(transient) ? lanes.measure(samples, market) : [];
      for (let lane = 0; lane < count; lane++) {
        cell = cells[first + lane];
        lanes.readState(lane, states, cell * dimension, dimension);
        if (lanes.hasEnded(lane)) report(cell, null, NaN, false);
        else report(cell, records[lane], lanes.exponents[lane], isTrapped(market, records[lane], nash));
      }
    }
  }

  private moveTo(cell: number): void {
    this.setY(this.ys[(cell / this.xs.length) | 0]);
    this.setX(this.xs[cell % this.xs.length]);
  }

  /** Returns the cells that, for want of a Nash point, have other starts to try. Each start is found only once. */
  private putAtStarts(cells: number[], tried: number): number[] {
    const { states, outputs, startsDiffer } = this;
    const { size, dimension } = this.lanes.model;
    const columns = this.xs.length;
    const foundFor = new Int32Array(this.ys.length * columns).fill(-1);
    const hasOthers = new Uint8Array(foundFor.length);
    const withOthers: number[] = [];
    for (const cell of cells) {
      const column = cell % columns;
      const kind = (startsDiffer.x ? column : 0) + (startsDiffer.y ? cell - column : 0);
      if (foundFor[kind] < 0) {
        foundFor[kind] = cell;
        hasOthers[kind] = this.findStart(cell, tried) ? 0 : 1;
        for (let at = 0; at < dimension; at++) states[cell * dimension + at] = outputs[at % size];
      }
      for (let at = 0; at < dimension; at++)
        states[cell * dimension + at] = states[foundFor[kind] * dimension + at];
      if (hasOthers[kind]) withOthers.push(cell);
    }
    return withOthers;
  }

  /** Leaves it in `outputs`. False if there are others to try. */
  private findStart(cell: number, tried: number): boolean {
    const { market, outputs } = this;
    this.moveTo(cell);
    const chosen = chosenStart(market);
    if (chosen) for (let at = 0; at < chosen.length; at++) outputs[at] = chosen[at];
    const isOnlyStart = chosen !== null || writeNash(market, outputs);
    if (!chosen) lowerToStart(market, outputs, isOnlyStart ? null : tried);
    return isOnlyStart;
  }

  /** Fills the lanes with the cells from `first` on, and says how many there were. */
  private load(cells: number[], first: number): number {
    const { lanes, xPlace, yPlace, xs, ys, states } = this;
    const { dimension } = lanes.model;
    if (first === 0) for (let lane = 0; lane < LANES; lane++) lanes.setMarket(lane, this.market);
    const { values } = scratch;
    const count = Math.min(LANES, cells.length - first);
    for (let lane = 0; lane < count; lane++) {
      const cell = cells[first + lane];
      const row = (cell / xs.length) | 0;
      if (yPlace !== undefined) values[yPlace + lane] = ys[row];
      if (xPlace !== undefined) values[xPlace + lane] = xs[cell - row * xs.length];
      lanes.setState(lane, states, cell * dimension, dimension);
    }
    return count;
  }
}
