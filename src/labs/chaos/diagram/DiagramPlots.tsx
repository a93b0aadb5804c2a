import { max, median } from 'd3-array';
import { memo, useMemo, useRef, type ReactElement, type RefObject } from 'react';
import { valueAlong, type Range } from '../../../engine/dynamics/axes';
import { collapsedRanges, doublingsReached, type Diagram } from '../../../engine/dynamics/diagram';
import { formatNumber } from '../../../formats/numbers';
import { axisLabel, endingWords, quantityLabel } from '../../../studies/chaos/names';
import { parameterAt } from '../../../studies/chaos/parameters';
import { t } from '../../../text/t';
import type { Interval, PlotArea } from '../../../ui/figure/axis';
import { Rule, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import type { StudyRun } from '../../shared/use-study';
import { Stamp } from '../figures/Stamp';
import { coarseCeiling } from '../scales';
import { PointerSurface } from '../zoom/PointerSurface';
import { useViewport, type Viewport } from '../zoom/use-viewport';
import { CollapseBands, CursorNote, HEADING_ROOM, Headings, RatioNote } from './Annotations';
import { Cursor, moveCursor } from './Cursor';
import { EXPONENT_WEIGHT, type Areas } from './DraggedPlate';
import { Plate } from './Plate';
import type { Subject } from './stages';

function exponentCurve(
  diagram: Diagram | undefined,
  zoomed: boolean,
): { x: number[]; y: number[]; domain: Interval } {
  const { exponents = [], x: [from, to] = [0, 1] } = diagram ?? {};
  const typical = zoomed ? (median(exponents, Math.abs) ?? 0) : 0.5;
  const top = coarseCeiling(Math.max(typical, max(exponents) ?? 0));
  return {
    x: Array.from(exponents, (_, column) => valueAlong({ from, to }, column, exponents.length)),
    y: Array.from(exponents, (exponent) => Math.max(-2 * top, exponent)),
    domain: [-2 * top, top],
  };
}

/** Characters enough for the ticks of both plots, which must line up. */
function tickRoom(...domains: Interval[]): number {
  const decimals = ([low, high]: Interval): number => Math.max(0, Math.ceil(-Math.log10((high - low) / 8)));
  const whole = (domain: Interval): number =>
    Math.max(...domain.map((end) => formatNumber(Math.trunc(end)).length));
  return Math.max(4, ...domains.map((domain) => whole(domain) + (decimals(domain) && decimals(domain) + 1)));
}

/** What a diagram is of, apart from its market. */
export type Choices = Pick<Subject, 'sweep' | 'plotted' | 'zooms'>;

/** The axes go to a zoom at once, with the old picture in its place on them, unless that is of something else. */
function useDiagramViewport(asked: Choices, latest: Props['latest']): Viewport {
  const { sweep, plotted, zooms } = latest?.input ?? asked;
  const x = useMemo((): Range => [sweep.from, sweep.to], [sweep]);
  const heights = useRef<{ sweep: unknown; plotted: unknown; y: Range } | null>(null);
  if (latest && zooms.length === 0) heights.current = { sweep, plotted, y: latest.result.y };
  const known = heights.current;
  const y = known?.sweep === sweep && known.plotted === plotted ? known.y : undefined;
  const zoom = (sweep === asked.sweep && plotted === asked.plotted ? asked.zooms : zooms).at(-1);
  return useViewport(
    'zooms',
    zoom ?? { x, y: y ?? latest?.result.y ?? [0, 1] },
    { x, y },
    zoom !== undefined,
  );
}

interface Props extends Size {
  asked: Choices;
  /** That of the latest diagram, or until there is one the present one. */
  drawn: Subject;
  latest: StudyRun<'bifurcation'>['latest'];
  isFinal: boolean;
  /** The height of the diagram. The exponents get the rest. */
  upper: number;
  labels: boolean;
  zoomable: boolean;
  /** The user has zoomed in, so the exponents need a scale of their own. */
  isZoomed: boolean;
  /** Is kept up to date with where the plots stand. */
  areas: RefObject<Areas>;
}

/** Memoised, so that a drag draws it once for each diagram, and not for each input too. */
export const DiagramPlots = memo(function DiagramPlots(props: Props): ReactElement {
  const { asked, drawn, latest, isFinal, upper, labels, zoomable, isZoomed, areas, width, height } = props;
  const { exporting } = useLook();
  const exponents = upper < height;
  const diagram = latest?.result;
  const viewport = useDiagramViewport(asked, latest);
  const { domain, ...curve } = useMemo(() => exponentCurve(diagram, isZoomed), [diagram, isZoomed]);
  const marks = useMemo(
    () => ({
      collapsed: diagram ? collapsedRanges(diagram) : [],
      doublings: diagram ? doublingsReached(diagram) : [],
      isInsideBand: diagram?.shades.includes(0) === false,
    }),
    [diagram],
  );
  const path = drawn.sweep.parameter;
  const title = axisLabel(drawn, path);
  const shared = {
    width,
    x: { label: title, domain: viewport.frame.x, sweeps: { path } },
    yTickRoom: tickRoom(viewport.frame.y, domain),
  };
  const surface = (area: PlotArea, acrossOnly: boolean): ReactElement => (
    <PointerSurface
      {...{ area, acrossOnly }}
      viewport={zoomable ? viewport : undefined}
      onPick={(value) => moveCursor({ area, path }, value)}
    />
  );
  const notes = (area: PlotArea): ReactElement => (
    <>
      {labels && <RatioNote {...{ area, title }} doublings={marks.doublings} />}
      {exporting && <CursorNote {...{ area, title, path }} symbol={parameterAt(drawn, path).symbol} />}
    </>
  );
  return (
    <div className="chaos-zoomable" data-zoomed={viewport.isZoomed || undefined}>
      <Plot
        {...shared}
        height={upper}
        y={{ label: quantityLabel(drawn, drawn.plotted), domain: viewport.frame.y }}
        sharesX={exponents}
        headroom={labels ? HEADING_ROOM : 0}
        raster={(area) => <Plate {...{ area, latest, isFinal }} />}
        unclipped={(area) => (
          <>
            {labels && <Headings area={area} {...marks} ending={endingWords(drawn)} />}
            {!exponents && notes(area)}
            <Cursor area={area} path={path} withKnob />
          </>
        )}
      >
        {(area) => (
          <g ref={() => void Object.assign(areas.current, { upper: area, upperHeight: upper })}>
            <Stamp drawing="diagram" market={latest?.input} />
            <CollapseBands area={area} ranges={marks.collapsed} />
            {surface(area, false)}
          </g>
        )}
      </Plot>
      {exponents && (
        <Plot {...shared} height={height - upper} y={{ label: t('Exponent λ₁'), domain }} unclipped={notes}>
          {(area) => (
            <g ref={() => void Object.assign(areas.current, { lower: area })}>
              <CollapseBands area={area} ranges={marks.collapsed} />
              <Rule area={area} y={0} />
              <g className="chaos-stored">
                <Trace area={area} {...curve} colour="accent" weight={exporting ? 0.45 : EXPONENT_WEIGHT} />
              </g>
              {surface(area, true)}
              <Cursor area={area} path={path} />
            </g>
          )}
        </Plot>
      )}
    </div>
  );
});
