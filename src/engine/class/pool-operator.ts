import { groups, range, sum } from 'd3-array';
import { FailureError } from '../failure';
import { fixedLoadMw } from '../grid/dc-branch';
import { newGenerator, polynomialCurve } from '../grid/elements';
import type { Network } from '../grid/network';
import { scaleLoad } from '../grid/scale-load';
import { DcMarket } from '../market/dc-market';
import type { Optimum } from '../numerics/programme';
import type { Solver, WarmProgramme } from '../numerics/solver';
import { meritOrder } from './merit-order';
import { costUnder, type PoolSetup } from './setup';

/** Load is shed this far above the cap, so that an offer at the cap is taken first. */
const SHEDDING_MARGIN = 1e-3;
const TINY_MW = 1e-6;

export interface Clearing {
  outputMw: number[];
  /** What the auction would take of each plant if there were no grid, and its price. */
  scheduledMw: number[];
  auctionPrice: number;
  /** For each bus. Null where it is out of service. */
  nodalPrice: (number | null)[];
  servedMw: number[];
  /** Null where no line could matter, and so none was looked at. */
  flowMw: number[] | null;
  linkMw?: number[];
}

/** The grid in one round: its load, its limits, and the plants at their costs. One that costs more than the cap is shut. */
export function roundGrid({ grid, plants, loadShares, terms }: PoolSetup, round: number): Network {
  const limits = new Map(terms.lineLimits.map(({ line, limitMw }) => [line, limitMw]));
  return {
    ...scaleLoad({ ...grid, demands: [] }, loadShares[(round - 1) % loadShares.length]),
    branches: grid.branches.map((branch, at) =>
      limits.has(at) ? { ...branch, limitMw: limits.get(at) ?? null } : branch,
    ),
    generators: plants.map((plant) =>
      newGenerator(plant.bus, polynomialCurve(costUnder(terms, plant)), {
        name: plant.name,
        maxMw: costUnder(terms, plant) > terms.priceCap ? 0 : plant.capacityMw,
      }),
    ),
  };
}

const busLoadsMw = ({ buses }: Network): number[] =>
  buses.map((bus) => (bus.inService ? fixedLoadMw(bus) : 0));

export const roundLoadMw = (setup: PoolSetup, round: number): number =>
  sum(busLoadsMw(roundGrid(setup, round)));

/** Clears one round's auction, for any number of books of offers. Call `dispose` at the end. */
export class PoolOperator {
  readonly loadMw: number;
  readonly capacitiesMw: number[];
  /** The position of each plant's bus. */
  readonly plantBus: Int32Array;
  private readonly solver: Solver;
  private readonly round: number;
  private readonly cap: number;
  private readonly network: Network;
  private readonly busLoadsMw: number[];
  private readonly market: DcMarket;
  private readonly variables: number[];
  private readonly gridCanMatter: boolean;
  private warm: WarmProgramme | null = null;

  constructor(solver: Solver, setup: PoolSetup, round: number) {
    this.solver = solver;
    this.round = round;
    this.cap = setup.terms.priceCap;
    this.network = roundGrid(setup, round);
    this.busLoadsMw = busLoadsMw(this.network);
    this.loadMw = sum(this.busLoadsMw);
    this.capacitiesMw = this.network.generators.map(({ maxMw }) => maxMw ?? 0);
    this.market = this.newMarket();
    this.variables = this.market.generatorVariables.flat();
    const { topology, flowRows, linkVariables } = this.market.grid;
    this.plantBus = topology.generatorBus;
    this.gridCanMatter =
      topology.islands.length > 1 ||
      linkVariables.length > 0 ||
      flowRows.some((row) => row >= 0) ||
      this.busLoadsMw.some((mw) => mw < 0);
  }

