import { describe, expect, test } from 'vitest';
import { countCrossings } from '../../../src/engine/layout/graph';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { readCase } from '../../../src/formats/matpower/read-case';
import { layoutInput } from '../../../src/studies/layout/inputs';
import { runHere } from '../../../src/studies/run-here';
import { hasSharedData, sharedBytes } from '../../support/shared-data';

const unplaced = (count) => Array.from({ length: count }, () => null);
const apart = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);
const closestPair = (points) =>
  points.reduce(
    (least, one, at) => Math.min(least, ...points.slice(0, at).map((other) => apart(one, other))),
    Infinity,
  );
const layOut = async (positions, links) => (await runHere('layout', { positions, links })).positions;

function mesh(columns, rows) {
  return unplaced(columns * rows).flatMap((_, at) => [
    ...(at % columns > 0 ? [[at - 1, at]] : []),
    ...(at >= columns ? [[at - columns, at]] : []),
  ]);
}

describe('the automatic layout', () => {
  test('counts a crossing, but not lines that only share an end', () => {
    const square = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([x, y]) => ({ x, y }));
    expect(
      countCrossings(square, [
        [0, 1],
        [1, 2],
        [0, 2],
        [1, 3],
      ]),
    ).toBe(1);
  });

  test('unfolds a mesh of 2,000 buses with no crossing, the long way across', async () => {
    const links = mesh(25, 80);
    const points = await layOut(unplaced(2000), links);
    const span = (axis) =>
      Math.max(...points.map((one) => one[axis])) - Math.min(...points.map((one) => one[axis]));
    expect(countCrossings(points, links)).toBe(0);
    expect(span('x')).toBeGreaterThan(2 * span('y'));
  });

  test.skipIf(!hasSharedData)('untangles case118, the same way every time', async () => {
    const { network } = readCase({ name: 'case118.m', bytes: sharedBytes('cases/case118.m') });
    const { positions, links } = layoutInput(network);
    const points = await layOut(positions, links);
    expect(countCrossings(points, links)).toBeLessThan(35);
    expect(closestPair(points)).toBeGreaterThan(100);
    expect(await layOut(positions, links)).toEqual(points);
  });

  test.each([0, 1, 2, 40])('keeps %i unconnected buses apart', async (count) => {
    const points = await layOut(unplaced(count), []);
    expect(points).toHaveLength(count);
    expect(closestPair(points)).toBeGreaterThan(100);
  });

  test.each(builtInSystems)('places a new bus in $id without moving the others', async ({ network }) => {
    const { positions, links } = layoutInput(network);
    const points = await layOut([...positions, null], [...links, [0, positions.length]]);
    expect(points.slice(0, -1)).toEqual(positions);
    expect(Math.min(...positions.map((one) => apart(one, points.at(-1))))).toBeGreaterThan(60);
    expect(apart(points[0], points.at(-1))).toBeLessThan(400);
  });

  test('refuses a link to a bus that is not there', async () => {
    await expect(layOut(unplaced(2), [[0, 2]])).rejects.toThrow('not in the list');
  });
});
