import { sum } from 'd3-array';
import { badInput, FailureError } from '../failure';
import { refuseProblems } from '../grid/check-network';
import { inMw } from '../grid/wording';
import { checkOffersAndBids } from '../market/check-market';
import { addCurve, totalOf } from '../market/curve-variables';
import { curveValue } from '../market/curves';
import { Programme } from '../numerics/programme';
import type { Solver } from '../numerics/solver';
import type { Grid } from './grid';
import { participantName, signOf, tradeNames, type Participant, type PricedParticipant } from './market';
import { NEGLIGIBLE_MW, optimumOf } from './overloads';

export interface Schedule {
  /** For each participant. */
  mw: number[];
  /** For each branch. */
  flowMw: number[];
}

/** Participants whose sales must equal their purchases plus `loadMw`. */
interface Group {
  name: string;
  members: number[];
  loadMw: number;
}

function groupsOf(grid: Grid, participants: Participant[]): Group[] {
  const islandOf = (at: number): number => grid.islandOf[grid.positionOf(participants[at].bus)];
  const partiesTo = (trade: string): number[] =>
    [...participants.keys()].filter((at) => participants[at].trade === trade);
  const { islands } = grid.topology;
  const pooled = partiesTo('');
  const pools = islands.map(({ reference }, island) => ({
    name:
      islands.length > 1 ? `The pool on the island of bus ${grid.network.buses[reference].id}` : 'The pool',
    members: pooled.filter((at) => islandOf(at) === island),
    loadMw: grid.fixedLoadOn(island),
  }));
  const trades = tradeNames(participants).map((trade) => {
    const members = partiesTo(trade);
    const apart = members.find((at) => islandOf(at) !== islandOf(members[0]));
    if (apart === undefined) return { name: `Trade ${trade}`, members, loadMw: 0 };
    throw badInput(
      `Trade ${trade} cannot flow: no line joins bus ${participants[members[0]].bus} to bus ${participants[apart].bus}.`,
    );
  });
  return [...pools, ...trades];
}

function checkCanBalance({ name, members, loadMw }: Group, participants: Participant[]): void {
  const reach = (side: number): number =>
    sum(members, (at) => {
      const party = participants[at];
      return signOf(party) * (signOf(party) === side ? (party.maxMw ?? Infinity) : party.minMw);
    });
  const [shortMw, excessMw] = [loadMw - reach(1), reach(-1) - loadMw];
  if (Math.max(shortMw, excessMw) <= NEGLIGIBLE_MW / 1000) return;
  const fault =
    shortMw > 0 ? `${inMw(shortMw)} short of supply` : `left with ${inMw(excessMw)} that nobody can take`;
  throw new FailureError('infeasible', `${name} is ${fault}, whatever the lines can carry.`);
}

function checkAdjustmentBids(party: Participant): void {
  const { adjustment, role } = party;
  if (!adjustment || signOf(party) * (adjustment.upPrice - adjustment.downPrice) >= 0) return;
  const side = role === 'seller' ? 'below' : 'above';
  throw badInput(
    `${participantName(party)} has an up price ${side} its down price, so it would gain by moving both ways.`,
  );
}

/** Each trade, and each island's pool, clears by itself with no regard for the lines. */
export function scheduleOf(solver: Solver, grid: Grid, participants: PricedParticipant[]): Schedule {
  refuseProblems(checkOffersAndBids(grid.network, grid.topology));
  participants.forEach(checkAdjustmentBids);
  const programme = new Programme();
  const variables = participants.map((party) =>
    addCurve(programme, party.curve, party.minMw, party.maxMw, signOf(party)),
  );
  for (const group of groupsOf(grid, participants)) {
    checkCanBalance(group, participants);
    const terms = group.members.flatMap((at) =>
      variables[at].map((variable) => [variable, signOf(participants[at])] as const),
    );
    if (terms.length > 0) programme.addRow(terms, group.loadMw);
  }
  const { values } = optimumOf(solver.solve(programme), 'The schedule');
  const mw = variables.map((own) => totalOf(own, values));
  return { mw, flowMw: grid.flowsOf(participants, mw) };
}

/** The buyers' benefit less the sellers' cost, $/h. Fixed load has no bid, so it adds no benefit. */
export function welfareOf(participants: PricedParticipant[], mw: number[]): number {
  return sum(participants, (party, at) => -signOf(party) * curveValue(party.curve, mw[at]));
}
