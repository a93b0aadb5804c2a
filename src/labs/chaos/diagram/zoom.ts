import { create } from 'zustand';
import type { Diagram } from '../../../engine/dynamics/diagram';
import { valueAt } from '../../../formats/dotted-path';
import { store } from '../store';
import { narrowed } from '../zoom/frames';
import { BUTTON_ZOOM } from '../zoom/ZoomButtons';
import { zoomTo } from '../zoom/zooms';

/** The present zoomable diagram, never a pinned one, for the controls that stand outside it. */
export const useShownDiagram = create<{ diagram: Diagram | null }>(() => ({ diagram: null }));

/** Closes in on the top branch at the cursor. Branches crowd more slowly upward than across, hence the root. */
export function zoomAtCursor(): void {
  const { diagram } = useShownDiagram.getState();
  if (!diagram) return;
  const state = store.get();
  const { x, y } = state.zooms.at(-1) ?? diagram;
  const value = (valueAt(state, state.sweep.parameter) as number | null) ?? x[1];
  const top =
    diagram.highs[Math.floor((diagram.columns * (value - diagram.x[0])) / (diagram.x[1] - diagram.x[0]))];
  zoomTo('zooms', {
    x: narrowed(x, value, BUTTON_ZOOM),
    y: Number.isFinite(top) ? narrowed(y, top, Math.sqrt(BUTTON_ZOOM)) : y,
  });
}
