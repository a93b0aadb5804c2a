import { nice } from 'd3-array';
import { useState, type ReactElement } from 'react';
import type { Branch } from '../../engine/grid/network';
import type { DispatchModel } from '../../engine/market/dispatch-result';
import { tidy } from '../../formats/numbers';
import { MAX_LOAD_SCALE } from '../../studies/network/inputs';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Choice } from '../../ui/controls/Choice';
import { Slider } from '../../ui/controls/Slider';
import type { Amounts } from '../shared/network/content';
import { editGrid } from './editing/editor';
import { store } from './store';

export const MODEL_NAMES: Record<DispatchModel, string> = {
  dc: t('DC'),
  linearised: t('Linearised'),
  ac: t('AC'),
};
const MODELS = Object.entries(MODEL_NAMES).map(([value, label]) => ({
  value: value as DispatchModel,
  label,
}));

export const MOST_LOAD_PERCENT = 200;
const LIMIT_STEPS = 200;

export function LoadSlider(): ReactElement {
  const loadScale = store.use((state) => state.loadScale);
  return (
    <Slider
      main
      label={t('Load')}
      unit="%"
      control="load"
      value={tidy(100 * loadScale)}
      min={0}
      max={MOST_LOAD_PERCENT}
      step={1}
      limits={[0, 100 * MAX_LOAD_SCALE]}
      onChange={(percent) => store.set({ loadScale: tidy(percent / 100) })}
    />
  );
}

export function ModelChoice(): ReactElement {
  const model = store.use((state) => state.model);
  return (
    <Choice
      label={t('Network model')}
      control="model"
      value={model}
      options={MODELS}
      onChange={(next) => store.set({ model: next })}
    />
  );
}

const trackFor = (limitMw: number): number => nice(0, Math.max(1, 2 * limitMw), 4)[1];

interface LimitProps {
  branch: Branch;
  unit: string;
  onChange(limitMw: number | null): void;
}

function LimitTrack({ branch, unit, limitMw, onChange }: LimitProps & { limitMw: number }): ReactElement {
  // The track holds still under a drag, and grows only for a limit typed past its end.
  const [track, setTrack] = useState(trackFor(limitMw));
  if (limitMw > track) setTrack(trackFor(limitMw));
  const step = 10 ** Math.floor(Math.log10(track / LIMIT_STEPS));
  return (
    <Slider
      label={t('Line {line} limit', { line: lineName(branch) })}
      unit={unit}
      control="line-limit"
      value={limitMw}
      min={step}
      max={track}
      step={step}
      limits={[0, 1e9]}
      onChange={(mw) => onChange(mw || null)}
    />
  );
}

/** The limit of the line that was selected last. */
export function LimitSlider({ flowMw }: { flowMw?: Amounts }): ReactElement | null {
  const { network, branch: line, model } = store.use();
  const branch: Branch | undefined = network.branches[line];
  if (!branch) return null;
  const onChange = (limitMw: number | null): void =>
    editGrid(({ branches }) => (branches[line].limitMw = limitMw));
  if (branch.limitMw !== null) {
    const unit = model === 'ac' ? 'MVA' : 'MW';
    return (
      <LimitTrack key={`${network.name} ${line}`} limitMw={branch.limitMw} {...{ branch, unit, onChange }} />
    );
  }
  // A little under the flow, so that the new limit shows its effect at once.
  const bindingMw = Number((0.9 * Math.abs(flowMw?.[line] ?? 0)).toPrecision(2)) || 100;
  return (
    <div className="field" data-control="line-limit">
      <span>{t('Line {line} is unlimited', { line: lineName(branch) })}</span>
      <Button onClick={() => onChange(bindingMw)}>{t('Set a limit')}</Button>
    </div>
  );
}
