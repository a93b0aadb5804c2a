import { useCallback, useMemo, type ReactElement } from 'react';
import { roundCost } from '../../../engine/dynamics/work';
import { endingWords, planeLabels, planeOf } from '../../../studies/chaos/names';
import { densityImage } from '../../../formats/density-image';
import { t } from '../../../text/t';
import { fittedDomain } from '../../../ui/figure/axis';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Dots, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { useStudy } from '../../shared/use-study';
import { orbitCaption } from '../caption';
import { useOrbitInput } from '../use-market';
import type { OrbitProps } from '../use-orbit';
import { useRefined } from '../use-refined';
import { Label } from './Label';
import { Picture, PictureStatus, rampWords } from './Picture';

const CLOUD_KEY: LegendItem[] = [
  { label: t('Visited, stronger where more often'), colour: 'accent', mark: 'dots' },
];
const CYCLE_KEY: LegendItem[] = [
  { label: t('Attractor'), colour: 'accent', mark: 'dots' },
  { label: t('First rounds from other starts'), colour: 'muted', mark: 'line-dots' },
];
const ROUGH_SAMPLES = 10_000;
/** In rounds of the quickest kind. */
const FINE_WORK = 2e7;
const MOST_SAMPLES = 600_000;

function Cloud({ width, height }: Size): ReactElement {
  const { palette, pixelRatio } = useLook();
  const input = useOrbitInput();
  const stages = useMemo(() => {
    const [columns, rows] = [width, height].map((length) =>
      Math.min(3000, Math.ceil(0.85 * length * pixelRatio) + 2),
    );
    const fine = Math.round(Math.min(MOST_SAMPLES, Math.max(ROUGH_SAMPLES, FINE_WORK / roundCost(input))));
    return [ROUGH_SAMPLES, fine + 1].map((samples) => ({ ...input, columns, rows, samples }));
  }, [input, width, height, pixelRatio]);
  const { latest, run } = useRefined('attractor-picture', stages);
  const picture = latest?.result;
  const paint = useCallback(
    () => (picture ? densityImage(picture, rampWords(palette.density)) : new ImageData(1, 1)),
    [picture, palette],
  );
  const labels = planeLabels(latest?.input ?? input);
  return (
    <>
      <Plot
        {...{ width, height }}
        x={{ label: labels[0], domain: picture?.x }}
        y={{ label: labels[1], domain: picture?.y }}
        raster={(area) => <Picture area={area} paint={paint} />}
      >
        {(area) =>
          picture === null && (
            <Label x={area.left + area.width / 2} y={area.top + area.height / 2} colour="danger">
              {endingWords(input).happens}
            </Label>
          )
        }
      </Plot>
      <PictureStatus run={run} />
    </>
  );
}

/** A cycle is only a few points, so the picture shows what makes it an attractor. */
function Cycle({ points: [x, y], ...size }: Size & { points: number[][] }): ReactElement {
  const input = useOrbitInput();
  const paths = (useStudy('approaches', input).latest?.result ?? []).map(planeOf);
  const [across, up] = planeLabels(input).map((label, axis) => ({
    label,
    domain: fittedDomain([[x, y][axis], ...paths.map((path) => path[axis])]),
  }));
  return (
    <Plot {...size} x={across} y={up}>
      {(area) => (
        <>
          {paths.map((path, at) => (
            <g key={at}>
              <Trace area={area} x={path[0]} y={path[1]} colour="muted" weight={0.45} opacity={0.45} />
              <Dots area={area} x={path[0]} y={path[1]} colour="muted" radius={1.6} opacity={0.7} />
            </g>
          ))}
          <Dots {...{ area, x, y }} colour="accent" radius={x.length > 8 ? 3 : 5} />
        </>
      )}
    </Plot>
  );
}

export function AttractorFigure({ orbit }: OrbitProps): ReactElement {
  const [x, y] = planeOf(orbit?.result.cloud ?? []);
  const period = orbit?.result.period;
  return (
    <Figure
      title={t('Attractor')}
      height="main"
      caption={orbitCaption(orbit)}
      legend={period ? CYCLE_KEY : CLOUD_KEY}
      table={() => ({
        columns: orbit ? planeLabels(orbit.input) : [],
        rows: x.map((value, at) => [value, y[at]]),
      })}
    >
      {(size) =>
        period ? <Cycle {...size} points={[x.slice(0, period), y.slice(0, period)]} /> : <Cloud {...size} />
      }
    </Figure>
  );
}
