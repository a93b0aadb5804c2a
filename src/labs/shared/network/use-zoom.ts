import { select } from 'd3-selection';
import { zoom as zoomBehaviour, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useLayoutEffect, useMemo, useRef, type RefObject } from 'react';
import type { Size } from '../../../ui/figure/size';
import type { DiagramZoom } from './viewport';

const LEAST_ZOOM = 0.4;
const MOST_ZOOM = 200;

interface Options extends Size {
  zoom: DiagramZoom;
  onZoom(zoom: DiagramZoom): void;
  /** Whether a bus is being dragged, which must move neither the view nor the page. */
  isDragging(): boolean;
}

/** The wheel alone and one finger on a fitted diagram belong to the page, which they scroll. */
function startsGesture(event: MouseEvent | TouchEvent, { zoom, isDragging }: Options): boolean {
  if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
  if ('touches' in event) return event.touches.length > 1 || (zoom.scale > 1 && !isDragging());
  return event.button === 0 && !isDragging();
}

/** Pans by dragging, and zooms by pinching or by the wheel with Ctrl held. */
export function useZoom(element: RefObject<SVGSVGElement | null>, options: Options): void {
  const latest = useRef(options);
  latest.current = options;
  const behaviour = useMemo(
    () =>
      zoomBehaviour<SVGSVGElement, unknown>()
        .scaleExtent([LEAST_ZOOM, MOST_ZOOM])
        .clickDistance(4)
        .touchable(true)
        .wheelDelta(({ deltaY, deltaMode }) =>
          Math.max(-0.4, Math.min(0.4, -deltaY * (deltaMode ? 0.2 : 0.02))),
        )
        .filter((event) => startsGesture(event, latest.current))
        .on('zoom', ({ transform: { k, x, y }, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
          const { width, height, onZoom } = latest.current;
          if (sourceEvent) onZoom({ scale: k, x: x / width, y: y / height });
        }),
    [],
  );

  useEffect(() => {
    const svg = element.current;
    if (!svg) return;
    const holdPage = (event: TouchEvent): unknown => latest.current.isDragging() && event.preventDefault();
    svg.addEventListener('touchmove', holdPage, { passive: false });
    select(svg).call(behaviour).on('dblclick.zoom', null);
    return () => {
      svg.removeEventListener('touchmove', holdPage);
      select(svg).on('.zoom', null);
    };
  }, [element, behaviour]);

  const { zoom, width, height } = options;
  useLayoutEffect(() => {
    // Setting the behaviour's own record, unlike calling `transform`, leaves a gesture in progress undisturbed.
    const transform = zoomIdentity.translate(zoom.x * width, zoom.y * height).scale(zoom.scale);
    select(element.current).property('__zoom', transform);
  }, [element, zoom, width, height]);
}

/** Magnifies about the middle of the picture. */
export function zoomedBy({ scale, x, y }: DiagramZoom, factor: number): DiagramZoom {
  const next = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, scale * factor));
  return { scale: next, x: 0.5 - ((0.5 - x) * next) / scale, y: 0.5 - ((0.5 - y) * next) / scale };
}
