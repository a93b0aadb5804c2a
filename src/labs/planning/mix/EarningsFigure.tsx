import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { technologyName } from '../../../studies/capacity/sentences';
import { t } from '../../../text/t';
import { BarFigure } from '../../../ui/figure/BarFigure';
import type { ShownMix } from './shown-mix';

/** How one MW of each technology covers its yearly cost. */
export function EarningsFigure({ shown }: { shown: ShownMix }): ReactElement {
  // Bars are slow to redraw, and must not hold up the curves during a drag.
  const { market, outcome, caption } = useDeferredValue(shown);
  return useMemo(() => {
    const { built } = outcome;
    const bars = [
      {
        label: t('Rent in ordinary hours'),
        colour: 9,
        values: built.map((one) => one.marketRent - one.scarcityRent),
      },
      {
        label: t('Scarcity rent'),
        colour: 'shed' as const,
        values: built.map(({ scarcityRent }) => scarcityRent),
      },
      { label: t('Capacity payment'), colour: 6, values: built.map(({ payment }) => payment) },
      {
        label: t('Not covered, so not built'),
        colour: 'border' as const,
        values: built.map(({ profit }) => Math.max(0, -profit)),
      },
    ];
    return (
      <BarFigure
        title={t('How one MW covers its yearly cost')}
        caption={caption}
        height={340}
        stacked
        categories={built.map((_, at) => technologyName(market, at))}
        xLabel={t('Technology')}
        y={{ label: t('Earnings over running cost ($/MW a year)') }}
        bars={bars.filter(({ values }, at) => at === 0 || values.some((value) => value > 0))}
      />
    );
  }, [market, outcome, caption]);
}
