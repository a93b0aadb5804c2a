import { rollup, sum } from 'd3-array';
import { badInput } from '../failure';
import { topologyOf } from '../grid/islands';
import { generatorName } from '../grid/names';
import type { Network } from '../grid/network';
import { curveValue } from '../market/curves';
import type { Bidder, BidderName, Conduct } from './game';

interface Position {
  contractMw: number;
  /** For more output, or less load. */
  offer: Conduct;
  /** For less output, or more load. */
  bid: Conduct;
}

export interface GeneratorPosition extends Position {
  /** What it fails to deliver of its contract. */
  shortfallMw: number;
}

export interface Retailer extends Position {
  name: string;
  bus: number;
  /** Expected, before the forecast error. */
  loadMw: number;
  /** How far it can move its load either way, and what a MWh of that load is worth to it. */
  flexibleMw: number;
  loadValue: number;
}

/** The period is one hour, so MW and MWh are the same numbers. */
export interface BalancingSetup {
  /** Load that is left on its buses belongs to no retailer. */
  network: Network;
  generators: GeneratorPosition[];
  retailers: Retailer[];
  clearing: 'merit-order' | 'dc' | 'linearised';
  /** Whether the operator may accept bids as well as offers. */
  decreases: boolean;
  priceFloor: number;
  priceCeiling: number;
  forecastErrorPercent: number;
}

/** Where a participant's entry is in the setup. */
interface Place {
  list: 'generators' | 'retailers';
  index: number;
}

/** A generator or a retailer, as the operator sees it at gate closure. */
export interface BalancingParty extends Position, Place {
  name: string;
  bus: number;
  /** Into the network, before any acceptance. A retailer's is negative. */
  injectionMw: number;
  /** Positive when long, negative when short. */
  imbalanceMwh: number;
  upMw: number;
  downMw: number;
  /** The cost of injecting that much more. */
  costOf(changeMw: number): number;
}

export interface BalancingBidder extends Bidder, Place {
  /** A position among the participants. */
  participant: number;
}

/** The positions of the generators that are in service at a bus that is. */
export function runningGenerators(network: Network): number[] {
  const { generatorBus } = topologyOf(network);
  return [...generatorBus.keys()].filter((at) => generatorBus[at] >= 0);
}

export function realLoadMw({ loadMw }: Retailer, { forecastErrorPercent }: BalancingSetup): number {
  return (loadMw * (100 + forecastErrorPercent)) / 100;
}

/** Load that no retailer answers for: what is left on the buses, and their shunts. */
export function unownedLoadMw({ buses }: Network): number {
  return sum(buses, ({ inService, loadMw, shuntMw }) => (inService ? loadMw + shuntMw : 0));
}

function generatorParticipant(setup: BalancingSetup, index: number, unlimitedMw: number): BalancingParty {
  const generator = setup.network.generators[index];
  const { contractMw, shortfallMw, offer, bid } = setup.generators[index];
  const { bus, minMw, maxMw, offer: cost } = generator;
  const name = generatorName(setup.network, index);
  if (!cost) throw badInput({ code: 'bidder-without-costs', name });
  if (maxMw !== null && contractMw > Math.max(0, maxMw) + 1e-6)
    throw badInput({ code: 'contract-above-capacity', name, contractMw, capacityMw: maxMw });
  const injectionMw = Math.max(0, contractMw - shortfallMw);
  return {
    ...{ list: 'generators', index, name, bus, contractMw, offer, bid, injectionMw },
    imbalanceMwh: injectionMw - contractMw,
    // Capacity that has failed cannot be offered again.
    upMw: maxMw === null ? unlimitedMw : Math.max(0, maxMw - contractMw),
    downMw: setup.decreases ? Math.max(0, injectionMw - minMw) : 0,
    costOf: (changeMw) => curveValue(cost, injectionMw + changeMw) - curveValue(cost, injectionMw),
  };
}

