import type { ReactElement } from 'react';
import { create } from 'zustand';
import { useLook } from '../theme/look';
import type { Axis, Interval, PlotArea } from './axis';

/** Gives the values of a setting whose results may be shown, or null for all. A lesson sets it. */
export const useSeenValues = create<{ of(path: string): Interval | null }>(() => ({ of: () => null }));

/** The part of an axis that gives no answer away. */
export function useSeen({ sweeps }: Axis): Interval | undefined {
  const { of } = useSeenValues();
  const seen = sweeps && of(sweeps.path);
  if (!seen) return undefined;
  const { place = (value) => value } = sweeps;
  const [low, high] = seen.map((end) => (Number.isFinite(end) ? place(end) : end));
  return [low, high];
}

/** Marks overhang the data area by this much. */
const OVERHANG = 5;
/** Leaves a cursor at the edge whole. */
const CLEARANCE = 3;

/** Hides what lies outside the seen part of each axis. */
export function Cover({ area }: { area: PlotArea }): ReactElement[] {
  const { palette, fontSize } = useLook();
  const { xSeen = [-Infinity, Infinity], ySeen = [-Infinity, Infinity] } = area;
  const [left, right] = [area.left + 1, area.left + area.width + OVERHANG];
  const [top, bottom] = [area.top - OVERHANG, area.top + area.height - 1];
  const boxes = [
    [left, top, Math.min(right, area.x(xSeen[0]) - CLEARANCE), bottom],
    [Math.max(left, area.x(xSeen[1]) + CLEARANCE), top, right, bottom],
    [left, top, right, Math.min(bottom, area.y(ySeen[1]) - CLEARANCE)],
    [left, Math.max(top, area.y(ySeen[0]) + CLEARANCE), right, bottom],
  ];
  return boxes
    .filter(([x, y, toX, toY]) => toX > x && toY > y)
    .map(([x, y, toX, toY], at) => (
      <g key={at} className="plot-cover" pointerEvents="none" data-screen-only>
        <rect x={x} y={y} width={toX - x} height={toY - y} fill={palette.grid} />
        <text
          x={(x + toX) / 2}
          y={(y + toY) / 2}
          fontSize={Math.min(3 * fontSize, toX - x)}
          fill={palette.muted}
          textAnchor="middle"
          dominantBaseline="central"
        >
          ?
        </text>
      </g>
    ));
}
