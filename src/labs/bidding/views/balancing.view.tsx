import { max, sum } from 'd3-array';
import { useEffect, useMemo, useState } from 'react';
import { settleImbalances } from '../../../engine/bidding/accounts';
import type { BalancingResult } from '../../../engine/bidding/balancing-trials';
import { participantsOf, seatsOf } from '../../../engine/bidding/participants';
import { settlementInput } from '../../../studies/bidding/inputs';
import { describeBalancing } from '../../../studies/bidding/sentences';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { Pair } from '../../../ui/layout/Pair';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { BalancingControls } from '../balancing/BalancingControls';
import { BALANCING_SETTINGS } from '../balancing/BalancingSettings';
import { GridFigure } from '../balancing/GridFigure';
import { PARTICIPANT_TABLES } from '../balancing/ParticipantTables';
import { ADJUSTMENTS, Headlines, settlementTables } from '../balancing/SettlementTables';
import { balancingCaption, roundCaption } from '../captions';
import { BALANCING_EQUATIONS } from '../equations';
import { describePlay, studentMeasures } from '../Playing';
import { PricesFigure, ProfitsFigure } from '../RoundsFigure';
import { Scrubber } from '../Scrubber';
import { priceTrack } from '../seats';
import { Staircases, type Block } from '../Staircases';
import { store } from '../store';
import { usePlayback } from '../use-playback';

const NONE: never[] = [];
/** Settlement does not affect the bidding, so the screen works it out and a change to it needs no new run. */
const PLAIN_SETTLEMENT = settlementInput.parse({});
/** A run that takes longer is shown as it is computed, and not played back afterwards. */
const SLOW_MS = 600;

function blocksOf({ setup, rounds }: BalancingResult, round: number): Block[] {
  const participants = participantsOf(setup);
  return seatsOf(setup).map(({ side, participant }, at) => {
    const { name, upMw, downMw } = participants[participant];
    return { name, side, volumeMwh: side === 'sell' ? upMw : downMw, price: rounds[round - 1].prices[at] };
  });
}

function measuresOf(result: BalancingResult): Measure[] {
  const { bidders, unavoidableMwh } = result;
  const sellers = bidders.filter(({ side }) => side === 'sell');
  const [student] = studentMeasures(result);
  return [
    {
      id: 'offer',
      label: t('Highest mean offer'),
      value: max(sellers, ({ meanPrice }) => meanPrice) ?? null,
      unit: inCurrency('$/MWh'),
    },
    student ?? {
      id: 'profit',
      label: t('Total profit a round'),
      value: sum(bidders, ({ meanProfit }) => meanProfit),
      unit: inCurrency('$'),
      decimals: 0,
    },
    {
      id: 'needed',
      label: t('Needed at any price'),
      value: max(unavoidableMwh) ?? null,
      unit: 'MW',
      decimals: 1,
    },
  ];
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

function useBalancingView(): ViewParts {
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
    () => result && shown && settleImbalances(result.setup, shown, state.settlement),
    [result, shown, state.settlement],
  );
  const peakFlowMw = max(result?.rounds ?? NONE, ({ flowMw }) =>
    Math.abs(flowMw?.[balancing.watchedLine] ?? 0),
  );
  const caption = balancingCaption(input);
  const track = priceTrack(state, 'balancing');
  const history = { market: 'balancing' as const, bidders, rounds: result?.rounds ?? NONE, round, caption };

  return {
    run,
    sentence:
      result &&
      !live &&
      (student < 0 ? describeBalancing(result) : describePlay(bidders[student], student, result, round)),
    figure: (
      <>
        <Pair main>
          <PricesFigure
            height="main"
            include={track}
            {...history}
            {...(live && { ...live, round: live.rounds.length })}
            lastRound={student < 0 ? rounds : 0}
          />
          <GridFigure
            setup={result?.setup ?? balancing}
            caption={roundCaption(round, caption)}
            flowMw={shown?.flowMw}
            accounts={settlement?.accounts}
          />
        </Pair>
        <Scrubber {...playback} />
      </>
    ),
    measures: () => (result ? measuresOf(result) : []),
    controls: <BalancingControls peakFlowMw={peakFlowMw ?? 0} />,
    beside: result && settlement && <Headlines setup={result.setup} prices={settlement.prices} />,
    settings: BALANCING_SETTINGS,
    moreFigures: result && (
      <>
        <Staircases
          bidsLeftwards
          title={t('Merit order in round {round}', { round })}
          caption={caption}
          priceTrack={track}
          blocks={blocksOf(result, round)}
          marker={{
            label: result.shortageMw < 0 ? t('Surplus') : t('Shortage'),
            volumeMwh: result.shortageMw,
          }}
          height={260}
        />
        <ProfitsFigure {...history} height={260} />
      </>
    ),
    details: [...(settlement ? settlementTables(settlement, round) : []), ADJUSTMENTS, ...PARTICIPANT_TABLES],
    equations: BALANCING_EQUATIONS,
  };
}

export default { useParts: useBalancingView } satisfies View;
