import { sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import {
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { typicalPlant } from '../../../src/engine/grid/technologies';
import { threeBusDay } from '../../../src/examples/day.examples';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { readGrid } from '../../../src/formats/grid-files/read-grid';
import { writeCase } from '../../../src/formats/matpower/write-case';
import { assumeTechnologies } from '../../../src/labs/day/assume-technologies';
import { dayInput } from '../../../src/studies/day/inputs';
import { daySentence } from '../../../src/studies/day/sentences';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedJson, sharedPath } from '../../support/shared-data';

const day = (source, ...settings) =>
  commandLine('day', source, '--json', ...settings.flatMap((one) => ['--set', one]));
const example = async (...settings) => (await day('three-bus-day', ...settings)).json();
const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));
const FLAT = Array(24).fill(1);

async function sentenceFor(input) {
  return daySentence(await runHere('day', input), dayInput.parse(input));
}

describe('three-bus-day', () => {
  // By SciPy's MILP at zero gap.
  test.each([
    [[], 131737.31, [22, 38, 54]],
    [['storage.0.energyMwh=0'], 141874.0, [22, 56, 90]],
    [['carbonPrice=50'], 300669.05, [69.5, 69.5, 69.5]],
    [['commitment=true'], 136025.73, []],
    [['commitment=true', 'carbonPrice=50'], 306634.05, []],
    [['secure=true'], 270869.19, [22, 38]],
    [['loadScale=1.5'], 529681.87, [22, 511, 1000]],
  ])('%j costs %d', async (settings, cost, prices) => {
    const json = await example(...settings);
    expect(json).toMatchObject({ status: 'optimal', cost: expect.closeTo(cost, 2) });
    expect(json.hours[18].prices.slice(0, prices.length)).toEqual(near(prices));
    expect(json.shedMwh).toBeCloseTo(settings[0] === 'loadScale=1.5' ? 117.25 : 0, 4);
  });

  test('the battery raises emissions', async () => {
    expect([(await example('batteryMw=0')).emissions, (await example()).emissions]).toEqual(
      near([3943, 4270], 0),
    );
  });

  test('a week of the same days costs seven times as much', async () => {
    expect((await example('hours=168')).cost).toBeCloseTo(7 * 131737.31025, 2);
  });

  test('where cycling gains nothing, the battery does not discharge into a surplus', async () => {
    const { hours } = await example('windMw=900', 'solarMw=600');
    const surplus = hours.filter(({ curtailedMw, flowMw }) => curtailedMw > 0 && flowMw[1] < 200);
    expect(surplus.length).toBeGreaterThan(5);
    expect(surplus.filter(({ storageMw }) => storageMw[0] > 0)).toEqual([]);
  });

  test.each([
    [
      [],
      /^Hour 19 .*: 54 \$\/MWh at bus 3 .* Line 1–3 is full, so one more MW takes 2 MW more from Gas and 1 MW less from Coal\.$/,
    ],
    [['carbonPrice=50'], /69.5 \$\/MWh at every bus.* comes from Coal\. Carbon is 47.5 \$\/MWh of the price/],
    [['loadScale=1.5'], /so [\d.]+ MW is shed and the price is the value of lost load/],
    [['carbonPrice=5000'], /No running unit offers more for less than lost load costs, so 455 MW is shed/],
    [['rampUp=0', 'rampDown=0'], /Ramp limits hold back the units that have room, so [\d.]+ MW is shed/],
    [['secure=true'], /Line 1–3 would be full after the loss of line/],
    [
      ['commitment=true', 'solarMw=600'],
      /Coal and Gas offer less a MWh but are off\. One more MW comes from Peaker/,
    ],
    [
      ['batteryMw=300', 'carbonPrice=50'],
      /comes from Battery\. Storage makes that up with 1.11 MW more from Gas/,
    ],
  ])('with %j the sentence names the cause', async (settings, sentence) => {
    expect((await example(...settings)).message).toMatch(sentence);
  });
});

