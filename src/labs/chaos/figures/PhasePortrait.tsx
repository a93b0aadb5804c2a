import { useMemo, type ReactElement } from 'react';
import type { OrbitResult } from '../../../engine/dynamics/orbit-result';
import type { CournotMarket } from '../../../engine/dynamics/market';
import type { Portrait } from '../../../engine/dynamics/portrait';
import { withValueAt } from '../../../formats/dotted-path';
import type { Table } from '../../../formats/table';
import { isOwnMap, planeLabels, planeOf } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import type { Interval } from '../../../ui/figure/axis';
import { Figure } from '../../../ui/figure/Figure';
import { Dots, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { framesAreLate } from '../../../ui/frame-rate';
import { orbitCaption } from '../caption';
import { useParameter } from '../edits';
import { MarketFigure } from '../market/MarketFigure';
import { steadyAround, steadyFromZero } from '../scales';
import { store } from '../store';
import { isSameMarket, usePacedMarket } from '../use-market';
import type { Followed, OrbitProps } from '../use-orbit';
import { canSketch, useSketcher } from '../use-sketch';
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

const portraitOf = ({ cloud, nash, period, collapse }: OrbitResult): Portrait => ({
  cloud,
  period,
  nash: nash?.outputs ?? null,
  collapsed: collapse !== null,
});

const NO_PORTRAIT: Portrait = { cloud: [[], []], nash: null, period: null, collapsed: false };

/** The worker's orbit if that is of the market as it stands, and until then a quick one. */
function usePortrait(orbit: Followed | null): { portrait: Portrait; market?: CournotMarket } {
  // It always follows the swept parameter. Any other redraws the diagram, which comes first on a slow machine.
  const path = store.use((state) => state.sweep.parameter);
  const [rest, value] = [usePacedMarket(framesAreLate, path), useParameter(path)];
  const market = useMemo(() => withValueAt(rest, path, value), [rest, path, value]);
  const sketcher = useSketcher();
  const isBehind = sketcher !== null && canSketch(market) && !(orbit && isSameMarket(orbit.input, market));
  const sketch = useMemo(() => (isBehind ? sketcher(market) : null), [isBehind, sketcher, market]);
  if (sketch) return { portrait: sketch, market };
  return { portrait: orbit ? portraitOf(orbit.result) : NO_PORTRAIT, market: orbit?.input };
}

const labelsOf = (market?: CournotMarket): string[] =>
  market && isOwnMap(market) ? planeLabels(market) : LABELS;

function Drawing({ orbit, ...size }: OrbitProps & Size): ReactElement {
  const { portrait, market } = usePortrait(orbit);
  const { cloud, nash, period, collapsed } = portrait;
  const few = collapsed || (period !== null && period <= SHORT_CYCLE);
  const [x, y] = planeOf(cloud).map((outputs) => outputs.slice(0, period === null ? MOST_DOTS : period + 1));
  const [xAxis, yAxis] = [x, y].map((outputs, firm) => ({
    label: labelsOf(market)[firm],
    domain: portraitFrame(nash?.[firm], outputs, firm === 0),
  }));
  return (
    <Plot {...size} x={xAxis} y={yAxis}>
      {(area) => (
        <>
          <Stamp drawing="portrait" market={market} />
          {few && <Trace area={area} x={x} y={y} colour="accent" weight={0.5} opacity={0.4} />}
          {nash && (
            <>
              <Ring x={area.x(nash[0])} y={area.y(nash[1])} colour="muted" />
              <Label x={area.x(nash[0]) - 9} y={area.y(nash[1]) + 4} anchor="end">
                {t('Nash')}
              </Label>
            </>
          )}
          <Dots area={area} x={x} y={y} colour="accent" radius={few ? 3 : 1} />
        </>
      )}
    </Plot>
  );
}

export function PhasePortrait({ orbit }: OrbitProps): ReactElement {
  function table(): Table {
    const [x, y] = planeOf(orbit?.result.cloud ?? []);
    return { columns: labelsOf(orbit?.input), rows: x.map((output, at) => [output, y[at]]) };
  }
  return (
    <Figure title={t('Phase portrait')} height={HEIGHT} caption={orbitCaption(orbit)} table={table}>
      {(size) => <Drawing {...size} orbit={orbit} />}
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
