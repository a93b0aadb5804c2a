import { range, sum } from 'd3-array';
import { badInput } from '../failure';
import { MAX_TRADERS } from './bilateral';
import { runningGenerators, type BalancingSetup } from './participants';
import type { BilateralDay, TradingDay } from './trading-day';

// Each of these changes one quantity of a whole market. Sliders, sweeps and --set all go through them.

/** So that a quantity which is scaled and scaled back is the same number again. */
const toTwelveDigits = (value: number): number => Number(value.toPrecision(12));

export function totalOf<Field extends string>(rows: Record<Field, number>[], field: Field): number {
  return toTwelveDigits(sum(rows, (row) => row[field]));
}

export function meanOf<Field extends string>(rows: Record<Field, number>[], field: Field): number {
  return toTwelveDigits(totalOf(rows, field) / Math.max(1, rows.length));
}

/** Keeps the rows' proportions, or shares equally where all are zero. */
function withTotal<Field extends string, Row extends Record<Field, number>>(
  rows: Row[],
  field: Field,
  total: number,
): Row[] {
  const now = totalOf(rows, field);
  return rows.map((row) => ({
    ...row,
    [field]: toTwelveDigits(now > 0 ? (row[field] * total) / now : total / rows.length),
  }));
}

function withSide<Input extends BilateralDay>(input: Input, side: Partial<BilateralDay['bilateral']>): Input {
  return { ...input, bilateral: { ...input.bilateral, ...side } };
}

export function withDemand<Input extends BilateralDay>(input: Input, eachMwh: number): Input {
  const { buyers } = input.bilateral;
  return withSide(input, { buyers: withTotal(buyers, 'quantityMwh', eachMwh * buyers.length) });
}

export function withSupply<Input extends BilateralDay>(input: Input, eachMwh: number): Input {
  const { sellers } = input.bilateral;
  return withSide(input, { sellers: withTotal(sellers, 'quantityMwh', eachMwh * sellers.length) });
}

/** Splits one side's total equally among `count` traders, who copy the present ones in turn. */
export function withCount<Input extends BilateralDay>(
  input: Input,
  side: 'buyers' | 'sellers',
  count: number,
): Input {
  if (!Number.isInteger(count) || count < 1 || count > MAX_TRADERS)
    throw badInput({ code: 'trader-count-not-whole', side, most: MAX_TRADERS });
  const traders: { name: string; quantityMwh: number }[] = input.bilateral[side];
  const quantityMwh = totalOf(traders, 'quantityMwh') / count;
  return withSide(input, {
    [side]: range(count).map((at) => ({
      ...traders[at % traders.length],
      name: traders[at]?.name ?? `${side === 'buyers' ? 'R' : 'G'}${at + 1}`,
      quantityMwh,
    })),
  });
}

function withBalancing<Input extends TradingDay>(
  input: Input,
  fields: Partial<TradingDay['balancing']>,
): Input {
  return { ...input, balancing: { ...input.balancing, ...fields } };
}

export function withLineLimit<Input extends TradingDay>(input: Input, limitMw: number | null): Input {
  const { network, watchedLine } = input.balancing;
  if (!network.branches[watchedLine]) throw badInput({ code: 'watched-line-missing', position: watchedLine });
  if (limitMw === 0) throw badInput({ code: 'watched-line-closed' });
  const branches = network.branches.map((branch, at) =>
    at === watchedLine ? { ...branch, limitMw } : branch,
  );
  return withBalancing(input, { network: { ...network, branches } });
}

export function withLoad<Input extends TradingDay>(input: Input, eachMw: number): Input {
  const { retailers } = input.balancing;
  return withBalancing(input, { retailers: withTotal(retailers, 'loadMw', eachMw * retailers.length) });
}

function withContractedMw<Input extends TradingDay>(input: Input, totalMw: number): Input {
  const { generators, retailers } = input.balancing;
  return withBalancing(input, {
    generators: withTotal(generators, 'contractMw', totalMw),
    retailers: withTotal(retailers, 'contractMw', totalMw),
  });
}

export function withContract<Input extends TradingDay>(input: Input, eachGeneratorMw: number): Input {
  return withContractedMw(input, eachGeneratorMw * runningGenerators(input.balancing.network).length);
}

export function withContractedShare<Input extends TradingDay>(input: Input, percent: number): Input {
  return withContractedMw(input, (percent * totalOf(input.balancing.retailers, 'loadMw')) / 100);
}

export function contractedPercent({ retailers }: Pick<BalancingSetup, 'retailers'>): number {
  return toTwelveDigits((100 * totalOf(retailers, 'contractMw')) / totalOf(retailers, 'loadMw') || 0);
}
