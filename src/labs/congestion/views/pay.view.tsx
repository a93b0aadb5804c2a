import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import type { CostSharing } from '../../../engine/congestion/cost-sharing';
import { costSharingInput } from '../../../studies/congestion/inputs';
import { costUnitName } from '../../../studies/congestion/names';
import { costSharingSentence, HALF_A_CENT } from '../../../studies/congestion/sentences';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { Toggle } from '../../../ui/controls/Toggle';
import { Pair } from '../../../ui/layout/Pair';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { wayToCongestion } from '../additions';
import { capNote, ruleCaption, TONES } from '../captions';
import { PAY_EQUATIONS } from '../equations';
import { MARKET_EDITORS, NETWORK_SETTINGS, RULE_SETTINGS } from '../market/folds';
import { GridControls } from '../market/GridControls';
import { RuleControls } from '../market/RuleControls';
import { ScheduleFigure } from '../market/ScheduleFigure';
import { obstacleSentence } from '../obstacles';
import { MethodsFigure, PathFigure, PayersFigure } from '../pay/figures';
import { LineCosts, PayerParts } from '../pay/tables';
import { inputFor, store } from '../store';

function QuadratureSettings(): ReactElement {
  const { points, refine } = store.use();
  return (
    <>
      <NumberField
        control="points"
        label={t('Gauss-Legendre points')}
        integer
        min={1}
        max={20}
        step={1}
        value={points}
        onChange={(value) => store.set({ points: value })}
      />
      <Toggle
        control="refine"
        label={t('Refine where prices jump')}
        value={refine}
        onChange={(value) => store.set({ refine: value })}
      />
    </>
  );
}

/** Points and money are not set against each other, so the unit is part of each id. */
function measuresOf({ redispatch, total, payers, unit }: CostSharing): Measure[] {
  const paidBy = (kind: 'pool' | 'trade'): number =>
    sum(payers, ({ payer, cost }) => (payer.kind === kind ? cost : 0));
  return [
    { id: 'total', label: t('Cost to share'), value: total },
    { id: 'pool', label: t('The pool pays'), value: paidBy('pool') },
    { id: 'trades', label: t('The trades pay'), value: paidBy('trade') },
  ].map(({ id, label, value }) => ({
    id: `${id}-${unit}`,
    label,
    value: redispatch.after && value,
    unit: costUnitName(unit),
  }));
}

function usePayView(): ViewParts {
  const state = store.use();
  const run = useStudy('cost-sharing', inputFor(costSharingInput, state));
  const latest = run.failure ? null : run.latest;
  const input = latest?.input ?? state;
  const redispatch = latest?.result.redispatch;
  const shared = latest && latest.result.total >= HALF_A_CENT ? latest : null;
  return {
    run,
    sentence:
      latest &&
      sentences(
        capNote(input),
        costSharingSentence(latest.result, input),
        redispatch?.after && !shared && wayToCongestion(state),
        redispatch?.status === 'infeasible' && obstacleSentence(redispatch),
      ),
    tone: redispatch ? TONES[redispatch.status] : 'info',
    figure: shared ? (
      <Pair main>
        <MethodsFigure {...shared} scaled={state.scaleToTotal} />
        <PathFigure {...shared} />
      </Pair>
    ) : (
      (latest || run.failure) && (
        <ScheduleFigure
          setting={input}
          schedule={redispatch?.before}
          title={t('The schedule, with no cost to share')}
          caption={ruleCaption(input)}
          height="main"
        />
      )
    ),
    measures: () => (latest ? measuresOf(latest.result) : []),
    controls: (
      <>
        <RuleControls />
        <Toggle
          label={t('Scale each method to the total')}
          control="scale-to-total"
          value={state.scaleToTotal}
          onChange={(scaleToTotal) => store.set({ scaleToTotal })}
        />
        <GridControls />
      </>
    ),
    beside: shared && <PayersFigure {...shared} />,
    settings: [
      NETWORK_SETTINGS,
      ...RULE_SETTINGS,
      { id: 'quadrature', title: t('Quadrature'), content: <QuadratureSettings /> },
    ],
    details: [
      shared && { id: 'line-costs', title: t('Cost of each line'), content: <LineCosts {...shared} /> },
      shared && {
        id: 'payer-parts',
        title: t('Each payer’s part of each line'),
        content: <PayerParts {...shared} />,
      },
      ...MARKET_EDITORS,
    ],
    equations: PAY_EQUATIONS,
  };
}

export default { useParts: usePayView } satisfies View;
