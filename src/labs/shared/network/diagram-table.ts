import type { Cell, Table } from '../../../formats/table';
import { lineName } from '../../../text/grid-words';
import { t } from '../../../text/t';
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
      t('Part'),
      t('Bus'),
      t('Name'),
      valueHeading ?? t('Value'),
      t('Power (MW)'),
      t('Limit ({unit})', { unit: content.limitUnit ?? 'MW' }),
    ],
    rows: [
      ...network.buses.map(({ id, name, loadMw }, at) => [
        t('Bus'),
        id,
        name,
        busValues?.values[at],
        loadScale * loadMw,
        null,
      ]),
      ...network.branches.map((branch, at) => [
        t('Line'),
        branch.from,
        lineName(branch),
        null,
        flowMw?.[at],
        branch.limitMw,
      ]),
      ...network.generators.map(unit(t('Generator'), generatorMw)),
      ...network.demands.map(unit(t('Flexible load'), demandMw)),
    ],
  };
}
