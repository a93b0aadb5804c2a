import { extent, range } from 'd3-array';
import type { ReactElement } from 'react';
import { priceOf } from '../../../engine/bidding/learner';
import { formatFixed, formatNumber } from '../../../formats/numbers';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Figure } from '../../../ui/figure/Figure';
import type { Size } from '../../../ui/figure/size';
import { textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';
import { inkOn, seriesColour } from '../../../ui/theme/palette';
import {
  GENERATION_STEPS,
  OWN_COLOUR,
  SECOND_PARENT_COLOUR,
  type GeneRow,
  type GenerationScene,
} from './generation-steps';

const GROUP_GAP_ROWS = 0.45;
/** More rows than this get a taller picture, which scrolls with the page. */
const ROWS_IN_WINDOW = 24;

/** Pixel positions. `number` and `note` are null where the picture is too narrow for them. */
interface Layout {
  rowHeight: number;
  font: number;
  bitsLeft: number;
  bitWidth: number;
  number: number | null;
  price: number;
  fitness: number;
  barLeft: number;
  barWidth: number;
  note: number | null;
}

function layOut({ width, height }: Size, rows: GeneRow[], bits: number, fontSize: number): Layout {
  const lines = 1.2 + rows.length + GROUP_GAP_ROWS * rows.filter((row) => row.startsGroup).length;
  const rowHeight = Math.min(2.6 * fontSize, height / lines);
  const font = Math.min(fontSize, 0.82 * rowHeight);
  const roomy = width > 48 * font;
  const bitsLeft = 5.2 * font;
  const bitWidth = Math.min(2.2 * fontSize, ((roomy ? 0.36 : 0.42) * width) / bits);
  const bitsRight = bitsLeft + bits * bitWidth;
  const price = bitsRight + (roomy ? 4.5 * font + textWidth(t('Price ($/MWh)'), font) : 3.8 * font);
  const fitness = price + (roomy ? 6.5 : 4.2) * font;
  const hasBars = rows.some((row) => row.fitness !== undefined);
  const note = hasBars ? (roomy ? width - 6.5 * font : null) : price + 1.5 * font;
  const barLeft = fitness + 0.7 * font;
  const barWidth = Math.max(0, (note ?? width) - barLeft - 0.7 * font);
  return {
    rowHeight,
    font,
    bitsLeft,
    bitWidth,
    number: roomy ? bitsRight + 3.5 * font : null,
    price,
    fitness,
    barLeft,
    barWidth,
    note,
  };
}

function Bits({ row, bits, layout }: { row: GeneRow; bits: number; layout: Layout }): ReactElement {
  const { palette } = useLook();
  const { bitsLeft, bitWidth, rowHeight, font } = layout;
  return (
    <g textAnchor="middle">
      {range(bits).map((place) => {
        const mask = 1 << (bits - 1 - place);
        const colour = seriesColour(
          palette,
          (row.secondMask ?? 0) & mask ? SECOND_PARENT_COLOUR : OWN_COLOUR,
        );
        const isOne = (row.chromosome & mask) !== 0;
        const left = bitsLeft + place * bitWidth;
        return (
          <g key={place}>
            <rect
              x={left + 1}
              y={1.5}
              width={bitWidth - 2}
              height={rowHeight - 3}
              rx={3}
              fill={colour}
              fillOpacity={isOne ? 1 : 0.16}
              stroke={(row.flipMask ?? 0) & mask ? palette.ink : 'none'}
              strokeWidth={2.5}
            />
            <text
              x={left + bitWidth / 2}
              y={rowHeight / 2 + 0.36 * font}
              fill={isOne ? inkOn(colour) : palette.ink}
            >
              {Number(isOne)}
            </text>
          </g>
        );
      })}
    </g>
  );
}

function Chromosomes({
  size,
  rows,
  scene,
}: {
  size: Size;
  rows: GeneRow[];
  scene: GenerationScene;
}): ReactElement {
  const { palette, fontSize } = useLook();
  const { bits, bidder, generation } = scene;
  const layout = layOut(size, rows, bits, fontSize);
  const { rowHeight, font, barLeft, barWidth } = layout;
  const [least = 0, most = 0] = extent([0, ...generation.fitness]);
  const barX = (fitness: number): number => barLeft + (barWidth * (fitness - least)) / (most - least || 1);
  const cell = (
    x: number | null,
    text: string | undefined,
    anchor: 'start' | 'end' = 'end',
  ): ReactElement | null =>
    x === null || !text ? null : (
      <text x={x} y={rowHeight / 2 + 0.36 * font} textAnchor={anchor}>
        {text}
      </text>
    );
  let top = 0.1 * rowHeight;
  return (
    <svg {...size} fontSize={font} fill={palette.ink}>
      <g fill={palette.muted}>
        {cell(layout.bitsLeft, t('Bits'), 'start')}
        {cell(layout.number, 'n')}
        {cell(layout.price, layout.number ? t('Price ($/MWh)') : inCurrency('$/MWh'))}
        {rows.some((row) => row.fitness !== undefined) &&
          cell(layout.fitness, layout.number ? t('Fitness ($)') : t('Fitness'))}
      </g>
      {rows.map((row, at) => {
        top += rowHeight * (1 + (row.startsGroup ? GROUP_GAP_ROWS : 0));
        const chosen = row.emphasis === 'chosen';
        return (
          <g
            key={at}
            transform={`translate(0 ${top})`}
            opacity={row.emphasis === 'faded' ? 0.55 : 1}
            fontWeight={chosen ? 600 : 400}
          >
            {chosen && <rect width={size.width} height={rowHeight} rx={4} fill={palette.accentSoft} />}
            {cell(4, row.label, 'start')}
            <Bits row={row} bits={bits} layout={layout} />
            {cell(layout.number, formatNumber(row.chromosome, 0))}
            {cell(layout.price, formatFixed(priceOf(row.chromosome, bidder.scale, bits), 2))}
            {row.fitness !== undefined && (
              <>
                {cell(layout.fitness, formatNumber(row.fitness, 0))}
                <rect
                  x={barX(Math.min(0, row.fitness))}
                  y={0.2 * rowHeight}
                  width={Math.abs(barX(row.fitness) - barX(0))}
                  height={0.6 * rowHeight}
                  fill={row.fitness < 0 ? palette.danger : palette.good}
                />
              </>
            )}
            {cell(layout.note, row.note, 'start')}
          </g>
        );
      })}
    </svg>
  );
}

export function GenerationFigure({
  scene,
  step,
  caption,
}: {
  scene: GenerationScene;
  step: number;
  caption: string;
}): ReactElement {
  const { title, legend, rows: rowsOf, sentence } = GENERATION_STEPS[step - 1];
  const { bidder, bits } = scene;
  const rows = rowsOf(scene);
  return (
    <Figure
      title={t('Step {step}: {title}', { step, title })}
      caption={sentences(sentence(scene), caption)}
      height={rows.length > ROWS_IN_WINDOW ? 20 * rows.length : 'main'}
      legend={legend}
      table={() => ({
        columns: [t('Chromosome'), t('Bits'), 'n', t('Price ($/MWh)'), t('Fitness ($)'), t('Note')],
        rows: rows.map(({ label, chromosome, fitness, note }) => [
          label,
          chromosome.toString(2).padStart(bits, '0'),
          chromosome,
          priceOf(chromosome, bidder.scale, bits),
          fitness,
          note,
        ]),
      })}
    >
      {(size) => <Chromosomes size={size} rows={rows} scene={scene} />}
    </Figure>
  );
}
