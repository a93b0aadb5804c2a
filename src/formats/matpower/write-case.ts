/* eslint-disable project/no-loose-text -- MATLAB source is the file's content, and is never translated. */
import type { Reason } from '../../engine/failure';
import { generatorName } from '../../engine/grid/names';
import { polynomialCurve } from '../../engine/grid/elements';
import type { Curve, Generator, Network } from '../../engine/grid/network';
import { startCostOf } from '../../engine/grid/technologies';
import {
  BATTERY_COLUMNS,
  BRANCH_COLUMNS,
  BUS_COLUMNS,
  COST_COLUMNS,
  DC_LINE_COLUMNS,
  GEN_COLUMNS,
  PLANT_COLUMNS,
} from './columns';
import { costCells } from './costs';
import { branchCells, busCells, generatorCells, linkCells, unitsOf } from './write-elements';

function numberText(value: number): string {
  return String(value).replace('Infinity', 'Inf');
}

/** Line breaks would end the text and let the rest be read as code. */
function quoted(text: string): string {
  return `'${text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').replaceAll("'", "''")}'`;
}

/** A name that MATLAB accepts for the function. The file should be called this, with `.m`. */
export function caseFunctionName(network: Pick<Network, 'name'>): string {
  const name = network.name.replace(/\W+/g, '_').replace(/^_+|_+$/g, '');
  return (/^(case\w|pglib)/.test(name) ? name : `case_${name || 'network'}`).slice(0, 63);
}

function table(field: string, columns: readonly string[], rows: number[][]): string {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), columns.length);
  const lines = rows.map(
    (row) => Array.from({ length: width }, (_, at) => `\t${numberText(row[at] ?? 0)}`).join('') + ';',
  );
  return [`%\t${columns.join('\t')}`, `mpc.${field} = [`, ...lines, '];'].join('\n');
}

function textList(field: string, texts: string[]): string {
  if (texts.every((text) => text === '')) return '';
  return [`mpc.${field} = {`, ...texts.map((text) => `\t${quoted(text)};`), '};'].join('\n');
}

const costTable = (field: string, curves: (Curve | null | undefined)[], units: Generator[] = []): string =>
  table(
    field,
    COST_COLUMNS,
    curves.map((curve, at) => costCells(curve ?? polynomialCurve(0), units[at] && startCostOf(units[at]))),
  );

function linkSections({ links = [] }: Network): string[] {
  if (links.length === 0) return [];
  const costs = links.map(({ cost }) => cost);
  return [
    `% MATPOWER leaves these out unless told: mpc = toggle_dcline(mpc, 'on');\n${table('dcline', DC_LINE_COLUMNS, links.map(linkCells))}`,
    costs.some(Boolean) ? costTable('dclinecost', costs) : '',
  ];
}

/** What a study of several hours needs. */
function plantSections({ storage = [] }: Network, units: Generator[]): string[] {
  const plants = units.map(({ plant }) =>
    plant
      ? [
          plant.tonnesPerMwh,
          plant.startCost,
          plant.leastUpHours,
          plant.leastDownHours,
          Number(plant.onBefore),
        ]
      : [],
  );
  const batteries = storage.map((battery) => [
    battery.bus,
    Number(battery.inService),
    battery.powerMw,
    battery.energyMwh,
    battery.efficiency,
  ]);
  return [
    textList(
      'gen_technology',
      units.map(({ plant }) => plant?.technology ?? ''),
    ),
    units.some(({ plant }) => plant) ? table('gen_plant', PLANT_COLUMNS, plants) : '',
    storage.length > 0 ? table('battery', BATTERY_COLUMNS, batteries) : '',
    textList(
      'battery_name',
      storage.map(({ name }) => name),
    ),
  ];
}

/** Why the case will lack costs that the network has, if it will. */
export function lostCosts(network: Network): Reason | null {
  const unpriced = network.generators.findIndex(({ offer, inService }) => inService && offer === null);
  const hasCosts = network.demands.length > 0 || network.generators.some(({ offer }) => offer !== null);
  return unpriced >= 0 && hasCosts
    ? { code: 'case-saved-without-costs', name: generatorName(network, unpriced) }
    : null;
}

/** A MATPOWER version 2 case. Names, technologies, batteries and diagram positions go in extra fields, which MATPOWER ignores. */
export function writeCase(network: Network): string {
  const { buses, branches, generators, demands, baseMva } = network;
  const units = unitsOf(network);
  // The format has costs for all or for none, and an invented cost would change a result.
  const priced = units.every((unit) => unit.offer || !unit.inService) && units.some((unit) => unit.offer);
  const reactiveCosts = units.map(({ reactiveCost }) => reactiveCost);
  const positions = buses.map(({ position }) => [position?.x ?? NaN, position?.y ?? NaN]);
  const sections = [
    `function mpc = ${caseFunctionName(network)}\n% Written by Power Market Lab.`,
    `mpc.version = '2';\nmpc.name = ${quoted(network.name)};\nmpc.baseMVA = ${baseMva};`,
    table('bus', BUS_COLUMNS, buses.map(busCells)),
    table(
      'gen',
      GEN_COLUMNS,
      units.map((unit) => generatorCells(unit, baseMva)),
    ),
    table('branch', BRANCH_COLUMNS, branches.map(branchCells)),
    priced &&
      costTable(
        'gencost',
        [...units.map(({ offer }) => offer), ...(reactiveCosts.some(Boolean) ? reactiveCosts : [])],
        units,
      ),
    ...linkSections(network),
    demands.length > 0 &&
      textList(
        'gentype',
        units.map((_, at) => (at < generators.length ? 'UN' : 'DL')),
      ),
    textList(
      'bus_name',
      buses.map((bus) => bus.name),
    ),
    textList(
      'gen_name',
      units.map((unit) => unit.name),
    ),
    ...plantSections(network, units),
    buses.some((bus) => bus.position) && table('bus_position', ['X', 'Y'], positions),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
