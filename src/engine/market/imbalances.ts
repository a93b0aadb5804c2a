import { sum } from 'd3-array';
import { endsOf, type LineEnds } from '../grid/names';
import type { DcLink, Network } from '../grid/network';
import type { InfeasibleDispatch } from './dispatch-result';
import { isAtLimit } from './link-outcomes';
import type { Imbalance, ShortfallCause } from './reasons';

/** What is short in all, and then what is in excess. */
export function totalImbalances(
  byBus: InfeasibleDispatch['imbalances'],
  unit: Imbalance['unit'],
  located: boolean,
): Imbalance[] {
  return [1, -1].flatMap((sign) => {
    const some = byBus.filter(({ mw }) => sign * mw > 0).sort((one, other) => sign * (other.mw - one.mw));
    if (some.length === 0) return [];
    return [{ amount: sum(some, ({ mw }) => mw), unit, buses: located ? some.map(({ bus }) => bus) : [] }];
  });
}

/** A blocking branch that is not full is held by its angle limit. */
export function blockedBy(
  { branches }: Network,
  blocking: number[],
  isFull: (branch: number) => boolean,
  links: LineEnds[],
): ShortfallCause {
  const [lines, angleLimited] = [true, false].map((full) =>
    blocking.filter((at) => isFull(at) === full).map((at) => endsOf(branches[at])),
  );
  return { kind: 'full-lines', lines, angleLimited, ...(links.length > 0 && { links }) };
}

/** Of a dispatch with slacks at 1 a MW: whether a wider range on this DC link would spare much of one. */
export function isBlocking(link: DcLink, mw: number, fromPrice: number, toPrice: number): boolean {
  return isAtLimit(link, mw) && Math.abs(toPrice - fromPrice) > 0.25;
}
