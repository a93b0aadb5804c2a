import { Pause, Play } from 'lucide-react';
import { memo, useCallback, useEffect, useMemo, useRef, type ReactElement } from 'react';
import { valueAlong, type SweepAxis } from '../../../engine/dynamics/axes';
import type { Diagram } from '../../../engine/dynamics/diagram';
import { FATES, periodOfFate } from '../../../engine/dynamics/fates';
import type { Table } from '../../../formats/table';
import { axisLabel, endingWords, quantityLabel, statusName } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Figure } from '../../../ui/figure/Figure';
import type { ExportChoices } from '../../../ui/figure/figure-props';
import type { LegendItem } from '../../../ui/figure/Legend';
import { resultOf } from '../../../workers/run-study';
import { OfStudy } from '../../shared/OfStudy';
import { useIsPinned } from '../../shared/screen-store';
import { captionOf } from '../caption';
import { store } from '../store';
import { useMarket } from '../use-market';
import type { Frame } from '../zoom/frames';
import { ZoomButtons } from '../zoom/ZoomButtons';
import { DiagramPicture } from './DiagramPicture';
import { usePlay, useSweeping } from './play';
import { firstPrinting, type Printing } from './printing';
import { PrintingFields } from './PrintingFields';
import { diagramStages, type Subject } from './stages';
import { useShownDiagram, zoomAtCursor } from './zoom';

const NO_ZOOMS: Frame[] = [];
/** A zoom can fill every cell, and must still fit the million rows of a spreadsheet. */
const CSV_SIZES = { whole: { width: 0, height: 4000 }, zoomed: { width: 1000, height: 1000 } };

function legendOf(subject: Subject, exponents: boolean = true): LegendItem[] {
  return [
    { label: t('Values visited, stronger where more often'), colour: 'accent', mark: 'dots' },
    { label: exponents ? t('Largest Lyapunov exponent: chaos above 0') : '', colour: 'accent' },
    { label: endingWords(subject).noun, colour: 'danger', mark: 'band' },
  ];
}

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
    exact: true,
  };
  exponents.forEach((exponent, column) => {
    const value = middle(x, column, columns);
    if (fates[column] === FATES.collapse)
      table.rows.push([value, null, null, null, null, statusName(true, subject)]);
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

/** Without `zooms` it cannot be zoomed. */
export function DiagramFigure({ sweep, zooms }: { sweep: SweepAxis; zooms?: Frame[] }): ReactElement {
  // For the caption and the table. The picture reads the market itself.
  const market = useMarket(sweep.parameter);
  const plotted = store.use((state) => state.plotted);
  const subject = useMemo(
    () => ({ ...market, sweep, plotted, zooms: zooms ?? NO_ZOOMS }),
    [market, sweep, plotted, zooms],
  );
  const [from, to] = zooms?.at(-1)?.x ?? [sweep.from, sweep.to];
  const shown = useRef<Diagram | null>(null);
  const isWorked = !useIsPinned() && zooms !== undefined;
  const onDrawn = useCallback(
    (diagram: Diagram | null) => {
      shown.current = diagram;
      if (isWorked) useShownDiagram.setState({ diagram });
    },
    [isWorked],
  );
  useEffect(() => () => onDrawn(null), [onDrawn]);
  const printing: ExportChoices<Printing> = {
    // Read when the dialog opens, which is long after this render.
    get initial() {
      return firstPrinting(shown.current, subject.zooms.length > 0);
    },
    fields: (chosen, choose) => (
      <PrintingFields
        {...{ chosen, choose }}
        diagram={shown.current}
        limits={[Math.min(from, sweep.from), Math.max(to, sweep.to)]}
      />
    ),
    legend: ({ exponents }) => legendOf(subject, exponents),
  };
  return (
    <OfStudy study="bifurcation" input={zooms ? undefined : { sweep, zooms: NO_ZOOMS }}>
      <Figure
        title={t('Bifurcation diagram')}
        height="main"
        caption={captionOf(market, sweep.parameter)}
        legend={legendOf(subject)}
        exportChoices={printing}
        plays
        table={() => diagramTable(subject)}
        actions={
          <>
            {zooms && <ZoomButtons field="zooms" onZoomIn={zoomAtCursor} />}
            <PlayButton parameter={sweep.parameter} from={from} to={to} />
          </>
        }
      >
        {(size) => (
          <DiagramPicture
            {...size}
            {...{ sweep, plotted, onDrawn }}
            zooms={subject.zooms}
            zoomable={zooms !== undefined}
          />
        )}
      </Figure>
    </OfStudy>
  );
}

/** The state's own sweep. Memoised, so that moving the cursor leaves the diagram alone. */
export const SweepDiagram = memo(function SweepDiagram(): ReactElement {
  const sweep = store.use((state) => state.sweep);
  const zooms = store.use((state) => state.zooms);
  return <DiagramFigure sweep={sweep} zooms={zooms} />;
});
