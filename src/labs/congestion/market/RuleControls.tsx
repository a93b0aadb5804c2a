import { median } from 'd3-array';
import type { ReactElement } from 'react';
import { interceptOf, participantsOf, type Participant } from '../../../engine/congestion/market';
import { RULES, ruleNumbered, type Movement, type Stage } from '../../../engine/congestion/rules';
import { MAX_PRICE } from '../../../studies/congestion/inputs';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { ruleLabel } from '../captions';
import { chooseRule } from '../edits';
import { store } from '../store';

const RULE_OPTIONS = RULES.map((_, at) => ({ value: at + 1, label: ruleLabel(at + 1) }));

const BY: Record<Exclude<Movement, 'fixed'>, string> = {
  bids: 'by bids',
  'adjustment-bids': 'by adjustment bids',
  cut: 'only down, by least change',
};
const WHERE: Record<Stage['lines'], string> = {
  all: 'The operator moves',
  'between-zones': 'Between zones it moves',
  'within-zones': 'Within zones,',
};

function describe({ lines, pool, trades, separation }: Stage): string {
  const movers = pool === trades ? { everyone: pool } : { 'the pool': pool, trades };
  const moves = Object.entries(movers).flatMap(([who, how]: [string, Movement]) =>
    how === 'fixed' ? [] : [`${who} ${BY[how]}`],
  );
  return `${WHERE[lines]} ${moves.join(' and ')}${separation ? ', keeping each trade balanced' : ''}.`;
}

/** The end of the slider's track: about a third of a typical offer. */
function markupReach(participants: Participant[]): number {
  const typical =
    median(participants, ({ role, curve }) =>
      role === 'seller' && curve ? interceptOf(curve) : undefined,
    ) ?? 0;
  return [3, 10, 30, 100, 300].find((reach) => reach >= typical / 4) ?? 1000;
}

export function RuleControls(): ReactElement {
  const state = store.use();
  const participants = participantsOf(state);
  const overbidder = participants[state.overbid.seller];
  const reach = markupReach(participants);
  return (
    <>
      <Select label="Rule" control="rule" options={RULE_OPTIONS} value={state.rule} onChange={chooseRule} />
      <p className="hint">
        A {state.market} market. {ruleNumbered(state.rule).stages.map(describe).join(' ')}
      </p>
      <Slider
        main
        control="overbid"
        label={overbidder ? `Overbid at bus ${overbidder.bus}` : 'Overbid'}
        unit="$/MWh"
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
