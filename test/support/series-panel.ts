// Series whose nature is known from how they are made. Each kind takes a length and a random source.
import { deviation } from 'd3-array';
import { finish } from '../../src/engine/numerics/finish';
import { seededRandom } from '../../src/engine/numerics/random';
import { interpret } from '../../src/engine/series/chaos/findings';
import { measure } from '../../src/engine/series/chaos/measure';
import { autoregressive as ar, henon, logistic, lorenz } from '../../src/engine/series/known-systems';

const { sin, cos, exp, abs, round, floor, PI } = Math;
const each = (n, value) => Float64Array.from({ length: n }, (_, t) => value(t));
/** Iterates a rule on a state, and records its first entry once it has settled. */
const orbit = (n, state, rule) => each(n + 500, (t) => (state = rule(state, t))[0]).slice(500);
const plus = (a, b, scale = 1) => a.map((value, t) => value + scale * b[t]);
const rounded = (values, step) => values.map((value) => step * round(value / step));
const noisy = (values, r, share) => plus(values, ar(values.length, r, 0), share * deviation(values));
const spiked = (values, r, rate) =>
  values.map((value) => (r.uniform() < rate ? value + 300 * exp(r.normal()) : value));
const repeated = (n, pattern) => each(n, (t) => pattern[t % pattern.length]);
const cauchy = (r) => Math.tan(PI * (r.uniform() - 0.5));
const wave = (n, period) => each(n, (t) => sin((2 * PI * t) / period));
const week = (n) =>
  each(n, (t) => {
    const peak = (hour, width) => exp(-((((t % 24) - hour) / width) ** 2));
    return (30 + 14 * peak(9, 3) + 22 * peak(18, 2.5)) * (t % 168 >= 120 ? 0.8 : 1);
  });
const steps = (n, r, rate) => orbit(n, [0], ([x]) => [r.uniform() < rate ? r.normal() : x]);
const quadratic = (n, r, gain) => orbit(n, [0.2 + 0.5 * r.uniform()], ([x]) => [gain * x * (1 - x)]);

/** A ragged day, shifted by `shiftOn(day)` hours and scaled by `levelAt(t)`. */
function movedDays(n, r, shiftOn, levelAt) {
  const day = each(24, (t) => 40 + 8 * sin((PI * t) / 12) + 4 * r.normal());
  const shifts = each(n / 24 + 1, shiftOn);
  return each(n, (t) => day[(t + shifts[floor(t / 24)]) % 24] * levelAt(t));
}

function dailyLevels(n, r) {
  const levels = ar(n, r, 0.7);
  return (t) => 1 + 0.08 * levels[floor(t / 24)];
}

function inRandomOrder(n, r, pieces, length) {
  const order = each(n, () => r.below(pieces.length / length));
  return each(n, (t) => pieces[length * order[floor(t / length)] + (t % length)]);
}

/** Samples a differential equation every `time`, by the midpoint rule. */
function flow(n, start, time, velocity) {
  const dt = time / 40;
  const moved = (state, slope, by) => state.map((value, at) => value + by * slope[at]);
  return orbit(n, start, (state) => {
    for (let step = 0; step < 40; step++)
      state = moved(state, velocity(moved(state, velocity(state), dt / 2)), dt);
    return state;
  });
}

const rossler = (n, r, c) =>
  flow(n, [1 + r.uniform(), 1, 0], 0.4, ([x, y, z]) => [-y - z, x + 0.2 * y, 0.2 + z * (x - c)]);

function mackeyGlass(n, r) {
  const past = Array.from({ length: 171 }, () => 0.9 + 0.2 * r.uniform());
  return orbit(n, [0], () => {
    for (let step = 0; step < 30; step++)
      past.push(0.99 * past.at(-1) + (0.02 * past.at(-171)) / (1 + past.at(-171) ** 10));
    return [past.at(-1)];
  });
}

