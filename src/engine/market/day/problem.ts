import { range, sum } from 'd3-array';
import { badInput } from '../../failure';
import { refuseProblems } from '../../grid/check-network';
import { topologyOf, type Topology } from '../../grid/islands';
import { generatorName } from '../../grid/names';
import type { Curve, Demand, Generator, Network } from '../../grid/network';
import { stretchCurve } from '../../grid/scale-load';
import { followsWeather, startCostOf } from '../../grid/technologies';
import { checkMarket } from '../check-market';
import { curveValue, segmentsOf } from '../curves';
import { displacementOf, OFF, rampsOf, type Horizon, type HorizonUnit, type HourOffer } from './horizon';
import { availableMw, loadMwAt, shareAt, sizedNetwork, type DayMarket } from './market';

/** Its units are the network's generators and then its flexible loads. */
export interface DayProblem extends Horizon {
  network: Network;
  topology: Topology;
  /** The fixed load, by hour and bus. */
  loadMw: number[][];
  lostLoadPrice: number | null;
  secure: boolean;
}

const PLAIN = { standby: null, rampMw: null, commitment: null };
const NO_LEAST_TIMES = { leastUpHours: 1, leastDownHours: 1, onBefore: true };

function offerOf(curve: Curve, leastMw: number, mostMw: number, carbonCost: number): HourOffer {
  return {
    leastMw,
    leastCost: curveValue(curve, leastMw) + carbonCost * leastMw,
    rangeMw: mostMw - leastMw,
    blocks: segmentsOf(curve, leastMw, mostMw)
      .map(({ fromMw, toMw, price, slope }) => ({ mw: toMw - fromMw, price: price + carbonCost, slope }))
      .filter(({ mw }) => mw > 0),
  };
}

/** Its least output is its most consumption, and each block is consumption given up. */
function bidOf({ bid, minMw, maxMw }: Demand, scale: number): HourOffer {
  const curve = stretchCurve(bid, scale);
  const { blocks, rangeMw } = offerOf(curve, scale * minMw, scale * maxMw, 0);
  return {
    leastMw: -scale * maxMw,
    leastCost: -curveValue(curve, scale * maxMw),
    rangeMw,
    blocks: blocks
      .reverse()
      .map(({ mw, price, slope = 0 }) => ({ mw, price: price + slope * mw, slope: -slope })),
  };
}

/** `ampleMw` stands in for no limit. */
function unitOf(
  generator: Generator,
  offer: Curve,
  market: DayMarket,
  ampleMw: number,
): Omit<HorizonUnit, 'bus'> {
  const { plant, minMw, maxMw } = generator;
  const { hours, standbyOffers, reserveShare, regulationShare } = market;
  const mostMw = maxMw ?? ampleMw;
  const carbonCost = market.carbonPrice * (plant?.tonnesPerMwh ?? 0);
  if (followsWeather(plant)) {
    const offers = range(hours).map((at) =>
      offerOf(offer, 0, Math.max(0, availableMw(generator, market, at)), carbonCost),
    );
    return { ...PLAIN, offers };
  }
  const hourly = offerOf(offer, market.commitment ? minMw : Math.min(0, minMw), mostMw, carbonCost);
  const startCost = startCostOf(generator) ?? 0;
  const gainsByStopping = minMw > 0 || curveValue(offer, 0) > 1e-9 || startCost > 0;
  const [reserve, regulation] = [standbyOffers.reserve, standbyOffers.regulation].map(({ share, price }) => ({
    mw: share * Math.max(0, mostMw),
    price,
  }));
  return {
    offers: range(hours).map(() => hourly),
    standby:
      reserveShare + regulationShare === 0
        ? null
        : {
            reserve: reserveShare > 0 ? [reserve] : [],
            regulation: regulationShare > 0 ? [regulation] : [],
            displacement: displacementOf(mostMw, reserve.mw + regulation.mw, market.knee),
          },
    rampMw: maxMw === null || maxMw <= 0 ? null : rampsOf(market, maxMw, maxMw - Math.min(0, minMw)),
    commitment: market.commitment && gainsByStopping ? (plant ?? { ...NO_LEAST_TIMES, startCost }) : null,
  };
}

function check(network: Network, topology: Topology): void {
  // Load that no unit can reach may be served by a battery, or shed.
  refuseProblems(checkMarket(network, topology).filter(({ reason }) => reason.code !== 'load-stranded'));
  const unsized = network.generators.findIndex(
    ({ plant, maxMw }, at) => topology.generatorBus[at] >= 0 && followsWeather(plant) && maxMw === null,
  );
  if (unsized >= 0) throw badInput({ code: 'weather-unit-unsized', name: generatorName(network, unsized) });
}

