import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { garver6, threeBus } from '../../../src/examples/systems/small-systems';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { aimCamera, buildScene, fitBuses } from '../../../src/labs/shared/network/build-scene';
import { heatScale, voltageDomain } from '../../../src/labs/shared/network/heat-scale';
import { NO_ZOOM, overlap } from '../../../src/labs/shared/network/viewport';
import { PALETTES } from '../../../src/ui/theme/palette';

const prices = (values) => ({ label: 'Price', unit: '$/MWh', values });

function draw(content, { width = 900, height = 450, fontSize = 12, zoom = NO_ZOOM } = {}) {
  const places = content.network.buses.map(({ position }) => position);
  const camera = aimCamera(fitBuses(places, { width, height }, fontSize), zoom, fontSize);
  const scale = content.busValues ? heatScale(content.busValues) : null;
  const look = { palette: PALETTES.light, fontSize };
  return { camera, ...buildScene(content, places.map(camera.toPixels), camera, look, scale) };
}

const lineOf = (scene, index) => scene.lines.find(({ part }) => part.index === index);
const textOf = (scene) => scene.labels.flatMap(({ lines }) => lines);

describe('the one-line diagram', () => {
  test('never overlaps or clips its text, at any size', () => {
    const picture = fc.record({
      width: fc.integer({ min: 280, max: 1900 }),
      height: fc.integer({ min: 200, max: 1000 }),
      fontSize: fc.constantFrom(12, 16),
    });
    const property = fc.property(fc.constantFrom(...builtInSystems), picture, ({ network }, size) => {
      const { buses, plant, labels } = draw(
        {
          network,
          busValues: prices(network.buses.map((_, at) => 131.7 * at - 40)),
          flowMw: network.branches.map(({ limitMw }, at) => (at % 3 ? -37.5 : (limitMw ?? 5))),
          generatorMw: network.generators.map(({ maxMw }) => maxMw / 3),
        },
        size,
      );
      const symbols = plant.map(({ x, y, radius }) => ({ x, y, width: 2 * radius, height: 2 * radius }));
      const boxes = [...buses.filter(({ detail }) => detail !== 'dot'), ...symbols, ...labels];
      expect(buses).toHaveLength(network.buses.length);
      expect(boxes.filter((box, at) => boxes.slice(0, at).some((other) => overlap(box, other)))).toEqual([]);
      const isClipped = ({ x, y, width, height }) =>
        Math.min(x, size.width - x) < width / 2 - 0.01 || Math.min(y, size.height - y) < height / 2 - 0.01;
      expect(boxes.filter(isClipped)).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('says in words which lines are full or overloaded, and points the way the power goes', () => {
    const scene = draw({ network: threeBus.network, flowMw: [-20, 99.9999, 180] });
    expect([0, 1, 2].map((index) => lineOf(scene, index).state)).toEqual(['normal', 'full', 'overloaded']);
    expect(textOf(scene)).toEqual(
      expect.arrayContaining(['20 of 150 MW', 'Full: 100 MW', 'Over: 180 of 150 MW']),
    );
    // Bus 1 is to the left of bus 2, and above bus 3.
    expect(Math.cos(lineOf(scene, 0).arrows[0].angle)).toBeCloseTo(-1);
    expect(Math.sin(lineOf(scene, 1).arrows[0].angle)).toBeGreaterThan(0);
  });

  test('draws parallel circuits apart, whichever way round they are entered', () => {
    const branches = garver6.network.branches
      .slice(-3)
      .with(1, { ...garver6.network.branches.at(-1), from: 6, to: 4 });
    const { lines } = draw({ network: { ...garver6.network, branches } });
    const middles = lines.map(({ y }) => y).sort((one, other) => one - other);
    expect(Math.min(middles[1] - middles[0], middles[2] - middles[1])).toBeGreaterThan(10);
  });

  test('draws a half-built network, with results that no longer match it', () => {
    const branches = [
      { ...threeBus.network.branches[0], to: 99 },
      { ...threeBus.network.branches[0], to: 1 },
    ];
    const scene = draw({
      network: { ...threeBus.network, branches },
      busValues: prices([20, null]),
      flowMw: [],
    });
    expect(scene.buses.map(({ value }) => value)).toEqual(['20', '–', '–']);
    expect(scene.lines).toHaveLength(1);
    expect(scene.labels.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
  });

  test('maps a pixel back to its place under any zoom', () => {
    const { camera } = draw({ network: threeBus.network }, { zoom: { scale: 3, x: -0.7, y: -1.1 } });
    expect(camera.toPlace(camera.toPixels({ x: 123, y: -45 }))).toEqual({ x: 123, y: -45 });
  });

  test('gives no colour to rounding, nor the whole scale to one outlier among many buses', () => {
    expect(heatScale(prices([30, 30.000001]))).toMatchObject({ low: 30, high: 30 });
    const many = Array.from({ length: 300 }, (_, at) => (at === 0 ? 5000 : 20 + (at % 11)));
    expect(heatScale(prices(many))).toMatchObject({ low: 20, high: 5000, bulk: [20, 30] });
    expect(heatScale(prices([null]))).toBeNull();
  });

  test.each([0, 1, 30, -40, 900])(
    'a spread of 0.5 $/MWh above %d takes a sliver of the colour scale',
    (price) => {
      const { fraction } = heatScale(prices([price, price + 0.5]));
      expect(fraction(price + 0.5) - fraction(price)).toBeLessThanOrEqual(0.1);
      expect(fraction(price + 0.5)).toBeLessThan(0.5);
    },
  );

  test('a wide spread takes all of it, and a healthy voltage only its middle', () => {
    expect(heatScale(prices([20, 35, 50]))).toMatchObject({ low: 20, high: 50 });
    const values = [1, 0.98, 0.91];
    const { fraction } = heatScale({ values, decimals: 3, domain: voltageDomain(threeBus.network.buses) });
    expect([1, 0.9, 1.1].map(fraction)).toEqual([0.5, 0.25, 0.75].map((share) => expect.closeTo(share)));
  });
});
