import { greatest, sum } from 'd3-array';
import { badInput } from '../failure';
import { topologyOf, type Island } from '../grid/islands';
import type { Network } from '../grid/network';
import { loadsOn } from './first-game';

/**
 * The grid with every bus out of service but for one island: of those that generate, the one with the most load. Buses
 * and lines keep their positions.
 */
export function playablePart(grid: Network): Network {
  const generators = grid.generators.filter(({ maxMw }) => maxMw === null || maxMw > 0);
  const { islands } = topologyOf({ ...grid, generators });
  const loadAt = new Map(loadsOn(grid).map(({ bus, mw }) => [bus, mw]));
  const loadOf = ({ buses }: Island): number => sum(buses, (at) => loadAt.get(grid.buses[at].id));
  if (islands.length === 0) throw badInput({ code: 'game-without-bus' });
  const island = greatest(
    islands.filter(({ hasGenerator }) => hasGenerator),
    loadOf,
  );
  if (!island) throw badInput({ code: 'game-without-generator' });
  if (loadOf(island) === 0)
    throw badInput({ code: sum(islands, loadOf) > 0 ? 'game-load-cut-off' : 'game-without-load' });
  const buses = grid.buses.map((bus, at) => ({ ...bus, inService: island.buses.includes(at) }));
  return { ...grid, buses, generators };
}
