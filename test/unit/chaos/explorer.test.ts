import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quickPortrait } from '../../../src/engine/dynamics/portrait';
import { placeLabels } from '../../../src/labs/chaos/diagram/place-labels';
import { pitchOf } from '../../../src/labs/chaos/market/voice';
import { stateSchema } from '../../../src/labs/chaos/state';
import { isWhole, keptIn, moved } from '../../../src/labs/chaos/zoom/frames';
import { changeChecker } from '../../../src/labs/shared/check-change';
import { market, near } from './markets';

const seeded = { seed: 14 };
const between = (min, max) => fc.double({ min, max, noNaN: true });

test('the quick portrait has the reference cycle, Nash point and collapse', () => {
  const cycle = quickPortrait(market({ speeds: [0.03, 0.16] }));
  expect(cycle.period).toBe(2);
  expect(near(cycle.cloud[1].slice(0, 2).sort(), [14.75, 30.24], 0.005)).toBe(true);
  expect(near(cycle.nash, [66.667, 26.667], 0.001)).toBe(true);
  expect(quickPortrait(market({ speeds: [0.03, 0.18] }))).toMatchObject({ period: null, collapsed: false });
  expect(quickPortrait(market({ speeds: [0.03, 0.2] })).collapsed).toBe(true);
});

test('labels stay over their places, inside the row and clear of each other', () => {
  fc.assert(
    fc.property(fc.array(between(0, 600), { minLength: 1, maxLength: 8 }), (places) => {
      const placed = placeLabels(
        places.map((x) => ({ x, texts: ['Period 16 from 0.1741', 'Period 16', '16'] })),
        600,
        12,
      );
      placed.forEach(
        (label, at) =>
          label &&
          expect(Math.abs(label.left + label.width / 2 - places[at])).toBeLessThanOrEqual(
            label.width / 2 + 1e-9,
          ),
      );
      expect(placed[0]).not.toBeNull();
      const row = placed.filter(Boolean).sort((one, other) => one.left - other.left);
      row.forEach(({ left, width }, at) => {
        expect(left).toBeGreaterThanOrEqual(0);
        expect(left + width).toBeLessThanOrEqual(row[at + 1]?.left ?? 600 + 1e-9);
      });
    }),
    seeded,
  );
});

test('a zoom keeps the value under the pointer, and never leaves the whole picture', () => {
  const whole = { x: [0.05, 0.2], y: [0, 40] };
  fc.assert(
    fc.property(between(1.01, 1e6), between(0, 1), between(-3, 3), (factor, at, slide) => {
      const x = moved(whole.x, factor, at);
      expect(x[0] + at * (x[1] - x[0])).toBeCloseTo(0.05 + 0.15 * at, 12);
      const panned = keptIn({ x: moved(x, 1, at, at + slide), y: whole.y }, whole);
      expect(panned.x[0] >= 0.05 && panned.x[1] <= 0.2 && !isWhole(panned, whole)).toBe(true);
      expect(isWhole(keptIn({ x: moved(panned.x, 0.5 / factor, at), y: [-1, 50] }, whole), whole)).toBe(true);
    }),
    seeded,
  );
});

test('the four outputs of period 4 are at least a semitone apart, and a tiny swing is not', () => {
  const semitones = (values) =>
    values.slice(1).map((value, at) => 12 * Math.log2(pitchOf(value, values) / pitchOf(values[at], values)));
  const outputs = quickPortrait(market({ speeds: [0.03, 0.168] })).cloud[1].slice(0, 4);
  expect(Math.min(...semitones(outputs.sort((one, other) => one - other)))).toBeGreaterThan(1);
  expect(semitones([26.66, 26.67])[0]).toBeLessThan(0.1);
});

test('checking the changed fields refuses just what checking the whole state refuses', () => {
  const state = stateSchema.parse(market());
  const check = changeChecker(stateSchema);
  const change = fc.oneof(
    fc.record({ minOutput: between(-100, 400) }),
    fc.record({ firms: between(-5, 15).map((speed) => [state.firms[0], { ...state.firms[1], speed }]) }),
    fc.record({ sweep: between(-0.2, 0.4).map((from) => ({ ...state.sweep, from })) }),
    fc.record({ plotted: fc.nat(3).map((index) => ({ kind: 'output', index })) }),
  );
  fc.assert(
    fc.property(change, (fields) => {
      const next = { ...state, ...fields };
      const checking = expect(() => check(next, Object.keys(fields)));
      (stateSchema.safeParse(next).success ? checking.not : checking).toThrow();
    }),
    seeded,
  );
});