function retailerParticipant(setup: BalancingSetup, index: number): BalancingParty {
  const retailer = setup.retailers[index];
  const { name, bus, contractMw, flexibleMw, loadValue, offer, bid } = retailer;
  if (!setup.network.buses.some(({ id, inService }) => id === bus && inService))
    throw badInput({ code: 'retailer-without-bus', name, bus });
  const loadMw = realLoadMw(retailer, setup);
  return {
    ...{ list: 'retailers', index, name, bus, contractMw, offer, bid },
    injectionMw: 0 - loadMw,
    imbalanceMwh: contractMw - loadMw,
    upMw: Math.min(flexibleMw, loadMw),
    downMw: setup.decreases ? flexibleMw : 0,
    costOf: (changeMw) => loadValue * changeMw,
  };
}

export function participantsOf(setup: BalancingSetup): BalancingParty[] {
  const retailers = setup.retailers.map((_, at) => retailerParticipant(setup, at));
  const unlimitedMw = Math.abs(unownedLoadMw(setup.network)) + 2 * sum(retailers, (one) => -one.injectionMw);
  return [
    ...runningGenerators(setup.network).map((at) => generatorParticipant(setup, at, unlimitedMw)),
    ...retailers,
  ];
}

interface BalancingSeat extends BidderName, Place {
  conduct: Conduct;
  participant: number;
}

/** Every price that is asked for. The list does not change with the contracts or the load. */
export function seatsOf({ network, generators, retailers, decreases }: BalancingSetup): BalancingSeat[] {
  const everyone = [
    ...runningGenerators(network).map((index) => {
      const name = generatorName(network, index);
      return { list: 'generators' as const, index, name, position: generators[index], active: true };
    }),
    ...retailers.map((position, index) => {
      return {
        list: 'retailers' as const,
        index,
        name: position.name,
        position,
        active: position.flexibleMw > 0,
      };
    }),
  ];
  return everyone.flatMap(({ list, index, name, position, active }, participant): BalancingSeat[] => {
    const seat = { list, index, participant, name, twoSided: decreases };
    if (!active) return [];
    if (!decreases) return [{ ...seat, side: 'sell', conduct: position.offer }];
    return [
      { ...seat, side: 'sell', conduct: position.offer },
      { ...seat, side: 'buy', conduct: position.bid },
    ];
  });
}

export function balancingBidders(setup: BalancingSetup, participants: BalancingParty[]): BalancingBidder[] {
  const { priceFloor, priceCeiling } = setup;
  const neededMw = Math.abs(shortageMw(setup, participants));
  return seatsOf(setup).map((seat) => {
    const { upMw, downMw, costOf } = participants[seat.participant];
    const sells = seat.side === 'sell';
    // Capacity beyond what the system needs is never called on. With nothing to move, a tiny step gives the marginal cost.
    const wholeMw = (sells ? 1 : -1) * Math.max(1e-3, Math.min(neededMw, sells ? upMw : downMw));
    const span = priceCeiling - priceFloor;
    return {
      ...seat,
      costPrice: costOf(wholeMw) / wholeMw,
      scale: sells ? { origin: priceFloor, span } : { origin: priceCeiling, span: -span },
    };
  });
}

/** Before losses. Negative for a surplus. */
export function shortageMw({ network }: BalancingSetup, participants: BalancingParty[]): number {
  return unownedLoadMw(network) - sum(participants, ({ injectionMw }) => injectionMw);
}

/** The network with each retailer's real load on its bus. */
export function loadedNetwork(setup: BalancingSetup): Network {
  const loads = rollup(
    setup.retailers,
    (here) => sum(here, (retailer) => realLoadMw(retailer, setup)),
    ({ bus }) => bus,
  );
  const buses = setup.network.buses.map((bus) => ({ ...bus, loadMw: bus.loadMw + (loads.get(bus.id) ?? 0) }));
  return { ...setup.network, buses, demands: [] };
}
