import { scaleLoad } from '../../engine/grid/scale-load';
import { solveDispatch } from '../../engine/market/solve-dispatch';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { caseSource } from './case-source';
import { opfInput, type OpfInput } from './inputs';
import { reportOpf } from './opf-report';
import type { OpfResult } from './opf-result';
import { withShedLoadsNamed } from './shed-load';

async function* run(input: OpfInput): AsyncGenerator<Step<never>, OpfResult, void> {
  const iterations = solveDispatch(scaleLoad(input.network, input.loadScale), input);
  let next = await iterations.next();
  for (let count = 1; !next.done; next = await iterations.next()) yield { progress: 1 - 0.9 ** count++ };
  return next.value;
}

const opf = defineStudy({
  summary: t('Dispatch a network at least cost, with nodal prices and settlement'),
  input: opfInput,
  run,
  report: (result, input) => reportOpf(withShedLoadsNamed(result), input),
  files: caseSource,
});

export default opf;

declare module '../registry' {
  interface Studies {
    opf: typeof opf;
  }
}
