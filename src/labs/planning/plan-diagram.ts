import { sum } from 'd3-array';
import { newBranch } from '../../engine/grid/elements';
import type { Branch } from '../../engine/grid/network';
import { networkAtLevel } from '../../engine/planning/growth';
import { NOTICEABLE_MW, type Appraisal, type LevelOutcome } from '../../engine/planning/outcome';
import { corridorKey, hasFreeEnergy, type PlanningProblem } from '../../engine/planning/problem';
import { formatNumber } from '../../formats/numbers';
import { money } from '../../studies/planning/sentences';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import type { BranchStyle, DiagramContent } from '../shared/network/NetworkFigure';

/** On a larger map, the candidates' costs would hide the network. */
const MOST_BUSES_WITH_COSTS = 14;

/** A scored plan, with the problem that it answers. */
export interface ShownPlan {
  problem: PlanningProblem;
  appraisal: Appraisal;
}

interface DrawnLine {
  branch: Branch;
  flowMw: number | null;
  style: BranchStyle | null;
}

export function levelShown({ levels }: PlanningProblem, wanted: number): number {
  return Math.min(wanted, levels.length - 1);
}

/** One line for all of a corridor's new circuits, so that a line keeps its place, and the focus, as circuits are added. */
function corridorLines(
  { problem, appraisal }: ShownPlan,
  outcome: LevelOutcome,
  withCandidates: boolean,
): DrawnLine[] {
  const roomy = problem.network.buses.length <= MOST_BUSES_WITH_COSTS;
  let next = problem.network.branches.length;
  return problem.corridors.flatMap(
    ({ from, to, reactancePu, limitMw, circuitCost, maxCircuits }, at): DrawnLine[] => {
      const count = appraisal.plan.circuits[at];
      const flowMw = sum(outcome.flowMw.slice(next, (next += count)));
      if (count > 0) {
        const branch = newBranch(from, to, {
          reactancePu: reactancePu / count,
          limitMw: limitMw && count * limitMw,
        });
        return [{ branch, flowMw, style: { colour: 'good', badge: `+${count}` } }];
      }
      const style = {
        dashed: true,
        label: roomy ? `${money(problem.costScale * circuitCost)} ${inCurrency('k$')}` : '',
      };
      return withCandidates && maxCircuits > 0
        ? [{ branch: newBranch(from, to, { reactancePu, limitMw }), flowMw: null, style }]
        : [];
    },
  );
}

function markShifters(lines: DrawnLine[], { problem, appraisal }: ShownPlan, outcome: LevelOutcome): void {
  problem.corridors.forEach((corridor, at) => {
    const line =
      appraisal.plan.shifters[at] &&
      lines.find(({ branch }) => branch.inService && corridorKey(branch) === corridorKey(corridor));
    if (!line) return;
    const badge = [line.style?.badge, `φ ${formatNumber(outcome.shiftDeg[at], 1)}°`]
      .filter(Boolean)
      .join(' ');
    line.style = { ...line.style, badge };
  });
}

function busNotes({ shedMw, spilledMw }: LevelOutcome): (string | null)[] {
  const amount = (mw: number): { mw: string } => ({ mw: formatNumber(mw, mw < 10 ? 2 : 0) });
  return shedMw.map((mw, bus) => {
    if (mw > NOTICEABLE_MW) return t('{mw} MW shed', amount(mw));
    return spilledMw[bus] > NOTICEABLE_MW ? t('{mw} MW wasted', amount(spilledMw[bus])) : null;
  });
}

export function planDiagram(shown: ShownPlan, wantedLevel: number, withCandidates: boolean): DiagramContent {
  const { problem, appraisal } = shown;
  const level = levelShown(problem, wantedLevel);
  const outcome = appraisal.levels[level];
  const network = networkAtLevel(problem, level);
  const lines: DrawnLine[] = [
    ...network.branches.map((branch, at) => ({ branch, flowMw: outcome.flowMw[at], style: null })),
    ...corridorLines(shown, outcome, withCandidates),
  ];
  markShifters(lines, shown, outcome);
  return {
    network: { ...network, branches: lines.map(({ branch }) => branch) },
    flowMw: lines.map(({ flowMw }) => flowMw),
    branchStyles: lines.map(({ style }) => style),
    busValues: hasFreeEnergy(network)
      ? undefined
      : { label: t('Price'), unit: inCurrency('$/MWh'), values: outcome.nodalPrice },
    busNotes: busNotes(outcome),
    generatorMw: outcome.generatorMw,
    demandMw: outcome.demandMw,
    problems: { buses: appraisal.cutOffBuses },
  };
}
