import type { Network } from './network';

/** A line as it is named to the user: by the ids of its buses. */
export interface LineEnds {
  from: number;
  to: number;
}

export function endsOf({ from, to }: LineEnds): LineEnds {
  return { from, to };
}

export function generatorName({ generators }: Network, position: number): string {
  return generators[position].name || `G${position + 1}`;
}

export function demandName({ demands }: Network, position: number): string {
  return demands[position].name || `D${position + 1}`;
}

export function storageName({ storage }: Network, position: number): string {
  return storage?.[position]?.name || `B${position + 1}`;
}
