import { technologyName } from '../../studies/capacity/sentences';
import { levelName } from '../../studies/planning/sentences';
import { inCurrency } from '../../text/currency';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import type { FieldNames } from '../shared/field-names';
import { gridFieldNames } from '../shared/network/grid-field-names';
import type { PlanningState } from './state';

export function fieldNames(state: PlanningState): FieldNames {
  // A plan may run on past the last corridor.
  const corridor = (at: number): { corridor: string | number } => ({
    corridor: state.corridors[at] ? lineName(state.corridors[at]) : at + 1,
  });
  const level = (at: number): { level: string } => ({ level: levelName(state, at) });
  const technology = (at: number): { name: string } => ({ name: technologyName(state, at) });
  return {
    ...gridFieldNames(state.network),
    proposed: t('Grid'),
    growth: t('Growth'),
    loadScale: { label: t('Load'), percent: true },
    costScale: { label: t('Cost of building'), percent: true },
    sheddingPrice: { label: t('Price of shed load'), unit: inCurrency('$/MWh') },
    shifterRangeDeg: { label: t('Range of a shifter'), unit: t('degrees') },
    population: t('Population'),
    generations: t('Generations'),
    seed: t('Seed'),
    corridors: t('Candidates'),
    'corridors.N.maxCircuits': (at) => t('Most new circuits on {corridor}', corridor(at)),
    'corridors.N.reactancePu': (at) => ({
      label: t('Reactance of corridor {corridor}', corridor(at)),
      unit: 'pu',
    }),
    'corridors.N.limitMw': (at) => ({
      label: t('Limit of corridor {corridor}', corridor(at)),
      unit: 'MW',
      blank: t('unlimited'),
    }),
    'corridors.N.circuitCost': (at) => ({
      label: t('Circuit cost of corridor {corridor}', corridor(at)),
      unit: t('k$/year'),
    }),
    'corridors.N.shifterCost': (at) => ({
      label: t('Shifter cost of corridor {corridor}', corridor(at)),
      unit: t('k$/year'),
    }),
    levels: t('Load levels'),
    'levels.N.hours': (at) => ({ label: t('Duration of {level}', level(at)), unit: t('hours a year') }),
    'levels.N.loadFactor': (at) => t('Load factor of {level}', level(at)),
    technologies: t('Technologies'),
    'technologies.N.yearlyCost': (at) => ({
      label: t('Yearly cost of {name}', technology(at)),
      unit: t('$/MW a year'),
    }),
    'technologies.N.runningCost': (at) => ({
      label: t('Running cost of {name}', technology(at)),
      unit: inCurrency('$/MWh'),
    }),
    loadMw: t('Load through the year'),
    windMw: { label: t('Wind'), unit: 'MW' },
    solarMw: { label: t('Solar'), unit: 'MW' },
    lostLoadPrice: { label: t('Value of lost load'), unit: inCurrency('$/MWh') },
    priceCap: { label: t('Price cap'), unit: inCurrency('$/MWh') },
    capacityPayment: { label: t('Capacity payment'), unit: t('$/MW a year') },
    plan: t('Your plan'),
    'plan.circuits.N': (at) => t('New circuits on {corridor}', corridor(at)),
    'plan.shifters.N': (at) => t('Phase shifter on {corridor}', corridor(at)),
  };
}
