import { useShallow } from 'zustand/shallow';
import type { Network } from '../../../engine/grid/network';
import { t } from '../../../text/t';
import type { DiagramEditing, GridPart, Point } from '../../shared/network/content';
import { store } from '../store';
import { build, chooseTool, editGrid, remove, select, trip, useEditor, type Tool } from './editor';
import { addBranch, addBus, addGenerator, addLoad, addStorage, fixPositions, moveBus } from './edits';
import { revealInspector } from './reveal';

function draw(drawn: readonly Point[], add: (network: Network) => GridPart): void {
  const hasLooseBuses = store.get().network.buses.some(({ position }) => !position);
  build((network) => {
    if (hasLooseBuses) fixPositions(network, drawn);
    return add(network);
  });
}

/** A line to open ground ends in a new bus, and the next line starts there. One that reaches a bus ends the run. */
function drawLine(from: number | null, to: number | Point, drawn: readonly Point[]): void {
  const busCount = store.get().network.buses.length;
  draw(drawn, (network) => {
    const end: GridPart = typeof to === 'number' ? { kind: 'bus', index: to } : addBus(network, to);
    return from === null ? end : addBranch(network, from, end.index);
  });
  useEditor.setState({ connectingFrom: store.get().network.buses.length > busCount ? busCount : null });
}

function clickWithLineTool(bus: number | null, ground: Point | undefined, drawn: readonly Point[]): void {
  const { connectingFrom } = useEditor.getState();
  if (ground) drawLine(connectingFrom, ground, drawn);
  else if (bus === null || bus === connectingFrom) useEditor.setState({ connectingFrom: null });
  else if (connectingFrom !== null) drawLine(connectingFrom, bus, drawn);
  else useEditor.setState({ connectingFrom: bus, selected: { kind: 'bus', index: bus } });
}

/** Applies the tool in hand to what was clicked. The keyboard gives no `place`. */
export function clickDiagram(part: GridPart | null, place?: Point, drawn: readonly Point[] = []): void {
  const { tool } = useEditor.getState();
  const bus = part?.kind === 'bus' ? part.index : null;
  if (tool === 'line') clickWithLineTool(bus, part ? undefined : place, drawn);
  else if (place && store.get().network.buses.length === 0) {
    chooseTool('bus');
    build((network) => addBus(network, place));
  } else if (tool === 'select') {
    select(part);
    if (part && place) revealInspector();
  } else if (tool === 'bus' && place && bus === null) draw(drawn, (network) => addBus(network, place));
  else if (tool === 'generator' && bus !== null) build((network) => addGenerator(network, bus));
  else if ((tool === 'wind' || tool === 'solar') && bus !== null)
    build((network) => addGenerator(network, bus, tool));
  else if (tool === 'battery' && bus !== null) build((network) => addStorage(network, bus));
  else if (tool === 'load' && bus !== null) build((network) => addLoad(network, bus));
  else if (tool === 'trip' && part && part.kind !== 'load') trip(part);
  else if (tool === 'delete' && part) remove(part);
}

const HINTS: Record<Tool, string> = {
  select: '',
  bus: t('Click where each new bus goes.'),
  line: t('Drag from one bus to another, or click one and then the other.'),
  generator: t('Click each bus that gets a generator.'),
  wind: t('Click each bus that gets a wind farm.'),
  solar: t('Click each bus that gets a solar farm.'),
  battery: t('Click each bus that gets a battery.'),
  load: t('Click each bus that gets a load.'),
  trip: t('Click a line or a unit to trip it, and again to restore it.'),
  delete: t('Click what you want to delete.'),
};

export function useDiagramEditing({ buses }: Network): DiagramEditing {
  const [tool, from] = useEditor(useShallow(({ tool, connectingFrom }) => [tool, connectingFrom] as const));
  const start = from === null ? undefined : buses[from];
  return {
    connecting: tool === 'line',
    connectingFrom: start ? from : null,
    hint: start
      ? t('From bus {bus}: click another bus, or open ground for a new one.', { bus: start.id })
      : buses.length === 0
        ? t('Click anywhere here to place the first bus.')
        : HINTS[tool],
    onMove: (bus, to, drawn) => editGrid((network) => moveBus(network, bus, to, drawn)),
    onConnect: drawLine,
    onDelete: remove,
  };
}
