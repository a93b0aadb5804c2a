import { group, mean } from 'd3-array';
import { badInput } from '../failure';
import type { Network } from '../grid/network';
import { stretchCurve } from '../grid/scale-load';
import { interceptOf, networkWith, priced, raisedCurve, signOf, tradeNames } from './market';
import type { Dispatch, OptimalDispatch } from '../market/dispatch-result';
import { WarmDispatch } from '../market/warm-dispatch';
import { seededRandom } from '../numerics/random';
import type { Solver } from '../numerics/solver';
import type { OpenMarket } from './flow-model';
import { pastAngleLimits } from './overloads';
import { scheduleOf } from './schedule';
import { emptyTally, type Tally } from './statistics';

interface Uncertainty {
  seed: number;
  /** Standard deviations, in per cent of each offer's intercept, each load and each trade. */
  deviationPercent: { offers: number; loads: number; trades: number };
}

/** A smaller shadow price is rounding. */
const BINDING_PRICE = 1e-6;

/** Dispatches the pool around the scheduled trades, with offers, loads and trades drawn at random. */
export class Sampler {
  private readonly solver: Solver;
  /** With only the pool's participants. */
  private readonly network: Network;
  /** With its angle limits, which the dispatch does not hold. */
  private readonly given: Network;
  /** For each trade, what its parties withdraw and where. */
  private readonly trades: { bus: number; mw: number }[][];
  /** Sets of equal circuits. A solver may put their whole shadow price on any one of them. */
  private readonly twins: number[][];

  constructor({ solver, flowModel, market }: OpenMarket) {
    const participants = priced(market.participants);
    const { mw } = scheduleOf(solver, flowModel, participants);
    if (!participants.some(({ role, trade }) => role === 'seller' && trade === ''))
      throw badInput({ code: 'no-pool-to-sample' });
    this.solver = solver;
    this.given = market.network;
    this.network = networkWith(
      flowModel.network,
      participants.filter(({ trade }) => trade === ''),
    );
    this.trades = tradeNames(participants).map((name) =>
      participants.flatMap((party, at) =>
        party.trade === name ? [{ bus: flowModel.positionOf(party.bus), mw: -signOf(party) * mw[at] }] : [],
      ),
    );
    const circuits = group(flowModel.network.branches.keys(), (at) => {
      const { from, to, inService, reactancePu, tap, shiftDeg, limitMw } = flowModel.network.branches[at];
      return [
        Math.min(from, to),
        Math.max(from, to),
        inService,
        reactancePu * tap,
        Math.sign(to - from) * shiftDeg,
        limitMw,
      ].join();
    });
    this.twins = [...circuits.values()].filter((set) => set.length > 1);
  }

  /** The dispatch with nothing drawn at random. */
  central(): Dispatch {
    const dispatch = this.newDispatch();
    try {
      return dispatch.solve();
    } finally {
      dispatch.dispose();
    }
  }

  /** Each call starts its own solver, so its tally does not depend on what was sampled before. Yields after each sample. */
  *tally(samples: number[], uncertainty: Uncertainty): Generator<void, Tally, void> {
    const tally = emptyTally(this.network.branches.length, this.network.buses.length);
    const dispatch = this.newDispatch();
    try {
      for (const sample of samples) {
        this.draw(dispatch, sample, uncertainty);
        const solved = dispatch.trySolve();
        if (solved) this.record(tally, solved);
        else tally.infeasible++;
        yield;
      }
      return tally;
    } finally {
      dispatch.dispose();
    }
  }

  private loadsWith(loadFactor: () => number, tradeFactor: () => number): number[] {
    const loads = this.network.buses.map(({ loadMw }) => (loadMw === 0 ? 0 : loadMw * loadFactor()));
    for (const parties of this.trades) {
      const factor = tradeFactor();
      for (const { bus, mw } of parties) loads[bus] += factor * mw;
    }
    return loads;
  }

  private newDispatch(): WarmDispatch {
    const { network } = this;
    const loads = this.loadsWith(
      () => 1,
      () => 1,
    );
    const buses = network.buses.map((bus, at) => ({ ...bus, loadMw: loads[at] }));
    return new WarmDispatch(this.solver, { ...network, buses });
  }

  private draw(dispatch: WarmDispatch, sample: number, { seed, deviationPercent }: Uncertainty): void {
    const random = seededRandom(seed, sample);
    // A wide deviation must not turn a load into a generator.
    const factor = (percent: number): number => Math.max(0.01, 1 + (percent / 100) * random.normal());
    const { offers, loads, trades } = deviationPercent;
    this.loadsWith(
      () => factor(loads),
      () => factor(trades),
    ).forEach((mw, bus) => dispatch.setLoad(bus, mw));
    this.network.generators.forEach(({ offer }, at) => {
      if (offer) dispatch.setOffer(at, raisedCurve(offer, interceptOf(offer) * (factor(offers) - 1)));
    });
    this.network.demands.forEach(({ bid, minMw, maxMw }, at) => {
      const size = factor(loads);
      dispatch.setBid(at, stretchCurve(bid, size), { minMw: size * minMw, maxMw: size * maxMw });
    });
  }

  private record(tally: Tally, { shadowPrice, nodalPrice, flowMw }: OptimalDispatch): void {
    for (const set of this.twins) {
      const even = mean(set, (branch) => shadowPrice[branch]) ?? 0;
      for (const branch of set) shadowPrice[branch] = even;
    }
    tally.solved++;
    for (const { branch } of pastAngleLimits(this.given, flowMw)) tally.pastAngle[branch]++;
    shadowPrice.forEach((price, branch) => {
      if (price < BINDING_PRICE) return;
      tally.congested[branch]++;
      tally.shadowSum[branch] += price;
      tally.shadowSquares[branch] += price * price;
    });
    nodalPrice.forEach((price, bus) => {
      if (price === null) return;
      tally.priced[bus]++;
      tally.priceSum[bus] += price;
    });
  }
}
