import { useDeferredValue, useMemo, type ReactElement } from 'react';
import type { Network } from '../../../engine/grid/network';
import { formatNumber } from '../../../formats/numbers';
import type { ExplainedPrice, SolvedOpf } from '../../../studies/network/opf-result';
import { priceSentence } from '../../../studies/network/sentences';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Explained } from '../../../ui/terms/Explained';

const PARTS = [
  { key: 'energy', label: t('Energy'), colour: 0 },
  { key: 'losses', label: t('Losses'), colour: 4 },
  { key: 'congestion', label: t('Congestion'), colour: 1 },
] as const;
const MOST_BARS = 30;

/** One bus's price as a sum, and why. */
export function PriceSum({ price }: { price: ExplainedPrice }): ReactElement {
  return (
    <>
      <p>
        <Explained>{priceSentence(price)}</Explained>
      </p>
      <dl className="price-parts">
        {[...PARTS, { key: 'price', label: t('Price') } as const].map(({ key, label }) => (
          <div key={key}>
            <dt>
              <Explained>{label}</Explained>
            </dt>
            <dd>
              {formatNumber(price[key])} <span className="unit">{inCurrency('$/MWh')}</span>
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** Every priced bus of a small grid, and the cheapest and dearest of a large one. */
function barsOf({ buses }: Network, solved?: SolvedOpf): (ExplainedPrice & { id: number })[] {
  const priced = buses.flatMap(({ id }, at) => (solved?.prices[at] ? [{ ...solved.prices[at], id }] : []));
  if (priced.length <= MOST_BARS) return priced;
  return priced
    .sort((one, other) => one.price - other.price)
    .toSpliced(MOST_BARS / 2, priced.length - MOST_BARS);
}

interface Props {
  network: Network;
  solved?: SolvedOpf;
  caption: string;
}

export function PricePartsFigure(props: Props): ReactElement {
  // Bars are slow to redraw, and must not hold up the diagram during a drag.
  const { network, solved, caption } = useDeferredValue(props);
  return useMemo(() => {
    const shown = barsOf(network, solved);
    return (
      <BarFigure
        title={t('What makes up each price')}
        caption={sentences(caption, t('Energy is the price at the reference bus.'))}
        wide
        stacked
        categories={shown.map(({ id }) => `${id}`)}
        xLabel={
          network.buses.length > MOST_BARS
            ? t('Bus (the {count} cheapest and the {count} dearest)', { count: MOST_BARS / 2 })
            : t('Bus')
        }
        y={{ label: t('Price ($/MWh)') }}
        bars={PARTS.map(({ key, label, colour }) => ({
          label,
          colour,
          values: shown.map((price) => price[key]),
        }))}
      />
    );
  }, [network, solved, caption]);
}