  /** `roughly` leaves ties as the solver finds them, which is enough for a learner that weighs an offer. */
  clear(offers: number[], roughly: boolean = false): Clearing {
    const auction = meritOrder(offers, this.capacitiesMw, this.loadMw, this.cap);
    const planned = { scheduledMw: auction.outputMw, auctionPrice: auction.price };
    if (!this.gridCanMatter) {
      const served = this.loadMw > 0 ? sum(auction.outputMw) / this.loadMw : 1;
      return {
        ...planned,
        outputMw: auction.outputMw,
        nodalPrice: this.network.buses.map(({ inService }) => (inService ? auction.price : null)),
        servedMw: this.busLoadsMw.map((mw) => served * mw),
        flowMw: null,
      };
    }
    const { grid } = this.market;
    const warm = (this.warm ??= this.solver.warm(this.market.programme));
    offers.forEach((offer, at) => warm.setCost(this.variables[at], offer));
    const cheapest = this.optimumOf(warm.solve());
    const priced = roughly ? cheapest : grid.withTiesSettled(warm, cheapest).optimum;
    const shared = roughly ? cheapest : this.withTiesShared(offers, cheapest);
    const shedMw = grid.shedMw(shared);
    return {
      ...planned,
      outputMw: this.variables.map((variable) => cleaned(shared.values[variable])),
      nodalPrice: grid.prices(priced).map((price) => price && Math.min(price, this.cap)),
      servedMw: this.busLoadsMw.map((mw, bus) => mw - cleaned(shedMw[bus])),
      flowMw: grid.flowsMw(shared),
      linkMw: grid.linkFlowsMw(shared),
    };
  }

  flowsAt(outputMw: number[]): number[] {
    const { programme, grid } = this.newMarket();
    this.variables.forEach((variable, at) => {
      programme.lower[variable] = programme.upper[variable] = outputMw[at];
    });
    return grid.flowsMw(this.optimumOf(this.solver.solve(programme)));
  }

  /** The least load that must go unserved without these plants. */
  shortfallWithout(plants: number[]): number {
    if (!this.gridCanMatter)
      return Math.max(0, this.loadMw - sum(this.capacitiesMw) + sum(plants, (at) => this.capacitiesMw[at]));
    const { programme, grid } = this.newMarket();
    for (const variable of this.variables) programme.cost[variable] = 0;
    for (const at of plants) programme.upper[this.variables[at]] = 0;
    const solution = this.solver.solve(programme);
    return solution.status === 'optimal' ? sum(grid.shedMw(solution)) : Infinity;
  }

  dispose(): void {
    this.warm?.dispose();
  }

  private newMarket(): DcMarket {
    return new DcMarket(this.network, { sheddingPrice: this.cap + SHEDDING_MARGIN });
  }

  private optimumOf(solution: ReturnType<Solver['solve']>): Optimum {
    if (solution.status === 'optimal') return solution;
    throw new FailureError('infeasible', { code: 'class-cannot-clear', round: this.round });
  }

  /** Equal offers keep their total and minimise Σ output²/capacity: pro rata, as far as the lines allow. */
  private withTiesShared(offers: number[], cheapest: Optimum): Optimum {
    const { variables, capacitiesMw } = this;
    const mwOf = (at: number): number => cheapest.values[variables[at]];
    const shareOf = (at: number): number => mwOf(at) / capacitiesMw[at];
    const open = range(offers.length).filter((at) => capacitiesMw[at] > 0);
    const ties = groups(open, (at) => offers[at])
      .map(([, tied]) => tied)
      .filter((tied) => tied.some((at) => Math.abs(shareOf(at) - shareOf(tied[0])) > TINY_MW));
    if (ties.length === 0) return cheapest;

    const { programme, grid } = this.newMarket();
    const free = new Set(ties.flat().map((at) => variables[at]));
    for (const variable of [
      ...variables,
      ...[grid.shedding, grid.linkVariables].flat(2).filter((at) => at >= 0),
    ]) {
      programme.cost[variable] = 0;
      if (!free.has(variable))
        programme.lower[variable] = programme.upper[variable] = cheapest.values[variable];
    }
    for (const at of ties.flat()) programme.quadratic[variables[at]] = 1 / capacitiesMw[at];
    // The balance of power already fixes the last total.
    for (const tied of ties.slice(1))
      programme.addRow(
        tied.map((at) => [variables[at], 1]),
        sum(tied, mwOf),
      );
    const shared = this.solver.solve(programme);
    return shared.status === 'optimal' ? shared : cheapest;
  }
}

const cleaned = (mw: number): number => (mw < TINY_MW ? 0 : mw);
