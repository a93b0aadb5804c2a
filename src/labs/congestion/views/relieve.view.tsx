import type { Redispatch } from '../../../engine/congestion/redispatch';
import { comparisonInput, redispatchInput } from '../../../studies/congestion/inputs';
import { HALF_A_CENT, redispatchSentence } from '../../../studies/congestion/sentences';
import { inCurrency } from '../../../text/currency';
import { explain } from '../../../text/explain';
import { sentences } from '../../../text/lists';
import { inMw } from '../../../text/quantities';
import { t } from '../../../text/t';
import { Hint } from '../../../ui/layout/Hint';
import { Pair } from '../../../ui/layout/Pair';
import { useIsPinned } from '../../shared/screen-store';
import { RunControls } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { wayToCongestion } from '../additions';
import { capNote, offersCaption, ruleCaption, TONES } from '../captions';
import { RELIEVE_EQUATIONS } from '../equations';
import { MARKET_EDITORS, NETWORK_SETTINGS, RULE_SETTINGS } from '../market/folds';
import { GridControls } from '../market/GridControls';
import { RuleControls } from '../market/RuleControls';
import { ScheduleFigure } from '../market/ScheduleFigure';
import { obstacleSentence } from '../obstacles';
import { MovesFigure } from '../relieve/MovesFigure';
import { RulesFigure } from '../relieve/RulesFigure';
import { RulesTable } from '../relieve/RulesTable';
import { inputFor, store } from '../store';

function measuresOf(result: Redispatch): Measure[] {
  const { before, after } = result;
  return [
    { id: 'welfare', label: t('Welfare'), value: after && after.welfare, unit: inCurrency('$/h') },
    {
      id: 'change',
      label: t('Change in welfare'),
      value: after && after.welfare - before.welfare,
      unit: inCurrency('$/h'),
    },
    { id: 'volume', label: t('Sold'), value: after && after.volume, unit: 'MW', decimals: 1 },
  ];
}

function useRelieveView(): ViewParts {
  const state = store.use();
  const run = useStudy('redispatch', inputFor(redispatchInput, state));
  // The nine rules stand among the controls, of which a pinned result has none.
  const comparison = useStudy('redispatch-rules', useIsPinned() ? null : inputFor(comparisonInput, state));
  const latest = run.failure ? null : run.latest;
  const compared = comparison.failure ? null : comparison.latest;
  const input = latest?.input ?? state;
  const { before, after } = latest?.result ?? {};
  const drawing = { setting: input, caption: ruleCaption(input), height: 'main' } as const;
  return {
    run,
    sentence:
      latest &&
      sentences(
        capNote(input),
        redispatchSentence(latest.result, input),
        before && after && Math.abs(before.welfare - after.welfare) < HALF_A_CENT && wayToCongestion(state),
        latest.result.status === 'infeasible' && obstacleSentence(latest.result),
      ),
    tone: latest ? TONES[latest.result.status] : 'info',
    figure: (
      <Pair main>
        <ScheduleFigure
          {...drawing}
          title={before ? t('Before: {amount} sold', { amount: inMw(before.volume) }) : t('Before')}
          schedule={before}
        />
        <ScheduleFigure
          {...drawing}
          title={
            after
              ? t('After: {amount} sold', { amount: inMw(after.volume) })
              : latest
                ? t('After: no redispatch')
                : t('After')
          }
          schedule={after}
        />
      </Pair>
    ),
    measures: () => (latest ? measuresOf(latest.result) : []),
    controls: (
      <>
        <RuleControls />
        <GridControls />
      </>
    ),
    beside: (
      <>
        <RulesFigure
          rules={compared?.result ?? []}
          chosen={state.rule}
          caption={offersCaption(compared?.input ?? state)}
        />
        {comparison.failure && !run.failure && <Hint>{explain(comparison.failure.reason)}</Hint>}
        {!run.running && <RunControls run={comparison} />}
      </>
    ),
    settings: [NETWORK_SETTINGS, ...RULE_SETTINGS],
    moreFigures: latest && <MovesFigure {...latest} />,
    details: [
      compared && {
        id: 'rules',
        title: t('Volume and welfare under each rule'),
        content: <RulesTable rules={compared.result} input={compared.input} />,
      },
      ...MARKET_EDITORS,
    ],
    equations: RELIEVE_EQUATIONS,
  };
}

export default { useParts: useRelieveView } satisfies View;
