import { sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blockCurve, newBus, newDemand, polynomialCurve } from '../../../src/engine/grid/elements';
import { scaleLoad } from '../../../src/engine/grid/scale-load';
import { dispatchAc } from '../../../src/engine/market/ac/ac-dispatch';
import { MAX_AC_BUSES } from '../../../src/engine/market/ac/ac-result';
import { dispatchLinearised, WarmLinearised } from '../../../src/engine/market/ac/linearised-dispatch';
import { marginalPrice } from '../../../src/engine/market/curves';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { finish } from '../../../src/engine/numerics/finish';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { explain } from '../../../src/text/explain';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedJson, sharedPath } from '../../support/shared-data';
import { builtIn, caseNames, changed, largestGap, sharedCase, withMore } from './support';

const ac = (network) => finish(dispatchAc(network));
const linearised = (network) => finish(dispatchLinearised(network));
const pjm5 = builtIn('pjm5');
const bids = [
  blockCurve([
    { mw: 40, price: 60 },
    { mw: 200, price: 25 },
  ]),
  polynomialCurve(45, -0.1),
];
const twoSided = {
  ...pjm5,
  demands: bids.map((bid, at) => newDemand(2 + at, bid, { maxMw: 240, mvarPerMw: 0.2 })),
};

/** The most that a generator could gain on its next or last MW at its bus's price. */
function largestRegret(network, { nodalPrice, generatorMw }) {
  const priceAt = new Map(network.buses.map(({ id }, at) => [id, nodalPrice[at]]));
  return Math.max(
    ...network.generators.map(({ bus, offer, minMw, maxMw, inService }, at) => {
      const [mw, price] = [generatorMw[at], priceAt.get(bus)];
      const up = inService && mw < maxMw - 0.01 ? price - marginalPrice(offer, mw + 0.01) : 0;
      return Math.max(up, inService && mw > minMw + 0.01 ? marginalPrice(offer, mw - 0.01) - price : 0);
    }),
  );
}

describe.each([
  ['ac', ac],
  ['linearised', linearised],
])('%s', (_, solve) => {
  test.each([
    ['blocks of bids', twoSided],
    ['quadratic offers', builtIn('ieee14')],
  ])('prices are the cost of one more MW, with %s', (_, network) => {
    const { nodalPrice } = solve(network);
    const slopes = network.buses.map((_, bus) => {
      const [more, less] = [0.1, -0.1].map((mw) => solve(withMore(network, bus, 'loadMw', mw)).objective);
      return (more - less) / 0.2;
    });
    expect(largestGap(nodalPrice, slopes)).toBeLessThan(5e-3);
  });

  test('a shadow price is what one more MW of the limit saves', () => {
    const { shadowPrice } = solve(pjm5);
    const line = shadowPrice.findIndex((price) => price > 0);
    const [more, less] = [0.1, -0.1].map(
      (mw) => solve(changed(pjm5, 'branches', line, ({ limitMw }) => ({ limitMw: limitMw + mw }))).objective,
    );
    expect(shadowPrice[line]).toBeCloseTo((less - more) / 0.2, 2);
  });

  test('with no limit binding, losses explain the whole difference in price', () => {
    const found = solve(builtIn('wscc9'));
    expect(Math.max(...found.congestionPrice.map(Math.abs))).toBeLessThan(0.02);
    expect(Math.max(...found.lossPrice.map(Math.abs))).toBeGreaterThan(0.5);
  });

  test('on a lossless radial network it agrees with the DC model', async () => {
    const branches = pjm5.branches
      .filter((_, at) => at !== 1 && at !== 5)
      .map((line) => ({ ...line, resistancePu: 0, limitMw: null }));
    const network = { ...scaleLoad(pjm5, 0.7), branches };
    const dc = dispatchDc(await loadSolver(), network);
    expect(
      largestGap([...solve(network).nodalPrice, solve(network).objective], [...dc.nodalPrice, dc.objective]),
    ).toBeLessThan(1e-2);
  });

  test('any loads and offers give a balanced equilibrium', () => {
    const base = builtIn('rts24');
    const factors = fc.array(fc.integer({ min: 60, max: 140 }), { minLength: 33, maxLength: 33 });
    const holds = (percent, scale, curved) => {
      const generators = base.generators.map((unit, at) => ({
        ...unit,
        offer: polynomialCurve((unit.offer.linear * percent[at]) / 100, curved ? unit.offer.quadratic : 0),
      }));
      const network = { ...scaleLoad(base, scale / 100), generators };
      const found = solve(network);
      expect(sum(found.generatorMw)).toBeCloseTo(sum(network.buses, (bus) => bus.loadMw) + found.lossMw, 2);
      expect(largestRegret(network, found)).toBeLessThan(0.02);
    };
    fc.assert(fc.property(factors, fc.integer({ min: 60, max: 108 }), fc.boolean(), holds), {
      seed: 4,
      numRuns: 25,
    });
  });

  test('too little capacity is infeasible by the load and losses not covered', () => {
    const { status, reason, imbalances } = solve(scaleLoad(pjm5, 1.6));
    expect([status, explain(reason)]).toEqual(['infeasible', expect.stringContaining('MW short')]);
    expect(sum(imbalances, ({ mw }) => mw)).toBeGreaterThan(1600 - 1530);
  });

  test('a full line is blamed, and the bus behind it', () => {
    const nine = builtIn('wscc9');
    const network = {
      ...nine,
      branches: nine.branches.map((line) =>
        line.from === 5 || line.to === 5 ? { ...line, limitMw: 35 } : line,
      ),
    };
    const found = solve(network);
    expect(found.imbalances.map(({ bus }) => bus)).toEqual([5]);
    expect(found.imbalances[0].mw).toBeGreaterThan(20);
    expect(found.blockingBranches).toHaveLength(2);
  });

  test('minimum outputs above the load are an excess', () => {
    expect(explain(solve(scaleLoad(builtIn('rts24'), 0.1)).reason)).toContain('MW in excess');
  });

  test('a single bus clears like a merit order', () => {
    const generators = pjm5.generators.map((unit) => ({ ...unit, bus: 1 }));
    expect(
      solve({ ...pjm5, buses: [newBus(1, { loadMw: 700 })], branches: [], generators }).nodalPrice[0],
    ).toBeCloseTo(15, 4);
  });

  test('too many buses are refused', () => {
    const buses = Array.from({ length: MAX_AC_BUSES + 1 }, (_, at) => newBus(at));
    expect(() => solve({ ...pjm5, buses })).toThrow(/3,501 buses.* up to 3,500/);
  });
});

