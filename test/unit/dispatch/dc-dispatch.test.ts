import { sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import {
  blockCurve,
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { TransferFactors } from '../../../src/engine/grid/transfer-factors';
import { checkMarket } from '../../../src/engine/market/check-market';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { DcMarket } from '../../../src/engine/market/dc-market';
import { WarmDispatch } from '../../../src/engine/market/warm-dispatch';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { threeBus } from '../../../src/examples/systems/small-systems';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { explain } from '../../../src/text/explain';
import { hasSharedData } from '../../support/shared-data';
import { edited, perturbed, sharedNetwork, syntheticNetwork } from './networks';

const solver = await loadSolver();
const near = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));
const threeBusWith = (edit) => edited(threeBus.network, edit);
const files = ['case57', 'case118', 'pglib_opf_case118_ieee__api', 'pglib_opf_case89_pegase'];
const systems = [
  ...builtInSystems.map(({ network }) => network),
  ...(hasSharedData ? files.map((name) => sharedNetwork(`cases/${name}.m`)) : []),
];

/** The simplex method's verdict, which owes nothing to the interior point. */
function isFeasible(network) {
  const { programme } = new DcMarket(network);
  programme.quadratic.fill(0);
  return solver.solve(programme).status === 'optimal';
}

function expectPhysical(network, { generatorMw, flowMw }) {
  const factors = new TransferFactors(network);
  const injectionMw = network.buses.map(({ loadMw, shuntMw }) => -loadMw - shuntMw);
  factors.topology.generatorBus.forEach((bus, at) => bus >= 0 && (injectionMw[bus] += generatorMw[at]));
  const errors = factors
    .flowsMw(injectionMw)
    .map((mw, at) =>
      Math.max(Math.abs(mw - flowMw[at]), Math.abs(mw) - (network.branches[at].limitMw ?? Infinity)),
    );
  expect(Math.max(Math.abs(sum(injectionMw)), ...errors)).toBeLessThan(1e-4);
}

test('1,000 perturbations of loads, costs and limits meet no solver failure', () => {
  let solved = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const network = perturbed(systems[Math.floor(seed / 4) % systems.length], seed);
    const dispatch = dispatchDc(solver, network);
    if (dispatch.status === 'optimal') {
      expectPhysical(network, dispatch);
      solved++;
    } else {
      expect(explain(dispatch.reason), `seed ${seed}`).toMatch(/^Infeasible: [\d.,]+ MW/);
      expect(isFeasible(network), `seed ${seed}`).toBe(false);
    }
  }
  expect(solved).toBeGreaterThan(800);
});

describe('prices', () => {
  test.each(systems.map((network) => [network.name, network]))(
    'are the cost of more load on %s',
    (_, system) => {
      const stepMw = 1e-3;
      const solved = [0, 1, 2, 3, 4, 5]
        .map((seed) => perturbed(system, seed))
        .map((network) => [network, dispatchDc(solver, network)])
        .filter(([, { status }]) => status === 'optimal');
      expect(solved.length).toBeGreaterThan(0);
      for (const [network, { objective, nodalPrice }] of solved) {
        for (let bus = 0; bus < network.buses.length; bus += Math.ceil(network.buses.length / 4)) {
          const more = dispatchDc(
            solver,
            edited(network, ({ buses }) => (buses[bus].loadMw += stepMw)),
          );
          expect((more.objective - objective) / stepMw).toBeCloseTo(nodalPrice[bus], 1);
        }
      }
    },
  );

  test.each([0, 0.01])(
    "are the next block's on an edge, from whichever side it is reached (quadratic %d)",
    (quadratic) => {
      const network = threeBusWith(({ branches, generators }) => {
        branches.forEach((branch) => (branch.limitMw = null));
        generators[0].offer = blockCurve([
          { mw: 210, price: 20 },
          { mw: 90, price: 28 },
        ]);
        generators[2].offer.quadratic = quadratic;
      });
      expect(dispatchDc(solver, network).nodalPrice).toEqual(near([28, 28, 28]));
      const warm = new WarmDispatch(solver, network, { steadyPrices: true });
      const prices = [170, 180, 190, 180, 570].map(
        (loadMw) => (warm.setLoad(2, loadMw), warm.solve().nodalPrice[2]),
      );
      expect(prices).toEqual(near([20, 28, 28, 28, 80 + 200 * quadratic], 3));
      warm.dispose();
    },
  );
});

