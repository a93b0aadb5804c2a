import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { threeBus } from '../../../src/examples/systems/small-systems';
import { networkSchema } from '../../../src/formats/network-schema';
import {
  addGenerator,
  addStorage,
  editBuses,
  nextGenerator,
  removePart,
} from '../../../src/labs/network/editing/edits';
import { GENERATOR_FIELDS } from '../../../src/labs/network/editing/fields';
import { STORAGE_FIELDS } from '../../../src/labs/network/editing/plant-fields';
import { isTypical, makeTypical, setTechnology } from '../../../src/labs/network/editing/technology-edits';
import { priceScale } from '../../../src/labs/network/views/price-scale';
import { newStorage } from '../../../src/engine/grid/elements';
import { toCsv } from '../../../src/formats/csv';
import { changesBetween } from '../../../src/labs/shared/field-names';
import { gridFieldNames } from '../../../src/labs/shared/network/grid-field-names';
import { tableOf } from '../../../src/ui/table/columns';
import { guessReading } from '../../../src/ui/table/paste/guess';
import { isOtherScale } from '../../../src/ui/table/paste/headings';
import { planPaste } from '../../../src/ui/table/paste/plan';

const after = (network, edit) => produce(network, (draft) => void edit(draft));
const green = after(threeBus.network, (grid) => {
  addGenerator(grid, 0, 'wind');
  addGenerator(grid, 1, 'wind');
  addStorage(grid, 1);
  addStorage(grid, 2);
});

function pasted(text, columns, newRow) {
  const target = { columns, rows: [], newRow, firstRow: 0, firstColumn: 0 };
  const { reading, doubts } = guessReading(text, target);
  expect(doubts).toEqual([]);
  const rows = [];
  planPaste(reading, target).apply(rows);
  return rows;
}

describe('wind, solar and batteries', () => {
  test('are placed with typical figures and names of their own', () => {
    expect(networkSchema.parse(green)).toEqual(green);
    expect(green.generators.slice(3)).toMatchObject(
      ['Wind', 'Wind 2'].map((name) => ({ name, offer: { linear: 0 }, plant: { technology: 'wind' } })),
    );
  });

  test('follow a renumbered bus, and go with a deleted one', () => {
    const renumbered = after(green, (grid) => editBuses(grid, (buses) => (buses[2].id = 9)));
    expect(renumbered.storage.map(({ bus }) => bus)).toEqual([2, 9]);
    expect(after(green, (grid) => removePart(grid, { kind: 'bus', index: 1 })).storage).toMatchObject([
      { bus: 3 },
    ]);
  });

  test('have their changes named', () => {
    const network = after(green, (grid) => {
      grid.generators[3].plant.startCost = 5;
      grid.storage[1].efficiency = 0.8;
    });
    expect(changesBetween({ network: green }, { network }, gridFieldNames(network))).toEqual([
      { label: 'Start cost of Wind', values: ['0 $', '5 $'] },
      { label: 'Efficiency of B2', values: ['95%', '80%'] },
    ]);
  });
});

describe('a technology', () => {
  test('replaces a price that came with the last one, and keeps one that did not', () => {
    const { generators } = after(green, ({ generators: units }) =>
      [1, 4].forEach((at) => setTechnology(units[at], 'coal')),
    );
    expect(generators[4]).toMatchObject({
      name: 'Coal 2',
      offer: { linear: 22 },
      plant: { startCost: 1600 },
    });
    expect(generators[1]).toMatchObject({
      name: 'Gas',
      offer: { linear: 35 },
      plant: { tonnesPerMwh: 0.95 },
    });
    const typical = after(generators[1], (unit) => makeTypical(unit, 'coal'));
    expect(typical).toMatchObject({ minMw: 80, offer: { linear: 22 } });
    expect([generators[1], typical].map((unit) => isTypical(unit, unit.plant))).toEqual([false, true]);
  });

  test('fills in only what a pasted row leaves out', () => {
    const text = 'Bus\tCost\tCO2\tFuel\tPmax\n1\t30\t\tLignite\t500\n2\t41\t0.4\tCCGT\t50\n3\t7\t\t\t10';
    const [coal, gas, plain] = pasted(text, GENERATOR_FIELDS, () => nextGenerator(1));
    expect(coal).toMatchObject({
      offer: { linear: 30 },
      plant: { technology: 'coal', tonnesPerMwh: 0.95, startCost: 8000 },
    });
    expect(gas.plant).toMatchObject({ technology: 'gas', tonnesPerMwh: 0.4 });
    expect(plain).not.toHaveProperty('plant');
  });

  test('comes back from the tables’ own CSV, and so do batteries', () => {
    const csvOf = (columns, rows) => toCsv(tableOf(columns, rows));
    expect(
      pasted(csvOf(GENERATOR_FIELDS, green.generators), GENERATOR_FIELDS, () => nextGenerator(1)),
    ).toEqual(green.generators);
    const batteries = [
      newStorage(3, { name: 'Quay', powerMw: 12.5, energyMwh: 30, efficiency: 0.87, inService: false }),
    ];
    expect(pasted(csvOf(STORAGE_FIELDS, batteries), STORAGE_FIELDS, () => newStorage(1))).toEqual(batteries);
    expect(pasted('Bus,MW,MWh,Efficiency\n2,5,9,0.9', STORAGE_FIELDS, () => newStorage(1))).toMatchObject([
      { powerMw: 5, energyMwh: 9, efficiency: 0.9 },
    ]);
  });
});

test('a pasted heading in thousands of dollars or in kilograms is queried', () => {
  const others = [
    ['Cost (k$/MW a year)', '$/MW a year'],
    ['CO2 (kg/MWh)', 't/MWh'],
    ['Start cost (k€)', '$'],
    ['CO2 [gCO2/kWh]', 't/MWh'],
  ];
  const same = [
    ['Cost (€/MWh)', '$/MWh'],
    ['Emissions (tCO2/MWh)', 't/MWh'],
    ['Cost (k$)', 'k$'],
    ['CO2', 't/MWh'],
  ];
  expect(others.map(([heading, unit]) => isOtherScale(heading, unit))).not.toContain(false);
  expect(same.map(([heading, unit]) => isOtherScale(heading, unit))).not.toContain(true);
});

test('the price of lost load stands over a break in the axis, and leaves the offers half of it', () => {
  const { axis, place, breakAt } = priceScale([20, 35, 80, 1000, 1000]);
  expect(place(80) / axis.domain[1]).toBeGreaterThan(0.5);
  expect(breakAt).toBeGreaterThan(place(80));
  expect(axis.ticks.at(-1)).toBe(place(1000));
  expect(axis.format(place(1000))).toBe('1,000');
  for (const prices of [[], [0, 90], [20, 35, 80]]) expect(priceScale(prices).breakAt).toBeNull();
});

test('a closing line of totals and a code fence become no units, but a plant called Total does', () => {
  const names = (text) => pasted(text, GENERATOR_FIELDS, () => nextGenerator(1)).map(({ name }) => name);
  const table = 'Name,Bus,Pmax\nA,1,100.5\nB,2,50\n';
  expect(names(`${table}Total,,150.5`)).toEqual(['A', 'B']);
  expect(names(`\`\`\`csv\n${table}\`\`\``)).toEqual(['A', 'B']);
  expect(names(`${table}Total,2,70`)).toEqual(['A', 'B', 'Total']);
});
