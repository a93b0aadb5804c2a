import type { ReactElement, ReactNode } from 'react';
import { valueAlong, type Plane, type SweepAxis } from '../../../engine/dynamics/axes';
import type { CournotMarket } from '../../../engine/dynamics/market';
import type { Table } from '../../../formats/table';
import { axisLabel } from '../../../studies/chaos/names';
import type { Axis, PlotArea } from '../../../ui/figure/axis';
import { Plot } from '../../../ui/figure/Plot';
import { pointerIn } from '../../../ui/figure/Readout';
import type { Size } from '../../../ui/figure/size';
import { Picture, type Painter } from '../figures/Picture';
import { snap, stepAcross } from '../scales';

type CellCounts = { columns: number; rows: number };

const axisOf = (market: CournotMarket, { parameter, from, to }: SweepAxis): Axis => ({
  label: axisLabel(market, parameter),
  domain: [from, to],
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
    Number(valueAlong(axis, at, count).toPrecision(10));
  return {
    columns: [axisOf(market, x).label, axisOf(market, y).label, ...names],
    rows: Array.from({ length: columns * rows }, (_, cell) => [
      middle(x, cell % columns, columns),
      middle(y, Math.floor(cell / columns), rows),
      ...factsAt(cell),
    ]),
  };
}

interface Props extends Size {
  market: CournotMarket;
  plane: Plane;
  paint: Painter;
  onPick(x: number, y: number): void;
  children(area: PlotArea): ReactNode;
}

/** A picture over two parameters, in which a click picks a value of each. */
export function PlanePlot({ market, plane, paint, onPick, children, width, height }: Props): ReactElement {
  return (
    <Plot
      {...{ width, height }}
      x={axisOf(market, plane.x)}
      y={axisOf(market, plane.y)}
      raster={(area) => <Picture area={area} paint={paint} />}
    >
      {(area) => (
        <>
          {children(area)}
          <rect
            data-screen-only
            {...{ x: area.left, y: area.top, width: area.width, height: area.height }}
            fill="transparent"
            cursor="crosshair"
            onPointerUp={(event) => {
              const { x, y } = pointerIn(event);
              const { xDomain, yDomain } = area;
              onPick(
                snap(area.valueAtX(x), stepAcross(xDomain) / 10, xDomain),
                snap(area.valueAtY(y), stepAcross(yDomain) / 10, yDomain),
              );
            }}
          />
        </>
      )}
    </Plot>
  );
}
