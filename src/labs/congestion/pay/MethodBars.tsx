import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { formatSignificant } from '../../../formats/numbers';
import { SHARING_METHODS } from '../../../studies/congestion/shares';
import { fittedDomain, type PlotArea } from '../../../ui/figure/axis';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { Rule } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { useLook } from '../../../ui/theme/look';
import { inkOn } from '../../../ui/theme/palette';

/** A line's cost by each of the four methods. */
interface Part {
  label: string;
  colour: Colour;
  values: number[];
}

interface Props {
  caption: string;
  total: number;
  unit: string;
  parts: Part[];
}

const ROWS = SHARING_METHODS.length;
/** In rows. The top one is for the name of the total. */
const HEADROOM = 0.3;

function Stacks({ area, parts }: { area: PlotArea; parts: Part[] }): ReactElement {
  const { palette, fontSize } = useLook();
  const thickness = Math.min(3.2 * fontSize, (0.5 * area.height) / ROWS);
  return (
    <g fontSize={fontSize}>
      {SHARING_METHODS.map(({ label }, method) => {
        const top = area.y(ROWS - method - 0.55) - thickness / 2;
        const upTo = (count: number): number => sum(parts.slice(0, count), ({ values }) => values[method]);
        return (
          <g key={label}>
            <text x={area.left + 4} y={top - 0.5 * fontSize} fill={palette.ink} fontWeight={600}>
              {label}: {formatSignificant(upTo(parts.length))}
            </text>
            {parts.map((part, at) => {
              const [left, right] = [area.x(upTo(at)), area.x(upTo(at + 1))];
              const fill = resolveColour(palette, part.colour);
              const name = part.label.replace('Line ', '');
              return (
                <g key={at}>
                  <rect
                    x={left}
                    y={top}
                    width={Math.max(0, right - left)}
                    height={thickness}
                    fill={fill}
                    stroke={palette.surface}
                  />
                  {right - left > 0.65 * fontSize * name.length && (
                    <text
                      x={(left + right) / 2}
                      y={top + thickness / 2 + 0.35 * fontSize}
                      textAnchor="middle"
                      fill={inkOn(fill)}
                    >
                      {name}
                    </text>
                  )}
                </g>
              );
            })}
          </g>
        );
      })}
    </g>
  );
}

/** One stacked bar for each method, against the cost that there is to share. */
export function MethodBars({ caption, total, unit, parts }: Props): ReactElement {
  const sums = SHARING_METHODS.map((_, method) => sum(parts, ({ values }) => values[method]));
  return (
    <PlotFigure
      title="Four ways to share the cost"
      caption={caption}
      height="main"
      x={{ label: `Cost put on the lines (${unit})`, domain: fittedDomain([sums, [total]], true) }}
      y={{ label: 'Method', domain: [0, ROWS + HEADROOM], ticks: [] }}
      yTickRoom={0}
      legend={parts.map(({ label, colour }) => ({ label, colour, mark: 'box' }))}
      table={() => ({
        columns: ['Method', ...parts.map(({ label }) => `${label} (${unit})`)],
        rows: SHARING_METHODS.map(({ label }, method) => [
          label,
          ...parts.map(({ values }) => values[method]),
        ]),
      })}
    >
      {(area) => (
        <>
          <Stacks area={area} parts={parts} />
          {parts.length > 0 && (
            <Rule area={area} x={total} colour="ink" label={`To share: ${formatSignificant(total)}`} />
          )}
        </>
      )}
    </PlotFigure>
  );
}
