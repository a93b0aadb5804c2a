import { useMemo } from 'react';
import { meansOver } from '../../../engine/bidding/statistics';
import type { LearnerResult } from '../../../engine/bidding/watch-learner';
import { formatNumber } from '../../../formats/numbers';
import { bidderLabel } from '../../../studies/bidding/names';
import { inCurrency } from '../../../text/currency';
import { inPrice } from '../../../text/quantities';
import { t } from '../../../text/t';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { balancingCaption, bilateralCaption } from '../captions';
import { LEARNER_EQUATIONS } from '../equations';
import { GENERATION_STEPS } from '../learner/generation-steps';
import { GenerationFigure } from '../learner/GenerationFigure';
import { look, SeatControls, StepControls } from '../learner/LearnerControls';
import { PopulationFigure } from '../learner/PopulationFigure';
import { learnerSettings } from '../LearnerSettings';
import { describePlay } from '../Playing';
import { PricesFigure, ProfitsFigure } from '../RoundsFigure';
import { Scrubber } from '../Scrubber';
import { priceTrack } from '../seats';
import { store } from '../store';

const NONE: never[] = [];

function describeScripted(result: LearnerResult, round: number): string {
  const { watched, rounds } = result;
  const bidder = result.bidders[watched];
  const { strategy } = bidder.conduct;
  if (strategy === 'student') return describePlay(bidder, watched, result, round);
  return t(
    '{name} does not learn: it keeps to {strategy, select, cost {its break-even price of {price}} other {a fixed {price}}}, and earns {profit} $ a round on average.',
    {
      name: bidderLabel(bidder),
      strategy,
      price: inPrice(rounds[0].prices[watched]),
      profit: formatNumber(meansOver(rounds)[watched].profit, 0),
    },
  );
}

/** A pinned market may have someone else at the watched position, so the ids hold the name. */
function measuresOf({ bidders, watched, rounds }: LearnerResult, round: number): Measure[] {
  const { price, profit } = meansOver(rounds)[watched];
  const { name, side } = bidders[watched];
  const idOf = (measure: string): string => [measure, name, side].join();
  return [
    {
      id: idOf('played'),
      label: t('Price in this round'),
      value: rounds[round - 1].prices[watched],
      unit: inCurrency('$/MWh'),
    },
    { id: idOf('price'), label: t('Mean price'), value: price, unit: inCurrency('$/MWh') },
    { id: idOf('profit'), label: t('Profit a round'), value: profit, unit: inCurrency('$'), decimals: 0 },
  ];
}

function useLearnerView(): ViewParts {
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
  const caption = input.inspect.market === 'bilateral' ? bilateralCaption(input) : balancingCaption(input);
  const history = {
    market: input.inspect.market,
    bidders: result?.bidders ?? NONE,
    rounds: result?.rounds ?? NONE,
    round,
    caption,
  };
  const track = priceTrack(state, market);

  return {
    run,
    sentence: scene ? GENERATION_STEPS[step - 1].sentence(scene) : result && describeScripted(result, round),
    figure: (
      <>
        {scene ? (
          <GenerationFigure scene={scene} step={step} caption={caption} />
        ) : (
          <PricesFigure {...history} include={track} height="main" />
        )}
        <Scrubber round={round} length={length} seek={(to) => look({ round: to })} />
      </>
    ),
    measures: () => (result ? measuresOf(result, round) : []),
    controls: (
      <>
        {scene && <StepControls round={round} step={step} length={length} />}
        <SeatControls />
      </>
    ),
    beside: scene && <PopulationFigure result={result} bits={bits} round={round} caption={caption} />,
    settings: learnerSettings(),
    moreFigures: (
      <>
        {scene && <PricesFigure {...history} include={track} />}
        <ProfitsFigure {...history} wide={!scene} />
      </>
    ),
    equations: LEARNER_EQUATIONS,
  };
}

export default { useParts: useLearnerView } satisfies View;
