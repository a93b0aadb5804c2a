import { useRef, type ReactElement } from 'react';
import type { PlotArea } from '../../../ui/figure/axis';
import { useExportChoices, usePlayhead } from '../../../ui/figure/contexts';
import { pointerIn } from '../../../ui/figure/Readout';
import { useLook } from '../../../ui/theme/look';
import { useIsPinned } from '../../shared/screen-store';
import { dragParameter, useDragged, type Dragged } from '../dragged';
import { setParameter, useParameter } from '../edits';
import { snap, stepAcross } from '../scales';
import { usePlay } from './play';

const GRIP_PIXELS = 24;

interface Props {
  area: PlotArea;
  path: string;
}

const snapped = ({ xDomain }: PlotArea, value: number): number =>
  snap(value, stepAcross(xDomain) / 10, xDomain);

export function moveCursor({ area, path }: Props, value: number): void {
  const stop = snapped(area, value);
  if (!dragParameter(path, stop)) setParameter(path, stop);
}

/** Where the cursor stands: at the parameter's value, or where Play has reached in a GIF. Null if it is not drawn. */
export function useCursorValue({ area, path }: Props, dragged?: Dragged | null): number | null {
  const stored = useParameter(path);
  const own = dragged?.path === path ? dragged.value : stored;
  const playhead = usePlayhead();
  const { exporting } = useLook();
  const chosen = useExportChoices<{ cursor: boolean }>();
  const [from, to] = area.xDomain;
  if (playhead !== null) return snapped(area, from + playhead * (to - from));
  return own === null || own < from || own > to || (exporting && !chosen?.cursor) ? null : own;
}

/** Marks the parameter's value, and can be dragged. During Play it hides what lies ahead. */
export function Cursor({ withKnob, ...props }: Props & { withKnob?: boolean }): ReactElement | null {
  const { left, top, width, height } = props.area;
  const { palette, strokeWidth, fontSize, exporting } = useLook();
  const layer = useRef<SVGGElement>(null);
  const [dragged, render] = useDragged((moved) => {
    if (moved.path !== props.path) return;
    const x = props.area.x(moved.value);
    if (layer.current && x >= left && x <= left + width) layer.current.style.transform = `translateX(${x}px)`;
    else render();
  });
  const value = useCursorValue(props, dragged);
  const isWorked = !useIsPinned() && !exporting;
  const isFilmed = usePlayhead() !== null;
  const playing = usePlay((play) => play.playing && isWorked) || isFilmed;
  if (value === null) return null;
  const x = props.area.x(value);
  const colour = palette.series[1];
  // On a layer of its own, it moves without the diagram under it being painted again.
  const placed = exporting
    ? { transform: `translate(${x} 0)` }
    : { style: { transform: `translateX(${x}px)`, willChange: 'transform' } };
  return (
    <>
      {playing && (
        <rect
          data-testid="ahead"
          {...{ x, y: top - 1, width: left + width - x + 5, height }}
          fill={palette.surface}
          pointerEvents="none"
        />
      )}
      <g ref={layer} {...placed}>
        <path d={`M0 ${top}v${height}`} stroke={colour} strokeWidth={strokeWidth} />
        {withKnob && !exporting && (
          <circle
            cy={top + height}
            r={0.5 * fontSize}
            fill={palette.surface}
            stroke={colour}
            strokeWidth={3}
          />
        )}
        <rect
          data-screen-only
          data-testid="cursor"
          {...{ x: -GRIP_PIXELS / 2, y: top, width: GRIP_PIXELS, height: height + fontSize }}
          fill="transparent"
          style={{ cursor: 'ew-resize', touchAction: 'none' }}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) =>
            event.currentTarget.hasPointerCapture(event.pointerId) &&
            moveCursor(props, props.area.valueAtX(pointerIn(event).x))
          }
        />
      </g>
    </>
  );
}
