import { greatest } from 'd3-array';
import type { ReactElement } from 'react';
import type { Range } from '../../../engine/dynamics/axes';
import type { Doubling } from '../../../engine/dynamics/doublings';
import { feigenbaumRatios } from '../../../engine/dynamics/diagram';
import { formatExact, formatFixed, formatNumber, formatSignificant } from '../../../formats/numbers';
import { inARow } from '../../../text/lists';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { textWidth } from '../../../ui/figure/text-width';
import { Explained } from '../../../ui/terms/Explained';
import { useLook } from '../../../ui/theme/look';
import { useCursorValue } from './Cursor';
import { placeLabels, type Placed, type Wanted } from './place-labels';

// Every word stands in a margin, where no line of the picture can cross it.

/** In lines of text: the margin above a plot that its `Headings` need. */
export const HEADING_ROOM = 1;

/** The part of the x axis that is in view and not covered. */
const shownPart = ({ xDomain: [from, to], xSeen: [low, high] = [from, to] }: PlotArea): Range => [
  Math.max(from, low),
  Math.min(to, high),
];

function clippedTo(area: PlotArea, ranges: Range[]): Range[] {
  const [low, high] = shownPart(area);
  return ranges.flatMap(([from, to]): Range[] =>
    to > low && from < high ? [[Math.max(low, from), Math.min(high, to)]] : [],
  );
}

export const COLLAPSE_OPACITY = 0.13;

/** Tints the stretches where the orbit ends. */
export function CollapseBands({ area, ranges }: { area: PlotArea; ranges: Range[] }): ReactElement {
  const spans = clippedTo(area, ranges).map((range) => range.map(area.x));
  return (
    <path
      d={spans.map(([low, high]) => `M${low} ${area.top}H${high}v${area.height}H${low}z`).join('')}
      fill={useLook().palette.danger}
      fillOpacity={COLLAPSE_OPACITY}
      className="chaos-stored"
    />
  );
}

function inView(area: PlotArea, doublings: Doubling[]): Doubling[] {
  const [from, to] = shownPart(area);
  return doublings.filter(({ at }) => at > from && at < to);
}

interface HeadingProps {
  area: PlotArea;
  collapsed: Range[];
  /** What to call a collapse. */
  ending: { happens: string; noun: string };
  doublings?: Doubling[];
  /** Deep inside a band the picture is one even tint, which needs a word. */
  isInsideBand?: boolean;
}

/** Above the plot: the widest collapse, and each period-doubling that there is room for, with a line down from it. */
export function Headings({
  area,
  collapsed,
  ending,
  doublings = [],
  isInsideBand,
}: HeadingProps): ReactElement {
  const { palette, fontSize } = useLook();
  const [from, to] = area.xDomain;
  const digits = 4 + Math.max(0, Math.floor(Math.log10(Math.abs(to) / (to - from))));
  const widest = greatest(clippedTo(area, collapsed), ([low, high]) => high - low);
  const wanted: (Wanted & { colour: string; isLine?: boolean })[] = [
    ...(widest
      ? [
          {
            x: area.x((widest[0] + widest[1]) / 2),
            texts: [ending.happens, ending.noun],
            colour: palette.danger,
          },
        ]
      : []),
    ...(isInsideBand
      ? [
          {
            x: area.left + area.width / 2,
            texts: [t('A chaotic band: all values occur')],
            colour: palette.muted,
          },
        ]
      : []),
    ...inView(area, doublings).map(({ period, at }) => ({
      x: area.x(at),
      texts: [
        t('Period {period} from {value}', { period, value: formatSignificant(at, digits) }),
        t('Period {period}', { period }),
        formatNumber(period),
      ],
      colour: palette.muted,
      isLine: true,
    })),
  ];
  const place = (count: number): (Placed | null)[] =>
    placeLabels(wanted.slice(0, count), area.left + area.width + 1.4 * fontSize, fontSize);
  // A row of periods with one left out would read as a wrong sequence.
  const crowdedOut = place(wanted.length).findIndex((label, at) => !label && wanted[at].isLine);
  const placed = place(crowdedOut < 0 ? wanted.length : crowdedOut);
  const lines = wanted.filter(({ isLine }, at) => isLine && placed[at]);
  return (
    <g className="chaos-headings" fontSize={fontSize} textAnchor="middle" pointerEvents="none">
      <path
        d={lines.map(({ x }) => `M${x} ${area.top - 3}v${area.height + 3}`).join('')}
        stroke={palette.muted}
        strokeOpacity={0.6}
        strokeWidth={0.75}
        strokeDasharray="3 3"
      />
      {placed.map(
        (label, at) =>
          label && (
            <text
              key={at}
              x={label.left + label.width / 2}
              y={area.top - 0.6 * fontSize}
              fill={wanted[at].colour}
            >
              <Explained drawn>{label.text}</Explained>{' '}
            </text>
          ),
      )}
    </g>
  );
}

interface NoteProps {
  area: PlotArea;
  /** The x axis's title, beside which the note stands. */
  title: string;
}

/** The fullest of `texts` that fits to one side of the title. */
function SideNote({
  area,
  title,
  texts,
  side,
}: NoteProps & { texts: string[]; side: 'start' | 'end' }): ReactElement {
  const { palette, fontSize } = useLook();
  const beside = (area.width - textWidth(title, fontSize)) / 2 - 2 * fontSize;
  const room = beside + (side === 'start' ? area.left : 0);
  return (
    <text
      x={side === 'start' ? 2 : area.left + area.width}
      y={area.top + area.height + 2.95 * fontSize}
      textAnchor={side}
      fontSize={fontSize}
      fill={side === 'start' ? palette.muted : palette.ink}
    >
      <Explained drawn>{texts.find((text) => textWidth(text, fontSize) <= room)}</Explained>
    </text>
  );
}

/** The ratios of the gaps between the doublings. */
export function RatioNote({
  doublings,
  ...props
}: NoteProps & { doublings: Doubling[] }): ReactElement | null {
  const ratios = feigenbaumRatios(doublings).map((ratio) => formatFixed(ratio, 2));
  if (ratios.length === 0 || props.area.xSeen || inView(props.area, doublings).length === 0) return null;
  const ratio = ratios[ratios.length - 1];
  const texts = [
    t('Feigenbaum ratios {ratios}; their limit is 4.669', { ratios: inARow(ratios) }),
    t('Feigenbaum ratios {ratios}', { ratios: inARow(ratios) }),
    t('Feigenbaum ratio {ratio}', { ratio }),
    `δ ≈ ${ratio}`,
  ];
  return <SideNote {...props} texts={texts} side="start" />;
}

/** An export has no slider to say where the cursor is. */
export function CursorNote({
  path,
  symbol,
  ...props
}: NoteProps & { path: string; symbol: string }): ReactElement | null {
  const value = useCursorValue({ area: props.area, path });
  if (value === null) return null;
  const written = formatExact(value);
  const texts = [symbol ? `${symbol} = ${written}` : t('Cursor at {value}', { value: written }), written];
  return <SideNote {...props} texts={texts} side="end" />;
}
