import type { ReactElement } from 'react';
import { formatNumber } from '../../../formats/numbers';
import { meanOf, totalOf, withDemand, withSupply } from '../../../studies/bidding/changes';
import { MAX_PRICE, MAX_VOLUME, type BilateralInput } from '../../../studies/bidding/inputs';
import { describeBilateral } from '../../../studies/bidding/sentences';
import { NumberField } from '../../../ui/controls/NumberField';
import { Slider } from '../../../ui/controls/Slider';
import { Equations } from '../../../ui/layout/Equations';
import { Fold } from '../../../ui/layout/Fold';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { BILATERAL_EQUATIONS } from '../equations';
import { learnerCaption, LearnerSettings } from '../LearnerSettings';
import { describePlay, SeatPicker, StudentControls } from '../Playing';
import { ProfitsFigure } from '../ProfitsFigure';
import { pricesOf, RoundsFigure } from '../RoundsFigure';
import { Scrubber } from '../Scrubber';
import { priceTrack } from '../seats';
import { Staircases } from '../Staircases';
import { applyChange, store } from '../store';
import { usePlayback } from '../use-playback';
import { BiddingTabs } from '../BiddingTabs';
import { ContractsTable, ProfitsTable } from './RoundTables';
import { TraderTables } from './TraderTables';

const NONE: never[] = [];

function captionOf(input: BilateralInput): string {
  const { sellers, buyers } = input.bilateral;
  const [supply, demand] = [totalOf(sellers, 'quantityMwh'), totalOf(buyers, 'quantityMwh')];
  return `${sellers.length} selling ${formatNumber(supply)} MWh and ${buyers.length} buying ${formatNumber(demand)} MWh. ${learnerCaption(input)}`;
}

function VolumeSliders(): ReactElement {
  const { sellers, buyers } = store.use(({ bilateral }) => bilateral);
  const track = { unit: 'MWh each', min: 20, max: 200, step: 5, limits: [0, MAX_VOLUME] as [number, number] };
  const each = (traders: { quantityMwh: number }[]): number =>
    Number(meanOf(traders, 'quantityMwh').toFixed(2));
  return (
    <>
      <Slider
        main
        control="demand"
        label="Demand"
        {...track}
        value={each(buyers)}
        onChange={(value) => applyChange(withDemand, value)}
      />
      <Slider
        control="supply"
        label="Supply"
        {...track}
        value={each(sellers)}
        onChange={(value) => applyChange(withSupply, value)}
      />
    </>
  );
}

export function BilateralView(): ReactElement {
  const state = store.use();
  const { seed, rounds, trials, learner, bilateral } = state;
  const run = useStudy('bilateral', { seed, rounds, trials, learner, bilateral });
  const { result, input = state } = run.latest ?? {};
  const bidders = result?.bidders ?? NONE;
  const student = bidders.findIndex(({ strategy }) => strategy === 'student');
  const playback = usePlayback(result?.rounds, student < 0);
  const { round } = playback;
  const shown = result?.rounds[round - 1];
  const caption = captionOf(input);
  const track = priceTrack(state, 'bilateral');
  const traders = [...input.bilateral.sellers, ...input.bilateral.buyers];
  const history = { market: 'bilateral' as const, bidders, rounds: result?.rounds ?? NONE, round, caption };

  return (
    <LabLayout
      tabs={<BiddingTabs />}
      verdict={
        <StudyVerdict run={run}>
          {result &&
            (student < 0
              ? describeBilateral(result, input)
              : describePlay(bidders[student], student, result, round))}
        </StudyVerdict>
      }
      controls={
        <>
          <VolumeSliders />
          <SeatPicker market="bilateral" />
          <StudentControls market="bilateral" />
        </>
      }
      beside={
        <Staircases
          title="Bids and offers"
          caption={`Round ${round}. ${caption}`}
          height={210}
          priceTrack={track}
          marker={{ label: 'Traded', volumeMwh: totalOf(shown?.contracts ?? NONE, 'volumeMwh') }}
          blocks={(shown?.prices ?? NONE).map((price, at) => ({
            ...bidders[at],
            volumeMwh: traders[at].quantityMwh,
            price,
          }))}
        />
      }
      more={
        <>
          <Fold title="Price range">
            <NumberField
              label="Range"
              unit="$/MWh"
              min={0.01}
              max={MAX_PRICE}
              step={1}
              value={bilateral.priceRange}
              onChange={(range) => store.update((draft) => (draft.bilateral.priceRange = range))}
            />
            <p className="hint">How far a learner can go above its floor, or below its resale price.</p>
          </Fold>
          <LearnerSettings withTrials />
        </>
      }
      details={
        <>
          {result && (
            <>
              <ContractsTable result={result} round={round} />
              <ProfitsTable result={result} round={round} />
            </>
          )}
          <ProfitsFigure {...history} wide />
          <TraderTables />
          <Equations equations={BILATERAL_EQUATIONS} />
        </>
      }
    >
      <RoundsFigure
        title="Prices round by round"
        height="main"
        yLabel="Price ($/MWh)"
        valuesOf={pricesOf}
        include={track}
        {...history}
      />
      <Scrubber {...playback} />
    </LabLayout>
  );
}
