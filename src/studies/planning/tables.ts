import { chosenPlan, type Appraisal, type Expansion } from '../../engine/planning/outcome';
import { corridorInvestment, type PlanningProblem } from '../../engine/planning/problem';
import type { Table } from '../../formats/table';

export interface NamedAppraisal {
  name: string;
  appraisal: Appraisal;
}

const MEASURES = [
  ['investment', 'Investment (k$/year)'],
  ['welfare', 'Welfare (k$/year)'],
  ['lostWelfare', 'Lost welfare (k$/year)'],
  ['yearlyCost', 'Investment + lost welfare (k$/year)'],
  ['congestionRent', 'Congestion rent (k$/year)'],
  ['priceSpread', 'Spread of nodal prices ($/MWh)'],
  ['shedMwh', 'Load shed (MWh/year)'],
] as const;

export interface BuiltItem {
  from: number;
  to: number;
  circuits: number;
  shifter: boolean;
  cost: number;
  /** By load level. Null without a shifter. */
  shiftDeg: number[] | null;
}

export function builtItems(problem: PlanningProblem, { plan, levels }: Appraisal): BuiltItem[] {
  return problem.corridors
    .map(({ from, to }, at) => ({
      from,
      to,
      circuits: plan.circuits[at],
      shifter: plan.shifters[at],
      cost: corridorInvestment(problem, plan, at),
      shiftDeg: plan.shifters[at] ? levels.map(({ shiftDeg }) => shiftDeg[at]) : null,
    }))
    .filter(({ circuits, shifter }) => circuits > 0 || shifter);
}

export function builtTable(problem: PlanningProblem, appraisal: Appraisal): Table {
  return {
    title: 'What is built',
    columns: ['Corridor', 'New circuits', 'Phase shifter', 'Cost (k$/year)'],
    rows: builtItems(problem, appraisal).map((item) => [
      `${item.from}–${item.to}`,
      item.circuits,
      item.shifter ? 'yes' : 'no',
      item.cost,
    ]),
  };
}

export function comparedPlans(expansion: Expansion): NamedAppraisal[] {
  const { before, linesOnly, withShifters } = expansion;
  return [
    { name: 'Before', appraisal: before },
    ...(withShifters ? [{ name: 'Lines only', appraisal: linesOnly }] : []),
    { name: withShifters ? 'Lines and shifters' : 'After', appraisal: chosenPlan(expansion) },
  ];
}

export function comparisonTable(plans: NamedAppraisal[]): Table {
  return {
    title: 'Before and after',
    columns: ['Measure', ...plans.map(({ name }) => name)],
    rows: MEASURES.map(([key, label]) => [label, ...plans.map(({ appraisal }) => appraisal[key])]),
  };
}

/** A plan as the command line's JSON gives it. */
export function appraisalJson(problem: PlanningProblem, appraisal: Appraisal): Record<string, unknown> {
  return {
    ...Object.fromEntries(MEASURES.map(([key]) => [key, appraisal[key]])),
    built: builtItems(problem, appraisal),
    cutOffBuses: appraisal.cutOffBuses,
    levels: appraisal.levels.map(({ shedMw, nodalPrice }, at) => ({
      name: problem.levels[at].name,
      shedMw: shedMw.reduce((total, mw) => total + mw, 0),
      buses: problem.network.buses.map(({ id }, bus) => ({ id, price: nodalPrice[bus] })),
    })),
  };
}