describe('other grids', () => {
  test.each(builtInSystems)(
    'a flat day of $id is 24 dispatches with no least outputs',
    async ({ id, network: own }) => {
      const network = { ...own, generators: own.generators.map((unit) => ({ ...unit, minMw: 0 })) };
      const one = await runHere('opf', { network });
      const flat = await runHere('day', { network, profiles: { load: FLAT }, lostLoadPrice: null });
      expect(flat.status, id).toBe(one.status);
      if (one.status !== 'optimal') return;
      const { objective, nodalPrice } = one.dispatch;
      expect(flat.cost / 24).toBeCloseTo(objective, 3);
      expect(flat.hours[23].prices).toEqual(near(nodalPrice, 2));
    },
  );

  test.skipIf(!hasSharedData)('a flat hour of PGLib’s IEEE 118 costs what MATPOWER finds', async () => {
    const json = (
      await day(sharedPath('cases/pglib_opf_case118_ieee.m'), 'hours=1', 'profiles.load=[1]')
    ).json();
    expect(json.cost).toBeCloseTo(sharedJson('expected/pglib_opf_case118_ieee.json').dcopf.objective, 2);
  });

  test('a case file’s start-up cost counts, and outlasts export and an assumed technology', async () => {
    const text = `function mpc = two
      mpc.version = '2'; mpc.baseMVA = 100;
      mpc.bus = [1 3 100 0 0 0 1 1 0 1 1 1.1 0.9; 2 1 0 0 0 0 1 1 0 1 1 1.1 0.9];
      mpc.gen = [1 0 0 0 0 1 100 1 100 50; 1 0 0 0 0 1 100 1 100 0];
      mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1];
      mpc.gencost = [2 700 0 2 10 0; 2 0 0 2 30 0];`;
    const read = async (name, content) => (await readGrid([{ name, bytes: Buffer.from(content) }])).network;
    const network = await read('two.m', text);
    const input = { network, commitment: true, hours: 3, profiles: { load: [1, 0.2, 1] } };
    // The cheap unit cannot run as low as hour 2, and starts again for hour 3.
    expect((await runHere('day', input)).cost).toBeCloseTo(1000 + 600 + 700 + 1000);
    expect((await read('two.m', writeCase(network))).generators).toEqual(network.generators);
    assumeTechnologies(network);
    expect(network.generators[0].plant).toMatchObject({ technology: 'coal', startCost: 700 });
  });

  test('a carbon price on a grid with no emissions brings a warning', async () => {
    expect((await day('pjm5', 'carbonPrice=50', 'hours=1')).json().warnings).toEqual([
      expect.stringContaining('the carbon price changes nothing'),
    ]);
  });

  test('security lists the outages that would split the grid', async () => {
    expect((await day('rts24', 'secure=true', 'hours=1')).json().splittingOutages).toEqual([
      { from: 7, to: 8 },
    ]);
  });

  test('wind, solar and a battery are added to a grid that has none', async () => {
    const json = (await day('pjm5', 'windMw=200', 'solarMw=100', 'batteryMw=50')).json();
    expect(
      json.units
        .slice(-2)
        .map(({ technology, energyMwh, curtailedMwh }) => [technology, energyMwh + curtailedMwh]),
    ).toEqual([
      ['wind', expect.closeTo(2190)],
      ['solar', expect.closeTo(660)],
    ]);
    expect(json.storage[0].profit).toBeGreaterThan(0);
  });

  test('a long search shows schedules that only improve, each within its gap of the last', async () => {
    const shown = [];
    const { network } = builtInSystems.find(({ id }) => id === 'rts24');
    const last = await runHere(
      'day',
      { network, commitment: true, hours: 9, gap: 0.005 },
      { onStep: ({ partial }) => partial && shown.push(partial) },
    );
    expect(last.status).toBe('optimal');
    expect(last.gap).toBeLessThanOrEqual(0.005);
    expect(shown.length).toBeGreaterThan(0);
    shown.forEach(({ status, cost, gap, hours }, at) => {
      expect(status).toBe('feasible');
      expect(cost).toBeGreaterThanOrEqual((shown[at + 1] ?? last).cost);
      expect(cost * (1 - gap)).toBeLessThanOrEqual(last.cost);
      expect(sum(hours[0].generatorMw)).toBeCloseTo(sum(hours[0].loadMw), 3);
    });
  });
});

