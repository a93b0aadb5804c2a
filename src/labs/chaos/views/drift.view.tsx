import { useCallback, type ReactElement } from 'react';
import { DRIFT_ROUNDS, partingRound, type Drift } from '../../../engine/dynamics/parting';
import { formatSignificant } from '../../../formats/numbers';
import { isOwnMap, variableLabel, watchedVariable } from '../../../studies/chaos/names';
import { describeOrbit } from '../../../studies/chaos/orbit-sentences';
import { describeDrift } from '../../../studies/chaos/sentences';
import { driftTable } from '../../../studies/chaos/tables';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Select } from '../../../ui/controls/Select';
import type { Axis } from '../../../ui/figure/axis';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Rule, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import { useStudy } from '../../shared/use-study';
import type { View, ViewParts } from '../../shared/view';
import { orbitCaption } from '../caption';
import { FindChaos } from '../controls/FindChaos';
import { SweepSliders } from '../controls/SweepSliders';
import { Label } from '../figures/Label';
import { PhasePortrait } from '../figures/PhasePortrait';
import { orbitMeasures } from '../measures';
import { steadyFromZero } from '../scales';
import { store } from '../store';
import { useOrbitInput } from '../use-market';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

const NO_DRIFT: Drift = { first: [], second: [], gaps: [] };
const ROUNDS: Axis = { label: t('Round'), domain: [0, DRIFT_ROUNDS] };
const LEAST_POWER = -15;
const GAP: Omit<Axis, 'label'> = {
  domain: [LEAST_POWER, 5],
  ticks: [-12, -6, 0],
  format: (power) => (power === 0 ? '1' : `1e−${-power}`),
};
const GAPS = [1, 1e-3, 1e-6, 1e-9, 1e-12].map((value) => ({
  value,
  label: formatSignificant(value, 1),
}));
const LEGEND: LegendItem[] = [
  { label: t('First run'), colour: 0 },
  { label: t('Second run'), colour: 1, dash: '5 3' },
  { label: t('Gap, on a log scale'), colour: 2 },
  { label: t('Slope of the exponent'), colour: 'muted', dash: '2 4' },
];

function Main({ orbit, drift }: OrbitProps & { drift: Drift }): ReactElement {
  const { first, second, gaps } = drift;
  const x = gaps.map((_, round) => round);
  const powers = gaps.map((gap) => Math.max(LEAST_POWER, Math.log10(gap)));
  const slope = (orbit?.result.lyapunov[0] ?? NaN) / Math.LN10;
  const parted = partingRound(drift);
  return (
    <Figure
      title={t('Two nearly equal starts')}
      height="main"
      caption={orbitCaption(orbit)}
      legend={LEGEND}
      table={() => driftTable(drift, orbit?.input)}
    >
      {({ width, height }) => (
        <>
          <Plot
            width={width}
            height={Math.round(0.55 * height)}
            x={ROUNDS}
            sharesX
            yTickRoom={5}
            y={{
              label: orbit ? variableLabel(orbit.input, watchedVariable(orbit.input)) : '',
              domain: steadyFromZero([...first, ...second]),
            }}
          >
            {(area) => (
              <>
                <Trace area={area} x={x} y={first} colour={0} />
                <Trace area={area} x={x} y={second} colour={1} dash="5 3" />
              </>
            )}
          </Plot>
          <Plot
            width={width}
            height={Math.floor(0.45 * height)}
            x={ROUNDS}
            yTickRoom={5}
            y={{ ...GAP, label: orbit && isOwnMap(orbit.input) ? t('Gap') : t('Gap (MWh)') }}
          >
            {(area) => (
              <>
                <Trace
                  area={area}
                  x={[0, parted ?? DRIFT_ROUNDS]}
                  y={[powers[0], powers[0] + slope * (parted ?? DRIFT_ROUNDS)]}
                  colour="muted"
                  dash="2 4"
                />
                <Trace area={area} x={x} y={powers} colour={2} />
                {parted !== null && (
                  <>
                    <Rule area={area} x={parted} />
                    <Label
                      x={area.x(parted) + (parted > DRIFT_ROUNDS / 2 ? -4 : 4)}
                      y={area.top + area.height - 8}
                      anchor={parted > DRIFT_ROUNDS / 2 ? 'end' : 'start'}
                    >
                      {t('The runs part')}
                    </Label>
                  </>
                )}
              </>
            )}
          </Plot>
        </>
      )}
    </Figure>
  );
}

function Controls({ orbit }: OrbitProps): ReactElement {
  const gap = store.use((state) => state.startGap);
  return (
    <>
      <SweepSliders />
      <FindChaos orbit={orbit} />
      <Select
        label={orbit && isOwnMap(orbit.input) ? t('First gap') : t('First gap (MWh)')}
        control="gap"
        options={GAPS}
        value={gap}
        onChange={(startGap) => store.set({ startGap })}
      />
    </>
  );
}

function useParts(shared: OrbitRun): ViewParts {
  const startGap = store.use((state) => state.startGap);
  const drift = useStudy('drift', { ...useOrbitInput(), startGap }).latest?.result;
  const partsOf = useCallback(
    (orbit: Followed | null): OwnParts => ({
      sentence:
        orbit &&
        sentences(describeOrbit(orbit.result, orbit.input), drift && describeDrift(drift, orbit.input)),
      figure: <Main orbit={orbit} drift={drift ?? NO_DRIFT} />,
      controls: <Controls orbit={orbit} />,
      beside: <PhasePortrait orbit={orbit} />,
      measures: () => [
        {
          id: 'parting',
          label: t('Rounds until the runs part'),
          value: partingRound(drift ?? NO_DRIFT),
          decimals: 0,
        },
        ...orbitMeasures(orbit, 'exponent'),
      ],
    }),
    [drift],
  );
  return useOrbitParts(shared, partsOf);
}

export default { useParts } satisfies View<OrbitRun>;