test('the AC model keeps to angle limits', () => {
  const angleOf = ({ angleDeg }) => angleDeg[0] - angleDeg[1];
  const limit = 0.9 * angleOf(ac(pjm5));
  expect(angleOf(ac(changed(pjm5, 'branches', 0, () => ({ maxAngleDeg: limit }))))).toBeCloseTo(limit, 4);
});

test.each(['wscc9', 'ieee14'])('linearised is within 0.5%% of the AC cost on %s', (id) => {
  expect(Math.abs(linearised(builtIn(id)).objective / ac(builtIn(id)).objective - 1)).toBeLessThan(0.005);
});

test('a warm dispatch gives what a fresh one does, whatever came before', () => {
  const warm = new WarmLinearised(pjm5);
  for (const price of [50, 5, 29.9]) {
    warm.setOffer(0, polynomialCurve(price));
    expect(warm.trySolve()).toEqual(
      linearised(changed(pjm5, 'generators', 0, () => ({ offer: polynomialCurve(price) }))),
    );
  }
});

describe.skipIf(!hasSharedData)('against MATPOWER', { timeout: 60_000 }, () => {
  test.for(caseNames)('%s', (name) => {
    const { acopf } = sharedJson(`expected/${name}.json`);
    const found = ac(sharedCase(name));
    expect(Math.abs(found.objective / acopf.objective - 1)).toBeLessThan(1e-7);
    expect(largestGap(found.nodalPrice, acopf.lmp)).toBeLessThan(5e-3);
    expect(largestGap(found.voltagePu, acopf.vm)).toBeLessThan(3e-4);
  });

  test.for(caseNames.filter((name) => !name.endsWith('api')))('linearised settles on %s', (name) => {
    const network = sharedCase(name);
    const found = linearised(network);
    expect(largestRegret(network, found)).toBeLessThan(0.02);
    expect(found.iterations.at(-1).violationMw).toBeLessThan(1e-3);
  });

  test.each(
    Object.entries({
      plain: 4125.3317,
      labels_and_outages: 3598.8537,
      ohms_and_kilowatts: 70.4481,
      phase_shifter: 3558.9972,
      blocks_and_flexible_load: 864.5683,
      two_islands: 6385.2657,
    }),
  )('%s costs %s', async (name, cost) => {
    const run = await commandLine('opf', sharedPath(`awkward/${name}.m`), '--set', 'model=ac', '--json');
    expect(run.json().objective).toBeCloseTo(cost, 3);
  });
});
