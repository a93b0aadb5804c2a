import { max, range, sum } from 'd3-array';
import { badInput } from '../failure';
import { refuseProblems } from '../grid/check-network';
import { fixedLoadMw } from '../grid/dc-branch';
import { topologyOf } from '../grid/islands';
import { generatorName } from '../grid/names';
import type { Curve, Network } from '../grid/network';
import { checkMarket } from '../market/check-market';
import { curveValue } from '../market/curves';
import { dispatchDc } from '../market/dc-dispatch';
import type { Solver } from '../numerics/solver';
import { checkSetup } from './check-setup';
import { MOST_BUSES, MOST_FIRMS, MOST_PLANTS, type ClassPlant, type PoolSetup } from './setup';

const USUAL_FIRMS = 6;
const USUAL_PLANTS_A_FIRM = 5;
const LOAD_SHARES = [0.7, 0.85, 1, 0.9];
const LEAST_CAP = 100;

const inCents = (price: number): number => Math.round(100 * price) / 100;

/** Each flexible load becomes a fixed one, at what it takes in the least-cost dispatch. */
function withFixedLoads(solver: Solver, network: Network): Network {
  const { demandBus } = topologyOf(network);
  const dispatch = network.demands.length > 0 ? dispatchDc(solver, network) : null;
  const takenMw = network.demands.map(({ minMw }, at) =>
    dispatch?.status === 'optimal' ? dispatch.demandMw[at] : minMw,
  );
  const buses = network.buses.map((bus, position) => ({
    ...bus,
    loadMw: bus.loadMw + sum(takenMw, (mw, at) => (demandBus[at] === position ? mw : 0)),
  }));
  const { name, baseMva, branches, links } = network;
  return { name, baseMva, buses, branches, generators: [], demands: [], ...(links && { links }) };
}

/** Each generator runs anywhere from zero to full output, at its mean cost over that range. */
function plantsOn(network: Network, loadMw: number): ClassPlant[] {
  const { generatorBus } = topologyOf(network);
  const plants = network.generators.flatMap(({ bus, maxMw, offer, plant }, at) => {
    const capacityMw = maxMw ?? Math.ceil(loadMw);
    if (generatorBus[at] < 0 || capacityMw <= 0) return [];
    const cost = inCents(
      (curveValue(offer as Curve, capacityMw) - curveValue(offer as Curve, 0)) / capacityMw,
    );
    const tonnesPerMwh = plant?.tonnesPerMwh ?? 0;
    return { name: generatorName(network, at), bus, firm: 0, capacityMw, cost, tonnesPerMwh };
  });
  if (plants.length !== 1) return plants;
  const [only] = plants;
  return [1, 2].map((half) => ({ ...only, name: `${only.name}/${half}`, capacityMw: only.capacityMw / 2 }));
}

/** In order of cost, there and back again, so that each firm gets cheap plants and dear ones. */
function dealt(plants: ClassPlant[]): ClassPlant[] {
  const wanted = Math.max(USUAL_FIRMS, Math.ceil(plants.length / USUAL_PLANTS_A_FIRM));
  const firms = Math.min(plants.length, wanted, MOST_FIRMS);
  const order = range(plants.length).sort((one, other) => plants[one].cost - plants[other].cost);
  return plants.map((plant, at) => {
    const turn = order.indexOf(at) % (2 * firms);
    return { ...plant, firm: Math.min(turn, 2 * firms - 1 - turn) };
  });
}

/** An auction on a user's grid. Throws a FailureError that names what the grid lacks. */
export function poolOnGrid(solver: Solver, network: Network): PoolSetup {
  const tooLarge = badInput({ code: 'class-grid-too-large', mostBuses: MOST_BUSES, mostPlants: MOST_PLANTS });
  if (network.buses.length > MOST_BUSES) throw tooLarge;
  refuseProblems(checkMarket(network));
  const grid = withFixedLoads(solver, network);
  const loadMw = sum(grid.buses, (bus) => (bus.inService ? fixedLoadMw(bus) : 0));
  if (loadMw <= 0) throw badInput({ code: 'class-grid-without-load' });
  const plants = plantsOn(network, loadMw);
  if (plants.length === 0) throw badInput({ code: 'class-grid-without-capacity' });
  if (plants.length > MOST_PLANTS) throw tooLarge;
  const priceCap = Math.max(LEAST_CAP, 50 * Math.ceil((max(plants, ({ cost }) => cost) as number) / 25));
  const setup: PoolSetup = {
    kind: 'pool',
    rounds: 2 * LOAD_SHARES.length,
    seed: 1,
    markets: null,
    grid,
    plants: dealt(plants),
    loadShares: LOAD_SHARES,
    terms: { pricing: 'nodal', lineLimits: [], carbonPrice: 0, priceCap, contractShare: 0 },
  };
  checkSetup(solver, setup);
  return setup;
}
