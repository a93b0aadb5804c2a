import { memo, type ReactElement } from 'react';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';
import { Toggle } from '../../../ui/controls/Toggle';
import { PlayYourself } from '../Playing';
import { changeBalancing, store } from '../store';
import { ClearingChoice } from './ClearingChoice';
import { LineLimit } from './LineLimit';

export const BalancingControls = memo(function BalancingControls({
  peakFlowMw,
}: {
  peakFlowMw: number;
}): ReactElement {
  const balancing = store.use((state) => state.balancing);
  return (
    <>
      <LineLimit peakFlowMw={peakFlowMw} />
      <ClearingChoice />
      <Slider
        control="forecast-error"
        label={t('Forecast error')}
        unit={t('% more load')}
        min={-30}
        max={30}
        step={1}
        limits={[-100, 100]}
        value={balancing.forecastErrorPercent}
        onChange={(forecastErrorPercent) => changeBalancing({ forecastErrorPercent })}
      />
      <Toggle
        control="decreases"
        label={t('Accept bids for decreases')}
        value={balancing.decreases}
        onChange={(decreases) => changeBalancing({ decreases })}
      />
      <PlayYourself market="balancing" />
    </>
  );
});
