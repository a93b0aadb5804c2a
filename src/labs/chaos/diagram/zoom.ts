import { create } from 'zustand';
import type { Range } from '../../../engine/dynamics/axes';
import type { Diagram } from '../../../engine/dynamics/bifurcation';
import { valueAt } from '../../../formats/dotted-path';
import { MAX_ZOOMS } from '../../../studies/chaos/inputs';
import { t } from '../../../text/t';
import { notify } from '../../../ui/notices';
import { assign, update } from '../edits';
import { snap, stepAcross } from '../scales';
import type { ChaosState } from '../state';
import { store } from '../store';

export type Zoom = ChaosState['zooms'][number];

/** The present zoomable diagram, never a pinned one, for the controls that stand outside it. */
export const useShownDiagram = create<{ diagram: Diagram | null }>(() => ({ diagram: null }));

/** Narrower than this share of their size, neighbouring columns would round to the same number. */
const NARROWEST = 1e-10;
const BUTTON_ZOOM = 3;

const isTooNarrow = ([from, to]: Range): boolean =>
  to > from && to - from < NARROWEST * Math.max(Math.abs(from), Math.abs(to), 1e-3);

/** Brings the cursor along if it would be left outside. */
export function zoomTo(zoom: Zoom): void {
  if (isTooNarrow(zoom.x) || isTooNarrow(zoom.y))
    return notify('info', t('That is as far in as the arithmetic can go.'));
  update((draft) => {
    draft.zooms = [...draft.zooms, zoom].slice(-MAX_ZOOMS);
    const [from, to] = zoom.x;
    const value = valueAt(draft, draft.sweep.parameter) as number | null;
    if (from < to && (value === null || value < from || value > to))
      assign(draft, draft.sweep.parameter, snap((from + to) / 2, stepAcross(zoom.x), zoom.x));
  });
}

function narrowed([from, to]: Range, centre: number, factor: number): Range {
  const span = (to - from) / factor;
  const low = Math.min(to - span, Math.max(from, centre - span / 2));
  return [low, Math.min(to, low + span)];
}

/** Closes in on the top branch at the cursor. Branches crowd more slowly upward than across, hence the root. */
export function zoomAtCursor(): void {
  const { diagram } = useShownDiagram.getState();
  if (!diagram) return;
  const state = store.get();
  const { x, y } = state.zooms.at(-1) ?? diagram;
  const value = (valueAt(state, state.sweep.parameter) as number | null) ?? x[1];
  const top =
    diagram.highs[Math.floor((diagram.columns * (value - diagram.x[0])) / (diagram.x[1] - diagram.x[0]))];
  zoomTo({
    x: narrowed(x, value, BUTTON_ZOOM),
    y: Number.isFinite(top) ? narrowed(y, top, Math.sqrt(BUTTON_ZOOM)) : y,
  });
}
