import type { ReactElement } from 'react';
import { tradedProducts, type ReserveMarket } from '../../engine/market/reserves/market';
import { formatNumber } from '../../formats/numbers';
import type { ComparedModel } from '../../engine/market/reserves/models';
import { modelTitle } from '../../studies/reserves/names';
import { pricesTable } from '../../studies/reserves/tables';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import { fittedDomain, type Interval } from '../../ui/figure/axis';
import { Figure } from '../../ui/figure/Figure';
import { Trace } from '../../ui/figure/marks';
import { Plot } from '../../ui/figure/Plot';
import type { Size } from '../../ui/figure/size';
import { useLook } from '../../ui/theme/look';
import { captionOf, HOUR_AXIS, HOUR_NUMBERS, PRICE_LINES } from './drawing';
import { priceLegend } from './PricePlot';
import { ShortHours } from './ShortHours';

interface Props {
  compared: ComparedModel[];
  market: ReserveMarket;
}

function ModelPlot({
  model: { id, day },
  market,
  domain,
  ...size
}: Size & { model: ComparedModel; market: ReserveMarket; domain: Interval }): ReactElement {
  const { fontSize } = useLook();
  return (
    <Plot {...size} x={HOUR_AXIS} y={{ label: t('Price ($/MWh)'), domain }}>
      {(area) => (
        <>
          <ShortHours area={area} day={day} />
          {day.status === 'optimal' &&
            tradedProducts(market).map((product) => (
              <Trace
                key={product}
                area={area}
                x={HOUR_NUMBERS}
                y={day.prices[product]}
                {...PRICE_LINES[product]}
              />
            ))}
          {[
            modelTitle(id),
            day.status === 'optimal' ? `${formatNumber(day.cost, 0)} ${inCurrency('$')}` : t('Cannot clear'),
          ].map((text, line) => (
            <text
              key={line}
              className="plot-label"
              x={area.left + 8}
              y={area.top + (1 + 1.3 * line) * fontSize}
              fontSize={fontSize}
            >
              {text}
            </text>
          ))}
        </>
      )}
    </Plot>
  );
}

export function ModelsFigure({ compared, market }: Props): ReactElement {
  const domain = fittedDomain(
    compared.flatMap(({ day }) => (day.status === 'optimal' ? Object.values(day.prices) : [])),
    true,
  );
  function table(): ReturnType<typeof pricesTable> {
    const parts = compared.flatMap(({ id, day }) =>
      day.status === 'optimal' ? [{ name: modelTitle(id), ...pricesTable(day, market) }] : [],
    );
    return {
      columns: [t('Model'), ...(parts[0]?.columns ?? [])],
      rows: parts.flatMap(({ name, rows }) => rows.map((row) => [name, ...row])),
    };
  }
  return (
    <Figure
      title={t('Prices and cost in the four models')}
      caption={t('With neither limit, ramp limits, capability curves, and both: {settings}', {
        settings: captionOf({ ...market, ...compared.at(-1)?.limits }),
      })}
      height="main"
      legend={priceLegend(market)}
      table={table}
    >
      {({ width, height }) => (
        <div className="reserves-grid">
          {compared.map((model) => (
            <ModelPlot
              key={model.id}
              {...{ model, market, domain }}
              width={Math.floor(width / 2)}
              height={Math.floor(height / 2)}
            />
          ))}
        </div>
      )}
    </Figure>
  );
}
