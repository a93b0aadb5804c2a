import { greatestIndex } from 'd3-array';
import {
  scarcityPrice,
  type CapacityMarket,
  type CapacityOutcome,
  type Mix,
} from '../../engine/capacity/capacity-mix';
import { formatNumber } from '../../formats/numbers';
import { formatList, sentences } from '../../text/lists';
import { inMw, inPrice } from '../../text/quantities';
import { t } from '../../text/t';

/** Within this share of the peak, two mixes are the same. */
const SAME_MIX = 1e-5;

export function technologyName({ technologies }: Pick<CapacityMarket, 'technologies'>, at: number): string {
  return technologies[at]?.name || t('Technology {number}', { number: at + 1 });
}

const inYearly = (amount: number): string => t('{amount} $/MW a year', { amount: formatNumber(amount, 0) });
const hoursOf = ({ sheddingHours }: Mix): string =>
  formatNumber(sheddingHours, sheddingHours < 1 ? 2 : sheddingHours < 100 ? 1 : 0);

function builtSentence(mix: Mix, market: CapacityMarket): string {
  const plants = mix.built.flatMap(({ mw }, at) =>
    mw > 0 ? [t('{mw} of {name}', { mw: inMw(mw), name: technologyName(market, at) })] : [],
  );
  if (plants.length === 0)
    return t(
      'No technology can cover its yearly cost, so nothing is built, and load is shed for {hours} hours a year.',
      { hours: hoursOf(mix) },
    );
  return t(
    'Investors build {plants}; {sheds, select, true {load is shed for {hours} hours a year} other {no load is shed}}.',
    {
      plants: formatList(plants),
      sheds: mix.sheddingHours > 0,
      hours: hoursOf(mix),
    },
  );
}

function whySentence(outcome: CapacityOutcome, market: CapacityMarket): string | null {
  const { built, cheapest, restoringPayment, totalMw, peakMw } = outcome;
  const { capacityPayment, lostLoadPrice } = market;
  const cap = inPrice(scarcityPrice(market));
  const isCapped = scarcityPrice(market) < lostLoadPrice;
  if (built.some(({ mw, profit }) => mw > 0 && profit > 0)) {
    const lightest = outcome.prices[0].setBy as number;
    return t(
      'The payment is more than the whole yearly cost of {name}, so only its limit, the peak load, stops the building.',
      {
        name: technologyName(market, lightest),
      },
    );
  }
  if (built.every(({ mw }, at) => Math.abs(mw - cheapest.built[at].mw) <= SAME_MIX * peakMw)) {
    if (totalMw === 0) return null;
    return isCapped && capacityPayment > 0
      ? t(
          'The payment gives back what the cap takes, so this is the cheapest mix, and each plant breaks even.',
        )
      : t('This is the cheapest mix, and at its prices each plant exactly breaks even.');
  }
  if (restoringPayment === null) {
    const dearest =
      greatestIndex(
        cheapest.built.map(({ mw }, at) => (mw > 0 ? market.technologies[at].runningCost : -1)),
      ) ?? 0;
    if (market.technologies[dearest].runningCost >= scarcityPrice(market))
      return t(
        'Under a cap of {cap}, {name} can never earn more than it costs to run, so it is {isPaid, select, true {never run, paid or built} other {not built}}.',
        {
          cap,
          isPaid: capacityPayment > 0,
          name: technologyName(market, dearest),
        },
      );
  }
  const gap = inMw(Math.abs(cheapest.totalMw - totalMw));
  if (totalMw > cheapest.totalMw)
    return t(
      'The payment brings in {gap} more than the cheapest mix has, which costs more than the lost load that it saves.',
      { gap },
    );
  return sentences(
    t('The cap of {cap} takes away scarcity rent, so {gap} less is built than in the cheapest mix.', {
      cap,
      gap,
    }),
    restoringPayment !== null &&
      t('A payment of {payment} would restore it.', { payment: inYearly(restoringPayment) }),
  );
}

export function mixSentence(outcome: CapacityOutcome, market: CapacityMarket): string {
  if (outcome.peakMw <= 0)
    return market.loadMw.some((mw) => mw > 0)
      ? t('Wind and solar cover the load in every hour, so nothing else is built.')
      : t('There is no load, so nothing is built.');
  return sentences(builtSentence(outcome, market), whySentence(outcome, market));
}

/** The settings, for a caption. */
export function marketSentence(market: CapacityMarket): string {
  const { loadMw, windMw, solarMw, lostLoadPrice, priceCap, capacityPayment } = market;
  return sentences(
    t('Load from {peak} down to {least}; lost load costs {value}.', {
      peak: inMw(Math.max(...loadMw)),
      least: inMw(Math.min(...loadMw)),
      value: inPrice(lostLoadPrice),
    }),
    windMw + solarMw > 0 &&
      t('{wind} of wind and {solar} of solar.', { wind: inMw(windMw), solar: inMw(solarMw) }),
    priceCap !== null && t('Price cap {cap}.', { cap: inPrice(priceCap) }),
    capacityPayment > 0 && t('Capacity payment {payment}.', { payment: inYearly(capacityPayment) }),
  );
}
