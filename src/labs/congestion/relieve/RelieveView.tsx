import type { ReactElement } from 'react';
import { participantsOf } from '../../../engine/congestion/market';
import type { Redispatch } from '../../../engine/congestion/redispatch';
import { comparisonInput, redispatchInput, type RedispatchInput } from '../../../studies/congestion/inputs';
import { redispatchSentence } from '../../../studies/congestion/sentences';
import { explain } from '../../../text/explain';
import { inMw } from '../../../text/quantities';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Equations } from '../../../ui/layout/Equations';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { Pair } from '../../../ui/layout/Pair';
import { RunControls, StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { offersCaption, ruleCaption, TONES } from '../captions';
import { RELIEVE_EQUATIONS } from '../equations';
import { MarketEditor } from '../market/MarketEditor';
import { NetworkSettings, RuleSettings } from '../market/MarketSettings';
import { RuleControls } from '../market/RuleControls';
import { ScheduleFigure } from '../market/ScheduleFigure';
import { inputFor, store } from '../store';
import { CongestionTabs } from '../CongestionTabs';
import { RulesFigure } from './RulesFigure';
import { RulesTable } from './RulesTable';

const MOST_BARS = 24;

/** Where there are many participants, those who are moved furthest. */
function MovesFigure({
  result: { before, after },
  input,
}: {
  result: Redispatch;
  input: RedispatchInput;
}): ReactElement {
  const participants = participantsOf(input);
  const moved = (at: number): number => Math.abs((after ?? before).mw[at] - before.mw[at]);
  const shown = [...participants.keys()]
    .sort((a, b) => moved(b) - moved(a))
    .slice(0, MOST_BARS)
    .sort((a, b) => a - b);
  return (
    <BarFigure
      wide
      title={participants.length > MOST_BARS ? `The ${MOST_BARS} who are moved furthest` : 'Who is moved'}
      caption={ruleCaption(input)}
      xLabel="Participant and its bus"
      y={{ label: 'Power (MW)' }}
      categories={shown.map(
        (at) => `${participants[at].role === 'seller' ? 'Seller' : 'Buyer'} ${participants[at].bus}`,
      )}
      bars={[
        { label: 'Own choice', colour: 'muted', values: shown.map((at) => before.mw[at]) },
        { label: 'After redispatch', colour: 0, values: shown.map((at) => after?.mw[at] ?? null) },
      ]}
    />
  );
}

export function RelieveView(): ReactElement {
  const state = store.use();
  const run = useStudy('redispatch', inputFor(redispatchInput, state));
  const comparison = useStudy('redispatch-rules', inputFor(comparisonInput, state));
  const latest = run.failure ? null : run.latest;
  const compared = comparison.failure ? null : comparison.latest;
  const input = latest?.input ?? state;
  const { before, after } = latest?.result ?? {};
  const drawing = {
    network: input.network,
    participants: input.participants,
    caption: ruleCaption(input),
    height: 'main',
  } as const;
  return (
    <LabLayout
      tabs={<CongestionTabs />}
      verdict={
        <StudyVerdict run={run} tone={latest ? TONES[latest.result.status] : 'info'}>
          {latest && redispatchSentence(latest.result, latest.input)}
        </StudyVerdict>
      }
      controls={<RuleControls />}
      beside={
        <>
          <RulesFigure
            rules={compared?.result ?? []}
            chosen={state.rule}
            caption={offersCaption(compared?.input ?? state)}
          />
          {comparison.failure && !run.failure && <p className="hint">{explain(comparison.failure.reason)}</p>}
          {!run.running && <RunControls run={comparison} />}
        </>
      }
      more={
        <>
          <NetworkSettings />
          <RuleSettings />
        </>
      }
      details={
        <>
          {compared && <RulesTable rules={compared.result} input={compared.input} />}
          {latest && <MovesFigure {...latest} />}
          <MarketEditor />
          <Equations equations={RELIEVE_EQUATIONS} />
        </>
      }
    >
      <Pair main>
        <ScheduleFigure
          {...drawing}
          title={before ? `Before: ${inMw(before.volume)} sold` : 'Before'}
          schedule={before}
        />
        <ScheduleFigure
          {...drawing}
          title={after ? `After: ${inMw(after.volume)} sold` : latest ? 'After: no redispatch' : 'After'}
          schedule={after}
        />
      </Pair>
    </LabLayout>
  );
}
