import { useCallback, useMemo, type ReactElement, type ReactNode } from 'react';
import type { CournotMarket } from '../../../engine/dynamics/market';
import type { Table } from '../../../formats/table';
import { fateName, FATES, type StabilityMap } from '../../../studies/chaos/fates';
import { sweptRoundCost, type SweepAxis } from '../../../studies/chaos/inputs';
import { axisLabel, parameterAt } from '../../../studies/chaos/parameters';
import type { InputOf } from '../../../studies/registry';
import type { Axis, PlotArea } from '../../../ui/figure/axis';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import { pointerIn } from '../../../ui/figure/Readout';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { PALETTES, rampColour, type Palette } from '../../../ui/theme/palette';
import { captionOf } from '../caption';
import { resultOf } from '../result-of';
import { snap, stepAcross } from '../scales';
import { useRefined } from '../use-refined';
import { Picture, PictureStatus, pixelWords, rampWords } from './Picture';

type Input = InputOf<'stability-map'>;

export type MapSubject = CournotMarket & Pick<Input, 'map' | 'findBoundary'>;

interface Props {
  title: string;
  /** Keep its identity, and the map is left alone. */
  subject: MapSubject;
  byExponent?: boolean;
  /** For what `marks` draws. */
  legend: LegendItem[];
  marks(area: PlotArea): ReactNode;
  onPick(x: number, y: number): void;
}

const SCREEN_CELLS = 400;
const EXPORT_CELLS = 1200;
/** In rounds of the quickest kind. */
const WORK = { rough: 5e5, middle: 1.5e7, fine: 1.4e9 };
/** Exponents this far from zero get the ends of the ramp. */
const EXPONENT_REACH = 0.5;

const TRAPPED = 'A firm trapped at zero';
const FATE_KEY: { label: string; colour: Colour; holds(fate: number): boolean }[] = [
  { label: 'Steady', colour: 5, holds: (fate) => fate === 1 },
  { label: 'Period 2', colour: 2, holds: (fate) => fate === 2 },
  { label: 'Period 4', colour: 4, holds: (fate) => fate === 4 },
  { label: 'Period 8', colour: 3, holds: (fate) => fate === 8 },
  { label: 'Chaos', colour: 'danger', holds: (fate) => fate === FATES.chaos },
  { label: 'Collapse', colour: 'grid', holds: (fate) => fate === FATES.collapse },
  { label: TRAPPED, colour: 7, holds: (fate) => fate === FATES.trapped },
  { label: 'Other cycle, or unsettled', colour: 6, holds: () => true },
];

const exponentShare = (exponent: number): number =>
  Math.min(1, Math.max(0, 0.5 + exponent / (2 * EXPONENT_REACH)));

const EXPONENT_KEY = [
  ...['λ₁ ≤ −0.5', '−0.25', '0', '0.25', '≥ 0.5'].map((label, at) => ({
    label,
    colour: rampColour(PALETTES.light.heat, at / 4) as Colour,
  })),
  { label: 'Collapse', colour: 'grid' as const },
];

function mapImage(
  { columns, rows, fates, exponents }: StabilityMap,
  palette: Palette,
  byExponent: boolean,
): ImageData {
  const colourOf = (fate: number): string =>
    resolveColour(palette, FATE_KEY.find(({ holds }) => holds(fate))?.colour ?? 0);
  const fateWords = pixelWords(Array.from({ length: 256 }, (_, fate) => colourOf(fate)));
  const heatWords = rampWords(palette.heat);
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  for (let at = 0; at < fates.length; at++) {
    const shaded = byExponent && fates[at] !== FATES.collapse;
    pixels[(rows - 1 - Math.floor(at / columns)) * columns + (at % columns)] = shaded
      ? heatWords[Math.round(255 * exponentShare(exponents[at]))]
      : fateWords[fates[at]];
  }
  return image;
}

