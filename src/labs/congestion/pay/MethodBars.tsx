import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { SHARING_METHODS } from '../../../engine/congestion/shares';
import { formatSignificant } from '../../../formats/numbers';
import { sharingMethodName } from '../../../studies/congestion/names';
import { t } from '../../../text/t';
import { fittedDomain, type PlotArea } from '../../../ui/figure/axis';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { Rule } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';
import { inkOn } from '../../../ui/theme/palette';
import { stackedFromZero, type BarSpan } from '../signed-bars';

/** A line's cost by each method. */
interface Part {
  label: string;
  /** Written on the bar. */
  name: string;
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

const spansOf = (parts: Part[], method: number): BarSpan[] =>
  stackedFromZero(parts.map(({ values }) => values[method]));

function Stacks({ area, parts }: { area: PlotArea; parts: Part[] }): ReactElement {
  const { palette, fontSize } = useLook();
  const thickness = Math.min(3.2 * fontSize, (0.5 * area.height) / ROWS);
  return (
    <g fontSize={fontSize}>
      {SHARING_METHODS.map((key, method) => {
        const top = area.y(ROWS - method - 0.55) - thickness / 2;
        const spans = spansOf(parts, method);
        return (
          <g key={key}>
            <text x={area.left + 4} y={top - 0.5 * fontSize} fill={palette.ink} fontWeight={600}>
              {sharingMethodName(key)}: {formatSignificant(sum(parts, ({ values }) => values[method]))}
            </text>
            {parts.map((part, at) => {
              const [left, right] = spans[at].map(area.x);
              const fill = resolveColour(palette, part.colour);
              const { name } = part;
              return (
                <g key={at}>
                  <rect
                    x={left}
                    y={top}
                    width={right - left}
                    height={thickness}
                    fill={fill}
                    stroke={palette.surface}
                  />
                  {right - left > textWidth(name, fontSize) && (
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
  const ends = SHARING_METHODS.flatMap((_, method) => spansOf(parts, method).flat());
  return (
    <PlotFigure
      title={t('Five ways to share the cost')}
      caption={caption}
      height="main"
      x={{
        label: t('Cost put on the lines ({unit})', { unit }),
        domain: fittedDomain([ends, [total]], true),
      }}
      y={{ label: t('Method'), domain: [0, ROWS + HEADROOM], ticks: [] }}
      yTickRoom={0}
      legend={parts.map(({ label, colour }) => ({ label, colour, mark: 'box' }))}
      table={() => ({
        columns: [t('Method'), ...parts.map(({ label }) => `${label} (${unit})`)],
        rows: SHARING_METHODS.map((key, method) => [
          sharingMethodName(key),
          ...parts.map(({ values }) => values[method]),
        ]),
      })}
    >
      {(area) => (
        <>
          <Stacks area={area} parts={parts} />
          <Rule
            area={area}
            x={total}
            colour="ink"
            label={t('To share: {total}', { total: formatSignificant(total) })}
          />
        </>
      )}
    </PlotFigure>
  );
}
