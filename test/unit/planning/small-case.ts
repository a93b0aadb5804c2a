import {
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { Programme } from '../../../src/engine/numerics/programme';
import { problemInput } from '../../../src/studies/planning/inputs';

export const corridor = (from, to, reactancePu, limitMw, circuitCost, shifterCost = null) => ({
  from,
  to,
  reactancePu,
  limitMw,
  circuitCost,
  maxCircuits: 2,
  shifterCost,
});

/** Four buses, two buyers and 3⁵ × 2² = 972 plans. Line 3–1 runs against its corridor. */
export const smallCase = problemInput.parse({
  network: {
    name: 'Small',
    baseMva: 100,
    buses: [newBus(1), newBus(2), newBus(3), newBus(4, { loadMw: 30 })],
    branches: [
      [1, 2, 0.1, 200],
      [2, 3, 0.1, 200],
      [3, 1, 0.08, 60],
      [3, 4, 0.2, 50],
    ].map(([from, to, reactancePu, limitMw]) => newBranch(from, to, { reactancePu, limitMw })),
    generators: [
      newGenerator(1, polynomialCurve(10, 0.02), { maxMw: 500 }),
      newGenerator(3, polynomialCurve(45, 0.05), { maxMw: 200 }),
    ],
    demands: [
      newDemand(3, polynomialCurve(100, -0.15), { maxMw: 300 }),
      newDemand(4, polynomialCurve(90, -0.3), { maxMw: 150 }),
    ],
  },
  corridors: [
    corridor(1, 2, 0.1, 200, 2500, 1500),
    corridor(1, 3, 0.08, 60, 900, 700),
    corridor(2, 3, 0.1, 200, 2500),
    corridor(2, 4, 0.15, 100, 1800),
    corridor(3, 4, 0.2, 50, 1200),
  ],
  levels: [
    { hours: 2000, loadFactor: 1 },
    { hours: 6760, loadFactor: 0.7 },
  ],
});

/** The market of one level with a variable for each flow, sharing nothing with the engine but the solver. */
function hourlyWelfare(solver, { network, corridors, sheddingPrice, shifterRangeDeg }, plan, factor) {
  const programme = new Programme();
  const buses = new Map(
    network.buses.map(({ id, loadMw }, at) => {
      const reach = at === 0 ? 0 : Infinity;
      const shed = programme.addVariable({ upper: factor * loadMw, cost: sheddingPrice });
      return [
        id,
        {
          angle: programme.addVariable({ lower: 0 - reach, upper: reach }),
          row: programme.addRow([[shed, 1]], factor * loadMw),
        },
      ];
    }),
  );
  for (const { bus, maxMw, offer } of network.generators)
    programme.addTerm(
      buses.get(bus).row,
      programme.addVariable({ upper: maxMw, cost: offer.linear, quadratic: offer.quadratic }),
      1,
    );
  for (const { bus, maxMw, bid } of network.demands)
    programme.addTerm(
      buses.get(bus).row,
      programme.addVariable({ upper: factor * maxMw, cost: -bid.linear, quadratic: -bid.quadratic / factor }),
      -1,
    );

  const range = (shifterRangeDeg * Math.PI) / 180;
  const shifts = plan.shifters.map(
    (built) => built && programme.addVariable({ lower: -range, upper: range }),
  );
  const lines = [...network.branches, ...corridors.flatMap((one, at) => Array(plan.circuits[at]).fill(one))];
  for (const { from, to, reactancePu, limitMw } of lines) {
    const flow = programme.addVariable({ lower: -limitMw, upper: limitMw });
    const law = programme.addRow(
      [
        [flow, reactancePu / network.baseMva],
        [buses.get(from).angle, -1],
        [buses.get(to).angle, 1],
      ],
      0,
    );
    corridors.forEach((one, at) => {
      const along = Number(one.from === from && one.to === to) - Number(one.from === to && one.to === from);
      if (plan.shifters[at]) programme.addTerm(law, shifts[at], along);
    });
    programme.addTerm(buses.get(from).row, flow, -1);
    programme.addTerm(buses.get(to).row, flow, 1);
  }
  return -solver.solve(programme).objective;
}

/** Welfare less investment, k$ a year. */
export function netWelfare(solver, problem, plan) {
  let net = 0;
  for (const { hours, loadFactor } of problem.levels)
    net += (hours * hourlyWelfare(solver, problem, plan, loadFactor)) / 1000;
  problem.corridors.forEach(
    ({ circuitCost, shifterCost }, at) =>
      (net -= plan.circuits[at] * circuitCost + (plan.shifters[at] ? shifterCost : 0)),
  );
  return net;
}

export function everyPlan(corridors) {
  return corridors.reduce(
    (plans, { maxCircuits, shifterCost }) =>
      plans.flatMap(({ circuits, shifters }) =>
        [...Array(maxCircuits + 1).keys()].flatMap((count) =>
          (shifterCost === null ? [false] : [false, true]).map((shifter) => ({
            circuits: [...circuits, count],
            shifters: [...shifters, shifter],
          })),
        ),
      ),
    [{ circuits: [], shifters: [] }],
  );
}
