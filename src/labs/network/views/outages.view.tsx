import { useMemo, type ReactElement } from 'react';
import type { Network } from '../../../engine/grid/network';
import {
  basisSentence,
  circuitNames,
  outageSentence,
  rankingSentence,
  splitSentence,
  splitsSentence,
  type RankedOutages,
} from '../../../studies/network/outage-sentences';
import { outagesTable, splitsTable } from '../../../studies/network/outage-tables';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Select } from '../../../ui/controls/Select';
import type { Amounts } from '../../shared/network/content';
import { foldedTable } from '../../shared/ResultTable';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { watchOutage } from '../editing/editor';
import { isShortage, SheddingToggle, SHORTAGE_SETTINGS } from '../Shortage';
import type { Workbench } from '../use-workbench';
import { partsOf } from './common-parts';
import { OUTAGE_EQUATIONS } from './outage-equations';
import { OutageRanking } from './OutageRanking';
import { gridAndLoad, resultColumn, resultFor, type Showing } from './showing';

/** On a larger grid the other lines are clicked, on the diagram or in their table. */
const MOST_LISTED_LINES = 200;

interface Shown {
  /** The grid as it was solved. */
  network: Network;
  ranked: RankedOutages;
  /** Null for the worst. */
  chosen: number | null;
}

function LineChoice({ network, ranked: { outages, splits }, chosen }: Shown): ReactElement {
  const names = circuitNames(network);
  const listed = [...outages, ...splits].slice(0, MOST_LISTED_LINES).map(({ branch }) => branch);
  if (chosen !== null && !listed.includes(chosen)) listed.push(chosen);
  return (
    <Select
      label={t('Line that trips')}
      control="outage"
      value={chosen}
      options={[
        { value: null, label: t('The worst') },
        ...listed.map((value) => ({ value, label: names[value] })),
      ]}
      onChange={watchOutage}
    />
  );
}

function sentenceOf({ network, ranked, chosen }: Shown): string {
  const basis = basisSentence(network, ranked);
  if (chosen === null)
    return sentences(rankingSentence(network, ranked), splitsSentence(network, ranked), basis);
  const outage = ranked.outages.find(({ branch }) => branch === chosen);
  const split = ranked.splits.find(({ branch }) => branch === chosen);
  if (outage) return sentences(outageSentence(network, outage), basis);
  if (split) return sentences(splitSentence(network, split), basis);
  return t('Line {line} is out of service already.', { line: circuitNames(network)[chosen] });
}

function diagramOf(
  network: Network,
  { before }: RankedOutages,
  lost: number | null,
  afterMw?: Amounts,
): Showing['diagram'] {
  const { generatorMw, demandMw, linkMw, shedMw } = before;
  const tripped = { label: t('Tripped'), colour: 'warning', dashed: true } as const;
  const branchStyles = network.branches.map((_, at) => (at === lost ? tripped : null));
  if (lost !== null && !afterMw) return { branchStyles };
  return { flowMw: afterMw ?? before.flowMw, ...{ branchStyles, generatorMw, demandMw, linkMw, shedMw } };
}

function measuresOf(ranked?: RankedOutages): Measure[] {
  const loading = ranked?.outages[0]?.fullest?.loading;
  const overloading = ranked?.outages.filter(({ overloadCount }) => overloadCount > 0).length;
  return [
    { id: 'overloading', label: t('Outages that overload'), decimals: 0, value: overloading ?? null },
    {
      id: 'loading',
      label: t('Worst loading'),
      unit: '%',
      decimals: 0,
      value: loading === undefined ? null : 100 * loading,
    },
    {
      id: 'splitting',
      label: t('Outages that split the grid'),
      decimals: 0,
      value: ranked?.splits.length ?? null,
    },
  ];
}

function useOutagesView(bench: Workbench): ViewParts {
  const { state, step } = bench;
  const { loadScale, lostLoadPrice, warnings } = state;
  const run = useStudy(
    'outages',
    step ? null : { network: state.network, loadScale, lostLoadPrice, warnings },
  );
  const ranked = step ? undefined : resultFor(state.network, run);
  const network = ranked && run.latest ? run.latest.input.network : state.network;
  const chosen = state.outage === 'chosen' && state.branch < network.branches.length ? state.branch : null;
  const wanted = chosen ?? ranked?.outages[0]?.branch ?? null;
  const hasFlows = ranked?.outages.some(({ branch }) => branch === wanted);
  const flows = useStudy(
    'outage-flows',
    ranked && hasFlows && wanted !== null ? { network, flowMw: ranked.before.flowMw, lost: wanted } : null,
  );
  const afterMw = hasFlows ? resultFor(network, flows) : undefined;
  // The flows trail the choice by a moment, and the line drawn as tripped must be the one that they are for.
  const isSplit = ranked?.splits.some(({ branch }) => branch === wanted);
  const lost = afterMw ? (flows.latest?.input.lost ?? null) : hasFlows || isSplit ? wanted : null;
  const diagram = useMemo(
    () => (ranked ? diagramOf(network, ranked, lost, afterMw) : {}),
    [network, ranked, lost, afterMw],
  );

  const shown = ranked && { network, ranked, chosen };
  const sentence = shown && sentenceOf(shown);
  const setting = t(
    '{grid} at {load} load; DC flows with unchanged outputs.',
    gridAndLoad(network, loadScale),
  );
  const overloads = ranked?.outages.some(
    (one) => one.overloadCount > 0 && (chosen ?? one.branch) === one.branch,
  );
  const tables = useMemo(
    () => (ranked ? [outagesTable(network, ranked), splitsTable(network, ranked)] : []),
    [network, ranked],
  );
  return partsOf(bench, {
    run,
    tone: overloads || isSplit ? 'warning' : 'info',
    sentence,
    title: t('After an outage'),
    caption: sentences(setting, sentence),
    diagram,
    measures: () => measuresOf(ranked),
    columns: {
      branches: [
        ...resultColumn(t('Flow before'), 'MW', ranked?.before.flowMw),
        ...resultColumn(t('Flow after'), 'MW', afterMw),
      ],
      generators: resultColumn(t('Output'), 'MW', ranked?.before.generatorMw),
    },
    controls: (
      <>
        {shown && <LineChoice {...shown} />}
        {(lostLoadPrice !== null || isShortage(run.failure?.reason)) && <SheddingToggle />}
      </>
    ),
    beside: ranked && ranked.outages.length > 0 && (
      <OutageRanking {...{ network, ranked }} shown={wanted} caption={setting} />
    ),
    settings: [SHORTAGE_SETTINGS],
    details: tables.map(
      (table, at) => table.rows.length > 0 && foldedTable(at ? 'splits' : 'outages', table),
    ),
    equations: OUTAGE_EQUATIONS,
  });
}

export default { useParts: useOutagesView } satisfies View<Workbench>;
