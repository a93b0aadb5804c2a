import { branchLossMw } from '../../grid/ac/ac-state';
import type { AcGrid } from '../../grid/ac/admittance';
import { deliveredMw } from '../../grid/links';
import { endsOf } from '../../grid/names';
import type { InfeasibleDispatch } from '../dispatch-result';
import { blockedBy, isBlocking, totalImbalances } from '../imbalances';
import type { CapacityCause, ShortfallCause } from '../reasons';
import type { IslandDispatch } from './island-dispatch';
import { leastMw, mostMw, typicalPrice, type Dispatchable } from './dispatchables';

const NEGLIGIBLE_MW = 1e-4;
/** Dearer than lost load, so that reactive power is blamed only where shedding load does little good. */
const REACTIVE_PENALTY = 5;
const BINDING_PRICE = 1e-3;
/** A trace of the true prices, and of the buses' order, keeps a simplex from wandering among ties. */
const TIE_BREAK = 1e-6;

function slack(bus: number, mw: number, mvar: number, upper: number, cost: number): Dispatchable {
  return {
    bus,
    mw,
    mvar,
    pieces: [{ lower: 0, upper, cost: cost + TIE_BREAK * bus, quadratic: 0 }],
    constant: 0,
  };
}

/** The same with their energy made all but free, followed by slacks that shed load or spill power at a price. */
export function withPricedSlacks(
  grid: AcGrid,
  dispatchables: Dispatchable[],
  reactiveToo: boolean,
): Dispatchable[] {
  const buses = grid.island.buses.map((position) => grid.network.buses[position]);
  const mustTakeMw = buses.map(({ loadMw, shuntMw }) => Math.max(0, loadMw) + Math.max(0, shuntMw));
  const mustGiveMw = buses.map(({ loadMw }) => Math.max(0, -loadMw));
  for (const { to, fixedLossMw } of grid.links) mustTakeMw[grid.busOf(to)] += Math.max(0, fixedLossMw);
  for (const dispatchable of dispatchables) {
    const ends = [dispatchable.mw * leastMw(dispatchable), dispatchable.mw * mostMw(dispatchable)];
    if (dispatchable.far) {
      mustGiveMw[dispatchable.far.bus] += Math.max(0, leastMw(dispatchable));
      mustTakeMw[dispatchable.far.bus] += Math.max(0, -mostMw(dispatchable));
    }
    mustGiveMw[dispatchable.bus] += Math.max(0, Math.min(...ends));
    mustTakeMw[dispatchable.bus] += Math.max(0, -Math.max(...ends));
  }
  const trace = TIE_BREAK / typicalPrice(dispatchables);
  const free = dispatchables.map((dispatchable) => ({
    ...dispatchable,
    pieces: [
      {
        lower: leastMw(dispatchable),
        upper: mostMw(dispatchable),
        cost: trace * dispatchable.pieces[0].cost,
        quadratic: 0,
      },
    ],
    constant: 0,
  }));
  const slacks = buses.flatMap(({ loadMvar }, bus) => [
    ...(mustTakeMw[bus] > 0 ? [slack(bus, 1, loadMvar / mustTakeMw[bus], mustTakeMw[bus], 1)] : []),
    ...(mustGiveMw[bus] > 0 ? [slack(bus, -1, 0, mustGiveMw[bus], 1)] : []),
    ...(reactiveToo ? [1, -1].map((sign) => slack(bus, 0, sign, Infinity, REACTIVE_PENALTY)) : []),
  ]);
  return [...free, ...slacks];
}

function linkMw({ flows, dispatchedMw }: IslandDispatch, link: number): number {
  const { generators, demands } = flows.grid.island;
  return dispatchedMw[generators.length + demands.length + link];
}

/** Null unless every generator is at the end of its range, in which case no one place is to blame. */
function capacityCause(
  found: IslandDispatch,
  dispatchables: Dispatchable[],
  netShortMw: number,
): CapacityCause | null {
  const { network, island } = found.flows.grid;
  const limits = island.generators.map((_, at) => (netShortMw > 0 ? mostMw : leastMw)(dispatchables[at]));
  if (limits.some((limit, at) => Math.abs(limit - found.dispatchedMw[at]) > 100 * NEGLIGIBLE_MW)) return null;
  const outputMw = limits.reduce((sum, limit) => sum + limit, 0);
  const lossMw = found.flows.grid.links.reduce(
    (sum, link, at) => sum + linkMw(found, at) - deliveredMw(link, linkMw(found, at)),
    branchLossMw(found.flows),
  );
  const ids = island.buses.map((position) => network.buses[position].id);
  const isWhole = ids.length === network.buses.filter(({ inService }) => inService).length;
  const loadMw = outputMw + netShortMw - lossMw;
  return {
    kind: 'capacity',
    isShort: netShortMw > 0,
    island: isWhole ? null : ids,
    loadMw,
    lossMw,
    outputMw,
  };
}

