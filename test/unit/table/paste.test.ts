import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/engine/numerics/random';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { toCsv } from '../../../src/formats/csv';
import { reshapeCurve } from '../../../src/labs/network/editing/curve-edits';
import { nextBranch, nextBus, nextGenerator } from '../../../src/labs/network/editing/edits';
import { BRANCH_FIELDS, BUS_FIELDS, GENERATOR_FIELDS } from '../../../src/labs/network/editing/fields';
import { tableOf } from '../../../src/ui/table/columns';
import { guessReading } from '../../../src/ui/table/paste/guess';
import { planPaste } from '../../../src/ui/table/paste/plan';

const at = (table, place = {}) => ({ rows: [], firstRow: 0, firstColumn: 0, ...table, ...place });
const generators = at({ columns: GENERATOR_FIELDS, newRow: () => nextGenerator(1) });
const capacities = at(generators, { firstColumn: 2 });
const names = at(generators, { firstColumn: 1 });
const hours = at({
  rows: [{ mw: 1 }, { mw: 2 }, { mw: 3 }],
  columns: [
    { label: 'Hour', value: (_, index) => index + 1 },
    {
      label: 'Load',
      unit: 'MW',
      value: ({ mw }) => mw,
      edit: { kind: 'number', min: 0, set: (row, mw) => (row.mw = mw) },
    },
  ],
});

function paste(text, target, chosen = {}) {
  const { reading, doubts } = guessReading(text, target, chosen);
  const plan = planPaste(reading, target);
  const rows = plan.apply && produce(target.rows, plan.apply);
  return { rows, problem: plan.problem, doubts: doubts.map(({ about }) => about) };
}

const brief = ({ bus, name, maxMw, minMw, offer }) => [bus, name, maxMw, minMw, offer.linear];
const WIND_AND_COAL = [
  [2, 'Wind', 80, 0, 5.5],
  [3, 'Coal', 1500, 0, 32],
];

describe('columns are matched by their headings', () => {
  test.each([
    ['tabs', 'Bus\tName\tCapacity\tPrice\n2\tWind\t80\t5.5\n3\tCoal\t1,500\t32'],
    ['commas and spaces', 'Bus, Name, Capacity, Price\r\n2, Wind, 80, 5.5\r\n3, Coal, 1500, 32\r\n'],
    ['quoted thousands', 'Bus,Name,Capacity,Price\n2,Wind,80,5.5\n3,Coal,"1,500",32'],
    ['semicolons', 'price;BUS;name;capacity\n5,5;2;Wind;80\n32;3;Coal;1500'],
    ['units and synonyms', 'Cost [€/MWh]\tNode\tPlant\tP_max (MW)\n5.5\t2\tWind\t80\n32\t3\tCoal\t1500'],
    ['bare units', 'Bus\tName\tCapacity MW\tPrice $/MWh\n2\tWind\t80\t5.5\n3\tCoal\t1500\t32'],
    ['a title', 'Units, 2026\n\nBus,Name,Capacity,Price\n2,Wind,80,5.5\n3,Coal,1500,32'],
    [
      'a title that names a column',
      'Capacity\t\t\t\nBus\tName\tCapacity\tPrice\r2\tWind\t80\t5.5\r3\tCoal\t1500\t32',
    ],
    ['an empty margin', '\tBus\tName\tCapacity\tPrice\t\n\t2\tWind\t80\t5.5\t\n\t3\tCoal\t1500\t32\t'],
  ])('with %s, from any column', (_, text) => {
    for (const firstColumn of GENERATOR_FIELDS.keys()) {
      const { rows, doubts } = paste(text, at(generators, { firstColumn }));
      expect([rows.map(brief), doubts]).toEqual([WIND_AND_COAL, []]);
    }
  });

  test('a column’s own other names come before the common ones', () => {
    const buses = at({ columns: BUS_FIELDS, newRow: (rows) => nextBus(rows, null) });
    const { rows, doubts } = paste('Qd\tBus\tDemand\n4\t7\t30', buses);
    expect([rows, doubts]).toMatchObject([[{ id: 7, loadMw: 30, loadMvar: 4 }], []]);
  });

  test('any order of columns gives the same rows', () => {
    for (let seed = 0; seed < 100; seed++) {
      const random = seededRandom(seed);
      const { below } = random;
      const { network } = builtInSystems[below(builtInSystems.length)];
      const units = produce(network.generators, (draft) => void reshapeCurve(draft[0], 'blocks'));
      const table = tableOf(GENERATOR_FIELDS, units);
      const some = [...GENERATOR_FIELDS.keys()].filter((column) => column < 3 || random.uniform() < 0.6);
      const shuffled = random.shuffle([...some]);
      const [inOrder, outOfOrder] = [some, shuffled].map((order) => {
        const [columns, ...rows] = [table.columns, ...table.rows].map((cells) =>
          order.map((one) => cells[one]),
        );
        const text = below(2)
          ? toCsv({ columns, rows })
          : [columns, ...rows].map((cells) => cells.join('\t')).join('\n');
        return paste(text, at(generators, { firstColumn: below(GENERATOR_FIELDS.length) })).rows;
      });
      expect(inOrder.map(({ bus }) => bus)).toEqual(units.map(({ bus }) => bus));
      expect(outOfOrder).toEqual(inOrder);
    }
  });

  test.each(builtInSystems)('the CSV of $id pastes back unchanged', ({ network }) => {
    const grid = produce(network, (draft) => {
      reshapeCurve(draft.generators[0], 'blocks');
      draft.generators[1].name = '=A, "B"';
    });
    for (const [list, columns, newRow] of [
      ['buses', BUS_FIELDS, (rows) => nextBus(rows, null)],
      ['branches', BRANCH_FIELDS, () => nextBranch(1, 2)],
      ['generators', GENERATOR_FIELDS, () => nextGenerator(1)],
    ]) {
      const table = tableOf(columns, grid[list]);
      const { rows, doubts } = paste(toCsv(table), at({ columns, newRow }));
      expect([tableOf(columns, rows), doubts]).toEqual([table, []]);
    }
  });

  test('a table that cannot grow takes its own CSV from any cell, and ignores what cannot be edited', () => {
    const { rows, doubts } = paste(
      'Hour,Load (MW)\n1,10\n2,20\n3,30',
      at(hours, { firstRow: 2, firstColumn: 1 }),
    );
    expect([rows, doubts]).toEqual([[{ mw: 10 }, { mw: 20 }, { mw: 30 }], []]);
  });
});

