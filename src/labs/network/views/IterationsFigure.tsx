import { useMemo, type ReactElement } from 'react';
import type { AcIteration } from '../../../engine/market/ac/ac-result';
import type { SolvedOpf } from '../../../studies/network/opf-result';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { Panel } from '../../../ui/layout/Panel';
import { tableOf, type Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';

const COLUMNS: Column<AcIteration>[] = [
  { label: 'Step', value: (_, index) => index + 1 },
  { label: 'Cost', unit: '$/h', value: ({ objective }) => objective },
  { label: 'Losses', unit: 'MW', value: ({ lossMw }) => lossMw },
  { label: 'Move', unit: 'MW', decimals: 4, value: ({ largestMoveMw }) => largestMoveMw },
  { label: 'Violation', unit: 'MW', decimals: 4, value: ({ violationMw }) => violationMw },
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
    <>
      <PlotFigure
        title="Cost at each iteration"
        caption={caption}
        height={250}
        x={{ label: 'Iteration', integer: true }}
        y={{ label: 'Cost ($/h)' }}
        series={series}
        table={() => tableOf(COLUMNS, iterations)}
      />
      <Panel title="Iterations">
        <DataTable title="Iterations" rows={iterations} columns={COLUMNS} visibleRows={4} />
      </Panel>
    </>
  );
}
