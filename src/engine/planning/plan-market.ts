import { range, sum } from 'd3-array';
import { fixedLoadMw } from '../grid/dc-branch';
import { topologyOf } from '../grid/islands';
import type { Network } from '../grid/network';
import { DcMarket } from '../market/dc-market';
import type { Optimum, Programme } from '../numerics/programme';
import type { WarmProgramme } from '../numerics/solver';
import { builtNetwork } from './built-network';
import type { LevelOutcome } from './outcome';
import { corridorKey, type Plan, type PlanningProblem } from './problem';

/** A little more than is shed or spilled is let go, so that no price sits on the edge where shedding starts. */
const RELIEF_MARGIN_MW = 1e-5;

/** The DC dispatch of a plan at one load level. Load can be shed and output spilled, so every plan has a cost. */
export class PlanMarket {
  readonly programme: Programme;
  private readonly problem: PlanningProblem;
  private readonly network: Network;
  private readonly market: DcMarket;
  /** By corridor: the branches that its phase shifter turns. */
  private readonly shifted: number[][];
  /** By bus: a variable, or −1. */
  private readonly spilling: number[];
  private readonly unmetDemand: number[];

  constructor(problem: PlanningProblem, loaded: Network, plan: Plan) {
    const { corridors, sheddingPrice, shifterRangeDeg } = problem;
    this.problem = problem;
    const network = (this.network = builtNetwork({ network: loaded, corridors }, plan));
    const topology = topologyOf(network);
    const loadMw = network.buses.map(fixedLoadMw);
    this.shifted = corridors.map((corridor, at) =>
      plan.shifters[at]
        ? range(network.branches.length).filter(
            (branch) =>
              topology.branchFrom[branch] >= 0 &&
              corridorKey(network.branches[branch]) === corridorKey(corridor),
          )
        : [],
    );
    const shifters = this.shifted.flat().map((branch) => ({ branch, maxDeg: shifterRangeDeg }));
    this.market = new DcMarket(network, { topology, loadMw, sheddingPrice, shifters });
    this.programme = this.market.programme;
    this.turnTogether();

    const mustRunMw = loadMw.map((mw, bus) => (topology.islandOf[bus] < 0 ? 0 : Math.max(0, -mw)));
    const mustTakeMw = loadMw.map(() => 0);
    topology.generatorBus.forEach(
      (bus, at) => bus >= 0 && (mustRunMw[bus] += Math.max(0, network.generators[at].minMw)),
    );
    topology.demandBus.forEach(
      (bus, at) => bus >= 0 && (mustTakeMw[bus] += Math.max(0, network.demands[at].minMw)),
    );
    this.spilling = this.addRelief(mustRunMw, -1);
    this.unmetDemand = this.addRelief(mustTakeMw, 1);
  }

  read(warm: WarmProgramme, optimum: Optimum): LevelOutcome {
    const { grid } = this.market;
    const settled = grid.withTiesSettled(warm, optimum).optimum;
    const { nodalPrice, shadowPrice, generatorMw, demandMw, flowMw } = this.market.read(settled);
    const valueOf = (variable: number): number => (variable < 0 ? 0 : optimum.values[variable]);
    const shiftsDeg = grid.shiftsDeg(optimum);
    return {
      welfare: 0 - optimum.objective,
      penalty: this.problem.sheddingPrice * sum(this.reliefMw(optimum)),
      congestionRent: this.rentAt(settled),
      shedMw: grid.shedMw(optimum).map((mw, bus) => mw + valueOf(this.unmetDemand[bus])),
      spilledMw: this.spilling.map(valueOf),
      shiftDeg: this.shifted.map(([first], at) =>
        first === undefined ? 0 : this.direction(first, at) * shiftsDeg[first],
      ),
      ...{ nodalPrice, shadowPrice, generatorMw, demandMw, flowMw },
    };
  }

  /** What is shed, unmet and spilled, in an order that every market on the same buses shares. */
  reliefMw({ values }: Optimum): number[] {
    return this.reliefVariables().map((variable) => (variable < 0 ? 0 : values[variable]));
  }

  /** Takes that much relief as given and free, which leaves the market for the load that is served. */
  holdRelief(reliefMw: number[]): void {
    const { lower, upper, cost } = this.programme;
    this.reliefVariables().forEach((variable, at) => {
      if (variable < 0) return;
      lower[variable] = Math.min(upper[variable], Math.max(0, reliefMw[at]));
      upper[variable] = Math.min(upper[variable], lower[variable] + RELIEF_MARGIN_MW);
      cost[variable] = 0;
    });
  }

  rentAt(optimum: Optimum): number {
    const { nodalPrice, flowMw } = this.market.read(optimum);
    const { branchFrom, branchTo } = this.market.grid.topology;
    return sum(
      flowMw,
      (mw, at) => mw * ((nodalPrice[branchTo[at]] ?? 0) - (nodalPrice[branchFrom[at]] ?? 0)),
    );
  }

  private reliefVariables(): number[] {
    return [...this.market.grid.shedding, ...this.unmetDemand, ...this.spilling];
  }

  private direction(branch: number, corridor: number): 1 | -1 {
    return this.network.branches[branch].from === this.problem.corridors[corridor].from ? 1 : -1;
  }

  /** One shifter serves its whole corridor, so every circuit there has the same angle. */
  private turnTogether(): void {
    const { shifts } = this.market.grid;
    this.shifted.forEach(([first, ...others], at) => {
      for (const other of others)
        this.programme.addRow(
          [
            [shifts[first], this.direction(first, at)],
            [shifts[other], -this.direction(other, at)],
          ],
          0,
        );
    });
  }

  private addRelief(mostMw: number[], injection: 1 | -1): number[] {
    return mostMw.map((upper, bus) => {
      if (upper === 0) return -1;
      const variable = this.programme.addVariable({ upper, cost: this.problem.sheddingPrice });
      this.market.grid.inject(bus, variable, injection);
      return variable;
    });
  }
}
