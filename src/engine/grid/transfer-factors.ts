import { badInput } from '../failure';
import { SparseLu } from '../numerics/sparse-lu';
import { SparseBuilder } from '../numerics/sparse-matrix';
import { RADIANS_PER_DEGREE, susceptancePu } from './dc-branch';
import { topologyOf, type Topology } from './islands';
import type { Network } from './network';

/**
 * Power transfer distribution factors and DC flows, from one factorisation. Buses and branches are given by position.
 * Each island's reference bus takes up whatever does not balance.
 */
export class TransferFactors {
  readonly topology: Topology;
  private readonly network: Network;
  private readonly susceptance: number[];
  private readonly lu: SparseLu;

  constructor(network: Network, topology: Topology = topologyOf(network)) {
    const { branchFrom, branchTo, islands, islandOf } = topology;
    this.network = network;
    this.topology = topology;
    this.susceptance = network.branches.map((branch, at) => (branchFrom[at] < 0 ? 0 : susceptancePu(branch)));

    const isHeld = network.buses.map(
      (_, bus) => islandOf[bus] < 0 || islands[islandOf[bus]].reference === bus,
    );
    const builder = new SparseBuilder();
    const add = (row: number, column: number, value: number): void => {
      if (!isHeld[row] && !isHeld[column]) builder.add(row, column, value);
    };
    isHeld.forEach((held, bus) => builder.add(bus, bus, Number(held)));
    this.susceptance.forEach((susceptance, branch) => {
      if (susceptance === 0) return;
      const [from, to] = [branchFrom[branch], branchTo[branch]];
      add(from, from, susceptance);
      add(to, to, susceptance);
      add(from, to, -susceptance);
      add(to, from, -susceptance);
    });
    this.lu = new SparseLu(builder.assemble(network.buses.length).matrix);
    if (!this.lu.factor()) throw badInput({ code: 'flows-undetermined' });
  }

  /** For each bus, the MW that flow on the branch, from → to, per MW put in at that bus. */
  onBranch(branch: number): Float64Array {
    const { branchFrom, branchTo } = this.topology;
    const pull = new Float64Array(this.network.buses.length);
    if (branchFrom[branch] < 0) return pull;
    pull[branchFrom[branch]] += this.susceptance[branch];
    pull[branchTo[branch]] -= this.susceptance[branch];
    return this.anglesFor(pull);
  }

  /** For each branch, the change of flow that these changes of injection cause. */
  flowChangesMw(injectionMw: ArrayLike<number>): Float64Array {
    const { branchFrom, branchTo } = this.topology;
    const angles = this.anglesFor(new Float64Array(injectionMw));
    return new Float64Array(
      this.susceptance.map((value, at) => value && value * (angles[branchFrom[at]] - angles[branchTo[at]])),
    );
  }

  /** The DC power flow: as `flowChangesMw`, with what the phase shifters drive round the loops. */
  flowsMw(injectionMw: ArrayLike<number>): Float64Array {
    const { branchFrom, branchTo } = this.topology;
    const { branches, baseMva } = this.network;
    const shiftedMw = branches.map(
      ({ shiftDeg }, at) => this.susceptance[at] * shiftDeg * RADIANS_PER_DEGREE * baseMva,
    );
    const injections = new Float64Array(injectionMw);
    shiftedMw.forEach((mw, branch) => {
      if (mw === 0) return;
      injections[branchFrom[branch]] += mw;
      injections[branchTo[branch]] -= mw;
    });
    return this.flowChangesMw(injections).map((mw, branch) => mw - shiftedMw[branch]);
  }

  private anglesFor(injections: Float64Array): Float64Array {
    for (const { reference } of this.topology.islands) injections[reference] = 0;
    return this.lu
      .solve(injections, injections)
      .map((angle, bus) => (this.topology.islandOf[bus] < 0 ? 0 : angle));
  }
}
