import type { ReactElement } from 'react';
import type { ScheduledDay } from '../../engine/market/day/outcome';
import { formatNumber } from '../../formats/numbers';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import { Stats } from '../../ui/layout/Stats';
import { useIsPinned } from '../shared/screen-store';
import type { Measure } from '../shared/view';
import { HourScrubber } from './HourScrubber';
import type { DayRun } from './use-scheduled-day';

export function dayMeasures(day: ScheduledDay | undefined): Measure[] {
  if (!day) return [];
  return [
    { id: 'cost', label: t('Cost'), value: day.cost, unit: inCurrency('$'), decimals: 0 },
    { id: 'price', label: t('Mean price'), value: day.meanPrice, unit: inCurrency('$/MWh') },
    { id: 'emissions', label: t('Emissions'), value: day.emissions, unit: 't', decimals: 0 },
    { id: 'curtailed', label: t('Curtailed'), value: day.curtailedMwh, unit: 'MWh', decimals: 0 },
  ];
}

/** The day's totals and, where a picture follows the hour, the way to choose it. */
export function Headline({ shown, scheduled, scrubs }: DayRun & { scrubs?: boolean }): ReactElement | null {
  const isPinned = useIsPinned();
  if (!scheduled) return null;
  const { day } = scheduled;
  const others: Measure[] = [
    { id: 'shed', label: t('Shed'), value: day.shedMwh, unit: 'MWh', decimals: 1 },
    { id: 'make-whole', label: t('Make-whole'), value: day.makeWhole, unit: inCurrency('$'), decimals: 0 },
  ];
  const stats = [...dayMeasures(day), ...others.filter(({ value }) => value)].map(
    ({ label, value, unit, decimals }) => ({
      label,
      unit,
      value: formatNumber(value, decimals),
    }),
  );
  return (
    <div className="card day-headline">
      <Stats stats={stats} />
      {scrubs && !isPinned && <HourScrubber shown={shown} />}
    </div>
  );
}
