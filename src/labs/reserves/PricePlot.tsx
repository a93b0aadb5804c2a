import { least } from 'd3-array';
import { useState, type PointerEvent, type ReactElement } from 'react';
import {
  tradedProducts,
  type Product,
  type ReserveMarket,
  type Requirement,
} from '../../engine/market/reserves/market';
import type { ClearedDay, Day } from '../../engine/market/reserves/outcome';
import { formatNumber } from '../../formats/numbers';
import { PRODUCT_TITLES } from '../../studies/reserves/names';
import { t } from '../../text/t';
import { fittedDomain, type PlotArea } from '../../ui/figure/axis';
import { resolveColour } from '../../ui/figure/colour';
import type { LegendItem } from '../../ui/figure/Legend';
import { Dots, Trace } from '../../ui/figure/marks';
import { Plot } from '../../ui/figure/Plot';
import { pointerIn } from '../../ui/figure/Readout';
import type { Size } from '../../ui/figure/size';
import { useLook } from '../../ui/theme/look';
import { hourAt } from '../shared/hours/hour-axis';
import { HOUR_AXIS, HOUR_NUMBERS, PRICE_LINES } from './drawing';
import { ShortHours } from './ShortHours';
import { store } from './store';

export function priceLegend(market: ReserveMarket): LegendItem[] {
  return tradedProducts(market).map((product) => ({
    label: t('{product} price', { product: PRODUCT_TITLES[product] }),
    ...PRICE_LINES[product],
  }));
}

interface PricesProps {
  area: PlotArea;
  prices: ClearedDay['prices'];
}

function PriceMarker({ area, prices, hour, product }: PricesProps & Requirement): ReactElement | null {
  const { palette, fontSize } = useLook();
  const price = prices[product][hour - 1];
  if (price === null) return null;
  const side = hour > 14 ? -1 : 1;
  return (
    <g transform={`translate(${area.x(hour)} ${area.y(price)})`} pointerEvents="none">
      <circle
        r={0.6 * fontSize}
        fill="none"
        stroke={resolveColour(palette, PRICE_LINES[product].colour)}
        strokeWidth={2.5}
      />
      <text
        className="plot-label"
        x={side * fontSize}
        y={area.y(price) < area.top + fontSize ? 0.6 * fontSize : -0.4 * fontSize}
        textAnchor={side > 0 ? 'start' : 'end'}
        fontSize={fontSize}
      >
        {PRODUCT_TITLES[product]} {formatNumber(price)}
      </text>
    </g>
  );
}

function PriceLines({
  products,
  chosen,
  ...plot
}: PricesProps & { products: Product[]; chosen: Requirement | null }): ReactElement {
  const { area, prices } = plot;
  const [hovered, setHovered] = useState<Requirement | null>(null);

  function nearest(event: PointerEvent<SVGElement>): Requirement {
    const { x, y } = pointerIn(event);
    const hour = hourAt(area, x);
    const distance = (product: Product): number =>
      Math.abs(area.y(prices[product][hour - 1] ?? Infinity) - y);
    return { hour, product: least(products, distance) ?? 'energy' };
  }

  const marked = hovered ?? chosen;
  return (
    <g data-control="prices">
      {products.toReversed().map((product) => {
        const points = { area, x: HOUR_NUMBERS, y: prices[product], ...PRICE_LINES[product] };
        return (
          <g key={product}>
            <Trace {...points} />
            <Dots {...points} />
          </g>
        );
      })}
      {marked && <PriceMarker {...plot} {...marked} />}
      <rect
        data-screen-only
        x={area.left}
        y={area.top}
        width={area.width}
        height={area.height}
        fill="transparent"
        cursor="pointer"
        onPointerMove={(event) => setHovered(nearest(event))}
        onPointerLeave={() => setHovered(null)}
        onPointerUp={(event) => event.button === 0 && store.set({ view: 'moves', ...nearest(event) })}
      />
    </g>
  );
}

function NoPrices({ area }: { area: PlotArea }): ReactElement {
  return (
    <text
      className="plot-label"
      x={area.left + area.width / 2}
      y={area.top + area.height / 2}
      textAnchor="middle"
      fontSize={useLook().fontSize}
    >
      {t('No prices while an hour cannot be cleared')}
    </text>
  );
}

interface Props extends Size {
  day: Day;
  market: ReserveMarket;
  yTickRoom: number;
}

/** The clearing prices. A click on one asks for its explanation. */
export function PricePlot({ day, market, ...frame }: Props): ReactElement {
  const domain = fittedDomain(day.status === 'optimal' ? Object.values(day.prices) : [], true);
  return (
    <Plot
      {...frame}
      x={HOUR_AXIS}
      y={{ label: t('Price ($/MWh)'), domain, ticks: day.status === 'optimal' ? undefined : [] }}
    >
      {(area) =>
        day.status === 'optimal' ? (
          <PriceLines
            area={area}
            prices={day.prices}
            products={tradedProducts(market)}
            chosen={day.explanation}
          />
        ) : (
          <>
            <ShortHours area={area} day={day} />
            <NoPrices area={area} />
          </>
        )
      }
    </Plot>
  );
}