describe('the network', () => {
  test('holds an angle limit as it would the equal flow limit', () => {
    const network = threeBusWith(({ branches }) =>
      Object.assign(branches[1], { limitMw: null, maxAngleDeg: 18 / Math.PI }),
    );
    expect(dispatchDc(solver, network).nodalPrice).toEqual(near([20, 35, 50]));
  });

  test('takes a series capacitor, with its angle limit the right way round', () => {
    const network = threeBusWith(({ branches }) =>
      Object.assign(branches[0], { reactancePu: -0.05, limitMw: null, minAngleDeg: -1, maxAngleDeg: 30 }),
    );
    const dispatch = dispatchDc(solver, network);
    expectPhysical(network, dispatch);
    expect(dispatch.angleDeg[0] - dispatch.angleDeg[1]).toBeCloseTo(-1, 6);
  });

  test('prices each of many islands alone, and leaves a bare bus without a price', () => {
    const ids = Array.from({ length: 200 }, (_, at) => at);
    const network = threeBusWith((copy) => {
      copy.buses = [...ids.map((id) => newBus(id, { loadMw: 10 })), newBus(-1)];
      copy.generators = ids.map((id) =>
        newGenerator(id, polynomialCurve(id, 0.5), { maxMw: id % 2 ? null : 1e9 }),
      );
      copy.branches = [];
    });
    expect(dispatchDc(solver, network).nodalPrice).toEqual([...near(ids.map((id) => id + 10)), null]);
  });

  test('is solved alike by interior point and by simplex when it is large and congested', () => {
    const network = edited(syntheticNetwork(900, 0), ({ branches }) =>
      branches.forEach((branch) => (branch.limitMw *= 0.42)),
    );
    const market = new DcMarket(network);
    const simplex = market.read(solver.solve(market.programme));
    expect(simplex.shadowPrice.filter((price) => price > 0).length).toBeGreaterThan(5);
    expect(dispatchDc(solver, network).nodalPrice).toEqual(near(simplex.nodalPrice, 4));
  });

  test('is solved at 10,000 buses', () => {
    const network = syntheticNetwork(10_000, 0.02);
    expectPhysical(network, dispatchDc(solver, network));
  });

  test('lets a phase shifter steer round a full line, and sheds stranded load at its price', () => {
    const network = threeBusWith(({ buses }) => buses.push(newBus(4, { loadMw: 5 })));
    const market = new DcMarket(network, { shifters: [{ branch: 1, maxDeg: 20 }], sheddingPrice: 1000 });
    expect(solver.solve(market.programme).objective).toBeCloseTo(210 * 20 + 5 * 1000, 6);
  });
});

test('a warm dispatch agrees with a fresh one after every kind of change', () => {
  const network = threeBusWith(({ branches, demands }) => {
    branches[2].limitMw = null;
    demands.push(newDemand(3, polynomialCurve(60, -0.2)));
  });
  const warm = new WarmDispatch(solver, network);
  const blocks = {
    ...blockCurve([
      { mw: 50, price: 12 },
      { mw: 250, price: 22 },
    ]),
    startValue: 7,
  };
  for (const change of [
    () => warm.setLoad(2, (network.buses[2].loadMw = 150)),
    () => warm.setOffer(1, (network.generators[1].offer = polynomialCurve(30, 0.05, 100))),
    () => warm.setLimit(1, (network.branches[1].limitMw = 90)),
    () => warm.setLimit(2, (network.branches[2].limitMw = 55)),
    () => warm.setOffer(0, (network.generators[0].offer = blocks)),
    () => warm.setBid(0, (network.demands[0].bid = polynomialCurve(95, -0.3))),
  ]) {
    change();
    expect(warm.solve().objective).toBeCloseTo(dispatchDc(solver, network).objective, 5);
  }
  warm.dispose();
});

test.each([
  [({ buses }) => (buses[2].loadMw = 400), '65 MW short at bus 3. Line 1–3 is full.'],
  [
    ({ generators }) => (generators[1].minMw = generators[1].maxMw = 230),
    '20 MW in excess. The load is 210 MW and the generators must make at least 230 MW.',
  ],
  [
    ({ branches }) => (branches[1].minAngleDeg = 21.6 / Math.PI),
    'force line 1–3 outside the limits by 20 MW.',
  ],
])('an infeasible dispatch says how much and where (%#)', (edit, message) => {
  expect(explain(dispatchDc(solver, threeBusWith(edit)).reason)).toContain(message);
});

test.each([
  [(network) => (network.buses = []), 'no buses', {}],
  [({ buses }) => buses.push(newBus(2)), 'More than one bus has the number 2', { buses: [2] }],
  [({ branches }) => branches.push(newBranch(1, 9)), 'bus 9, which does not exist', { branches: [3] }],
  [({ branches }) => (branches[2].reactancePu = 0), 'zero reactance', { branches: [2] }],
  [({ buses }) => buses.push(newBus(7, { loadMw: 5 })), 'Bus 7 has 5 MW of load', { buses: [7] }],
  [({ generators }) => (generators[1].offer = null), 'no offer from Gas', { generators: [1] }],
  [({ generators }) => (generators[0].offer.quadratic = -1), 'price falls', { generators: [0] }],
  [({ generators }) => (generators[2].minMw = 150), 'above its maximum of 100 MW', { generators: [2] }],
  [({ demands }) => demands.push(newDemand(1, polynomialCurve(9, 1))), 'price rises', { demands: [0] }],
])('a broken network is named and located (%#)', (edit, message, where) => {
  expect(
    checkMarket(threeBusWith(edit)).map((found) => ({ ...found, message: explain(found.reason) })),
  ).toMatchObject([{ message: expect.stringContaining(message), ...where }]);
});
