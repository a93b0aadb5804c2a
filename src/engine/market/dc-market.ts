import type { Network } from '../grid/network';
import { Programme, type Optimum } from '../numerics/programme';
import { addCurve, totalOf, type Side } from './curve-variables';
import { DcGrid, type DcGridOptions } from './dc-grid';
import type { OptimalDispatch } from './dispatch-result';

/** From here up, the interior point beats the simplex method on linear offers. */
export function isLarge({ buses }: Network): boolean {
  return buses.length > 500;
}

/**
 * The DC dispatch as a programme: the network's offers and bids on its grid. It checks nothing, so it also takes
 * stranded load (with `sheddingPrice`). More can be added to `programme` before it is solved.
 */
export class DcMarket {
  readonly programme = new Programme();
  readonly grid: DcGrid;
  /** For each generator and each demand, the variables that add up to its MW: none if it is out of service. */
  readonly generatorVariables: number[][];
  readonly demandVariables: number[][];

  constructor(network: Network, options: DcGridOptions = {}) {
    this.grid = new DcGrid(this.programme, network, options);
    const { generatorBus, demandBus } = this.grid.topology;
    this.generatorVariables = network.generators.map(({ offer, minMw, maxMw }, at) =>
      generatorBus[at] < 0 || !offer
        ? []
        : this.connect(addCurve(this.programme, offer, minMw, maxMw, 1), generatorBus[at], 1),
    );
    this.demandVariables = network.demands.map(({ bid, minMw, maxMw }, at) =>
      demandBus[at] < 0
        ? []
        : this.connect(addCurve(this.programme, bid, minMw, maxMw, -1), demandBus[at], -1),
    );
  }

  /** The objective includes the cost of any load shed. */
  read(optimum: Optimum): OptimalDispatch {
    const { grid } = this;
    const { islands, islandOf } = grid.topology;
    const isPriced = (bus: number): boolean =>
      grid.shedding[bus] >= 0 || islands[islandOf[bus]]?.hasGenerator;
    return {
      status: 'optimal',
      objective: optimum.objective,
      nodalPrice: grid.prices(optimum).map((price, bus) => (isPriced(bus) ? price : null)),
      angleDeg: grid.anglesDeg(optimum),
      generatorMw: this.generatorVariables.map((variables) => totalOf(variables, optimum.values)),
      demandMw: this.demandVariables.map((variables) => totalOf(variables, optimum.values)),
      flowMw: grid.flowsMw(optimum),
      shadowPrice: grid.shadowPrices(optimum),
      ...(grid.linkVariables.length > 0 && { linkMw: grid.linkFlowsMw(optimum) }),
    };
  }

  private connect(variables: number[], bus: number, side: Side): number[] {
    for (const variable of variables) this.grid.inject(bus, variable, side);
    return variables;
  }
}
