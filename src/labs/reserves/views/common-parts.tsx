import { max, mean } from 'd3-array';
import { billOf } from '../../../engine/market/reserves/bill';
import { resultSentence } from '../../../studies/reserves/sentences';
import { billTable } from '../../../studies/reserves/tables';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { foldedTable } from '../../shared/ResultTable';
import type { Folded, Measure, ViewParts } from '../../shared/view';
import { Controls } from '../Controls';
import { EnergyOffers, LoadTable, StandbyOffers } from '../Editors';
import { EQUATIONS } from '../equations';
import type { DayRun } from '../use-cleared-day';

export const OFFERS: Folded[] = [
  { id: 'energy-offers', title: t('Energy offers'), content: <EnergyOffers /> },
  { id: 'standby-offers', title: t('Reserve and regulation offers'), content: <StandbyOffers /> },
];

export const marketParts = (): Pick<ViewParts, 'controls' | 'settings' | 'details' | 'equations'> => ({
  controls: <Controls />,
  settings: [{ id: 'load', title: t('Hourly load'), content: <LoadTable /> }],
  details: OFFERS,
  equations: EQUATIONS,
});

function dayMeasures(cleared: DayRun['cleared']): Measure[] {
  if (cleared?.day.status !== 'optimal') return [];
  const { day, market } = cleared;
  const { energy, reserve } = day.prices;
  return [
    { id: 'cost', label: t('Cost of the day'), value: day.cost, unit: inCurrency('$'), decimals: 0 },
    {
      id: 'paid',
      label: t('Consumers pay'),
      value: billOf(day, market).consumersPay.total,
      unit: inCurrency('$'),
      decimals: 0,
    },
    { id: 'energy', label: t('Mean energy price'), value: mean(energy) ?? null, unit: inCurrency('$/MWh') },
    {
      id: 'reserve',
      label: t('Peak reserve price'),
      value: max(reserve, (price) => price) ?? null,
      unit: inCurrency('$/MWh'),
    },
  ];
}

/** All but the picture, for a view of the cleared day. */
export function dayParts({ run, cleared }: DayRun): Omit<ViewParts, 'figure'> {
  return {
    ...marketParts(),
    run,
    sentence: cleared && resultSentence(cleared.day, cleared.market),
    tone: cleared?.day.status === 'infeasible' ? 'problem' : 'info',
    measures: () => dayMeasures(cleared),
    details: [
      cleared?.day.status === 'optimal' && foldedTable('bill', billTable(cleared.day, cleared.market)),
      ...OFFERS,
    ],
  };
}
