import { totalOf } from '../../engine/bidding/changes';
import type { Rules } from '../../engine/bidding/game';
import type { BalancingStage, BilateralDay, TradingDay } from '../../engine/bidding/trading-day';
import { formatNumber } from '../../formats/numbers';
import { gridName } from '../../text/grid-name';
import { lineName } from '../../text/grid-words';
import { sentences } from '../../text/lists';
import { inMw, inPercent } from '../../text/quantities';
import { t } from '../../text/t';

export function learnerCaption({ learner: { mutationRate, ties, ...sizes }, seed }: Rules): string {
  return t(
    'Learners: {chromosomes} chromosomes of {bits} bits, {groups} tournaments of {groupSize}, mutation {mutation}{ties, select, keenest {, ties to the keenest price} other {}}. Seed {seed}.',
    { ...sizes, mutation: inPercent(mutationRate), ties: ties ?? 'first', seed },
  );
}

export const fixedCostCaption = ({ bilateral }: BilateralDay): string | false =>
  bilateral.fixedCost === 'sunk' && t('Fixed costs are sunk.');

export function bilateralCaption(day: BilateralDay): string {
  const { sellers, buyers } = day.bilateral;
  return sentences(
    t('{sellers} selling {supply} MWh and {buyers} buying {demand} MWh.', {
      sellers: sellers.length,
      supply: formatNumber(totalOf(sellers, 'quantityMwh')),
      buyers: buyers.length,
      demand: formatNumber(totalOf(buyers, 'quantityMwh')),
    }),
    fixedCostCaption(day),
    learnerCaption(day),
  );
}

export function clearingCaption({ network, clearing }: BalancingStage): string {
  return t(
    'Balancing on {grid}, cleared by {clearing, select, dc {DC optimal power flow} linearised {linearised optimal power flow} other {merit order}}.',
    { grid: gridName(network), clearing },
  );
}

export function balancingCaption(day: TradingDay): string {
  const { network, watchedLine, forecastErrorPercent, contractsFrom } = day.balancing;
  const line = network.branches[watchedLine];
  return sentences(
    clearingCaption(day.balancing),
    line?.limitMw
      ? t('Line {line} is limited to {limit}.', { line: lineName(line), limit: inMw(line.limitMw) })
      : null,
    contractsFrom === 'bilateral' && t('The contracts come from the bilateral market.'),
    t('Forecast error {error}.', { error: inPercent(forecastErrorPercent / 100) }),
    learnerCaption(day),
  );
}

export const roundCaption = (round: number, caption: string): string =>
  sentences(t('Round {round}.', { round }), caption);
