import type { ReactElement } from 'react';
import { formatNumber } from '../../formats/numbers';
import { MAX_MW } from '../../studies/reserves/inputs';
import { t } from '../../text/t';
import type { PlotArea } from '../../ui/figure/axis';
import { HourHandles } from '../shared/hours/HourHandles';
import { store } from './store';

export function LoadCurve({ area, loadMw }: { area: PlotArea; loadMw: number[] }): ReactElement {
  return (
    <HourHandles
      area={area}
      values={loadMw}
      most={MAX_MW}
      colour="ink"
      control="load-curve"
      nameOf={(hour) => t('Load in hour {hour}', { hour })}
      textOf={(mw) => `${formatNumber(mw)} MW`}
      onChange={(at, mw) => store.update((draft) => (draft.loadMw[at] = mw))}
    />
  );
}
