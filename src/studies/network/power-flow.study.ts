import { demandName, generatorName } from '../../engine/grid/names';
import { defineStudy, type Report } from '../study';
import { caseSource } from './case-source';
import { withWarnings } from './opf-report';
import { powerFlowInput, type PowerFlowInput, type PowerFlowResult } from './power-flow-inputs';
import { powerFlowSteps } from './power-flow-steps';

function report(flow: PowerFlowResult, { network, warnings }: PowerFlowInput): Report {
  const common = { status: flow.status, message: flow.verdict, warnings };
  const summary = withWarnings(flow.verdict, warnings);
  if (flow.status !== 'converged') {
    const buses = network.buses.map(({ id }) => ({ id, vm: null, va: null }));
    return { json: { ...common, losses: null, buses }, summary, tables: [], failed: true };
  }
  const buses = network.buses.map(({ id }, at) => {
    const vm = flow.voltagePu[at];
    return { id, vm, va: vm === null ? null : flow.angleDeg[at] };
  });
  const generators = network.generators.map(({ bus }, at) => ({
    name: generatorName(network, at),
    bus,
    mw: flow.generatorMw[at],
    mvar: flow.generatorMvar[at],
  }));
  const demands = network.demands.map(({ bus }, at) => ({
    name: demandName(network, at),
    bus,
    mw: flow.demandMw[at],
  }));
  const lines = network.branches.map(({ from, to }, at) => ({
    from,
    to,
    flow: flow.flowMw[at],
    flowMvar: flow.flowMvar[at],
    loss: flow.flowMw[at] + flow.toFlowMw[at],
    loading: flow.loading[at],
  }));
  const { lossMw: losses, iterations, referenceBuses, limitedBuses } = flow;
  return {
    json: { ...common, losses, iterations, referenceBuses, limitedBuses, buses, generators, demands, lines },
    summary,
    tables: [
      { title: 'Buses', columns: ['Bus', 'Voltage (pu)', 'Angle (degrees)'], rows: buses.map(Object.values) },
      { title: 'Generators', columns: ['Name', 'Bus', 'MW', 'Mvar'], rows: generators.map(Object.values) },
      {
        title: 'Lines',
        columns: ['From', 'To', 'Flow (MW)', 'Flow (Mvar)', 'Loss (MW)', 'Share of limit'],
        rows: lines.map(Object.values),
      },
    ],
  };
}

const powerFlow = defineStudy({
  summary: 'Solve the AC power flow of a network as it is scheduled',
  input: powerFlowInput,
  run: (input) => powerFlowSteps(input),
  report,
  files: caseSource,
});

export default powerFlow;

declare module '../registry' {
  interface Studies {
    'power-flow': typeof powerFlow;
  }
}
