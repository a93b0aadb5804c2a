import { useRef, type ReactElement } from 'react';
import type { OrbitResult } from '../../../engine/dynamics/orbit-result';
import type { CournotMarket } from '../../../engine/dynamics/market';
import type { Portrait } from '../../../engine/dynamics/portrait';
import { withValueAt } from '../../../formats/dotted-path';
import type { Table } from '../../../formats/table';
import { isOwnMap, planeLabels, planeOf } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import type { Interval, PlotArea } from '../../../ui/figure/axis';
import { Figure } from '../../../ui/figure/Figure';
import { Dots, dotsPath, Trace, tracePath } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { framesAreLate } from '../../../ui/frame-rate';
import { orbitCaption } from '../caption';
import { useDragged } from '../dragged';
import { MarketFigure } from '../market/MarketFigure';
import { steadyAround, steadyFromZero } from '../scales';
import { store } from '../store';
import { isSameMarket, useMarket } from '../use-market';
import type { OrbitProps } from '../use-orbit';
import { canSketch, useSketcher } from '../use-sketch';
import { Label, Ring } from './Label';
import { speedsOf, Stamp } from './Stamp';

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

/** What is drawn of a portrait. Its `setting` is all but the points. */
function laidOut({ cloud, nash, period, collapsed }: Portrait): {
  x: number[];
  y: number[];
  setting: { few: boolean; nash: number[] | null; domains: Interval[] };
} {
  const few = collapsed || (period !== null && period <= SHORT_CYCLE);
  const [x, y] = planeOf(cloud).map((outputs) => outputs.slice(0, period === null ? MOST_DOTS : period + 1));
  const domains = [x, y].map((outputs, firm) => portraitFrame(nash?.[firm], outputs, firm === 0));
  return { x, y, setting: { few, nash, domains } };
}

const labelsOf = (market?: CournotMarket): string[] =>
  market && isOwnMap(market) ? planeLabels(market) : LABELS;

/** The worker's orbit if that is of the market as it stands, and until then a quick one. */
function Drawing({ orbit, ...size }: OrbitProps & Size): ReactElement {
  const [stored, sketcher] = [useMarket(), useSketcher()];
  const plotted = useRef<PlotArea>(null);
  const [trace, dots] = [useRef<SVGPathElement>(null), useRef<SVGPathElement>(null)];
  const stamp = useRef<SVGGElement>(null);
  const [dragged, render] = useDragged(({ path, value }) => {
    // Any parameter but the swept one redraws the diagram, which comes first on a slow machine.
    if (!sketcher || (framesAreLate() && path !== store.get().sweep.parameter)) return;
    const moved = withValueAt(stored, path, value);
    const { setting: needed, ...points } = laidOut(sketcher(moved));
    const area = plotted.current;
    if (!area || JSON.stringify(needed) !== JSON.stringify(setting)) return render();
    trace.current?.setAttribute('d', tracePath({ area, ...points }));
    dots.current?.setAttribute('d', dotsPath({ area, ...points }));
    stamp.current?.setAttribute('data-speeds', speedsOf(moved));
  });
  const present = dragged ? withValueAt(stored, dragged.path, dragged.value) : stored;
  const isBehind = sketcher && canSketch(present) && !(orbit && isSameMarket(orbit.input, present));
  const market = isBehind ? present : orbit?.input;
  const { x, y, setting } = laidOut(
    isBehind ? sketcher(present) : orbit ? portraitOf(orbit.result) : NO_PORTRAIT,
  );
  const { few, nash, domains } = setting;
  const [xAxis, yAxis] = domains.map((domain, firm) => ({ label: labelsOf(market)[firm], domain }));
  return (
    <Plot {...size} x={xAxis} y={yAxis}>
      {(area) => (
        <g ref={() => void (plotted.current = area)} data-sketches={sketcher !== null}>
          <Stamp ref={stamp} drawing="portrait" market={market} />
          {few && <Trace ref={trace} area={area} x={x} y={y} colour="accent" weight={0.5} opacity={0.4} />}
          {nash && (
            <>
              <Ring x={area.x(nash[0])} y={area.y(nash[1])} colour="muted" />
              <Label x={area.x(nash[0]) - 9} y={area.y(nash[1]) + 4} anchor="end">
                {t('Nash')}
              </Label>
            </>
          )}
          <Dots ref={dots} area={area} x={x} y={y} colour="accent" radius={few ? 3 : 1} />
        </g>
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
