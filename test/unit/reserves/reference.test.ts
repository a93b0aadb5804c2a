import { sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { sixUnitDay } from '../../../src/examples/reserves.examples';
import { priceSummaries } from '../../../src/engine/market/reserves/models';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';

const reserves = (...settings) =>
  commandLine('reserves', 'six-unit-day', '--json', ...settings.flatMap((one) => ['--set', one]));

describe('the six-unit day', () => {
  test('has the published energy', () => {
    expect(sum(sixUnitDay.loadMw)).toBe(20711);
  });

  test.each([
    [[], 253980.97, [26, 6.12, 5.75]],
    [['regulationMarket=false'], 252818.47, [26, 3.5, null]],
    [['rampUp=0.1', 'rampDown=0.15'], 254254.67, [36, 16.12, 15.75]],
    [['rampUp=0.15', 'rampDown=0.2'], 254032.6, [31, 11.12, 10.75]],
    [['rampUp=0.2', 'rampDown=0.25'], 254000.5, [27.5, 7.62, 7.25]],
    [['knee=0.7'], 256110.47, [39.3542, 33.0567, 32.6567]],
    [['knee=0.8'], 254356.96, [27.5, 10.1333, 9.7633]],
    [['knee=0.9'], 253980.97, [26, 6.12, 5.75]],
    [['rampUp=0.1', 'rampDown=0.15', 'knee=0.7'], 258067.73, [77.8629, 85.7933, 85.3933]],
  ])('with %j costs %d', async (settings, cost, prices) => {
    const { status, json } = await reserves(...settings);
    const { energyPrice, reservePrice, regulationPrice } = json().hours[11];
    expect(status).toBe(0);
    expect(Math.abs(json().cost - cost)).toBeLessThan(0.0051);
    expect([energyPrice, reservePrice, regulationPrice]).toEqual(
      prices.map((price) => price && expect.closeTo(price, 4)),
    );
  });

  test.each(['rampUp=0.1', 'rampDown=0.1'])('%s alone switches its limit on', async (setting) => {
    expect((await reserves(setting)).json().cost).toBeGreaterThan(253981);
  });

  test('tighter limits raise the cost, the mean prices and their spread', async () => {
    const [neither, ramps, curves, both] = (await runHere('reserve-models', sixUnitDay)).map(
      ({ day }) => day,
    );
    expect([neither, ramps, curves, both].map(({ cost }) => cost)).toEqual(
      [253980.97, 254254.67, 256110.47, 258067.73].map((cost) => expect.closeTo(cost, 1)),
    );
    for (const product of ['energy', 'reserve', 'regulation'])
      for (const measure of ['mean', 'spread'])
        expect(priceSummaries(both)[product][measure]).toBeGreaterThan(
          priceSummaries(neither)[product][measure],
        );
  });

  test('explains the reserve price at the peak', async () => {
    const { stdout } = await commandLine('reserves', 'six-unit-day', '--set', 'hour=12');
    expect(stdout).toContain('One more MW of reserve in hour 12 costs 6.12 $');
    // G4 gives up energy offered at 21 $/MWh to G2 at 26, and is paid 1.12 for the reserve.
    expect((await reserves('hour=12')).json().explanation.moves).toEqual([
      { hour: 12, unit: 'G2', product: 'energy', mw: expect.closeTo(1), cost: expect.closeTo(26) },
      { hour: 12, unit: 'G4', product: 'energy', mw: expect.closeTo(-1), cost: expect.closeTo(-21) },
      { hour: 12, unit: 'G4', product: 'reserve', mw: expect.closeTo(1), cost: expect.closeTo(1.12) },
    ]);
  });
});

describe('a day that cannot be cleared', () => {
  test.each([
    // 1,100 MW and 15% more, against 1,227 MW of capacity.
    [
      ['loadMw.11=1100'],
      /^Hour 12 cannot be cleared: reserve is 38 MW short.*1,265 MW of capacity.*1,227 MW/,
    ],
    [
      ['loadMw.11=1300'],
      /^Hour 12 cannot be cleared: energy is 73 MW short, reserve is 130 MW short and regulation is 65 MW short/,
    ],
    [['loadMw.2=700'], /^Hour 3 cannot be cleared: energy is 105 MW in excess.*cannot run below 805 MW/],
    // 16% of 1,006 MW, against 155 MW of offers.
    [
      ['reserveShare=0.16'],
      /^Hour 12 cannot be cleared: reserve is 5.96 MW short.*only 155 MW is offered.*hour 16/,
    ],
    // The load climbs 78 MW into hour 12, and 6% of the capacity is 73.62 MW.
    [['rampUp=0.06'], /^Hour 12 cannot be cleared: energy is 4.38 MW short.*ramp/],
    [['knee=0.3'], /capability curves/],
  ])('%j names the hour and the shortage', async (settings, sentence) => {
    const { status, stderr, json } = await reserves(...settings);
    expect([status, json().status]).toEqual([1, 'infeasible']);
    expect(stderr).toMatch(sentence);
  });
});

test.each([
  ['units.1.blocks.2.price=20', /G2 offers a block at 20 \$\/MWh after one at 26/],
  ['units.0.minMw=18', /G1 has a minimum of 18 MW.*only 17 MW/],
  ['knee=70', /knee must be at most 1/],
  ['loadMw=[1,2]', /loadMw must have at least 24 entries/],
])('%s is refused with its cause', async (setting, sentence) => {
  const { status, stderr } = await reserves(setting);
  expect(status).toBe(2);
  expect(stderr).toMatch(sentence);
});
