import { group, sum } from 'd3-array';
import { polynomialCurve } from '../grid/elements';
import type { Curve } from '../grid/network';
import { addCurve, totalOf } from '../market/curve-variables';
import { curveValue } from '../market/curves';
import { DcGrid } from '../market/dc-grid';
import { Programme } from '../numerics/programme';
import type { WarmProgramme, Solver } from '../numerics/solver';
import type { FlowModel } from './flow-model';
import { signOf, type Participant, type PricedParticipant } from './market';
import { leastExcesses, NEGLIGIBLE_MW, optimumOf, type Overload } from './overloads';
import type { LeastChange, Movement, RuleStage } from './rules';
import type { Schedule } from './schedule';

/** Who may move from where, under one stage of a rule. */
export interface AllowedMoves {
  participants: PricedParticipant[];
  startMw: number[];
  stage: RuleStage;
  /** A zone's number for each bus position. */
  zoneOf: number[];
  leastChange: LeastChange;
}

export interface Adjusted extends Schedule {
  cost: number;
  /** For each branch. */
  shadowPrice: number[];
}

const movementOf = ({ trade }: Participant, stage: RuleStage): Movement =>
  trade === '' ? stage.pool : stage.trades;

export const mayMove = (party: Participant, stage: RuleStage): boolean =>
  movementOf(party, stage) !== 'fixed';

/** w·(P − P⁰)² or P⁰ − P, as a seller's cost or a buyer's loss of benefit. */
function cutCurve(party: Participant, startMw: number, leastChange: LeastChange): Curve {
  if (leastChange === 'absolute') return polynomialCurve(-signOf(party));
  const weights = {
    scheduled: 1 / Math.max(1e-3, Math.abs(startMw)),
    equal: 1,
    willingness: party.willingness,
  };
  const weight = signOf(party) * weights[leastChange];
  return polynomialCurve(-2 * weight * startMw, weight, weight * startMw ** 2);
}

/** The curve along which the operator moves a participant. */
function adjustmentCurve(
  party: PricedParticipant,
  startMw: number,
  { stage, leastChange }: AllowedMoves,
): Curve {
  const movement = movementOf(party, stage);
  if (movement === 'cut') return cutCurve(party, startMw, leastChange);
  if (movement === 'bids' || !party.adjustment) return party.curve;
  // The first and last blocks carry on past their ends, so only the edge between them matters.
  const blocks = [party.adjustment.downPrice, party.adjustment.upPrice].map((price) => ({ mw: 1, price }));
  return { kind: 'blocks', startMw: startMw - 1, startValue: 0, blocks };
}

interface Mover {
  /** A position among the participants. */
  at: number;
  party: Participant;
  curve: Curve;
  /** They add up to its MW. */
  variables: number[];
}

/** The one programme behind every rule: the least adjustment cost that brings the watched lines within their limits. */
export class Adjustment {
  private readonly solver: Solver;
  private readonly flowModel: FlowModel;
  private readonly move: AllowedMoves;
  private readonly programme = new Programme();
  private readonly dcGrid: DcGrid;
  private readonly movers: Mover[];
  private warm: WarmProgramme | null = null;

  constructor(solver: Solver, flowModel: FlowModel, move: AllowedMoves, limitsMw: (number | null)[]) {
    const { participants, startMw, stage, zoneOf } = move;
    this.solver = solver;
    this.flowModel = flowModel;
    this.move = move;
    const heldMw = startMw.map((mw, at) => (mayMove(participants[at], stage) ? 0 : mw));
    const branches = flowModel.network.branches.map((branch, at) => ({ ...branch, limitMw: limitsMw[at] }));
    this.dcGrid = new DcGrid(
      this.programme,
      { ...flowModel.network, branches },
      {
        topology: flowModel.topology,
        loadMw: flowModel.injectionsOf(participants, heldMw).map((mw) => -mw),
      },
    );
    this.movers = participants.flatMap((party, at) =>
      mayMove(party, stage) ? [this.addMover(party, at)] : [],
    );
    if (stage.separation)
      this.keepBalanced(
        this.movers.filter(({ party }) => party.trade !== ''),
        ({ trade }) => trade,
      );
    if (stage.lines === 'within-zones')
      this.keepBalanced(this.movers, ({ bus }) => zoneOf[flowModel.positionOf(bus)]);
  }

  /** Changes a watched line's limit for the solves that follow. */
  setLimit(branch: number, limitMw: number): void {
    this.warmed().setRowBounds(this.dcGrid.flowRows[branch], ...this.dcGrid.flowRowBounds(branch, limitMw));
  }

  /** Null where the limits cannot be met. Call `dispose` after the last solve. */
  solve(): Adjusted | null {
    const solution = this.warmed().solve();
    if (solution.status === 'infeasible') return null;
    const optimum = optimumOf(solution, 'redispatch');
    const { startMw } = this.move;
    const mw = [...startMw];
    for (const { at, variables } of this.movers) mw[at] = totalOf(variables, optimum.values);
    return {
      mw,
      flowMw: this.dcGrid.flowsMw(optimum),
      shadowPrice: this.dcGrid.shadowPrices(optimum),
      cost: sum(
        this.movers,
        ({ at, party, curve }) =>
          signOf(party) * (curveValue(curve, mw[at]) - curveValue(curve, startMw[at])),
      ),
    };
  }

  solveOnce(): Adjusted | null {
    try {
      return this.solve();
    } finally {
      this.dispose();
    }
  }

  /** What is left over the limits when the movers do their utmost. Nothing can be solved afterwards. */
  leastOverloads(): Overload[] {
    const { flowRows } = this.dcGrid;
    const watched = [...flowRows.keys()].filter((branch) => flowRows[branch] >= 0);
    return leastExcesses(
      this.solver,
      this.programme,
      watched.map((branch) => flowRows[branch]),
    )
      .map((mw, at) => ({ branch: watched[at], mw }))
      .filter(({ mw }) => mw > NEGLIGIBLE_MW / 1000);
  }

  dispose(): void {
    this.warm?.dispose();
    this.warm = null;
  }

  private warmed(): WarmProgramme {
    return (this.warm ??= this.solver.warm(this.programme));
  }

  /** min ≤ P ≤ max, or P ≤ P⁰ for a cut */
  private addMover(party: PricedParticipant, at: number): Mover {
    const startMw = this.move.startMw[at];
    const curve = adjustmentCurve(party, startMw, this.move);
    const maxMw = movementOf(party, this.move.stage) === 'cut' ? Math.max(party.minMw, startMw) : party.maxMw;
    const variables = addCurve(this.programme, curve, party.minMw, maxMw, signOf(party));
    for (const variable of variables)
      this.dcGrid.inject(this.flowModel.positionOf(party.bus), variable, signOf(party));
    return { at, party, curve, variables };
  }

  /** Σ ±ΔP = 0 within each set of movers that share a key */
  private keepBalanced(movers: Mover[], keyOf: (party: Participant) => string | number): void {
    for (const members of group(movers, ({ party }) => keyOf(party)).values()) {
      this.programme.addRow(
        members.flatMap(({ party, variables }) =>
          variables.map((variable) => [variable, signOf(party)] as const),
        ),
        sum(members, ({ party, at }) => signOf(party) * this.move.startMw[at]),
      );
    }
  }
}
