import { least } from 'd3-array';
import type { ReactElement } from 'react';
import { textWidth } from '../../../ui/figure/text-width';
import { Explained } from '../../../ui/terms/Explained';
import { useLook } from '../../../ui/theme/look';

/** Text is set this much smaller before it is broken in two. */
const SMALLEST_ON_ONE_LINE = 0.9;

interface Props {
  text: string;
  x: number;
  middle: number;
  room: number;
  fontWeight?: number;
  fill?: string;
  /** Not for text that lies under something to click. */
  explained?: boolean;
}

const emsOf = (lines: string[]): number => Math.max(...lines.map((line) => textWidth(line, 1)));

/** On one line or two, and no wider than its room. */
export function FittedText({ text, x, middle, room, explained, ...look }: Props): ReactElement {
  const { fontSize } = useLook();
  const breaks = [...text.matchAll(/ /g)].map(({ index }) => [text.slice(0, index), text.slice(index + 1)]);
  const fits = textWidth(text, SMALLEST_ON_ONE_LINE * fontSize) <= room;
  const lines = (!fits && least(breaks, emsOf)) || [text];
  const size = Math.min(fontSize * (lines.length > 1 ? SMALLEST_ON_ONE_LINE : 1), room / emsOf(lines));
  return (
    <g fontSize={size} {...look}>
      {lines.map((line, at) => (
        <text key={at} x={x} y={middle + (at - (lines.length - 1) / 2 + 0.35) * size}>
          {explained ? <Explained drawn>{line}</Explained> : line}{' '}
        </text>
      ))}
    </g>
  );
}
