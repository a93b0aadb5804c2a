import { assessFlow } from '../../engine/grid/ac/assess-flow';
import { solvePowerFlow } from '../../engine/grid/ac/power-flow';
import { demandName, generatorName } from '../../engine/grid/names';
import { t } from '../../text/t';
import { defineStudy, type Report, type Step } from '../study';
import { caseSource, withWarnings } from './case-source';
import { linkFlowsJson, linkFlowsTables } from './link-report';
import { powerFlowInput, type PowerFlowInput, type PowerFlowResult } from './power-flow-inputs';
import { powerFlowSteps } from './power-flow-steps';
import { powerFlowSentence } from './sentences';

function run(input: PowerFlowInput): Generator<Step<never>, PowerFlowResult, void> {
  return powerFlowSteps(input, function* (network) {
    const flow = yield* solvePowerFlow(network, { enforceReactiveLimits: input.enforceReactiveLimits });
    return flow.status === 'converged' ? assessFlow(network, flow) : flow;
  });
}

function report(flow: PowerFlowResult, { network, warnings }: PowerFlowInput): Report {
  const message = powerFlowSentence(flow);
  const common = { status: flow.status, message, warnings };
  const summary = withWarnings(message, warnings);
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
  const links = linkFlowsJson(network, flow);
  const { lossMw: losses, iterations, referenceBuses, limitedBuses } = flow;
  return {
    json: {
      ...common,
      losses,
      iterations,
      referenceBuses,
      limitedBuses,
      buses,
      generators,
      demands,
      lines,
      links,
    },
    summary,
    tables: [
      {
        title: t('Buses'),
        columns: [t('Bus'), t('Voltage (pu)'), t('Angle (degrees)')],
        rows: buses.map(Object.values),
      },
      {
        title: t('Generators'),
        columns: [t('Name'), t('Bus'), 'MW', 'Mvar'],
        rows: generators.map(Object.values),
      },
      {
        title: t('Lines'),
        columns: [t('From'), t('To'), t('Flow (MW)'), t('Flow (Mvar)'), t('Loss (MW)'), t('Share of limit')],
        rows: lines.map(Object.values),
      },
      ...linkFlowsTables(links),
    ],
  };
}

const powerFlow = defineStudy({
  summary: t('Solve the AC power flow of a network as it is scheduled'),
  input: powerFlowInput,
  run,
  report,
  files: caseSource,
});

export default powerFlow;

declare module '../registry' {
  interface Studies {
    'power-flow': typeof powerFlow;
  }
}
