import type { ReactElement } from 'react';
import { isOwnMap, planeLabels, planeOf } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import type { Interval } from '../../../ui/figure/axis';
import { Figure } from '../../../ui/figure/Figure';
import { Dots, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import { orbitCaption } from '../caption';
import { MarketFigure } from '../market/MarketFigure';
import { steadyAround, steadyFromZero } from '../scales';
import type { OrbitProps } from '../use-orbit';
import { Label, Ring } from './Label';
import { Stamp } from './Stamp';

const LABELS = [t('Firm 1 (MWh)'), t('Firm 2 (MWh)')];
const HEIGHT = 120;
const MOST_DOTS = 300;
/** Up to this period, the points are few enough to draw large and joined. */
const SHORT_CYCLE = 16;

/** Wide enough for the usual swings from the start, so that a drag seldom redraws the axes. */
function portraitFrame(nash: number | undefined, outputs: number[], isAcross: boolean): Interval {
  if (!isAcross || !nash) return steadyFromZero([1.3 * (nash ?? 0), ...outputs]);
  return steadyAround(nash, [0.85 * nash, 1.25 * nash, ...outputs]);
}

export function PhasePortrait({ orbit }: OrbitProps): ReactElement {
  const { cloud = [[], []], nash = null, period = null, collapse = null } = orbit?.result ?? {};
  const few = collapse !== null || (period !== null && period <= SHORT_CYCLE);
  const plane = planeOf(cloud);
  const [x, y] = plane.map((outputs) => outputs.slice(0, period === null ? MOST_DOTS : period + 1));
  const labels = orbit && isOwnMap(orbit.input) ? planeLabels(orbit.input) : LABELS;
  const [xAxis, yAxis] = [x, y].map((outputs, firm) => ({
    label: labels[firm],
    domain: portraitFrame(nash?.outputs[firm], outputs, firm === 0),
  }));
  return (
    <Figure
      title={t('Phase portrait')}
      height={HEIGHT}
      caption={orbitCaption(orbit)}
      table={() => ({ columns: labels, rows: plane[0].map((output, at) => [output, plane[1][at]]) })}
    >
      {(size) => (
        <Plot {...size} x={xAxis} y={yAxis}>
          {(area) => (
            <>
              <Stamp drawing="portrait" market={orbit?.input} />
              {few && <Trace area={area} x={x} y={y} colour="accent" weight={0.5} opacity={0.4} />}
              {nash && (
                <>
                  <Ring x={area.x(nash.outputs[0])} y={area.y(nash.outputs[1])} colour="muted" />
                  <Label x={area.x(nash.outputs[0]) - 11} y={area.y(nash.outputs[1]) + 4} anchor="end">
                    {t('Nash')}
                  </Label>
                </>
              )}
              <Dots area={area} x={x} y={y} colour="accent" radius={few ? 3 : 1} />
            </>
          )}
        </Plot>
      )}
    </Figure>
  );
}

export function LiveFigures({ orbit }: OrbitProps): ReactElement {
  return (
    <>
      <MarketFigure orbit={orbit} />
      <PhasePortrait orbit={orbit} />
    </>
  );
}
