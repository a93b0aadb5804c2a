import { designToCut, isContracted } from '../../../engine/congestion/setting';
import type { CurtailmentResult } from '../../../engine/congestion/trade-sources';
import { formatExact } from '../../../formats/numbers';
import type { CurtailmentInput } from '../../../studies/congestion/inputs';
import { formatList, sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { gridCaption, marketCaption } from '../captions';

export interface CutShown {
  result: CurtailmentResult;
  input: CurtailmentInput;
}

/** A proposed trade's letter says nothing by itself. */
export function tradeLabel(name: string, input: CurtailmentInput): string {
  if (input.tradeSource === 'table' || !isContracted(input)) return name;
  const contract = input.contracts?.find((one) => one.name === name);
  return contract
    ? t('{name}: bus {from} to {to}', { name, from: contract.from, to: contract.to })
    : t('{name}: the rest', { name });
}

function sourceCaption({ network, ...input }: CurtailmentInput): string {
  if (input.tradeSource === 'network' && network)
    return sentences(gridCaption({ ...input, network }), marketCaption({ market: designToCut(input) }));
  const limits = input.table.lines.map(({ name, limitMw }) =>
    t('{limit} MW on {name}', { limit: formatExact(limitMw), name }),
  );
  return t('Limits: {limits}.', { limits: formatList(limits) });
}

export function cutCaption(input: CurtailmentInput): string {
  const [from, to, goal, tolerance] = [
    input.thresholdPercent,
    input.fullPercent,
    input.objectiveGoal,
    input.objectiveTolerance,
  ].map(formatExact);
  return sentences(
    sourceCaption(input),
    input.method === 'threshold'
      ? t('Threshold of {from}%.', { from })
      : t('Fuzzy set from {from}% to {to}%.', { from, to }),
    input.method === 'fuzzy-limits' &&
      t('Fuzzy limits, with a goal of {goal} and a tolerance of {tolerance} for the objective.', {
        goal,
        tolerance,
      }),
  );
}