describe('an impossible day names the hour and the cause', () => {
  const unit = (bus, fields) => newGenerator(bus, polynomialCurve(20), { maxMw: 200, ...fields });
  const line = (limitMw, fields) => newBranch(1, 2, { limitMw, ...fields });
  const battery = { bus: 2, name: '', inService: true, powerMw: 100, energyMwh: 10, efficiency: 0.5 };
  const loads = (mw) => [newBus(1), newBus(2, { loadMw: mw })];
  const grid = (parts) => ({
    name: '',
    baseMva: 100,
    buses: loads(100),
    branches: [line(null)],
    generators: [unit(1)],
    demands: [],
    ...parts,
  });

  test.each([
    [
      { generators: [unit(1, { maxMw: 90 })] },
      {},
      /^Hour 3 .*10 MW of load .* supply that can reach it is too small\. Give lost load a price/,
    ],
    [
      { branches: [line(80)] },
      {},
      /^Hour 3 .*20 MW of load cannot be served at bus 2, because line 1–2 is full/,
    ],
    [
      { branches: [line(40)], generators: [unit(1, { maxMw: 90 })] },
      {},
      /^Hour 2 .*10 MW .* line 1–2 is full\. One later hour fails/,
    ],
    [{ branches: [line(70), line(70)] }, { secure: true }, /^Hour 3 .*30 MW .* after the loss of line 1–2/],
    [{ branches: [line(500, { maxAngleDeg: 4 })] }, {}, /^Hour 3 .* line 1–2 is at its angle limit/],
    [{}, { reserveShare: 0.5 }, /^Hour 3 .*10 MW of reserve cannot be held/],
    [{}, { rampUp: 0.2 }, /^Hour 3 .*10 MW of load .* fast enough/],
    [
      { generators: [unit(1, { minMw: 40, plant: typicalPlant('coal', 0) })] },
      { commitment: true },
      /^Hour 1 .* least outputs/,
    ],
    [{ buses: loads(-10) }, { lostLoadPrice: 1000 }, /^Hour 1 .*2 MW of supply has nowhere to go/],
    [{ buses: loads(-10), storage: [battery] }, {}, /^Hour \d .* the batteries cannot store it all/],
    [
      { branches: [line(80)], demands: [newDemand(2, polynomialCurve(50), { minMw: 90 })] },
      { lostLoadPrice: 1000 },
      /^Hour 3 .* Only fixed load can be shed/,
    ],
    [{ branches: [line(10, { shiftDeg: 30 }), line(10)] }, {}, /^Hour 1 .* phase shifts/],
  ])('case %#', async (parts, settings, sentence) => {
    const input = {
      network: grid(parts),
      hours: 3,
      profiles: { load: [0.2, 0.5, 1] },
      lostLoadPrice: null,
      ...settings,
    };
    expect(await sentenceFor(input)).toMatch(sentence);
  });

  test('and exits with 1', async () => {
    const { status, json } = await day('three-bus-day', 'reserveShare=0.4');
    expect([status, json()]).toMatchObject([
      1,
      { status: 'infeasible', hour: 7, cause: 'standby', cost: null },
    ]);
  });

  test('an island’s price is not blamed on the lines, loads or units of another', async () => {
    const buses = [...loads(100), newBus(3, { loadMw: 50 })];
    const sentence = (...more) =>
      sentenceFor({
        network: grid({ buses, branches: [line(80)], generators: [unit(1), ...more] }),
        hours: 1,
        profiles: { load: [1] },
      });
    expect(await sentence()).toMatch(/island of bus 3 alone\. No unit can reach it, so 50 MW is shed/);
    expect(await sentence(unit(3, { maxMw: 10 }))).toMatch(/Every unit is at its limit, so 40 MW is shed/);
    expect(await sentence(unit(3, { maxMw: 45 }))).toMatch(
      /bus 2 alone\. Line 1–2 is full, so 20 MW is shed/,
    );
  });

  test('load that no unit can reach is shed', async () => {
    const { shedMwh, hours } = await runHere('day', {
      network: grid({ branches: [] }),
      hours: 1,
      profiles: { load: [1] },
    });
    expect([shedMwh, hours[0].prices]).toEqual([100, [20, 1000]]);
  });
});

describe('refusals', () => {
  test.each([
    [[`profiles.wind=[${FLAT.slice(1)}]`], 'The wind profile has 23 values, but needs 24'],
    [['hours=48', `profiles.load=[${FLAT},1]`], 'needs 48, one for each hour, or 24 that repeat'],
    [['hours=169'], 'at most 168'],
    [['storage.1.energyMwh=5'], 'storage.N.energyMwh'],
    [['network.generators.0.maxMw=null'], 'Wind follows the weather'],
  ])('%j', async (settings, message) => {
    const { status, stderr } = await day('three-bus-day', ...settings);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test('a problem past a stated size, before any work', () => {
    const { network } = threeBusDay;
    const many = (list, count) => ({ ...network, [list]: Array(count).fill(network[list][0]) });
    const reasonFor = (input) => dayInput.safeParse(input).error?.issues[0].params.reason;
    expect(reasonFor({ network: many('buses', 357), hours: 168 })).toBeUndefined();
    expect(reasonFor({ network: many('buses', 358), hours: 168 })).toMatchObject({
      what: 'buses',
      most: 60_000,
    });
    expect(reasonFor({ network: many('generators', 60), hours: 168, commitment: true })).toMatchObject({
      what: 'commitment',
    });
    expect(reasonFor({ network: many('branches', 2501), secure: true })).toMatchObject({
      code: 'day-too-many-outages',
    });
  });
});
