import { greatestIndex, max } from 'd3-array';
import { useMemo } from 'react';
import { lineName } from '../../../engine/grid/elements';
import type { Network } from '../../../engine/grid/network';
import { formatSignificant } from '../../../formats/numbers';
import type { Sensitivities } from '../../../studies/network/power-flow-inputs';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { useStudy } from '../../shared/use-study';
import type { ResultColumns } from '../editing/GridTables';
import { SENSITIVITY_EQUATIONS } from '../equations';
import { store, type NetworkState } from '../store';
import { acColumns } from './ac-columns';
import { gridCaption, resultColumn, resultFor, type Showing } from './showing';
import { flowDiagram, ScheduleControls } from './use-power-flow-view';

type Factor = NetworkState['factor'];

const FACTORS = {
  real: { label: 'Real', title: 'Real shift factors', unit: 'MW/MW', key: 'flowPerMw' },
  reactive: { label: 'Reactive', title: 'Reactive shift factors', unit: 'MW/Mvar', key: 'flowPerMvar' },
  loss: { label: 'Loss', title: 'Loss factors', unit: 'MW/MW', key: 'lossPerMw' },
} as const;
const FACTOR_OPTIONS = Object.entries(FACTORS).map(([value, { label }]) => ({
  value: value as Factor,
  label,
}));
/** A longer list is of no use: on a larger grid the line is clicked, on the diagram or in its table. */
const MOST_LISTED_LINES = 500;

function diagramOf(
  network: Network,
  found: Sensitivities,
  factor: Factor,
  branch: number | null,
): Showing['diagram'] {
  const { title, unit, key } = FACTORS[factor];
  const values = found[key] ?? [];
  const largest = max(values, (value) => Math.abs(value ?? 0)) ?? 0;
  return {
    ...flowDiagram(network, found),
    busValues: {
      label: title.slice(0, -1),
      unit,
      values,
      decimals: largest < 0.1 ? 4 : 3,
      domain: [-largest, largest],
    },
    busNotes: network.buses.map(({ id }) => (found.referenceBuses.includes(id) ? 'Reference' : null)),
    branchStyles: network.branches.map((line, at) =>
      at === branch ? { colour: 'accent', label: `Line ${lineName(line)}` } : { label: '' },
    ),
  };
}

function columnsOf(found: Sensitivities): ResultColumns {
  const columns = acColumns(found, found.loading);
  const buses = [
    ...resultColumn('Real shift factor', 'MW/MW', found.flowPerMw, 4),
    ...resultColumn('Reactive shift factor', 'MW/Mvar', found.flowPerMvar, 4),
    ...resultColumn('Loss factor', 'MW/MW', found.lossPerMw, 4),
    ...resultColumn('Reactive loss factor', 'MW/Mvar', found.lossPerMvar, 4),
  ];
  return { ...columns, buses };
}

function reactiveVerdict({ buses }: Network, flowPerMvar: (number | null)[], line: string): string {
  const factors = flowPerMvar.map((factor) => factor ?? 0);
  const strongest = greatestIndex(factors, Math.abs) ?? 0;
  const factor = factors[strongest];
  if (Math.abs(factor) < 1e-9)
    return `No bus's reactive power changes the flow on line ${line}. A generator that holds its bus's voltage cancels any Mvar put in there.`;
  return `One more Mvar put in at bus ${buses[strongest].id} ${factor > 0 ? 'raises' : 'lowers'} the real flow on line ${line} by ${formatSignificant(Math.abs(factor), 2)} MW. No bus has more effect.`;
}

export function useSensitivityView(state: NetworkState): Showing {
  const { network, loadScale, warnings, enforceReactiveLimits, factor, view } = state;
  const { branches } = network;
  const branch = factor !== 'loss' && state.branch < branches.length ? state.branch : null;
  const input = { network, loadScale, warnings, enforceReactiveLimits, branch, operatingPoint: null };
  const run = useStudy('sensitivities', view === 'sensitivities' ? input : null);
  const result = resultFor(network, run);
  const found = result?.status === 'converged' ? result : undefined;
  const diagram = useMemo(
    () => (found ? diagramOf(network, found, factor, branch) : {}),
    [network, found, factor, branch],
  );
  const columns = useMemo(() => (found ? columnsOf(found) : {}), [found]);
  const lines = useMemo(() => branches.map((one, value) => ({ value, label: lineName(one) })), [branches]);
  const line = branch === null ? '' : lines[branch].label;
  const verdict =
    factor === 'reactive' && found?.flowPerMvar
      ? reactiveVerdict(network, found.flowPerMvar, line)
      : result?.verdict;

  return {
    run,
    tone: result && !found ? 'problem' : 'info',
    verdict,
    title: FACTORS[factor].title,
    caption: `${gridCaption(network, loadScale)}. ${verdict ?? ''}`,
    diagram,
    columns,
    controls: (
      <>
        <Choice
          label="Factors"
          control="factor"
          value={factor}
          options={FACTOR_OPTIONS}
          onChange={(next) => store.set({ factor: next })}
        />
        {factor !== 'loss' &&
          (lines.length <= MOST_LISTED_LINES ? (
            <Select
              label="For line"
              value={state.branch}
              options={lines}
              onChange={(next) => store.set({ branch: next })}
            />
          ) : (
            <p>For line {line}. Click another to change it.</p>
          ))}
        <ScheduleControls />
      </>
    ),
    equations: SENSITIVITY_EQUATIONS,
  };
}
