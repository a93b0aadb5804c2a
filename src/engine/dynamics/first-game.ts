import { greatest, max, min, sum } from 'd3-array';
import { badInput } from '../failure';
import { checkNetwork, refuseProblems } from '../grid/check-network';
import { topologyOf } from '../grid/islands';
import type { Network } from '../grid/network';
import { TransferFactors } from '../grid/transfer-factors';
import { marginalPrice } from '../market/curves';
import { COLLAPSING_SPEED_TIMES_MARGIN, PLAIN_FIRM } from './market';
import type { NetworkMarket } from './network-market';

interface FirstGame extends NetworkMarket {
  /** The share of the grid's load that the demands take at the Nash point. */
  loadShare: number;
  /** For each firm, a speed past which the market is sure to have collapsed. */
  topSpeeds: number[];
  /** Where a second firm was put on a grid that generates at one bus only. */
  rivalBus: number | null;
}

type Site = { bus: number; cost: number; capacityMw: number };
type Load = { bus: number; mw: number };

const MOST_FIRMS = 4;
/** Of a firm whose bus has no offer to go by, $/MWh. */
export const ASSUMED_COST = 25;
const USUAL_MARK_UP = 35;
/** Of the dearest firm, $/MWh. */
const LEAST_MARGIN = 10;
const SPEED_TIMES_MARGIN = { calm: 0.25, slow: 0.08 };
/** Of the busiest line at the Nash point. Behind a full line a price can fall so fast that no equilibrium exists. */
const MOST_LOADING = 0.7;
const LEAST_LOAD_SHARE = 0.002;

export const rounded = (value: number, digits: number = 3): number => Number(value.toPrecision(digits));

const unitsAt = ({ generators }: Network, id: number): Network['generators'] =>
  generators.filter(({ bus, inService }) => bus === id && inService);

/** The marginal cost, when half loaded, of the largest unit there that has an offer. */
export function offeredCostAt(grid: Network, bus: number): number | null {
  const offering = unitsAt(grid, bus).filter(({ offer }) => offer);
  const largest = greatest(offering, ({ maxMw }) => maxMw ?? 0);
  return largest?.offer ? marginalPrice(largest.offer, (largest.maxMw ?? 0) / 2) : null;
}

/** The buses with the most generation. */
function sitesOn(grid: Network): Site[] {
  const sites = grid.buses.map(({ id }) => ({
    bus: id,
    cost: rounded(Math.min(1000, Math.max(0, offeredCostAt(grid, id) ?? ASSUMED_COST))),
    capacityMw: sum(unitsAt(grid, id), ({ maxMw }) => maxMw ?? 1e9),
  }));
  sites.sort((one, other) => other.capacityMw - one.capacityMw);
  const count = Math.min(MOST_FIRMS, Math.max(2, sites.filter(({ capacityMw }) => capacityMw > 0).length));
  return Array.from({ length: count }, (_, at) => sites[at % sites.length]);
}

/** Fixed and flexible together, at each bus that has any. */
export function loadsOn({ buses, demands }: Network): Load[] {
  const loads = buses.map(({ id, loadMw }) => ({
    bus: id,
    mw: loadMw + sum(demands, ({ bus, inService, maxMw }) => (bus === id && inService ? maxMw : 0)),
  }));
  return loads.filter(({ mw }) => mw > 0);
}

/** The share of these injections, at most all, that the lines carry with room to spare. */
function shareThatFits(wires: Network, injections: Load[]): number {
  const topology = topologyOf(wires);
  refuseProblems(checkNetwork(wires, topology));
  const byBus = wires.buses.map(({ id }) => sum(injections, ({ bus, mw }) => (bus === id ? mw : 0)));
  const flows = new TransferFactors(wires, topology).flowChangesMw(byBus);
  const shares = wires.branches.map(
    ({ limitMw }, line) => (MOST_LOADING * (limitMw ?? Infinity)) / Math.abs(flows[line]),
  );
  return rounded(Math.min(1, Math.max(LEAST_LOAD_SHARE, min(shares) ?? 1)), 2);
}

export interface Sizing {
  /** Of the grid's load. By default, as much as leaves room on every line. */
  loadShare?: number;
  /**
   * Slows the rivals of firm 2, and raises the price until no margin is over twice another. Quick rivals, or a tiny
   * one, can bring the market down before its swings turn chaotic.
   */
  gentle?: boolean;
}

/** A game that opens at a stable Nash point, with every firm producing and, by default, no line full. */
export function firstGameOn(grid: Network, sizing: Sizing = {}): FirstGame {
  const live = { ...grid, buses: grid.buses.filter(({ inService }) => inService) };
  if (live.buses.length === 0) throw badInput({ code: 'game-without-bus' });
  const sites = sitesOn(live);
  const [dearest, costs] = [max(sites, ({ cost }) => cost) ?? 0, sum(sites, ({ cost }) => cost)];
  const spread = dearest - (min(sites, ({ cost }) => cost) ?? 0);
  const leastMargin = Math.max(LEAST_MARGIN, sizing.gentle ? spread : 0);

  // With one intercept a and no line full, the price is (a + Σc)/(n + 1) and outputs are in proportion to margins.
  const intercept = rounded(
    Math.max(dearest + USUAL_MARK_UP, (sites.length + 1) * (dearest + leastMargin) - costs),
  );
  const price = (intercept + costs) / (sites.length + 1);
  const margins = sites.map(({ cost }) => price - cost);
  const loads = loadsOn(live);
  if (loads.length === 0) throw badInput({ code: 'game-without-load' });
  const outputs = sites.map(({ bus }, at) => ({
    bus,
    mw: (sum(loads, ({ mw }) => mw) * margins[at]) / sum(margins),
  }));

  const network = {
    ...grid,
    buses: grid.buses.map((bus) => ({ ...bus, loadMw: 0, loadMvar: 0, shuntMw: 0 })),
    generators: [],
    demands: [],
  };
  const loadShare =
    sizing.loadShare ??
    shareThatFits(network, [...outputs, ...loads.map(({ bus, mw }) => ({ bus, mw: -mw }))]);
  return {
    network,
    firms: sites.map(({ bus, cost }, at) => ({
      ...PLAIN_FIRM,
      bus,
      cost,
      speed: rounded(SPEED_TIMES_MARGIN[sizing.gentle && at !== 1 ? 'slow' : 'calm'] / margins[at], 2),
      area: at % 2 === 0 ? 1 : 2,
      start: rounded(loadShare * outputs[at].mw),
    })),
    demands: loads.map(({ bus, mw }) => ({
      bus,
      intercept,
      slope: rounded(Math.min(1000, Math.max(1e-4, (intercept - price) / (loadShare * mw)))),
    })),
    loadShare,
    rivalBus: sites[1] === sites[0] || sites[1].capacityMw === 0 ? sites[1].bus : null,
    topSpeeds: margins.map((margin) => rounded(COLLAPSING_SPEED_TIMES_MARGIN / margin, 2)),
  };
}
