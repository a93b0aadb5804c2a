import { Eraser, Lightbulb } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import {
  chosenPlan,
  isPenalised,
  marginOver,
  mostMw,
  NOTICEABLE_MW,
  type Appraisal,
} from '../../../engine/planning/outcome';
import { allowsShifters, buildsNothing, NOTHING_BUILT } from '../../../engine/planning/problem';
import { formatNumber } from '../../../formats/numbers';
import { contestSentence, money, planSentence, troubleSentence } from '../../../studies/planning/sentences';
import { comparisonTable } from '../../../studies/planning/tables';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Stats } from '../../../ui/layout/Stats';
import { foldedTable } from '../../shared/ResultTable';
import { useIsPinned } from '../../shared/screen-store';
import { RunControls } from '../../shared/StudyVerdict';
import { useStudy, type RunStatus } from '../../shared/use-study';
import type { View, ViewParts } from '../../shared/view';
import { applyTool, TOOLS, type BuildTool } from '../build-tools';
import { PlanMap } from '../PlanMap';
import { PlanTable } from '../PlanTable';
import { problemOf, store } from '../store';
import type { Search } from '../use-search';
import { costMeasures, EDITORS, useProblemParts } from './common-parts';

interface ScoreProps {
  mine?: Appraisal;
  searched: Appraisal | null;
  searching: RunStatus;
}

/** A plan that sheds load is told by its MW, since its score is mostly a penalty. */
function standing(appraisal?: Appraisal | null): { value: string; unit: string } {
  if (!appraisal || !isPenalised(appraisal))
    return { value: appraisal ? money(appraisal.yearlyCost) : '–', unit: t('k$/year') };
  const shedMw = mostMw(appraisal, 'shedMw');
  return shedMw > NOTICEABLE_MW
    ? { value: formatNumber(shedMw, 1), unit: t('MW shed') }
    : { value: formatNumber(mostMw(appraisal, 'spilledMw'), 1), unit: t('MW wasted') };
}

function Score({ mine, searched, searching }: ScoreProps): ReactElement {
  return (
    <div className="stack" role="group" aria-label={t('Your plan')} data-control="plan">
      <Stats
        stats={[
          { label: t('Your plan'), ...standing(mine) },
          { label: t('To beat'), ...standing(searched) },
        ]}
      />
      <RunControls run={searching} />
      <div className="row">
        <Button
          control="clear-plan"
          icon={Eraser}
          disabled={!mine || buildsNothing(mine.plan)}
          onClick={() => store.set({ plan: NOTHING_BUILT })}
        >
          {t('Clear')}
        </Button>
        <Button
          control="copy-plan"
          icon={Lightbulb}
          disabled={!searched}
          onClick={() => searched && store.set({ plan: searched.plan })}
        >
          {t('Copy the search’s')}
        </Button>
      </div>
    </div>
  );
}

function useHandView({ run: searching, result }: Search): ViewParts {
  const state = store.use();
  const isPinned = useIsPinned();
  const run = useStudy('plan', { ...problemOf(state), plan: state.plan });
  const [chosenTool, setTool] = useState<BuildTool>('add');
  const tools = TOOLS.filter(({ value }) => value !== 'shifter' || allowsShifters(state));
  const tool = tools.find(({ value }) => value === chosenTool) ?? tools[0];
  const latest = run.failure ? null : run.latest;
  const mine = latest?.result.after;
  // An earlier search answered another problem, so it is no rival.
  const searched = result && !searching.running && !searching.stopped ? chosenPlan(result) : null;
  const winning = mine && searched && marginOver(mine, searched) <= 0;
  return {
    ...useProblemParts(
      <>
        <Choice
          control="tool"
          label={t('A click on a corridor')}
          value={tool.value}
          options={tools}
          onChange={setTool}
        />
        <Score {...{ mine, searched, searching }} />
      </>,
    ),
    run,
    sentence: mine && sentences(planSentence(mine), searched && contestSentence(mine, searched)),
    tone: winning ? 'good' : mine && troubleSentence(mine) ? 'warning' : 'info',
    figure: (
      <PlanMap
        title={t('Your plan')}
        shown={latest && { problem: latest.input, appraisal: latest.result.after }}
        withCandidates
        {...(!isPinned && {
          actions: <span className="hint">{tool.hint}</span>,
          onLine: (line) => applyTool(tool.value, line),
        })}
      />
    ),
    measures: () => costMeasures(mine),
    details: [
      { id: 'plan', title: t('Your plan, corridor by corridor'), content: <PlanTable /> },
      latest &&
        foldedTable(
          'comparison',
          comparisonTable([
            { name: t('Before'), appraisal: latest.result.before },
            { name: t('Your plan'), appraisal: latest.result.after },
            ...(searched ? [{ name: t('The search’s'), appraisal: searched }] : []),
          ]),
        ),
      ...EDITORS,
    ],
  };
}

export default { useParts: useHandView } satisfies View<Search>;
