import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Branch } from '../../engine/grid/network';
import type { PlanningProblem } from '../../engine/planning/problem';
import { formatNumber } from '../../formats/numbers';
import { planInWords } from '../../studies/planning/sentences';
import type { LegendItem } from '../../ui/figure/Legend';
import { NetworkFigure, type DiagramContent } from '../shared/network/NetworkFigure';
import { levelShown, planDiagram, type ShownPlan } from './plan-diagram';
import { store } from './store';

export function captionOf({ network, loadScale, costScale, sheddingPrice }: PlanningProblem): string {
  const percent = (scale: number): string => `${formatNumber(100 * scale)}%`;
  return `${network.name}: load ${percent(loadScale)}, building costs ${percent(costScale)}, load shed at ${formatNumber(sheddingPrice)} $/MWh.`;
}

export function levelName({ levels }: Pick<PlanningProblem, 'levels'>, at: number): string {
  return levels[at].name.trim() || `Level ${at + 1}`;
}

interface Props {
  title: string;
  /** Until there is one, the network is drawn bare. */
  shown: ShownPlan | null;
  /** Lets two maps share a colour scale. */
  priceDomain?: readonly [number, number];
  actions?: ReactNode;
  /** Also draws the corridors that are not built. */
  onLine?(line: Branch): void;
}

export function PlanMap({ title, shown, priceDomain, actions, onLine }: Props): ReactElement {
  const state = store.use();
  const { network, shownLevel } = state;
  const { problem, appraisal } = shown ?? {};
  const building = !!onLine;
  const content = useMemo((): DiagramContent => {
    if (!problem || !appraisal) return { network };
    const diagram = planDiagram({ problem, appraisal }, shownLevel, building);
    return { ...diagram, busValues: diagram.busValues && { ...diagram.busValues, domain: priceDomain } };
  }, [network, problem, appraisal, shownLevel, building, priceDomain]);

  const legend: LegendItem[] = [
    { label: 'Existing', colour: 'muted' },
    { label: 'Full', colour: 'danger' },
    { label: appraisal?.plan.circuits.some(Boolean) ? 'New (+ circuits)' : '', colour: 'good' },
    { label: building ? 'Candidate' : '', colour: 'muted', dash: '5 4' },
  ];
  const built =
    problem && appraisal
      ? ` Built: ${planInWords(problem, appraisal.plan)}. Load level: ${levelName(problem, levelShown(problem, shownLevel))}.`
      : '';
  return (
    <NetworkFigure
      {...{ title, legend, actions }}
      {...content}
      caption={captionOf(problem ?? state) + built}
      height="main"
      onSelect={onLine && ((part) => part?.kind === 'branch' && onLine(content.network.branches[part.index]))}
    />
  );
}
