import type { ReactElement } from 'react';
import { textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';
import { inkOn } from '../../../ui/theme/palette';
import type { Point } from './content';
import { badgeWidth, CARD_VALUE_SIZE } from './place-buses';
import { LINE_HEIGHT } from './place-labels';
import type { BusMark, SceneLabel, LineMark } from './scene';
import { stepFrom, type Box } from './viewport';

/** From the middle of a line of text down to its baseline, in ems. PDF has no `dominant-baseline`. */
export const BASELINE = 0.36;

export const xy = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const pathOf = ({ from, bend, to }: LineMark): string => `M${xy(from)}Q${xy(bend)} ${xy(to)}`;

export function rounded(
  { x, y, width, height }: Box,
  radius: number,
  grow: number = 0,
): Box & { rx: number } {
  return {
    x: x - width / 2 - grow,
    y: y - height / 2 - grow,
    width: width + 2 * grow,
    height: height + 2 * grow,
    rx: Math.min(radius, height / 2) + grow,
  };
}

export function busOutline(bus: BusMark, grow: number = 0): Box & { rx: number } {
  return rounded(bus, bus.detail === 'card' ? 12 : Infinity, grow);
}

export function arrowPath(at: Point, angle: number, size: number, notch: number): string {
  const corners = [
    stepFrom(at, angle, size),
    stepFrom(at, angle + 2.25, 1.1 * size),
    stepFrom(at, angle, -notch * size),
    stepFrom(at, angle - 2.25, 1.1 * size),
  ];
  return `M${corners.map(xy).join('L')}z`;
}

export function LineShape({ line }: { line: LineMark }): ReactElement {
  const { palette } = useLook();
  const { colour, flowWidth, trackWidth, flagged, dashed, state } = line;
  const d = pathOf(line);
  const dash = Math.max(5, 1.6 * flowWidth);
  return (
    <g fill="none">
      {flagged && (
        <path
          d={d}
          stroke={palette.danger}
          strokeOpacity={state === 'overloaded' ? 0.4 : 0.2}
          strokeWidth={2 * flowWidth + 4}
          strokeDasharray={state === 'overloaded' ? '3 3' : undefined}
        />
      )}
      {trackWidth > 0 && !flagged && <path d={d} stroke={palette.border} strokeWidth={trackWidth} />}
      <path
        d={d}
        stroke={colour}
        strokeWidth={flowWidth}
        strokeOpacity={state === 'open' ? 0.6 : 1}
        strokeDasharray={dashed ? `${dash} ${0.6 * dash}` : undefined}
      />
      {line.arrows.map((arrow, at) => (
        <path
          key={at}
          d={arrowPath(arrow, arrow.angle, arrow.size, 0.4)}
          fill={colour}
          stroke={colour}
          strokeLinejoin="round"
        />
      ))}
    </g>
  );
}

function BusText({ bus }: { bus: BusMark }): ReactElement | null {
  const { fontSize, palette } = useLook();
  const { x, y, id, title, value, unit, detail, width } = bus;
  const baseline = y + BASELINE * fontSize;
  if (detail === 'dot') return null;
  if (detail === 'disc' || !value) {
    return (
      <text x={x} y={baseline} fontWeight={600}>
        {detail === 'card' ? title : bus.brief}
      </text>
    );
  }
  if (detail === 'pill') {
    const badge = { y, width: badgeWidth(id, fontSize), height: 1.5 * fontSize };
    const badgeX = x - width / 2 + 3 + badge.width / 2;
    return (
      <>
        <rect {...rounded({ ...badge, x: badgeX }, Infinity)} fill={palette.surface} />
        <text x={badgeX} y={baseline} fill={palette.ink}>
          {id}
        </text>
        <text x={x + badge.width / 2 - 1} y={baseline} fontWeight={700}>
          {value}
        </text>
      </>
    );
  }
  const joint = x + (CARD_VALUE_SIZE * textWidth(value, fontSize) - textWidth(unit, fontSize)) / 2;
  const valueY = y + 1.25 * fontSize;
  return (
    <>
      <text x={x} y={y - 0.55 * fontSize} fontWeight={500}>
        {title}
      </text>
      <text
        x={joint - 1.5}
        y={valueY}
        textAnchor="end"
        fontSize={CARD_VALUE_SIZE * fontSize}
        fontWeight={700}
      >
        {value}
      </text>
      <text x={joint + 1.5} y={valueY} textAnchor="start">
        {unit}
      </text>
    </>
  );
}

export function BusShape({ bus }: { bus: BusMark }): ReactElement {
  const { palette } = useLook();
  const small = bus.detail === 'dot' || bus.detail === 'disc';
  return (
    <g fill={inkOn(bus.fill)}>
      <rect {...busOutline(bus, small ? 1 : 2.5)} fill={palette.surface} />
      {bus.flagged && <rect {...busOutline(bus, 4)} fill="none" stroke={palette.danger} strokeWidth={3} />}
      <rect
        {...busOutline(bus)}
        fill={bus.fill}
        stroke={palette.ink}
        strokeOpacity={bus.inService ? 0.28 : 0.6}
        strokeDasharray={bus.inService ? undefined : '3 3'}
      />
      <BusText bus={bus} />
    </g>
  );
}

export function LabelShape({ label }: { label: SceneLabel }): ReactElement {
  const { palette, fontSize } = useLook();
  const { lines, background, border, colour } = label;
  const halo = {
    stroke: palette.surface,
    strokeWidth: 3,
    strokeLinejoin: 'round',
    paintOrder: 'stroke',
  } as const;
  return (
    <>
      {background && <rect {...rounded(label, Infinity)} fill={background} stroke={border ?? 'none'} />}
      {lines.map((line, at) => (
        <text
          key={at}
          x={label.x}
          y={label.y + ((at - (lines.length - 1) / 2) * LINE_HEIGHT + BASELINE) * fontSize}
          fill={at > 0 ? palette.muted : colour}
          fontWeight={at > 0 || label.quiet ? 400 : 600}
          {...(!background && halo)}
        >
          {line}
        </text>
      ))}
    </>
  );
}
