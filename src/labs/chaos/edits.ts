import { produce } from 'immer';
import type { SweepAxis } from '../../engine/dynamics/axes';
import { valueAt } from '../../formats/dotted-path';
import { parseWith } from '../../formats/parse-with';
import { marketSchema } from '../../studies/chaos/inputs';
import { SPEED_MAP, SPEED_SWEEP, usualChoices, type Choices } from '../../studies/chaos/usual-choices';
import { parameterAt } from '../../studies/chaos/parameters';
import { t } from '../../text/t';
import { dropLostChoices, NO_ZOOMS, usualAxes } from './choices';
import type { ChaosState } from './state';
import { store } from './store';

export function assign(draft: ChaosState, path: string, value: number | null): void {
  const keys = path.split('.');
  const field = keys.pop() ?? path;
  const owner = keys.length > 0 ? valueAt(draft, keys.join('.')) : draft;
  (owner as Record<string, unknown>)[field] = value;
}

/** As `store.update`, for a change that may touch a line. On my grid, the line is changed there too. */
export function update(change: (draft: ChaosState) => unknown): void {
  const before = store.work().onMyGrid && store.get().network?.branches;
  const after = before && produce(store.get(), (draft) => void change(draft)).network?.branches;
  if (!after || after === before) return store.update(change);
  store.update(change, ({ branches }) =>
    after.forEach(({ limitMw, reactancePu }, at) => Object.assign(branches[at], { limitMw, reactancePu })),
  );
}

export const setParameter = (path: string, value: number | null): void =>
  update((draft) => assign(draft, path, value));

/** Null for a line with no limit. */
export const useParameter = (path: string): number | null =>
  store.use((state) => (valueAt(state, path) as number | null | undefined) ?? null);

export const SECOND_FIRM_SPEED = 'firms.1.speed';

/** The market's opening question is how fast firm 2 adjusts. Other models lead with whatever they sweep. */
export const leadsWithSpeed = ({ equations, firms }: ChaosState): boolean =>
  equations === null && firms[1].rule === 'gradient';

/** How far the slider for firm 2's speed goes. A network has speeds of its own size, which its sweep spans. */
export function topSpeed(state: ChaosState): number {
  const { network, sweep } = state;
  const usual = usualAxes(state).map.y.to;
  if (sweep.parameter !== SECOND_FIRM_SPEED) return usual;
  return network ? sweep.to : Math.max(usual, sweep.to);
}

/** A first range for a parameter, which is switched on if the market has been ignoring it. */
export function openAxis(draft: ChaosState, parameter: string): SweepAxis {
  const { x, y } = usualAxes(draft).map;
  const proposed = draft.proposal && [x, y].find((axis) => axis.parameter === parameter);
  const [from, to] = proposed ? [proposed.from, proposed.to] : parameterAt(draft, parameter).usual;
  if (valueAt(draft, parameter) === null) assign(draft, parameter, to);
  if (/^firms\.\d+\.start$/.test(parameter)) draft.startRule = 'chosen';
  if (/^m(in|ax)Output$/.test(parameter)) draft.holdOutputs = true;
  const value = valueAt(draft, parameter) as number;
  return {
    parameter,
    from: Math.min(from, value),
    to: value > to ? Math.min(value + Math.abs(value) / 2, parameterAt(draft, parameter).limits[1]) : to,
  };
}

/** Changes the firms or the grid. */
export function restructure(change: (draft: ChaosState) => unknown): void {
  update((draft) => {
    change(draft);
    dropLostChoices(draft);
  });
}

/** The present state with another market or map in it. A market goes on plotting what the last one did. */
export function stateWith(example: object): ChaosState {
  const [before, market] = [store.get(), parseWith(marketSchema, example)];
  const usual = usualChoices(market);
  const { sweep = usual.sweep, map = usual.map } = example as Partial<Choices>;
  const { plotted } = before.equations === null && market.equations === null ? before : usual;
  const state = {
    ...before,
    ...market,
    ...NO_ZOOMS,
    sweep,
    map,
    plotted,
    line: 0,
    proposal: null,
    typed: null,
  };
  dropLostChoices(state);
  return state;
}

export const openExample = (example: object, name: string): void =>
  store.openExample(stateWith(example), name);

export function leaveNetwork(): void {
  const areas = { network: null, demands: [], sweep: SPEED_SWEEP, map: SPEED_MAP };
  openExample({ ...store.get(), ...areas }, t('Two areas'));
}
