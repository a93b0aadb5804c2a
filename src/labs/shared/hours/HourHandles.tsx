import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { Trace } from '../../../ui/figure/marks';
import { useLook } from '../../../ui/theme/look';
import { clamp, hourWidth } from './hour-axis';
import './hours.css';

/** How far above or below a handle a finger may land, in pixels. */
const REACH = 22;
const KEY_STEPS: Record<string, number> = { ArrowUp: 5, ArrowDown: -5, PageUp: 50, PageDown: -50 };
const KEY_STEPS_HOURS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

interface Props {
  area: PlotArea;
  /** One for each hour, from 0 to `most`. */
  values: number[];
  most: number;
  colour: Colour;
  /** The name by which a lesson points here. */
  control: string;
  nameOf(hour: number): string;
  /** With its unit. */
  textOf(value: number): string;
  onChange(at: number, value: number): void;
}

/** Browsers ignore `touch-action` on the parts of an SVG, and would scroll the page instead of dragging. */
function keepTouches(element: SVGGElement): () => void {
  const keep = (event: TouchEvent): void => event.preventDefault();
  element.addEventListener('touchstart', keep, { passive: false });
  return () => element.removeEventListener('touchstart', keep);
}

/** A curve with a handle for each hour. Only one handle is a tab stop; the left and right arrows reach the others. */
export function HourHandles({
  area,
  values,
  most,
  colour,
  control,
  nameOf,
  textOf,
  onChange,
}: Props): ReactElement {
  const set = (at: number, value: number): void => onChange(at, clamp(value, 0, most));
  const { palette, fontSize } = useLook();
  const [tabStop, setTabStop] = useState(() => values.indexOf(Math.max(...values)));
  const [labelled, setLabelled] = useState<number | null>(null);
  // Measured from where the drag began, since the axis may grow, or the picture shift, under the pointer.
  const drag = useRef<{ clientY: number; value: number; perPixel: number } | null>(null);

  function grab(event: PointerEvent<SVGGElement>, at: number): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = {
      clientY: event.clientY,
      value: values[at],
      perPixel: area.valueAtY(0) - area.valueAtY(1),
    };
    setLabelled(at);
  }

  function follow(event: PointerEvent<SVGGElement>, at: number): void {
    if (!drag.current) return;
    const { clientY, value, perPixel } = drag.current;
    set(at, value + Math.round((clientY - event.clientY) * perPixel));
  }

  function press(event: KeyboardEvent<SVGGElement>, at: number): void {
    const [step, hours] = [KEY_STEPS[event.key], KEY_STEPS_HOURS[event.key]];
    if (!step && !hours) return;
    event.preventDefault();
    event.stopPropagation();
    if (step) set(at, values[at] + (event.shiftKey ? Math.sign(step) : step));
    else
      (
        event.currentTarget.parentElement?.children[clamp(at + hours, 0, values.length - 1)] as SVGGElement
      ).focus();
  }

  return (
    <g>
      <Trace area={area} x={values.map((_, at) => at + 1)} y={values} colour={colour} />
      <g ref={keepTouches} data-control={control}>
        {values.map((value, at) => (
          <g
            key={at}
            className="hour-handle"
            transform={`translate(${area.x(at + 1)} ${area.y(value)})`}
            role="slider"
            tabIndex={at === Math.min(tabStop, values.length - 1) ? 0 : -1}
            aria-label={nameOf(at + 1)}
            aria-orientation="vertical"
            aria-valuemin={0}
            aria-valuemax={most}
            aria-valuenow={value}
            aria-valuetext={textOf(value)}
            onPointerDown={(event) => grab(event, at)}
            onPointerMove={(event) => follow(event, at)}
            onLostPointerCapture={() => (drag.current = null)}
            onPointerEnter={() => setLabelled(at)}
            onPointerLeave={() => setLabelled(null)}
            onKeyDown={(event) => press(event, at)}
            onFocus={() => (setTabStop(at), setLabelled(at))}
            onBlur={() => setLabelled(null)}
          >
            <rect
              data-screen-only
              x={-hourWidth(area) / 2}
              y={-REACH}
              width={hourWidth(area)}
              height={2 * REACH}
              fill="transparent"
            />
            <circle
              r={Math.min(0.45 * fontSize, 0.34 * hourWidth(area))}
              fill={palette.surface}
              stroke={resolveColour(palette, colour)}
              strokeWidth={2}
            />
          </g>
        ))}
      </g>
      {labelled !== null && labelled < values.length && (
        <text
          data-screen-only
          className="plot-label"
          x={clamp(area.x(labelled + 1), area.left + 5 * fontSize, area.left + area.width - 5 * fontSize)}
          y={Math.max(area.top + fontSize, area.y(values[labelled]) - REACH - 5)}
          textAnchor="middle"
          fontSize={fontSize}
        >
          {t('Hour {hour}: {value}', { hour: labelled + 1, value: textOf(values[labelled]) })}
        </text>
      )}
    </g>
  );
}
