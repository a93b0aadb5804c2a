import { produce } from 'immer';
import { expect, test } from 'vitest';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { addBranch, addBus, addDemand, addGenerator, addLoad } from '../../../src/labs/network/editing/edits';
import { nextStep, stepSentence } from '../../../src/labs/network/editing/next-step';

const EMPTY = { name: '', baseMva: 100, buses: [], branches: [], generators: [], demands: [] };
const AT_REST = { isDrawing: false, dispatches: true };
const drawn = (...edits) => produce(EMPTY, (draft) => edits.forEach((edit) => edit(draft)));
const bus = (grid) => addBus(grid, { x: 0, y: 0 });
const line = (from, to) => (grid) => addBranch(grid, from, to);
const generator = (at) => (grid) => addGenerator(grid, at);
const load = (at) => (grid) => addLoad(grid, at);
const WORKING = [bus, bus, line(0, 1), generator(0), load(1)];

test('each edit of a new grid leads to the next step', () => {
  const steps = [0, 1, 2, 3, 4, 5].map((count) => nextStep(drawn(...WORKING.slice(0, count)), AT_REST)?.add);
  expect(steps).toEqual(['first-bus', 'second-bus', 'line', 'generator', 'load', undefined]);
});

test('the buses to join are those outside the largest piece', () => {
  const step = nextStep(drawn(bus, bus, bus, bus, line(1, 2), generator(0), load(3)), AT_REST);
  expect(stepSentence(step)).toBe('Next, join buses 1 and 4 to the rest with the Line tool.');
});

test('a stranded load on a working grid is a fault, unless it is still being drawn', () => {
  const grid = drawn(...WORKING, bus, load(2));
  expect(nextStep(grid, AT_REST)).toBeNull();
  expect(nextStep(grid, { ...AT_REST, isDrawing: true })).toEqual({ add: 'line', apart: [3] });
});

test.each([
  ['a tripped line', [...WORKING, (grid) => (grid.branches[0].inService = false)]],
  ['a tripped generator', [...WORKING, (grid) => (grid.generators[0].inService = false)]],
  ['a spare bus', [...WORKING, bus]],
  ['one bus with a flexible load', [bus, generator(0), (grid) => addDemand(grid, 0)]],
])('%s is left to the solvers', (_, edits) => {
  expect(nextStep(drawn(...edits), { ...AT_REST, isDrawing: true })).toBeNull();
});

test('an open line’s charging is enough for a power flow, but not for a dispatch', () => {
  const grid = drawn(...WORKING.slice(0, -1), ({ branches }) => (branches[0].chargingPu = 0.2));
  expect(nextStep(grid, { ...AT_REST, dispatches: false })).toBeNull();
  expect(nextStep(grid, AT_REST)).toEqual({ add: 'load' });
});

test.each(builtInSystems)('$id is finished', ({ network }) => expect(nextStep(network, AT_REST)).toBeNull());
