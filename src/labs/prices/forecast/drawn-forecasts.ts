import type { Horizon, Scored } from '../../../engine/series/forecast/backtest';
import { forecasterTitle } from '../../../studies/prices/names';
import type { LegendItem } from '../../../ui/figure/Legend';

/** The two models and the first baseline, as they look in every figure. */
export function drawnForecasts({
  global,
  local,
  naive: [baseline],
}: Horizon): { scored: Scored; look: LegendItem }[] {
  return [
    { scored: global, look: { label: forecasterTitle(global.id), colour: 0 } },
    { scored: local, look: { label: forecasterTitle(local.id), colour: 1, dash: '6 3' } },
    { scored: baseline, look: { label: forecasterTitle(baseline.id), colour: 'muted', dash: '2 3' } },
  ];
}
