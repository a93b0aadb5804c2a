import type { Plane, SweepAxis } from '../../engine/dynamics/axes';
import { quantityCount } from '../../engine/dynamics/quantities';
import { parametersOf } from '../../studies/chaos/parameters';
import { usualChoices } from '../../studies/chaos/usual-choices';
import type { ChaosState } from './state';

export const NO_ZOOMS = { zooms: [], mapZooms: [], basinZooms: [] };

/** A game made from a grid has speeds of its own size. */
export function proposedAxes({ topSpeeds }: { topSpeeds: number[] }): { sweep: SweepAxis; map: Plane } {
  const [x, y] = topSpeeds.map((to, firm) => ({ parameter: `firms.${firm}.speed`, from: 0, to }));
  return { sweep: y, map: { x, y } };
}

/** What a market sweeps and maps until the user chooses. */
export const usualAxes = (state: ChaosState): { sweep: SweepAxis; map: Plane } =>
  state.proposal ? proposedAxes(state.proposal) : usualChoices(state);

/** Lets go of anything swept or plotted that has gone from the market. */
export function dropLostChoices(draft: ChaosState): void {
  const { sweep, map } = usualAxes(draft);
  const exists = ({ parameter }: SweepAxis): boolean =>
    parametersOf(draft).some(({ path }) => path === parameter);
  if (!exists(draft.sweep)) Object.assign(draft, { sweep, zooms: [] });
  if (!exists(draft.map.x) || !exists(draft.map.y) || draft.map.x.parameter === draft.map.y.parameter)
    Object.assign(draft, { map, mapZooms: [] });
  if (draft.plotted.index >= quantityCount(draft, draft.plotted.kind))
    Object.assign(draft, { plotted: usualChoices(draft).plotted, zooms: [] });
}
