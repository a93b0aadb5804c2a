import { nice, sum } from 'd3-array';
import type { ReactElement } from 'react';
import { capacityMw } from '../../engine/market/reserves/market';
import { formatNumber } from '../../formats/numbers';
import type { Table } from '../../formats/table';
import { pricesTable, scheduleTable } from '../../studies/reserves/tables';
import { t } from '../../text/t';
import { Figure } from '../../ui/figure/Figure';
import { Rule } from '../../ui/figure/marks';
import { Plot } from '../../ui/figure/Plot';
import { captionOf, HOUR_AXIS, HOUR_NUMBERS, unitLegend } from './drawing';
import { LoadCurve } from './LoadCurve';
import { priceLegend, PricePlot } from './PricePlot';
import { Stack, type Layer } from '../shared/hours/Stack';
import { ShortHours } from './ShortHours';
import { store } from './store';
import type { Cleared } from './use-cleared-day';

/** The part of the figure above the prices. It is the same in every view, so that the prices stay under the pointer. */
export const UPPER_SHARE = 0.55;

function dayTable({ day, market }: Cleared): Table {
  const schedule = scheduleTable(day.scheduleMw, market, ['energy']);
  if (day.status === 'infeasible') return schedule;
  const prices = pricesTable(day, market);
  return {
    columns: [...prices.columns, ...schedule.columns.slice(1)],
    rows: prices.rows.map((row, at) => [...row, ...schedule.rows[at].slice(1)]),
  };
}

/** The minimum outputs never change, so they share one layer and the axis can leave most of it out. */
function outputLayers({ day, market: { units } }: Cleared): Layer[] {
  const leastMw = sum(units, (unit) => unit.minMw);
  return [
    { colour: 'border', hourlyMw: HOUR_NUMBERS.map(() => leastMw) },
    ...units.map(({ minMw }, at) => ({
      colour: at,
      hourlyMw: day.scheduleMw.energy[at].map((mw) => mw - minMw),
    })),
  ];
}

/** Draws the load from the store, so that it can be dragged back even when there is no result. */
export function DayFigure({ cleared }: { cleared: Cleared | null }): ReactElement {
  const state = store.use();
  const { units, loadMw } = state;
  const mostMw = sum(units, capacityMw);
  const lowMw = Math.min(0.94 * sum(units, (unit) => unit.minMw), ...loadMw);
  const domain = nice(lowMw, Math.max(mostMw, lowMw + 1, ...loadMw), 10);
  const yTickRoom = formatNumber(domain[1], 0).length;
  return (
    <Figure
      title={t('Load and prices')}
      caption={captionOf(cleared?.market ?? state)}
      height="main"
      actions={<span className="hint">{t('Drag the load, click a price')}</span>}
      legend={[
        { label: t('All minimum outputs'), colour: 'border', mark: 'box' },
        ...unitLegend(units),
        ...priceLegend(state),
      ]}
      table={() =>
        cleared
          ? dayTable(cleared)
          : { columns: [t('Hour'), t('Load (MW)')], rows: loadMw.map((mw, at) => [at + 1, mw]) }
      }
    >
      {({ width, height }) => (
        <>
          <Plot
            width={width}
            height={UPPER_SHARE * height}
            x={HOUR_AXIS}
            y={{ label: t('Load (MW)'), domain }}
            yTickRoom={yTickRoom}
            sharesX
          >
            {(area) => (
              <>
                {cleared && <ShortHours area={area} day={cleared.day} />}
                {cleared && <Stack area={area} layers={outputLayers(cleared)} />}
                <Rule area={area} y={mostMw} label={t('Capacity')} />
                <LoadCurve area={area} loadMw={loadMw} />
              </>
            )}
          </Plot>
          {cleared && (
            <PricePlot width={width} height={(1 - UPPER_SHARE) * height} yTickRoom={yTickRoom} {...cleared} />
          )}
        </>
      )}
    </Figure>
  );
}
