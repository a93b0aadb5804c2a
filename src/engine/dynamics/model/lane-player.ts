import { range } from 'd3-array';
import { NO_PARAMETER, type Plane } from '../axes';
import { isTrapped } from '../fates';
import { LANES } from '../kernel/loop';
import { scratch } from '../kernel/scratch';
import type { CournotMarket } from '../market';
import type { RunLength } from '../paths';
import { writeNash } from '../quick-nash';
import type { Outcome, RowPlayer } from '../row-player';
import { chosenStart, lowerToStart, TRIAL_ROUNDS, TRIES_WITHOUT_NASH } from '../starts';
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
  private readonly lanes: Lanes;
  /** Where the kernel reads the parameter across, if it does. */
  private readonly xPlace: number | undefined;
  private readonly startsDiffer: boolean;
  private readonly states: Float64Array;
  private readonly ended: Uint8Array;
  private readonly outputs: Float64Array;

  constructor(market: CournotMarket, { x, y }: Plane, xs: number[]) {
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
    this.xPlace = model.parameters.find(({ path }) => path === x.parameter)?.place;
    this.startsDiffer = movesStart(x.parameter);
    this.states = new Float64Array(xs.length * model.dimension);
    this.ended = new Uint8Array(xs.length);
    this.outputs = new Float64Array(model.size);
  }

  begin(y: number): void {
    const { xs, ended } = this;
    this.setY(y);
    let untried = range(xs.length);
    for (let tried = 0; tried < TRIES_WITHOUT_NASH && untried.length > 0; tried++) {
      let isOnlyStart = true;
      const withOthers = untried.filter((cell, order) => {
        if (order === 0 || this.startsDiffer) isOnlyStart = this.findStart(cell, tried);
        this.putAtStart(cell);
        return !isOnlyStart;
      });
      // A trial leaves the states alone, so those that pass play the same rounds again.
      this.inGroups(
        withOthers,
        () => this.lanes.advance(TRIAL_ROUNDS),
        (cell, lane) => (ended[cell] = Number(this.lanes.hasEnded(lane))),
      );
      untried = withOthers.filter((cell) => ended[cell]);
    }
  }

  play(cells: number[], { transient, samples }: RunLength, report: Outcome): void {
    const { lanes, market, states } = this;
    const { dimension } = lanes.model;
    let records: Float64Array[] = [];
    const run = (): void => {
      if (lanes.advance(transient) && samples > 0) records = lanes.measure(samples, market);
    };
    let cellInHand = 0;
    const nash = (): Float64Array | undefined => {
      this.setX(this.xs[cellInHand]);
      return writeNash(market, this.outputs) ? this.outputs : undefined;
    };
    this.inGroups(cells, run, (cell, lane) => {
      if (lanes.hasEnded(lane)) return report(cell, null, NaN, false);
      lanes.readState(lane, states, cell * dimension, dimension);
      cellInHand = cell;
      if (samples > 0)
        report(cell, records[lane], lanes.exponents[lane], isTrapped(market, records[lane], nash));
    });
  }

  /** Leaves it in `outputs`. False if, for want of a Nash point, there are others to try. */
  private findStart(cell: number, tried: number): boolean {
    const { market, outputs } = this;
    this.setX(this.xs[cell]);
    const chosen = chosenStart(market);
    if (chosen) outputs.set(chosen);
    const isOnlyStart = chosen !== null || writeNash(market, outputs);
    if (!chosen) lowerToStart(market, outputs, isOnlyStart ? null : tried);
    return isOnlyStart;
  }

  private putAtStart(cell: number): void {
    const { size, dimension } = this.lanes.model;
    for (let at = 0; at < dimension; at++)
      this.states[cell * dimension + at] = this.outputs[at < size ? at : at - size];
  }

  private inGroups(cells: number[], run: () => void, read: (cell: number, lane: number) => void): void {
    const { lanes, xPlace, xs, states } = this;
    const { dimension } = lanes.model;
    for (let lane = 0; lane < LANES; lane++) lanes.setMarket(lane, this.market);
    for (let first = 0; first < cells.length; first += LANES) {
      const count = Math.min(LANES, cells.length - first);
      for (let lane = 0; lane < count; lane++) {
        const cell = cells[first + lane];
        if (xPlace !== undefined) scratch.values[xPlace + lane] = xs[cell];
        lanes.setState(lane, states, cell * dimension, dimension);
      }
      run();
      for (let lane = 0; lane < count; lane++) read(cells[first + lane], lane);
    }
  }
}
