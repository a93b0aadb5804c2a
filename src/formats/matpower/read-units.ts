import type { Reason } from '../../engine/failure';
import { TECHNOLOGIES, type Bus, type Network, type Plant, type Storage } from '../../engine/grid/network';
import { MAX_START_COST } from '../network-schema';
import { readNames, rowsIn } from './case-fields';
import type { PLANT_COLUMNS } from './columns';
import { readCost, unlessFree } from './costs';
import { asDemand, busNamedIn, readCapability, readGenerator } from './read-elements';
import type { Row } from './rows';
import type { CaseFields } from './statements';

/** A second row for each unit is its reactive cost. */
function costRows(contents: CaseFields, units: number, warnings: Reason[]): { real: Row[]; reactive: Row[] } {
  const rows = rowsIn(contents, 'gencost');
  const hasReactive = rows.length === 2 * units;
  if (rows.length > 0 && rows.length < units)
    throw rows[0].error({ code: 'case-too-few-costs', rows: rows.length, units });
  if (rows.length > units && !hasReactive)
    warnings.push({ code: 'case-spare-costs', rows: rows.length, units });
  return { real: rows, reactive: hasReactive ? rows.slice(units) : [] };
}

function readPlant(name: string, row: Row<(typeof PLANT_COLUMNS)[number]> | undefined): Plant | undefined {
  const technology = TECHNOLOGIES.find((known) => known === name);
  if (!technology || !row) return undefined;
  return {
    technology,
    tonnesPerMwh: row.number('TONNES_PER_MWH'),
    startCost: row.number('START_COST'),
    leastUpHours: row.integer('LEAST_UP'),
    leastDownHours: row.integer('LEAST_DOWN'),
    onBefore: row.number('ON_BEFORE') > 0,
  };
}

/** MATPOWER's own dispatch never reads this column, so a figure that is no cost does not spoil the file. */
function readStartCost(row: Row | undefined): number | undefined {
  const cost = Number(row?.cell('STARTUP'));
  return cost > 0 && cost <= MAX_START_COST ? cost : undefined;
}

/** In a solved version 1 case, the columns of a capability curve hold multipliers. */
export function readUnits(
  contents: CaseFields,
  buses: Map<number, Bus>,
  isVersionOne: boolean,
  warnings: Reason[],
): Pick<Network, 'generators' | 'demands'> {
  const rows = rowsIn(contents, 'gen');
  const costs = costRows(contents, rows.length, warnings);
  const [names, technologies] = ['gen_name', 'gen_technology'].map((field) =>
    readNames(contents, field, rows.length, warnings),
  );
  const types = readNames(contents, 'gentype', rows.length, []);
  const plants = rowsIn(contents, 'gen_plant');
  const units: Pick<Network, 'generators' | 'demands'> = { generators: [], demands: [] };
  rows.forEach((row, at) => {
    const unit = readGenerator(row, costs.real[at], names[at], buses);
    const plant = readPlant(technologies[at], plants[at]);
    const startCost = plant ? undefined : readStartCost(costs.real[at]);
    const reactiveCost = costs.reactive[at] && unlessFree(readCost(costs.reactive[at]));
    const capability = isVersionOne || row.cells.length < 16 ? undefined : readCapability(row);
    const demand = asDemand(unit, types[at] === 'DL');
    if (!demand)
      return void units.generators.push({
        ...unit,
        ...(plant && { plant }),
        ...(startCost && { startCost }),
        ...(reactiveCost && { reactiveCost }),
        ...(capability && { capability }),
      });
    row.finite(demand.mvarPerMw, 'ratio');
    units.demands.push(demand);
    if ((reactiveCost || capability) && !warnings.some(({ code }) => code === 'case-load-reactive-terms'))
      warnings.push({ code: 'case-load-reactive-terms' });
    // A load has no set point of its own, so the one that MATPOWER would hold moves to its bus.
    const bus = buses.get(unit.bus);
    if (bus && bus.kind !== 'pq' && unit.inService) bus.voltagePu = unit.voltagePu;
  });
  return units;
}

export function readBatteries(contents: CaseFields, buses: Map<number, Bus>, warnings: Reason[]): Storage[] {
  const rows = rowsIn(contents, 'battery');
  const names = readNames(contents, 'battery_name', rows.length, warnings);
  return rows.map((row, at) => ({
    bus: busNamedIn(row, 'BUS', buses),
    name: names[at],
    inService: row.number('STATUS') > 0,
    powerMw: row.number('POWER'),
    energyMwh: row.number('ENERGY'),
    efficiency: row.number('EFFICIENCY'),
  }));
}
