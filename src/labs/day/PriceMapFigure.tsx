import { bisectRight, range } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { formatNumber } from '../../formats/numbers';
import { busTitle } from '../../studies/day/names';
import { hourlyTable, priceColumns } from '../../studies/day/tables';
import { t } from '../../text/t';
import type { Colour } from '../../ui/figure/colour';
import { Figure } from '../../ui/figure/Figure';
import { useLook } from '../../ui/theme/look';
import { rampColour } from '../../ui/theme/palette';
import { captionOf } from './drawing';
import { HourCursor } from './HourCursor';
import { HourMap } from './HourMap';
import { priceBands } from './price-bands';
import type { Scheduled } from './use-scheduled-day';

export function PriceMapFigure({ scheduled }: { scheduled: Scheduled }): ReactElement {
  const { day, network } = scheduled;
  const { heat } = useLook().palette;
  const bands = useMemo(() => priceBands(day.hours.flatMap(({ prices }) => prices)), [day]);
  const starts = bands.map(({ low }) => low - 0.005);
  const paints = bands.map(({ low, high, fraction }) => ({
    colour: rampColour(heat, fraction) as Colour,
    mark: 'box' as const,
    label:
      low === high
        ? formatNumber(low)
        : t('{low} to {high}', { low: formatNumber(low), high: formatNumber(high) }),
  }));
  return (
    <Figure
      title={t('Price by bus and hour ($/MWh)')}
      caption={captionOf(scheduled)}
      height="main"
      legend={paints}
      table={() => hourlyTable('', priceColumns(day, network), day.hours.length)}
    >
      {(size) => (
        <HourMap
          {...size}
          label={t('Bus')}
          names={range(network.buses.length).map((bus) =>
            network.buses[bus].name ? busTitle(network, bus) : String(network.buses[bus].id),
          )}
          hours={day.hours.length}
          paints={paints}
          paintAt={(bus, at) => bisectRight(starts, day.hours[at].prices[bus] ?? -Infinity) - 1}
        >
          {(area) => <HourCursor area={area} shown={scheduled} />}
        </HourMap>
      )}
    </Figure>
  );
}
