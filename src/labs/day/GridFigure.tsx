import { useMemo, type ReactElement } from 'react';
import type { Generator } from '../../engine/grid/network';
import { availableMw, loadMwAt, type DayMarket } from '../../engine/market/day/market';
import { inCurrency } from '../../text/currency';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { sortedOf } from '../shared/network/heat-scale';
import { NetworkFigure, type DiagramContent } from '../shared/network/NetworkFigure';
import { captionOf } from './drawing';
import { useShownHour } from './shown-hour';
import { store } from './store';
import type { Shown } from './use-scheduled-day';

/** One colour means one price all day. */
function pricesOfDay({ day }: Shown): number[] {
  return sortedOf(day.status === 'infeasible' ? [] : day.hours.flatMap((hour) => hour.prices));
}

/** With carbon in its price, and at the size that the weather gives it in this hour. */
function asOffered(unit: Generator, market: DayMarket, hour: number): Generator {
  const { offer, plant, maxMw, inService } = unit;
  if (!offer || !inService) return unit;
  const carbon = market.carbonPrice * (plant?.tonnesPerMwh ?? 0);
  return {
    ...unit,
    maxMw: maxMw && availableMw(unit, market, hour - 1),
    offer:
      offer.kind === 'polynomial'
        ? { ...offer, linear: offer.linear + carbon }
        : { ...offer, blocks: offer.blocks.map(({ mw, price }) => ({ mw, price: price + carbon })) },
  };
}

function contentOf({ day, market, network: sized }: Shown, hour: number, among?: number[]): DiagramContent {
  const network = { ...sized, generators: sized.generators.map((unit) => asOffered(unit, market, hour)) };
  if (day.status === 'infeasible') {
    const unmet = day.cause === 'lines' || day.cause === 'outages' ? day.blamed : [];
    const buses = unmet.map(({ bus }) => network.buses[bus].id);
    return {
      network,
      loadMw: loadMwAt(market, hour - 1),
      problems: { buses, branches: day.fullLines.map(({ branch }) => branch) },
    };
  }
  const { prices, fullLines, levelMwh, ...amounts } = day.hours[hour - 1];
  const { flowMw, linkMw, generatorMw, demandMw, storageMw, shedMw, loadMw } = amounts;
  const guarded = new Set(fullLines.flatMap(({ branch, lost }) => (lost === null ? [] : branch)));
  return {
    ...{ flowMw, linkMw, generatorMw, demandMw, storageMw, shedMw, loadMw },
    network,
    storageMwh: levelMwh,
    busValues: { label: t('Price'), unit: inCurrency('$/MWh'), values: prices, among },
    branchStyles: network.branches.map((_, branch) =>
      guarded.has(branch) ? { colour: 'warning', badge: 'N−1' } : null,
    ),
  };
}

/** The grid in the hour that is chosen or being played. */
export function GridFigure({ shown }: { shown: Shown | null }): ReactElement {
  const bare = store.use(({ network }) => network);
  const chosen = useShownHour(shown);
  const hour = shown?.day.status === 'infeasible' ? shown.day.hour : chosen;
  const among = useMemo(() => (shown ? pricesOfDay(shown) : undefined), [shown]);
  const content = useMemo(
    () => (shown ? contentOf(shown, hour, among) : { network: bare }),
    [shown, hour, among, bare],
  );
  const isGuarded = content.branchStyles?.some(Boolean);
  return (
    <NetworkFigure
      {...content}
      title={t('Hour {hour}', { hour })}
      caption={sentences(shown && captionOf(shown))}
      legend={[{ label: isGuarded ? t('N−1: full if another line trips') : '', colour: 'warning' }]}
      height="main"
    />
  );
}
