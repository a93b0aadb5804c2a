import type { Plane, SweepAxis } from '../../engine/dynamics/axes';
import { quantityCount } from '../../engine/dynamics/quantities';
import { SPEED_MAP, SPEED_SWEEP } from '../../studies/chaos/usual-choices';
import { parametersOf } from '../../studies/chaos/parameters';
import type { ChaosState } from './state';

/** What a market sweeps and maps until the user chooses. A game made from a grid has speeds of its own size. */
export function usualAxes({ proposal }: Pick<ChaosState, 'proposal'>): { sweep: SweepAxis; map: Plane } {
  if (!proposal) return { sweep: SPEED_SWEEP, map: SPEED_MAP };
  const [x, y] = proposal.topSpeeds.map((to, firm) => ({ parameter: `firms.${firm}.speed`, from: 0, to }));
  return { sweep: y, map: { x, y } };
}

/** Lets go of anything swept or plotted that has gone from the market. */
export function dropLostChoices(draft: ChaosState): void {
  const { sweep, map } = usualAxes(draft);
  const exists = ({ parameter }: SweepAxis): boolean =>
    parametersOf(draft).some(({ path }) => path === parameter);
  if (!exists(draft.sweep)) Object.assign(draft, { sweep, zooms: [] });
  if (!exists(draft.map.x) || !exists(draft.map.y)) draft.map = map;
  if (draft.plotted.index >= quantityCount(draft, draft.plotted.kind))
    Object.assign(draft, { plotted: { kind: 'output', index: 1 }, zooms: [] });
}