/** Slow markets get fewer cells. */
function mapStages(subject: MapSubject, most: number): Input[] {
  const stage = (work: number, transient: number, samples: number): Input => {
    const affordable = Math.sqrt(work / ((transient + samples) * sweptRoundCost(subject)));
    const side = Math.round(Math.min(most, Math.max(12, affordable)));
    return { ...subject, columns: side, rows: side, transient, samples };
  };
  return [
    { ...stage(WORK.rough, 200, 100), findBoundary: false },
    stage(WORK.middle, 500, 200),
    stage(WORK.fine, 500, 200),
  ];
}

const axisOf = (market: CournotMarket, { parameter, from, to }: SweepAxis): Axis => ({
  label: axisLabel(parameterAt(market, parameter)),
  domain: [from, to],
});

async function mapTable(subject: MapSubject): Promise<Table> {
  const { columns, rows, fates, exponents } = await resultOf(
    'stability-map',
    mapStages(subject, SCREEN_CELLS)[2],
  );
  const { x, y } = subject.map;
  const middle = ({ from, to }: SweepAxis, at: number, count: number): number =>
    Number((from + ((to - from) * (at + 0.5)) / count).toPrecision(10));
  return {
    columns: [axisOf(subject, x).label, axisOf(subject, y).label, 'Behaviour', 'Largest exponent'],
    rows: Array.from(fates, (fate, at) => [
      middle(x, at % columns, columns),
      middle(y, Math.floor(at / columns), rows),
      fateName(fate),
      fate === FATES.collapse ? null : Number(exponents[at].toPrecision(4)),
    ]),
  };
}

function MapPicture({
  subject,
  byExponent = false,
  marks,
  onPick,
  width,
  height,
}: Props & Size): ReactElement {
  const { palette, exporting, pixelRatio } = useLook();
  const most = exporting ? Math.min(EXPORT_CELLS, Math.max(SCREEN_CELLS, height * pixelRatio)) : SCREEN_CELLS;
  const { latest, run } = useRefined(
    'stability-map',
    useMemo(() => mapStages(subject, most), [subject, most]),
  );
  const paint = useCallback(
    () => latest && mapImage(latest.result, palette, byExponent),
    [latest, palette, byExponent],
  );
  const drawn = latest?.input ?? subject;
  return (
    <>
      <Plot
        {...{ width, height }}
        x={axisOf(drawn, drawn.map.x)}
        y={axisOf(drawn, drawn.map.y)}
        raster={(area) => <Picture area={area} paint={paint} />}
      >
        {(area) => (
          <>
            {latest && <Trace area={area} {...latest.result.boundary} colour="ink" weight={1.3} />}
            {marks(area)}
            <rect
              data-screen-only
              {...{ x: area.left, y: area.top, width: area.width, height: area.height }}
              fill="transparent"
              cursor="crosshair"
              onPointerUp={(event) => {
                const { x, y } = pointerIn(event);
                const { xDomain, yDomain } = area;
                onPick(
                  snap(area.valueAtX(x), stepAcross(xDomain) / 10, xDomain),
                  snap(area.valueAtY(y), stepAcross(yDomain) / 10, yDomain),
                );
              }}
            />
          </>
        )}
      </Plot>
      <PictureStatus run={run} />
    </>
  );
}

/** Two parameters, coloured by what becomes of the market. */
export function MapFigure(props: Props): ReactElement {
  const { title, subject, byExponent, legend } = props;
  const fates = FATE_KEY.filter(({ label }) => subject.holdOutputs || label !== TRAPPED);
  const key = (byExponent ? EXPONENT_KEY : fates).map(({ label, colour }): LegendItem => ({
    label,
    colour,
    mark: 'box',
  }));
  return (
    <Figure
      title={title}
      height="main"
      caption={captionOf(subject, subject.map.x.parameter, subject.map.y.parameter)}
      legend={[...key, ...legend]}
      table={() => mapTable(subject)}
    >
      {(size) => <MapPicture {...props} {...size} />}
    </Figure>
  );
}
