import type { KeyboardEvent, ReactElement } from 'react';
import type { FitRange } from '../../../engine/series/chaos/fits';
import type { PlotArea } from '../../../ui/figure/axis';
import { Shade } from '../../../ui/figure/marks';
import { pointerIn } from '../../../ui/figure/Readout';
import { useLook } from '../../../ui/theme/look';

interface Props {
  area: PlotArea;
  labels: Record<keyof FitRange, string>;
  /** The rising x values at which an end may rest. */
  stops: number[];
  /** Positions in `stops`. */
  range: FitRange;
  onChange(range: FitRange): void;
}

const GRIP_WIDTH = 28;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** A shaded range whose ends are dragged, or moved with the arrow keys. */
export function RangeHandles({ area, labels, stops, range, onChange }: Props): ReactElement {
  const { palette } = useLook();
  const limits = { from: [0, range.to - 1], to: [range.from + 1, stops.length - 1] };

  function move(end: keyof FitRange, position: number): void {
    const [least, most] = limits[end];
    const next = Math.min(most, Math.max(least, position));
    if (next !== range[end]) onChange({ ...range, [end]: next });
  }

  function press(end: keyof FitRange, event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    move(end, range[end] + KEY_STEPS[event.key]);
  }

  const nearestStop = (x: number): number =>
    stops.reduce((best, stop, at) => (Math.abs(stop - x) < Math.abs(stops[best] - x) ? at : best), 0);

  return (
    <>
      <g pointerEvents="none">
        <Shade area={area} from={stops[range.from]} to={stops[range.to]} colour="accent" />
      </g>
      {(['from', 'to'] as const).map((end) => (
        <g
          key={end}
          data-screen-only
          className="prices-handle"
          transform={`translate(${area.x(stops[range[end]])} ${area.top})`}
          role="slider"
          tabIndex={0}
          aria-label={labels[end]}
          aria-valuenow={range[end]}
          aria-valuemin={limits[end][0]}
          aria-valuemax={limits[end][1]}
          onKeyDown={(event) => press(end, event)}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) =>
            event.currentTarget.hasPointerCapture(event.pointerId) &&
            move(end, nearestStop(area.valueAtX(pointerIn(event).x)))
          }
        >
          {/* Each grip reaches outwards, so that both can be caught when the range is narrow. */}
          <rect
            x={end === 'from' ? 4 - GRIP_WIDTH : -4}
            width={GRIP_WIDTH}
            height={area.height}
            fill="transparent"
          />
          <path d={`M0 0v${area.height}`} stroke={palette.accent} />
          <rect x={-4} y={area.height - 30} width={8} height={26} rx={4} fill={palette.accent} />
        </g>
      ))}
    </>
  );
}
