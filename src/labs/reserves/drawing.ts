import { range } from 'd3-array';
import { type ByProduct, type ReserveMarket, type Unit } from '../../engine/market/reserves/market';
import { HOURS } from '../../studies/reserves/inputs';
import { hasRamps } from '../../engine/market/reserves/models';
import { unitName } from '../../studies/reserves/names';
import { facts } from '../../text/lists';
import { inPercent } from '../../text/quantities';
import { t } from '../../text/t';
import type { Colour } from '../../ui/figure/colour';
import type { LegendItem } from '../../ui/figure/Legend';
import { hourAxis } from '../shared/hours/hour-axis';

export const HOUR_NUMBERS = range(1, HOURS + 1);
export const HOUR_AXIS = hourAxis(HOURS);

/** The units take the palette's first colours, so the prices keep clear of those. */
export const PRICE_LINES: ByProduct<{ colour: Colour; dash?: string }> = {
  energy: { colour: 'ink' },
  reserve: { colour: 'danger', dash: '7 3' },
  regulation: { colour: 6, dash: '2 3' },
};

export function unitLegend(units: readonly Unit[]): LegendItem[] {
  return units.map((_, at) => ({ label: unitName(units, at), colour: at, mark: 'box' }));
}

export function captionOf(market: ReserveMarket): string {
  const percent = (fraction: number | null): string =>
    fraction === null ? t('unlimited') : inPercent(fraction);
  const settings = [
    t('{count, plural, one {# unit} other {# units}}', { count: market.units.length }),
    t('reserve {share} of load', { share: percent(market.reserveShare) }),
    market.regulationMarket
      ? t('regulation {share} of load', { share: percent(market.regulationShare) })
      : t('no regulation market'),
    hasRamps(market)
      ? t('ramps {up} up and {down} down', { up: percent(market.rampUp), down: percent(market.rampDown) })
      : t('no ramp limits'),
    market.knee === null
      ? t('no capability curves')
      : t('knee at {knee} of capacity', { knee: percent(market.knee) }),
  ];
  return facts(...settings);
}
