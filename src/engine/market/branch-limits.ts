import { RADIANS_PER_DEGREE, susceptancePu } from '../grid/dc-branch';
import { withoutPureResistances } from '../grid/ac/admittance';
import type { Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import { TransferFactors } from '../grid/transfer-factors';
import type { OptimalAcDispatch } from './ac/ac-result';
import type { BindingLimit, DispatchModel, OptimalDispatch } from './dispatch-result';
import { NEGLIGIBLE_PRICE } from './price-parts';

/** On the DC network, blame is sought among this many of the dearest limits. */
const MAX_LIMITS = 40;
const AT_ANGLE_DEG = 1e-4;

/** Positions of the branches at a limit, the dearest first. A branch can be at both kinds. */
export interface BranchesAtLimits {
  fullBranches: number[];
  angleLimitedBranches: number[];
}

/** What each branch's limit applies to, at its busier end: MVA in the ac model, and otherwise MW. */
export function limitedFlows(dispatch: OptimalDispatch | OptimalAcDispatch, model: DispatchModel): number[] {
  if (!('toFlowMw' in dispatch)) return dispatch.flowMw;
  const { flowMw, flowMvar, toFlowMw, toFlowMvar } = dispatch;
  const reactive = Number(model === 'ac');
  return flowMw.map((mw, at) =>
    Math.max(Math.hypot(mw, reactive * flowMvar[at]), Math.hypot(toFlowMw[at], reactive * toFlowMvar[at])),
  );
}

/** Each branch's flow as a share of its limit, or null where it has none. */
export function loadingOf({ branches }: Network, flows: number[]): (number | null)[] {
  return branches.map(({ limitMw }, at) => (limitMw ? Math.abs(flows[at]) / limitMw : null));
}

/** `flows` are what the MW limits apply to. A shadow price goes to the nearer limit, as a barrier stops short of it. */
export function branchesAtLimits(
  { branches, baseMva }: Network,
  { branchFrom, branchTo }: Topology,
  { angleDeg, shadowPrice }: Pick<OptimalDispatch, 'angleDeg' | 'shadowPrice'>,
  flows: number[],
): BranchesAtLimits {
  const found: BranchesAtLimits = { fullBranches: [], angleLimitedBranches: [] };
  branches.forEach((branch, at) => {
    if (branchFrom[at] < 0) return;
    const { limitMw, minAngleDeg, maxAngleDeg } = branch;
    const across = angleDeg[branchFrom[at]] - angleDeg[branchTo[at]];
    const roomDeg = Math.min(across - (minAngleDeg ?? -Infinity), (maxAngleDeg ?? Infinity) - across);
    const roomMw = (limitMw ?? Infinity) - Math.abs(flows[at]);
    const angleRoomMw = roomDeg * RADIANS_PER_DEGREE * baseMva * Math.abs(susceptancePu(branch));
    const isPriced = shadowPrice[at] > NEGLIGIBLE_PRICE;
    const angleIsNearer = angleRoomMw < roomMw;
    if (limitMw !== null && (roomMw <= 1e-5 * limitMw + 1e-9 || (isPriced && !angleIsNearer)))
      found.fullBranches.push(at);
    if (roomDeg < AT_ANGLE_DEG || (isPriced && angleIsNearer)) found.angleLimitedBranches.push(at);
  });
  for (const list of Object.values(found))
    list.sort((one: number, other: number) => shadowPrice[other] - shadowPrice[one]);
  return found;
}

/** The dearest limits of a DC dispatch. One more MW at a bus moves a limit by the bus's transfer factor. */
export function dcBindingLimits(
  network: Network,
  topology: Topology,
  { limitDuals = [] }: OptimalDispatch,
  { fullBranches }: BranchesAtLimits,
): BindingLimit[] {
  const binding = [...limitDuals.keys()]
    .filter((branch) => Math.abs(limitDuals[branch]) > NEGLIGIBLE_PRICE)
    .sort((one, other) => Math.abs(limitDuals[other]) - Math.abs(limitDuals[one]));
  if (binding.length === 0) return [];
  const transfer = new TransferFactors(withoutPureResistances(network), topology);
  return binding.slice(0, MAX_LIMITS).map((branch) => ({
    branch,
    isAngle: !fullBranches.includes(branch),
    shares: transfer.onBranch(branch).map((factor) => factor * limitDuals[branch]),
  }));
}
