import type { NoValues } from '../failure';
import type { LineEnds } from '../grid/names';
import type { TraderKind } from '../grid/reasons';

/** A generator or a flexible load, with the id of its bus. */
export interface NamedTrader {
  kind: TraderKind;
  name: string;
  bus: number;
}

/** Power that is missing, or in excess where negative. `buses` has the worst first, and is empty if no place is to blame. */
export interface Imbalance {
  amount: number;
  unit: 'MW' | 'Mvar';
  buses: number[];
}

/** The generators as a whole cannot match the load. */
export interface CapacityCause {
  kind: 'capacity';
  isShort: boolean;
  /** Its buses, or null where the network is in one piece. */
  island: number[] | null;
  loadMw: number;
  /** Null in the DC model, unless DC links lose some. */
  lossMw: number | null;
  outputMw: number;
}

export type ShortfallCause =
  | CapacityCause
  /** `lines` are at their MW limit. `links` are DC links at a limit. Not all three lists are empty. */
  | { kind: 'full-lines'; lines: LineEnds[]; angleLimited: LineEnds[]; links?: LineEnds[] }
  | { kind: 'low-voltage'; buses: number[] }
  | { kind: 'set-points' }
  | { kind: 'ac-limits' };

/** Where a linearised dispatch got stuck. */
export type Setback = 'power-flow' | 'limits' | 'unsettled';

declare module '../failure' {
  interface Reasons {
    'offers-missing': { names: string[]; fromAll: boolean };
    'trader-minimum-above-maximum': NamedTrader & { minMw: number; maxMw: number };
    'trader-block-negative': NamedTrader;
    'trader-curve-reversed': NamedTrader;
    'voltage-limits-crossed': { bus: number; minVoltagePu: number; maxVoltagePu: number };
    'reactive-limits-crossed': { name: string; bus: number };
    'reactive-cost-reversed': { name: string; bus: number };
    'curve-of-high-degree': NamedTrader;
    'link-cost-unusable': { link: LineEnds };
    'high-degree-unsettled': NoValues;
    'too-many-buses-for-ac': { count: number; limit: number };
    'dispatch-infeasible': NoValues;
    /** `setPointsHeld` where other voltages might have allowed a dispatch. */
    'dispatch-unbalanced': { imbalances: Imbalance[]; cause: ShortfallCause; setPointsHeld?: true };
    'dispatch-short-before-losses': { loadMw: number; supplyMw: number };
    'dispatch-forces-overload': { lines: LineEnds[]; excessMw: number };
    'dispatch-unbounded': NoValues;
    'dc-dispatch-diverged': NoValues;
    'linearised-dispatch-diverged': { setback: Setback };
    'ac-dispatch-diverged': NoValues;
    'load-sweep-backwards': NoValues;
    'load-sweep-too-fine': NoValues;
  }
}
