import type { ReactElement, ReactNode } from 'react';
import { valueAlong, type Plane, type SweepAxis } from '../../../engine/dynamics/axes';
import type { CournotMarket } from '../../../engine/dynamics/market';
import type { Table } from '../../../formats/table';
import { axisLabel } from '../../../studies/chaos/names';
import type { Axis, Interval, PlotArea } from '../../../ui/figure/axis';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { Picture, type Painter } from '../figures/Picture';
import { snap, stepAcross } from '../scales';
import { store } from '../store';
import { frameOf, narrowed, zoomedPlane, type Frame } from '../zoom/frames';
import { PointerSurface } from '../zoom/PointerSurface';
import { useViewport } from '../zoom/use-viewport';
import { BUTTON_ZOOM } from '../zoom/ZoomButtons';
import { zoomTo, type ZoomField } from '../zoom/zooms';

type CellCounts = { columns: number; rows: number };

const axisOf = (market: CournotMarket, { parameter, from, to }: SweepAxis): Axis => ({
  label: axisLabel(market, parameter),
  domain: [from, to],
  sweeps: { path: parameter },
});

/** `wordAt` colours the cells, which run row after row from the bottom up. */
export function cellImage({ columns, rows }: CellCounts, wordAt: (cell: number) => number): ImageData {
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++)
      pixels[(rows - 1 - row) * columns + column] = wordAt(row * columns + column);
  return image;
}

/** A row for each cell: its middle, and then the facts that `names` head. */
export function cellTable(
  market: CournotMarket,
  { x, y, columns, rows }: Plane & CellCounts,
  names: string[],
  factsAt: (cell: number) => Table['rows'][number],
): Table {
  const middle = (axis: SweepAxis, at: number, count: number): number =>
    Number(valueAlong(axis, at, count).toPrecision(14));
  return {
    columns: [axisOf(market, x).label, axisOf(market, y).label, ...names],
    exact: true,
    rows: Array.from({ length: columns * rows }, (_, cell) => [
      middle(x, cell % columns, columns),
      middle(y, Math.floor(cell / columns), rows),
      ...factsAt(cell),
    ]),
  };
}

/** Closes in on the marked point, or on the middle if there is none. */
export function zoomAround(field: ZoomField, { x, y }: Frame, mark: (number | null)[]): void {
  const [across, up] = [x, y].map((range, axis) =>
    narrowed(range, mark[axis] ?? (range[0] + range[1]) / 2, BUTTON_ZOOM),
  );
  zoomTo(field, { x: across, y: up });
}

interface Props extends Size {
  market: CournotMarket;
  /** What `paint` draws. */
  plane: Plane;
  paint: Painter;
  field: ZoomField;
  /** Unzoomed, if that is known. */
  whole: Plane | undefined;
  onPick(x: number, y: number): void;
  children(area: PlotArea): ReactNode;
}

/** A picture over two parameters that can be zoomed, and in which a click picks a value of each. */
export function PlanePlot(props: Props): ReactElement {
  const { market, plane, paint, field, whole, onPick, children, width, height } = props;
  const zoom = store.use((state) => state[field].at(-1));
  const drawn = frameOf(plane);
  // Until the first picture of other parameters arrives, the axes stay those of the old one.
  const isAlike = whole?.x.parameter === plane.x.parameter && whole.y.parameter === plane.y.parameter;
  const bounds = isAlike ? frameOf(whole) : undefined;
  const viewport = useViewport(field, zoom ?? bounds ?? drawn, bounds ?? {}, zoom !== undefined);
  const shown = zoomedPlane(plane, viewport.frame);
  const snapped = (value: number, range: Interval): number => snap(value, stepAcross(range) / 10, range);
  return (
    <div className="chaos-zoomable" data-zoomed={viewport.isZoomed || undefined}>
      <Plot
        {...{ width, height }}
        x={axisOf(market, shown.x)}
        y={axisOf(market, shown.y)}
        raster={(area) => <Picture {...{ area, paint }} frame={drawn} />}
      >
        {(area) => (
          <>
            {children(area)}
            <PointerSurface
              {...{ area, viewport }}
              onPick={(x, y) => onPick(snapped(x, area.xDomain), snapped(y, area.yDomain))}
            />
          </>
        )}
      </Plot>
    </div>
  );
}
