import { max, median } from 'd3-array';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import { valueAlong, type Range } from '../../../engine/dynamics/axes';
import { collapsedRanges, doublingsReached, type Diagram } from '../../../engine/dynamics/bifurcation';
import { formatNumber } from '../../../formats/numbers';
import { axisLabel, endingWords, quantityLabel } from '../../../studies/chaos/names';
import { parameterAt } from '../../../studies/chaos/parameters';
import { t } from '../../../text/t';
import type { Interval, PlotArea } from '../../../ui/figure/axis';
import { useExportChoices } from '../../../ui/figure/contexts';
import { Rule, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import type { StudyRun } from '../../shared/use-study';
import { PictureStatus } from '../figures/Picture';
import { Stamp } from '../figures/Stamp';
import { coarseCeiling } from '../scales';
import { useRefined } from '../use-refined';
import { PointerSurface } from '../zoom/PointerSurface';
import { useViewport, type Viewport } from '../zoom/use-viewport';
import { CollapseBands, CursorNote, HEADING_ROOM, Headings, RatioNote } from './Annotations';
import { Cursor, moveCursor } from './Cursor';
import { Plate } from './Plate';
import type { Printing } from './printing';
import { diagramStages, type Subject } from './stages';

/** Of the figure's height. */
const DIAGRAM_SHARE = 0.71;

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

/** The axes go to a zoom at once, with the old picture in its place on them, unless that is of something else. */
function useDiagramViewport(subject: Subject, latest: StudyRun<'bifurcation'>['latest']): Viewport {
  const { sweep, plotted, zooms } = latest?.input ?? subject;
  const x = useMemo((): Range => [sweep.from, sweep.to], [sweep]);
  const heights = useRef<{ sweep: unknown; plotted: unknown; y: Range } | null>(null);
  if (latest && zooms.length === 0) heights.current = { sweep, plotted, y: latest.result.y };
  const known = heights.current;
  const y = known?.sweep === sweep && known.plotted === plotted ? known.y : undefined;
  const asked = sweep === subject.sweep && plotted === subject.plotted ? subject.zooms : zooms;
  const frame = asked.at(-1) ?? { x, y: y ?? latest?.result.y ?? [0, 1] };
  return useViewport('zooms', frame, { x, y }, asked.length > 0);
}

interface Props extends Size {
  subject: Subject;
  zoomable: boolean;
  /** Of the picture on screen. */
  onDrawn(diagram: Diagram | null): void;
}

export function DiagramPicture({ subject: onScreen, zoomable, onDrawn, width, height }: Props): ReactElement {
  const { pixelRatio, exporting } = useLook();
  const { frame: printed, labels = true, exponents = true } = useExportChoices<Printing>() ?? {};
  const subject = useMemo(
    () => (printed ? { ...onScreen, zooms: [...onScreen.zooms.slice(0, 1), printed] } : onScreen),
    [onScreen, printed],
  );
  const upper = exponents ? Math.round(DIAGRAM_SHARE * height) : height;
  const stages = useMemo(
    () => diagramStages(subject, { width: width * pixelRatio, height: upper * pixelRatio }),
    [subject, width, upper, pixelRatio],
  );
  const { latest, run, isFinal } = useRefined('bifurcation', stages);
  const diagram = latest?.result;
  const drawn = latest?.input ?? subject;
  useEffect(() => {
    if (!exporting) onDrawn(diagram ?? null);
  }, [diagram, exporting, onDrawn]);

  const viewport = useDiagramViewport(subject, latest);
  const isZoomed = exporting ? onScreen.zooms.length > 0 : drawn.zooms.length > 0;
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
    x: { label: title, domain: viewport.frame.x },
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
          <>
            <Stamp drawing="diagram" market={latest?.input} />
            <CollapseBands area={area} ranges={marks.collapsed} />
            {surface(area, false)}
          </>
        )}
      </Plot>
      {exponents && (
        <Plot {...shared} height={height - upper} y={{ label: t('Exponent λ₁'), domain }} unclipped={notes}>
          {(area) => (
            <>
              <CollapseBands area={area} ranges={marks.collapsed} />
              <Rule area={area} y={0} />
              <Trace area={area} {...curve} colour="accent" weight={exporting ? 0.45 : 0.65} />
              {surface(area, true)}
              <Cursor area={area} path={path} />
            </>
          )}
        </Plot>
      )}
      <PictureStatus run={run} />
    </div>
  );
}
