import { bisectLeft } from 'd3-array';
import {
  scarcityPrice,
  type CapacityMarket,
  type CapacityOutcome,
  type PriceStep,
} from '../../../engine/capacity/capacity-mix';
import type { Costs } from '../../../engine/capacity/screening';
import type { PlotArea } from '../../../ui/figure/axis';
import type { Colour } from '../../../ui/figure/colour';

/** A result, with the settings that gave it. */
export interface ShownMix {
  market: CapacityMarket;
  outcome: CapacityOutcome;
  caption: string;
}

export type MarksProps = ShownMix & { area: PlotArea };

/** Without the palette's orange-red, which is too like the colour of shed load. */
const COLOURS = [0, 2, 4, 3, 6, 5, 7, 8, 9, 1];

export function colourOf(setBy: PriceStep['setBy']): Colour {
  return typeof setBy === 'number'
    ? COLOURS[setBy % COLOURS.length]
    : setBy === 'shedding'
      ? 'shed'
      : 'muted';
}

/** The curves as investors see them: less the capacity payment, and with shedding at the highest price. */
export function screeningCurves({
  market,
}: Pick<ShownMix, 'market'>): (Costs & { setBy: number | 'shedding' })[] {
  return [
    ...market.technologies.map(({ yearlyCost, runningCost }, setBy) => ({
      yearlyCost: yearlyCost - market.capacityPayment,
      runningCost,
      setBy,
    })),
    { yearlyCost: 0, runningCost: scarcityPrice(market), setBy: 'shedding' },
  ];
}

export function loadAt({ curve: { hours, mw } }: CapacityOutcome, hour: number): number {
  const next = Math.min(hours.length - 1, Math.max(1, bisectLeft(hours, hour)));
  const share = Math.min(1, (hour - hours[next - 1]) / (hours[next] - hours[next - 1])) || 0;
  return mw[next - 1] + share * (mw[next] - mw[next - 1]);
}

export function curveUpTo(outcome: CapacityOutcome, hour: number): CapacityOutcome['curve'] {
  const { hours, mw } = outcome.curve;
  const count = bisectLeft(hours, hour);
  return { hours: [...hours.slice(0, count), hour], mw: [...mw.slice(0, count), loadAt(outcome, hour)] };
}

const DASHES = [undefined, '8 3', '3 3', '9 3 2 3', '14 4'];

export const dashOf = (setBy: number | 'shedding'): string | undefined =>
  setBy === 'shedding' ? '1.5 2.5' : DASHES[setBy % DASHES.length];
