import { sweepLoad, type SweepPoint } from '../../engine/market/load-sweep';
import { t } from '../../text/t';
import { defineStudy, type Report, type Step } from '../study';
import { caseSource, withWarnings } from './case-source';
import { loadSweepInput, sweptScales, type LoadSweepInput } from './inputs';
import { sweepSentence } from './sentences';

/** The result, and each partial result: the points so far, in order of load. */
interface LoadSweep {
  points: SweepPoint[];
}

/** Partial results are whole copies, so only this many are sent. */
const PARTIALS = 8;

async function* run(input: LoadSweepInput): AsyncGenerator<Step<LoadSweep>, LoadSweep, void> {
  const scales = sweptScales(input);
  const points: SweepPoint[] = [];
  for await (const point of sweepLoad(input.network, input.model, scales, input.lostLoadPrice)) {
    const progress = points.length / scales.length;
    if (point) points.push(point);
    const isShown = point && points.length % Math.ceil(scales.length / PARTIALS) === 0;
    yield { progress, partial: isShown ? { points: [...points] } : undefined };
  }
  return { points };
}

function report({ points }: LoadSweep, { network, model, warnings }: LoadSweepInput): Report {
  return {
    json: { buses: network.buses.map(({ id }) => id), points, warnings },
    summary: withWarnings(sweepSentence(points, model), warnings),
    tables: [
      {
        columns: [
          t('Load scale'),
          t('Load (MW)'),
          t('Status'),
          t('Cost ($/h)'),
          t('Lowest price'),
          t('Highest price'),
          t('Binding lines'),
        ],
        rows: points.map((point) => [
          point.loadScale,
          point.loadMw,
          t('{status, select, optimal {optimal} infeasible {infeasible} other {not-converged}}', {
            status: point.status,
          }),
          point.objective,
          point.lowestPrice,
          point.highestPrice,
          point.status === 'optimal' ? point.bindingBranches.length : null,
        ]),
      },
    ],
    failed: points.every(({ status }) => status !== 'optimal'),
  };
}

const loadSweep = defineStudy({
  summary: t('Trace nodal prices as the load grows'),
  input: loadSweepInput,
  run,
  report,
  files: caseSource,
});

export default loadSweep;

declare module '../registry' {
  interface Studies {
    'load-sweep': typeof loadSweep;
  }
}
