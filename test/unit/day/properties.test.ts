import { cross, min, range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { deliveredMw } from '../../../src/engine/grid/links';
import { scheduleDay } from '../../../src/engine/market/day/schedule-day';
import { finish } from '../../../src/engine/numerics/finish';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { earningsSentence } from '../../../src/studies/day/earnings-sentence';
import { daySentence } from '../../../src/studies/day/sentences';
import { everyPattern, keepsLeastTimes, plainDay } from './plain-day';
import { randomDay } from './random-day';

const solver = await loadSolver();
/** More seeds, for a longer look than CI takes. */
const seeds = (count) => range(count * Number(process.env.SEEDS ?? 1));
const schedule = (market) => finish(scheduleDay(solver, market));

function plainCost(market, given) {
  const solution = solver.solve(plainDay(market, given));
  return solution.status === 'optimal' ? solution.objective : Infinity;
}

function expectCost(day, cost, seed) {
  if (cost === Infinity) expect(day.status, `seed ${seed}`).toBe('infeasible');
  else expect(day.cost, `seed ${seed}`).toBeCloseTo(cost, 2);
}

function expectEnergyToAddUp({ hours }, { network }) {
  const { buses, branches, generators, demands, storage, links } = network;
  hours.forEach((hour, at) => {
    buses.forEach(({ id }, bus) => {
      const here = (list, amounts, end = 'bus') =>
        sum(list, (one, position) => (one[end] === id ? amounts[position] : 0));
      const arrivingMw = links.map((link, position) => deliveredMw(link, hour.linkMw[position]));
      const inMw =
        here(generators, hour.generatorMw) +
        here(storage, hour.storageMw) +
        here(branches, hour.flowMw, 'to') +
        here(links, arrivingMw, 'to');
      const outMw =
        here(demands, hour.demandMw) + here(branches, hour.flowMw, 'from') + here(links, hour.linkMw, 'from');
      expect(inMw - outMw).toBeCloseTo(hour.loadMw[bus] - hour.shedMw[bus], 4);
    });
    // This holds only if the battery never charges and discharges in the same hour.
    const [{ efficiency }, mw] = [storage[0], hour.storageMw[0]];
    expect(hour.levelMwh[0] - hours.at(at - 1).levelMwh[0]).toBeCloseTo(
      mw > 0 ? -mw / efficiency : -mw * efficiency,
      4,
    );
  });
}

function expectMoneyToAddUp(day, market) {
  const { units, batteries, hours } = day;
  expect(sum(units, (unit) => unit.revenue) + batteries[0].profit + day.congestionRent).toBeCloseTo(
    day.loadPayments,
    2,
  );
  const worth = sum(hours, ({ demandMw: [mw = 0] }, at) => {
    const { linear = 0, quadratic = 0 } = market.network.demands[0]?.bid ?? {};
    return (linear + (quadratic * mw) / (market.loadScale * market.profiles.load[at])) * mw;
  });
  expect(sum(units, (unit) => unit.cost) + day.shedMwh * (market.lostLoadPrice ?? 0) - worth).toBeCloseTo(
    day.cost,
    2,
  );
  for (const { profit, makeWhole } of units) expect(profit + makeWhole).toBe(Math.max(0, profit));
}

const variety = (seed) => ({
  secure: seed % 3 === 0,
  slopes: seed % 4 === 1,
  ...(seed % 5 === 2 && { rampUp: 0.2, rampDown: 0.3 }),
  ...(seed % 7 === 3 && { reserveShare: 0.1 }),
});

describe('on random grids', () => {
  test('energy and money add up, and the sentences are whole', () => {
    let [shedding, negative] = [0, 0];
    for (const seed of seeds(30)) {
      const market = randomDay(seed, {
        ...variety(seed),
        commitment: seed % 2 === 0,
        windPrice: seed % 3 === 1 ? -30 : 0,
      });
      const day = schedule(market);
      expect(daySentence(day, market)).toMatch(
        /^(Hour \d+ is (impossible: .*because|the dearest.*\. .*(one more MW|is shed)))/i,
      );
      if (day.status === 'infeasible') continue;
      expect(
        daySentence(day, market) + earningsSentence({ day, market, network: market.network }),
      ).not.toMatch(/NaN|undefined| –/);
      expectEnergyToAddUp(day, market);
      expectMoneyToAddUp(day, market);
      shedding += Number(day.shedMwh > 0);
      negative += Number(day.hours.some(({ prices }) => min(prices) < 0));
    }
    expect(Math.min(shedding, negative)).toBeGreaterThan(3);
  });

  test('the cost is that of the model written out, with the network solved again for each outage', () => {
    let guarded = 0;
    for (const seed of seeds(40)) {
      const market = randomDay(seed, {
        ...variety(seed),
        secure: seed % 3 !== 1,
        hours: 4,
        lostLoadPrice: seed % 4 ? 500 : null,
      });
      // With no losses it cannot gain by wasting, so the plain programme needs no directions.
      market.network.storage[0].efficiency = 1;
      const day = schedule(market);
      expectCost(day, plainCost(market), seed);
      guarded += Number(
        day.hours?.some(({ fullLines }) => fullLines.some(({ lost }) => lost !== null)) ?? false,
      );
    }
    expect(guarded).toBeGreaterThan(10);
  });

  test('a price is the cost of a little more, and lies between those of one MW less and one more', () => {
    let [checked, ties] = [0, 0];
    for (const seed of seeds(12)) {
      const market = randomDay(seed, { ...variety(seed), hours: 4, commitment: seed % 2 === 1 });
      const day = schedule(market);
      const on = day.running;
      if (day.status === 'infeasible' || plainCost(market, { on }) < day.cost - 1e-4) continue;
      const at = seed % 4;
      day.hours[at].prices.forEach((price, bus) => {
        const [less, more, next] = [-1, 1, 0.01].map(
          (mw) => (plainCost(market, { on, extra: { at, bus, mw } }) - day.cost) / mw,
        );
        expect(price, `seed ${seed}`).toBeGreaterThan(less - 1e-3);
        expect(price, `seed ${seed}`).toBeLessThan(more + 1e-3);
        expect(price, `seed ${seed}`).toBeCloseTo(next, 1);
        checked++;
        ties += Number(price - less > 1);
      });
    }
    expect(checked).toBeGreaterThan(40);
    expect(ties).toBeGreaterThan(0);
  });

  test('commitment agrees with trying every schedule', () => {
    let stopped = 0;
    for (const seed of seeds(12)) {
      // Outages and slopes make each of the schedules slow to try.
      const hours = variety(seed).secure || variety(seed).slopes ? 3 : 4;
      const settings = {
        ...variety(seed),
        hours,
        thermal: 2,
        commitment: true,
        lostLoadPrice: seed % 8 === 7 ? null : 500,
      };
      const market = randomDay(seed, settings);
      market.network.storage[0].efficiency = 1;
      const allowed = market.network.generators
        .slice(0, 2)
        .map(({ plant }) => everyPattern(hours).filter((on) => keepsLeastTimes(on, plant)));
      const day = schedule(market);
      expectCost(
        day,
        min(cross(...allowed), (on) => plainCost(market, { on })),
        seed,
      );
      stopped += Number(day.running?.flat().includes(false) ?? false);
    }
    expect(stopped).toBeGreaterThan(3);
  });

  test('at negative prices a battery takes the best of its directions, and never both', () => {
    let tempted = 0;
    for (const seed of seeds(12)) {
      const market = randomDay(seed, { hours: 5, windPrice: -40, loadScale: 0.4, slopes: seed % 4 === 0 });
      const day = schedule(market);
      expectCost(
        day,
        min(everyPattern(5), (charging) => plainCost(market, { charging })),
        seed,
      );
      expectEnergyToAddUp(day, market);
      tempted += Number(plainCost(market) < day.cost - 0.01);
    }
    expect(tempted).toBeGreaterThan(3);
  });
});
