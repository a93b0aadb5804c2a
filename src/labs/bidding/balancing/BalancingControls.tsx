import { max, nice } from 'd3-array';
import { memo, type ReactElement } from 'react';
import { withLineLimit } from '../../../engine/bidding/changes';
import { MAX_VOLUME } from '../../../studies/bidding/inputs';
import { lineName } from '../../../text/grid-words';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Slider } from '../../../ui/controls/Slider';
import { Toggle } from '../../../ui/controls/Toggle';
import { SeatPicker, StudentControls } from '../Playing';
import { applyChange, changeBalancing, store } from '../store';
import { ClearingChoice } from './ClearingChoice';

function LineLimit(): ReactElement {
  const { network, watchedLine, retailers } = store.use(({ balancing }) => balancing);
  const line = network.branches[watchedLine];
  if (!line) return <p className="hint">{t('This network has no line to tighten.')}</p>;
  const top = nice(0, 1.2 * Math.max(10, max(retailers, ({ loadMw }) => loadMw) ?? 0), 10)[1];
  if (line.limitMw === null)
    return (
      <Button control="line-limit" onClick={() => applyChange(withLineLimit, top)}>
        {t('Put a limit on line {line}', { line: lineName(line) })}
      </Button>
    );
  return (
    <Slider
      main
      control="line-limit"
      label={t('Limit of line {line}', { line: lineName(line) })}
      unit="MW"
      min={Math.round(top / 6)}
      max={top}
      step={1}
      limits={[0.01, MAX_VOLUME]}
      value={line.limitMw}
      onChange={(limitMw) => applyChange(withLineLimit, limitMw)}
    />
  );
}

export const BalancingControls = memo(function BalancingControls(): ReactElement {
  const balancing = store.use((state) => state.balancing);
  return (
    <>
      <LineLimit />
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
      <SeatPicker market="balancing" />
      <StudentControls market="balancing" />
    </>
  );
});
