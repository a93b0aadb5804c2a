import { max, min, sum } from 'd3-array';
import type { Network } from '../../engine/grid/network';
import type { Account, ImpossibleDay, ScheduledDay } from '../../engine/market/day/outcome';
import type { Cell, Table } from '../../formats/table';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { TECHNOLOGY_NAMES } from '../../text/technologies';
import { PRODUCT_TITLES } from '../reserves/names';
import { batteryLabel, busTitle, unitLabel } from './names';

/** A heading, and the value in each hour. */
export type HourlyColumn = [heading: string, values: Cell[]];

export function hourlyTable(title: string, columns: HourlyColumn[], hours: number): Table {
  return {
    title,
    columns: [t('Hour'), ...columns.map(([heading]) => heading)],
    rows: Array.from({ length: hours }, (_, at) => [at + 1, ...columns.map(([, values]) => values[at])]),
  };
}

export function priceColumns({ hours }: ScheduledDay, network: Network): HourlyColumn[] {
  return network.buses.map((_, bus) => [
    t('Price at {bus} ($/MWh)', { bus: busTitle(network, bus) }),
    hours.map(({ prices }) => prices[bus]),
  ]);
}

/** With only the lowest and highest price of each hour where there are more than `mostBuses`. */
export function hoursTable(day: ScheduledDay, network: Network, mostBuses: number = 6): Table {
  const { hours } = day;
  const extremes: HourlyColumn[] = [
    [t('Lowest price ($/MWh)'), hours.map(({ prices }) => min(prices, (price) => price))],
    [t('Highest price ($/MWh)'), hours.map(({ prices }) => max(prices, (price) => price))],
  ];
  const optional: HourlyColumn[] = [
    [t('Reserve price ($/MWh)'), hours.map(({ reservePrice }) => reservePrice)],
    [t('Regulation price ($/MWh)'), hours.map(({ regulationPrice }) => regulationPrice)],
    [t('Stored (MWh)'), hours.map(({ levelMwh }) => sum(levelMwh))],
    [t('Curtailed (MW)'), day.curtailedMw],
    [t('Shed (MW)'), hours.map(({ shedMw }) => sum(shedMw))],
  ];
  const columns: HourlyColumn[] = [
    [t('Load (MW)'), hours.map(({ loadMw, demandMw }) => sum(loadMw) + sum(demandMw))],
    ...(network.buses.length > mostBuses ? extremes : priceColumns(day, network)),
    ...optional.filter(([, values]) => values.some(Boolean)),
  ];
  return hourlyTable(t('Hour by hour'), columns, hours.length);
}

export function outputsTable({ hours }: ScheduledDay, network: Network): Table {
  const heading = (name: string): string => t('{name} (MW)', { name });
  const columns = [
    ...network.generators.map((_, at): HourlyColumn => [
      heading(unitLabel(network, at)),
      hours.map((hour) => hour.generatorMw[at]),
    ]),
    ...(network.storage ?? []).map((_, at): HourlyColumn => [
      heading(batteryLabel(network, at)),
      hours.map((hour) => hour.storageMw[at]),
    ]),
  ];
  return hourlyTable(t('Each unit’s output'), columns, hours.length);
}

export function accountsTable({ units, batteries }: ScheduledDay, network: Network): Table {
  const money = ({ energyMwh, capturedPrice, revenue, cost, profit, makeWhole }: Account): Cell[] => [
    ...[energyMwh, capturedPrice, revenue, cost, profit, makeWhole],
  ];
  return {
    title: t('Who earns what'),
    columns: [
      ...[
        t('Unit'),
        t('Technology'),
        t('Output (MWh)'),
        t('Captured price ($/MWh)'),
        t('Revenue ($)'),
        t('Cost ($)'),
      ],
      ...[t('Profit ($)'), t('Make-whole ($)'), t('Curtailed (MWh)'), t('Emissions (t)'), t('Starts')],
    ],
    rows: [
      ...units.map((unit, at) => {
        const { plant } = network.generators[at];
        return [
          unitLabel(network, at),
          plant && TECHNOLOGY_NAMES[plant.technology],
          ...money(unit),
          unit.curtailedMwh,
          unit.emissions,
          unit.starts,
        ];
      }),
      ...batteries.map((battery, at) => [
        batteryLabel(network, at),
        t('Battery'),
        ...money(battery),
        0,
        0,
        0,
      ]),
    ],
  };
}

export function totalsTable(day: ScheduledDay): Table {
  return {
    title: t('Totals'),
    columns: [t('Measure'), t('Value')],
    rows: [
      [t('Cost, with carbon, starts and lost load ($)'), day.cost],
      [t('Mean price paid by load ($/MWh)'), day.meanPrice],
      [t('Paid by load ($)'), day.loadPayments],
      [t('Congestion rent ($)'), day.congestionRent],
      [t('Make-whole payments ($)'), day.makeWhole],
      [t('Emissions (t)'), day.emissions],
      [t('Curtailed (MWh)'), day.curtailedMwh],
      [t('Shed (MWh)'), day.shedMwh],
    ],
  };
}

export function splittingTable({ splittingOutages }: ScheduledDay, { branches }: Network): Table {
  return {
    title: t('Outages that would split the grid'),
    columns: [t('Line')],
    rows: splittingOutages.map((branch) => [lineName(branches[branch])]),
  };
}

export function shortagesTable({ shortages }: ImpossibleDay, { buses }: Network): Table {
  return {
    title: t('What the closest schedule leaves unmet'),
    columns: [t('Hour'), t('Product'), t('Bus'), t('Short (MW)')],
    rows: shortages.map(({ hour, product, bus, mw }) => [
      hour,
      PRODUCT_TITLES[product],
      product === 'energy' ? buses[bus].id : null,
      mw,
    ]),
  };
}
