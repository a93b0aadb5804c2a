import { sum } from 'd3-array';
import { FailureError, type Reason } from '../failure';
import { checkNetwork } from '../grid/check-network';
import { fixedLoadMw } from '../grid/dc-branch';
import { blockCurve, newDemand } from '../grid/elements';
import type { BlockCurve, Network } from '../grid/network';
import { TransferFactors } from '../grid/transfer-factors';
import type { AcDispatch, OptimalAcDispatch } from '../market/ac/ac-result';
import { dispatchDc } from '../market/dc-dispatch';
import type { Dispatch, OptimalDispatch } from '../market/dispatch-result';
import { WarmDispatch } from '../market/warm-dispatch';
import { loadSolver } from '../numerics/solver';
import type { Operator } from './balancing';
import { meritOrder, type Submission } from './merit-order';
import {
  loadedNetwork,
  participantsOf,
  shortageMw,
  type BalancingSetup,
  type BalancingParty,
} from './participants';

interface OpenOperator {
  operator: Operator;
  close(): void;
}

/** A dispatch that is built once and solved at many prices. */
type Repriced = Pick<WarmDispatch, 'setOffer' | 'setBid'> & { solve(): Dispatch | AcDispatch };

function checkVolumes(setup: BalancingSetup, participants: BalancingParty[]): void {
  const neededMw = shortageMw(setup, participants);
  const availableMw = sum(participants, ({ upMw, downMw }) => (neededMw > 0 ? upMw : downMw));
  if (Math.abs(neededMw) <= availableMw + 1e-9) return;
  throw new FailureError(
    'infeasible',
    neededMw > 0
      ? { code: 'offers-below-shortage', shortageMw: neededMw, offeredMw: availableMw }
      : { code: 'bids-below-surplus', surplusMw: -neededMw, bidMw: setup.decreases ? availableMw : null },
  );
}

function meritOrderOperator(setup: BalancingSetup, participants: BalancingParty[]): Operator {
  const { network } = setup;
  const neededMw = shortageMw(setup, participants);
  const factors = checkNetwork(loadedNetwork(setup)).length === 0 ? new TransferFactors(network) : null;

  /** What the lines would carry. Power cannot cross between islands, so they have no such flows. */
  function flowsAfter(changesMw: number[]): number[] | null {
    if (!factors || factors.topology.islands.filter(({ hasGenerator }) => hasGenerator).length > 1)
      return null;
    const injectionsMw = network.buses.map((bus) => -fixedLoadMw(bus));
    participants.forEach(({ bus, injectionMw }, at) => {
      injectionsMw[factors.topology.positionOf.get(bus)!] += injectionMw + changesMw[at];
    });
    return [...factors.flowsMw(injectionsMw)];
  }

  return (submissions) => {
    const changesMw = meritOrder(submissions, neededMw);
    return { changesMw, flows: () => flowsAfter(changesMw) };
  };
}

const isFlexibleLoad = ({ list, upMw, downMw }: BalancingParty): boolean =>
  list === 'retailers' && upMw + downMw > 0;

/** A generator's two blocks, which meet at its contracted output. */
function offerCurve(
  { injectionMw }: BalancingParty,
  { upMw, downMw, offerPrice, bidPrice }: Submission,
): BlockCurve {
  const blocks = [
    { mw: downMw, price: bidPrice },
    { mw: upMw, price: offerPrice },
  ];
  return { ...blockCurve(blocks), startMw: injectionMw - downMw };
}

/** The load that a retailer offers to drop, and then the load that it bids to add. */
function bidCurve({ upMw, downMw, offerPrice, bidPrice }: Submission): BlockCurve {
  return blockCurve([
    { mw: upMw, price: offerPrice },
    { mw: downMw, price: bidPrice },
  ]);
}

/** The network on which each participant can move as far as it has submitted, at prices that are still to be set. */
function submittedNetwork(setup: BalancingSetup, participants: BalancingParty[]): Network {
  const network = loadedNetwork(setup);
  const generators = [...network.generators];
  for (const participant of participants) {
    const { list, index, name, bus, injectionMw, upMw, downMw } = participant;
    const unpriced = { upMw, downMw, offerPrice: 1, bidPrice: 1 };
    if (list === 'generators') {
      const range = { minMw: injectionMw - downMw, maxMw: injectionMw + upMw, scheduledMw: injectionMw };
      generators[index] = { ...generators[index], ...range, offer: offerCurve(participant, unpriced) };
    } else if (isFlexibleLoad(participant)) {
      network.buses.find(({ id }) => id === bus)!.loadMw -= upMw;
      network.demands.push(
        newDemand(bus, bidCurve(unpriced), { name, maxMw: upMw + downMw, scheduledMw: upMw }),
      );
    }
  }
  return { ...network, generators };
}

