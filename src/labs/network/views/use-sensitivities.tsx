import { greatestIndex, max, min } from 'd3-array';
import { useMemo } from 'react';
import type { Network } from '../../../engine/grid/network';
import { formatSignificant } from '../../../formats/numbers';
import type { Sensitivities } from '../../../studies/network/power-flow-inputs';
import { sensitivitiesSentence } from '../../../studies/network/sentences';
import { lineName } from '../../../text/grid-words';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { useStudy } from '../../shared/use-study';
import type { Measure } from '../../shared/view';
import type { ResultColumns } from '../editing/GridTables';
import { SENSITIVITY_EQUATIONS } from '../equations';
import { store, type NetworkState } from '../store';
import type { Workbench } from '../use-workbench';
import { acColumns } from './ac-columns';
import { gridAndLoad, resultColumn, resultFor, type Showing } from './showing';
import { flowDiagram, ScheduleControls } from './use-power-flow';

type Factor = NetworkState['factor'];

const FACTORS = {
  real: {
    label: t('Real'),
    title: t('Real shift factors'),
    one: t('Real shift factor'),
    unit: 'MW/MW',
    key: 'flowPerMw',
  },
  reactive: {
    label: t('Reactive'),
    title: t('Reactive shift factors'),
    one: t('Reactive shift factor'),
    unit: 'MW/Mvar',
    key: 'flowPerMvar',
  },
  loss: {
    label: t('Loss'),
    title: t('Loss factors'),
    one: t('Loss factor'),
    unit: 'MW/MW',
    key: 'lossPerMw',
  },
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
  const { one, unit, key } = FACTORS[factor];
  const values = found[key] ?? [];
  const largest = max(values, (value) => Math.abs(value ?? 0)) ?? 0;
  // Factors of a per cent or two must not take the ends of the colour scale.
  const reach = Math.max(largest, 0.05);
  return {
    ...flowDiagram(network, found),
    busValues: {
      label: one,
      unit,
      values,
      decimals: largest < 0.1 ? 4 : 3,
      domain: [-reach, reach],
    },
    busNotes: network.buses.map(({ id }) => (found.referenceBuses.includes(id) ? t('Reference') : null)),
    branchStyles: network.branches.map((line, at) =>
      at === branch ? { colour: 'accent', label: t('Line {line}', { line: lineName(line) }) } : { label: '' },
    ),
  };
}

function columnsOf(found: Sensitivities): ResultColumns {
  const columns = acColumns(found, found.loading);
  const buses = [
    ...resultColumn(t('Real shift factor'), 'MW/MW', found.flowPerMw, 4),
    ...resultColumn(t('Reactive shift factor'), 'MW/Mvar', found.flowPerMvar, 4),
    ...resultColumn(t('Loss factor'), 'MW/MW', found.lossPerMw, 4),
    ...resultColumn(t('Reactive loss factor'), 'MW/Mvar', found.lossPerMvar, 4),
  ];
  return { ...columns, buses };
}

function reactiveSentence({ buses }: Network, flowPerMvar: (number | null)[], line: string): string {
  const factors = flowPerMvar.map((factor) => factor ?? 0);
  const strongest = greatestIndex(factors, Math.abs) ?? 0;
  const factor = factors[strongest];
  if (Math.abs(factor) < 1e-9)
    return t(
      'No bus’s reactive power changes the flow on line {line}. A generator that holds its bus’s voltage cancels any Mvar put in there.',
      { line },
    );
  return t(
    'One more Mvar put in at bus {bus} {raises, select, true {raises} other {lowers}} the real flow on line {line} by {mw} MW. No bus has more effect.',
    { bus: buses[strongest].id, raises: factor > 0, line, mw: formatSignificant(Math.abs(factor), 2) },
  );
}

/** The ids name the line, since a pinned grid may have another one at the same position. */
function measuresOf(
  found: Sensitivities | undefined,
  factor: Factor,
  branch: number | null,
  line: string,
): Measure[] {
  const { key, unit } = FACTORS[factor];
  const values = found?.[key]?.flatMap((value) => value ?? []) ?? [];
  const amount =
    branch === null
      ? { label: t('Losses'), value: found?.lossMw ?? null }
      : { label: t('Flow on line {line}', { line }), value: found?.flowMw[branch] ?? null };
  return [
    { id: `lowest:${line}`, label: t('Lowest factor'), unit, decimals: 4, value: min(values) ?? null },
    { id: `highest:${line}`, label: t('Highest factor'), unit, decimals: 4, value: max(values) ?? null },
    { id: `amount:${line}`, unit: 'MW', ...amount },
  ];
}

export function useSensitivities({ state, step }: Workbench, isShown: boolean): Showing {
  const { network, loadScale, warnings, enforceReactiveLimits, factor } = state;
  const { branches } = network;
  const branch = factor !== 'loss' && state.branch < branches.length ? state.branch : null;
  const input = { network, loadScale, warnings, enforceReactiveLimits, branch, operatingPoint: null };
  const run = useStudy('sensitivities', isShown && !step ? input : null);
  const result = step ? undefined : resultFor(network, run);
  const found = result?.status === 'converged' ? result : undefined;
  const diagram = useMemo(
    () => (found ? diagramOf(network, found, factor, branch) : {}),
    [network, found, factor, branch],
  );
  const columns = useMemo(() => (found ? columnsOf(found) : {}), [found]);
  const lines = useMemo(() => branches.map((one, value) => ({ value, label: lineName(one) })), [branches]);
  const line = branch === null ? '' : lines[branch].label;
  const sentence =
    factor === 'reactive' && found?.flowPerMvar
      ? reactiveSentence(network, found.flowPerMvar, line)
      : result && sensitivitiesSentence(result);

  return {
    run,
    tone: result && !found ? 'problem' : 'info',
    sentence,
    title: FACTORS[factor].title,
    caption: sentences(t('{grid} at {load} load.', gridAndLoad(network, loadScale)), sentence),
    measures: () => measuresOf(found, factor, branch, line),
    diagram,
    columns,
    controls: (
      <>
        <Choice
          label={t('Factors')}
          control="factor"
          value={factor}
          options={FACTOR_OPTIONS}
          onChange={(next) => store.set({ factor: next })}
        />
        {factor !== 'loss' &&
          lines.length > 0 &&
          (lines.length <= MOST_LISTED_LINES ? (
            <Select
              control="line"
              label={t('For line')}
              value={state.branch}
              options={lines}
              onChange={(next) => store.set({ branch: next })}
            />
          ) : (
            <p>{t('For line {line}. Click another to change it.', { line })}</p>
          ))}
        <ScheduleControls />
      </>
    ),
    equations: SENSITIVITY_EQUATIONS,
  };
}
