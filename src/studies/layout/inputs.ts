import * as z from 'zod';
import type { Network } from '../../engine/grid/network';
import { MAX_BUSES, MAX_ELEMENTS, MAX_LINKS } from '../../formats/network-schema';
import { because } from '../../formats/parse-with';

const coordinate = z.number().min(-1e15).max(1e15);
const node = z.int().min(0).max(MAX_BUSES);

export const layoutSchema = z
  .object({
    /** Null for each bus that is to be placed. The others stay where they are. */
    positions: z.array(z.object({ x: coordinate, y: coordinate }).nullable()).max(MAX_BUSES),
    /** Pairs of places in `positions`. */
    links: z.array(z.tuple([node, node])).max(MAX_ELEMENTS + MAX_LINKS),
  })
  .refine(
    ({ positions, links }) => links.every((ends) => Math.max(...ends) < positions.length),
    because({ code: 'link-to-missing-bus' }),
  );

type LayoutInput = z.infer<typeof layoutSchema>;

/** Lines that are out of service count too, so that tripping one moves nothing. */
export function layoutInput({
  buses,
  branches,
  links: dcLinks = [],
}: Pick<Network, 'buses' | 'branches' | 'links'>): LayoutInput {
  const indexOfBus = new Map(buses.map(({ id }, index) => [id, index]));
  const links = new Map<number, [number, number]>();
  for (const branch of [...branches, ...dcLinks]) {
    const ends = [indexOfBus.get(branch.from) ?? -1, indexOfBus.get(branch.to) ?? -1];
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    if (low >= 0 && low < high) links.set(low * buses.length + high, [low, high]);
  }
  return { positions: buses.map(({ position }) => position), links: [...links.values()] };
}
