import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { settle } from '../../../engine/bidding/accounts';
import { participantsOf, seatsOf } from '../../../engine/bidding/participants';
import { lineName } from '../../../engine/grid/elements';
import { formatNumber } from '../../../formats/numbers';
import type { BalancingResult } from '../../../studies/bidding/balancing.study';
import { settlementInput, type BalancingInput } from '../../../studies/bidding/inputs';
import { describeBalancing } from '../../../studies/bidding/sentences';
import { Equations } from '../../../ui/layout/Equations';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { Pair } from '../../../ui/layout/Pair';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { BALANCING_EQUATIONS } from '../equations';
import { learnerCaption } from '../LearnerSettings';
import { describePlay } from '../Playing';
import { ProfitsFigure } from '../ProfitsFigure';
import { pricesOf, RoundsFigure } from '../RoundsFigure';
import { Scrubber } from '../Scrubber';
import { priceTrack } from '../seats';
import { Staircases, type Block } from '../Staircases';
import { store } from '../store';
import { usePlayback } from '../use-playback';
import { BiddingTabs } from '../BiddingTabs';
import { BalancingControls, BalancingSettings } from './BalancingControls';
import { GridFigure } from './GridFigure';
import { ParticipantTables } from './ParticipantTables';
import { AccountsPanel, AdjustmentsPanel, Headlines, SystemPricesPanel } from './SettlementPanels';

const NONE: never[] = [];
/** Settlement does not affect the bidding, so the screen works it out and a change to it needs no new run. */
const PLAIN_SETTLEMENT = settlementInput.parse({});
/** A run that takes longer is shown as it is computed, and not played back afterwards. */
const SLOW_MS = 600;

const CLEARINGS = {
  'merit-order': 'merit order',
  dc: 'DC optimal power flow',
  linearised: 'linearised optimal power flow',
};

function captionOf(input: BalancingInput): string {
  const { network, watchedLine, clearing, forecastErrorPercent, contractsFrom } = input.balancing;
  const line = network.branches[watchedLine];
  const limit = line?.limitMw ? `, line ${lineName(line)} limited to ${formatNumber(line.limitMw)} MW` : '';
  const contracts = contractsFrom === 'bilateral' ? ', contracts from the bilateral market' : '';
  return `${network.name}${limit}, cleared by ${CLEARINGS[clearing]}${contracts}, forecast error ${formatNumber(forecastErrorPercent)}%. ${learnerCaption(input)}`;
}

function blocksOf({ setup, rounds }: BalancingResult, round: number): Block[] {
  const participants = participantsOf(setup);
  return seatsOf(setup).map(({ side, participant }, at) => {
    const { name, upMw, downMw } = participants[participant];
    return {
      name,
      side,
      volumeMwh: side === 'sell' ? upMw : downMw,
      price: rounds[round - 1].prices[at],
    };
  });
}

/** Whether the run in progress, or the one that has just ended, is a slow one. */
function useSlow(running: boolean): boolean {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    if (!running) return;
    setSlow(false);
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, [running]);
  return slow;
}

export default function BalancingView(): ReactElement {
  const state = store.use();
  const { seed, rounds, trials, learner, bilateral, balancing } = state;
  const run = useStudy('balancing', {
    seed,
    rounds,
    trials,
    learner,
    bilateral,
    balancing,
    settlement: PLAIN_SETTLEMENT,
  });
  const slow = useSlow(run.running);
  const streamed = slow || run.stopped ? run.streamed : null;
  const live = useMemo(
    () =>
      streamed && {
        bidders: seatsOf(streamed.input.balancing),
        rounds: streamed.partials.map((prices) => ({ prices })),
      },
    [streamed],
  );
  // Flows from earlier settings would contradict the message of a failure.
  const { result, input = state } = (run.failure ? null : run.latest) ?? {};
  const bidders = result?.bidders ?? NONE;
  const student = bidders.findIndex(({ strategy }) => strategy === 'student');
  const playback = usePlayback(result?.rounds, student < 0 && !slow);
  const { round } = playback;
  const shown = result?.rounds[round - 1];
  const settlement = useMemo(
    () => result && shown && settle(result.setup, shown, state.settlement),
    [result, shown, state.settlement],
  );
  const caption = captionOf(input);
  const track = priceTrack(state, 'balancing');
  const history = { market: 'balancing' as const, bidders, rounds: result?.rounds ?? NONE, round, caption };

  return (
    <LabLayout
      tabs={<BiddingTabs />}
      verdict={
        <StudyVerdict run={run}>
          {result &&
            !live &&
            (student < 0
              ? describeBalancing(result)
              : describePlay(bidders[student], student, result, round))}
        </StudyVerdict>
      }
      controls={<BalancingControls />}
      beside={result && settlement && <Headlines setup={result.setup} prices={settlement.prices} />}
      more={<BalancingSettings />}
      details={
        <>
          {result && settlement && (
            <>
              <Staircases
                bidsLeftwards
                title={`Merit order in round ${round}`}
                caption={caption}
                priceTrack={track}
                blocks={blocksOf(result, round)}
                marker={{
                  label: result.shortageMw < 0 ? 'Surplus' : 'Shortage',
                  volumeMwh: result.shortageMw,
                }}
                height={260}
              />
              <SystemPricesPanel prices={settlement.prices} round={round} />
              <AccountsPanel settlement={settlement} round={round} />
              <ProfitsFigure {...history} wide />
            </>
          )}
          <AdjustmentsPanel />
          <ParticipantTables />
          <Equations equations={BALANCING_EQUATIONS} />
        </>
      }
    >
      <Pair main>
        <RoundsFigure
          title="Prices round by round"
          height="main"
          yLabel="Price ($/MWh)"
          valuesOf={pricesOf}
          include={track}
          {...history}
          {...(live && { ...live, round: live.rounds.length })}
          lastRound={student < 0 ? rounds : 0}
        />
        <GridFigure
          setup={result?.setup ?? balancing}
          caption={`Round ${round}. ${caption}`}
          flowMw={shown?.flowMw}
          accounts={settlement?.accounts}
        />
      </Pair>
      <Scrubber {...playback} />
    </LabLayout>
  );
}