function limitCause(
  found: IslandDispatch,
  blockingBranches: number[],
  hasVoltageLimits: boolean,
): ShortfallCause {
  const { network, island } = found.flows.grid;
  const full = found.binding
    .filter(({ on, shadowPrice }) => on !== 'angle' && shadowPrice > BINDING_PRICE)
    .map(({ end }) => island.branches[end >> 1]);
  const priceAt = (id: number): number => found.nodalPrice[found.flows.grid.busOf(id)];
  const links = found.flows.grid.links.filter((link, at) =>
    isBlocking(link, linkMw(found, at), priceAt(link.from), priceAt(link.to)),
  );
  if (blockingBranches.length + links.length > 0)
    return blockedBy(network, blockingBranches, (at) => full.includes(at), links.map(endsOf));
  const sagging = island.buses
    .map((position) => network.buses[position])
    .filter(({ minVoltagePu }, bus) => found.voltages[2 * bus + 1] < minVoltagePu + 1e-5);
  if (!hasVoltageLimits) return { kind: 'set-points' };
  return sagging.length > 0
    ? { kind: 'low-voltage', buses: sagging.map(({ id }) => id) }
    : { kind: 'ac-limits' };
}

/** Reads a dispatch of `withPricedSlacks`. Null if it needed no slack. */
export function shortfallOf(found: IslandDispatch, dispatchables: Dispatchable[]): InfeasibleDispatch | null {
  const { network, island } = found.flows.grid;
  const [real, reactive] = [0, 0].map(() => island.buses.map((at) => ({ bus: network.buses[at].id, mw: 0 })));
  for (
    let at = island.generators.length + island.demands.length + island.links.length;
    at < dispatchables.length;
    at++
  ) {
    const { bus, mw, mvar } = dispatchables[at];
    (mw === 0 ? reactive : real)[bus].mw += (mw || mvar) * found.dispatchedMw[at];
  }
  const [imbalances, reactiveImbalances] = [real, reactive].map((list) =>
    list.filter(({ mw }) => Math.abs(mw) > NEGLIGIBLE_MW),
  );
  if (imbalances.length + reactiveImbalances.length === 0) return null;

  const blockingBranches = island.branches.filter((_, at) =>
    found.binding.some(({ end, shadowPrice }) => end >> 1 === at && shadowPrice > BINDING_PRICE),
  );
  const netShortMw = imbalances.reduce((sum, { mw }) => sum + mw, 0);
  const capacity = imbalances.length > 0 ? capacityCause(found, dispatchables, netShortMw) : null;
  const missing = [
    ...totalImbalances(imbalances, 'MW', !capacity),
    ...totalImbalances(reactiveImbalances, 'Mvar', true),
  ];
  const movesVoltages = dispatchables.some(({ mw }) => mw === 0);
  const cause = capacity ?? limitCause(found, blockingBranches, movesVoltages);
  const isShortBeforeLosses = capacity?.isShort && capacity.loadMw > capacity.outputMw;
  const held = movesVoltages || isShortBeforeLosses ? {} : { setPointsHeld: true as const };
  return {
    status: 'infeasible',
    reason: { code: 'dispatch-unbalanced', imbalances: missing, cause, ...held },
    imbalances,
    blockingBranches: capacity ? [] : blockingBranches,
  };
}

/** Where no solution with slacks was found either: null unless the generators cannot cover even a lossless load. */
export function capacityShortfall(
  { network, island }: AcGrid,
  dispatchables: Dispatchable[],
): InfeasibleDispatch | null {
  const loadMw = island.buses.reduce((sum, at) => sum + network.buses[at].loadMw, 0);
  const netMw = dispatchables.reduce(
    (sum, dispatchable) =>
      sum + (dispatchable.far ? 0 : dispatchable.mw > 0 ? mostMw(dispatchable) : -leastMw(dispatchable)),
    0,
  );
  if (loadMw - netMw <= NEGLIGIBLE_MW) return null;
  return {
    status: 'infeasible',
    reason: { code: 'dispatch-short-before-losses', loadMw, supplyMw: netMw },
    imbalances: [{ bus: network.buses[island.referenceOf[0]].id, mw: loadMw - netMw }],
    blockingBranches: [],
  };
}
