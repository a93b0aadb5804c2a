import { ArrowLeft, Maximize, Pause, Play, ZoomIn } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { valueAlong, type SweepAxis } from '../../../engine/dynamics/axes';
import { FATES, periodOfFate } from '../../../engine/dynamics/fates';
import type { Table } from '../../../formats/table';
import { axisLabel, quantityLabel, statusName } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { resultOf } from '../../../workers/run-study';
import { captionOf } from '../caption';
import { store } from '../store';
import { useMarket } from '../use-market';
import { DiagramPicture } from './DiagramPicture';
import { usePlay, useSweeping } from './play';
import { diagramStages, type Subject } from './stages';
import { zoomAtCursor, type Zoom } from './zoom';

const LEGEND: LegendItem[] = [
  { label: t('Values visited, stronger where more often'), colour: 'accent', mark: 'dots' },
  { label: t('Largest Lyapunov exponent: chaos above 0'), colour: 'accent' },
  { label: t('Collapse'), colour: 'danger', mark: 'band' },
];
const NO_ZOOMS: Zoom[] = [];
/** A zoom can fill every cell, and must still fit the million rows of a spreadsheet. */
const CSV_SIZES = { whole: { width: 0, height: 4000 }, zoomed: { width: 1000, height: 1000 } };

/** A row for each cell that an orbit visits, and one for each column that collapses. */
async function diagramTable(subject: Subject): Promise<Table> {
  const stages = diagramStages(subject, CSV_SIZES[subject.zooms.length > 0 ? 'zoomed' : 'whole']);
  const { x, y, columns, rows, shades, exponents, fates } = await resultOf(
    'bifurcation',
    stages[stages.length - 1],
  );
  const middle = ([from, to]: number[], at: number, count: number): number =>
    Number(valueAlong({ from, to }, at, count).toPrecision(14));
  const names = [axisLabel(subject, subject.sweep.parameter), quantityLabel(subject, subject.plotted)];
  const table: Table = {
    columns: [...names, t('Relative density'), t('Largest exponent'), t('Period'), t('Status')],
    rows: [],
  };
  exponents.forEach((exponent, column) => {
    const value = middle(x, column, columns);
    if (fates[column] === FATES.collapse) table.rows.push([value, null, null, null, null, statusName(true)]);
    const facts = [Number(exponent.toPrecision(5)), periodOfFate(fates[column]), statusName(false)];
    shades.subarray(column * rows, (column + 1) * rows).forEach((shade, row) => {
      if (shade > 0)
        table.rows.push([value, middle(y, row, rows), Number((shade / 255).toFixed(3)), ...facts]);
    });
  });
  return table;
}

function PlayButton({ parameter, from, to }: SweepAxis): ReactElement {
  const playing = usePlay((play) => play.playing);
  useSweeping(parameter, from, to);
  return (
    <Button
      icon={playing ? Pause : Play}
      variant="primary"
      control="play"
      onClick={() => usePlay.setState({ playing: !playing })}
    >
      {playing ? t('Pause') : t('Play')}
    </Button>
  );
}

function ZoomButtons({ zoomed }: { zoomed: boolean }): ReactElement {
  return (
    <>
      <Button
        icon={ZoomIn}
        variant="quiet"
        control="zoom"
        label={t('Zoom in at the cursor, or drag a box')}
        onClick={zoomAtCursor}
      />
      <Button
        icon={ArrowLeft}
        variant="quiet"
        label={t('Go back one zoom')}
        disabled={!zoomed}
        onClick={() => store.update((draft) => draft.zooms.pop())}
      />
      <Button
        icon={Maximize}
        variant="quiet"
        label={t('Reset the zoom')}
        disabled={!zoomed}
        onClick={() => store.set({ zooms: [] })}
      />
    </>
  );
}

/** Without `zooms` it cannot be zoomed. */
export function DiagramFigure({ sweep, zooms }: { sweep: SweepAxis; zooms?: Zoom[] }): ReactElement {
  const market = useMarket(sweep.parameter);
  const plotted = store.use((state) => state.plotted);
  const subject = useMemo(
    () => ({ ...market, sweep, plotted, zooms: zooms ?? NO_ZOOMS }),
    [market, sweep, plotted, zooms],
  );
  const [from, to] = zooms?.at(-1)?.x ?? [sweep.from, sweep.to];
  return (
    <Figure
      title={t('Bifurcation diagram')}
      height="main"
      caption={captionOf(market, sweep.parameter)}
      legend={LEGEND}
      table={() => diagramTable(subject)}
      actions={
        <>
          <PlayButton parameter={sweep.parameter} from={from} to={to} />
          {zooms && <ZoomButtons zoomed={zooms.length > 0} />}
        </>
      }
    >
      {(size) => <DiagramPicture {...size} subject={subject} zoomable={zooms !== undefined} />}
    </Figure>
  );
}
