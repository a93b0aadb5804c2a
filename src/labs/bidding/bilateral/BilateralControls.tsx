import { memo, type ReactElement } from 'react';
import { meanOf, withDemand, withSupply } from '../../../engine/bidding/changes';
import { MAX_PRICE, MAX_VOLUME } from '../../../studies/bidding/inputs';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { Slider } from '../../../ui/controls/Slider';
import { Hint } from '../../../ui/layout/Hint';
import type { Folded } from '../../shared/view';
import { learnerSettings } from '../LearnerSettings';
import { PlayYourself } from '../Playing';
import { applyChange, store } from '../store';

export const BilateralControls = memo(function BilateralControls(): ReactElement {
  const { sellers, buyers } = store.use(({ bilateral }) => bilateral);
  const track = {
    unit: t('MWh each'),
    min: 20,
    max: 200,
    step: 5,
    limits: [0, MAX_VOLUME] as [number, number],
  };
  const each = (traders: { quantityMwh: number }[]): number =>
    Number(meanOf(traders, 'quantityMwh').toFixed(2));
  return (
    <>
      <Slider
        main
        control="demand"
        label={t('Demand')}
        {...track}
        value={each(buyers)}
        onChange={(value) => applyChange(withDemand, value)}
      />
      <Slider
        control="supply"
        label={t('Supply')}
        {...track}
        value={each(sellers)}
        onChange={(value) => applyChange(withSupply, value)}
      />
      <PlayYourself market="bilateral" />
    </>
  );
});

function PriceRange(): ReactElement {
  return (
    <>
      <NumberField
        control="range"
        label={t('Range')}
        unit={inCurrency('$/MWh')}
        min={0.01}
        max={MAX_PRICE}
        step={1}
        value={store.use(({ bilateral }) => bilateral.priceRange)}
        onChange={(range) => store.update((draft) => (draft.bilateral.priceRange = range))}
      />
      <Hint>{t('How far a learner can go above its floor, or below its resale price.')}</Hint>
    </>
  );
}

export const BILATERAL_SETTINGS: Folded[] = [
  { id: 'price-range', title: t('Price range'), content: <PriceRange /> },
  ...learnerSettings({ withTrials: true }),
];
