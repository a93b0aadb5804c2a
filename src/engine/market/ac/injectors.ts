import type { AcGrid } from '../../grid/ac/admittance';
import { reactiveSources, type ReactiveSource } from '../../grid/ac/reactive-sources';
import type { Curve, Generator } from '../../grid/network';
import type { Term } from '../../numerics/programme';
import { curveVariables } from '../curve-variables';
import { curveValue } from '../curves';
import type { Dispatchable, Piece } from './dispatchables';

/** Blocks have to start somewhere, so this stands in for no lower limit. */
const LOWEST_MVAR = -1e4;

/** A variable that puts power into a bus: a piece of a dispatchable's curve, or of a source's reactive power. */
export interface Injector extends Piece {
  bus: number;
  mw: number;
  mvar: number;
  far?: Dispatchable['far'];
}

/** Σ coefficient·variable ≤ limit */
export interface LinearLimit {
  terms: Term[];
  limit: number;
}

/** The variables of the AC programme that follow its voltages, in per unit: first the reactive ones, then the real. */
export class Injectors {
  readonly all: Injector[] = [];
  readonly sources: ReactiveSource[];
  /** For each source and each dispatchable, the programme's variables that add up to its power. */
  readonly sourceColumns: number[][];
  readonly dispatchableColumns: number[][];
  private readonly costs: (Curve | undefined)[];
  private readonly grid: AcGrid;

  /** `priceUnit` is the $/MWh that a cost of 1 stands for. */
  constructor(grid: AcGrid, dispatchables: Dispatchable[], priceUnit: number, reactiveIsFree: boolean) {
    const { baseMva, generators } = grid.network;
    const add = ({ bus, mw, mvar, far, pieces }: Omit<Dispatchable, 'constant'>): number[] =>
      pieces.map(({ lower, upper, cost, quadratic }) => {
        const range = { lower: lower / baseMva, upper: upper / baseMva };
        const costs = { cost: cost / priceUnit, quadratic: (quadratic * baseMva) / priceUnit };
        return 2 * grid.busCount + this.all.push({ bus, mw, mvar, far, ...range, ...costs }) - 1;
      });
    this.grid = grid;
    this.sources = reactiveSources(grid, (unit) => !!(unit.reactiveCost ?? unit.capability));
    this.costs = this.sources.map(({ generators: [first] }) =>
      reactiveIsFree ? undefined : generators[first]?.reactiveCost,
    );
    this.sourceColumns = this.sources.map((source, at) =>
      add({ bus: source.bus, mw: 0, mvar: 1, pieces: reactivePieces(source, this.costs[at]) }),
    );
    this.dispatchableColumns = dispatchables.map(add);
  }

  /** In MW or Mvar. */
  totals(columns: number[][], x: Float64Array): number[] {
    const { baseMva } = this.grid.network;
    return columns.map((pieces) => pieces.reduce((sum, column) => sum + x[column] * baseMva, 0));
  }

  /** The other way: writes each total into its pieces, the cheapest first. */
  share(columns: number[][], totals: ArrayLike<number>, x: Float64Array): void {
    columns.forEach((pieces, at) => {
      let left = totals[at] / this.grid.network.baseMva;
      for (const column of pieces)
        left -= x[column] = Math.min(left, this.all[column - 2 * this.grid.busCount].upper);
    });
  }

  /** $/h */
  reactiveCost(x: Float64Array): number {
    const mvar = this.totals(this.sourceColumns, x);
    return this.costs.reduce((sum, cost, at) => sum + (cost ? curveValue(cost, mvar[at]) : 0), 0);
  }

  /** Each capability curve's upper and lower edge. */
  capabilityLimits(): LinearLimit[] {
    const { network, island } = this.grid;
    return this.sources.flatMap(({ generators: [position] }, at) => {
      const capability: Generator['capability'] = network.generators[position]?.capability;
      if (!capability || capability[0].mw === capability[1].mw) return [];
      const [one, other] = capability;
      const realColumns = this.dispatchableColumns[island.generators.indexOf(position)];
      return (['maxMvar', 'minMvar'] as const).map((edge) => {
        // ±(Q − slope·P) ≤ ±(Q₁ − slope·P₁)
        const slope = (other[edge] - one[edge]) / (other.mw - one.mw);
        const scale = (edge === 'maxMvar' ? 1 : -1) / Math.hypot(1, slope);
        const terms = [
          ...this.sourceColumns[at].map((column): Term => [column, scale]),
          ...realColumns.map((column): Term => [column, -scale * slope]),
        ];
        return { terms, limit: (scale * (one[edge] - slope * one.mw)) / network.baseMva };
      });
    });
  }
}

function reactivePieces({ minMvar, maxMvar }: ReactiveSource, cost: Curve | undefined): Piece[] {
  if (!cost) return [{ lower: minMvar, upper: maxMvar, cost: 0, quadratic: 0 }];
  const least = cost.kind === 'blocks' && minMvar === -Infinity ? LOWEST_MVAR : minMvar;
  return curveVariables(cost, least, maxMvar, 1).variables;
}
