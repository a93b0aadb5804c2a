import { extent, maxIndex } from 'd3-array';
import type { BalancingResult } from '../../engine/bidding/balancing-trials';
import type { BilateralSetup } from '../../engine/bidding/bilateral';
import type { BilateralResult } from '../../engine/bidding/bilateral-trials';
import { totalOf } from '../../engine/bidding/changes';
import { sweepEffect } from '../../engine/bidding/sweep-effect';
import type { SweepLine, SweepResult } from '../../engine/bidding/sweep-result';
import type { SweptQuantity } from '../../engine/bidding/sweeps';
import { formatNumber } from '../../formats/numbers';
import { explain } from '../../text/explain';
import { lineName } from '../../text/grid-words';
import { formatList, sentences } from '../../text/lists';
import { inPercent } from '../../text/quantities';
import { t } from '../../text/t';
import type { BilateralInput } from './inputs';
import { priceKind, SWEEP_NAMES, sweptAmount } from './names';

const tenths = (value: number | undefined): string => formatNumber(value, 1);
/** Less than this rounds to no tenths. */
const LEAST_SHOWN = 0.05;

function describeScarcity({ sellers, buyers }: BilateralSetup): string {
  const supplyMwh = totalOf(sellers, 'quantityMwh');
  const gapMwh = totalOf(buyers, 'quantityMwh') - supplyMwh;
  if (Math.abs(gapMwh) < LEAST_SHOWN)
    return t('Supply matches demand at {volume} MWh.', { volume: tenths(supplyMwh) });
  const gap = tenths(Math.abs(gapMwh));
  return gapMwh > 0
    ? t('Demand exceeds supply by {gap} MWh.', { gap })
    : t('Supply exceeds demand by {gap} MWh.', { gap });
}

function describeContracts(
  { buyerPrice, sellerPrice, contractPrice, sellersShare }: BilateralResult,
  trials: number,
): string {
  const prices = { trials, bid: tenths(buyerPrice.mean), ask: tenths(sellerPrice.mean) };
  if (contractPrice === null)
    return t(
      'Over {trials, plural, one {this trial} other {# trials}} buyers bid {bid} and sellers ask {ask} $/MWh, and no contract is made.',
      prices,
    );
  const share = sellersShare ?? 0;
  return t(
    'Over {trials, plural, one {this trial} other {# trials}} buyers bid {bid} and sellers ask {ask} $/MWh; contracts are struck at {price}, and {ahead, select, sellers {sellers take {share} of the gains} buyers {buyers take {share} of the gains} other {at least one side gains nothing}}.',
    {
      ...prices,
      price: tenths(contractPrice),
      ahead: sellersShare === null ? 'unknown' : share > 0.5 ? 'sellers' : 'buyers',
      share: inPercent(Math.max(share, 1 - share), 0),
    },
  );
}

export function describeBilateral(result: BilateralResult, { bilateral, trials }: BilateralInput): string {
  return sentences(describeScarcity(bilateral), describeContracts(result, trials));
}

function describeSystem({ shortageMw, bottleneck, setup }: BalancingResult): string {
  return t(
    '{balance, select, short {The system is {gap} MW short} long {The system is {gap} MW long} other {The contracts match the load}}, and {lines, select, overloaded {the merit order overloads line {line} in {share} of rounds} full {line {line} is full in {share} of rounds} other {no line fills}}.',
    {
      balance: Math.abs(shortageMw) < LEAST_SHOWN ? 'even' : shortageMw > 0 ? 'short' : 'long',
      gap: tenths(Math.abs(shortageMw)),
      lines: !bottleneck ? 'free' : setup.clearing === 'merit-order' ? 'overloaded' : 'full',
      line: bottleneck ? lineName(setup.network.branches[bottleneck.branch]) : '',
      share: inPercent(bottleneck?.share ?? 0, 0),
    },
  );
}

function describeBidding({ bidders, unavoidableMwh, shortageMw }: BalancingResult): string {
  const pivotal = maxIndex(unavoidableMwh);
  if (unavoidableMwh[pivotal] >= LEAST_SHOWN) {
    const { name, meanPrice, costPrice } = bidders[pivotal];
    return t(
      'The operator needs {needed} MW from {name} at any price: it asks {price} $/MWh on average, against a cost of {cost}.',
      {
        needed: tenths(unavoidableMwh[pivotal]),
        name,
        price: tenths(meanPrice),
        cost: tenths(costPrice),
      },
    );
  }
  const side = shortageMw < 0 ? 'buy' : 'sell';
  const active = bidders.filter((one) => one.side === side && one.meanVolumeMwh > 0);
  if (active.length === 0) return t('Nothing is accepted.');
  const [low, high] = extent(active, ({ meanPrice }) => meanPrice).map(tenths);
  return low === high
    ? t('Those who trade {side, select, sell {ask} other {bid}} {low} $/MWh on average.', { side, low })
    : t('Those who trade {side, select, sell {ask} other {bid}} {low} to {high} $/MWh on average.', {
        side,
        low,
        high,
      });
}

export function describeBalancing(result: BalancingResult): string {
  return sentences(describeSystem(result), describeBidding(result));
}

function meanPriceOf(line: SweepLine): string {
  if (line === 'buyers') return t('the mean price of the buyers');
  if (line === 'sellers') return t('the mean price of the sellers');
  return t('the mean {kind, select, sell {offer} buy {bid} other {price}} of {name}', {
    kind: priceKind(line),
    name: line.name,
  });
}

function describeTrend(result: SweepResult, sweep: SweptQuantity): string | null {
  const effect = sweepEffect(result);
  if (!effect) return null;
  const { line, values, prices, spread, finding } = effect;
  const words = {
    quantity: SWEEP_NAMES[sweep].phrase,
    first: formatNumber(values[0]),
    last: sweptAmount(values[1], sweep),
    price: meanPriceOf(line),
    from: tenths(prices[0]),
    to: tenths(prices[1]),
    gap: tenths(Math.abs(prices[1] - prices[0])),
    spread: tenths(spread),
  };
  if (values[0] === values[1]) return t('With {quantity} at {last}, {price} is {to} $/MWh.', words);
  const gap = Math.abs(prices[1] - prices[0]);
  if (finding === 'untested')
    return t(
      'One trial at each value cannot tell an effect of {quantity} from luck. Between {first} and {last} the largest difference is {gap} $/MWh, in {price}.',
      words,
    );
  if (finding === 'noise' || gap < LEAST_SHOWN)
    return sentences(
      t(
        'As {quantity} goes from {first} to {last}, no mean price moves clearly beyond the noise between trials.',
        words,
      ),
      gap >= LEAST_SHOWN &&
        t(
          'The largest difference between the ends is {gap} $/MWh, in {price}, against a spread of {spread}.',
          words,
        ),
    );
  const move = t(
    'As {quantity} goes from {first} to {last}, {price} {finding, select, largest {moves most} other {moves}}: from {from} to {to} $/MWh.',
    { ...words, finding },
  );
  return gap >= spread
    ? move
    : t(
        'As {quantity} goes from {first} to {last}, {price} shifts by only {gap} $/MWh, from {from} to {to}. That shows in the mean of many trials, but is less than the spread of {spread} among them.',
        words,
      );
}

export function describeSweep(result: SweepResult, sweep: SweptQuantity): string {
  const failed = result.points.filter(({ problem }) => problem);
  const problem = failed[0]?.problem;
  const values = formatList(failed.map(({ value }) => sweptAmount(value, sweep)));
  return sentences(
    describeTrend(result, sweep),
    problem && t('No result at {values}.', { values }),
    problem && explain(problem),
  );
}
