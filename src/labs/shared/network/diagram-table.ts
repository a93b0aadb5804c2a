import { lineName } from '../../../engine/grid/elements';
import type { Cell, Table } from '../../../formats/table';
import type { DiagramContent } from './content';

/** Everything that a diagram shows, one row a part. */
export function diagramTable(content: DiagramContent): Table {
  const { network, busValues, flowMw, generatorMw, demandMw, loadScale = 1 } = content;
  const unit =
    (kind: string, outputs: typeof generatorMw) =>
    ({ bus, name, maxMw }: { bus: number; name: string; maxMw: number | null }, at: number): Cell[] => [
      kind,
      bus,
      name,
      null,
      outputs?.[at],
      maxMw,
    ];
  const valueHeading = busValues?.unit ? `${busValues.label} (${busValues.unit})` : busValues?.label;
  return {
    columns: [
      'Part',
      'Bus',
      'Name',
      valueHeading ?? 'Value',
      'Power (MW)',
      `Limit (${content.limitUnit ?? 'MW'})`,
    ],
    rows: [
      ...network.buses.map(({ id, name, loadMw }, at) => [
        'Bus',
        id,
        name,
        busValues?.values[at],
        loadScale * loadMw,
        null,
      ]),
      ...network.branches.map((branch, at) => [
        'Line',
        branch.from,
        lineName(branch),
        null,
        flowMw?.[at],
        branch.limitMw,
      ]),
      ...network.generators.map(unit('Generator', generatorMw)),
      ...network.demands.map(unit('Flexible load', demandMw)),
    ],
  };
}
