import { greatest } from 'd3-array';
import type { BilateralSetup } from '../../engine/bidding/bilateral';
import { formatNumber } from '../../formats/numbers';
import type { BalancingResult } from './balancing.study';
import type { BilateralResult } from './bilateral.study';
import { totalOf } from './changes';
import type { ExperimentResult } from './experiment-points';
import type { BilateralInput, Sweep } from './inputs';
import { SWEEP_DEFINITIONS } from './sweeps';

const tenths = (value: number): string => formatNumber(value, 1);
const percent = (share: number): string => `${formatNumber(100 * share, 0)}%`;

function describeScarcity({ sellers, buyers }: BilateralSetup): string {
  const supplyMwh = totalOf(sellers, 'quantityMwh');
  const gapMwh = totalOf(buyers, 'quantityMwh') - supplyMwh;
  if (Math.abs(gapMwh) < 0.05) return `Supply matches demand at ${tenths(supplyMwh)} MWh.`;
  return `${gapMwh > 0 ? 'Demand exceeds supply' : 'Supply exceeds demand'} by ${tenths(Math.abs(gapMwh))} MWh.`;
}

export function describeBilateral(
  result: BilateralResult,
  { bilateral: setup, trials }: BilateralInput,
): string {
  const { buyerPrice, sellerPrice, contractPrice, sellersShare } = result;
  const prices = `Over ${trials === 1 ? 'this trial' : `${trials} trials`} buyers bid ${tenths(buyerPrice.mean)} and sellers ask ${tenths(sellerPrice.mean)} $/MWh`;
  if (contractPrice === null) return `${describeScarcity(setup)} ${prices}, and no contract is made.`;
  const split =
    sellersShare === null
      ? 'at least one side gains nothing'
      : `${sellersShare > 0.5 ? 'sellers' : 'buyers'} take ${percent(Math.max(sellersShare, 1 - sellersShare))} of the gains`;
  return `${describeScarcity(setup)} ${prices}; contracts are struck at ${tenths(contractPrice)}, and ${split}.`;
}

function describeSystem({ shortageMw, bottleneck, setup }: BalancingResult): string {
  const state =
    Math.abs(shortageMw) < 0.05
      ? 'The contracts match the load'
      : `The system is ${tenths(Math.abs(shortageMw))} MW ${shortageMw > 0 ? 'short' : 'long'}`;
  if (!bottleneck) return `${state}, and no line fills.`;
  const often = `in ${percent(bottleneck.share)} of rounds`;
  return setup.clearing === 'merit-order'
    ? `${state}, and the merit order overloads line ${bottleneck.line} ${often}.`
    : `${state}, and line ${bottleneck.line} is full ${often}.`;
}

export function describeBalancing(result: BalancingResult): string {
  const bidders = result.bidders.map((one, at) => ({ ...one, neededMwh: result.unavoidableMwh[at] }));
  const pivotal = greatest(bidders, ({ neededMwh }) => neededMwh);
  if (pivotal && pivotal.neededMwh >= 0.05) {
    const { name, neededMwh, meanPrice, costPrice } = pivotal;
    return `${describeSystem(result)} The operator needs ${tenths(neededMwh)} MW from ${name.replace(/ offer$/, '')} at any price: it asks ${tenths(meanPrice)} $/MWh on average, against a cost of ${tenths(costPrice)}.`;
  }
  const side = result.shortageMw < 0 ? 'buy' : 'sell';
  const active = bidders.filter((one) => one.side === side && one.meanVolumeMwh > 0);
  if (active.length === 0) return `${describeSystem(result)} Nothing is accepted.`;
  const [low, high] = [Math.min, Math.max].map((end) => tenths(end(...active.map((one) => one.meanPrice))));
  return `${describeSystem(result)} Those who trade ${side === 'sell' ? 'ask' : 'bid'} ${low === high ? low : `${low} to ${high}`} $/MWh on average.`;
}

export function describeExperiment({ lines, points }: ExperimentResult, sweep: Sweep): string {
  const { label, unit } = SWEEP_DEFINITIONS[sweep];
  const amounts = (values: number[], joint: string): string =>
    `${values.map((value) => formatNumber(value)).join(joint)}${unit === '%' ? '' : ' '}${unit}`.trim();
  const failed = points.filter(({ problem }) => problem);
  const failedValues = failed.map(({ value }) => value);
  const gaps = failed.length > 0 ? `No result at ${amounts(failedValues, ', ')}. ${failed[0].problem}` : '';
  const known = points.filter(({ prices }) => prices.length > 0);
  if (known.length === 0) return gaps;

  const [first, last] = [known[0], known[known.length - 1]];
  const moves = lines.map((name, at) => ({ name, from: first.prices[at].mean, to: last.prices[at].mean }));
  const { name, from, to } = greatest(moves, (move) => Math.abs(move.to - move.from))!;
  const trend =
    first === last
      ? `With the ${label.toLowerCase()} at ${amounts([first.value], '')}, the mean price of ${nameInSentence(name, sweep)} is ${tenths(from)} $/MWh.`
      : `As the ${label.toLowerCase()} goes from ${amounts([first.value, last.value], ' to ')}, the mean price of ${nameInSentence(name, sweep)} moves most: from ${tenths(from)} to ${tenths(to)} $/MWh.`;
  return `${trend} ${gaps}`.trim();
}

function nameInSentence(line: string, sweep: Sweep): string {
  return SWEEP_DEFINITIONS[sweep].market === 'bilateral' ? `the ${line.toLowerCase()}` : line;
}
