import { sum } from 'd3-array';
import { badInput, FailureError } from '../failure';
import { refuseProblems } from '../grid/check-network';
import { checkOffersAndBids } from '../market/check-market';
import { addCurve, totalOf } from '../market/curve-variables';
import { curveValue } from '../market/curves';
import { Programme } from '../numerics/programme';
import type { Solver } from '../numerics/solver';
import type { FlowModel } from './flow-model';
import { named, signOf, tradeNames, type Participant, type PricedParticipant } from './market';
import { NEGLIGIBLE_MW, optimumOf } from './overloads';
import type { BalancedGroup } from './reasons';

export interface Schedule {
  /** For each participant. */
  mw: number[];
  /** For each branch. */
  flowMw: number[];
}

/** Participants whose sales must equal their purchases plus `loadMw`. */
interface Group {
  group: BalancedGroup;
  members: number[];
  loadMw: number;
}

function groupsOf(flowModel: FlowModel, participants: Participant[]): Group[] {
  const islandOf = (at: number): number => flowModel.islandOf[flowModel.positionOf(participants[at].bus)];
  const partiesTo = (trade: string): number[] =>
    [...participants.keys()].filter((at) => participants[at].trade === trade);
  const { islands } = flowModel.topology;
  const pooled = partiesTo('');
  const pools = islands.map(({ reference }, island) => ({
    group: { islandBus: islands.length > 1 ? flowModel.network.buses[reference].id : null },
    members: pooled.filter((at) => islandOf(at) === island),
    loadMw: flowModel.fixedLoadOn(island),
  }));
  const trades = tradeNames(participants).map((trade) => {
    const members = partiesTo(trade);
    const apart = members.find((at) => islandOf(at) !== islandOf(members[0]));
    if (apart === undefined) return { group: { trade }, members, loadMw: 0 };
    const [from, to] = [members[0], apart].map((at) => participants[at].bus);
    throw badInput({ code: 'trade-across-islands', trade, from, to });
  });
  return [...pools, ...trades];
}

function checkCanBalance({ group, members, loadMw }: Group, participants: Participant[]): void {
  const reach = (side: number): number =>
    sum(members, (at) => {
      const party = participants[at];
      return signOf(party) * (signOf(party) === side ? (party.maxMw ?? Infinity) : party.minMw);
    });
  const [shortMw, excessMw] = [loadMw - reach(1), reach(-1) - loadMw];
  const mw = Math.max(shortMw, excessMw);
  if (mw > NEGLIGIBLE_MW / 1000)
    throw new FailureError('infeasible', { code: 'group-unbalanced', group, mw, isShort: shortMw > 0 });
}

function checkAdjustmentBids(party: Participant): void {
  const { adjustment } = party;
  if (!adjustment || signOf(party) * (adjustment.upPrice - adjustment.downPrice) >= 0) return;
  throw badInput({ code: 'adjustment-bids-crossed', party: named(party) });
}

/** Each trade, and each island's pool, clears by itself with no regard for the lines. */
export function scheduleOf(
  solver: Solver,
  flowModel: FlowModel,
  participants: PricedParticipant[],
): Schedule {
  refuseProblems(checkOffersAndBids(flowModel.network, flowModel.topology));
  participants.forEach(checkAdjustmentBids);
  const programme = new Programme();
  const variables = participants.map((party) =>
    addCurve(programme, party.curve, party.minMw, party.maxMw, signOf(party)),
  );
  for (const group of groupsOf(flowModel, participants)) {
    checkCanBalance(group, participants);
    const terms = group.members.flatMap((at) =>
      variables[at].map((variable) => [variable, signOf(participants[at])] as const),
    );
    if (terms.length > 0) programme.addRow(terms, group.loadMw);
  }
  const { values } = optimumOf(solver.solve(programme), 'schedule');
  const mw = variables.map((own) => totalOf(own, values));
  return { mw, flowMw: flowModel.flowsOf(participants, mw) };
}

/** The buyers' benefit less the sellers' cost, $/h. Fixed load has no bid, so it adds no benefit. */
export function welfareOf(participants: PricedParticipant[], mw: number[]): number {
  return sum(participants, (party, at) => -signOf(party) * curveValue(party.curve, mw[at]));
}
