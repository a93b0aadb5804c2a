import type { CurtailmentResult } from '../../../studies/congestion/curtailment.study';
import type { CurtailmentInput } from '../../../studies/congestion/inputs';
import type { Option } from '../../../ui/controls/Select';

export interface Shown {
  result: CurtailmentResult;
  input: CurtailmentInput;
}

export const METHODS: Option<CurtailmentInput['method']>[] = [
  { value: 'threshold', label: 'Threshold' },
  { value: 'fuzzy-set', label: 'Fuzzy set' },
  { value: 'fuzzy-limits', label: 'Fuzzy limits' },
];

export function cutCaption(input: CurtailmentInput): string {
  const { method, thresholdPercent, fullPercent, objectiveGoal, objectiveTolerance } = input;
  const source =
    input.tradeSource === 'table'
      ? `Limits: ${input.table.lines.map(({ name, limitMw }) => `${limitMw} MW on ${name}`).join(', ')}`
      : `${input.network?.name}, ${input.market} market`;
  const membership =
    method === 'threshold'
      ? `Threshold of ${thresholdPercent}%`
      : `Fuzzy set from ${thresholdPercent}% to ${fullPercent}%`;
  const goal =
    method === 'fuzzy-limits'
      ? ` Fuzzy limits, with a goal of ${objectiveGoal} and a tolerance of ${objectiveTolerance} for the objective.`
      : '';
  return `${source}. ${membership}.${goal}`;
}
