import type { ReactElement, ReactNode } from 'react';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { useLook } from '../../../ui/theme/look';

interface Props {
  x: number;
  y: number;
  anchor?: 'start' | 'middle' | 'end';
  colour?: Colour;
  /** Reads from the bottom up. */
  upright?: boolean;
  children: ReactNode;
}

/** Text with a halo, so that it can stand over data. */
export function Label({ x, y, anchor = 'middle', colour = 'muted', upright, children }: Props): ReactElement {
  const { palette, fontSize } = useLook();
  return (
    <text
      transform={`translate(${x} ${y})${upright ? ' rotate(-90)' : ''}`}
      textAnchor={anchor}
      fontSize={fontSize}
      fill={resolveColour(palette, colour)}
      stroke={palette.surface}
      strokeWidth={3}
      strokeLinejoin="round"
      paintOrder="stroke"
      pointerEvents="none"
    >
      {children}
    </text>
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
