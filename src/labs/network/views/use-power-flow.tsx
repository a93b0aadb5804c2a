import { max, min } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { checkNetwork } from '../../../engine/grid/check-network';
import type { Network } from '../../../engine/grid/network';
import { formatNumber, formatSignificant } from '../../../formats/numbers';
import type { PowerFlowResult, SolvedPowerFlow } from '../../../studies/network/power-flow-inputs';
import { opfSentence, powerFlowSentence } from '../../../studies/network/sentences';
import { explain } from '../../../text/explain';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Toggle } from '../../../ui/controls/Toggle';
import { Hint } from '../../../ui/layout/Hint';
import { Stats } from '../../../ui/layout/Stats';
import { notify } from '../../../ui/notices';
import { runStudy } from '../../../workers/run-study';
import { useStudy } from '../../shared/use-study';
import { voltageDomain } from '../../shared/network/heat-scale';
import type { Measure } from '../../shared/view';
import { MODEL_NAMES } from '../Controls';
import { editGrid } from '../editing/editor';
import { POWER_FLOW_EQUATIONS } from '../equations';
import { store, type NetworkState } from '../store';
import type { Workbench } from '../use-workbench';
import { acColumns, lineLossesMw } from './ac-columns';
import { gridAndLoad, locate, resultFor, type Showing } from './showing';

const LINE_LABELS: { value: NetworkState['lineLabels']; label: string }[] = [
  { value: 'flows', label: t('Flows') },
  { value: 'losses', label: t('Losses') },
];

const refuseSchedule = (cause: string): void =>
  notify('problem', t('The schedule is unchanged. {cause}', { cause }));

/** Writes a dispatch's outputs into the units' schedules, which is what a power flow holds fixed. */
async function scheduleDispatch(): Promise<void> {
  const state = store.get();
  const outcome = await runStudy('opf', state);
  if (!outcome || store.get().network !== state.network) return;
  if (!outcome.ok) return refuseSchedule(explain(outcome.failure.reason));
  const { result } = outcome;
  if (result.status !== 'optimal') return refuseSchedule(opfSentence(result));
  editGrid(({ buses, generators, demands }) => {
    const voltageAt = new Map(
      buses.map(({ id }, at) => [id, result.model === 'ac' ? result.voltagePu?.[at] : null]),
    );
    for (const [at, unit] of generators.entries()) {
      unit.scheduledMw = result.dispatch.generatorMw[at];
      unit.scheduledMvar = result.ac?.generatorMvar[at] ?? unit.scheduledMvar;
      unit.voltagePu = voltageAt.get(unit.bus) ?? unit.voltagePu;
    }
    // A flexible load's schedule is itself multiplied by the load setting.
    for (const [at, demand] of demands.entries())
      demand.scheduledMw = result.dispatch.demandMw[at] / (state.loadScale || 1);
  });
}

export function ScheduleControls(): ReactElement {
  const { enforceReactiveLimits, model } = store.use();
  return (
    <>
      <Toggle
        label={t('Enforce reactive limits')}
        control="reactive-limits"
        value={enforceReactiveLimits}
        onChange={(next) => store.set({ enforceReactiveLimits: next })}
      />
      <Button control="schedule" onClick={scheduleDispatch}>
        {t('Schedule the {model} dispatch', { model: MODEL_NAMES[model] })}
      </Button>
      <Hint>{t('Units hold their scheduled outputs, and the reference bus takes up the difference.')}</Hint>
    </>
  );
}

/** What both AC views draw of a solved power flow. */
export function flowDiagram({ branches }: Network, flow: SolvedPowerFlow): Showing['diagram'] {
  const { flowMw, linkMw, generatorMw, demandMw, loading } = flow;
  const loadedMw = loading.map((share, at) => share && share * (branches[at].limitMw ?? 0));
  return { flowMw, linkMw, generatorMw, demandMw, loadedMw, limitUnit: 'MVA' };
}

