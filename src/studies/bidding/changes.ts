import { range, sum } from 'd3-array';
import { runningGenerators } from '../../engine/bidding/participants';
import { badInput } from '../../engine/failure';
import { MAX_TRADERS, type BilateralInput, type MarketsInput } from './inputs';

// Each of these changes one quantity of a whole market. Sliders, sweeps and --set all go through them.

const tidy = (value: number): number => Number(value.toPrecision(12));

export function totalOf<Field extends string>(rows: Record<Field, number>[], field: Field): number {
  return tidy(sum(rows, (row) => row[field]));
}

export function meanOf<Field extends string>(rows: Record<Field, number>[], field: Field): number {
  return tidy(totalOf(rows, field) / Math.max(1, rows.length));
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
    [field]: tidy(now > 0 ? (row[field] * total) / now : total / rows.length),
  }));
}

function withSide<Input extends BilateralInput>(
  input: Input,
  side: Partial<BilateralInput['bilateral']>,
): Input {
  return { ...input, bilateral: { ...input.bilateral, ...side } };
}

export function withDemand<Input extends BilateralInput>(input: Input, eachMwh: number): Input {
  const { buyers } = input.bilateral;
  return withSide(input, { buyers: withTotal(buyers, 'quantityMwh', eachMwh * buyers.length) });
}

export function withSupply<Input extends BilateralInput>(input: Input, eachMwh: number): Input {
  const { sellers } = input.bilateral;
  return withSide(input, { sellers: withTotal(sellers, 'quantityMwh', eachMwh * sellers.length) });
}

/** Splits one side's total equally among `count` traders, who copy the present ones in turn. */
export function withCount<Input extends BilateralInput>(
  input: Input,
  side: 'buyers' | 'sellers',
  count: number,
): Input {
  if (!Number.isInteger(count) || count < 1 || count > MAX_TRADERS)
    throw badInput(`The number of ${side} must be a whole number from 1 to ${MAX_TRADERS}.`);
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

function withBalancing<Input extends MarketsInput>(
  input: Input,
  fields: Partial<MarketsInput['balancing']>,
): Input {
  return { ...input, balancing: { ...input.balancing, ...fields } };
}

export function withLineLimit<Input extends MarketsInput>(input: Input, limitMw: number | null): Input {
  const { network, watchedLine } = input.balancing;
  if (!network.branches[watchedLine]) throw badInput(`The network has no line at position ${watchedLine}.`);
  if (limitMw === 0) throw badInput('A line limit must be above 0.');
  const branches = network.branches.map((branch, at) =>
    at === watchedLine ? { ...branch, limitMw } : branch,
  );
  return withBalancing(input, { network: { ...network, branches } });
}

export function withLoad<Input extends MarketsInput>(input: Input, eachMw: number): Input {
  const { retailers } = input.balancing;
  return withBalancing(input, { retailers: withTotal(retailers, 'loadMw', eachMw * retailers.length) });
}

function withContractedMw<Input extends MarketsInput>(input: Input, totalMw: number): Input {
  const { generators, retailers } = input.balancing;
  return withBalancing(input, {
    generators: withTotal(generators, 'contractMw', totalMw),
    retailers: withTotal(retailers, 'contractMw', totalMw),
  });
}

export function withContract<Input extends MarketsInput>(input: Input, eachGeneratorMw: number): Input {
  return withContractedMw(input, eachGeneratorMw * runningGenerators(input.balancing.network).length);
}

export function withContractedShare<Input extends MarketsInput>(input: Input, percent: number): Input {
  return withContractedMw(input, (percent * totalOf(input.balancing.retailers, 'loadMw')) / 100);
}

export function contractedPercent({ retailers }: MarketsInput['balancing']): number {
  return tidy((100 * totalOf(retailers, 'contractMw')) / totalOf(retailers, 'loadMw') || 0);
}
