import type { ReactElement } from 'react';
import type { Eigenvalue } from '../../../engine/dynamics/stability';
import { formatNumber } from '../../../formats/numbers';
import { describeEquilibrium, stabilityOf, type RestPoint } from '../../../studies/chaos/orbit-result';
import { Panel } from '../../../ui/layout/Panel';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { SweepSliders } from '../controls/ParameterSlider';
import { LiveFigures } from '../figures/PhasePortrait';
import { nashOf, UnitCircle, type NamedPoint } from '../figures/UnitCircle';
import type { ChaosView, ViewProps } from '../view';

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

const pointsOf = ({ orbit }: ViewProps): NamedPoint[] => [
  ...nashOf({ orbit }),
  ...(orbit?.result.otherEquilibria ?? []).map((point) => ({ ...point, name: nameOf(point) })),
];

function Main({ orbit }: ViewProps): ReactElement {
  return <UnitCircle orbit={orbit} points={pointsOf({ orbit })} height="main" />;
}

function Details({ orbit }: ViewProps): ReactElement {
  return (
    <Panel title="Equilibria" wide>
      <DataTable title="Equilibria" rows={pointsOf({ orbit })} columns={COLUMNS} />
    </Panel>
  );
}

export default {
  Main,
  Controls: () => <SweepSliders />,
  Beside: LiveFigures,
  Details,
  describe: describeEquilibrium,
} satisfies ChaosView;
