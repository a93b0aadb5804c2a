import { median } from 'd3-array';

/** Median wall-clock milliseconds of `work`, after warming it up. */
export async function medianMs(work, { runs = 9, warmUps = 3 } = {}) {
  const times = [];
  for (let run = -warmUps; run < runs; run++) {
    const start = performance.now();
    await work();
    if (run >= 0) times.push(performance.now() - start);
  }
  return median(times);
}

/** Prints one figure. Give `atMost` or `atLeast` for a target; a baseline has neither. */
export function report(label, value, unit, { atMost, atLeast } = {}) {
  const target = atMost !== undefined ? `≤ ${atMost}` : atLeast !== undefined ? `≥ ${atLeast}` : '';
  const verdict =
    target && (value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity) ? 'met' : 'MISSED');
  const figure = `${Number(value.toPrecision(3))} ${unit}`;
  console.log(`  ${label.padEnd(68)}${figure.padStart(12)}  ${target.padEnd(9)}${verdict}`);
}
