import { sum } from 'd3-array';
import type { Network } from './network';
import type { OutageFactors, Overload } from './outage-factors';

/** Past this, only their number and their total excess are kept for each outage. */
const MOST_LISTED = 10;

/** What one line's loss does to the rest, with the same injections. Branches are given by position. */
export interface Outage {
  branch: number;
  /** The branch that is then nearest its limit, or furthest past it. Null if no other has a limit. */
  fullest: (Overload & { loading: number }) | null;
  /** The branch whose flow grows most. Null if none does. */
  mostRaised: { branch: number; byMw: number } | null;
  /** The worst first. */
  overloads: Overload[];
  overloadCount: number;
  /** Over the limits, on all branches together. */
  excessMw: number;
}

/** A line whose loss splits the grid. Some injection would have to change, so there are no flows to give. */
export interface Split {
  branch: number;
  /** The ids of the first few buses that it parts from the reference bus. */
  buses: number[];
  busCount: number;
  /** What the line brings them; negative where they export. */
  importMw: number;
}

const loadingOf = ({ flowMw, limitMw }: Overload): number => Math.abs(flowMw) / limitMw;

export function outageOf(
  { branches }: Network,
  factors: OutageFactors,
  flowMw: number[],
  lost: number,
): Outage {
  const column = factors.after(lost);
  const { branchFrom } = factors.transfers.topology;
  let fullest: Outage['fullest'] = null;
  let mostRaised: Outage['mostRaised'] = null;
  for (let branch = 0; branch < column.length; branch++) {
    if (branch === lost || branchFrom[branch] < 0) continue;
    const mw = flowMw[branch] + column[branch] * flowMw[lost];
    const { limitMw } = branches[branch];
    if (limitMw && Math.abs(mw) / limitMw > (fullest?.loading ?? -1) + 1e-9)
      fullest = { branch, flowMw: mw, limitMw, loading: Math.abs(mw) / limitMw };
    const byMw = Math.abs(mw) - Math.abs(flowMw[branch]);
    if (byMw > (mostRaised?.byMw ?? 0) + 1e-6) mostRaised = { branch, byMw };
  }
  const overloads = factors.overloadsAfter(lost, flowMw, column);
  return {
    branch: lost,
    ...{ fullest, mostRaised },
    overloads: overloads.toSorted((one, other) => loadingOf(other) - loadingOf(one)).slice(0, MOST_LISTED),
    overloadCount: overloads.length,
    excessMw: sum(overloads, (each) => Math.abs(each.flowMw) - each.limitMw),
  };
}

/** By the fullest line, then by the total excess, then by the largest rise. Rounded, so that ties keep their order. */
export function worstFirst(one: Outage, other: Outage): number {
  const gap = (measure: (outage: Outage) => number | undefined): number =>
    Math.round(1e6 * (measure(other) ?? 0)) - Math.round(1e6 * (measure(one) ?? 0));
  return (
    gap(({ fullest }) => fullest?.loading) ||
    gap(({ excessMw }) => excessMw) ||
    gap(({ mostRaised }) => mostRaised?.byMw)
  );
}

/** The largest transfer first. */
export function splitsOf(
  { buses }: Network,
  { splitting, transfers }: OutageFactors,
  flowMw: number[],
): Split[] {
  return splitting.branches
    .map((branch) => {
      const beyond = splitting.busesBeyond(branch);
      const isInward = beyond.includes(transfers.topology.branchTo[branch]);
      return {
        branch,
        buses: beyond.slice(0, MOST_LISTED).map((bus) => buses[bus].id),
        busCount: beyond.length,
        importMw: (isInward ? 1 : -1) * flowMw[branch] + 0,
      };
    })
    .sort((one, other) => Math.abs(other.importMw) - Math.abs(one.importMw));
}
