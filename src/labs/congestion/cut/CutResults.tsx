import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { formatNumber } from '../../../formats/numbers';
import { watchedLineName } from '../../../studies/congestion/names';
import { t } from '../../../text/t';
import { Stats, type Stat } from '../../../ui/layout/Stats';
import { DataTable } from '../../../ui/table/DataTable';
import { publishedCurtailment } from '../published';
import { type CutShown } from './caption';

function statsOf({ result: { trades, objective, satisfaction }, input }: CutShown): Stat[] {
  const published = publishedCurtailment(input);
  const figures: [label: string, value: number | undefined, decimals: number][] = [
    [t('Cut in all (MW)'), sum(trades, ({ cutMw }) => cutMw), 2],
    [t('Objective'), objective, 2],
    [t('Published objective'), published?.objective, 2],
    [t('Satisfaction, exact'), satisfaction?.exact, 3],
    [t('By smoothing'), satisfaction?.smoothed, 3],
    [t('Published satisfaction'), published?.satisfaction, 2],
  ];
  return figures.flatMap(([label, value, decimals]) =>
    value === undefined ? [] : [{ label, value: formatNumber(value, decimals) }],
  );
}

export function CutsTable(shown: CutShown): ReactElement {
  const { result, input } = shown;
  const publishedCuts = publishedCurtailment(input)?.cutsMw;
  return (
    <>
      <Stats stats={statsOf(shown)} />
      <DataTable
        title={t('Cuts')}
        rows={result.trades}
        columns={[
          { label: t('Trade'), value: ({ name }) => name },
          { label: t('Membership'), value: ({ membership }) => membership },
          { label: t('Cut'), unit: 'MW', value: ({ cutMw }) => cutMw },
          ...(publishedCuts
            ? [{ label: t('Published'), unit: 'MW', value: (_: unknown, at: number) => publishedCuts[at] }]
            : []),
        ]}
      />
    </>
  );
}

export function FlowsTable({ result }: CutShown): ReactElement {
  return (
    <DataTable
      title={t('Flows')}
      rows={result.lines}
      columns={[
        { label: t('Line'), value: (line) => watchedLineName(line) },
        { label: t('Limit'), unit: 'MW', value: ({ limitMw }) => limitMw },
        { label: t('Before'), unit: 'MW', decimals: 1, value: ({ flowMw }) => Math.abs(flowMw) },
        { label: t('After'), unit: 'MW', decimals: 1, value: ({ afterMw }) => Math.abs(afterMw) },
      ]}
    />
  );
}
