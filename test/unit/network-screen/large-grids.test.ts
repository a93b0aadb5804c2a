import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { aimCamera, buildScene, fitBuses } from '../../../src/labs/shared/network/build-scene';
import { citedParts } from '../../../src/labs/shared/network/cited-parts';
import { heatScale } from '../../../src/labs/shared/network/heat-scale';
import { overlap } from '../../../src/labs/shared/network/viewport';
import { threeBus } from '../../../src/examples/systems/small-systems';
import { citationsIn } from '../../../src/text/citations';
import { PALETTES } from '../../../src/ui/theme/palette';

const prices = (values) => ({ label: 'Price', unit: '$/MWh', values });
const evenly = (count, low, high) =>
  Array.from({ length: count }, (_, at) => low + ((high - low) * at) / (count - 1));

/** A square mesh whose buses are numbered from 1001. */
function mesh(side) {
  const buses = Array.from({ length: side * side }, (_, at) => ({
    ...threeBus.network.buses[0],
    id: 1001 + at,
    name: '',
    position: { x: 150 * (at % side), y: 150 * Math.floor(at / side) },
  }));
  const branches = buses
    .slice(1)
    .map(({ id }) => ({ ...threeBus.network.branches[0], from: id - 1, to: id }));
  return { ...threeBus.network, buses, branches, generators: [] };
}

describe('what a sentence cites', () => {
  test.each([
    [
      'Lines 6–8 and 25–27 are full: from 3.66 $/MWh at bus 1 to 5.38 at bus 8.',
      [1, 8],
      [
        [6, 8],
        [25, 27],
      ],
    ],
    ['The voltage is outside its limits at buses 17, 117, 9033, 149 and 9 more.', [17, 117, 9033, 149], []],
    ['Buses 4 and 5 are cut off. Bus 3 pays 20, and at bus 7, 12 MW is shed.', [4, 5, 3, 7], []],
    ['With 300 buses, every bus pays 40.03 $/MWh, or 1.5–2.5 times as much.', [], []],
  ])('%s', (sentence, buses, lines) => expect(citationsIn(sentence)).toEqual({ buses, lines }));

  test('is labelled inside the picture at any size and zoom, and pointed to where it is out of view', () => {
    const setting = fc.record({
      side: fc.constantFrom(6, 11, 18),
      width: fc.integer({ min: 340, max: 1400 }),
      height: fc.integer({ min: 240, max: 800 }),
      scale: fc.constantFrom(1, 1.6, 4, 20),
      centre: fc.double({ min: 0, max: 1, noNaN: true }),
    });
    const property = fc.property(setting, ({ side, width, height, scale, centre }) => {
      const network = mesh(side);
      const last = 1000 + side * side;
      const cited = citedParts(
        network,
        `Line 1015–1014 is full: buses 1001, 1002 and ${last} pay. Bus 7 is not here.`,
      );
      const places = network.buses.map(({ position }) => position);
      const zoom = { scale, x: centre * (1 - scale), y: centre * (1 - scale) };
      const camera = aimCamera(fitBuses(places, { width, height }, 12), zoom, 12);
      const busValues = prices(evenly(places.length, 20, 60));
      const look = { palette: PALETTES.light, fontSize: 12 };
      const pixels = places.map(camera.toPixels);
      const { callouts } = buildScene(
        { network, busValues },
        pixels,
        camera,
        look,
        heatScale(busValues),
        cited,
      );

      expect(callouts.map(({ text }) => text.split(':')[0])).toEqual([
        'Bus 1001',
        'Bus 1002',
        `Bus ${last}`,
        'Line 1014–1015',
      ]);
      for (const [at, one] of callouts.entries()) {
        expect(Math.min(one.x, width - one.x)).toBeGreaterThanOrEqual(one.width / 2 - 0.01);
        expect(Math.min(one.y, height - one.y)).toBeGreaterThanOrEqual(one.height / 2 - 0.01);
        expect(callouts.slice(0, at).some((other) => overlap(one, other))).toBe(false);
      }
      const { x, y } = pixels[0];
      expect(callouts[0]).toMatchObject({
        target: { x, y },
        inView: x >= 0 && y >= 0 && x <= width && y <= height,
      });
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('the colours of many buses', () => {
  const share = ({ fraction }, low, high) => fraction(high) - fraction(low);

  test('show a spread of a quarter in full, and one of a hundredth as a sliver', () => {
    expect(share(heatScale(prices(evenly(300, 37, 47))), 37, 47)).toBeCloseTo(1);
    expect(share(heatScale(prices(evenly(300, 40, 40.4))), 40, 40.4)).toBeLessThan(0.06);
  });

  test('go mostly to the bulk, and still tell the outliers apart', () => {
    const outliers = [-900, -200, ...evenly(20, 300, 5000)];
    const scale = heatScale(prices([...evenly(100, 30, 45), ...outliers]));
    expect(scale).toMatchObject({ low: -900, high: 5000, bulk: [30, 45] });
    expect(share(scale, 30, 45)).toBeGreaterThan(0.65);
    const places = [-900, -200, 30, 45, 300, 5000].map(scale.fraction);
    expect(places).toEqual([...new Set(places)].sort((one, other) => one - other));
    expect([places[0], places.at(-1)]).toEqual([0, 1]);
  });

  test('do not magnify a bulk that is all but level', () => {
    const scale = heatScale(prices([...evenly(100, 40, 41), 500]));
    expect(share(scale, 40, 41)).toBeLessThan(0.12);
  });
});
