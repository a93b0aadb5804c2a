import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { formatNumber } from '../../formats/numbers';
import { HOURS, MAX_MW } from '../../studies/reserves/inputs';
import { t } from '../../text/t';
import type { PlotArea } from '../../ui/figure/axis';
import { Trace } from '../../ui/figure/marks';
import { useLook } from '../../ui/theme/look';
import { HOUR_NUMBERS, hourWidth } from './drawing';
import { store } from './store';

/** How far above or below a handle a finger may land, in pixels. */
const REACH = 22;
const KEY_STEPS_MW: Record<string, number> = { ArrowUp: 5, ArrowDown: -5, PageUp: 50, PageDown: -50 };
const KEY_STEPS_HOURS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -HOURS, End: HOURS };

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

function setLoad(at: number, mw: number): void {
  store.update((draft) => (draft.loadMw[at] = clamp(mw, 0, MAX_MW)));
}

/** Browsers ignore `touch-action` on the parts of an SVG, and would scroll the page instead of dragging. */
function keepTouches(element: SVGGElement): () => void {
  const keep = (event: TouchEvent): void => event.preventDefault();
  element.addEventListener('touchstart', keep, { passive: false });
  return () => element.removeEventListener('touchstart', keep);
}

/** The load, with a handle for each hour. Only one handle is a tab stop; the left and right arrows reach the others. */
export function LoadCurve({ area, loadMw }: { area: PlotArea; loadMw: number[] }): ReactElement {
  const { palette, fontSize } = useLook();
  const [tabStop, setTabStop] = useState(() => loadMw.indexOf(Math.max(...loadMw)));
  const [labelled, setLabelled] = useState<number | null>(null);
  // Measured from where the drag began, since the axis may grow, or the picture shift, under the pointer.
  const drag = useRef<{ clientY: number; mw: number; mwPerPixel: number } | null>(null);

  function grab(event: PointerEvent<SVGGElement>, at: number): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = {
      clientY: event.clientY,
      mw: loadMw[at],
      mwPerPixel: area.valueAtY(0) - area.valueAtY(1),
    };
    setLabelled(at);
  }

  function follow(event: PointerEvent<SVGGElement>, at: number): void {
    if (!drag.current) return;
    const { clientY, mw, mwPerPixel } = drag.current;
    setLoad(at, mw + Math.round((clientY - event.clientY) * mwPerPixel));
  }

  function press(event: KeyboardEvent<SVGGElement>, at: number): void {
    const [mw, hours] = [KEY_STEPS_MW[event.key], KEY_STEPS_HOURS[event.key]];
    if (!mw && !hours) return;
    event.preventDefault();
    event.stopPropagation();
    if (mw) setLoad(at, loadMw[at] + (event.shiftKey ? Math.sign(mw) : mw));
    else
      (event.currentTarget.parentElement?.children[clamp(at + hours, 0, HOURS - 1)] as SVGGElement).focus();
  }

  return (
    <g>
      <Trace area={area} x={HOUR_NUMBERS} y={loadMw} colour="ink" />
      <g ref={keepTouches} data-control="load-curve">
        {loadMw.map((mw, at) => (
          <g
            key={at}
            className="load-handle"
            transform={`translate(${area.x(at + 1)} ${area.y(mw)})`}
            role="slider"
            tabIndex={at === tabStop ? 0 : -1}
            aria-label={t('Load in hour {hour}', { hour: at + 1 })}
            aria-orientation="vertical"
            aria-valuemin={0}
            aria-valuemax={MAX_MW}
            aria-valuenow={mw}
            aria-valuetext={`${mw} MW`}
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
              stroke={palette.ink}
              strokeWidth={2}
            />
          </g>
        ))}
      </g>
      {labelled !== null && (
        <text
          data-screen-only
          className="reserves-label"
          x={clamp(area.x(labelled + 1), area.left + 5 * fontSize, area.left + area.width - 5 * fontSize)}
          y={Math.max(area.top + fontSize, area.y(loadMw[labelled]) - REACH - 5)}
          textAnchor="middle"
          fontSize={fontSize}
        >
          {t('Hour {hour}: {load} MW', { hour: labelled + 1, load: formatNumber(loadMw[labelled]) })}
        </text>
      )}
    </g>
  );
}