/** Throws if the grid is broken. */
export function problemOf(market: DayMarket): DayProblem {
  const { hours, lostLoadPrice, secure, reserveShare, regulationShare } = market;
  const network = sizedNetwork(market);
  const { buses, generators, demands, storage = [], links = [] } = network;
  const topology = topologyOf(network);
  check(network, topology);
  const scales = range(hours).map((at) => market.loadScale * shareAt(market.profiles.load, at));
  const loadMw = range(hours).map((at) => loadMwAt(market, at));
  const mostDrawnMw =
    market.loadScale *
      (sum(buses, (bus) => Math.abs(bus.loadMw)) + sum(demands, ({ maxMw }) => Math.abs(maxMw))) +
    sum(buses, ({ shuntMw }) => Math.abs(shuntMw)) +
    sum(generators, ({ minMw }) => Math.abs(minMw)) +
    sum(storage, ({ powerMw }) => powerMw) +
    sum(links, ({ fixedLossMw }) => fixedLossMw);
  const idle = { ...PLAIN, offers: scales.map(() => OFF) };
  const shareOfLoad = (share: number): number[] => loadMw.map((mw) => share * Math.max(0, sum(mw)));
  return {
    ...{ hours, network, topology, loadMw, lostLoadPrice, secure },
    units: [
      ...generators.map((generator, at) => {
        const [bus, { offer }] = [topology.generatorBus[at], generator];
        return {
          bus,
          ...(bus >= 0 && offer ? unitOf(generator, offer, market, 4 * mostDrawnMw + 100) : idle),
        };
      }),
      ...demands.map((demand, at) => {
        const bus = topology.demandBus[at];
        return {
          bus,
          ...(bus < 0 ? idle : { ...PLAIN, offers: scales.map((scale) => bidOf(demand, scale)) }),
        };
      }),
    ],
    batteries: storage.map(({ bus: id, inService, powerMw, energyMwh, efficiency }) => {
      const bus = topology.positionOf.get(id) ?? -1;
      const works = inService && buses[bus]?.inService && powerMw > 0 && energyMwh > 0;
      return works
        ? { bus, powerMw, energyMwh, efficiency }
        : { bus: -1, powerMw: 0, energyMwh: 0, efficiency };
    }),
    standbyMw:
      reserveShare + regulationShare === 0
        ? null
        : { reserve: shareOfLoad(reserveShare), regulation: shareOfLoad(regulationShare) },
  };
}

/** By unit and hour. Null for a unit that is always on. */
export type Running = (boolean[] | null)[];

export function startsAt(on: boolean[], at: number, onBefore: boolean): boolean {
  return on[at] && !(on[at - 1] ?? onBefore);
}

/** The commitment as given. Each start is then part of its hour's least cost. */
export function withRunning(problem: DayProblem, running: Running): DayProblem {
  const units = problem.units.map((unit, position) => {
    const [{ commitment }, on] = [unit, running[position]];
    if (!commitment || !on) return unit;
    const offers = unit.offers.map((offer, at) => {
      if (!startsAt(on, at, commitment.onBefore)) return on[at] ? offer : OFF;
      return { ...offer, leastCost: offer.leastCost + commitment.startCost };
    });
    return { ...unit, offers, commitment: null };
  });
  return { ...problem, units };
}

/** Enough buses and hours to be worth a programme of their own. */
const SPAN_BUS_HOURS = 100;

/** The problem cut into runs of hours that have no bearing on one another. */
export function independentSpans(problem: DayProblem): DayProblem[] {
  const { hours, units, batteries, standbyMw, network } = problem;
  if (batteries.some(({ bus }) => bus >= 0) || units.some((unit) => unit.rampMw || unit.commitment))
    return [problem];
  const length = Math.ceil(SPAN_BUS_HOURS / network.buses.length);
  return range(0, hours, length).map((from) => {
    const cut = <Value>(hourly: Value[]): Value[] => hourly.slice(from, from + length);
    return {
      ...problem,
      hours: Math.min(length, hours - from),
      loadMw: cut(problem.loadMw),
      units: units.map((unit) => ({ ...unit, offers: cut(unit.offers) })),
      standbyMw: standbyMw && { reserve: cut(standbyMw.reserve), regulation: cut(standbyMw.regulation) },
    };
  });
}
