import { mean, range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { chaoticRanges } from '../../../src/engine/dynamics/diagram';
import { exposuresOf } from '../../../src/labs/chaos/diagram/exposures';
import { roadToChaos } from '../../../src/labs/chaos/diagram/printing';
import { mapInput } from '../../../src/studies/chaos/map-files';
import { loadStudy } from '../../../src/studies/registry';
import { market } from './markets';

async function run(name, given, count = 1) {
  const study = await loadStudy(name);
  const input = study.input.parse(given);
  const pieces = [];
  for (const index of range(count)) {
    const steps = study.run(input, { index, count });
    let next = await steps.next();
    while (!next.done) next = await steps.next();
    pieces.push(next.value);
  }
  return { input, result: study.merge(pieces, input) };
}

const logistic = mapInput("r = 3.7 in 2..4\nx(0) = 0.2\nx' = r*x*(1 - x)");
const expose = async (x, fields, count) =>
  (
    await run(
      'exposure',
      { ...logistic, zooms: [{ x, y: [0, 1] }], passes: 48, lineRows: 1.5, ...fields },
      count,
    )
  ).result;
const columnOf = ({ shades, rows }, column) => [...shades.subarray(column * rows, (column + 1) * rows)];

test('a branch is drawn evenly thick, and to a twentieth of a pixel at 1 − 1/r', async () => {
  const picture = await expose([2.2, 2.8], { columns: 60, rows: 100, samples: 500 });
  for (const column of range(60)) {
    const shades = columnOf(picture, column);
    const centre = sum(shades, (shade, row) => shade * (row + 0.5)) / sum(shades);
    expect(Math.abs(centre - 100 * (1 - 1 / (2.2 + (column + 0.5) / 100)))).toBeLessThan(0.05);
    expect(sum(shades) / 255).toBeCloseTo(1.5, 1);
  }
});

test('at r = 4 the tones follow the arcsine law, with no grain', async () => {
  // A row of margin each way, which the smoothing lights too.
  const zooms = [{ x: [4 - 1e-7, 4], y: [-0.01, 1.01] }];
  const picture = await expose(null, { zooms, columns: 2, rows: 102, samples: 20_000 });
  const shades = columnOf(picture, 0).slice(1);
  const densities = range(100).map(
    (row) => (204 / Math.PI) * (Math.asin(Math.sqrt((row + 1) / 100)) - Math.asin(Math.sqrt(row / 100))),
  );
  for (const row of range(3, 97))
    expect(Math.abs(shades[row] - 255 * (1 - 0.68 ** (densities[row] ** 1.3)))).toBeLessThan(4);
});

test('a column is gathered across its width, so one that is half past the escape is half as dark', async () => {
  const map = mapInput("r = 3.7 in 2..5\nx(0) = 0.2\nx' = r*x*(1 - x)");
  const picture = await expose([3.997, 4.001], { ...map, columns: 2, rows: 50, samples: 4000 });
  const [whole, half] = [0, 1].map((column) => mean(columnOf(picture, column).slice(5, 45)));
  expect(half / whole).toBeCloseTo(0.5, 1);
});

test.each(['chosen', 'continue'])('starting %s, the number of workers changes nothing', async (startRule) => {
  const fields = { columns: 50, rows: 60, samples: 600, passes: 4, startRule };
  expect(await expose([3.4, 4], fields, 3)).toEqual(await expose([3.4, 4], fields, 1));
});

test.each([
  ['the duopoly', market(), null],
  ['its price', { ...market(), plotted: { kind: 'price', index: 0 } }, null],
  ['a zoom into its thinnest haze', market(), { x: [0.18, 0.188], y: [6, 12] }],
  ['the logistic map', logistic, null],
])('an export of %s is two fifths chaos, with 400 visits to the mean lit cell', async (_, subject, zoom) => {
  const whole = (await run('bifurcation', { ...subject, columns: 400 })).result;
  const frame = zoom ?? { x: roadToChaos(whole), y: whole.y };
  const drawn = await run('bifurcation', { ...subject, columns: 200, zooms: [frame] });
  const chaos = chaoticRanges(drawn.result);
  expect((chaos.at(-1)[1] - chaos[0][0]) / (frame.x[1] - frame.x[0])).toBeGreaterThan(0.4);
  const [input] = exposuresOf(drawn, { columns: 40, rows: 300, lineRows: 3 }, true);
  const { visits, litCells } = (await run('exposure', input)).result;
  expect(visits / litCells).toBeGreaterThan(400);
});
