import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { formatNumber } from '../../../formats/numbers';
import { Panel } from '../../../ui/layout/Panel';
import { Stats, type Stat } from '../../../ui/layout/Stats';
import { DataTable } from '../../../ui/table/DataTable';
import { ScheduleFigure } from '../market/ScheduleFigure';
import { publishedCurtailment } from '../published';
import { cutCaption, type Shown } from './caption';

function statsOf({ result: { trades, objective, satisfaction }, input }: Shown): Stat[] {
  const published = publishedCurtailment(input);
  const figures: [label: string, value: number | undefined, decimals: number][] = [
    ['Cut in all (MW)', sum(trades, ({ cutMw }) => cutMw), 2],
    ['Objective', objective, 2],
    ['Published objective', published?.objective, 2],
    ['Satisfaction, exact', satisfaction?.exact, 3],
    ['By smoothing', satisfaction?.smoothed, 3],
    ['Published satisfaction', published?.satisfaction, 2],
  ];
  return figures.flatMap(([label, value, decimals]) =>
    value === undefined ? [] : [{ label, value: formatNumber(value, decimals) }],
  );
}

export function CutResults(shown: Shown): ReactElement {
  const { result, input } = shown;
  const publishedCuts = publishedCurtailment(input)?.cutsMw;
  return (
    <>
      <Panel title="In figures" wide>
        <Stats stats={statsOf(shown)} />
      </Panel>
      {result.schedule && input.network && (
        <ScheduleFigure
          wide
          title="The network after the cuts"
          caption={cutCaption(input)}
          network={input.network}
          participants={input.participants}
          schedule={result.schedule}
        />
      )}
      <Panel title="Cuts">
        <DataTable
          title="Cuts"
          rows={result.trades}
          columns={[
            { label: 'Trade', value: ({ name }) => name },
            { label: 'Membership', value: ({ membership }) => membership },
            { label: 'Cut', unit: 'MW', value: ({ cutMw }) => cutMw },
            ...(publishedCuts
              ? [{ label: 'Published', unit: 'MW', value: (_: unknown, at: number) => publishedCuts[at] }]
              : []),
          ]}
        />
      </Panel>
      <Panel title="Flows">
        <DataTable
          title="Flows"
          rows={result.lines}
          columns={[
            { label: 'Line', value: ({ name }) => name },
            { label: 'Limit', unit: 'MW', value: ({ limitMw }) => limitMw },
            { label: 'Before', unit: 'MW', decimals: 1, value: ({ flowMw }) => Math.abs(flowMw) },
            { label: 'After', unit: 'MW', decimals: 1, value: ({ afterMw }) => Math.abs(afterMw) },
          ]}
        />
      </Panel>
    </>
  );
}
