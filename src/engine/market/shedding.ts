import { sum } from 'd3-array';
import { newDemand, polynomialCurve } from '../grid/elements';
import { topologyOf, type Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import { scaleLoad } from '../grid/scale-load';
import type { OptimalAcDispatch } from './ac/ac-result';
import { marginalPrice } from './curves';
import type { OptimalDispatch } from './dispatch-result';
import { NEGLIGIBLE_PRICE } from './price-parts';
import { tradersIn } from './traders';

/** An interior point leaves less than this on a load that is served in full. */
const NEGLIGIBLE_MW = 1e-3;
/** Starts the name of a fixed load that is treated as a bid. The bus's id follows. */
export const SHED_MARK = '\u{e000}';

/** Why load is shed: no generator reaches it, or those that do are all at capacity, dearer than shedding, or held back. */
export type SheddingCause = 'cut-off' | 'capacity' | 'offers' | 'network';

export interface Shedding {
  /** The value of lost load, $/MWh. */
  price: number;
  /** For each bus. */
  mw: number[];
  totalMw: number;
  /** Those that lose load, by id, the worst first. */
  buses: { id: number; mw: number; cause: SheddingCause }[];
  /** The ids of all the buses of the systems in which the network is the cause. */
  hindered: number[];
}

type Solved = OptimalDispatch | OptimalAcDispatch;

/**
 * Lets any model shed load, by turning each bus's fixed load into a bid at the value of lost load. Reactive load is
 * shed in proportion. Buses are given by position.
 */
export class SheddableLoad {
  /** The network to dispatch. The bids follow its own flexible loads. */
  readonly network: Network;
  private readonly given: Network;
  private readonly price: number;
  private readonly topology: Topology;
  private readonly loaded: number[];

  constructor(network: Network, price: number) {
    this.given = network;
    this.price = price;
    this.topology = topologyOf(network);
    this.loaded = [...network.buses.keys()].filter(
      (bus) => network.buses[bus].inService && network.buses[bus].loadMw > 0,
    );
    this.network = this.withBidsAt(this.loaded);
  }

  /**
   * A dispatch of `this.network` at `loadScale` times its load, restated on a network in which only the buses that
   * lose load bid. `cost` is its objective with lost load counted as a cost.
   */
  read<Dispatch extends Solved>(
    solved: Dispatch,
    loadScale: number = 1,
  ): { network: Network; dispatch: Dispatch; shedding: Shedding; cost: number } {
    const { given, price, loaded } = this;
    const own = given.demands.length;
    const mw = given.buses.map(() => 0);
    loaded.forEach((bus, at) => {
      const shortMw = loadScale * given.buses[bus].loadMw - solved.demandMw[own + at];
      if (shortMw > NEGLIGIBLE_MW) mw[bus] = shortMw;
    });
    const short = loaded.filter((bus) => mw[bus] > 0);
    const worthAt = (buses: number[]): number =>
      price * loadScale * sum(buses, (bus) => given.buses[bus].loadMw);
    const cost = solved.objective + worthAt(loaded);
    const dispatch = {
      ...solved,
      objective: cost - worthAt(short),
      demandMw: solved.demandMw.filter((_, at) => at < own || mw[loaded[at - own]] > 0),
      // One more MW can always be shed.
      nodalPrice: solved.nodalPrice.map((each) => each && Math.min(each, price)),
    };
    const causes = this.causesIn(dispatch, short);
    const causeAt = (bus: number): SheddingCause | undefined => causes.get(this.systemOf(bus));
    const buses = short
      .map((bus) => ({ id: given.buses[bus].id, mw: mw[bus], cause: causeAt(bus) ?? 'cut-off' }))
      .sort((one, other) => other.mw - one.mw);
    const hindered = given.buses.filter((_, bus) => causeAt(bus) === 'network').map(({ id }) => id);
    const shedding = { price, mw, totalMw: sum(mw), buses, hindered };
    return { network: scaleLoad(this.withBidsAt(short), loadScale), dispatch, shedding, cost };
  }

  /** For a settlement: the load that is served is fixed load again, and what is shed is a bid that was turned down. */
  asRejectedBids(
    dispatch: Solved,
    { mw, totalMw }: Shedding,
    cost: number,
  ): { network: Network; dispatch: Solved } {
    const short = this.loaded.filter((bus) => mw[bus] > 0);
    const demandMw = dispatch.demandMw.map((taken, at) => (at < this.given.demands.length ? taken : 0));
    return {
      network: this.withBidsAt(short, mw),
      dispatch: { ...dispatch, demandMw, objective: cost - this.price * totalMw },
    };
  }

  private isCutOff(bus: number): boolean {
    const { islands, islandOf } = this.topology;
    return islandOf[bus] >= 0 && !islands[islandOf[bus]].hasGenerator;
  }

  /** `mw` is the part of each bus's load that bids: all of it unless given. */
  private withBidsAt(buses: number[], mw?: number[]): Network {
    const { given, price } = this;
    const restated = given.buses.map((bus, at) =>
      this.isCutOff(at) ? { ...bus, loadMw: 0, loadMvar: 0, shuntMw: 0 } : bus,
    );
    const bids = buses.map((bus) => {
      const { id, loadMw, loadMvar } = given.buses[bus];
      const [maxMw, mvarPerMw] = [mw?.[bus] ?? loadMw, loadMvar / loadMw];
      restated[bus] = { ...restated[bus], loadMw: loadMw - maxMw, loadMvar: mvarPerMw * (loadMw - maxMw) };
      return newDemand(id, polynomialCurve(price), { name: SHED_MARK + id, maxMw, mvarPerMw });
    });
    return { ...given, buses: restated, demands: [...given.demands, ...bids] };
  }

  private systemOf(bus: number): number | undefined {
    return this.topology.islands[this.topology.islandOf[bus]]?.system;
  }

  /** For each system that has a generator and loses load. Separate systems may be short for different reasons. */
  private causesIn(dispatch: Solved, short: number[]): Map<number | undefined, SheddingCause> {
    const causes = new Map<number | undefined, SheddingCause>(
      short.filter((bus) => !this.isCutOff(bus)).map((bus) => [this.systemOf(bus), 'capacity']),
    );
    if (causes.size === 0) return causes;
    for (const { side, bus, curve, mw, maxMw } of tradersIn(this.given, this.topology, dispatch)) {
      const system = this.systemOf(bus);
      if (side < 0 || maxMw - mw <= NEGLIGIBLE_MW || (causes.get(system) ?? 'network') === 'network')
        continue;
      const isCheap = marginalPrice(curve, mw + NEGLIGIBLE_MW) < this.price - NEGLIGIBLE_PRICE;
      causes.set(system, isCheap ? 'network' : 'offers');
    }
    return causes;
  }
}
