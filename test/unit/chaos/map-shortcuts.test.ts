import { cross, range } from 'd3-array';
import { expect, test } from 'vitest';
import { nashPoint } from '../../../src/engine/dynamics/equilibrium';
import { loadGame } from '../../../src/engine/dynamics/game';
import { ROUGH_ROOTS, roughRoot } from '../../../src/engine/dynamics/kernel/rough-roots';
import { Orbit } from '../../../src/engine/dynamics/orbit';
import {
  eigenvaluesAt,
  jacobianOver,
  nashRadius,
  spectralRadius,
} from '../../../src/engine/dynamics/stability';
import { mapRows } from '../../../src/engine/dynamics/stability-map';
import { cellsOf } from '../../../src/studies/chaos/sweeping';
import { market } from './markets';

test('rough roots are within 6%', () => {
  for (const value of range(-60, 60, 0.0137).map((power) => 10 ** power)) {
    expect(Math.abs(roughRoot(value, ROUGH_ROOTS.roughSqrt) / Math.sqrt(value) - 1)).toBeLessThan(0.06);
    expect(Math.abs(roughRoot(value, ROUGH_ROOTS.roughCbrt) / Math.cbrt(value) - 1)).toBeLessThan(0.06);
  }
});

test('a reply with rising costs, and its slope, are those found by bisection, at any scale', async () => {
  const spending = 1000;
  for (const [cost, costCurvature] of cross([0, 0.01, 1, 10, 300], [1e-6, 0.003, 0.05, 1, 10])) {
    const firm = { rule: 'best-reply', cost, costCurvature };
    const game = await loadGame(market({ demandCurve: 'isoelastic', spending, each: [firm, firm] }));
    for (const rivals of range(-9, 5, 0.13).map((power) => 10 ** power)) {
      let [low, high] = [0, 1e6];
      for (let step = 0; step < 100; step++) {
        const middle = (low + high) / 2;
        if ((spending * rivals) / (middle + rivals) ** 2 > cost + 2 * costCurvature * middle) low = middle;
        else high = middle;
      }
      const orbit = new Orbit(game, [0.5, rivals]);
      const slope = jacobianOver(orbit, 1).get(0, 1);
      const total = low + rivals;
      const expected =
        low && (spending * (low - rivals)) / (2 * spending * rivals + 2 * costCurvature * total ** 3);
      expect(Math.abs(orbit.outputs[0] - low) / total).toBeLessThan(1e-12);
      expect(Math.abs(slope - expected) / (1 + Math.abs(expected))).toBeLessThan(1e-6);
    }
  }
});

test('the quick radius of two firms is that of their eigenvalues', async () => {
  const naive = { rule: 'best-reply', weight: 0.8 };
  const markets = [
    {},
    { lineLimit: 2 },
    { demandCurve: 'isoelastic', each: [naive, naive] },
    { each: [naive] },
  ];
  for (const [fields, feedback, speed] of cross(markets, [0, 0.2, 0.9, -0.3], [0.01, 0.08, 0.19])) {
    const game = await loadGame(market({ ...fields, feedback, speeds: [0.03, speed] }));
    expect(nashRadius(game)).toBeCloseTo(spectralRadius(eigenvaluesAt(game, nashPoint(game))), 9);
  }
});

test('a row of a map is the same whichever rows it is played with', () => {
  const plane = {
    x: { parameter: 'firms.1.speed', from: 0.1, to: 0.21 },
    y: { parameter: 'lineLimit', from: 0, to: 40 },
  };
  const cells = cellsOf(market({ lineLimit: 30 }), plane, {
    columns: 90,
    rows: 12,
    transient: 500,
    samples: 200,
  });
  function piece(positions) {
    for (const steps = mapRows(cells, positions); ;) {
      const { done, value } = steps.next();
      if (done) return value;
    }
  }
  const [whole, rows] = [piece(range(12)), range(12).map((row) => piece([row]))];
  expect(new Set(whole.fates).size).toBeGreaterThan(4);
  for (const part of ['fates', 'exponents'])
    expect(rows.flatMap((row) => [...row[part]])).toEqual([...whole[part]]);
});
