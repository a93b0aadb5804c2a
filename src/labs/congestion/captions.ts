import { participantName, participantsOf } from '../../engine/congestion/market';
import { ruleNumbered } from '../../engine/congestion/rules';
import type { ComparisonInput, RedispatchInput } from '../../studies/congestion/inputs';
import { inPrice } from '../../text/quantities';

export const ruleLabel = (rule: number): string => `${rule}. ${ruleNumbered(rule).name}`;

export function offersCaption(input: ComparisonInput): string {
  const { seller, markup } = input.overbid;
  const overbidder = participantsOf(input)[seller];
  const offers =
    markup > 0 && overbidder
      ? `${participantName(overbidder)} overbids by ${inPrice(markup)}`
      : 'Honest offers';
  return `${input.network.name || 'Unnamed grid'}. ${offers}.`;
}

export function ruleCaption(input: RedispatchInput): string {
  return `${offersCaption(input)} Rule ${input.rule} (${ruleNumbered(input.rule).name}) in a ${input.market} market.`;
}

export const TONES = {
  uncongested: 'good',
  relieved: 'info',
  unsatisfied: 'warning',
  infeasible: 'problem',
} as const;

/** With the series colours, so that colour is not the only cue. */
export const DASHES = [undefined, '7 3', '2 3', '9 3 2 3'];
