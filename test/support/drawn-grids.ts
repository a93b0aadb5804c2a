import { newBranch, newBus, newGenerator, polynomialCurve } from '../../src/engine/grid/elements';

const line = ([from, to]) => newBranch(from, to, { resistancePu: 0.01, limitMw: 100 });

/** Four buses and five lines with nothing typed in, as the drawing tools leave them: equal offers and no full line. */
export function freshlyDrawnGrid() {
  const bus = (id, x, y, fields) => newBus(id, { position: { x, y }, ...fields });
  return {
    name: 'Drawn in class',
    baseMva: 100,
    buses: [
      bus(1, 0, 0, { kind: 'reference' }),
      bus(2, 300, 0, { kind: 'pv' }),
      bus(3, 300, 220, { loadMw: 50 }),
      bus(4, 0, 220, { loadMw: 50 }),
    ],
    // prettier-ignore
    branches: [[1, 2], [2, 3], [3, 4], [4, 1], [1, 3]].map(line),
    generators: [1, 2].map((at) => newGenerator(at, polynomialCurve(30))),
    demands: [],
  };
}

/** The same after a few typed values: a cheap unit behind a tight line, and a dear one. */
export function congestedDrawnGrid() {
  const grid = freshlyDrawnGrid();
  grid.generators = [
    newGenerator(1, polynomialCurve(20), { maxMw: 200 }),
    newGenerator(2, polynomialCurve(45), { maxMw: 150 }),
  ];
  grid.buses[2].loadMw = 100;
  grid.branches[4].limitMw = 55;
  return grid;
}
