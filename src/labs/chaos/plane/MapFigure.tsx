import { useCallback, useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import type { Plane } from '../../../engine/dynamics/axes';
import { FATES } from '../../../engine/dynamics/fates';
import type { CournotMarket } from '../../../engine/dynamics/market';
import type { StabilityMap } from '../../../engine/dynamics/stability-map';
import { formatNumber } from '../../../formats/numbers';
import type { Table } from '../../../formats/table';
import { endingWords, fateName, supports } from '../../../studies/chaos/names';
import type { InputOf } from '../../../studies/registry';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Trace } from '../../../ui/figure/marks';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { PALETTES, rampColour, type Palette } from '../../../ui/theme/palette';
import { resultOf } from '../../../workers/run-study';
import { OfStudy } from '../../shared/OfStudy';
import { captionOf } from '../caption';
import { PictureStatus, pixelWords, rampWords } from '../figures/Picture';
import { useRefined } from '../use-refined';
import { COLLAPSE_COLOUR, FATE_KEY, fateColour } from './fate-key';
import { cellImage, cellTable, PlanePlot } from './PlanePlot';
import { cellStages, SCREEN_CELLS, useMostCells } from './stages';

type Subject = CournotMarket & { map: Plane };

interface Props {
  /** Keep its identity, and the map is left alone. */
  subject: Subject;
  /** The subject's plane without its zoom. */
  whole: Plane;
  byExponent: boolean;
  actions: ReactNode;
  marks(area: PlotArea): ReactNode;
  onPick(x: number, y: number): void;
  onDrawn(map: StabilityMap): void;
}

/** Exponents this far from zero get the ends of the ramp. */
const EXPONENT_REACH = 0.5;

const exponentShare = (exponent: number): number =>
  Math.min(1, Math.max(0, 0.5 + exponent / (2 * EXPONENT_REACH)));

const EXPONENT_KEY = ['λ₁ ≤ ', '', '', '', '≥ '].map((sign, at) => ({
  label: sign + formatNumber(EXPONENT_REACH * (at / 2 - 1)),
  colour: rampColour(PALETTES.light.heat, at / 4) as Colour,
}));
const BOUNDARY: LegendItem = { label: t('Nash loses stability'), colour: 'ink' };

function mapImage(map: StabilityMap, palette: Palette, byExponent: boolean): ImageData {
  const { fates, exponents } = map;
  const fateWords = pixelWords(
    Array.from({ length: 256 }, (_, fate) => resolveColour(palette, fateColour(fate))),
  );
  if (!byExponent) return cellImage(map, (at) => fateWords[fates[at]]);
  const heatWords = rampWords(palette.heat);
  return cellImage(map, (at) =>
    fates[at] === FATES.collapse
      ? fateWords[FATES.collapse]
      : heatWords[Math.round(255 * exponentShare(exponents[at]))],
  );
}

export const mapStages = (
  subject: Subject,
  most: number = SCREEN_CELLS,
  magnification: number = 1,
): InputOf<'stability-map'>[] =>
  cellStages(subject, most, magnification).map((stage, order) => ({
    ...subject,
    ...stage,
    findBoundary: order > 0,
  }));

async function mapTable(subject: Subject): Promise<Table> {
  const finest = { ...mapStages(subject)[2], findBoundary: false };
  const { columns, rows, fates, exponents } = await resultOf('stability-map', finest);
  return cellTable(
    subject,
    { ...subject.map, columns, rows },
    [t('Behaviour'), t('Largest exponent')],
    (at) => [
      fateName(fates[at], subject),
      fates[at] === FATES.collapse ? null : Number(exponents[at].toPrecision(4)),
    ],
  );
}

function MapPicture({
  subject,
  whole,
  byExponent,
  marks,
  onPick,
  onDrawn,
  width,
  height,
}: Props & Size): ReactElement {
  const { palette, exporting } = useLook();
  const most = useMostCells(height);
  const magnification = (whole.x.to - whole.x.from) / (subject.map.x.to - subject.map.x.from);
  const stages = useMemo(() => mapStages(subject, most, magnification), [subject, most, magnification]);
  const { latest, run } = useRefined('stability-map', stages);
  const paint = useCallback(
    () => latest && mapImage(latest.result, palette, byExponent),
    [latest, palette, byExponent],
  );
  useEffect(() => {
    if (latest && !exporting) onDrawn(latest.result);
  }, [latest, exporting, onDrawn]);
  const drawn = latest?.input ?? subject;
  return (
    <>
      <PlanePlot
        {...{ width, height, paint, onPick, whole }}
        field="mapZooms"
        market={drawn}
        plane={drawn.map}
      >
        {(area) => (
          <>
            {latest && <Trace area={area} {...latest.result.boundary} colour="ink" weight={1.3} />}
            {marks(area)}
          </>
        )}
      </PlanePlot>
      <PictureStatus run={run} />
    </>
  );
}

/** Two parameters, coloured by what becomes of the market. */
export function MapFigure(props: Props): ReactElement {
  const { subject, byExponent } = props;
  const ending = { label: endingWords(subject).noun, colour: COLLAPSE_COLOUR };
  const fates = FATE_KEY.filter(({ fate }) => subject.holdOutputs || fate !== FATES.trapped).map((key) =>
    key.fate === FATES.collapse ? ending : key,
  );
  const key = (byExponent ? [...EXPONENT_KEY, ending] : fates).map(({ label, colour }): LegendItem => ({
    label,
    colour,
    mark: 'box',
  }));
  return (
    <OfStudy study="stability-map" input={{ map: subject.map }}>
      {' '}
      <Figure
        title={t('Stability map')}
        height="main"
        caption={captionOf(subject, subject.map.x.parameter, subject.map.y.parameter)}
        legend={supports(subject).boundary ? [...key, BOUNDARY] : key}
        actions={props.actions}
        table={() => mapTable(subject)}
      >
        {(size) => <MapPicture {...props} {...size} />}
      </Figure>
    </OfStudy>
  );
}
