import { max, sum } from 'd3-array';
import { badInput } from '../failure';
import { newBranch, newBus } from '../grid/elements';
import type { Network } from '../grid/network';
import { marginalPrice } from '../market/curves';
import type { CournotMarket, Firm } from './market';

type NetworkMarket = Pick<CournotMarket, 'firms' | 'demands'> & { network: Network };

/** The same market, with its two areas as two buses unless it is on a network already. */
export function onBuses(market: CournotMarket): NetworkMarket {
  const { network, firms, demands, lineLimit, demandIntercept: intercept, demandSlope: slope } = market;
  if (network) return { network, firms, demands };
  return {
    network: {
      name: 'Two areas',
      baseMva: 100,
      buses: [1, 2].map((id) => newBus(id, { position: { x: 300 * id, y: 0 } })),
      branches: [newBranch(1, 2, { limitMw: lineLimit })],
      generators: [],
      demands: [],
    },
    firms: firms.map((firm) => ({ ...firm, bus: firm.area })),
    demands: [1, 2].map((bus) => ({ bus, intercept, slope })),
  };
}

const MOST_FIRMS_TAKEN = 4;
const USUAL = { cost: 25, speed: 0.03, loadMw: 20, markUp: 35 };

const rounded = (value: number): number => Number(value.toPrecision(3));

/** A firm for each of the buses with the most generation, at the marginal cost of its largest unit when half loaded. */
function firmsOn({ buses, generators }: Network): Firm[] {
  const sites = buses.map(({ id }) => {
    const units = generators.filter(({ bus, inService }) => bus === id && inService);
    const [largest] = units.sort((one, other) => (other.maxMw ?? 0) - (one.maxMw ?? 0));
    const cost = largest?.offer ? marginalPrice(largest.offer, (largest.maxMw ?? 0) / 2) : USUAL.cost;
    return {
      bus: id,
      cost: rounded(Math.min(1000, Math.max(0, cost))),
      capacityMw: sum(units, ({ maxMw }) => maxMw ?? 1e9),
    };
  });
  sites.sort((one, other) => other.capacityMw - one.capacityMw);
  const count = Math.min(
    MOST_FIRMS_TAKEN,
    Math.max(2, sites.filter(({ capacityMw }) => capacityMw > 0).length),
  );
  return Array.from({ length: count }, (_, at) => {
    const { bus, cost } = sites[at % sites.length];
    return { bus, cost, speed: USUAL.speed, area: at % 2 === 0 ? 1 : 2, start: USUAL.loadMw };
  });
}

/** A first game on a grid. Each load becomes a linear demand that takes about that load at the Cournot price. */
export function marketOn(grid: Network): NetworkMarket {
  const live = grid.buses.filter(({ inService }) => inService);
  if (live.length === 0) throw badInput('It has no bus in service.');
  const firms = firmsOn({ ...grid, buses: live });
  const intercept = rounded((max(firms, ({ cost }) => cost) ?? 0) + USUAL.markUp);
  const price = (intercept + sum(firms, ({ cost }) => cost)) / (firms.length + 1);
  const loads = live.map(({ id, loadMw }) => ({
    bus: id,
    mw: loadMw + sum(grid.demands, ({ bus, inService, maxMw }) => (bus === id && inService ? maxMw : 0)),
  }));
  const loaded = loads.some(({ mw }) => mw > 0)
    ? loads.filter(({ mw }) => mw > 0)
    : loads.map(({ bus }) => ({ bus, mw: USUAL.loadMw }));
  // The Nash point is stable while speed × margin is small, whatever the size of the market.
  const speedFor = (cost: number): number =>
    Number(Math.min(USUAL.speed, 0.4 / Math.max(1, price - cost)).toFixed(3));
  return {
    network: {
      ...grid,
      buses: grid.buses.map((bus) => ({ ...bus, loadMw: 0, loadMvar: 0 })),
      generators: [],
      demands: [],
    },
    firms: firms.map((firm) => ({ ...firm, speed: speedFor(firm.cost) })),
    demands: loaded.map(({ bus, mw }) => ({
      bus,
      intercept,
      slope: rounded(Math.min(1000, Math.max(1e-4, (intercept - price) / mw))),
    })),
  };
}
