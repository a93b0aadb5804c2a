import { refuseProblems } from '../grid/check-network';
import { fixedLoadMw } from '../grid/dc-branch';
import { topologyOf, type Topology } from '../grid/islands';
import type { Curve, Network } from '../grid/network';
import { badInput } from '../failure';
import type { Optimum } from '../numerics/programme';
import type { WarmOptions, WarmProgramme, Solver } from '../numerics/solver';
import { checkMarket } from './check-market';
import { curveVariables, type Side } from './curve-variables';
import { DcMarket, isLarge } from './dc-market';
import type { Dispatch, OptimalDispatch } from './dispatch-result';
import { findShortfall, UNEXPLAINED } from './shortfall';

interface WarmDispatchOptions extends WarmOptions {
  /** Where prices are not unique, chooses those of one more MW, so that they do not flicker. Costs a second solve. */
  steadyPrices?: boolean;
}

/**
 * A DC dispatch to solve many times, with other offers, loads and limits. Elements are given by position.
 * The network is checked once, and throws if it is broken; changed offers must stay convex. Call `dispose` at the end.
 */
export class WarmDispatch {
  private readonly solver: Solver;
  private readonly options: WarmDispatchOptions;
  private readonly network: Network;
  private readonly topology: Topology;
  private market: DcMarket;
  private warm: WarmProgramme;
  /** Set by a change that needs other rows or variables. */
  private isStale = false;

  constructor(solver: Solver, network: Network, options: WarmDispatchOptions = {}) {
    this.solver = solver;
    this.options = { preferInterior: isLarge(network), ...options };
    this.topology = topologyOf(network);
    refuseProblems(checkMarket(network, this.topology));
    const { buses, branches, generators, demands } = network;
    this.network = {
      ...network,
      buses: buses.map((bus) => ({ ...bus })),
      branches: branches.map((branch) => ({ ...branch })),
      generators: generators.map((generator) => ({ ...generator })),
      demands: demands.map((demand) => ({ ...demand })),
    };
    this.market = new DcMarket(this.network, { topology: this.topology });
    this.warm = solver.warm(this.market.programme, this.options);
  }

  setLoad(bus: number, loadMw: number): void {
    this.network.buses[bus] = { ...this.network.buses[bus], loadMw };
    const { balanceRows, shifterLoadMw } = this.market.grid;
    if (balanceRows[bus] >= 0)
      this.warm.setRowBounds(balanceRows[bus], fixedLoadMw(this.network.buses[bus]) + shifterLoadMw[bus]);
  }

  setLimit(branch: number, limitMw: number | null): void {
    this.network.branches[branch] = { ...this.network.branches[branch], limitMw };
    const { grid } = this.market;
    if (grid.flowRows[branch] >= 0)
      this.warm.setRowBounds(grid.flowRows[branch], ...grid.flowRowBounds(branch, limitMw));
    else this.isStale ||= limitMw !== null && this.topology.branchFrom[branch] >= 0;
  }

  setOffer(generator: number, offer: Curve, range?: { minMw: number; maxMw: number | null }): void {
    const before = this.network.generators[generator];
    const { minMw, maxMw } = range ?? before;
    this.network.generators[generator] = { ...before, offer, minMw, maxMw };
    if (!before.offer) return;
    const old = { curve: before.offer, minMw: before.minMw, maxMw: before.maxMw };
    this.replaceCurve(this.market.generatorVariables[generator], old, { curve: offer, minMw, maxMw }, 1);
  }

  setBid(demand: number, bid: Curve, range?: { minMw: number; maxMw: number }): void {
    const before = this.network.demands[demand];
    const { minMw, maxMw } = range ?? before;
    this.network.demands[demand] = { ...before, bid, minMw, maxMw };
    const old = { curve: before.bid, minMw: before.minMw, maxMw: before.maxMw };
    this.replaceCurve(this.market.demandVariables[demand], old, { curve: bid, minMw, maxMw }, -1);
  }

  /** Says how many MW are missing, and where, if it is infeasible. */
  solve(): Dispatch {
    const dispatch = this.solveBriefly();
    return dispatch.status === 'infeasible' ? findShortfall(this.solver, this.network) : dispatch;
  }

  /** Says only that it is infeasible, which saves a solve. */
  solveBriefly(): Dispatch {
    if (this.isStale) this.rebuild();
    const solution = this.warm.solve();
    switch (solution.status) {
      case 'optimal':
        return this.options.steadyPrices ? this.readSettled(solution) : this.market.read(solution);
      case 'infeasible':
        return UNEXPLAINED;
      case 'unbounded':
        throw badInput({ code: 'dispatch-unbounded' });
      case 'not-converged':
        return { status: 'not-converged', reason: { code: 'dc-dispatch-diverged' } };
    }
  }

  /** Null where there is no dispatch. */
  trySolve(): OptimalDispatch | null {
    const dispatch = this.solveBriefly();
    return dispatch.status === 'optimal' ? dispatch : null;
  }

  dispose(): void {
    this.warm.dispose();
  }

  private readSettled(optimum: Optimum): OptimalDispatch {
    const settled = this.market.grid.withTiesSettled(this.warm, optimum);
    const limitDuals = this.market.grid.flowRows.map((row) => (row < 0 ? 0 : settled.optimum.rowDuals[row]));
    return Object.assign(this.market.read(settled.optimum), { liftedBuses: settled.liftedBuses, limitDuals });
  }

  private rebuild(): void {
    this.warm.dispose();
    this.market = new DcMarket(this.network, { topology: this.topology });
    this.warm = this.solver.warm(this.market.programme, this.options);
    this.isStale = false;
  }

  private replaceCurve(positions: number[], old: RangedCurve, now: RangedCurve, side: Side): void {
    if (positions.length === 0) return;
    const { variables, constant } = curveVariables(now.curve, now.minMw, now.maxMw, side);
    this.isStale ||= variables.length !== positions.length;
    if (this.isStale) return;
    variables.forEach(({ lower, upper, cost, quadratic }, at) => {
      this.warm.setCost(positions[at], cost, quadratic);
      this.warm.setBounds(positions[at], lower, upper);
    });
    const { programme } = this.market;
    programme.constant += constant - curveVariables(old.curve, old.minMw, old.maxMw, side).constant;
    this.warm.setConstant(programme.constant);
  }
}

interface RangedCurve {
  curve: Curve;
  minMw: number;
  maxMw: number | null;
}
