import { maxIndex, minIndex, range } from 'd3-array';
import { useCallback, useEffect, useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import type { Plane } from '../../../engine/dynamics/axes';
import type { Basins } from '../../../engine/dynamics/basins';
import { ENDS } from '../../../engine/dynamics/fates';
import { startPlane, withinReach } from '../../../engine/dynamics/start-plane';
import { periodOfFate } from '../../../engine/dynamics/fates';
import type { CournotMarket } from '../../../engine/dynamics/market';
import type { Table } from '../../../formats/table';
import { endName, isOwnMap, letterOf } from '../../../studies/chaos/names';
import type { InputOf } from '../../../studies/registry';
import { capitalised } from '../../../text/lists';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Dots } from '../../../ui/figure/marks';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import type { Palette } from '../../../ui/theme/palette';
import { resultOf } from '../../../workers/run-study';
import { OfStudy } from '../../shared/OfStudy';
import { captionOf } from '../caption';
import { Label } from '../figures/Label';
import { PictureStatus, pixelWords } from '../figures/Picture';
import { useRefined } from '../use-refined';
import { COLLAPSE_COLOUR } from './fate-key';
import { cellImage, cellTable, PlanePlot } from './PlanePlot';
import { cellStages, SCREEN_CELLS, useMostCells } from './stages';

type Subject = CournotMarket & Pick<InputOf<'basins'>, 'reach' | 'window'>;

interface Props {
  /** Keep its identity, and the picture is left alone. */
  subject: Subject;
  actions: ReactNode;
  marks(area: PlotArea): ReactNode;
  onPick(x: number, y: number): void;
  /** The legend and the sentence stand outside the picture, which alone knows its size. */
  onDrawn(basins: Basins): void;
}

/** Collapse, and then the attractors. */
const END_COLOURS: Colour[] = [COLLAPSE_COLOUR, 5, 4, 2, 3, 6, 7];
const ELSEWHERE_COLOUR: Colour = 9;
const ATTRACTOR_KEY: LegendItem = { label: t('Attractor'), colour: 'ink', mark: 'dots' };

const endColour = (end: number): Colour => END_COLOURS[end] ?? ELSEWHERE_COLOUR;

function legendOf(basins: Basins, market: CournotMarket): LegendItem[] {
  const ends = [...basins.attractors.map((_, at) => at + 1), ENDS.collapse];
  if (basins.ends.includes(ENDS.elsewhere)) ends.push(ENDS.elsewhere);
  const areas = ends.map((end): LegendItem => {
    const name = endName(basins, end, market);
    return { label: capitalised(name), colour: endColour(end), mark: 'box' };
  });
  return basins.grouped ? areas : [...areas, ATTRACTOR_KEY];
}

function basinsImage(basins: Basins, palette: Palette): ImageData {
  const words = pixelWords(range(256).map((end) => resolveColour(palette, endColour(end))));
  return cellImage(basins, (at) => words[basins.ends[at]]);
}

const basinStages = (subject: Subject, most: number = SCREEN_CELLS): InputOf<'basins'>[] =>
  cellStages(subject, most).map((stage) => ({ ...subject, ...stage }));

async function basinsTable(subject: Subject): Promise<Table> {
  const basins = await resultOf('basins', basinStages(subject)[2]);
  return cellTable(subject, { ...basins.plane, ...basins }, [t('Leads to')], (at) => [
    endName(basins, basins.ends[at], subject),
  ]);
}

/** Where several coexist, each is lettered, so that colour is not the only cue. */
function Attractors({ area, basins: { attractors } }: { area: PlotArea; basins: Basins }): ReactElement[] {
  const { fontSize } = useLook();
  const marks = attractors.map(({ fate, x, y }, at) => {
    // Attractors can lie close together, so the letters take turns above and below.
    const [end, shift] = at % 2 === 0 ? [maxIndex(y), -9] : [minIndex(y), 8 + fontSize];
    const radius = periodOfFate(fate) === null ? 1 : 3;
    return (
      <g key={at}>
        <Dots {...{ area, x, y }} colour="surface" radius={radius + 1} />
        <Dots {...{ area, x, y, radius }} colour="ink" />
        {attractors.length > 1 && (
          <Label x={area.x(x[end])} y={area.y(y[end]) + shift} colour="ink">
            {letterOf(at)}
          </Label>
        )}
      </g>
    );
  });
  // The cycles come first in the list, and must be drawn last to show.
  return marks.reverse();
}

function BasinsPicture({ subject, marks, onPick, onDrawn, width, height }: Props & Size): ReactElement {
  const { palette, exporting } = useLook();
  const most = useMostCells(height);
  const stages = useMemo(() => basinStages(subject, most), [subject, most]);
  const { latest, run } = useRefined('basins', stages);
  const basins = latest?.result ?? null;
  const paint = useCallback(() => basins && basinsImage(basins, palette), [basins, palette]);
  useEffect(() => {
    if (basins && !exporting) onDrawn(basins);
  }, [basins, exporting, onDrawn]);
  const drawn = latest?.input ?? subject;
  // A typed map finds its own range of starts.
  const found = useRef<Plane>(undefined);
  if (basins && !drawn.window) found.current = basins.plane;
  const usual = startPlane(drawn, withinReach(drawn.reach));
  return (
    <>
      <PlanePlot
        {...{ width, height, paint, onPick }}
        field="basinZooms"
        whole={isOwnMap(drawn) ? found.current : usual}
        market={drawn}
        plane={basins?.plane ?? usual}
      >
        {(area) => (
          <>
            {basins && !basins.grouped && <Attractors area={area} basins={basins} />}
            {marks(area)}
          </>
        )}
      </PlanePlot>
      <PictureStatus run={run} />
    </>
  );
}

/** The starts of the first two firms or variables, coloured by the attractor that each leads to. */
export function BasinsFigure({ basins, ...props }: Props & { basins: Basins | null }): ReactElement {
  const { subject } = props;
  const { x, y } = startPlane(subject, withinReach(subject.reach));
  const others = subject.firms.length > 2 ? subject.startRule : 'chosen';
  return (
    <OfStudy study="basins" input={{ reach: subject.reach, window: subject.window }}>
      {' '}
      <Figure
        title={t('Basins of attraction')}
        height="main"
        caption={captionOf({ ...subject, startRule: others }, x.parameter, y.parameter)}
        legend={basins ? legendOf(basins, subject) : [ATTRACTOR_KEY]}
        actions={props.actions}
        table={() => basinsTable(subject)}
      >
        {(size) => <BasinsPicture {...props} {...size} />}
      </Figure>
    </OfStudy>
  );
}
