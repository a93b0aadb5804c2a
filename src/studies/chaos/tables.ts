import type { Drift } from '../../engine/dynamics/parting';
import type { CournotMarket } from '../../engine/dynamics/market';
import type { CostPoint } from '../../engine/dynamics/welfare';
import { gainOf } from '../../engine/dynamics/gains';
import type { Table } from '../../formats/table';
import { t } from '../../text/t';
import { axisLabel, isOwnMap, partyNames, variableName } from './names';

export function driftTable({ first, second, gaps }: Drift, market?: CournotMarket): Table {
  const name = market && isOwnMap(market) && variableName(market, 0);
  return {
    columns: name
      ? [t('Round'), t('{name}, first run', { name }), t('{name}, second run', { name }), t('Gap')]
      : [t('Round'), t('Firm 2, first run (MWh)'), t('Firm 2, second run (MWh)'), t('Gap (MWh)')],
    rows: gaps.map((gap, round) => [round, first[round], second[round], gap]),
    exact: true,
  };
}

export function costTable(market: CournotMarket, swept: string, points: CostPoint[]): Table {
  const parties = partyNames(market);
  return {
    columns: [
      axisLabel(market, swept),
      ...parties.flatMap((party) => [t('{party}, mean ($)', { party }), t('{party}, Nash ($)', { party })]),
    ],
    rows: points.map(({ value, mean, nash }) => [
      value,
      ...parties.flatMap((_, party) => [gainOf(mean, party), gainOf(nash, party)]),
    ]),
  };
}
