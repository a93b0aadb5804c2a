import { useMemo, type ReactElement } from 'react';
import type { AcIteration } from '../../../engine/market/ac/ac-result';
import type { SolvedOpf } from '../../../studies/network/opf-result';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { tableOf, type Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import type { Folded } from '../../shared/view';

const COLUMNS: Column<AcIteration>[] = [
  { label: t('Step'), value: (_, index) => index + 1 },
  { label: t('Cost'), unit: inCurrency('$/h'), value: ({ objective }) => objective },
  { label: t('Losses'), unit: 'MW', value: ({ lossMw }) => lossMw },
  { label: t('Move'), unit: 'MW', decimals: 4, value: ({ largestMoveMw }) => largestMoveMw },
  { label: t('Violation'), unit: 'MW', decimals: 4, value: ({ violationMw }) => violationMw },
];
const NONE: AcIteration[] = [];

/** How a linearised or AC dispatch reached its answer. */
export function IterationsFigure({ solved, caption }: { solved?: SolvedOpf; caption: string }): ReactElement {
  const iterations = solved?.ac?.iterations ?? NONE;
  const series = useMemo(
    (): Series[] => [
      {
        label: '',
        colour: 0,
        mark: 'line-dots',
        x: iterations.map((_, at) => at + 1),
        y: iterations.map(({ objective }) => objective),
      },
    ],
    [iterations],
  );
  return (
    <PlotFigure
      wide
      title={t('Cost at each iteration')}
      caption={caption}
      height={250}
      x={{ label: t('Iteration'), integer: true }}
      y={{ label: t('Cost ($/h)') }}
      series={series}
      table={() => tableOf(COLUMNS, iterations)}
    />
  );
}

export function iterationsTable(solved?: SolvedOpf): Folded {
  const title = t('Iterations');
  const rows = solved?.ac?.iterations ?? NONE;
  return { id: 'iterations', title, content: <DataTable title={title} rows={rows} columns={COLUMNS} /> };
}
