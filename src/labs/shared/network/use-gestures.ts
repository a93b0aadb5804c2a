import { useRef, useState, type DOMAttributes, type KeyboardEvent, type MouseEvent } from 'react';
import type { Camera } from './build-scene';
import { partKey, type DiagramActions, type Point } from './content';
import { busAt, markAt, markTowards, markWithKey, type AnyMark } from './find-part';
import type { Scene } from './scene';
import { distance } from './viewport';

const DRAG_AFTER_PIXELS = 4;
/** A line that ends this near a bus is meant for it, and not for a new bus beside it. */
const SNAP_PIXELS = 20;
const NUDGE_PIXELS = 12;
const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A bus on its way to a new place, or the loose end of a line from it. */
export interface Drag {
  bus: number;
  pixel: Point;
}

interface Options extends DiagramActions {
  camera: Camera;
  positions: readonly Point[];
  /** The scene as last drawn, which itself depends on the drag. */
  scene(): Scene;
  onZoomBy(factor: number): void;
  onPanBy(pixels: Point): void;
  /** Called before an edit, so that the view holds still through it. */
  onHoldView(): void;
}

interface Gestures {
  drag: Drag | null;
  /** The key of the part under the mouse or with the focus. */
  pointedAt: string | null;
  /** Where the mouse is, while a line that was started by a click follows it. */
  pointer: Point | null;
  isDragging(): boolean;
  handlers: DOMAttributes<SVGSVGElement>;
}

function pixelOf(event: MouseEvent<SVGSVGElement>): Point {
  const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
  return {
    x: Math.min(width, Math.max(0, event.clientX - left)),
    y: Math.min(height, Math.max(0, event.clientY - top)),
  };
}

/** Returns whether the key meant anything. */
function pressKey(event: KeyboardEvent<SVGSVGElement>, mark: AnyMark | undefined, options: Options): boolean {
  const { editing, camera, positions } = options;
  const direction = DIRECTIONS[event.key];
  if (['+', '=', '-'].includes(event.key)) options.onZoomBy(event.key === '-' ? 1 / 1.6 : 1.6);
  else if (direction && !mark) options.onPanBy({ x: -60 * direction.x, y: -60 * direction.y });
  else if (!mark) return false;
  else if (event.key === 'Enter' || event.key === ' ') options.onSelect?.(mark.part, undefined, positions);
  else if (editing && (event.key === 'Delete' || event.key === 'Backspace')) {
    event.currentTarget.focus();
    editing.onDelete(mark.part);
  } else if (direction && editing && event.shiftKey && mark.part.kind === 'bus') {
    const pixel = { x: mark.x + NUDGE_PIXELS * direction.x, y: mark.y + NUDGE_PIXELS * direction.y };
    options.onHoldView();
    editing.onMove(mark.part.index, camera.toPlace(pixel), positions);
  } else if (direction) {
    const next = markTowards(options.scene(), mark, direction);
    if (next) event.currentTarget.querySelector<SVGElement>(`[data-part="${partKey(next.part)}"]`)?.focus();
  } else return false;
  return true;
}

/** Selecting, moving and connecting, by mouse, touch and keyboard. */
export function useGestures(options: Options): Gestures {
  const { editing, camera, scene, onSelect } = options;
  const [drag, setDrag] = useState<Drag | null>(null);
  const [pointedAt, setPointedAt] = useState<string | null>(null);
  const [pointer, setPointer] = useState<Point | null>(null);
  const press = useRef<{ bus: number; start: Point; grip: Point } | null>(null);
  const dragged = useRef(false);
  const keyOf = (target: EventTarget): string | null => (target as SVGElement).dataset.part ?? null;

  function endDrag(): void {
    press.current = null;
    setDrag(null);
  }

  function heldPixel(event: MouseEvent<SVGSVGElement>, grip: Point): Point {
    const { x, y } = pixelOf(event);
    return editing?.connecting ? { x, y } : { x: x + grip.x, y: y + grip.y };
  }

  const handlers: Gestures['handlers'] = {
    onPointerDown(event) {
      dragged.current = false;
      if (!event.isPrimary) return endDrag();
      const start = pixelOf(event);
      const bus = editing && event.button === 0 && camera.detail !== 'dot' && busAt(scene(), start);
      if (bus)
        press.current = { bus: bus.part.index, start, grip: { x: bus.x - start.x, y: bus.y - start.y } };
    },
    onPointerMove(event) {
      const held = press.current;
      if (!held) {
        const trails = event.pointerType === 'mouse' && (editing?.connectingFrom ?? null) !== null;
        setPointer(trails ? pixelOf(event) : null);
        const mark = event.buttons === 0 && markAt(scene(), event.target, pixelOf(event));
        return setPointedAt(mark ? partKey(mark.part) : null);
      }
      if (!dragged.current && distance(held.start, pixelOf(event)) < DRAG_AFTER_PIXELS) return;
      dragged.current = true;
      event.currentTarget.setPointerCapture(event.pointerId);
      setDrag({ bus: held.bus, pixel: heldPixel(event, held.grip) });
    },
    onPointerUp(event) {
      const held = press.current;
      endDrag();
      if (!held || !dragged.current || !editing) return;
      const pixel = heldPixel(event, held.grip);
      const target = busAt(scene(), pixel, SNAP_PIXELS)?.part.index;
      options.onHoldView();
      if (!editing.connecting) editing.onMove(held.bus, camera.toPlace(pixel), options.positions);
      else if (target !== held.bus)
        editing.onConnect(held.bus, target ?? camera.toPlace(pixel), options.positions);
    },
    onPointerCancel: endDrag,
    onPointerLeave() {
      setPointedAt(null);
      setPointer(null);
    },
    onClick(event) {
      if (dragged.current) return;
      const pixel = pixelOf(event);
      const snapped = editing?.connecting ? busAt(scene(), pixel, SNAP_PIXELS) : undefined;
      const mark = snapped ?? markAt(scene(), event.target, pixel);
      if (editing) options.onHoldView();
      onSelect?.(mark?.part ?? null, camera.toPlace(pixel), options.positions);
    },
    onFocus: (event) => setPointedAt(keyOf(event.target)),
    onBlur: () => setPointedAt(null),
    onKeyDown(event) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (!pressKey(event, markWithKey(scene(), keyOf(event.target)), options)) return;
      event.preventDefault();
      event.stopPropagation();
    },
  };
  return { drag, pointedAt, pointer, handlers, isDragging: () => press.current !== null };
}
