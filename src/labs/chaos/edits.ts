import type { CournotMarket } from '../../engine/dynamics/market';
import { valueAt } from '../../formats/dotted-path';
import { parseWith } from '../../formats/parse-with';
import { marketSchema, SPEED_MAP, SPEED_SWEEP, type Plane, type SweepAxis } from '../../studies/chaos/inputs';
import { parameterAt, parametersOf, quantityLabel } from '../../studies/chaos/parameters';
import { t } from '../../text/t';
import { store, type ChaosState } from './store';

export function assign(draft: ChaosState, path: string, value: number | null): void {
  const keys = path.split('.');
  const field = keys.pop() ?? path;
  const owner = keys.length > 0 ? valueAt(draft, keys.join('.')) : draft;
  (owner as Record<string, unknown>)[field] = value;
}

export const setParameter = (path: string, value: number | null): void =>
  store.update((draft) => assign(draft, path, value));

/** Null for a line with no limit. */
export const useParameter = (path: string): number | null =>
  store.use((state) => (valueAt(state, path) as number | null | undefined) ?? null);

export const SECOND_FIRM_SPEED = 'firms.1.speed';

/** How far the slider for firm 2's speed goes. A network has speeds of its own size, which its sweep spans. */
export function topSpeed(state: ChaosState): number {
  const { network, sweep } = state;
  const [, usual] = parameterAt(state, SECOND_FIRM_SPEED).usual;
  if (sweep.parameter !== SECOND_FIRM_SPEED) return usual;
  return network ? sweep.to : Math.max(usual, sweep.to);
}

/** A first range for a parameter, which is switched on if the market has been ignoring it. */
export function openAxis(draft: ChaosState, parameter: string): SweepAxis {
  const [from, to] = parameterAt(draft, parameter).usual;
  if (valueAt(draft, parameter) === null) assign(draft, parameter, to);
  if (parameter.endsWith('.start')) draft.startRule = 'chosen';
  if (parameter.endsWith('Output')) draft.holdOutputs = true;
  const value = valueAt(draft, parameter) as number;
  return {
    parameter,
    from: Math.min(from, value),
    to: value > to ? Math.min(1.5 * value, parameterAt(draft, parameter).limits[1]) : to,
  };
}

/** Lets go of anything swept or plotted that has gone from the market. */
function dropLostChoices(draft: ChaosState): void {
  const exists = ({ parameter }: SweepAxis): boolean =>
    parametersOf(draft).some(({ path }) => path === parameter);
  if (!exists(draft.sweep)) Object.assign(draft, { sweep: SPEED_SWEEP, zooms: [] });
  if (!exists(draft.map.x) || !exists(draft.map.y)) draft.map = SPEED_MAP;
  if (!quantityLabel(draft, draft.plotted))
    Object.assign(draft, { plotted: { kind: 'output', index: 1 }, zooms: [] });
}

/** Changes the firms or the grid. */
export function restructure(change: (draft: ChaosState) => unknown): void {
  store.update((draft) => {
    change(draft);
    dropLostChoices(draft);
  });
}

export function openExample(example: object, name: string): void {
  const market: CournotMarket = parseWith(marketSchema, example);
  const { sweep = SPEED_SWEEP, map = SPEED_MAP } = example as { sweep?: SweepAxis; map?: Plane };
  const state = { ...store.get(), ...market, sweep, map, zooms: [] };
  dropLostChoices(state);
  store.openExample(state, name);
}

export const leaveNetwork = (): void =>
  openExample(
    { ...store.get(), network: null, demands: [], sweep: SPEED_SWEEP, map: SPEED_MAP },
    t('Two areas'),
  );
