import type { ReactElement, Ref } from 'react';
import { useLook } from '../theme/look';
import { dashFor } from '../theme/monochrome';
import type { PlotArea } from './axis';
import { resolveColour, type Colour } from './colour';
import type { Values } from './series';

// Each mark is one SVG element, cheap enough to redraw on every frame of a drag.

interface Points {
  area: PlotArea;
  x: Values;
  y: Values;
}

interface PointsProps extends Points {
  ref?: Ref<SVGPathElement>;
  colour: Colour;
  opacity?: number;
}

/** Far enough outside any plot, and small enough for SVG and PDF readers. */
const pixel = (value: number): string => Math.max(-1e5, Math.min(1e5, value)).toFixed(1);

function pathThrough({ area, x, y }: Points, segment: (point: string, afterGap: boolean) => string): string {
  let path = '';
  let afterGap = true;
  for (let at = 0; at < x.length; at++) {
    const [across, down] = [area.x(x[at] ?? NaN), area.y(y[at] ?? NaN)];
    const missing = !Number.isFinite(across + down);
    if (!missing) path += segment(`${pixel(across)} ${pixel(down)}`, afterGap);
    afterGap = missing;
  }
  return path;
}

export const tracePath = (points: Points): string =>
  pathThrough(points, (point, afterGap) => (afterGap ? 'M' : 'L') + point);

export const dotsPath = (points: Points): string => pathThrough(points, (point) => `M${point}h0.01`);

export function Trace(props: PointsProps & { dash?: string; weight?: number }): ReactElement {
  const { palette, strokeWidth } = useLook();
  return (
    <path
      ref={props.ref}
      d={tracePath(props)}
      fill="none"
      stroke={resolveColour(palette, props.colour)}
      strokeWidth={strokeWidth * (props.weight ?? 1)}
      strokeOpacity={props.opacity}
      strokeDasharray={dashFor(palette, props.colour, props.dash)}
      strokeLinejoin="round"
    />
  );
}

export function Dots(props: PointsProps & { radius?: number }): ReactElement {
  const { palette, fontSize } = useLook();
  return (
    <path
      ref={props.ref}
      d={dotsPath(props)}
      fill="none"
      stroke={resolveColour(palette, props.colour)}
      strokeWidth={((props.radius ?? 3) * fontSize) / 6}
      strokeOpacity={props.opacity}
      strokeLinecap="round"
    />
  );
}

type RuleProps = { area: PlotArea; label?: string; colour?: Colour; dash?: string } & (
  { x: number } | { y: number }
);

/** A line across the plot at one x or one y. */
export function Rule({ area, label, colour = 'muted', dash = '4 4', ...at }: RuleProps): ReactElement {
  const { palette, fontSize, strokeWidth } = useLook();
  const paint = resolveColour(palette, colour);
  const right = area.left + area.width;
  const [x, y] = 'x' in at ? [area.x(at.x), area.top] : [right, area.y(at.y)];
  const labelLeft = x > area.left + area.width / 2;
  const labelBelow = y < area.top + 1.5 * fontSize;
  return (
    <g>
      <path
        d={`M${pixel(x)} ${pixel(y)}${'x' in at ? `v${area.height}` : `H${area.left}`}`}
        stroke={paint}
        strokeWidth={0.7 * strokeWidth}
        strokeDasharray={dash}
      />
      {label && (
        <text
          x={x + (labelLeft ? -5 : 5)}
          y={y + (labelBelow ? 1.2 * fontSize : -5)}
          textAnchor={labelLeft ? 'end' : 'start'}
          fontSize={fontSize}
          fill={paint}
        >
          {label}
        </text>
      )}
    </g>
  );
}

/** Tints a range of x. */
export function Shade({
  area,
  from,
  to,
  colour,
  opacity = 0.14,
}: {
  area: PlotArea;
  from: number;
  to: number;
  colour: Colour;
  opacity?: number;
}): ReactElement {
  const fill = resolveColour(useLook().palette, colour);
  return (
    <path
      d={`M${pixel(area.x(from))} ${area.top}H${pixel(area.x(to))}v${area.height}H${pixel(area.x(from))}z`}
      fill={fill}
      fillOpacity={opacity}
    />
  );
}
