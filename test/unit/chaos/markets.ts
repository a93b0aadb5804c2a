import { duopoly } from '../../../src/examples/cournot.examples';
import { marketSchema } from '../../../src/studies/chaos/inputs';
import { mapInput } from '../../../src/studies/chaos/map-files';

/** The example duopoly with other speeds, costs, start or market fields, and with further fields for `each` firm. */
export function market({ speeds = [0.03, 0.08], costs = [20, 30], start = null, each = [], ...fields } = {}) {
  const firms = speeds.map((speed, at) => ({
    speed,
    cost: costs[at],
    area: 1 + (at % 2),
    start: start?.[at],
    ...each[at],
  }));
  return marketSchema.parse({ ...duopoly, firms, ...(start && { startRule: 'chosen' }), ...fields });
}

export const typed = (text) => marketSchema.parse(mapInput(text));

export const near = (values, expected, tolerance) =>
  values.length === expected.length &&
  expected.every((value, at) => Math.abs(values[at] - value) <= tolerance);
