import type { ReactElement } from 'react';
import { TECHNOLOGIES } from '../../engine/grid/network';
import { availableMw } from '../../engine/market/day/market';
import { unitLabel } from '../../studies/day/names';
import { outputsTable } from '../../studies/day/tables';
import { t } from '../../text/t';
import { Figure } from '../../ui/figure/Figure';
import { captionOf } from './drawing';
import { HourMap } from './HourMap';
import type { Scheduled } from './use-scheduled-day';

const PAINTS = TECHNOLOGIES.flatMap((colour) => [{ colour, opacity: 0.4 }, { colour }]);
const NOTHING_MW = 1e-4;

/** Which units run in each hour, and which of them have no more to give. */
export function RunningFigure({ scheduled }: { scheduled: Scheduled }): ReactElement {
  const { day, market, network } = scheduled;
  const { generators } = network;
  function paintAt(unit: number, at: number): number {
    const mw = day.hours[at].generatorMw[unit];
    if (!day.running[unit]?.[at] && Math.abs(mw) < NOTHING_MW) return -1;
    const isFull = mw > availableMw(generators[unit], market, at) - NOTHING_MW;
    return 2 * TECHNOLOGIES.indexOf(generators[unit].plant?.technology ?? 'other') + Number(isFull);
  }
  return (
    <Figure
      wide
      title={t('Who runs when')}
      caption={captionOf(scheduled)}
      height={Math.min(620, 70 + 22 * generators.length)}
      legend={[
        { label: t('Giving all that it can'), colour: 'other', mark: 'box' },
        { label: t('Running with room to spare'), colour: 'other', mark: 'band' },
      ]}
      table={() => outputsTable(day, network)}
    >
      {(size) => (
        <HourMap
          {...size}
          label={t('Unit')}
          names={generators.map((_, unit) => unitLabel(network, unit))}
          hours={day.hours.length}
          paints={PAINTS}
          paintAt={paintAt}
        />
      )}
    </Figure>
  );
}
