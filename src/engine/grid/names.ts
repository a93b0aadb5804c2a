import type { Network } from './network';

export function generatorName({ generators }: Network, position: number): string {
  return generators[position].name || `G${position + 1}`;
}

export function demandName({ demands }: Network, position: number): string {
  return demands[position].name || `D${position + 1}`;
}
