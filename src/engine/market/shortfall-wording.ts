import { sum } from 'd3-array';
import type { Network } from '../grid/network';
import { busesNamed, inMw, linesNamed } from '../grid/wording';
import type { InfeasibleDispatch } from './dispatch-result';

/** Such as "60 MW short at bus 3", with the worst bus first. */
export function imbalanceAmounts(
  imbalances: InfeasibleDispatch['imbalances'],
  unit: string,
  located: boolean,
): string[] {
  return [1, -1].flatMap((sign) => {
    const some = imbalances
      .filter(({ mw }) => sign * mw > 0)
      .sort((one, other) => sign * (other.mw - one.mw));
    if (some.length === 0) return [];
    const total = inMw(sum(some, ({ mw }) => sign * mw)).replace('MW', unit);
    const where = located ? ` at ${busesNamed(some.map(({ bus }) => bus))}` : '';
    return `${total} ${sign > 0 ? 'short' : 'in excess'}${where}`;
  });
}

export function linesAreFull(network: Network, branches: number[]): string {
  return `${linesNamed(branches.map((at) => network.branches[at]))} ${branches.length === 1 ? 'is' : 'are'} full`;
}
