import { greatestIndex } from 'd3-array';
import { badInput } from '../../engine/failure';
import type { Newton } from '../../engine/grid/ac/newton';
import { lossFactors, shiftFactors } from '../../engine/grid/ac/sensitivities';
import { lineName } from '../../engine/grid/elements';
import { formatNumber } from '../../formats/numbers';
import { defineStudy, type Report, type Step } from '../study';
import { caseSource } from './case-source';
import { withWarnings } from './opf-report';
import {
  sensitivitiesInput,
  type Sensitivities,
  type SensitivitiesInput,
  type SensitivitiesResult,
} from './power-flow-inputs';
import { powerFlowSteps } from './power-flow-steps';

type Factors = (number | null)[];

function verdictOn(
  { lossPerMw, flowPerMw, flowMw }: Sensitivities,
  { network, branch }: SensitivitiesInput,
): string {
  const factors = (flowPerMw ?? lossPerMw).map((factor) => factor ?? 0);
  const strongest = greatestIndex(factors, Math.abs) ?? 0;
  const subject =
    branch === null
      ? 'the losses'
      : `the flow on line ${lineName(network.branches[branch])} (now ${formatNumber(flowMw[branch], 1)} MW)`;
  const factor = factors[strongest];
  if (Math.abs(factor) < 1e-9) return `No bus's injection changes ${subject}.`;
  const change = `${factor > 0 ? 'raises' : 'lowers'} ${subject} by ${formatNumber(Math.abs(factor), 3)} MW`;
  return `One more MW put in at bus ${network.buses[strongest].id}, and taken out at the reference bus, ${change}. No bus has more effect.`;
}

function* run(input: SensitivitiesInput): Generator<Step<never>, SensitivitiesResult, void> {
  const { network, branch } = input;
  if (branch !== null && branch >= network.branches.length)
    throw badInput(
      `There is no branch ${branch}: the network has ${network.branches.length}, counted from 0.`,
    );
  const [lossPerMw, lossPerMvar, flowPerMw, flowPerMvar] = [0, 0, 0, 0].map((): Factors =>
    network.buses.map(() => null),
  );
  const onIsland = (newton: Newton): void => {
    const { buses, branches } = newton.grid.island;
    if (!newton.linearise()) return;
    const line = branches.indexOf(branch ?? -1);
    const loss = lossFactors(newton, false);
    const shift = line < 0 ? new Float64Array(loss.length) : shiftFactors(newton, 2 * line);
    buses.forEach((position, bus) => {
      [lossPerMw[position], lossPerMvar[position]] = [loss[2 * bus], loss[2 * bus + 1]];
      [flowPerMw[position], flowPerMvar[position]] = [shift[2 * bus], shift[2 * bus + 1]];
    });
  };
  const flow = yield* powerFlowSteps(input, onIsland);
  if (flow.status !== 'converged') return flow;
  const ofLine = branch === null ? { flowPerMw: null, flowPerMvar: null } : { flowPerMw, flowPerMvar };
  const found = { ...flow, lossPerMw, lossPerMvar, ...ofLine };
  return { ...found, verdict: verdictOn(found, input) };
}

function report(found: SensitivitiesResult, { network, branch, warnings }: SensitivitiesInput): Report {
  const common = { status: found.status, message: found.verdict, warnings };
  const summary = withWarnings(found.verdict, warnings);
  if (found.status !== 'converged') return { json: common, summary, tables: [], failed: true };
  const buses = network.buses.map(({ id }, at) => ({
    id,
    lossPerMw: found.lossPerMw[at],
    lossPerMvar: found.lossPerMvar[at],
    flowPerMw: found.flowPerMw?.[at] ?? null,
    flowPerMvar: found.flowPerMvar?.[at] ?? null,
  }));
  const line =
    branch === null
      ? null
      : { from: network.branches[branch].from, to: network.branches[branch].to, flow: found.flowMw[branch] };
  const columns = ['Bus', 'Loss per MW', 'Loss per Mvar', 'Flow per MW', 'Flow per Mvar'];
  return {
    json: { ...common, losses: found.lossMw, referenceBuses: found.referenceBuses, line, buses },
    summary,
    tables: [{ columns, rows: buses.map(Object.values) }],
  };
}

const sensitivities = defineStudy({
  summary: "Find each bus's loss factors, and its shift factors for one line",
  input: sensitivitiesInput,
  run,
  report,
  files: caseSource,
});

export default sensitivities;

declare module '../registry' {
  interface Studies {
    sensitivities: typeof sensitivities;
  }
}
