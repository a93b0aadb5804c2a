import type { ReactElement } from 'react';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';

interface Props {
  x: number;
  y: number;
  anchor?: 'start' | 'middle' | 'end';
  colour?: Colour;
  children: string;
}

/** Text on a patch of paper, so that it can stand over data and no line runs through it. */
export function Label({ x, y, anchor = 'middle', colour = 'muted', children }: Props): ReactElement {
  const { palette, fontSize } = useLook();
  const width = textWidth(children, fontSize) + 4;
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return (
    <g pointerEvents="none">
      <rect
        x={left}
        y={y - 0.95 * fontSize}
        width={width}
        height={1.25 * fontSize}
        rx={3}
        fill={palette.surface}
      />
      <text
        x={left + width / 2}
        y={y}
        textAnchor="middle"
        fontSize={fontSize}
        fill={resolveColour(palette, colour)}
      >
        {children}
      </text>
    </g>
  );
}

/** A ring round one point. */
export function Ring({ x, y, colour = 'ink' }: Pick<Props, 'x' | 'y' | 'colour'>): ReactElement {
  const { palette, fontSize, strokeWidth } = useLook();
  const ring = { cx: x, cy: y, r: fontSize / 2, fill: 'none', pointerEvents: 'none' };
  return (
    <>
      <circle {...ring} stroke={palette.surface} strokeWidth={strokeWidth + 2.5} />
      <circle {...ring} stroke={resolveColour(palette, colour)} strokeWidth={strokeWidth} />
    </>
  );
}
