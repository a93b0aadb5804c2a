import { chosenPlan, isPenalised, type Appraisal, type Expansion } from '../../engine/planning/outcome';
import { corridorInvestment, type PlanningProblem } from '../../engine/planning/problem';
import type { Table } from '../../formats/table';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';

export interface NamedAppraisal {
  name: string;
  appraisal: Appraisal;
}

const JSON_MEASURES = [
  'investment',
  'welfare',
  'lostWelfare',
  'yearlyCost',
  'penalty',
  'congestionCost',
  'congestionRent',
  'priceSpread',
  'shedMwh',
] as const;

/** Null where it would be mostly the penalty for shedding, which is no sum of money. */
export function unpenalised(
  appraisal: Appraisal,
  measure: 'welfare' | 'lostWelfare' | 'yearlyCost' | 'priceSpread',
): number | null {
  return isPenalised(appraisal) ? null : appraisal[measure];
}

type Row = [label: string, value: (appraisal: Appraisal) => number | null];

const ROWS: Row[] = [
  [t('Investment (k$/year)'), ({ investment }) => investment],
  [t('Welfare (k$/year)'), (appraisal) => unpenalised(appraisal, 'welfare')],
  [t('Lost welfare on the load served (k$/year)'), ({ congestionCost }) => congestionCost],
  [t('Investment + lost welfare (k$/year)'), (appraisal) => unpenalised(appraisal, 'yearlyCost')],
  [t('Congestion rent (k$/year)'), ({ congestionRent }) => congestionRent],
  [t('Spread of nodal prices ($/MWh)'), (appraisal) => unpenalised(appraisal, 'priceSpread')],
  [t('Load shed (MWh/year)'), ({ shedMwh }) => shedMwh],
];
const SCORE: Row = [t('The search’s score, with its penalty for shedding'), ({ yearlyCost }) => yearlyCost];

interface BuiltItem {
  from: number;
  to: number;
  circuits: number;
  shifter: boolean;
  cost: number;
  /** By load level. Null without a shifter. */
  shiftDeg: number[] | null;
}

function builtItems(problem: PlanningProblem, { plan, levels }: Appraisal): BuiltItem[] {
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
    title: t('What is built'),
    columns: [t('Corridor'), t('New circuits'), t('Phase shifter'), t('Cost (k$/year)')],
    rows: builtItems(problem, appraisal).map((item) => [
      lineName(item),
      item.circuits,
      item.shifter ? t('yes') : t('no'),
      item.cost,
    ]),
  };
}

export function comparedPlans(expansion: Expansion): NamedAppraisal[] {
  const { before, linesOnly, withShifters } = expansion;
  return [
    { name: t('Before'), appraisal: before },
    ...(withShifters ? [{ name: t('Lines only'), appraisal: linesOnly }] : []),
    { name: withShifters ? t('Lines and shifters') : t('After'), appraisal: chosenPlan(expansion) },
  ];
}

export function comparisonTable(plans: NamedAppraisal[]): Table {
  const rows = plans.some(({ appraisal }) => isPenalised(appraisal)) ? [...ROWS, SCORE] : ROWS;
  return {
    title: t('Before and after'),
    columns: [t('Measure'), ...plans.map(({ name }) => name)],
    rows: rows.map(([label, value]) => [label, ...plans.map(({ appraisal }) => value(appraisal))]),
  };
}

/** A plan as the command line's JSON gives it. */
export function appraisalJson(problem: PlanningProblem, appraisal: Appraisal): Record<string, unknown> {
  return {
    ...Object.fromEntries(JSON_MEASURES.map((key) => [key, appraisal[key]])),
    built: builtItems(problem, appraisal),
    cutOffBuses: appraisal.cutOffBuses,
    levels: appraisal.levels.map(({ shedMw, nodalPrice }, at) => ({
      name: problem.levels[at].name,
      shedMw: shedMw.reduce((total, mw) => total + mw, 0),
      buses: problem.network.buses.map(({ id }, bus) => ({ id, price: nodalPrice[bus] })),
    })),
  };
}
