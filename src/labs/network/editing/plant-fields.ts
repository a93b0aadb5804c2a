import {
  TECHNOLOGIES,
  type Generator,
  type Plant,
  type Storage,
  type Technology,
} from '../../../engine/grid/network';
import { startCostOf, withOwnStart } from '../../../engine/grid/technologies';
import { tidy } from '../../../formats/numbers';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { TECHNOLOGY_NAMES } from '../../../text/technologies';
import type { NumberRules } from '../../../ui/controls/NumberInput';
import { alias, first, inService, name, number, WHOLE, type Field } from './field-kinds';
import { setTechnology, typicalOf } from './technology-edits';

const OTHER_NAMES: Partial<Record<Technology, string>> = {
  wind: t('Onshore wind, Offshore wind, Wind onshore, Wind offshore, Wind farm'),
  solar: t('PV, Solar PV, Photovoltaic, Solar farm'),
  hydro: t('Water, Hydropower, Run of river'),
  coal: t('Hard coal, Lignite, Brown coal'),
  gas: t('Natural gas, NG, CCGT, Combined cycle'),
  peaker: t('OCGT, Gas turbine, CT, Oil, Diesel'),
};

export const technology: Field<Generator> = {
  label: t('Technology'),
  aliases: t('Type, Fuel, Fuel type, Tech, Carrier'),
  rank: 'first',
  pastedFirst: true,
  value: ({ plant }) => plant?.technology ?? '',
  edit: {
    kind: 'select',
    set: (unit, value) => setTechnology(unit, (value as Technology) || null),
    options: [
      { value: '', label: t('Not stated') },
      ...TECHNOLOGIES.map((value) => ({
        value,
        label: TECHNOLOGY_NAMES[value],
        aliases: OTHER_NAMES[value],
      })),
    ],
  },
};

/** A unit that is given a figure before a technology counts as "Other". */
const plantOf = (unit: Generator): Plant =>
  (unit.plant ??= withOwnStart(typicalOf(unit, 'other').plant, unit));

type Figure = Exclude<keyof Plant, 'technology' | 'onBefore'>;

/** Left blank, it is the typical one. */
function figure(key: Figure, label: string, unit: string, rules: NumberRules): Field<Generator> {
  function set(row: Generator, value: number | null): void {
    if (key === 'startCost' && !row.plant && row.startCost !== undefined) row.startCost = value ?? undefined;
    else if (value !== null) plantOf(row)[key] = value;
    else if (row.plant) row.plant[key] = typicalOf(row, row.plant.technology).plant[key];
  }
  return {
    ...{ label, unit },
    rank: 'plant',
    value: (row) => (key === 'startCost' ? startCostOf(row) : row.plant?.[key]) ?? null,
    edit: { kind: 'number-or-blank', min: 0, ...rules, blank: '–', set },
  };
}

const isOnBefore = ({ plant, startCost }: Generator): boolean => plant?.onBefore ?? startCost !== undefined;

const HOURS = { ...WHOLE, max: 168 };

export const PLANT_FIELDS: Field<Generator>[] = [
  alias(
    figure('tonnesPerMwh', t('Emissions'), 't/MWh', { max: 10 }),
    t('CO2, Carbon, Emission factor, Emission rate, CO2 emissions'),
  ),
  alias(
    figure('startCost', t('Start cost'), inCurrency('$'), { max: 1e9 }),
    t('Start, Startup, Start-up cost'),
  ),
  alias(
    figure('leastUpHours', t('Least time up'), 'h', HOURS),
    t('Up, Up time, Min up, Min up time, Minimum up time'),
  ),
  alias(
    figure('leastDownHours', t('Least time down'), 'h', HOURS),
    t('Down, Down time, Min down, Min down time, Minimum down time'),
  ),
  {
    label: t('Running beforehand'),
    aliases: t('Before, On before, Initial status, Initially on'),
    rank: 'plant',
    value: isOnBefore,
    edit: {
      kind: 'toggle',
      set: (unit, on) => void (on !== isOnBefore(unit) && (plantOf(unit).onBefore = on)),
    },
  },
];

export const STORAGE_FIELDS: Field<Storage>[] = [
  number<Storage>('bus', t('Bus'), undefined, WHOLE),
  alias(name, t('Battery')),
  first(
    alias(
      number<Storage>('powerMw', t('Power'), 'MW', { min: 0, max: 1e6 }),
      t('MW, Rating, Pmax, Max power'),
    ),
  ),
  first(
    alias(
      number<Storage>('energyMwh', t('Energy'), 'MWh', { min: 0, max: 1e8 }),
      t('MWh, Storage, Energy capacity, Emax'),
    ),
  ),
  {
    label: t('Efficiency each way'),
    unit: '%',
    aliases: t('Efficiency, Eta, η'),
    rank: 'first',
    value: ({ efficiency }) => tidy(100 * efficiency),
    edit: {
      kind: 'number',
      min: 0.1,
      max: 100,
      // No battery keeps 1% or less, so such a figure is a fraction.
      set: (row, value) => void (row.efficiency = value <= 1 ? value : tidy(value / 100)),
    },
  },
  inService,
];
