import { groups, sum } from 'd3-array';
import type { ReactElement } from 'react';
import type { Account } from '../../engine/market/day/outcome';
import { batteryLabel, unitLabel } from '../../studies/day/names';
import { accountsTable } from '../../studies/day/tables';
import { t } from '../../text/t';
import { TECHNOLOGY_NAMES } from '../../text/technologies';
import { BarFigure } from '../../ui/figure/BarFigure';
import { Pair } from '../../ui/layout/Pair';
import { captionOf } from './drawing';
import type { Scheduled } from './use-scheduled-day';

/** More than this are added up by technology. The table still has each. */
const MOST_BARS = 12;

export function EarningsFigures({ scheduled }: { scheduled: Scheduled }): ReactElement {
  const { day, network } = scheduled;
  const earners = [
    ...day.units.map((account, at) => ({
      account,
      name: unitLabel(network, at),
      kind: TECHNOLOGY_NAMES[network.generators[at].plant?.technology ?? 'other'],
    })),
    ...day.batteries.map((account, at) => ({ account, name: batteryLabel(network, at), kind: t('Battery') })),
  ];
  const isGrouped = earners.length > MOST_BARS;
  const bars = isGrouped
    ? groups(earners, ({ kind }) => kind)
    : earners.map((earner) => [earner.name, [earner]] as const);
  const totals = (amountOf: (account: Account) => number): number[] =>
    bars.map(([, some]) => sum(some, ({ account }) => amountOf(account)));
  const energyMwh = totals((one) => one.energyMwh);
  const captured = totals((one) => one.energyMwh * (one.capturedPrice ?? 0)).map((revenue, at) =>
    energyMwh[at] > 1e-6 ? revenue / energyMwh[at] : null,
  );
  const shared = {
    categories: bars.map(([name]) => name),
    xLabel: isGrouped ? t('Technology') : t('Unit'),
    caption: captionOf(scheduled),
    table: () => accountsTable(day, network),
    height: 'main' as const,
  };
  return (
    <Pair main>
      <BarFigure
        {...shared}
        title={t('Profit')}
        y={{ label: t('Profit ($)') }}
        stacked
        bars={[
          { label: t('Profit at market prices'), colour: 0, values: totals(({ profit }) => profit) },
          ...(day.makeWhole > 0
            ? [{ label: t('Make-whole payment'), colour: 1, values: totals(({ makeWhole }) => makeWhole) }]
            : []),
        ]}
      />
      <BarFigure
        {...shared}
        title={t('Captured price')}
        y={{ label: t('Price ($/MWh)') }}
        bars={[{ label: t('Mean price of its output'), colour: 2, values: captured }]}
      />
    </Pair>
  );
}
