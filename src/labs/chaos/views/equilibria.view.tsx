import type { ReactElement } from 'react';
import type { Eigenvalue } from '../../../engine/dynamics/stability';
import { formatNumber } from '../../../formats/numbers';
import { describeEquilibrium, stabilityOf, type RestPoint } from '../../../studies/chaos/orbit-result';
import { t } from '../../../text/t';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import type { View } from '../../shared/view';
import { SweepSliders } from '../controls/ParameterSlider';
import { LiveFigures } from '../figures/PhasePortrait';
import { nashOf, UnitCircle, type NamedPoint } from '../figures/UnitCircle';
import { orbitMeasures } from '../measures';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

function nameOf({ outputs }: RestPoint): string {
  const idle = outputs.flatMap((output, firm) => (output === 0 ? [firm + 1] : []));
  return idle.length === outputs.length
    ? 'No output'
    : `Without ${idle.length > 1 ? 'firms' : 'firm'} ${idle.join(', ')}`;
}

const written = ({ real, imaginary }: Eigenvalue): string =>
  formatNumber(real, 3) +
  (Math.abs(imaginary) < 5e-4
    ? ''
    : ` ${imaginary < 0 ? '−' : '+'} ${formatNumber(Math.abs(imaginary), 3)}i`);

const COLUMNS: Column<NamedPoint>[] = [
  { label: 'Equilibrium', value: ({ name }) => name },
  {
    label: 'Outputs',
    unit: 'MWh',
    value: ({ outputs }) => outputs.map((output) => formatNumber(output)).join('; '),
  },
  { label: 'Eigenvalues', value: ({ eigenvalues }) => eigenvalues.map(written).join('; ') },
  { label: 'Stability', value: stabilityOf },
];

const pointsOf = ({ orbit }: OrbitProps): NamedPoint[] => [
  ...nashOf({ orbit }),
  ...(orbit?.result.otherEquilibria ?? []).map((point) => ({ ...point, name: nameOf(point) })),
];

const partsOf = (orbit: Followed | null): OwnParts => ({
  sentence: orbit && describeEquilibrium(orbit.result, orbit.input),
  figure: <UnitCircle orbit={orbit} points={pointsOf({ orbit })} height="main" />,
  controls: <SweepSliders />,
  beside: <LiveFigures orbit={orbit} />,
  details: [
    {
      id: 'equilibria',
      title: t('Table of equilibria'),
      content: <DataTable title={t('Equilibria')} rows={pointsOf({ orbit })} columns={COLUMNS} />,
    },
  ],
  measures: () => orbitMeasures(orbit, 'radius', 'nash1', 'nash2'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf) } satisfies View<OrbitRun>;
