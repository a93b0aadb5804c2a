import { topologyOf } from '../../engine/grid/islands';
import type { Dearest, FullLine } from '../../engine/market/day/outcome';
import type { Told } from './limit-phrases';

/**
 * The dearest hour without what neither a line nor a DC link joins to the dearest bus, since none of that explains its
 * price. Null where that leaves out no unit and no load.
 */
export function onOwnIsland(
  { day, market, network }: Told,
  dearest: Dearest,
): { told: Told; dearest: Dearest } | null {
  const { islands, islandOf, positionOf, branchFrom, generatorBus } = topologyOf(network);
  const systemOf = (bus: number): number | undefined => islands[islandOf[bus]]?.system;
  const isJoined = (bus: number): boolean => systemOf(bus) === systemOf(dearest.bus);
  const hour = day.hours[dearest.hour - 1];
  const isApart = (bus: number): boolean => bus >= 0 && !isJoined(bus);
  if (!generatorBus.some(isApart) && !hour.loadMw.some((mw, bus) => mw !== 0 && isApart(bus))) return null;

  const byBus = (amounts: number[]): number[] => amounts.map((mw, bus) => (isJoined(bus) ? mw : 0));
  const lines = (all: FullLine[]): FullLine[] => all.filter(({ branch }) => isJoined(branchFrom[branch]));
  const kept = <Part extends { inService: boolean }>(part: Part, id: number): Part =>
    isJoined(positionOf.get(id) ?? -1) ? part : { ...part, inService: false };
  const local = {
    ...hour,
    loadMw: byBus(hour.loadMw),
    shedMw: byBus(hour.shedMw),
    fullLines: lines(hour.fullLines),
  };
  return {
    dearest: { ...dearest, fullLines: lines(dearest.fullLines) },
    told: {
      market,
      day: { ...day, hours: day.hours.map((other) => (other === hour ? local : other)) },
      network: {
        ...network,
        generators: network.generators.map((unit) => kept(unit, unit.bus)),
        links: network.links?.map((link) => kept(link, link.from)),
      },
    },
  };
}
