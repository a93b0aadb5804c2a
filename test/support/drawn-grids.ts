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

/** Buses in rows, joined along each row and down every third column, with a generator at every tenth. */
export function meshedGrid(columns, rows) {
  const ids = Array.from({ length: columns * rows }, (_, at) => at + 1);
  const position = (id) => ({ x: 120 * ((id - 1) % columns), y: 120 * Math.floor((id - 1) / columns) });
  return {
    name: 'Mesh',
    baseMva: 100,
    buses: ids.map((id) =>
      newBus(id, { position: position(id), loadMw: 5, kind: id === 1 ? 'reference' : 'pq' }),
    ),
    branches: [
      ...ids.filter((id) => id % columns !== 0).map((id) => line([id, id + 1])),
      ...ids.filter((id) => id % 3 === 1 && id + columns <= ids.length).map((id) => line([id, id + columns])),
    ],
    generators: ids
      .filter((id) => id % 10 === 1)
      .map((id) => newGenerator(id, polynomialCurve(20 + (id % 37)), { maxMw: 70 })),
    demands: [],
  };
}