function diagramOf(
  network: Network,
  flow: SolvedPowerFlow,
  lineLabels: NetworkState['lineLabels'],
): Showing['diagram'] {
  const limited = new Set(flow.limitedBuses);
  const losses = lineLabels === 'losses' ? lineLossesMw(flow) : undefined;
  return {
    ...flowDiagram(network, flow),
    busValues: {
      label: t('Voltage'),
      unit: 'pu',
      values: flow.voltagePu,
      decimals: 3,
      domain: voltageDomain(network.buses),
    },
    busNotes: network.buses.map(({ id }) => (limited.has(id) ? t('Q limit') : null)),
    problems: { buses: flow.busesOutOfRange },
    branchStyles: losses?.map((mw, at) =>
      network.branches[at].inService
        ? { label: t('{mw} MW lost', { mw: formatSignificant(mw < 5e-4 ? 0 : mw, 2) }) }
        : null,
    ),
  };
}

function toneOf(result?: PowerFlowResult): Showing['tone'] {
  if (result?.status !== 'converged') return result ? 'problem' : 'info';
  const strained =
    result.busesOutOfRange.length > 0 || result.loading.some((share) => (share ?? 0) > 1.00001);
  return strained ? 'warning' : 'info';
}

function measuresOf(flow?: SolvedPowerFlow): Measure[] {
  const voltages = flow?.voltagePu.flatMap((pu) => pu ?? []) ?? [];
  const loading = max(flow?.loading.flatMap((share) => (share === null ? [] : 100 * share)) ?? []) ?? null;
  return [
    { id: 'losses', label: t('Losses'), unit: 'MW', decimals: 3, value: flow?.lossMw ?? null },
    { id: 'lowest', label: t('Lowest voltage'), unit: 'pu', decimals: 3, value: min(voltages) ?? null },
    { id: 'highest', label: t('Highest voltage'), unit: 'pu', decimals: 3, value: max(voltages) ?? null },
    { id: 'loading', label: t('Fullest line'), unit: '%', decimals: 1, value: loading },
  ];
}

export function usePowerFlow({ state, step }: Workbench, isShown: boolean): Showing {
  const { network, loadScale, warnings, enforceReactiveLimits, lineLabels } = state;
  const input = { network, loadScale, warnings, enforceReactiveLimits, operatingPoint: null };
  const run = useStudy('power-flow', isShown && !step ? input : null);
  const result = step ? undefined : resultFor(network, run);
  const flow = result?.status === 'converged' ? result : undefined;
  const isBroken = run.failure?.kind === 'bad-input';
  const diagram = useMemo(() => {
    if (isBroken) return { problems: locate(network, checkNetwork(network)) };
    return flow ? diagramOf(network, flow, lineLabels) : {};
  }, [network, flow, lineLabels, isBroken]);
  const columns = useMemo(() => (flow ? acColumns(flow, flow.loading) : {}), [flow]);
  const sentence = result && powerFlowSentence(result);
  const setting = t(
    '{grid} at {load} load; AC power flow, reactive limits {enforced, select, true {enforced} other {not enforced}}.',
    { ...gridAndLoad(network, loadScale), enforced: enforceReactiveLimits },
  );

  return {
    run,
    tone: toneOf(result),
    sentence,
    title: t('Voltages'),
    caption: sentences(setting, sentence),
    measures: () => measuresOf(flow),
    diagram,
    columns,
    controls: (
      <>
        <Choice
          control="line-labels"
          label={t('On the lines')}
          value={lineLabels}
          options={LINE_LABELS}
          onChange={(next) => store.set({ lineLabels: next })}
        />
        <ScheduleControls />
      </>
    ),
    beside: flow && (
      <div className="card">
        <Stats
          stats={[
            { label: t('Losses'), value: formatNumber(flow.lossMw, 4), unit: 'MW' },
            { label: t('Newton steps'), value: formatNumber(flow.iterations) },
          ]}
        />
      </div>
    ),
    equations: POWER_FLOW_EQUATIONS,
  };
}
