import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Branch } from '../../engine/grid/network';
import type { PlanningProblem } from '../../engine/planning/problem';
import { formatNumber } from '../../formats/numbers';
import { levelName, planInWords } from '../../studies/planning/sentences';
import { gridName } from '../../text/grid-name';
import { sentences } from '../../text/lists';
import { inPercent, inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import type { LegendItem } from '../../ui/figure/Legend';
import { NetworkFigure, type DiagramContent } from '../shared/network/NetworkFigure';
import { levelShown, planDiagram, type ShownPlan } from './plan-diagram';
import { store } from './store';

export function captionOf({ network, growth, loadScale, costScale, sheddingPrice }: PlanningProblem): string {
  return t(
    '{grid}{grown, select, true { at {growth} times its size} other {}}: load {load}, building costs {costs}, load shed at {price}.',
    {
      grown: growth !== 1,
      growth: formatNumber(growth),
      grid: gridName(network),
      load: inPercent(loadScale),
      costs: inPercent(costScale),
      price: inPrice(sheddingPrice),
    },
  );
}

interface Props {
  title: string;
  /** Until there is one, the network is drawn bare. */
  shown: ShownPlan | null;
  /** Lets two maps share a colour scale. */
  pricesAmong?: number[];
  actions?: ReactNode;
  /** Also draws the corridors that are not built. */
  withCandidates?: boolean;
  onLine?(line: Branch): void;
}

export function PlanMap({
  title,
  shown,
  pricesAmong,
  actions,
  withCandidates = false,
  onLine,
}: Props): ReactElement {
  const state = store.use();
  const { network, shownLevel } = state;
  const { problem, appraisal } = shown ?? {};
  const content = useMemo((): DiagramContent => {
    if (!problem || !appraisal) return { network };
    const diagram = planDiagram({ problem, appraisal }, shownLevel, withCandidates);
    return { ...diagram, busValues: diagram.busValues && { ...diagram.busValues, among: pricesAmong } };
  }, [network, problem, appraisal, shownLevel, withCandidates, pricesAmong]);

  const legend: LegendItem[] = [
    { label: t('Existing'), colour: 'muted' },
    { label: t('Full'), colour: 'danger' },
    { label: appraisal?.plan.circuits.some(Boolean) ? t('New (+ circuits)') : '', colour: 'good' },
    { label: withCandidates ? t('Candidate') : '', colour: 'muted', dash: '5 4' },
  ];
  const built =
    problem &&
    appraisal &&
    t('Built: {items}. Load level: {level}.', {
      items: planInWords(problem, appraisal.plan),
      level: levelName(problem, levelShown(problem, shownLevel)),
    });
  return (
    <NetworkFigure
      {...{ title, legend, actions }}
      {...content}
      caption={sentences(captionOf(problem ?? state), built)}
      height="main"
      onSelect={onLine && ((part) => part?.kind === 'branch' && onLine(content.network.branches[part.index]))}
    />
  );
}
