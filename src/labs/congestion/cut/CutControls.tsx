import { nice, tickStep } from 'd3-array';
import type { ReactElement } from 'react';
import { MIN_TOLERANCE_MW } from '../../../engine/congestion/memberships';
import { PUBLISHED_CURTAILMENTS } from '../../../examples/congestion-published';
import { MAX_MW } from '../../../studies/congestion/inputs';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { CUT_METHODS, TRADE_SOURCES } from '../choices';
import { chooseMarket } from '../edits';
import { publishedCurtailment, settingsOfCase } from '../published';
import type { CongestionState } from '../state';
import { store } from '../store';

/** The rest are edited in their table. */
const MOST_LINE_SLIDERS = 2;

function MembershipSliders(): ReactElement {
  const { method, thresholdPercent, fullPercent } = store.use();
  const track = { unit: '%', min: 0, max: 40, step: 0.5, limits: [0, 100] as [number, number] };
  return (
    <>
      <Slider
        {...track}
        main={method !== 'fuzzy-limits'}
        control="threshold"
        label={t('Threshold factor')}
        value={thresholdPercent}
        onChange={(value) => store.set({ thresholdPercent: value })}
      />
      {method !== 'threshold' && (
        <Slider
          {...track}
          control="full"
          label={t('Full membership at')}
          value={fullPercent}
          onChange={(value) => store.set({ fullPercent: value })}
        />
      )}
    </>
  );
}

function ToleranceSliders(): ReactElement {
  const { tradeSource, table, tolerancePercent } = store.use();
  if (tradeSource === 'network')
    return (
      <Slider
        control="line-tolerance"
        label={t('Lines’ tolerance')}
        symbol="d"
        unit="%"
        min={1}
        max={50}
        step={1}
        limits={[1, 100]}
        value={tolerancePercent}
        onChange={(value) => store.set({ tolerancePercent: value })}
      />
    );
  return (
    <>
      {table.lines.slice(0, MOST_LINE_SLIDERS).map(({ name, toleranceMw, limitMw }, at) => (
        <Slider
          control={`tolerance-${at + 1}`}
          key={at}
          label={t('Tolerance of {line}', { line: name })}
          symbol="d"
          unit="MW"
          min={1}
          max={Math.max(10, Math.ceil(limitMw / 2))}
          step={1}
          limits={[MIN_TOLERANCE_MW, MAX_MW]}
          value={toleranceMw}
          onChange={(mw) => store.update((draft) => (draft.table.lines[at].toleranceMw = mw))}
        />
      ))}
    </>
  );
}

/** `tradedMw` sets how far the objective's sliders reach, unless a goal was proposed. */
export function CutControls({ tradedMw }: { tradedMw: number }): ReactElement {
  const { method, objectiveGoal, objectiveTolerance, proposal } = store.use();
  const reach = nice(0, proposal ? 2 * proposal.objectiveGoal : Math.max(100, tradedMw / 7), 2)[1];
  const step = proposal ? Math.max(0.01, tickStep(0, reach, 100)) : 1;
  return (
    <>
      <Choice
        label={t('Method')}
        control="method"
        options={CUT_METHODS}
        value={method}
        onChange={(next) => store.set({ method: next })}
      />
      {method === 'fuzzy-limits' && (
        <>
          <Slider
            main
            control="goal"
            label={t('Goal for the objective')}
            symbol="f′"
            min={0}
            max={reach}
            step={step}
            limits={[0, MAX_MW]}
            value={objectiveGoal}
            onChange={(value) => store.set({ objectiveGoal: value })}
          />
          <Slider
            control="objective-tolerance"
            label={t('Objective’s tolerance')}
            min={step}
            max={reach}
            step={step}
            limits={[0.01, MAX_MW]}
            value={objectiveTolerance}
            onChange={(value) => store.set({ objectiveTolerance: value })}
          />
          <ToleranceSliders />
        </>
      )}
      <MembershipSliders />
    </>
  );
}

function chooseSource(tradeSource: CongestionState['tradeSource']): void {
  // A pool has no trades to cut.
  if (tradeSource === 'network' && store.get().market === 'pool') chooseMarket('bilateral');
  store.set({ tradeSource });
}

export function TradeSettings(): ReactElement {
  const state = store.use();
  return (
    <>
      <Choice
        control="trade-source"
        label={t('Take them from')}
        options={TRADE_SOURCES}
        value={state.tradeSource}
        onChange={chooseSource}
      />
      <Select
        control="published-case"
        label={t('Published case')}
        options={PUBLISHED_CURTAILMENTS.map((value) => ({ value, label: value.label }))}
        value={publishedCurtailment(state)}
        onChange={(published) =>
          published && store.openExample({ ...state, ...settingsOfCase(published) }, published.label)
        }
      />
    </>
  );
}