/** With losses, a line's flow is taken at the end where it enters, which is the one that reaches the limit. */
function sentMw(found: OptimalDispatch | OptimalAcDispatch): number[] {
  return 'toFlowMw' in found
    ? found.flowMw.map((mw, at) => (mw >= 0 ? mw : -found.toFlowMw[at]))
    : found.flowMw;
}

/** A dispatch reports power in excess at a bus even where the system as a whole is short. */
function inMarketTerms(reason: Reason, neededMw: number): Reason {
  if (reason.code !== 'dispatch-unbalanced' || reason.cause.kind === 'capacity') return reason;
  const { imbalances, cause, setPointsHeld = false } = reason;
  return { code: 'balancing-blocked', shortageMw: neededMw, imbalances, cause, setPointsHeld };
}

function powerFlowOperator(
  setup: BalancingSetup,
  participants: BalancingParty[],
  dispatch: Repriced,
  hasDispatch: (network: Network) => boolean,
): Operator {
  let demands = 0;
  const demandOf = participants.map((participant) => (isFlexibleLoad(participant) ? demands++ : -1));
  let previous: Submission[] = [];

  function reprice(submission: Submission, at: number): void {
    if (previous[at]?.offerPrice === submission.offerPrice && previous[at].bidPrice === submission.bidPrice)
      return;
    const participant = participants[at];
    if (participant.list === 'generators')
      dispatch.setOffer(participant.index, offerCurve(participant, submission));
    else if (demandOf[at] >= 0) dispatch.setBid(demandOf[at], bidCurve(submission));
  }

  return (submissions) => {
    submissions.forEach(reprice);
    previous = submissions;
    const found = dispatch.solve();
    if (found.status !== 'optimal') {
      const cause = inMarketTerms(found.reason, shortageMw(setup, participants));
      const freer = { ...setup, decreases: true };
      const decreasesHelp =
        found.status === 'infeasible' &&
        !setup.decreases &&
        hasDispatch(submittedNetwork(freer, participantsOf(freer)));
      throw new FailureError(
        found.status,
        decreasesHelp ? { code: 'infeasible-without-decreases', cause } : cause,
      );
    }
    const changesMw = participants.map(({ list, index, injectionMw, upMw }, at) => {
      if (list === 'generators') return found.generatorMw[index] - injectionMw;
      return demandOf[at] < 0 ? 0 : upMw - found.demandMw[demandOf[at]];
    });
    return { changesMw, flows: () => sentMw(found) };
  };
}

/** A merit order that overloads no line is already the cheapest DC dispatch, and takes far less time to find. */
function meritOrderFirst({ branches }: Network, byMerit: Operator, byPowerFlow: Operator): Operator {
  if (branches.some(({ minAngleDeg, maxAngleDeg }) => (minAngleDeg ?? maxAngleDeg) !== null))
    return byPowerFlow;
  return (submissions) => {
    const { changesMw, flows } = byMerit(submissions);
    const flowMw = flows();
    const fits = flowMw?.every((mw, at) => Math.abs(mw) <= (branches[at].limitMw ?? Infinity));
    return fits ? { changesMw, flows: () => flowMw } : byPowerFlow(submissions);
  };
}

/** Throws a FailureError if the network is broken, or if the volumes on offer cannot restore balance. */
export async function openOperator(
  setup: BalancingSetup,
  participants: BalancingParty[],
): Promise<OpenOperator> {
  if (setup.clearing === 'linearised') {
    const { WarmLinearised } = await import('../market/ac/linearised-dispatch');
    const dispatch = new WarmLinearised(submittedNetwork(setup, participants));
    const hasDispatch = (network: Network): boolean => new WarmLinearised(network).trySolve() !== null;
    return { operator: powerFlowOperator(setup, participants, dispatch, hasDispatch), close: () => {} };
  }
  // Without losses, the volumes alone can show that there is no answer.
  checkVolumes(setup, participants);
  if (setup.clearing === 'merit-order')
    return { operator: meritOrderOperator(setup, participants), close: () => {} };
  const solver = await loadSolver();
  const dispatch = new WarmDispatch(solver, submittedNetwork(setup, participants));
  const [byMerit, byPowerFlow] = [
    meritOrderOperator(setup, participants),
    powerFlowOperator(
      setup,
      participants,
      dispatch,
      (network) => dispatchDc(solver, network).status === 'optimal',
    ),
  ];
  return { operator: meritOrderFirst(setup.network, byMerit, byPowerFlow), close: () => dispatch.dispose() };
}
