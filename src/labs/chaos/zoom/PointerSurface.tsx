import { mean } from 'd3-array';
import { useEffect, useEffectEvent, useRef, useState, type PointerEvent, type ReactElement } from 'react';
import { IS_EMBED } from '../../../ui/embedded';
import type { PlotArea } from '../../../ui/figure/axis';
import { useLook } from '../../../ui/theme/look';
import { moved } from './frames';
import type { Viewport } from './use-viewport';
import { zoomTo } from './zooms';

/** A shorter drag was meant as a click. */
const LEAST_DRAG_PIXELS = 6;
/** Of magnification for each pixel of scroll, as a power of e. A touchpad's pinch comes as a wheel with Ctrl. */
const WHEEL_RATE = { scroll: 0.003, pinch: 0.012, most: 0.7 };
/** For wheels that count in pixels, lines and pages. */
const WHEEL_PIXELS = [1, 30, 300];

/** As shares of the plot's width and height, from the bottom left. */
type Place = [across: number, up: number];

interface Props {
  area: PlotArea;
  /** Without it the picture only takes clicks. */
  viewport?: Viewport;
  /** For a plot that shares the picture's x axis alone. */
  acrossOnly?: boolean;
  onPick(x: number, y: number): void;
}

const centreOf = (places: Place[]): Place => [0, 1].map((axis) => mean(places, (one) => one[axis])) as Place;

/**
 * A click picks a point. The wheel and a pinch zoom. A drag draws a box to zoom into, and once zoomed it pans, unless
 * Shift is held.
 */
export function PointerSurface({ area, viewport, acrossOnly, onPick }: Props): ReactElement {
  const { left, top, width, height } = area;
  const { palette } = useLook();
  const surface = useRef<SVGRectElement>(null);
  const press = useRef({
    places: new Map<number, Place>(),
    start: [0, 0] as Place,
    kind: 'click',
    pans: false,
  });
  const [box, setBox] = useState<Place[] | null>(null);
  const apart = (one: Place, other: Place): number =>
    Math.hypot(width * (one[0] - other[0]), height * (one[1] - other[1]));

  function placeOf({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Place {
    const bounds = (surface.current as SVGRectElement).getBoundingClientRect();
    return [(clientX - bounds.left) / bounds.width, (bounds.bottom - clientY) / bounds.height];
  }

  const move = (factor: number, from: Place, to: Place): boolean | undefined =>
    viewport?.move(({ x, y }) => ({
      x: moved(x, factor, from[0], to[0]),
      y: acrossOnly ? y : moved(y, factor, from[1], to[1]),
    }));

  const onWheel = useEffectEvent((event: WheelEvent): void => {
    // A reader who scrolls down a course page must not get caught here.
    if (IS_EMBED && !event.ctrlKey) return;
    const [sideways, down] = [event.deltaX, event.deltaY].map(
      (delta) => delta * WHEEL_PIXELS[event.deltaMode],
    );
    const at = placeOf(event);
    const power = -down * (event.ctrlKey ? WHEEL_RATE.pinch : WHEEL_RATE.scroll);
    const isTaken =
      Math.abs(sideways) > Math.abs(down)
        ? move(1, at, [at[0] - sideways / width, at[1]])
        : move(Math.exp(Math.max(-WHEEL_RATE.most, Math.min(WHEEL_RATE.most, power))), at, at);
    if (isTaken || (viewport && event.ctrlKey)) event.preventDefault();
  });
  useEffect(() => {
    // React listens passively, and so could not keep the page from scrolling.
    const element = surface.current as SVGRectElement;
    const listener = (event: WheelEvent): void => onWheel(event);
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, []);

  function onDown(event: PointerEvent): void {
    if (event.button > 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { places } = press.current;
    const start = placeOf(event);
    places.set(event.pointerId, start);
    const pans = event.button === 1 || (!!viewport?.isZoomed && !event.shiftKey);
    press.current = { places, start, pans, kind: places.size > 1 ? 'pan' : 'click' };
    setBox(null);
  }

  function onMove(event: PointerEvent): void {
    const { current } = press;
    if (!current.places.has(event.pointerId)) return;
    const at = placeOf(event);
    if (current.kind === 'click') {
      if (!viewport || apart(at, current.start) < LEAST_DRAG_PIXELS) return;
      current.kind = current.pans ? 'pan' : 'box';
    }
    if (current.kind === 'box') return setBox([current.start, at]);
    const before = [...current.places.values()];
    const after = [...current.places.set(event.pointerId, at).values()];
    const spread = ([one, other]: Place[]): number => (other ? Math.max(1, apart(one, other)) : 1);
    move(spread(after) / spread(before), centreOf(before), centreOf(after));
  }

  const held = (share: number): number => Math.min(1, Math.max(0, share));
  const sides = (corners: Place[], axis: number): number[] =>
    corners.map((corner) => held(corner[axis])).sort((one, other) => one - other);
  const valueIn = ([from, to]: readonly number[], share: number): number =>
    Math.min(to, from + share * (to - from));

  function onUp(event: PointerEvent): void {
    const { places, start, kind } = press.current;
    if (!places.delete(event.pointerId)) return;
    setBox(null);
    if (event.type === 'pointercancel' || kind === 'pan') return;
    const at = placeOf(event);
    const [[x0, x1], [y0, y1]] = [0, 1].map((axis) => sides([start, at], axis));
    if (!viewport || (x1 - x0) * width < LEAST_DRAG_PIXELS)
      return onPick(valueIn(area.xDomain, held(at[0])), valueIn(area.yDomain, held(at[1])));
    const { x, y } = viewport.frame;
    const isLevel = acrossOnly || (y1 - y0) * height < LEAST_DRAG_PIXELS;
    zoomTo(viewport.field, {
      x: [valueIn(x, x0), valueIn(x, x1)],
      y: isLevel ? y : [valueIn(y, y0), valueIn(y, y1)],
    });
  }

  const [[x0, x1], [y0, y1]] = [sides(box ?? [], 0), acrossOnly ? [0, 1] : sides(box ?? [], 1)];
  return (
    <g data-screen-only>
      <rect
        ref={surface}
        data-testid="picture"
        {...{ x: left, y: top, width, height }}
        fill="transparent"
        cursor={!viewport ? 'pointer' : viewport.isZoomed ? 'grab' : 'crosshair'}
        onPointerDown={onDown}
        onPointerMove={onMove}
        onPointerUp={onUp}
        onPointerCancel={onUp}
      />
      {box && (
        <rect
          {...{ x: left + x0 * width, y: top + (1 - y1) * height }}
          {...{ width: (x1 - x0) * width, height: (y1 - y0) * height }}
          fill={palette.accent}
          fillOpacity={0.12}
          stroke={palette.accent}
          pointerEvents="none"
        />
      )}
    </g>
  );
}
