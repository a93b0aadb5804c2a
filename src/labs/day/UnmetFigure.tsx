import { range, sum } from 'd3-array';
import type { ReactElement } from 'react';
import { shortagesTable } from '../../studies/day/tables';
import { t } from '../../text/t';
import { fittedDomain } from '../../ui/figure/axis';
import { PlotFigure } from '../../ui/figure/PlotFigure';
import { hourAxis } from '../shared/hours/hour-axis';
import { FailedHours, Stack } from '../shared/hours/Stack';
import { captionOf, type NamedLayer } from './drawing';
import { store } from './store';
import type { Shown } from './use-scheduled-day';

/** Stands in for a picture of the schedule where there is none: empty at first, and then what cannot be met. */
export function UnmetFigure({ shown }: { shown: Shown | null }): ReactElement {
  const state = store.use();
  const { market, network } = shown ?? { market: state, network: state.network };
  const day = shown?.day.status === 'infeasible' ? shown.day : null;
  const shortages = day?.shortages ?? [];
  const hourly = (isEnergy: boolean, side: typeof Math.max): number[] =>
    range(1, market.hours + 1).map((at) =>
      sum(shortages, ({ hour, product, mw }) =>
        hour === at && (product === 'energy') === isEnergy ? side(0, mw) : 0,
      ),
    );
  const layers: NamedLayer[] = [
    { label: t('Load not served'), colour: 'shed', hourlyMw: hourly(true, Math.max) },
    { label: t('Reserve not held'), colour: 'warning', hourlyMw: hourly(false, Math.max) },
    { label: t('Supply with nowhere to go'), colour: 'accent', hourlyMw: hourly(true, Math.min) },
  ];
  const [load, reserve, surplus] = layers.map(({ hourlyMw }) => hourlyMw);
  return (
    <PlotFigure
      title={day ? t('What cannot be met') : t('Supply and prices')}
      caption={captionOf({ market, network })}
      height="main"
      legend={layers
        .filter(({ hourlyMw }) => hourlyMw.some(Boolean))
        .map((layer) => ({ ...layer, mark: 'box' }))}
      table={() => (day ? shortagesTable(day, network) : { columns: [t('Hour')], rows: [] })}
      x={hourAxis(market.hours)}
      y={{
        label: day ? t('Short (MW)') : t('Power (MW)'),
        domain: fittedDomain([load.map((mw, at) => mw + reserve[at]), surplus], true),
      }}
    >
      {(area) => (
        <>
          <FailedHours area={area} hours={shortages.map(({ hour }) => hour)} />
          <Stack area={area} layers={layers} />
        </>
      )}
    </PlotFigure>
  );
}
