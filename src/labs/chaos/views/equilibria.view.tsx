import { stabilityOf, type RestPoint } from '../../../engine/dynamics/orbit-result';
import type { Eigenvalue } from '../../../engine/dynamics/stability';
import { formatNumber } from '../../../formats/numbers';
import { describeEquilibrium } from '../../../studies/chaos/orbit-sentences';
import { t } from '../../../text/t';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import type { View } from '../../shared/view';
import { SweepSliders } from '../controls/SweepSliders';
import { PhasePortrait } from '../figures/PhasePortrait';
import { TimeSeries } from '../figures/TimeSeries';
import { nashOf, UnitCircle, type NamedPoint } from '../figures/UnitCircle';
import { orbitMeasures } from '../measures';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

function nameOf({ outputs }: RestPoint): string {
  const idle = outputs.flatMap((output, firm) => (output === 0 ? [firm + 1] : []));
  return idle.length === outputs.length
    ? t('No output')
    : t('Without {count, plural, one {firm} other {firms}} {firms}', {
        count: idle.length,
        firms: idle.join(', '),
      });
}

const written = ({ real, imaginary }: Eigenvalue): string =>
  formatNumber(real, 3) +
  (Math.abs(imaginary) < 5e-4
    ? ''
    : ` ${imaginary < 0 ? '−' : '+'} ${formatNumber(Math.abs(imaginary), 3)}i`);

const STABILITIES = { stable: t('stable'), unstable: t('unstable'), edge: t('on the edge') };

const COLUMNS: Column<NamedPoint>[] = [
  { label: t('Equilibrium'), value: ({ name }) => name },
  {
    label: t('Outputs'),
    unit: 'MWh',
    value: ({ outputs }) => outputs.map((output) => formatNumber(output)).join('; '),
  },
  { label: t('Eigenvalues'), value: ({ eigenvalues }) => eigenvalues.map(written).join('; ') },
  { label: t('Stability'), value: (point) => STABILITIES[stabilityOf(point)] },
];

const pointsOf = ({ orbit }: OrbitProps): NamedPoint[] => [
  ...nashOf({ orbit }),
  ...(orbit?.result.otherEquilibria ?? []).map((point) => ({ ...point, name: nameOf(point) })),
];

const partsOf = (orbit: Followed | null): OwnParts => ({
  sentence: orbit && describeEquilibrium(orbit.result, orbit.input),
  figure: <UnitCircle orbit={orbit} points={pointsOf({ orbit })} height="main" />,
  controls: <SweepSliders />,
  beside: (
    <>
      <TimeSeries orbit={orbit} />
      <PhasePortrait orbit={orbit} />
    </>
  ),
  details: [
    {
      id: 'equilibria',
      title: t('Table of equilibria'),
      content: <DataTable title={t('Equilibria')} rows={pointsOf({ orbit })} columns={COLUMNS} />,
    },
  ],
  measures: () => orbitMeasures(orbit, 'radius', 'nash1', 'nash2'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf, 'market') } satisfies View<OrbitRun>;
