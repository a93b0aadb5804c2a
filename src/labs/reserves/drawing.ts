import { range } from 'd3-array';
import { unitName, type ByProduct, type ReserveMarket, type Unit } from '../../engine/market/reserves/market';
import { formatNumber } from '../../formats/numbers';
import { HOURS } from '../../studies/reserves/inputs';
import { hasRamps } from '../../studies/reserves/models';
import type { Axis, PlotArea } from '../../ui/figure/axis';
import type { Colour } from '../../ui/figure/colour';
import type { LegendItem } from '../../ui/figure/Legend';

export const HOUR_NUMBERS = range(1, HOURS + 1);
export const HOUR_AXIS: Axis = { label: 'Hour', domain: [0.5, HOURS + 0.5], integer: true };

/** The units take the palette's first colours, so the prices keep clear of those. */
export const PRICE_LINES: ByProduct<{ colour: Colour; dash?: string }> = {
  energy: { colour: 'ink' },
  reserve: { colour: 'danger', dash: '7 3' },
  regulation: { colour: 6, dash: '2 3' },
};

export const hourWidth = (area: PlotArea): number => area.width / HOURS;

export function hourAt(area: PlotArea, pixel: number): number {
  return Math.min(HOURS, Math.max(1, Math.round(area.valueAtX(pixel))));
}

export function unitLegend(units: readonly Unit[]): LegendItem[] {
  return units.map((_, at) => ({ label: unitName(units, at), colour: at, mark: 'box' }));
}

export function captionOf(market: ReserveMarket): string {
  const percent = (fraction: number | null): string =>
    fraction === null ? 'unlimited' : `${formatNumber(100 * fraction)}%`;
  const settings = [
    `${market.units.length} units`,
    `reserve ${percent(market.reserveShare)} of load`,
    market.regulationMarket
      ? `regulation ${percent(market.regulationShare)} of load`
      : 'no regulation market',
    hasRamps(market)
      ? `ramps ${percent(market.rampUp)} up and ${percent(market.rampDown)} down`
      : 'no ramp limits',
    market.knee === null ? 'no capability curves' : `knee at ${percent(market.knee)} of capacity`,
  ];
  return `${settings.join('; ')}.`;
}
