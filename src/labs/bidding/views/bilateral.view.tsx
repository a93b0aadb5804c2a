import type { BilateralResult } from '../../../engine/bidding/bilateral-trials';
import { totalOf } from '../../../engine/bidding/changes';
import { describeBilateral } from '../../../studies/bidding/sentences';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { BILATERAL_SETTINGS, BilateralControls } from '../bilateral/BilateralControls';
import { roundTables } from '../bilateral/RoundTables';
import { TRADER_TABLES } from '../bilateral/TraderTables';
import { bilateralCaption, roundCaption } from '../captions';
import { BILATERAL_EQUATIONS } from '../equations';
import { describePlay, studentMeasures } from '../Playing';
import { PricesFigure, ProfitsFigure } from '../RoundsFigure';
import { Scrubber } from '../Scrubber';
import { priceTrack } from '../seats';
import { Staircases } from '../Staircases';
import { store } from '../store';
import { usePlayback } from '../use-playback';

const NONE: never[] = [];

function measuresOf(result: BilateralResult): Measure[] {
  const { contractPrice, tradedMwh, sellersShare } = result;
  return [
    { id: 'price', label: t('Contract price'), value: contractPrice, unit: inCurrency('$/MWh') },
    { id: 'traded', label: t('Traded a round'), value: tradedMwh, unit: 'MWh', decimals: 1 },
    {
      id: 'share',
      label: t('Sellers’ share of the gains'),
      value: sellersShare && 100 * sellersShare,
      unit: '%',
      decimals: 0,
    },
    ...studentMeasures(result),
  ];
}

function useBilateralView(): ViewParts {
  const state = store.use();
  const { seed, rounds, trials, learner, bilateral } = state;
  const run = useStudy('bilateral', { seed, rounds, trials, learner, bilateral });
  const { result, input = state } = run.latest ?? {};
  const bidders = result?.bidders ?? NONE;
  const student = bidders.findIndex(({ strategy }) => strategy === 'student');
  const playback = usePlayback(result?.rounds, student < 0);
  const { round } = playback;
  const shown = result?.rounds[round - 1];
  const caption = bilateralCaption(input);
  const track = priceTrack(state, 'bilateral');
  const traders = [...input.bilateral.sellers, ...input.bilateral.buyers];
  const history = { market: 'bilateral' as const, bidders, rounds: result?.rounds ?? NONE, round, caption };

  return {
    run,
    sentence:
      result &&
      (student < 0
        ? describeBilateral(result, input)
        : describePlay(bidders[student], student, result, round)),
    figure: (
      <>
        <PricesFigure height="main" include={track} {...history} />
        <Scrubber {...playback} />
      </>
    ),
    measures: () => (result ? measuresOf(result) : []),
    controls: <BilateralControls />,
    beside: (
      <Staircases
        title={t('Bids and offers')}
        caption={roundCaption(round, caption)}
        height={210}
        priceTrack={track}
        marker={{ label: t('Traded'), volumeMwh: totalOf(shown?.contracts ?? NONE, 'volumeMwh') }}
        blocks={(shown?.prices ?? NONE).map((price, at) => ({
          ...bidders[at],
          volumeMwh: traders[at].quantityMwh,
          price,
        }))}
      />
    ),
    settings: BILATERAL_SETTINGS,
    moreFigures: <ProfitsFigure {...history} wide />,
    details: [...(result ? roundTables(result, round) : []), ...TRADER_TABLES],
    equations: BILATERAL_EQUATIONS,
  };
}

export default { useParts: useBilateralView } satisfies View;
