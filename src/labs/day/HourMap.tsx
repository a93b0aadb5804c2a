import { range } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import type { PlotArea } from '../../ui/figure/axis';
import { resolveColour, type Colour } from '../../ui/figure/colour';
import { Plot } from '../../ui/figure/Plot';
import type { Size } from '../../ui/figure/size';
import { shortened } from '../../ui/figure/text-width';
import { useLook } from '../../ui/theme/look';
import { hourAxis } from '../shared/hours/hour-axis';

const LONGEST_NAME = 16;

export interface Paint {
  colour: Colour;
  opacity?: number;
}

interface Props extends Size {
  label: string;
  /** One for each row, from the top. */
  names: string[];
  hours: number;
  paints: Paint[];
  /** A position in `paints`, or −1 to leave the cell empty. */
  paintAt(row: number, at: number): number;
  children?(area: PlotArea): ReactNode;
}

/** One path for each paint, with neighbouring hours joined, so that a week of a large grid stays light. */
function pathsOf(area: PlotArea, { names, hours, paints, paintAt }: Props): string[] {
  const paths = paints.map(() => '');
  const rowHeight = area.height / names.length;
  const height = rowHeight > 8 ? rowHeight - 1.5 : rowHeight + 0.3;
  names.forEach((_, row) => {
    for (let from = 0, to = 1; from < hours; from = to++) {
      const paint = paintAt(row, from);
      while (to < hours && paintAt(row, to) === paint) to++;
      const [left, right] = [from, to].map((at) => area.x(at + 0.5).toFixed(1));
      if (paint >= 0)
        paths[paint] +=
          `M${left} ${(area.top + row * rowHeight).toFixed(2)}H${right}v${height.toFixed(2)}H${left}z`;
    }
  });
  return paths;
}

/** Rows of buses or units against the hours, with each cell painted. */
export function HourMap(props: Props): ReactElement {
  const { width, height, label, names, hours, paints, children } = props;
  const { palette, fontSize } = useLook();
  const every = Math.ceil((1.4 * fontSize * names.length) / Math.max(1, height - 4 * fontSize));
  const nameAt = (value: number): string => {
    const name = names[Math.round(-value)];
    return shortened(name, LONGEST_NAME);
  };
  const ticks = range(0, names.length, every).map((row) => -row);
  return (
    <Plot
      {...{ width, height }}
      x={hourAxis(hours)}
      y={{ label, domain: [0.5 - names.length, 0.5], ticks, format: nameAt }}
    >
      {(area) => (
        <>
          {pathsOf(area, props).map((path, at) => (
            <path
              key={at}
              d={path}
              fill={resolveColour(palette, paints[at].colour)}
              fillOpacity={paints[at].opacity}
            />
          ))}
          {children?.(area)}
        </>
      )}
    </Plot>
  );
}
