import { range, ticks } from 'd3-array';
import type { ReactElement } from 'react';
import type { RestPoint } from '../../../engine/dynamics/orbit-result';
import { t } from '../../../text/t';
import { Figure } from '../../../ui/figure/Figure';
import type { FigureProps } from '../../../ui/figure/figure-props';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Dots, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { seriesColour } from '../../../ui/theme/palette';
import { orbitCaption } from '../caption';
import { coarseCeiling } from '../scales';
import type { OrbitProps } from '../use-orbit';

export type NamedPoint = RestPoint & { name: string };

const ANGLES = range(97).map((step) => (step * Math.PI) / 48);
const CIRCLE = { x: ANGLES.map(Math.cos), y: ANGLES.map(Math.sin) };
const CIRCLE_KEY: LegendItem = { label: t('Stable inside'), colour: 'muted', dash: '4 4' };
const TICK_ROOM = 4;

function CirclePlot({ points, ...size }: Size & { points: NamedPoint[] }): ReactElement {
  const { palette, fontSize } = useLook();
  // The margins that Plot leaves, so that the circle comes out round.
  const aspect = (size.width - (3.7 + 0.62 * TICK_ROOM) * fontSize) / (size.height - 4 * fontSize);
  const radius = points[0]?.radius ?? 0;
  const across = Math.max(
    1.25,
    1.25 * aspect,
    radius > 0.95 * 1.25 * aspect ? coarseCeiling(1.05 * radius) : 0,
  );
  // With ticks of its own, this axis is not stretched to match a pinned twin's.
  const up = across / aspect;
  return (
    <Plot
      {...size}
      yTickRoom={TICK_ROOM}
      x={{ label: t('Real part'), domain: [-across, across] }}
      y={{ label: t('Imaginary part'), domain: [-up, up], ticks: ticks(-up, up, size.height / 70) }}
    >
      {(area) => (
        <>
          <Trace area={area} {...CIRCLE} colour="muted" dash="4 4" weight={0.8} />
          {points.map(({ eigenvalues, name }, at) => (
            <Dots
              key={name}
              area={area}
              x={eigenvalues.map(({ real }) => real)}
              y={eigenvalues.map(({ imaginary }) => imaginary)}
              colour={at}
              radius={at === 0 ? 6 : 3}
            />
          ))}
          {points.flatMap(({ eigenvalues }, at) =>
            // An arrowhead at the edge stands for those that lie beyond it, each equilibrium on a level of its own.
            [-1, 1]
              .filter((side) => eigenvalues.some(({ real }) => side * real > across))
              .map((side) => (
                <path
                  key={`${at} ${side}`}
                  d={`M${area.x(side * across)} ${area.y(0) + (at % 2 ? -10 : 10) * (at >> 1)}l${-8 * side} -4v8z`}
                  fill={seriesColour(palette, at)}
                />
              )),
          )}
        </>
      )}
    </Plot>
  );
}

/** The eigenvalues of equilibria. The first is drawn large, and always in view. */
export function UnitCircle({
  orbit,
  points,
  height,
}: OrbitProps & Pick<FigureProps, 'height'> & { points: NamedPoint[] }): ReactElement {
  return (
    <Figure
      title={t('Eigenvalues')}
      height={height}
      caption={orbitCaption(orbit)}
      legend={[
        ...points.map(({ name }, colour): LegendItem => ({ label: name, colour, mark: 'dots' })),
        CIRCLE_KEY,
      ]}
      table={() => ({
        columns: [t('Equilibrium'), t('Real part'), t('Imaginary part')],
        rows: points.flatMap(({ name, eigenvalues }) =>
          eigenvalues.map(({ real, imaginary }) => [name, real, imaginary]),
        ),
      })}
    >
      {(size) => <CirclePlot {...size} points={points} />}
    </Figure>
  );
}

export const nashOf = ({ orbit }: OrbitProps): NamedPoint[] =>
  orbit?.result.nash ? [{ ...orbit.result.nash, name: t('Nash') }] : [];
