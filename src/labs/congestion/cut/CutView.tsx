import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { curtailmentInput } from '../../../studies/congestion/inputs';
import { curtailmentSentence } from '../../../studies/congestion/sentences';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Equations } from '../../../ui/layout/Equations';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { Pair } from '../../../ui/layout/Pair';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { TONES } from '../captions';
import { CUT_EQUATIONS } from '../equations';
import { MarketEditor } from '../market/MarketEditor';
import { inputFor, store } from '../store';
import { CongestionTabs } from '../CongestionTabs';
import { cutCaption } from './caption';
import { CutControls, CutSettings } from './CutControls';
import { CutResults } from './CutResults';
import { FactorTables } from './FactorTables';
import { MembershipFigures } from './MembershipFigures';

export default function CutView(): ReactElement {
  const state = store.use();
  const run = useStudy('curtailment', inputFor(curtailmentInput, state));
  const { latest } = run;
  const trades = latest?.result.trades ?? [];
  return (
    <LabLayout
      tabs={<CongestionTabs />}
      verdict={
        <StudyVerdict run={run} tone={latest ? TONES[latest.result.status] : 'info'}>
          {latest && curtailmentSentence(latest.result)}
        </StudyVerdict>
      }
      controls={<CutControls tradedMw={sum(trades, ({ mw }) => mw)} />}
      more={<CutSettings />}
      details={
        <>
          {latest && <CutResults {...latest} />}
          {state.tradeSource === 'table' ? <FactorTables /> : <MarketEditor />}
          <Equations equations={CUT_EQUATIONS} />
        </>
      }
    >
      <Pair main className="congestion-short">
        <BarFigure
          stacked
          title="What each trade loses"
          caption={cutCaption(latest?.input ?? state)}
          height="main"
          xLabel="Trade"
          y={{ label: 'Power (MW)' }}
          categories={trades.map(({ name }) => name)}
          bars={[
            { label: 'Kept (below)', colour: 0, values: trades.map(({ mw, cutMw }) => mw - cutMw) },
            { label: 'Cut (on top)', colour: 1, values: trades.map(({ cutMw }) => cutMw) },
          ]}
        />
      </Pair>
      {latest && <MembershipFigures {...latest} />}
    </LabLayout>
  );
}
