import { useState, type PointerEvent, type ReactElement } from 'react';
import { formatSignificant } from '../../formats/numbers';
import { t } from '../../text/t';
import { useLook } from '../theme/look';
import type { Axis, PlotArea } from './axis';
import { resolveColour } from './colour';
import type { Series } from './series';

const REACH_PIXELS = 40;

interface Props {
  area: PlotArea;
  x: Axis;
  series: readonly Series[];
}

function nearestPoint(
  { area, series }: Props,
  pointer: DOMPoint,
): { one: Series; x: number; y: number } | null {
  let best = null;
  let reach = REACH_PIXELS;
  for (const one of series) {
    for (let at = 0; at < one.x.length; at++) {
      const [x, y] = [one.x[at] ?? NaN, one.y[at] ?? NaN];
      const distance = Math.hypot(area.x(x) - pointer.x, area.y(y) - pointer.y);
      if (distance < reach) [best, reach] = [{ one, x, y }, distance];
    }
  }
  return best;
}

/** Where a pointer is, in the pixels of the SVG that holds the event's element. */
export function pointerIn(event: PointerEvent<SVGElement>): DOMPoint {
  const { left, top } = (event.currentTarget.ownerSVGElement ?? event.currentTarget).getBoundingClientRect();
  return new DOMPoint(event.clientX - left, event.clientY - top);
}

/** Names the data point nearest to the pointer. */
export function Readout(props: Props): ReactElement {
  const { area, x } = props;
  const { palette, fontSize } = useLook();
  const [pointer, setPointer] = useState<DOMPoint | null>(null);
  const point = pointer && nearestPoint(props, pointer);
  const onRight = point && area.x(point.x) > area.left + area.width / 2;
  return (
    <g data-screen-only>
      <rect
        x={area.left}
        y={area.top}
        width={area.width}
        height={area.height}
        fill="transparent"
        onPointerMove={(event) => setPointer(pointerIn(event))}
        onPointerLeave={() => setPointer(null)}
      />
      {point && (
        <g transform={`translate(${area.x(point.x)} ${area.y(point.y)})`} pointerEvents="none">
          <circle
            r={4.5}
            fill={resolveColour(palette, point.one.colour)}
            stroke={palette.surface}
            strokeWidth={2}
          />
          <text
            x={onRight ? -9 : 9}
            y={area.y(point.y) < area.top + 2 * fontSize ? 1.4 * fontSize : -8}
            textAnchor={onRight ? 'end' : 'start'}
            fontSize={fontSize}
            fontWeight={600}
            fill={palette.ink}
            stroke={palette.surface}
            strokeWidth={5}
            strokeLinejoin="round"
            paintOrder="stroke"
          >
            {point.one.label && `${point.one.label}: `}
            {t('{y} at {x}', { y: formatSignificant(point.y), x: (x.format ?? formatSignificant)(point.x) })}
          </text>
        </g>
      )}
    </g>
  );
}
