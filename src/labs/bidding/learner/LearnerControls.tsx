import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { bidderLabel } from '../../../studies/bidding/names';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { useOnMyGrid } from '../../shared/screen-store';
import { PriceSlider, PlayYourself } from '../Playing';
import { assignStrategy, changeConducts, seatsIn, STRATEGY_OPTIONS } from '../seats';
import type { BiddingState } from '../state';
import { store } from '../store';
import { GENERATION_STEPS } from './generation-steps';

const STEPS = GENERATION_STEPS.length;

const MARKETS = [
  { value: 'bilateral', label: t('Bilateral') },
  { value: 'balancing', label: t('Balancing') },
] as const;

export const look = (fields: Partial<BiddingState['inspect']>): void =>
  store.update((draft) => Object.assign(draft.inspect, fields));

/** On my grid only the balancing market is offered, as the other uses no grid. */
export function SeatControls(): ReactElement {
  const state = store.use();
  const onMyGrid = useOnMyGrid(store);
  const { market } = state.inspect;
  const seats = seatsIn(state, market);
  const at = state.inspect.bidder < seats.length ? state.inspect.bidder : 0;
  const conduct = seats[at]?.conduct;
  return (
    <>
      <Select
        control="market"
        label={t('Market')}
        value={market}
        options={MARKETS.filter(({ value }) => !onMyGrid || value === 'balancing' || value === market)}
        onChange={(chosen) => look({ market: chosen, bidder: 0 })}
      />
      <Select
        control="bidder"
        label={t('Participant')}
        value={at}
        options={seats.map((seat, value) => ({ value, label: bidderLabel(seat) }))}
        onChange={(bidder) => look({ bidder })}
      />
      {conduct && (
        <Select
          control="strategy"
          label={t('Price set by')}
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
          label={t('Fixed price')}
          value={conduct.price}
          onChange={(price) => changeConducts(market, (conducts) => (conducts[at].price = price))}
        />
      )}
      <PlayYourself market={market} />
    </>
  );
}

export function StepControls({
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
        label={t('Step')}
        min={1}
        max={STEPS}
        step={1}
        value={step}
        onChange={(to) => look({ step: to })}
      />
      <div className="row">
        <Button
          control="previous-step"
          icon={ChevronLeft}
          label={t('Previous step')}
          disabled={beat === 0}
          onClick={() => go(beat - 1)}
        />
        <Button
          control="next-step"
          icon={ChevronRight}
          variant="primary"
          disabled={beat === length * STEPS - 1}
          onClick={() => go(beat + 1)}
        >
          {GENERATION_STEPS[step % STEPS].onward}
        </Button>
      </div>
    </>
  );
}
