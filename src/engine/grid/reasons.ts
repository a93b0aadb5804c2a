import type { NoValues, Reason } from '../failure';
import type { LineEnds } from './names';

export type TraderKind = 'generator' | 'demand';

export type LineFault =
  'loop' | 'zeroReactance' | 'tinyReactance' | 'negativeTap' | 'negativeLimit' | 'crossedAngles';

export type LinkFault = 'missingBus' | 'loop' | 'crossedLimits' | 'crossedReactive' | 'lossShare';

/** How far the scheduled generation falls short of the load. The reference bus has to make that up. */
interface ScheduleGap {
  gapMw: number;
  loadMw: number;
  referenceBus: number;
}

// Buses are ids.
declare module '../failure' {
  interface Reasons {
    'network-problems': { first: Reason; more: number };
    'network-without-buses': NoValues;
    'network-out-of-service': NoValues;
    'network-without-generator': NoValues;
    'bus-number-repeated': { bus: number };
    'line-at-missing-bus': { line: LineEnds; bus: number };
    'trader-at-missing-bus': { kind: TraderKind; name: string; bus: number };
    'line-faulty': { line: LineEnds; fault: LineFault };
    'link-faulty': { link: LineEnds; fault: LinkFault };
    'links-not-modelled': NoValues;
    'battery-at-missing-bus': { bus: number };
    'load-stranded': { buses: number[]; mw: number };
    'flows-undetermined': NoValues;
    'set-point-not-positive': { bus: number; voltagePu: number };
    'operating-point-misfit': NoValues;
    'branch-not-in-network': { branch: number; count: number };
    'power-flow-diverged': { worstBus: number; gap: ScheduleGap | null };
    'power-flow-collapsed': NoValues;
  }
}
