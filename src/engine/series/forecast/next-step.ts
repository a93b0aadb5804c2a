import { range } from 'd3-array';
import type { Random } from '../../numerics/random';
import { indexPoints, pointAt, type Points } from '../neighbours';
import type { Forecasts, History } from './history';
import { average, priceScale } from './price-scale';
import { outlierWeight, ReadOut } from './read-out';
import { createReservoir } from './reservoir';

const STEP_UNITS = 32;
const LOCAL_UNITS = 6;
const NEIGHBOURS = 60;
const RECENT_STEPS = 4;
const REFIT_STEPS = 168;
const HALF_LIFE_STEPS = 8760;
const STEP_PENALTY = 0.03;
const SMALL_STEP_ERROR = 0.05;
const LARGEST_CHANGE = 3;
const UNITS_IN_SPREAD = 2.5;

interface StepInputs {
  inputs: number[];
  /** A few numbers by which states are compared. */
  outline: number[];
}

/** What is known just before step `at`. It is the only place where the next-step models read the series. */
function inputsAt({ drivers, stepsPerDay }: History, price: Float64Array, at: number): StepInputs {
  const change = (values: Float64Array, back: number): number => values[at - back] - values[at - back - 1];
  const inputs = [1, price[at - 1], ...range(1, RECENT_STEPS).map((back) => change(price, back))];
  for (const { values, knownAhead } of drivers) {
    const newest = knownAhead ? 0 : 1;
    inputs.push(values[at - newest], change(values, newest), change(values, stepsPerDay ?? 2));
  }
  if (!stepsPerDay) return { inputs, outline: [price[at - 1], price[at - 2], price[at - 3]] };

  const usualChange = (back: number): number =>
    average(range(1, 8).map((day) => change(price, day * stepsPerDay + back)));
  const [usual, yesterday] = [usualChange(0), change(price, stepsPerDay)];
  const angle = (2 * Math.PI * at) / stepsPerDay;
  inputs.push(
    usual,
    usualChange(1),
    yesterday,
    change(price, 7 * stepsPerDay),
    change(price, stepsPerDay + 1),
  );
  inputs.push(price[at - 1] - price[at - 1 - stepsPerDay]);
  const outline = [
    price[at - 1] / 4,
    change(price, 1),
    usual,
    yesterday / 2,
    Math.cos(angle),
    Math.sin(angle),
  ];
  return { inputs, outline };
}

/** Keeps the training period's states, and fits a fresh read-out to the nearest of them for each forecast. */
function localModel(capacity: number, stateSize: number, outlineSize: number) {
  const states: Points = { coordinates: new Float64Array(capacity * stateSize), dimension: stateSize };
  const outlines: Points = { coordinates: new Float64Array(capacity * outlineSize), dimension: outlineSize };
  const examples: { change: number; weight: number }[] = [];
  const readOut = new ReadOut(stateSize);
  let nearest: ReturnType<typeof indexPoints> | undefined;
  return {
    learn(state: Float64Array, outline: number[], change: number, weight: number): void {
      pointAt(states, examples.length).set(state.subarray(0, stateSize));
      pointAt(outlines, examples.length).set(outline);
      examples.push({ change, weight });
    },
    predict(state: Float64Array, outline: number[]): number {
      nearest ??= indexPoints(outlines, Int32Array.from(examples.keys()));
      readOut.fade(0);
      for (const { index } of nearest(outline, NEIGHBOURS))
        readOut.learn(pointAt(states, index), [examples[index].change], examples[index].weight);
      readOut.fit(STEP_PENALTY);
      return readOut.predict(state);
    },
  };
}

/** Forecasts each step from those before it, and only then learns from it. Fills `forecasts`, and yields the steps passed. */
export function* forecastNextSteps(
  history: History,
  random: Random,
  forecasts: Forecasts,
): Generator<number, void> {
  const { actual, testStart, stepsPerDay } = history;
  const training = history.price.subarray(0, testStart);
  const scale = priceScale(training, training, UNITS_IN_SPREAD);
  const price = history.price.map(scale.to);
  const first = RECENT_STEPS + 7 * (stepsPerDay ?? 0);
  const sizes = inputsAt(history, price, first);
  const reservoir = createReservoir(STEP_UNITS, random);
  const global = new ReadOut(sizes.inputs.length + STEP_UNITS);
  const local = localModel(testStart, sizes.inputs.length + LOCAL_UNITS, sizes.outline.length);

  for (let at = first; at < actual.length; at++) {
    if ((at - testStart) % REFIT_STEPS === 0) {
      global.fade(2 ** (-REFIT_STEPS / HALF_LIFE_STEPS));
      global.fit(STEP_PENALTY);
    }
    const { inputs, outline } = inputsAt(history, price, at);
    const state = reservoir(inputs);
    const predicted = global.predict(state);
    if (at >= testStart) {
      const asPrice = (change: number): number =>
        scale.from(price[at - 1] + Math.max(-LARGEST_CHANGE, Math.min(LARGEST_CHANGE, change)));
      forecasts.global[at - testStart] = asPrice(predicted);
      forecasts.local[at - testStart] = asPrice(local.predict(state, outline));
    }
    if (!Number.isNaN(actual[at])) {
      const change = price[at] - price[at - 1];
      const weight = outlierWeight(change - predicted, SMALL_STEP_ERROR);
      global.learn(state, [change], weight);
      if (at < testStart) local.learn(state, outline, change, weight);
    }
    if (at % 24 === 0) yield at;
  }
}
