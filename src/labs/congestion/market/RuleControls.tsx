import { median, min } from 'd3-array';
import type { ReactElement } from 'react';
import { interceptOf, type Participant } from '../../../engine/congestion/market';
import { participantsOf } from '../../../engine/congestion/setting';
import { MAX_PRICE } from '../../../studies/congestion/inputs';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { Hint } from '../../../ui/layout/Hint';
import { marketCaption } from '../captions';
import { RULE_CHOICES } from '../choices';
import { chooseRule } from '../edits';
import { store } from '../store';

const POOL_BY_BIDS = t('The operator moves the pool by bids.');
const WITHIN_ZONES = t('Within zones, everyone by adjustment bids.');

/** Rule n is at position n − 1. */
const WHO_MOVES = [
  POOL_BY_BIDS,
  t('The operator moves trades by adjustment bids.'),
  t('The operator moves trades by adjustment bids, keeping each trade balanced.'),
  t('The operator moves trades only down, by least change, keeping each trade balanced.'),
  POOL_BY_BIDS,
  t('The operator moves everyone by adjustment bids.'),
  sentences(t('Between zones it moves the pool by bids.'), WITHIN_ZONES),
  sentences(
    t('Between zones it moves everyone by adjustment bids, keeping each trade balanced.'),
    WITHIN_ZONES,
  ),
  t('The operator moves the pool by bids and trades by adjustment bids, keeping each trade balanced.'),
];

/** The end of the slider's track: about a third of a typical offer, or enough to pass the next dearer one. */
function markupReach(participants: Participant[], overbidder: Participant | undefined): number {
  const prices = participants.flatMap(({ role, curve }) =>
    role === 'seller' && curve ? interceptOf(curve) : [],
  );
  const own = overbidder?.curve ? interceptOf(overbidder.curve) : Infinity;
  const gap = min(prices, (price) => (price > own ? price - own : undefined)) ?? 0;
  return [3, 10, 30, 100, 300].find((reach) => reach >= (median(prices) ?? 0) / 4 && reach > gap) ?? 1000;
}

export function RuleControls(): ReactElement {
  const state = store.use();
  const participants = participantsOf(state);
  const overbidder = participants[state.overbid.seller];
  const reach = markupReach(participants, overbidder);
  return (
    <>
      <Select
        label={t('Rule')}
        control="rule"
        options={RULE_CHOICES}
        value={state.rule}
        onChange={chooseRule}
      />
      <Hint>{sentences(marketCaption(state), WHO_MOVES[state.rule - 1])}</Hint>
      <Slider
        main
        control="overbid"
        label={overbidder ? t('Overbid at bus {bus}', { bus: overbidder.bus }) : t('Overbid')}
        unit={inCurrency('$/MWh')}
        min={0}
        max={reach}
        step={reach <= 10 ? 0.05 : 0.5}
        limits={[0, MAX_PRICE]}
        value={state.overbid.markup}
        onChange={(markup) => store.update((draft) => (draft.overbid.markup = markup))}
      />
    </>
  );
}
