import { demandName, generatorName, storageName } from '../../../engine/grid/names';
import type { Network } from '../../../engine/grid/network';
import { inCurrency } from '../../../text/currency';
import { lineName, linksNamed } from '../../../text/grid-words';
import { t } from '../../../text/t';
import { TECHNOLOGY_NAMES } from '../../../text/technologies';
import type { FieldNames } from '../field-names';

/** The names of a grid's fields, for a state that holds it at `path`. */
export function gridFieldNames(network: Network | null, path: string = 'network'): FieldNames {
  if (!network) return { [path]: t('Grid') };
  const bus = (at: number): { bus: number } => ({ bus: network.buses[at].id });
  const line = (at: number): { line: string } => ({ line: lineName(network.branches[at]) });
  const unit = (at: number): { name: string } => ({ name: generatorName(network, at) });
  const demand = (at: number): { name: string } => ({ name: demandName(network, at) });
  const battery = (at: number): { name: string } => ({ name: storageName(network, at) });
  const link = (at: number): { link: string } => ({
    link: linksNamed(network.links?.slice(at, at + 1) ?? []),
  });
  const blank = t('unlimited');
  const names: FieldNames = {
    name: t('Grid'),
    buses: t('Buses'),
    'buses.N': (at) => t('Bus {bus}', bus(at)),
    'buses.N.position': t('Layout'),
    'buses.N.loadMw': (at) => ({ label: t('Load at bus {bus}', bus(at)), unit: 'MW' }),
    branches: t('Lines'),
    'branches.N': (at) => t('Line {line}', line(at)),
    'branches.N.inService': (at) => t('Line {line}', line(at)),
    'branches.N.limitMw': (at) => ({ label: t('Limit of line {line}', line(at)), unit: 'MW', blank }),
    'branches.N.reactancePu': (at) => ({ label: t('Reactance of line {line}', line(at)), unit: 'pu' }),
    links: t('DC links'),
    'links.N': (at) => link(at).link,
    'links.N.inService': (at) => link(at).link,
    'links.N.maxMw': (at) => ({ label: t('Greatest flow of {link}', link(at)), unit: 'MW' }),
    'links.N.minMw': (at) => ({ label: t('Least flow of {link}', link(at)), unit: 'MW' }),
    'links.N.lossShare': (at) => ({ label: t('Losses of {link}', link(at)), percent: true }),
    generators: t('Generators'),
    'generators.N': (at) => t('Generator {name}', unit(at)),
    'generators.N.inService': (at) => t('Generator {name}', unit(at)),
    'generators.N.maxMw': (at) => ({ label: t('Capacity of {name}', unit(at)), unit: 'MW', blank }),
    'generators.N.offer': (at) => t('Offer of {name}', unit(at)),
    'generators.N.offer.linear': (at) => ({
      label: t('Offer of {name}', unit(at)),
      unit: inCurrency('$/MWh'),
    }),
    'generators.N.plant': (at) => t('Technology of {name}', unit(at)),
    'generators.N.plant.technology': (at) => ({
      label: t('Technology of {name}', unit(at)),
      options: TECHNOLOGY_NAMES,
    }),
    'generators.N.plant.tonnesPerMwh': (at) => ({ label: t('Emissions of {name}', unit(at)), unit: 't/MWh' }),
    'generators.N.plant.startCost': (at) => ({
      label: t('Start cost of {name}', unit(at)),
      unit: inCurrency('$'),
    }),
    'generators.N.plant.leastUpHours': (at) => ({ label: t('Least time up of {name}', unit(at)), unit: 'h' }),
    'generators.N.plant.leastDownHours': (at) => ({
      label: t('Least time down of {name}', unit(at)),
      unit: 'h',
    }),
    'generators.N.plant.onBefore': (at) => t('{name} before the first hour', unit(at)),
    storage: t('Batteries'),
    'storage.N': (at) => t('Battery {name}', battery(at)),
    'storage.N.inService': (at) => t('Battery {name}', battery(at)),
    'storage.N.powerMw': (at) => ({ label: t('Power of {name}', battery(at)), unit: 'MW' }),
    'storage.N.energyMwh': (at) => ({ label: t('Energy of {name}', battery(at)), unit: 'MWh' }),
    'storage.N.efficiency': (at) => ({ label: t('Efficiency of {name}', battery(at)), percent: true }),
    demands: t('Flexible loads'),
    'demands.N': (at) => t('Flexible load {name}', demand(at)),
    'demands.N.bid.linear': (at) => ({ label: t('Bid of {name}', demand(at)), unit: inCurrency('$/MWh') }),
  };
  return Object.fromEntries([
    [path, t('Grid')],
    ...Object.entries(names).map(([field, name]) => [`${path}.${field}`, name]),
  ]);
}
