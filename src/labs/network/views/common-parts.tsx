import type { ReactElement } from 'react';
import { formatNumber } from '../../../formats/numbers';
import { explain } from '../../../text/explain';
import { t } from '../../../text/t';
import { oneHourNote } from '../../../text/technologies';
import { Hint } from '../../../ui/layout/Hint';
import { Stats } from '../../../ui/layout/Stats';
import type { GridPart } from '../../shared/network/content';
import type { ViewParts } from '../../shared/view';
import { LoadSlider } from '../Controls';
import { LIST_OF } from '../editing/edits';
import { GridTables } from '../editing/GridTables';
import { Inspector } from '../editing/Inspector';
import { stepSentence } from '../editing/next-step';
import { GridDiagram } from '../GridDiagram';
import { FileWarnings, GridChoice, GridSettings, sourceOf } from '../GridSource';
import type { Workbench } from '../use-workbench';
import type { Showing } from './showing';

/** The selected part's row of the results table. */
function PartResults({ columns, part }: Pick<Showing, 'columns'> & { part: GridPart }): ReactElement | null {
  const stats = (columns[LIST_OF[part.kind]] ?? []).flatMap(({ label, unit, decimals, value }) => {
    const amount = value(null, part.index);
    return typeof amount === 'number' ? [{ label, unit, value: formatNumber(amount, decimals) }] : [];
  });
  return stats.length > 0 ? <Stats stats={stats} /> : null;
}

/** A grid that is still being drawn may well have a fault. It is named, but raises no alarm yet. */
function statusOf(
  { step, isDrawing }: Workbench,
  showing: Showing,
): Pick<ViewParts, 'run' | 'sentence' | 'tone'> {
  const { run, sentence, tone } = showing;
  if (step) return { run: { ...run, stopped: false }, sentence: stepSentence(step) };
  if (isDrawing && run.failure && run.failure.kind !== 'crashed')
    return { run: { ...run, failure: null }, sentence: explain(run.failure.reason), tone: 'warning' };
  return { run, sentence, tone: isDrawing && tone === 'problem' ? 'warning' : tone };
}

/** Puts what a view shows among the tools and tables that every view has. */
export function partsOf(bench: Workbench, showing: Showing): ViewParts {
  const { state, drawn, selected, step } = bench;
  const { title, caption, diagram, columns } = showing;
  const note = oneHourNote(drawn);
  return {
    ...statusOf(bench, showing),
    figure: <GridDiagram {...{ bench, title, caption, diagram }} />,
    measures: showing.measures,
    controls: (
      <>
        <LoadSlider />
        {showing.controls}
        <GridChoice network={drawn} />
        {note && <Hint>{note}</Hint>}
      </>
    ),
    beside: (
      <>
        {selected && (
          <Inspector network={drawn} part={selected}>
            {showing.about?.(selected) ?? <PartResults columns={columns} part={selected} />}
          </Inspector>
        )}
        <FileWarnings warnings={state.warnings} />
        {!step && showing.beside}
      </>
    ),
    settings: [
      ...(showing.settings ?? []),
      {
        id: 'grid',
        title: t('This grid and its file'),
        content: <GridSettings network={drawn} source={sourceOf(state)} />,
      },
    ],
    moreFigures: !step && showing.moreFigures,
    details: [
      ...(step ? [] : (showing.details ?? [])),
      {
        id: 'tables',
        title: t('Tables'),
        content: <GridTables network={drawn} selected={selected} results={columns} />,
      },
    ],
    equations: showing.equations,
  };
}
