import { bestBaseline, type Horizon, type Scored } from '../../../engine/series/forecast/scores';
import { forecasterTitle } from '../../../studies/prices/names';
import type { LegendItem } from '../../../ui/figure/Legend';

/** The two models and the best baseline, as they look in every figure. */
export function drawnForecasts(horizon: Horizon): { scored: Scored; look: LegendItem }[] {
  const { global, local } = horizon;
  const baseline = bestBaseline(horizon);
  return [
    { scored: global, look: { label: forecasterTitle(global.id), colour: 0 } },
    { scored: local, look: { label: forecasterTitle(local.id), colour: 1, dash: '6 3' } },
    { scored: baseline, look: { label: forecasterTitle(baseline.id), colour: 'muted', dash: '2 3' } },
  ];
}
