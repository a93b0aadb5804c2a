import { max, min, sum } from 'd3-array';
import { TECHNOLOGIES, type Technology } from '../../engine/grid/network';
import { sizesOf } from '../../engine/market/day/market';
import type { HourResult } from '../../engine/market/day/outcome';
import { formatNumber } from '../../formats/numbers';
import { busCalled } from '../../studies/day/names';
import { gridName } from '../../text/grid-name';
import { facts } from '../../text/lists';
import { inMw, inPercent, inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import { TECHNOLOGY_NAMES } from '../../text/technologies';
import type { Colour } from '../../ui/figure/colour';
import type { Layer } from '../shared/hours/Stack';
import type { Scheduled, Shown } from './use-scheduled-day';

export type NamedLayer = Layer & { label: string };

/** From the bottom of the stack: what runs steadily, then what follows the weather, so that curtailment lies on it. */
const STACKED: Technology[] = [
  ...TECHNOLOGIES.filter((technology) => technology !== 'wind' && technology !== 'solar'),
  'wind',
  'solar',
];

/** Those that are zero all day are left out. Charging lies below zero. */
export function supplyLayers({ day, network }: Scheduled): NamedLayer[] {
  const hourly = (mwOf: (hour: HourResult) => number): number[] => day.hours.map(mwOf);
  const stored = (side: typeof Math.max): number[] =>
    hourly(({ storageMw }) => sum(storageMw, (mw) => side(0, mw)));
  const layers: NamedLayer[] = [
    ...STACKED.map((technology) => {
      const units = network.generators.flatMap(({ plant }, at) =>
        (plant?.technology ?? 'other') === technology ? at : [],
      );
      const hourlyMw = hourly(({ generatorMw }) => sum(units, (at) => generatorMw[at]));
      return { label: TECHNOLOGY_NAMES[technology], colour: technology, hourlyMw };
    }),
    { label: t('Battery'), colour: 'battery', hourlyMw: stored(Math.max) },
    { label: t('Battery charging'), colour: 'battery', hourlyMw: stored(Math.min), opacity: 0.45 },
    { label: t('Shed'), colour: 'shed', hourlyMw: hourly(({ shedMw }) => sum(shedMw)) },
    { label: t('Curtailed'), colour: 'wind', hourlyMw: day.curtailedMw, opacity: 0.3 },
  ];
  return layers.filter(({ hourlyMw }) => hourlyMw.some((mw) => Math.abs(mw) > 1e-4));
}

export interface PriceLine {
  label: string;
  colour: Colour;
  dash?: string;
  prices: (number | null)[];
}

/** The technologies have the palette's colours, so these go by their dashes as well. */
const LINE_STYLES: Pick<PriceLine, 'colour' | 'dash'>[] = [
  { colour: 'accent' },
  { colour: 'warning', dash: '6 3' },
  { colour: 'danger', dash: '2 2' },
  { colour: 6, dash: '8 3 2 3' },
  { colour: 8, dash: '1 4' },
];

/** One for each bus, or on a larger grid the highest and the lowest. */
export function priceLines({ day, network }: Scheduled): PriceLine[] {
  const extreme = (pick: typeof max): (number | null)[] =>
    day.hours.map(({ prices }) => pick(prices, (price) => price) ?? null);
  const lines =
    network.buses.length > LINE_STYLES.length
      ? [
          { label: t('Highest price'), prices: extreme(max) },
          { label: t('Lowest price'), prices: extreme(min) },
        ]
      : network.buses.map((_, bus) => ({
          label: t('Price at {place}', { place: network.buses[bus].name || busCalled(network, bus) }),
          prices: day.hours.map(({ prices }) => prices[bus]),
        }));
  return lines.map((line, at) => ({ ...line, ...LINE_STYLES[at] }));
}

export function captionOf({ market, network }: Pick<Shown, 'market' | 'network'>): string {
  const { windMw, solarMw, batteryMw } = sizesOf(network);
  const { rampUp, rampDown, reserveShare, regulationShare, lostLoadPrice, loadScale } = market;
  const ramp = (share: number | null): string => (share === null ? t('unlimited') : inPercent(share));
  const settings = [
    gridName(network),
    t('carbon at {price} $/t', { price: formatNumber(market.carbonPrice) }),
    t('wind {wind}, solar {solar}, batteries {battery}', {
      wind: inMw(windMw),
      solar: inMw(solarMw),
      battery: inMw(batteryMw),
    }),
    loadScale !== 1 && t('load {share} of the grid’s', { share: inPercent(loadScale) }),
    lostLoadPrice === null ? t('no shedding') : t('lost load at {price}', { price: inPrice(lostLoadPrice) }),
    market.commitment && t('with commitment'),
    market.secure && t('secure against the loss of any one line'),
    (rampUp ?? rampDown) !== null &&
      t('ramps {up} up and {down} down', { up: ramp(rampUp), down: ramp(rampDown) }),
    reserveShare > 0 && t('reserve {share} of load', { share: inPercent(reserveShare) }),
    regulationShare > 0 && t('regulation {share} of load', { share: inPercent(regulationShare) }),
  ];
  return facts(...settings);
}
