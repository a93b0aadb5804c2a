import { useEffect, useLayoutEffect } from 'react';
import { create } from 'zustand';
import type { Network } from '../../../engine/grid/network';
import { useOpenExperiment } from '../../../workspace/open-experiment';
import type { GridPart } from '../../shared/network/content';
import { FITTED, isSameGrid, outlineOf, type Outline, type Viewing } from '../../shared/network/viewing';
import { useIsPinned } from '../../shared/screen-store';
import { store } from '../store';
import { elementOf, removePart, switchPart } from './edits';

export type Tool =
  'select' | 'bus' | 'line' | 'generator' | 'wind' | 'solar' | 'battery' | 'load' | 'trip' | 'delete';

const DRAWING_TOOLS: Tool[] = ['bus', 'line', 'generator', 'wind', 'solar', 'battery', 'load'];

/** What the user is doing to the grid. Unlike the grid itself, it is neither saved nor undone. */
interface Editor {
  /** The grid that the rest is about. */
  subject: (Outline & { experiment: string }) | null;
  tool: Tool;
  selected: GridPart | null;
  /** The bus at which the next line starts. */
  connectingFrom: number | null;
  viewing: Viewing;
}

const AT_REST = { tool: 'select', selected: null, connectingFrom: null, viewing: FITTED } as const;

export const useEditor = create<Editor>(() => ({ ...AT_REST, subject: null }));

const subjectNow = (): NonNullable<Editor['subject']> => ({
  ...outlineOf(store.get().network),
  experiment: useOpenExperiment.getState().id,
});

/** For a grid that has just been opened. */
export function startEditing(tool: Tool): void {
  useEditor.setState({ ...AT_REST, tool, subject: subjectNow() });
}

/** Starts afresh with another experiment or grid, however it arrived, and puts the tool down on leaving the screen. */
export function useEditorReset({ name, buses }: Network): void {
  const pinned = useIsPinned();
  const experiment = useOpenExperiment(({ id }) => id);
  useLayoutEffect(() => {
    if (pinned) return;
    const [{ subject }, now] = [useEditor.getState(), subjectNow()];
    if (subject?.experiment !== experiment || !isSameGrid(subject, now)) return startEditing('select');
    // An undo may have taken away the bus at which a line was to start.
    const lostBus = now.busCount < subject.busCount;
    useEditor.setState({ subject: now, ...(lostBus && { connectingFrom: null }) });
  }, [pinned, experiment, name, buses.length]);
  useEffect(() => (pinned ? undefined : () => chooseTool('select')), [pinned]);
}

/** Null beside a pin, and where an undo has taken the selected part away. */
export function useSelected(network: Network): GridPart | null {
  const pinned = useIsPinned();
  return useEditor(({ selected }) => (!pinned && selected && elementOf(network, selected) ? selected : null));
}

export function useIsDrawing(): boolean {
  const pinned = useIsPinned();
  return useEditor(({ tool }) => !pinned && DRAWING_TOOLS.includes(tool));
}

export function chooseTool(tool: Tool): void {
  useEditor.setState({ tool, connectingFrom: null });
}

/** The limit slider and the shift factors follow the line that was selected last. */
export function select(part: GridPart | null): void {
  useEditor.setState({ selected: part });
  if (part?.kind !== 'branch') return;
  if (store.get().view === 'outages') watchOutage(part.index);
  else store.set({ branch: part.index });
}

/** Null for the worst. */
export function watchOutage(branch: number | null): void {
  store.set(branch === null ? { outage: 'worst' } : { outage: 'chosen', branch });
}

export function editGrid(change: (network: Network) => unknown): void {
  store.update(({ network }) => change(network));
}

/** Adds a part, and selects it for editing. */
export function build(add: (network: Network) => GridPart): void {
  let added: GridPart | null = null;
  store.update((state) => {
    added = add(state.network);
    state.branch =
      added.kind === 'branch'
        ? added.index
        : Math.max(0, Math.min(state.branch, state.network.branches.length - 1));
  });
  useEditor.setState({ selected: added });
}

export function remove(part: GridPart): void {
  store.update((state) => {
    const watched = state.network.branches[state.branch];
    removePart(state.network, part);
    state.branch = Math.max(0, state.network.branches.indexOf(watched));
  });
  useEditor.setState({ selected: null, connectingFrom: null });
}

export function trip(part: GridPart): void {
  editGrid((network) => switchPart(network, part));
}
