import { deviation, median } from 'd3-array';

/** Another series that may help to explain the price. */
export interface Driver {
  values: Float64Array;
  /** Its value for a time is known the day before, as a load forecast's is. */
  knownAhead: boolean;
}

/** What the models read. Every series has been filled from its own past, and has no gaps. */
export interface History {
  /** NaN where the price is missing: such steps are neither learnt from nor scored. */
  actual: Float64Array;
  price: Float64Array;
  /** In standard deviations of the training period, from its median. */
  drivers: Driver[];
  /** Null unless the steps divide into days. Step 0 then starts a day. */
  stepsPerDay: number | null;
  /** The first step that is forecast and scored. */
  testStart: number;
}

/** One model's forecasts for the test period. */
export interface Forecasts {
  global: Float64Array;
  local: Float64Array;
}

const LONGEST_HELD_GAP = 3;

/** A gap takes the last value, and a longer one the value of the day before. Interpolation would look ahead. */
function filledFromPast(values: Float64Array, stepsPerDay: number | null, start: number): Float64Array {
  const filled = values.slice();
  let missing = 0;
  for (let at = 0; at < filled.length; at++) {
    missing = Number.isNaN(filled[at]) ? missing + 1 : 0;
    if (missing > 0) filled[at] = filled[at - (missing > LONGEST_HELD_GAP ? (stepsPerDay ?? 1) : 1)] ?? start;
  }
  return filled;
}

export function createHistory(
  actual: Float64Array,
  drivers: Driver[],
  stepsPerDay: number | null,
  testStart: number,
): History {
  const filled = (values: Float64Array): Float64Array =>
    filledFromPast(values, stepsPerDay, median(values.subarray(0, testStart)) ?? 0);
  const standardised = (values: Float64Array): Float64Array => {
    const training = values.subarray(0, testStart);
    const [centre = 0, spread] = [median(training), deviation(training)];
    return values.map((value) => (spread ? (value - centre) / spread : 0));
  };
  return {
    actual,
    price: filled(actual),
    drivers: drivers.map(({ values, knownAhead }) => ({ values: standardised(filled(values)), knownAhead })),
    stepsPerDay,
    testStart,
  };
}
