import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { newDemand, polynomialCurve } from '../../../src/engine/grid/elements';
import { threeBus } from '../../../src/examples/systems/small-systems';
import { parseBlocks, reshapeCurve, setBlocks } from '../../../src/labs/network/editing/curve-edits';
import { editBuses, findBus, moveBus, removePart } from '../../../src/labs/network/editing/edits';
import { differOnlyInPositions } from '../../../src/labs/network/use-electrical';

const grid = threeBus.network;
const edited = (change, network = grid) => produce(network, (draft) => void change(draft));
const corridors = ({ branches }) => branches.map(({ from, to }) => `${from}-${to}`);

describe('editing a grid', () => {
  test('a deleted bus takes its lines and units with it', () => {
    const left = edited((draft) => removePart(draft, { kind: 'bus', index: 1 }));
    expect(corridors(left)).toEqual(['1-3']);
    expect(left.generators.map(({ name }) => name)).toEqual(['Hydro', 'Peaker']);
  });

  test('lines and units follow a renumbered bus, and a number in use is refused', () => {
    const renumber = (id) => edited((draft) => editBuses(draft, (buses) => (buses[2].id = id)));
    expect(corridors(renumber(30))).toEqual(['1-2', '1-30', '2-30']);
    expect(renumber(30).generators[2].bus).toBe(30);
    expect(() => renumber(1)).toThrow('Two buses would have the number 1.');
  });

  test('moving a bus is no electrical change, but changing its load is', () => {
    expect(
      differOnlyInPositions(
        grid,
        edited((draft) => moveBus(draft, 0, { x: 5, y: 5 }, [])),
      ),
    ).toBe(true);
    expect(
      differOnlyInPositions(
        grid,
        edited((draft) => (draft.buses[0].loadMw = 1)),
      ),
    ).toBe(false);
    expect(
      differOnlyInPositions(
        grid,
        edited((draft) => (draft.branches[0].limitMw = 1)),
      ),
    ).toBe(false);
  });

  test('finds a bus by number or name', () => {
    expect(['2', 'Bus 3', ' cit', 'bour', '7'].map((query) => findBus(grid, query))).toEqual([
      1, 2, 2, 1, -1,
    ]);
  });

  test('a reshaped offer rises, and a reshaped bid falls', () => {
    const [offer, bid] = [{ ...grid.generators[0] }, newDemand(1, polynomialCurve(60))];
    for (const unit of [offer, bid]) reshapeCurve(unit, 'blocks');
    expect([offer.offer, bid.bid].map(({ blocks }) => blocks.map(({ price }) => price))).toEqual([
      [20, 30],
      [60, 50],
    ]);
    for (const unit of [offer, bid]) reshapeCurve(unit, 'quadratic');
    expect([offer.offer.quadratic, bid.bid.quadratic].map(Math.sign)).toEqual([1, -1]);
  });

  test('capacity follows the blocks until it is set apart from them', () => {
    const unit = { ...grid.generators[0] };
    setBlocks(unit, parseBlocks('50 @ 20; 30,5@35;'));
    expect(unit.maxMw).toBe(80.5);
    unit.maxMw = 70;
    setBlocks(unit, parseBlocks('100 @ 20'));
    expect(unit.maxMw).toBe(70);
    expect(() => parseBlocks('50 @ 20; lots')).toThrow('"lots" is not a block');
  });
});
