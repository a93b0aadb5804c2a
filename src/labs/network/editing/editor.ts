import { create } from 'zustand';
import type { Network } from '../../../engine/grid/network';
import type { DiagramEditing, GridPart, Point } from '../../shared/network/content';
import { store } from '../store';
import {
  addBranch,
  addBus,
  addGenerator,
  addLoad,
  elementOf,
  moveBus,
  removePart,
  switchPart,
} from './edits';

export type Tool = 'select' | 'bus' | 'line' | 'generator' | 'load' | 'trip' | 'delete';

/** What the user is doing to the grid. Unlike the grid itself, it is neither saved nor undone. */
interface Editor {
  tool: Tool;
  selected: GridPart | null;
  /** The first of the two buses clicked with the line tool. */
  connectingFrom: number | null;
}

export const useEditor = create<Editor>(() => ({ tool: 'select', selected: null, connectingFrom: null }));

/** Null where an undo or another network has taken the selected part away. */
export function useSelected(network: Network): GridPart | null {
  const selected = useEditor((editor) => editor.selected);
  return selected && elementOf(network, selected) ? selected : null;
}

export function chooseTool(tool: Tool): void {
  useEditor.setState({ tool, connectingFrom: null });
}

/** The limit slider and the shift factors follow the line that was selected last. */
export function select(part: GridPart | null): void {
  useEditor.setState({ selected: part });
  if (part?.kind === 'branch') store.set({ branch: part.index });
}

export function editGrid(change: (network: Network) => unknown): void {
  store.update(({ network }) => change(network));
}

/** Adds a part, and selects it for editing. */
export function build(add: (network: Network) => GridPart): void {
  let added: GridPart | null = null;
  editGrid((network) => (added = add(network)));
  chooseTool('select');
  select(added);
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

function connect(fromBus: number, toBus: number): void {
  build((network) => addBranch(network, fromBus, toBus));
}

function clickBusWithLineTool(bus: number | null): void {
  const { connectingFrom } = useEditor.getState();
  if (bus === null || bus === connectingFrom) useEditor.setState({ connectingFrom: null });
  else if (connectingFrom === null)
    useEditor.setState({ connectingFrom: bus, selected: { kind: 'bus', index: bus } });
  else connect(connectingFrom, bus);
}

/** Applies the chosen tool to what was clicked. */
export function clickDiagram(part: GridPart | null, place?: Point): void {
  const { tool } = useEditor.getState();
  const bus = part?.kind === 'bus' ? part.index : null;
  if (tool === 'select') select(part);
  else if (tool === 'line') clickBusWithLineTool(bus);
  else if (tool === 'bus' && place && bus === null) build((network) => addBus(network, place));
  else if (tool === 'generator' && bus !== null) build((network) => addGenerator(network, bus));
  else if (tool === 'load' && bus !== null) build((network) => addLoad(network, bus));
  else if (tool === 'trip' && part && part.kind !== 'load') trip(part);
  else if (tool === 'delete' && part) remove(part);
}

const HINTS: Record<Tool, string> = {
  select: '',
  bus: 'Click where the new bus goes.',
  line: 'Drag from one bus to another, or click one and then the other.',
  generator: 'Click the bus that gets the generator.',
  load: 'Click the bus that gets the load.',
  trip: 'Click a line or a unit to trip it, and again to restore it.',
  delete: 'Click what you want to delete.',
};

export function useDiagramEditing(): DiagramEditing {
  const { tool, connectingFrom } = useEditor();
  return {
    connecting: tool === 'line',
    connectingFrom,
    hint: connectingFrom === null ? HINTS[tool] : 'Now click the bus at the other end.',
    onMove: (bus, to, drawn) => editGrid((network) => moveBus(network, bus, to, drawn)),
    onConnect: connect,
    onDelete: remove,
  };
}
