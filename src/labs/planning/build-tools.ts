import type { Branch } from '../../engine/grid/network';
import { corridorKey } from '../../engine/planning/problem';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { notify } from '../../ui/notices';
import { editPlan, store } from './store';

export const TOOLS = [
  { value: 'add', label: t('Add'), hint: t('Click a corridor to add a circuit.') },
  { value: 'remove', label: t('Remove'), hint: t('Click a corridor to remove a circuit.') },
  { value: 'shifter', label: t('Shifter'), hint: t('Click a corridor to add or remove its shifter.') },
] as const;

export type BuildTool = (typeof TOOLS)[number]['value'];

/** What a click on a line of the map does to the plan built by hand. */
export function applyTool(tool: BuildTool, line: Branch): void {
  const { corridors, plan } = store.get();
  const at = corridors.findIndex((corridor) => corridorKey(corridor) === corridorKey(line));
  const name = lineName(line);
  if (at < 0)
    return notify(
      'problem',
      t('Line {name} is not among the candidates. You can add it to their table.', { name }),
    );
  const { maxCircuits, shifterCost } = corridors[at];
  if (tool === 'add' && (plan.circuits[at] ?? 0) >= maxCircuits)
    return notify('problem', t('Corridor {name} has no room for another circuit.', { name }));
  if (tool === 'shifter' && shifterCost === null)
    return notify(
      'problem',
      t('Corridor {name} has no shifter cost among the candidates, so it cannot have one.', { name }),
    );
  editPlan(({ circuits, shifters }) => {
    if (tool === 'add') circuits[at]++;
    else if (tool === 'shifter') shifters[at] = !shifters[at];
    else if (circuits[at] > 0) circuits[at]--;
    else shifters[at] = false;
  });
}
