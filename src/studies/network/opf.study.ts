import { problem, reasonOfProblems } from '../../engine/grid/check-network';
import { topologyOf } from '../../engine/grid/islands';
import { scaleLoad } from '../../engine/grid/scale-load';
import { analyseDispatch } from '../../engine/market/analyse-dispatch';
import { checkDispatch, dispatch } from '../../engine/market/dispatch';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { caseSource } from './case-source';
import { opfInput, type OpfInput } from './inputs';
import { reportOpf } from './opf-report';
import type { OpfResult } from './opf-result';

async function* run(input: OpfInput): AsyncGenerator<Step<never>, OpfResult, void> {
  const { model, loadValue } = input;
  const network = scaleLoad(input.network, input.loadScale);
  const topology = topologyOf(network);
  const problems = checkDispatch(network, model, topology);
  if (problems.length > 0)
    return { status: 'broken', model, reason: reasonOfProblems(problems), problems, imbalances: [] };

  const iterations = dispatch(network, model);
  let next = await iterations.next();
  for (let count = 1; !next.done; next = await iterations.next()) yield { progress: 1 - 0.9 ** count++ };
  const result = next.value;
  if (result.status === 'optimal')
    return {
      status: 'optimal',
      model,
      problems: [],
      ...analyseDispatch(network, result, { topology, model, loadValue }),
    };

  const { imbalances = [], blockingBranches: branches = [] } = result.status === 'infeasible' ? result : {};
  const where = problem(result.reason, { buses: imbalances.map(({ bus }) => bus), branches });
  return { status: result.status, model, reason: result.reason, problems: [where], imbalances };
}

const opf = defineStudy({
  summary: t('Dispatch a network at least cost, with nodal prices and settlement'),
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
