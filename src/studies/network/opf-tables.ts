import { SETTLEMENT_RULES } from '../../engine/market/settlement/rules';
import type { Cell, Table } from '../../formats/table';
import { inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import { linksTable } from './link-report';
import type { SolvedJson, TraderJson } from './opf-json';
import { ruleName } from './sentences';

export function tablesOf({
  model,
  buses,
  lines,
  links,
  generators,
  demands,
  settlement,
}: SolvedJson): Table[] {
  const ifLossy = (cell: Cell): Cell[] => (model === 'dc' ? [] : [cell]);
  const traderTable = (title: string, traders: TraderJson[]): Table => ({
    title,
    columns: [t('Name'), t('Bus'), 'MW', t('With no network (MW)'), t('Constrained'), t('Surplus ($/h)')],
    rows: traders.map(({ name, bus, mw, scheduledMw, constrained, surplus }) => [
      name,
      bus,
      mw,
      scheduledMw,
      constrained ? t('{constrained, select, on {on} other {off}}', { constrained }) : '',
      surplus,
    ]),
  });
  const tables: Table[] = [
    {
      title: t('Prices ($/MWh)'),
      columns: [
        t('Bus'),
        t('Price'),
        t('Energy'),
        t('Losses'),
        t('Congestion'),
        ...(model === 'dc' ? [] : [t('Voltage (pu)')]),
      ],
      rows: buses.map(({ id, price, energy, losses, congestion, vm }) => [
        id,
        price,
        energy,
        losses,
        congestion,
        ...ifLossy(vm),
      ]),
    },
    {
      title: t('Shed load'),
      columns: [t('Bus'), t('Load (MW)'), t('Shed (MW)')],
      rows: buses.flatMap(({ id, load, shed }) => (shed > 0 ? [[id, load, shed]] : [])),
    },
    traderTable(t('Generators'), generators),
    traderTable(t('Flexible loads'), demands),
    {
      title: t('Lines'),
      columns: [t('From'), t('To'), t('Flow (MW)'), t('Limit (MW)'), t('Shadow price ($/MWh)'), t('State')],
      rows: lines.map(({ from, to, flow, limit, shadowPrice, full, atAngleLimit }) => [
        from,
        to,
        flow,
        limit ?? t('unlimited'),
        shadowPrice,
        full ? t('full') : atAngleLimit ? t('at its angle limit') : '',
      ]),
    },
    linksTable(links),
    {
      title: t('Settlement ($/h): clearing price {price}, fixed load valued at {value}', {
        price: inPrice(settlement.clearingPrice),
        value: inPrice(settlement.loadValue),
      }),
      columns: [
        t('Rule'),
        t('Consumers pay'),
        t('Consumer surplus'),
        t('Producer surplus'),
        t('Rent'),
        t('Uplift'),
        t('Welfare'),
        t('Gain from own quantity'),
      ],
      rows: SETTLEMENT_RULES.map((rule) => {
        const { consumersPay, consumerSurplus, producerSurplus, rent, uplift } = settlement[rule];
        return [
          ruleName(rule),
          consumersPay,
          consumerSurplus,
          producerSurplus,
          rent,
          uplift,
          settlement.welfare,
          settlement[rule].ownQuantityGain,
        ];
      }),
    },
  ];
  return tables
    .filter(({ rows }) => rows.length > 0)
    .map((table) => ({ ...table, rows: table.rows.map((row) => row.map(withoutNoise)) }));
}

/** An interior point leaves millionths of a MW on units that are off. */
function withoutNoise(cell: Cell): Cell {
  return typeof cell === 'number' ? Math.round(cell * 1e4) / 1e4 + 0 : cell;
}
