import { useMemo, type ReactElement } from 'react';
import { Slider } from '../../ui/controls/Slider';
import { BarFigure } from '../../ui/figure/BarFigure';
import { PlotFigure } from '../../ui/figure/PlotFigure';
import type { Series } from '../../ui/figure/series';
import { Equations } from '../../ui/layout/Equations';
import { Fold } from '../../ui/layout/Fold';
import { LabLayout } from '../../ui/layout/LabLayout';
import { Panel } from '../../ui/layout/Panel';
import { DataTable } from '../../ui/table/DataTable';
import { StudyVerdict } from '../shared/StudyVerdict';
import { useStudy } from '../shared/use-study';
import { store } from './store';

const START = [66, 26];

export function ChaosScreen(): ReactElement {
  const market = store.use();
  const run = useStudy('orbit', { ...market, start: START });
  const rounds = run.latest?.result.rounds;
  const series = useMemo<Series[]>(
    () =>
      rounds?.[0].map((_, firm) => ({
        label: `Firm ${firm + 1}`,
        colour: firm,
        mark: 'line-dots',
        x: rounds.map((_, round) => round),
        y: rounds.map((outputs) => outputs[firm]),
      })) ?? [],
    [rounds],
  );
  const caption = `a = ${market.demandIntercept}, b = ${market.demandSlope}, α₂ = ${market.firms[1].speed}.`;
  return (
    <LabLayout
      verdict={
        <StudyVerdict run={run}>{run.latest && `The orbit is ${run.latest.result.status}.`}</StudyVerdict>
      }
      controls={
        <Slider
          main
          control="speed"
          label="Adjustment speed"
          symbol="α₂"
          min={0}
          max={0.21}
          step={0.001}
          limits={[0, 10]}
          value={market.firms[1].speed}
          onChange={(speed) => store.update((draft) => (draft.firms[1].speed = speed))}
        />
      }
      more={
        <Fold title="Demand" startOpen>
          <Slider
            label="Intercept"
            symbol="a"
            unit="$/MWh"
            min={40}
            max={80}
            step={1}
            value={market.demandIntercept}
            onChange={(demandIntercept) => store.set({ demandIntercept })}
          />
        </Fold>
      }
      details={
        <>
          <BarFigure
            title="Last round"
            caption={caption}
            xLabel="Firm"
            y={{ label: 'Output (MWh)' }}
            categories={series.map(({ label }) => label)}
            bars={[{ label: '', colour: 0, values: rounds?.at(-1) ?? [] }]}
          />
          <Panel title="Firms">
            <DataTable
              title="Firms"
              rows={market.firms}
              rowName={(_, at) => `firm ${at + 1}`}
              onEdit={(change) => store.update((draft) => change(draft.firms))}
              columns={[
                { label: 'Firm', value: (_, at) => `Firm ${at + 1}` },
                {
                  label: 'Cost',
                  unit: '$/MWh',
                  value: (firm) => firm.cost,
                  edit: { kind: 'number', min: 0, set: (firm, cost) => (firm.cost = cost) },
                },
              ]}
            />
          </Panel>
          <Equations
            equations={[
              {
                text: 'Each firm follows its marginal profit.',
                tex: String.raw`q_i(t+1) = q_i + \alpha_i q_i g_i`,
              },
            ]}
          />
        </>
      }
    >
      <PlotFigure
        title="Time series"
        caption={caption}
        height="main"
        x={{ label: 'Round', integer: true }}
        y={{ label: 'Output (MWh)', fromZero: true }}
        series={series}
      />
    </LabLayout>
  );
}
