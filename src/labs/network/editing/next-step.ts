import { topologyOf } from '../../../engine/grid/islands';
import type { Bus, Network } from '../../../engine/grid/network';
import { busesNamed } from '../../../text/grid-words';
import { t } from '../../../text/t';

/** What a half-built grid needs before there is anything to solve. */
export type NextStep =
  | { add: 'first-bus' | 'second-bus' | 'generator' | 'load' }
  /** `apart` holds the ids of the buses that are still to be joined. */
  | { add: 'line'; apart: number[] };

interface Situation {
  /** A tool that adds parts is in hand. */
  isDrawing: boolean;
  /** The view shows a dispatch, and not a power flow. */
  dispatches: boolean;
}

/** The buses of each piece of the drawing. An outage is a fault and no gap in the drawing, so it joins all the same. */
function piecesOf(network: Network): Bus[][] {
  const restored = <Part>(parts: Part[]): Part[] => parts.map((part) => ({ ...part, inService: true }));
  const { islands } = topologyOf({
    ...network,
    buses: restored(network.buses),
    branches: restored(network.branches),
    links: network.links && restored(network.links),
  });
  return islands.map(({ buses }) => buses.map((at) => network.buses[at]));
}

/** Null for a finished grid, whose faults are for the solvers to name. */
export function nextStep(network: Network, { isDrawing, dispatches }: Situation): NextStep | null {
  const { buses, branches, generators, demands } = network;
  if (buses.length === 0) return { add: 'first-bus' };
  const supplied = new Set(generators.map(({ bus }) => bus));
  const bidding = new Set(demands.map(({ bus }) => bus));
  const supplies = ({ id }: Bus): boolean => supplied.has(id);
  const takes = (bus: Bus): boolean =>
    bus.loadMw !== 0 || bus.loadMvar !== 0 || bus.shuntMw !== 0 || bidding.has(bus.id);
  const hasLoad = demands.length > 0 || buses.some(takes);
  if (buses.length === 1 && generators.length === 0 && !hasLoad) return { add: 'second-bus' };
  // A power flow has something to say about a grid with no load, such as the voltage at the open end of a line.
  const flowsUnloaded =
    !dispatches &&
    generators.length > 0 &&
    (generators.some(({ scheduledMw }) => scheduledMw !== 0) ||
      branches.some(({ chargingPu }) => chargingPu !== 0) ||
      buses.some(({ shuntMvar }) => shuntMvar !== 0));
  if (flowsUnloaded && !hasLoad) return null;

  const pieces = piecesOf(network);
  const join = (loose: Bus[][]): NextStep => ({ add: 'line', apart: loose.flat().map(({ id }) => id) });
  if (pieces.some((piece) => piece.some(supplies) && piece.some(takes))) {
    const unsupplied = pieces.filter((piece) => piece.some(takes) && !piece.some(supplies));
    return isDrawing && unsupplied.length > 0 ? join(unsupplied) : null;
  }
  if (pieces.length > 1) return join(pieces.toSorted((one, other) => other.length - one.length).slice(1));
  if (generators.length === 0) return { add: 'generator' };
  return hasLoad ? null : { add: 'load' };
}

export function stepSentence(step: NextStep): string {
  switch (step.add) {
    case 'first-bus':
      return t('This grid is empty. Start with a bus, which is a town or a power station’s site.');
    case 'second-bus':
      return t('Next, place more buses. With the Line tool, each new one is joined to the last.');
    case 'line':
      return t('Next, join {buses} to the rest with the Line tool.', { buses: busesNamed(step.apart) });
    case 'generator':
      return t('Next, add a generator: take the Generator tool and click a bus.');
    case 'load':
      return t('Next, add a load: take the Load tool and click a bus.');
  }
}
