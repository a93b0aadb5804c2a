import { threeTechnologies } from '../../src/examples/capacity.examples';
import { runHere } from '../../src/studies/run-here';
import { medianMs, report } from './measure';

const timeOf = (fields) =>
  medianMs(() => runHere('capacity-mix', { ...threeTechnologies, ...fields }), { runs: 25, warmUps: 10 });

report('Capacity mix with wind and solar', await timeOf({ windMw: 600, solarMw: 400 }), 'ms', { atMost: 16 });
const loadMw = Array.from({ length: 8760 }, (_, hour) => 700 + 300 * Math.sin(hour));
report('The same on a year of hourly loads', await timeOf({ loadMw, windMw: 600, solarMw: 400 }), 'ms');
report('  baseline: with neither', await timeOf({}), 'ms');
