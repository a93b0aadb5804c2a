import { useState, type PointerEvent, type ReactElement } from 'react';
import type { PlotArea } from '../../../ui/figure/axis';
import { pointerIn } from '../../../ui/figure/Readout';
import { useLook } from '../../../ui/theme/look';
import { useIsPinned } from '../../shared/screen-store';
import { setParameter, useParameter } from '../edits';
import { snap, stepAcross } from '../scales';
import { usePlay } from './play';
import type { Zoom } from './zoom';

const GRIP_PIXELS = 24;
/** A smaller box was meant as a click. */
const LEAST_BOX_PIXELS = 6;

interface Props {
  area: PlotArea;
  path: string;
}

function moveCursor({ area, path }: Props, pixel: number): void {
  setParameter(path, snap(area.valueAtX(pixel), stepAcross(area.xDomain) / 10, area.xDomain));
}

const capture = (event: PointerEvent): void => event.currentTarget.setPointerCapture(event.pointerId);

/** Marks the parameter's value, and can be dragged. During Play it hides what lies ahead. */
export function Cursor({ withKnob, ...props }: Props & { withKnob?: boolean }): ReactElement | null {
  const { area, path } = props;
  const { palette, strokeWidth, fontSize } = useLook();
  const value = useParameter(path);
  const isPinned = useIsPinned();
  const playing = usePlay((play) => play.playing && !isPinned);
  if (value === null || value < area.xDomain[0] || value > area.xDomain[1]) return null;
  const { top, height } = area;
  const x = area.x(value);
  const colour = palette.series[1];
  // The plot with the knob has labels along its top and bottom, which the line must not strike out.
  const start = top + (withKnob ? 1.5 * fontSize : 0);
  const end = top + height - (withKnob ? 2.6 * fontSize : 0);
  return (
    <g data-screen-only>
      {playing && (
        <rect
          x={x}
          y={top - 5}
          width={area.left + area.width - x + 5}
          height={height + 4}
          fill={palette.surface}
        />
      )}
      {/* On a layer of its own, it moves without the diagram under it being painted again. */}
      <g style={{ transform: `translateX(${x}px)`, willChange: 'transform' }}>
        <path d={`M0 ${start}V${end}`} stroke={colour} strokeWidth={strokeWidth} />
        {withKnob && (
          <circle cy={end} r={0.55 * fontSize} fill={palette.surface} stroke={colour} strokeWidth={3} />
        )}
        <rect
          data-testid="cursor"
          {...{ x: -GRIP_PIXELS / 2, y: top, width: GRIP_PIXELS, height }}
          fill="transparent"
          style={{ cursor: 'ew-resize', touchAction: 'none' }}
          onPointerDown={capture}
          onPointerMove={(event) =>
            event.currentTarget.hasPointerCapture(event.pointerId) && moveCursor(props, pointerIn(event).x)
          }
        />
      </g>
    </g>
  );
}

/** A click moves the cursor, and with `onZoom` a drag draws a box to zoom into. */
export function PointerSurface({ onZoom, ...props }: Props & { onZoom?(zoom: Zoom): void }): ReactElement {
  const { area } = props;
  const { left, top, width, height } = area;
  const { palette } = useLook();
  const [corners, setCorners] = useState<DOMPoint[] | null>(null);
  const sorted = (axis: 'x' | 'y', low: number, span: number): number[] =>
    (corners ?? [])
      .map((corner) => Math.min(low + span, Math.max(low, corner[axis])))
      .sort((one, other) => one - other);
  const [[x0, x1], [y0, y1]] = [sorted('x', left, width), sorted('y', top, height)];

  function release(): void {
    if (!corners) return;
    setCorners(null);
    if (x1 - x0 < LEAST_BOX_PIXELS || !onZoom) return moveCursor(props, corners[1].x);
    const inside = (pixel: number): number => Math.min(area.xDomain[1], area.valueAtX(pixel));
    // A level drag zooms across only.
    const y: Zoom['y'] =
      y1 - y0 < LEAST_BOX_PIXELS ? [...area.yDomain] : [area.valueAtY(y1), area.valueAtY(y0)];
    onZoom({ x: [inside(x0), inside(x1)], y });
  }

  return (
    <g data-screen-only>
      <rect
        {...{ x: left, y: top, width, height }}
        fill="transparent"
        style={{ cursor: onZoom ? 'crosshair' : 'pointer', touchAction: 'pan-y' }}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          capture(event);
          setCorners([pointerIn(event), pointerIn(event)]);
        }}
        onPointerMove={(event) => corners && setCorners([corners[0], pointerIn(event)])}
        onPointerUp={release}
        onPointerCancel={() => setCorners(null)}
      />
      {corners && onZoom && (
        <rect
          x={x0}
          y={y0}
          width={x1 - x0}
          height={y1 - y0}
          fill={palette.accent}
          fillOpacity={0.12}
          stroke={palette.accent}
          pointerEvents="none"
        />
      )}
    </g>
  );
}
