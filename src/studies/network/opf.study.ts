import { sum } from 'd3-array';
import { describeProblems, problem } from '../../engine/grid/check-network';

import { topologyOf, type Topology } from '../../engine/grid/islands';
import type { Network } from '../../engine/grid/network';
import { scaleLoad } from '../../engine/grid/scale-load';
import type { OptimalAcDispatch } from '../../engine/market/ac/ac-result';
import { checkDispatch, dispatch } from '../../engine/market/dispatch';
import type { DispatchModel, OptimalDispatch } from '../../engine/market/dispatch-result';
import { fullBranchesOf, loadingOf, splitPrices } from '../../engine/market/price-parts';
import { settle } from '../../engine/market/settlement/settle';
import { defineStudy, type Step } from '../study';
import { caseSource } from './case-source';
import { explainPrices } from './explain-prices';
import { opfInput, type OpfInput } from './inputs';
import { reportOpf } from './opf-report';
import type { OpfResult, SolvedOpf } from './opf-result';
import { verdictOn } from './verdict';

async function* run(input: OpfInput): AsyncGenerator<Step<never>, OpfResult, void> {
  const { model } = input;
  const network = scaleLoad(input.network, input.loadScale);
  const topology = topologyOf(network);
  const problems = checkDispatch(network, model, topology);
  if (problems.length > 0)
    return { status: 'broken', model, verdict: describeProblems(problems), problems, imbalances: [] };

  const iterations = dispatch(network, model);
  let next = await iterations.next();
  for (let count = 1; !next.done; next = await iterations.next()) yield { progress: 1 - 0.9 ** count++ };
  const result = next.value;
  if (result.status === 'optimal') return explain(network, topology, result, input);

  const { imbalances = [], blockingBranches: branches = [] } = result.status === 'infeasible' ? result : {};
  const where = problem(result.message, { buses: imbalances.map(({ bus }) => bus), branches });
  return { status: result.status, model, verdict: result.message, problems: [where], imbalances };
}

function explain(
  network: Network,
  topology: Topology,
  result: OptimalDispatch | OptimalAcDispatch,
  { model, loadValue }: OpfInput,
): SolvedOpf {
  const ac = 'lossPrice' in result ? result : null;
  const parts = splitPrices(topology, result, ac?.lossPrice);
  const loading = loadingOf(network, ac ? limitedFlows(ac, model) : result.flowMw);
  const fullBranches = fullBranchesOf(loading, result);
  const priced = { network, topology, model, dispatch: result, parts, fullBranches };
  const lossesMw = ac?.lossMw ?? 0;
  const congestionPrice = model === 'dc' ? undefined : parts.map((each) => each?.congestion ?? 0);
  return {
    status: 'optimal',
    model,
    verdict: verdictOn(priced, lossesMw),
    problems: [],
    dispatch: result,
    prices: explainPrices(priced),
    referenceBuses: topology.islands
      .filter(({ hasGenerator }) => hasGenerator)
      .map(({ reference }) => network.buses[reference].id),
    loading,
    fullBranches,
    loadMw: sum(result.generatorMw) - lossesMw,
    lossesMw,
    ac,
    voltagePu: ac?.voltagePu ?? null,
    settlement: settle(network, result, { topology, loadValue, congestionPrice }),
  };
}

/** What each branch's limit applies to, at its busier end: MVA in the ac model, and otherwise MW. */
function limitedFlows(
  { flowMw, flowMvar, toFlowMw, toFlowMvar }: OptimalAcDispatch,
  model: DispatchModel,
): number[] {
  const reactive = Number(model === 'ac');
  return flowMw.map((mw, at) =>
    Math.max(Math.hypot(mw, reactive * flowMvar[at]), Math.hypot(toFlowMw[at], reactive * toFlowMvar[at])),
  );
}

const opf = defineStudy({
  summary: 'Dispatch a network at least cost, with nodal prices and settlement',
  input: opfInput,
  run,
  report: reportOpf,
  files: caseSource,
});

export default opf;

declare module '../registry' {
  interface Studies {
    opf: typeof opf;
  }
}
