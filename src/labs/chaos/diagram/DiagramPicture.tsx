import { max, median } from 'd3-array';
import { useCallback, useEffect, useMemo, type ReactElement } from 'react';
import { valueAlong } from '../../../engine/dynamics/axes';
import { collapsedRanges, doublingsReached, type Diagram } from '../../../engine/dynamics/bifurcation';
import { formatNumber } from '../../../formats/numbers';
import { axisLabel, quantityLabel } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import type { Interval } from '../../../ui/figure/axis';
import { Rule, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { useIsPinned } from '../../shared/screen-store';
import { densityImage, Picture, PictureStatus } from '../figures/Picture';
import { Stamp } from '../figures/Stamp';
import { coarseCeiling } from '../scales';
import { useRefined } from '../use-refined';
import { BandNote, CollapseBands, DoublingMarks } from './Annotations';
import { Cursor, PointerSurface } from './Cursor';
import { diagramStages, type Subject } from './stages';
import { useShownDiagram, zoomTo } from './zoom';

/** Of the figure's height. */
const DIAGRAM_SHARE = 0.69;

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

export function DiagramPicture({
  subject,
  zoomable,
  width,
  height,
}: Size & { subject: Subject; zoomable: boolean }): ReactElement {
  const { palette, pixelRatio, exporting } = useLook();
  const upper = Math.round(DIAGRAM_SHARE * height);
  const stages = useMemo(
    () => diagramStages(subject, { width: width * pixelRatio, height: upper * pixelRatio }),
    [subject, width, upper, pixelRatio],
  );
  const { latest, run } = useRefined('bifurcation', stages);
  const diagram = latest?.result;
  const drawn = latest?.input ?? subject;
  const paint = useCallback(
    () =>
      diagram ? densityImage(diagram, palette, Math.max(1, Math.round((1.5 * diagram.rows) / upper))) : null,
    [diagram, palette, upper],
  );
  const isWorked = !useIsPinned() && zoomable && !exporting;
  useEffect(() => {
    if (!isWorked) return;
    useShownDiagram.setState({ diagram });
    return () => useShownDiagram.setState({ diagram: null });
  }, [diagram, isWorked]);

  const path = drawn.sweep.parameter;
  const { domain, ...curve } = useMemo(
    () => exponentCurve(diagram, drawn.zooms.length > 0),
    [diagram, drawn],
  );
  const collapsed = diagram ? collapsedRanges(diagram) : [];
  const isInsideBand = diagram?.shades.includes(0) === false;
  const y = { label: quantityLabel(drawn, drawn.plotted), domain: diagram?.y ?? [0, 1] } as const;
  const shared = {
    width,
    x: {
      label: axisLabel(drawn, path),
      domain: diagram?.x ?? [drawn.sweep.from, drawn.sweep.to],
    } as const,
    yTickRoom: tickRoom(y.domain, domain),
  };
  return (
    <>
      <Plot
        {...shared}
        height={upper}
        y={y}
        sharesX
        raster={(area) => <Picture area={area} paint={paint} />}
        unclipped={(area) => <Cursor area={area} path={path} withKnob />}
      >
        {(area) => (
          <>
            <Stamp drawing="diagram" market={latest?.input} />
            <CollapseBands area={area} ranges={collapsed} named />
            <DoublingMarks area={area} doublings={diagram ? doublingsReached(diagram) : []} />
            {isInsideBand && <BandNote area={area} />}
            <PointerSurface area={area} path={path} onZoom={zoomable ? zoomTo : undefined} />
          </>
        )}
      </Plot>
      <Plot {...shared} height={height - upper} y={{ label: t('Exponent λ₁'), domain }}>
        {(area) => (
          <>
            <CollapseBands area={area} ranges={collapsed} />
            <Rule area={area} y={0} />
            <Trace area={area} {...curve} colour="accent" weight={0.65} />
            <PointerSurface area={area} path={path} />
            <Cursor area={area} path={path} />
          </>
        )}
      </Plot>
      <PictureStatus run={run} />
    </>
  );
}
