import { sum } from 'd3-array';
import { marginalPrice, segmentsOf } from '../curves';
import type { Trader } from '../traders';
import { addUp, risingSegments, type CurvePoint } from './auction';

/** Less than this between the auction and the dispatch is rounding, and marks no block. */
export const MOVED_MW = 1e-3;
/** Sloping curves are drawn as about this many steps in all. */
const SLICES = 60;

/** 'fixed' trades whatever the price: a fixed load, or a minimum. */
export type StepState = 'fixed' | 'accepted' | 'rejected' | 'constrained-on' | 'constrained-off';

export interface StaircaseStep {
  name: string;
  /** In the list of generators, or of demands. Null for the fixed load. */
  position: number | null;
  /** Where the step starts along the staircase, and how wide it is. */
  startMw: number;
  mw: number;
  /** Its mean price. */
  price: number;
  state: StepState;
}

export interface Staircase {
  /** In merit order. A block is cut where its state changes, and a sloping curve into slices. */
  steps: StaircaseStep[];
  /** The exact curve, as the corners of a line. */
  curve: CurvePoint[];
}

export interface ScheduledTrader extends Trader {
  scheduledMw: number;
}

export function supplyStaircase(sellers: ScheduledTrader[]): Staircase {
  const curve = addUp(
    sellers.flatMap(risingSegments),
    sum(sellers, ({ minMw }) => minMw),
  );
  return { steps: layOut(sellers, 1, []), curve };
}

export function demandStaircase(
  buyers: ScheduledTrader[],
  fixedLoadMw: number,
  loadValue: number,
): Staircase {
  const leastMw = fixedLoadMw + sum(buyers, ({ minMw }) => minMw);
  const mostMw = fixedLoadMw + sum(buyers, ({ maxMw }) => maxMw);
  const bids = addUp(buyers.flatMap(risingSegments), -mostMw).map(({ mw, price }) => ({ mw: 0 - mw, price }));
  const fixed: StaircaseStep = {
    name: '',
    position: null,
    startMw: 0,
    mw: fixedLoadMw,
    price: loadValue,
    state: 'fixed',
  };
  const top = leastMw > 0 ? [{ mw: leastMw, price: Math.max(loadValue, bids.at(-1)?.price ?? 0) }] : [];
  return {
    steps: layOut(buyers, -1, fixedLoadMw > 0 ? [fixed] : [], Math.min(0, fixedLoadMw)),
    curve: [...top, ...bids.reverse(), { mw: mostMw, price: Math.min(0, bids.at(-1)?.price ?? 0) }],
  };
}

const ORDER_IN_A_TIE: StepState[] = ['fixed', 'accepted', 'constrained-off', 'constrained-on', 'rejected'];

function layOut(
  traders: ScheduledTrader[],
  direction: number,
  first: StaircaseStep[],
  offsetMw: number = 0,
): StaircaseStep[] {
  const slices = Math.ceil(SLICES / traders.length);
  const steps = traders
    .flatMap((trader) => stepsOf(trader, slices))
    .sort(
      (one, other) =>
        Number(other.state === 'fixed') - Number(one.state === 'fixed') ||
        direction * (one.price - other.price) ||
        ORDER_IN_A_TIE.indexOf(one.state) - ORDER_IN_A_TIE.indexOf(other.state),
    );
  let endMw = offsetMw + sum(traders, ({ minMw }) => Math.min(0, minMw));
  return [...first, ...steps].map((step) => {
    const startMw = endMw;
    endMw += step.mw;
    return { ...step, startMw };
  });
}

function stepsOf(trader: ScheduledTrader, slices: number): StaircaseStep[] {
  const { name, position, curve, minMw, maxMw, scheduledMw } = trader;
  const actualMw = Math.abs(trader.mw - scheduledMw) < MOVED_MW ? scheduledMw : trader.mw;
  const edges = segmentsOf(curve, Math.min(0, minMw), maxMw).flatMap(({ fromMw, toMw, slope }) => {
    const count = slope === 0 ? 1 : slices;
    return Array.from({ length: count }, (_, slice) => fromMw + ((toMw - fromMw) * slice) / count);
  });
  const cuts = [...edges, minMw, maxMw, scheduledMw, actualMw].sort((one, other) => one - other);
  return cuts.slice(1).flatMap((toMw, at): StaircaseStep[] => {
    const middleMw = (cuts[at] + toMw) / 2;
    if (toMw - cuts[at] < 1e-7) return [];
    const state = middleMw < minMw ? 'fixed' : stateOf(middleMw < scheduledMw, middleMw < actualMw);
    return [
      { name, position, startMw: 0, mw: toMw - cuts[at], price: marginalPrice(curve, middleMw), state },
    ];
  });
}

function stateOf(isScheduled: boolean, isDispatched: boolean): StepState {
  if (isScheduled) return isDispatched ? 'accepted' : 'constrained-off';
  return isDispatched ? 'constrained-on' : 'rejected';
}