describe('with no headings', () => {
  test('cells go in from the one that has the focus, blanks included, and rows are added', () => {
    const target = at(names, { rows: [nextGenerator(4), nextGenerator(5)], firstRow: 1 });
    const { rows, doubts } = paste('North\t12,5\r\n"South\t\r\n', target);
    expect(doubts).toEqual([]);
    expect(rows.map(brief)).toEqual([
      [4, '', 100, 0, 30],
      [5, 'North', 12.5, 0, 30],
      [1, '"South', null, 0, 30],
    ]);
  });

  test('a row parted by commas is split', () => {
    expect(paste('2, Wind, 80', generators).rows.map(brief)).toEqual([[2, 'Wind', 80, 0, 30]]);
  });
});

test.each([
  ['12,5\n13,5', [12.5, 13.5], []],
  ['Capacity\n12,5\n13,5', [12.5, 13.5], []],
  ['1,500\n200', [1500, 200], []],
  ['1,500\n2.5', [1500, 2.5], []],
  ['1.500\n2.5', [1.5, 2.5], []],
  ['1,500\n2,500', [1500, 2500], ['number']],
  ['1.500\n200', [1.5, 200], ['number']],
  ['1,500\n2,5', [1.5, 2.5], ['number']],
  ['1.500\n2,5', [1500, 2.5], ['number']],
  ['1,500\n2,5\n3.5', [1500, 2.5, 3.5], ['number']],
  ['1.500;0\n200;0', [1500, 200], ['number']],
])('the numbers %j are %j, with the doubts %j', (text, values, expected) => {
  const { rows, doubts } = paste(text, capacities);
  expect([rows.map(({ maxMw }) => maxMw), doubts]).toEqual([values, expected]);
});

describe('an unsure reading is flagged', () => {
  test.each([
    ['unknown-heading', 'Bus\tOwner\tPrice\n1\tgas\t20', generators],
    ['unknown-heading', 'Leistung\n10\n20', capacities],
    ['doubled-heading', 'Bus\tPrice\tCost\n1\t20\t30', generators],
    ['heading-or-data', 'Plant\t50\nMill\t60', names],
    ['heading-or-data', 'Plant\nMill', names],
    ['heading-or-data', '1\t50\nBus\tPrice\n2\t60', generators],
    ['unit', 'Bus\tCapacity (kW)\n1\t5000', generators],
    ['unplaced-column', '10\t20', at(hours, { firstColumn: 1 })],
    ['separator', 'Mill, old\nMill, new', names],
    ['other-rows', 'Hour\tLoad\n2\t20\n3\t30', hours],
  ])('%s: %j', (doubt, text, target) => expect(paste(text, target).doubts).toEqual([doubt]));

  test('a row that may be data is not dropped', () => {
    expect(paste('Plant\t50\nMill\t60', names).rows.map(({ name }) => name)).toEqual(['Plant', 'Mill']);
  });

  test('the user’s choices replace the guesses', () => {
    const chosen = { targets: [0, null, 4], mark: ',', firstRow: 1 };
    const target = at(generators, { rows: [nextGenerator(9)] });
    expect(paste('Bus\tPrice\tBid 2\n2\t20\t1,500', target, chosen).rows.map(brief)).toEqual([
      [9, '', 100, 0, 30],
      [2, '', 100, 0, 1.5],
    ]);
  });
});

test.each([
  ['Load\n1\n-4', 'Pasted row 2, Load, is "-4". The least allowed is 0.'],
  ['Load\n1\n2\n3\n4', '4 rows do not fit from row 1 on.'],
  ['Hour\tLoad', 'There are no rows under the headings.'],
  ['Hour\n1\n2', 'No pasted column goes into one that can be edited.'],
])('%j changes nothing, and is told why', (text, problem) => {
  expect(paste(text, hours)).toEqual({ rows: undefined, problem, doubts: [] });
});
