import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { formatNumber } from '../../../formats/numbers';
import type { LearnerResult } from '../../../studies/bidding/learner.study';
import { Button } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { Equations } from '../../../ui/layout/Equations';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { LEARNER_EQUATIONS } from '../equations';
import { learnerCaption, LearnerSettings } from '../LearnerSettings';
import { describePlay, PriceSlider, StudentControls } from '../Playing';
import { ProfitsFigure } from '../ProfitsFigure';
import { pricesOf, RoundsFigure } from '../RoundsFigure';
import { Scrubber } from '../Scrubber';
import { assignStrategy, changeConducts, priceTrack, seatsIn, STRATEGY_OPTIONS } from '../seats';
import { store, type BiddingState } from '../store';
import { BiddingTabs } from '../BiddingTabs';
import { GENERATION_STEPS } from './generation-steps';
import { GenerationFigure } from './GenerationFigure';
import { PopulationFigure } from './PopulationFigure';

const STEPS = GENERATION_STEPS.length;
const NONE: never[] = [];

const look = (fields: Partial<BiddingState['inspect']>): void =>
  store.update((draft) => Object.assign(draft.inspect, fields));

function SeatControls(): ReactElement {
  const state = store.use();
  const { market } = state.inspect;
  const seats = seatsIn(state, market);
  const at = state.inspect.bidder < seats.length ? state.inspect.bidder : 0;
  const conduct = seats[at]?.conduct;
  return (
    <>
      <Select
        label="Market"
        value={market}
        options={
          [
            { value: 'bilateral', label: 'Bilateral' },
            { value: 'balancing', label: 'Balancing' },
          ] as const
        }
        onChange={(chosen) => look({ market: chosen, bidder: 0 })}
      />
      <Select
        control="bidder"
        label="Participant"
        value={at}
        options={seats.map(({ name }, value) => ({ value, label: name }))}
        onChange={(bidder) => look({ bidder })}
      />
      {conduct && (
        <Select
          control="strategy"
          label="Price set by"
          value={conduct.strategy}
          options={STRATEGY_OPTIONS}
          onChange={(strategy) =>
            changeConducts(market, (conducts) => assignStrategy(conducts[at], strategy))
          }
        />
      )}
      {conduct?.strategy === 'fixed' && (
        <PriceSlider
          market={market}
          label="Fixed price"
          value={conduct.price}
          onChange={(price) => changeConducts(market, (conducts) => (conducts[at].price = price))}
        />
      )}
      <StudentControls key={market} market={market} />
    </>
  );
}

function StepControls({
  round,
  step,
  length,
}: {
  round: number;
  step: number;
  length: number;
}): ReactElement {
  const beat = (round - 1) * STEPS + step - 1;
  const go = (to: number): void => look({ round: Math.floor(to / STEPS) + 1, step: (to % STEPS) + 1 });
  return (
    <>
      <Slider
        main
        integer
        control="step"
        label="Step"
        min={1}
        max={STEPS}
        step={1}
        value={step}
        onChange={(to) => look({ step: to })}
      />
      <div className="row">
        <Button icon={ChevronLeft} label="Previous step" disabled={beat === 0} onClick={() => go(beat - 1)} />
        <Button
          icon={ChevronRight}
          variant="primary"
          disabled={beat === length * STEPS - 1}
          onClick={() => go(beat + 1)}
        >
          Next: {GENERATION_STEPS[step % STEPS].title.toLowerCase()}
        </Button>
      </div>
    </>
  );
}

function describeScripted(result: LearnerResult, round: number): string {
  const { watched, rounds } = result;
  const bidder = result.bidders[watched];
  if (bidder.conduct.strategy === 'student') return describePlay(bidder, watched, result, round);
  const profit = rounds.reduce((total, { profits }) => total + profits[watched], 0) / rounds.length;
  const why = bidder.conduct.strategy === 'cost' ? 'its break-even price of' : 'a fixed';
  return `${bidder.name} does not learn: it keeps to ${why} ${formatNumber(rounds[0].prices[watched])} $/MWh, and earns ${formatNumber(profit, 0)} $ a round on average.`;
}

export default function LearnerView(): ReactElement {
  const state = store.use();
  const { seed, rounds, learner, bilateral, balancing } = state;
  const { market, bidder, step } = state.inspect;
  const inspect = useMemo(() => ({ market, bidder }), [market, bidder]);
  const run = useStudy('learner', { seed, rounds, trials: 1, learner, bilateral, balancing, inspect });
  const { result, input = state } = run.latest ?? {};
  const length = result?.rounds.length ?? 1;
  const round = Math.min(state.inspect.round, length);
  const generation = result?.generations[round - 1];
  const { bits } = input.learner;
  const scene = result && generation && { generation, bidder: result.bidders[result.watched], bits, round };
  const caption = `The ${input.inspect.market} market. ${learnerCaption(input)}`;
  const history = {
    market: input.inspect.market,
    bidders: result?.bidders ?? NONE,
    rounds: result?.rounds ?? NONE,
    round,
    caption,
  };
  const prices = {
    ...history,
    title: 'Prices round by round',
    yLabel: 'Price ($/MWh)',
    valuesOf: pricesOf,
    include: priceTrack(state, market),
  };

  return (
    <LabLayout
      tabs={<BiddingTabs />}
      verdict={
        <StudyVerdict run={run}>
          {scene ? GENERATION_STEPS[step - 1].sentence(scene) : result && describeScripted(result, round)}
        </StudyVerdict>
      }
      controls={
        <>
          {scene && <StepControls round={round} step={step} length={length} />}
          <SeatControls />
        </>
      }
      beside={scene && <PopulationFigure result={result} bits={bits} round={round} caption={caption} />}
      more={<LearnerSettings />}
      details={
        <>
          {scene && <RoundsFigure {...prices} />}
          <ProfitsFigure {...history} wide={!scene} />
          <Equations equations={LEARNER_EQUATIONS} />
        </>
      }
    >
      {scene ? (
        <GenerationFigure scene={scene} step={step} caption={caption} />
      ) : (
        <RoundsFigure {...prices} height="main" />
      )}
      <Scrubber round={round} length={length} seek={(to) => look({ round: to })} />
    </LabLayout>
  );
}
