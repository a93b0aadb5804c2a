import { Eraser, Lightbulb } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { lineName } from '../../engine/grid/elements';
import type { Branch } from '../../engine/grid/network';
import { chosenPlan, type Appraisal } from '../../engine/planning/outcome';
import { corridorKey, NOTHING_BUILT } from '../../engine/planning/problem';
import {
  contestSentence,
  isEmpty,
  marginOver,
  money,
  planSentence,
  troubleSentence,
} from '../../studies/planning/sentences';
import { comparisonTable } from '../../studies/planning/tables';
import { Button } from '../../ui/controls/Button';
import { Choice } from '../../ui/controls/Choice';
import { Stats } from '../../ui/layout/Stats';
import { notify } from '../../ui/notices';
import { ResultTable } from '../shared/ResultTable';
import { RunControls, StudyVerdict } from '../shared/StudyVerdict';
import { useStudy } from '../shared/use-study';
import { LevelChoice } from './Controls';
import { PlanMap } from './PlanMap';
import type { View } from './PlanningLayout';
import { PlanTable } from './PlanTable';
import { editPlan, problemOf, store, type PlanningState } from './store';
import type { Search } from './use-search';

const TOOLS = [
  { value: 'add', label: 'Add' },
  { value: 'remove', label: 'Remove' },
  { value: 'shifter', label: 'Shifter' },
] as const;

type Tool = (typeof TOOLS)[number]['value'];

function applyTool(tool: Tool, line: Branch): void {
  const { corridors, plan } = store.get();
  const at = corridors.findIndex((corridor) => corridorKey(corridor) === corridorKey(line));
  const name = lineName(line);
  if (at < 0)
    return notify('problem', `Line ${name} is not among the candidates. You can add it to their table.`);
  const { maxCircuits, shifterCost } = corridors[at];
  if (tool === 'add' && (plan.circuits[at] ?? 0) >= maxCircuits)
    return notify('problem', `Corridor ${name} has no room for another circuit.`);
  if (tool === 'shifter' && shifterCost === null)
    return notify(
      'problem',
      `Corridor ${name} has no shifter cost among the candidates, so it cannot have one.`,
    );
  editPlan(({ circuits, shifters }) => {
    if (tool === 'add') circuits[at]++;
    else if (tool === 'shifter') shifters[at] = !shifters[at];
    else if (circuits[at] > 0) circuits[at]--;
    else shifters[at] = false;
  });
}

function Score({
  mine,
  searched,
  search,
}: {
  mine?: Appraisal;
  searched: Appraisal | null;
  search: Search;
}): ReactElement {
  return (
    <div className="stack" data-control="plan">
      <Stats
        stats={[
          { label: 'Your plan', value: mine ? money(mine.yearlyCost) : '–', unit: 'k$/year' },
          { label: 'To beat', value: searched ? money(searched.yearlyCost) : '–', unit: 'k$/year' },
        ]}
      />
      <RunControls run={search.run} />
      <div className="row">
        <Button
          icon={Eraser}
          disabled={!mine || isEmpty(mine.plan)}
          onClick={() => store.set({ plan: NOTHING_BUILT })}
        >
          Clear
        </Button>
        <Button
          icon={Lightbulb}
          disabled={!searched}
          onClick={() => searched && store.set({ plan: searched.plan })}
        >
          Copy the search’s
        </Button>
      </div>
    </div>
  );
}

export function useHandView(state: PlanningState, search: Search): View {
  const run = useStudy('plan', state.view === 'hand' ? { ...problemOf(state), plan: state.plan } : null);
  const [chosenTool, setTool] = useState<Tool>('add');
  const tools = TOOLS.filter(
    ({ value }) => value !== 'shifter' || state.corridors.some(({ shifterCost }) => shifterCost !== null),
  );
  const tool = tools.some(({ value }) => value === chosenTool) ? chosenTool : 'add';
  const latest = run.failure ? null : run.latest;
  const mine = latest?.result.after;
  const searched = search.finished && chosenPlan(search.finished);
  const winning = mine && searched && marginOver(mine, searched) <= 0;
  return {
    verdict: (
      <StudyVerdict run={run} tone={winning ? 'good' : mine && troubleSentence(mine) ? 'warning' : 'info'}>
        {mine && `${planSentence(mine)} ${searched ? contestSentence(mine, searched) : ''}`}
      </StudyVerdict>
    ),
    children: (
      <PlanMap
        title="Your plan"
        shown={latest && { problem: latest.input, appraisal: latest.result.after }}
        actions={
          <span className="hint">
            Click a corridor to{' '}
            {{ add: 'add a circuit', remove: 'remove a circuit', shifter: 'add or remove its shifter' }[tool]}
            .
          </span>
        }
        onLine={(line) => applyTool(tool, line)}
      />
    ),
    controls: (
      <>
        <Choice
          control="tool"
          label="A click on a corridor"
          value={tool}
          options={tools}
          onChange={setTool}
        />
        <Score mine={mine} searched={searched} search={search} />
        <LevelChoice />
      </>
    ),
    details: (
      <>
        <PlanTable />
        {latest && (
          <ResultTable
            table={comparisonTable([
              { name: 'Before', appraisal: latest.result.before },
              { name: 'Your plan', appraisal: latest.result.after },
              ...(searched ? [{ name: 'The search’s', appraisal: searched }] : []),
            ])}
          />
        )}
      </>
    ),
  };
}
