import type { ReactNode } from 'react';
import type { Problem } from '../../../engine/grid/check-network';
import type { Network } from '../../../engine/grid/network';
import { gridName } from '../../../text/grid-name';
import { inPercent } from '../../../text/quantities';
import type { Equation } from '../../../ui/layout/Equations';
import type { Tone } from '../../../ui/layout/Verdict';
import type { Column } from '../../../ui/table/columns';
import type { Amounts, DiagramContent, GridPart } from '../../shared/network/content';
import type { RunStatus } from '../../shared/use-study';
import type { Measure, ViewParts } from '../../shared/view';
import type { ResultColumns } from '../editing/GridTables';

/** What one view adds to the parts that they all have. */
export interface Showing {
  run: RunStatus;
  tone: Tone;
  sentence?: string;
  title: string;
  caption: string;
  diagram: Omit<DiagramContent, 'network'>;
  measures(): Measure[];
  controls: ReactNode;
  columns: ResultColumns;
  /** For the inspector, in place of the selected part's row of `columns`. */
  about?(part: GridPart): ReactNode;
  beside?: ReactNode;
  settings?: ViewParts['settings'];
  moreFigures?: ReactNode;
  details?: ViewParts['details'];
  equations: Equation[];
}

/** The last result, if it can stand on the diagram of `network` until the next one arrives. */
export function resultFor<Result>(
  network: Network,
  { latest, failure }: RunStatus & { latest: { result: Result; input: { network: Network } } | null },
): Result | undefined {
  if (!latest || failure) return undefined;
  const solved = latest.input.network;
  const lists = ['buses', 'branches', 'generators', 'demands'] as const;
  const fits =
    solved.name === network.name && lists.every((list) => solved[list].length === network[list].length);
  return fits ? latest.result : undefined;
}

/** No column where the result has no such list. */
export function resultColumn(
  label: string,
  unit: string,
  values?: Amounts | null,
  decimals?: number,
): Column<unknown>[] {
  return values ? [{ label, unit, decimals, value: (_, index) => values[index] }] : [];
}

/** The values that every caption opens with. */
export function gridAndLoad(network: Network, loadScale: number): { grid: string; load: string } {
  return { grid: gridName(network), load: inPercent(loadScale) };
}

/** Where to flag problems on the diagram. That of a unit is flagged at its bus. */
export function locate({ generators, demands }: Network, problems: Problem[]): DiagramContent['problems'] {
  return {
    buses: problems.flatMap((problem) => [
      ...problem.buses,
      ...problem.generators.map((at) => generators[at].bus),
      ...problem.demands.map((at) => demands[at].bus),
    ]),
    branches: problems.flatMap(({ branches }) => branches),
  };
}
