import type { ReactElement } from 'react';
import { isOwnMap, variableName, watchedVariable } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Dots, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import { orbitCaption } from '../caption';
import { steadyAround } from '../scales';
import { store } from '../store';
import type { OrbitProps } from '../use-orbit';
import { Ring } from './Label';
import { useRounds } from './TimeSeries';

const LABELS = [t('Firm 2, this round (MWh)'), t('Firm 2, next round (MWh)')];
const LEGEND: LegendItem[] = [
  { label: t('Rounds'), colour: 'accent', mark: 'dots' },
  { label: t('Cobweb'), colour: 1 },
  { label: t('No change'), colour: 'muted', dash: '4 4' },
];

/** Each output against the one before, with steps that go up to the next output and across to the diagonal. */
export function ReturnMap({ orbit }: OrbitProps): ReactElement {
  const steps = store.use((state) => state.cobwebSteps);
  const watched = orbit ? watchedVariable(orbit.input) : 0;
  const name = orbit && isOwnMap(orbit.input) && variableName(orbit.input, watched);
  const labels = name ? [t('{name}, this round', { name }), t('{name}, next round', { name })] : LABELS;
  const outputs = orbit?.result.cloud[watched] ?? [];
  const walked = useRounds(orbit)
    .rounds.slice(0, steps + 1)
    .map((round) => round.outputs[watched]);
  const corners = walked.flatMap((output) => [output, output]);
  const domain = steadyAround(orbit?.result.nash?.outputs[watched] ?? outputs[0] ?? 0, [
    ...outputs,
    ...walked,
  ]);
  const [x, y] = [outputs.slice(0, -1), outputs.slice(1)];
  return (
    <Figure
      title={t('Return map')}
      height="main"
      caption={orbitCaption(orbit)}
      legend={LEGEND}
      table={() => ({ columns: labels, rows: x.map((output, at) => [output, y[at]]) })}
    >
      {(size) => (
        <Plot {...size} x={{ label: labels[0], domain }} y={{ label: labels[1], domain }}>
          {(area) => (
            <>
              <Trace area={area} x={domain} y={domain} colour="muted" dash="4 4" weight={0.6} />
              <Dots area={area} x={x} y={y} colour="accent" radius={orbit?.result.period ? 3 : 1.3} />
              <Trace area={area} x={corners.slice(0, -1)} y={corners.slice(1)} colour={1} weight={0.75} />
              {walked.slice(-1).map((output) => (
                <Ring key="last" x={area.x(output)} y={area.y(output)} colour={1} />
              ))}
            </>
          )}
        </Plot>
      )}
    </Figure>
  );
}
