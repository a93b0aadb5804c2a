import { sum } from 'd3-array';
import type { Curtailment } from '../../../engine/congestion/curtailment';
import { curtailmentInput } from '../../../studies/congestion/inputs';
import { curtailmentSentence } from '../../../studies/congestion/sentences';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Pair } from '../../../ui/layout/Pair';
import { useOnMyGrid } from '../../shared/screen-store';
import { useStudy } from '../../shared/use-study';
import type { Folded, Measure, View, ViewParts } from '../../shared/view';
import { wayToCongestion } from '../additions';
import { capNote, TONES } from '../captions';
import { cutCaption } from '../cut/caption';
import { CutControls, TradeSettings } from '../cut/CutControls';
import { CutsTable, FlowsTable } from '../cut/CutResults';
import { CutsFigure } from '../cut/CutsFigure';
import { TableLines, TableTrades } from '../cut/FactorTables';
import { MembershipFigures } from '../cut/MembershipFigures';
import { CUT_EQUATIONS } from '../equations';
import { MARKET_EDITORS, NETWORK_SETTINGS } from '../market/folds';
import { GridControls } from '../market/GridControls';
import { ScheduleFigure } from '../market/ScheduleFigure';
import { inputFor, store } from '../store';

const TABLE_EDITORS: Folded[] = [
  { id: 'table-lines', title: t('Lines'), content: <TableLines /> },
  { id: 'table-trades', title: t('Trades and their transfer factors'), content: <TableTrades /> },
];

function measuresOf({ status, trades, objective, satisfaction }: Curtailment): Measure[] {
  const ifCut = (value: number): number | null => (status === 'infeasible' ? null : value);
  return [
    {
      id: 'cut',
      label: t('Cut in all'),
      value: ifCut(sum(trades, ({ cutMw }) => cutMw)),
      unit: 'MW',
      decimals: 1,
    },
    {
      id: 'trades',
      label: t('Trades cut'),
      value: ifCut(trades.filter(({ cutMw }) => cutMw > 0).length),
      decimals: 0,
    },
    { id: 'objective', label: t('Objective'), value: ifCut(objective) },
    ...(satisfaction ? [{ id: 'satisfaction', label: t('Satisfaction'), value: satisfaction.exact }] : []),
  ];
}

function useCutView(): ViewParts {
  const state = store.use();
  const run = useStudy('curtailment', inputFor(curtailmentInput, state));
  const latest = run.failure ? null : run.latest;
  const trades = latest?.result.trades ?? [];
  const onMyGrid = useOnMyGrid(store);
  const onNetwork = state.tradeSource === 'network';
  return {
    run,
    sentence:
      latest &&
      sentences(
        onNetwork && capNote(latest.input),
        curtailmentSentence(latest.result, latest.input.network),
        onNetwork && latest.result.status === 'uncongested' && wayToCongestion(state),
      ),
    tone: latest ? TONES[latest.result.status] : 'info',
    figure: (
      <>
        <Pair main className="congestion-short">
          <CutsFigure trades={trades} input={latest?.input ?? state} />
        </Pair>
        {latest && <MembershipFigures {...latest} />}
      </>
    ),
    measures: () => (latest ? measuresOf(latest.result) : []),
    controls: (
      <>
        <CutControls tradedMw={sum(trades, ({ mw }) => mw)} />
        {onNetwork && <GridControls />}
      </>
    ),
    settings: [
      !onMyGrid && {
        id: 'trade-source',
        title: t('Source of the trades'),
        content: <TradeSettings />,
        startOpen: true,
      },
      onNetwork && !onMyGrid && NETWORK_SETTINGS,
    ],
    moreFigures: latest?.result.schedule && latest.input.network && (
      <ScheduleFigure
        wide
        title={t('The network after the cuts')}
        caption={cutCaption(latest.input)}
        setting={{ ...latest.input, network: latest.input.network }}
        schedule={latest.result.schedule}
      />
    ),
    details: [
      latest && { id: 'cuts', title: t('Cuts'), content: <CutsTable {...latest} /> },
      latest && { id: 'flows', title: t('Flows'), content: <FlowsTable {...latest} /> },
      ...(onNetwork ? MARKET_EDITORS : TABLE_EDITORS),
    ],
    equations: CUT_EQUATIONS,
  };
}

export default { useParts: useCutView } satisfies View;
