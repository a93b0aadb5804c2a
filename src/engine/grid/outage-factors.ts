import { badInput } from '../failure';
import { Bridges } from './bridges';
import { topologyOf, type Topology } from './islands';
import type { Network } from './network';
import { TransferFactors } from './transfer-factors';

/** 64 MB of factors: all of them up to 2,800 branches. Past that, the rest are worked out each time. */
const MOST_KEPT = 8e6;
const NEGLIGIBLE_MW = 1e-4;

export interface Overload {
  branch: number;
  /** From → to, after the outage. */
  flowMw: number;
  limitMw: number;
}

/**
 * Line outage distribution factors: where a lost branch's flow goes, with the same injections. One sparse factorisation
 * serves them all, and each outage costs one solve when it is first asked for. Branches are given by position.
 */
export class OutageFactors {
  /** The branches in service whose loss leaves their island whole. Only these have factors. */
  readonly outages: number[];
  /** The branches whose loss splits the grid. */
  readonly splitting: Bridges;
  readonly transfers: TransferFactors;
  private readonly limitMw: Float64Array;
  private readonly kept = new Map<number, Float64Array>();

  constructor(network: Network, topology: Topology = topologyOf(network)) {
    this.transfers = new TransferFactors(network, topology);
    this.splitting = new Bridges(topology);
    this.outages = [...topology.branchFrom.keys()].filter(
      (branch) => topology.branchFrom[branch] >= 0 && !this.splitting.has(branch),
    );
    this.limitMw = Float64Array.from(network.branches, ({ limitMw }) => limitMw ?? Infinity);
  }

  /** For each branch, the MW that it gains per MW that `lost` carried; −1 for `lost` itself. Do not write to it. */
  after(lost: number): Float64Array {
    const known = this.kept.get(lost);
    if (known) return known;
    const { branchFrom, branchTo, islandOf } = this.transfers.topology;
    const injectionMw = new Float64Array(islandOf.length);
    injectionMw[branchFrom[lost]] += 1;
    injectionMw[branchTo[lost]] -= 1;
    const factors = this.transfers.flowChangesMw(injectionMw);
    const roundabout = 1 - factors[lost];
    // Besides a bridge: a series capacitor can cancel the reactance of every other path.
    if (this.splitting.has(lost) || Math.abs(roundabout) < 1e-12)
      throw badInput({ code: 'flows-undetermined' });
    for (let branch = 0; branch < factors.length; branch++) factors[branch] /= roundabout;
    factors[lost] = -1;
    if (this.kept.size * factors.length < MOST_KEPT) this.kept.set(lost, factors);
    return factors;
  }

  /** Every branch's flow once `lost` has tripped, from the flows before. */
  flowsAfterMw(lost: number, flowMw: ArrayLike<number>): Float64Array {
    return this.after(lost).map((factor, branch) => flowMw[branch] + factor * flowMw[lost]);
  }

  /** The branches past their limits once `lost` has tripped. Pass `after(lost)` to test many hours on one solve. */
  overloadsAfter(
    lost: number,
    flowMw: ArrayLike<number>,
    factors: Float64Array = this.after(lost),
  ): Overload[] {
    const { limitMw } = this;
    const lostMw = flowMw[lost];
    const overloads: Overload[] = [];
    for (let branch = 0; branch < factors.length; branch++) {
      const mw = flowMw[branch] + factors[branch] * lostMw;
      if (Math.abs(mw) > limitMw[branch] + NEGLIGIBLE_MW)
        overloads.push({ branch, flowMw: mw, limitMw: limitMw[branch] });
    }
    return overloads;
  }
}