export const KINDS = {
  random: {
    'white noise': (n, r) => ar(n, r, 0),
    'noise with one spike': (n, r) => ar(n, r, 0).fill(2000, n >> 1, (n >> 1) + 1),
    'Cauchy noise': (n, r) => each(n, () => cauchy(r)),
    'AR(1)': (n, r) => ar(n, r, 0.95),
    'AR(1) with Cauchy shocks': (n, r) => orbit(n, [0], ([x]) => [0.9 * x + cauchy(r)]),
    'AR(1) with coin-toss shocks': (n, r) => orbit(n, [0], ([x]) => [0.4 * x + r.below(2)]),
    'AR(1), coarsely rounded': (n, r) => rounded(ar(n, r, 0.98), 5),
    'log-normal AR(1)': (n, r) => ar(n, r, 0.9).map(exp),
    'AR(1) between a floor and a cap': (n, r) => ar(n, r, 0.95).map((x) => Math.min(3, Math.max(0, x))),
    'narrow-band AR(2)': (n, r) => orbit(n, [0, 0], ([x, y]) => [1.925 * x - 0.994 * y + r.normal(), x]),
    'random walk': (n, r) => ar(n, r, 1),
    'summed random walk': (n, r) => orbit(n, [0, 0], ([x, v]) => [x + v, v + r.normal()]),
    'trend and noise': (n, r) => each(n, (t) => t / 20 + r.normal()),
    GARCH: (n, r) =>
      orbit(n, [0, 1], ([x, was]) => {
        const variance = 0.05 + 0.15 * x * x + 0.83 * was;
        return [Math.sqrt(variance) * r.normal(), variance];
      }),
    'random steps': (n, r) => steps(n, r, 0.04),
    'rare steps and noise': (n, r) => noisy(steps(n, r, 0.008), r, 0.05),
    'two random levels': (n, r) => orbit(n, [0], ([x]) => [r.uniform() < 0.05 ? 1 - x : x]),
    'flat with spikes': (n, r) =>
      spiked(
        each(n, () => 30),
        r,
        0.02,
      ),
    'jumps that decay': (n, r) =>
      orbit(n, [0], ([x]) => [0.85 * x + (r.uniform() < 0.06 ? 1 + r.uniform() : 0)]),
    'ramps with random resets': (n, r) => orbit(n, [0], ([x]) => [r.uniform() < 0.06 ? 0 : x + 1]),
    'a wave with drifting phase': (n, r) => ar(n, r, 1).map((drift, t) => sin(t / 4 + 0.05 * drift)),
    'calendar and AR(1)': (n, r) => plus(week(n), ar(n, r, 0.8), 2),
    'calendar, AR(1) and spikes': (n, r) => rounded(spiked(plus(week(n), ar(n, r, 0.8), 2), r, 0.01), 0.01),
    'calendar and random walk': (n, r) => plus(week(n), ar(n, r, 1), 0.5),
    'one day at random heights': (n, r) => {
      const heights = each(n, () => 1 + 0.3 * r.normal());
      return week(24 * n)
        .slice(0, n)
        .map((value, t) => value * heights[floor(t / 24)]);
    },
    'days at random levels, with a clock change': (n, r) =>
      movedDays(n, r, (day) => Number(day > n / 60), dailyLevels(n, r)),
    'days at random levels, early or late': (n, r) => movedDays(n, r, () => r.below(3), dailyLevels(n, r)),
    'days through the seasons, with rows lost at random': (n, r) => {
      const lost = orbit(n, [0], ([count]) => [count + Number(r.uniform() < 0.1)]);
      return movedDays(
        n,
        r,
        (day) => lost[day],
        (t) => 1 + 0.3 * sin(t / 700),
      );
    },
    'three days in random order': (n, r) => inRandomOrder(n, r, ar(72, r, 0.7), 24),
    'eight smooth pieces in random order': (n, r) =>
      inRandomOrder(
        n,
        r,
        orbit(320, [0, 0], ([x, y]) => [1.7 * x - 0.8 * y + r.normal(), x]),
        40,
      ),
    'twenty short pieces in random order': (n, r) => noisy(inRandomOrder(n, r, ar(240, r, 0), 12), r, 0.01),
    'weekdays and weekends in random order': (n, r) => noisy(inRandomOrder(n, r, week(168), 24), r, 0.002),
    'straight lines between random points': (n, r) => {
      const knots = ar(n, r, 0);
      return each(
        n,
        (t) => knots[floor(t / 12)] * (1 - (t % 12) / 12) + (knots[floor(t / 12) + 1] * (t % 12)) / 12,
      );
    },
    'hours held for four quarters': (n, r) => {
      const hours = plus(week(n), ar(n, r, 0.8), 2);
      return each(n, (t) => hours[t >> 2]);
    },
    'a wave with random periods': (n, r) =>
      orbit(n, [0, 0, 0.3], ([, phase, speed]) =>
        phase + speed > 2 * PI ? [0, 0, 0.2 + 0.3 * r.uniform()] : [sin(phase + speed), phase + speed, speed],
      ),
    'a cycle kicked at random': (n, r) =>
      orbit(n, [0.5], ([x]) => [r.uniform() < 0.03 ? 0.1 + 0.8 * r.uniform() : 3.5 * x * (1 - x)]),
    'a cycle that noise throws off': (n, r) =>
      orbit(n, [0.5], ([x]) => [Math.min(0.99, 3.5 * x * (1 - x) + 0.03 * r.normal())]),
    'threshold AR': (n, r) =>
      orbit(n, [0], ([x]) => [(x > 0 ? -0.8 * x - 2 : 0.5 * x + 2) + 0.4 * r.normal()]),
  },
  periodic: {
    sine: (n, r) => wave(n, 10 + 50 * r.uniform()),
    'sine, rounded': (n, r) => rounded(wave(n, 10 + 50 * r.uniform()), 0.1),
    'sine with 5% noise': (n, r) => noisy(wave(n, 10 + 50 * r.uniform()), r, 0.05),
    sawtooth: (n, r) => {
      const period = 10 + 50 * r.uniform();
      return each(n, (t) => t % period);
    },
    'peak and off-peak tariff': (n, r) =>
      repeated(n, each(24, (t) => (t >= 7 && t < 20 ? 50 : 20)).fill(35, 20, 21 + r.below(3))),
    'one spike a day': (n, r) => repeated(n, each(24, () => 30).fill(500 + r.below(500), 18, 19)),
    'an exact week': (n, r) => repeated(n, rounded(plus(week(168), ar(168, r, 0), 3), 0.01)),
    'a repeated piece of chaos': (n, r) => repeated(n, henon(100 + r.below(200), r)),
    'a week with spikes': (n, r) => spiked(week(n), r, 0.005),
    'a week with a long gap': (n, r) => week(n).fill(NaN, 300, 320 + r.below(20)),
    'a week on a trend': (n, r) =>
      rounded(
        plus(
          week(n),
          each(n, (t) => t / n),
          20 + r.below(50),
        ),
        0.01,
      ),
    'logistic, period 3 or 8': (n, r) => quadratic(n, r, r.below(2) ? 3.835 : 3.55),
    'Rössler, period 2': (n, r) => rossler(n, r, 3.5),
  },
  'quasi-periodic': {
    'two tones': (n, r) => plus(wave(n, 10 + 20 * r.uniform()), wave(n, 30 + 50 * r.uniform()), 0.7),
    'three tones, rounded': (n, r) =>
      rounded(
        [9, 24, 55].map((period) => wave(n, period * (1 + r.uniform()))).reduce((a, b) => plus(a, b)),
        0.01,
      ),
    'two tones through a steep curve': (n, r) =>
      plus(wave(n, 10 + 20 * r.uniform()), wave(n, 30 + 50 * r.uniform())).map((x) => exp(2 * x)),
    'circle map': (n, r) => {
      const turn = 0.6 + 0.02 * r.uniform();
      return orbit(n, [0], ([x]) => [(x + turn - 0.08 * sin(2 * PI * x)) % 1]);
    },
  },
  chaotic: {
    Hénon: henon,
    'Hénon, in cents': (n, r) =>
      rounded(
        henon(n, r).map((x) => 40 + 10 * x),
        0.01,
      ),
    'Hénon, to two decimals': (n, r) => rounded(henon(n, r), 0.01),
    'Hénon with spikes': (n, r) => spiked(henon(n, r), r, 0.002),
    'Hénon on a heavy-tailed scale': (n, r) => henon(n, r).map((x) => 1 / (1.29 - x)),
    'logistic, r = 4': logistic,
    'logistic, r = 3.8': (n, r) => quadratic(n, r, 3.8),
    'logistic, in two bands': (n, r) => quadratic(n, r, 3.6),
    tent: (n, r) => orbit(n, [r.uniform()], ([x]) => [0.95 * (1 - abs(2 * x - 1))]),
    Ricker: (n, r) => orbit(n, [0.5 + r.uniform()], ([x]) => [x * exp(3 * (1 - x))]),
    Lozi: (n, r) => orbit(n, [0.1 * r.uniform(), 0], ([x, y]) => [1 - 1.7 * abs(x) + 0.5 * y, x]),
    Ikeda: (n, r) =>
      orbit(n, [0.1 * r.uniform(), 0], ([x, y]) => {
        const turn = 0.4 - 6 / (1 + x * x + y * y);
        return [1 + 0.9 * (x * cos(turn) - y * sin(turn)), 0.9 * (x * sin(turn) + y * cos(turn))];
      }),
    'cubic map': (n, r) => orbit(n, [0.1 + r.uniform()], ([x]) => [2.8 * x - x ** 3]),
    Lorenz: lorenz,
    'Lorenz z, finely sampled': (n, r) =>
      flow(n, [20, 1 + r.uniform(), 1], 0.02, ([z, x, y]) => [
        x * y - (8 / 3) * z,
        10 * (y - x),
        x * (28 - z) - y,
      ]),
    Duffing: (n, r) =>
      flow(n, [r.uniform(), 0, 0], 0.5, ([x, v, t]) => [v, x - x ** 3 - 0.3 * v + 0.5 * cos(1.2 * t), 1]),
    'circle doubling': (n, r) => orbit(n, [r.uniform()], ([x]) => [(2.1 * x + 0.1) % 1]),
    Rössler: (n, r) => rossler(n, r, 5.7),
    'Mackey-Glass': mackeyGlass,
  },
};

