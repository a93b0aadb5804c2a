import type { Cell, Table } from '../../../formats/table';
import { lineName } from '../../../text/grid-words';
import { t } from '../../../text/t';
import { shownLoadMw, type DiagramContent } from './content';

/** Everything that a diagram shows, one row a part. */
export function diagramTable(content: DiagramContent): Table {
  const { network, busValues, flowMw, generatorMw, demandMw, storageMw, shedMw } = content;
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
      ...network.buses.map(({ id, name }, at) => [
        t('Bus'),
        id,
        name,
        busValues?.values[at],
        shownLoadMw(content, at),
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
      ...(network.links ?? []).map((link, at) => [
        t('DC link'),
        link.from,
        lineName(link),
        null,
        content.linkMw?.[at],
        link.maxMw,
      ]),
      ...network.generators.map(unit(t('Generator'), generatorMw)),
      ...network.demands.map(unit(t('Flexible load'), demandMw)),
      ...(network.storage ?? []).map((one, at) =>
        unit(t('Battery'), storageMw)({ ...one, maxMw: one.powerMw }, at),
      ),
      ...network.buses.flatMap(({ id, name }, at) =>
        shedMw?.[at] ? [[t('Shed load'), id, name, null, shedMw[at], null]] : [],
      ),
    ],
  };
}
