import { groups, sort, sum } from 'd3-array';
import type { ReactElement } from 'react';
import { PRODUCTS, type Unit } from '../../engine/market/reserves/market';
import type { Move } from '../../engine/market/reserves/outcome';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { productName, unitName } from '../../studies/reserves/names';
import { movesTable } from '../../studies/reserves/tables';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import type { PlotArea } from '../../ui/figure/axis';
import { Figure } from '../../ui/figure/Figure';
import { Shade } from '../../ui/figure/marks';
import { Plot } from '../../ui/figure/Plot';
import { textWidth } from '../../ui/figure/text-width';
import { useLook } from '../../ui/theme/look';
import { inkOn, seriesColour } from '../../ui/theme/palette';
import { UPPER_SHARE } from './DayFigure';
import { hourWidth } from '../shared/hours/hour-axis';
import { captionOf, HOUR_AXIS } from './drawing';
import { priceLegend, PricePlot } from './PricePlot';
import type { Cleared } from './use-cleared-day';

const MAX_ROWS = 12;
const MIN_ROWS = 4;
const NAME_LENGTH = 8;

/** One row for each unit and product that moves, the largest kept if there are too many. */
function rowsOf(moves: Move[]): Move[][] {
  const rows = groups(moves, ({ unit, product }) => `${unit} ${product}`).map(([, row]) => row);
  const largest = sort(rows, (row) => -sum(row, ({ mw }) => Math.abs(mw))).slice(0, MAX_ROWS);
  return sort(largest, ([{ unit, product }]) => unit * PRODUCTS.length + PRODUCTS.indexOf(product));
}

function rowLabel([{ unit, product }]: Move[], units: Unit[], narrow: boolean): string {
  const name = unitName(units, unit).slice(0, narrow ? NAME_LENGTH / 2 : NAME_LENGTH);
  // No-break spaces keep a tick label on one line.
  return `${name} ${narrow ? t('{product, select, energy {en.} reserve {res.} other {reg.}}', { product }) : productName(product)}`.replaceAll(
    ' ',
    '\u00a0',
  );
}

/** A chip with the change in MW, or just its sign where an hour is too narrow for more. */
function Chip({ area, move, row }: { area: PlotArea; move: Move; row: number }): ReactElement {
  const { palette, fontSize } = useLook();
  const width = hourWidth(area) - 1;
  const height = Math.min(2 * fontSize, area.y(0) - area.y(1) - 2);
  const paint = seriesColour(palette, move.unit);
  const rises = move.mw > 0;
  const amount =
    width > 24
      ? formatSignificant(Math.abs(move.mw) < 0.05 ? 0 : Math.abs(move.mw), Math.abs(move.mw) < 1 ? 1 : 2)
      : '';
  return (
    <g transform={`translate(${area.x(move.hour)} ${area.y(-row)})`}>
      <rect
        x={-width / 2}
        y={-height / 2}
        width={width}
        height={height}
        rx={4}
        fill={rises ? paint : palette.surface}
        stroke={paint}
        strokeWidth={1.5}
      />
      <text
        y={0.33 * fontSize}
        textAnchor="middle"
        fontSize={Math.min(fontSize, width / (textWidth(amount, 1) + 0.6))}
        fontWeight={600}
        fill={rises ? inkOn(paint) : palette.ink}
      >
        {rises ? '+' : '−'}
        {amount}
      </text>
    </g>
  );
}

/** What a row adds to the bill, at whichever end of the row is free. */
function RowCost({ area, moves, row }: { area: PlotArea; moves: Move[]; row: number }): ReactElement | null {
  const { fontSize } = useLook();
  const [first, last] = [moves[0].hour - 0.5, moves[moves.length - 1].hour + 0.5].map(area.x);
  const onRight = area.left + area.width - last > 8 * fontSize;
  if (!onRight && first - area.left < 8 * fontSize) return null;
  const cost = sum(moves, (move) => move.cost);
  return (
    <text
      className="plot-label"
      x={onRight ? last + 8 : first - 8}
      y={area.y(-row) + 0.33 * fontSize}
      textAnchor={onRight ? 'start' : 'end'}
      fontSize={fontSize}
    >
      {t('{saves, select, true {saves} other {costs}} {amount} $', {
        saves: cost < 0,
        amount: formatNumber(Math.abs(cost)),
      })}
    </text>
  );
}

export function MovesFigure({ day, market }: Cleared): ReactElement {
  const explanation = day.status === 'optimal' ? day.explanation : null;
  const rows = rowsOf(explanation?.moves ?? []);
  const margin = 0.5 + Math.max(0, MIN_ROWS - rows.length) / 2;
  const asked =
    explanation &&
    t('One more MW of {product} in hour {hour}.', {
      product: productName(explanation.product),
      hour: explanation.hour,
    });
  return (
    <Figure
      title={t('Who moves for one more MW')}
      caption={sentences(asked, captionOf(market))}
      height="main"
      actions={<span className="hint">{t('Click any price')}</span>}
      legend={priceLegend(market)}
      table={() => movesTable(explanation?.moves ?? [], market)}
    >
      {({ width, height }) => {
        const labels = rows.map((row) => rowLabel(row, market.units, width < 500));
        const yTickRoom = Math.max(width < 500 ? 7 : 12, ...labels.map(({ length }) => length - 1));
        return (
          <>
            <Plot
              width={width}
              height={UPPER_SHARE * height}
              x={HOUR_AXIS}
              y={{
                label: t('Change (MW)'),
                domain: [1 - rows.length - margin, margin],
                ticks: rows.map((_, row) => 0 - row),
                format: (tick) => labels[0 - tick],
              }}
              yTickRoom={yTickRoom}
              sharesX
            >
              {(area) => (
                <>
                  {explanation && (
                    <Shade
                      area={area}
                      from={explanation.hour - 0.5}
                      to={explanation.hour + 0.5}
                      colour="accent"
                      opacity={0.1}
                    />
                  )}
                  {rows.flatMap((moves, row) =>
                    moves.map((move) => (
                      <Chip key={`${row} ${move.hour}`} area={area} move={move} row={row} />
                    )),
                  )}
                  {rows.map((moves, row) => (
                    <RowCost key={row} area={area} moves={moves} row={row} />
                  ))}
                </>
              )}
            </Plot>
            <PricePlot
              width={width}
              height={(1 - UPPER_SHARE) * height}
              yTickRoom={yTickRoom}
              day={day}
              market={market}
            />
          </>
        );
      }}
    </Figure>
  );
}
