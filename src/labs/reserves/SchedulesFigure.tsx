import type { ReactElement } from 'react';
import { requiredMw, tradedProducts } from '../../engine/market/reserves/market';
import { PRODUCT_TITLES } from '../../studies/reserves/names';
import { scheduleTable } from '../../studies/reserves/tables';
import { t } from '../../text/t';
import { fittedDomain } from '../../ui/figure/axis';
import { Figure } from '../../ui/figure/Figure';
import { Trace } from '../../ui/figure/marks';
import { Plot } from '../../ui/figure/Plot';
import { captionOf, HOUR_AXIS, HOUR_NUMBERS, unitLegend } from './drawing';
import { Stack } from '../shared/hours/Stack';
import { ShortHours } from './ShortHours';
import type { Cleared } from './use-cleared-day';

/** What the lowest plot needs for the hour axis, in pixels. */
const AXIS_HEIGHT = 34;

export function SchedulesFigure({ day, market }: Cleared): ReactElement {
  const products = tradedProducts(market);
  return (
    <Figure
      title={t('Stacked schedules')}
      caption={captionOf(market)}
      height="main"
      legend={[...unitLegend(market.units), { label: t('Required'), colour: 'ink' }]}
      table={() => scheduleTable(day.scheduleMw, market, products)}
    >
      {({ width, height }) =>
        products.map((product) => {
          const isLowest = product === products.at(-1);
          const neededMw = requiredMw(market, product);
          return (
            <Plot
              key={product}
              width={width}
              height={(height - AXIS_HEIGHT) / products.length + (isLowest ? AXIS_HEIGHT : 0)}
              x={HOUR_AXIS}
              y={{ label: `${PRODUCT_TITLES[product]} (MW)`, domain: fittedDomain([neededMw], true) }}
              yTickRoom={6}
              sharesX={!isLowest}
            >
              {(area) => (
                <>
                  <ShortHours area={area} day={day} product={product} />
                  <Stack
                    area={area}
                    layers={day.scheduleMw[product].map((hourlyMw, colour) => ({ colour, hourlyMw }))}
                  />
                  <Trace area={area} x={HOUR_NUMBERS} y={neededMw} colour="ink" />
                </>
              )}
            </Plot>
          );
        })
      }
    </Figure>
  );
}
