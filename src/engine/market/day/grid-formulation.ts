import type { Network } from '../../grid/network';
import { OutageFactors } from '../../grid/outage-factors';
import type { Optimum, Programme } from '../../numerics/programme';
import { DcGrid } from '../dc-grid';
import { formulateHorizon, type Formulation } from './formulation';
import type { DayProblem } from './problem';

/** A line's limit as it applies once another has tripped. Both are positions in the list of branches. */
export interface OutageLimit {
  branch: number;
  lost: number;
}

export interface GridFormulation extends Formulation<DcGrid> {
  network: Network;
  /** For each outage limit, its row in each hour. */
  outageRows: (OutageLimit & { rows: number[] })[];
}

/** The few of the limits after an outage that have been found to matter. Each then holds in every hour. */
export class Security {
  readonly limits: OutageLimit[] = [];
  readonly factors: OutageFactors | null;
  private readonly known = new Set<string>();

  constructor({ network, topology, secure }: DayProblem) {
    this.factors = secure ? new OutageFactors(network, topology) : null;
  }

  /** Takes in the worst outage for each line that this answer overloads. False if there is none. */
  learnFrom({ grids }: GridFormulation, answer: Pick<Optimum, 'values'>): boolean {
    const { factors } = this;
    if (!factors) return false;
    const flowsMw = grids.map((grid) => grid.flowsMw(answer));
    const worst = new Map<number, { lost: number; overMw: number }>();
    for (const lost of factors.outages) {
      const column = factors.after(lost);
      for (const hourly of flowsMw)
        for (const { branch, flowMw, limitMw } of factors.overloadsAfter(lost, hourly, column)) {
          const overMw = Math.abs(flowMw) - limitMw;
          if (overMw > (worst.get(branch)?.overMw ?? 0) && !this.known.has(`${branch} ${lost}`))
            worst.set(branch, { lost, overMw });
        }
    }
    for (const [branch, { lost }] of worst) {
      this.known.add(`${branch} ${lost}`);
      this.limits.push({ branch, lost });
    }
    return worst.size > 0;
  }
}

/** −limit ≤ flow + factor·(the lost line's flow) ≤ limit */
function addOutageLimit(
  programme: Programme,
  grid: DcGrid,
  { branch, lost }: OutageLimit,
  factor: number,
  limitMw: number,
): number {
  const shiftedMw = grid.shiftedMw(branch) + factor * grid.shiftedMw(lost);
  const row = programme.addRow(grid.flowTerms(branch), shiftedMw - limitMw, shiftedMw + limitMw);
  for (const [variable, coefficient] of grid.flowTerms(lost))
    programme.addTerm(row, variable, factor * coefficient);
  return row;
}

/** The horizon on its DC network. */
export function formulateDay(problem: DayProblem, security: Security): GridFormulation {
  const { network, topology, loadMw, lostLoadPrice } = problem;
  const formulation = formulateHorizon(problem, (programme, at) => {
    const sheddingPrice = lostLoadPrice ?? undefined;
    const grid = new DcGrid(programme, network, { topology, loadMw: loadMw[at], sheddingPrice });
    // Every free angle ends in the basis, so the simplex method is spared a step for each bus and hour.
    grid.angles.forEach((angle, bus) => {
      if (programme.upper[angle] === Infinity) programme.firstPivots.push([angle, grid.balanceRows[bus]]);
    });
    return grid;
  });
  const outageRows = security.limits.map((limit) => {
    const factor = security.factors?.after(limit.lost)[limit.branch] ?? 0;
    const limitMw = network.branches[limit.branch].limitMw ?? Infinity;
    const rows = formulation.grids.map((grid) =>
      addOutageLimit(formulation.programme, grid, limit, factor, limitMw),
    );
    return { ...limit, rows };
  });
  return { ...formulation, network, outageRows };
}
