import { solveSensitivities } from '../../engine/grid/ac/bus-factors';
import { t } from '../../text/t';
import { defineStudy, type Report } from '../study';
import { caseSource, withWarnings } from './case-source';
import { sensitivitiesInput, type SensitivitiesInput, type SensitivitiesResult } from './power-flow-inputs';
import { powerFlowSteps } from './power-flow-steps';
import { sensitivitiesSentence } from './sentences';

function report(found: SensitivitiesResult, { network, warnings }: SensitivitiesInput): Report {
  const message = sensitivitiesSentence(found);
  const common = { status: found.status, message, warnings };
  const summary = withWarnings(message, warnings);
  if (found.status !== 'converged') return { json: common, summary, tables: [], failed: true };
  const buses = network.buses.map(({ id }, at) => ({
    id,
    lossPerMw: found.lossPerMw[at],
    lossPerMvar: found.lossPerMvar[at],
    flowPerMw: found.flowPerMw?.[at] ?? null,
    flowPerMvar: found.flowPerMvar?.[at] ?? null,
  }));
  const line = found.line && { from: found.line.from, to: found.line.to, flow: found.line.flowMw };
  const columns = [t('Bus'), t('Loss per MW'), t('Loss per Mvar'), t('Flow per MW'), t('Flow per Mvar')];
  return {
    json: { ...common, losses: found.lossMw, referenceBuses: found.referenceBuses, line, buses },
    summary,
    tables: [{ columns, rows: buses.map(Object.values) }],
  };
}

const sensitivities = defineStudy({
  summary: t('Find each bus’s loss factors, and its shift factors for one line'),
  input: sensitivitiesInput,
  run: (input) => powerFlowSteps(input, (network) => solveSensitivities(network, input)),
  report,
  files: caseSource,
});

export default sensitivities;

declare module '../registry' {
  interface Studies {
    sensitivities: typeof sensitivities;
  }
}
