import type { Reason } from '../failure';
import { problem, reasonOfProblems, type Problem } from '../grid/check-network';
import { topologyOf } from '../grid/islands';
import type { Network } from '../grid/network';
import type { AcIteration } from './ac/ac-result';
import { analyseDispatch, type AnalysedDispatch } from './analyse-dispatch';
import { checkDispatch, dispatch } from './dispatch';
import type { DispatchModel, InfeasibleDispatch, OptimalDispatch } from './dispatch-result';
import { SheddableLoad, type Shedding } from './shedding';

interface AnyOpf {
  model: DispatchModel;
  /** What to highlight. Empty for a solved dispatch. */
  problems: Problem[];
}

export interface SolvedOpf extends AnyOpf, AnalysedDispatch {
  status: 'optimal';
  /** Only where load is shed. Each bus that loses some then follows the network's flexible loads, as a bid. */
  shedding?: Shedding;
}

interface UnsolvedOpf extends AnyOpf {
  /** 'broken' is a network that cannot be dispatched as it is given: bad input, on the command line. */
  status: 'broken' | 'infeasible' | 'not-converged';
  reason: Reason;
  imbalances: InfeasibleDispatch['imbalances'];
}

export type OpfResult = SolvedOpf | UnsolvedOpf;

interface Settings {
  model: DispatchModel;
  loadValue: number | null;
  /** Null where load may not be shed. */
  lostLoadPrice: number | null;
}

type Steps = AsyncGenerator<AcIteration, OpfResult, void>;

async function* solveOnce(given: Network, { model, loadValue }: Settings, sheddable?: SheddableLoad): Steps {
  const network = sheddable?.network ?? given;
  const topology = topologyOf(network);
  const problems = checkDispatch(network, model, topology);
  if (problems.length > 0)
    return { status: 'broken', model, reason: reasonOfProblems(problems), problems, imbalances: [] };

  const result = yield* dispatch(network, model);
  if (result.status !== 'optimal') {
    const { imbalances = [], blockingBranches: branches = [] } = result.status === 'infeasible' ? result : {};
    const where = problem(result.reason, { buses: imbalances.map(({ bus }) => bus), branches });
    return { status: result.status, model, reason: result.reason, problems: [where], imbalances };
  }
  const solved = { status: result.status, model, problems };
  if (!sheddable) return { ...solved, ...analyseDispatch(network, result, { topology, model, loadValue }) };

  const { shedding, cost, ...restated } = sheddable.read(result);
  const analysed = (one: { network: Network; dispatch: OptimalDispatch }): AnalysedDispatch =>
    analyseDispatch(one.network, one.dispatch, {
      topology: topologyOf(one.network),
      model,
      loadValue: loadValue ?? shedding.price,
    });
  const explained = analysed(restated);
  const { settlement } = analysed(sheddable.asRejectedBids(restated.dispatch, shedding, cost));
  return {
    ...solved,
    ...explained,
    dispatch: { ...explained.dispatch, objective: cost },
    settlement: { ...settlement, marginal: explained.settlement.marginal },
    ...(shedding.totalMw > 0 && { shedding }),
  };
}

/** The dispatch with its prices explained and settled, or why there is none. It yields each iteration. */
export async function* solveDispatch(network: Network, settings: Settings): Steps {
  const plain = yield* solveOnce(network, settings);
  const { lostLoadPrice } = settings;
  if (lostLoadPrice === null) return plain;
  if (plain.status === 'optimal' && (plain.spread?.dearest.price ?? 0) <= lostLoadPrice) return plain;
  return yield* solveOnce(network, settings, new SheddableLoad(network, lostLoadPrice));
}
