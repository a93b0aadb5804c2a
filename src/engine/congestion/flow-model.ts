import { sum } from 'd3-array';
import { badInput } from '../failure';
import { checkNetwork, refuseProblems } from '../grid/check-network';
import { fixedLoadMw } from '../grid/dc-branch';
import { topologyOf, type Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import { TransferFactors } from '../grid/transfer-factors';
import type { Solver } from '../numerics/solver';
import { networkWith, named, signOf, type ArrangedMarket, type Participant } from './market';

/** A market that is ready to be worked on. */
export interface OpenMarket {
  solver: Solver;
  flowModel: FlowModel;
  market: ArrangedMarket;
}

/** A market's checked network, with its flows. Only the lines' MW limits count, not their angles. */
export class FlowModel {
  readonly network: Network;
  readonly topology: Topology;
  readonly busAt: Map<number, number>;
  readonly islandOf: Int32Array;
  private readonly transfers: TransferFactors;
  private readonly factors = new Map<number, Float64Array>();

  constructor({ network, participants }: ArrangedMarket) {
    const branches = network.branches.map((branch) => ({ ...branch, minAngleDeg: null, maxAngleDeg: null }));
    this.network = networkWith({ ...network, branches }, participants);
    this.topology = topologyOf(this.network);
    this.busAt = this.topology.positionOf;
    this.islandOf = this.topology.islandOf;
    const adrift = participants.find(({ bus }) => !network.buses[this.positionOf(bus)]?.inService);
    if (adrift) throw badInput({ code: 'participant-adrift', party: named(adrift) });
    refuseProblems(checkNetwork(this.network, this.topology));
    this.transfers = new TransferFactors(this.network, this.topology);
  }

  positionOf(busId: number): number {
    return this.busAt.get(busId) ?? -1;
  }

  islandOfBranch(branch: number): number {
    return this.islandOf[this.topology.branchFrom[branch]];
  }

  /** The branch's PTDF for each bus position. */
  factorsOn(branch: number): Float64Array {
    const factors = this.factors.get(branch) ?? this.transfers.onBranch(branch);
    this.factors.set(branch, factors);
    return factors;
  }

  /** Each branch's flow for one MW sent between two buses, given by their ids. */
  transferFlows(from: number, to: number): Float64Array {
    return this.transfers.flowChangesMw(
      this.network.buses.map(({ id }) => Number(id === from) - Number(id === to)),
    );
  }

  /** What each bus puts in: these participants' MW, less the fixed load unless `withLoad` is false. */
  injectionsOf(participants: Participant[], mw: number[], withLoad: boolean = true): number[] {
    const injections = this.network.buses.map((bus) => (withLoad && bus.inService ? -fixedLoadMw(bus) : 0));
    participants.forEach((party, at) => (injections[this.positionOf(party.bus)] += signOf(party) * mw[at]));
    return injections;
  }

  flowsOf(participants: Participant[], mw: number[]): number[] {
    return [...this.transfers.flowsMw(this.injectionsOf(participants, mw))];
  }

  /** Each branch's flow from one trade alone, or from the pool and the fixed load if `trade` is empty. */
  flowsCausedBy(trade: string, participants: Participant[], mw: number[]): Float64Array {
    const own = mw.map((value, at) => (participants[at].trade === trade ? value : 0));
    return this.transfers.flowChangesMw(this.injectionsOf(participants, own, trade === ''));
  }

  fixedLoadOn(island: number): number {
    return sum(this.topology.islands[island].buses, (bus) => fixedLoadMw(this.network.buses[bus]));
  }
}

export function openOn(solver: Solver, market: ArrangedMarket): OpenMarket {
  return { solver, market, flowModel: new FlowModel(market) };
}