/** Kinds that played no part in setting the test's thresholds. */
export const UNTUNED_KINDS = {
  random: {
    'Student noise in whole numbers': (n, r) =>
      each(n, () => round(40 + (3 * r.normal()) / Math.hypot(r.normal(), r.normal()))),
    'pink noise': (n, r) =>
      [0.5, 0.9, 0.99, 0.999]
        .map((a) => ar(n, r, a).map((x) => x * Math.sqrt(1 - a * a)))
        .reduce((a, b) => plus(a, b)),
    'smoothed noise': (n, r) =>
      orbit(n, [0, 0, 0], ([x, y, z]) => [0.9 * x + y, 0.9 * y + z, 0.9 * z + r.normal()]),
    'geometric random walk': (n, r) => ar(n, r, 1).map((x) => exp(0.05 * x)),
    'seasonal AR': (n, r) =>
      orbit(n, [...ar(24, r, 0)], (past) => [0.95 * past[23] + r.normal(), ...past.slice(0, 23)]),
    'two regimes': (n, r) =>
      orbit(n, [0, 0], ([x, dear]) => [
        0.7 * x + 20 * dear + r.normal(),
        r.uniform() < (dear ? 0.8 : 0.01) ? 1 : 0,
      ]),
    'a merit order under random load': (n, r) =>
      plus(week(n), ar(n, r, 0.9), 2).map((load) => 5 * floor(load / 8) ** 2),
    'one step in noise': (n, r) => ar(n, r, 0).map((x, t) => x + (t > n / 2 ? 30 : 0)),
    'a noisy double well': (n, r) => orbit(n, [1], ([x]) => [x + 0.1 * (x - x ** 3) + 0.15 * r.normal()]),
    'shuffled chaos': (n, r) => r.shuffle(henon(n, r)),
  },
  periodic: {
    'a square wave with 3% noise': (n, r) =>
      noisy(
        wave(n, 48).map((x) => Number(x > 0.01)),
        r,
        0.03,
      ),
    'a random pattern of 37': (n, r) =>
      repeated(
        n,
        each(37, () => cauchy(r)),
      ),
    'Van der Pol': (n, r) => flow(n, [1 + r.uniform(), 0], 0.2, ([x, v]) => [v, 2 * (1 - x * x) * v - x]),
    'a day and a week of sines': (n) => rounded(plus(wave(n, 24), wave(n, 168), 0.5), 0.01),
  },
  'quasi-periodic': {
    'a modulated wave': (n, r) => {
      const slow = wave(n, 100 + 100 * r.uniform());
      return wave(n, 7 * Math.E).map((x, t) => x * (1 + 0.5 * slow[t]));
    },
  },
  chaotic: {
    'sine map': (n, r) => orbit(n, [0.1 + r.uniform()], ([x]) => [3.5 * sin(x)]),
    'intermittent logistic': (n, r) => quadratic(n, r, 3.8282),
    Tinkerbell: (n, r) =>
      orbit(n, [-0.72, -0.64 + 0.01 * r.uniform()], ([x, y]) => [
        x * x - y * y + 0.9 * x - 0.6013 * y,
        2 * x * y + 2 * x + 0.5 * y,
      ]),
    'logistic, r = 3.9, in cents': (n, r) =>
      rounded(
        quadratic(n, r, 3.9).map((x) => 20 + 60 * x),
        0.01,
      ),
    'Hénon with 1% noise': (n, r) => noisy(henon(n, r), r, 0.01),
    Chen: (n, r) =>
      flow(n, [1 + r.uniform(), 1, 20], 0.03, ([x, y, z]) => [
        35 * (y - x),
        28 * y - 7 * x - x * z,
        x * y - 3 * z,
      ]),
  },
};

export const LENGTHS = [1000, 2500, 6000];

export const seriesOf = (make, length, seed) => make(length, seededRandom(seed, length));

/** The chaos test with its default settings, on hourly values. */
export function testForChaos(values, surrogates = 19) {
  const settings = {
    delay: null,
    embedding: null,
    theilerWindow: null,
    surrogates,
    seed: 1,
    stepMinutes: 60,
  };
  const measured = finish(measure(values, settings));
  return { ...measured, ...interpret(measured, { dimensionFit: null, exponentFit: null }) };
}
