import type { View, ViewParts } from '../../shared/view';
import type { Workbench } from '../use-workbench';
import { partsOf } from './common-parts';
import { usePowerFlow } from './use-power-flow';
import { usePrices } from './use-prices';
import { useSensitivities } from './use-sensitivities';

/** Prices, Power flow and Sensitivities are one hook, so the diagram and the tables stay mounted among them. */
function useDiagramView(bench: Workbench, view: string): ViewParts {
  const prices = usePrices(bench);
  const powerFlow = usePowerFlow(bench, view === 'power-flow');
  const sensitivities = useSensitivities(bench, view === 'sensitivities');
  return partsOf(
    bench,
    view === 'power-flow' ? powerFlow : view === 'sensitivities' ? sensitivities : prices,
  );
}

export default { useParts: useDiagramView } satisfies View<Workbench>;
