import type { ReactElement } from 'react';
import type { RuleMeasures } from '../../../engine/congestion/compare-rules';
import { formatNumber } from '../../../formats/numbers';
import { marketName, ruleName } from '../../../studies/congestion/names';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Figure } from '../../../ui/figure/Figure';
import type { Size } from '../../../ui/figure/size';
import { widestOf } from '../../../ui/figure/text-width';
import { DESK_FONT_SIZE, FontSize, useLook } from '../../../ui/theme/look';
import { seriesColour } from '../../../ui/theme/palette';
import { OfStudy } from '../../shared/OfStudy';
import { chooseRule } from '../edits';
import { obstacleInBrief } from '../obstacles';
import { rangeAboutZero, stackedFromZero } from '../signed-bars';
import { FittedText } from './FittedText';

const MEASURES = [
  { key: 'welfare', label: t('Welfare'), unit: inCurrency('$/h') },
  { key: 'overbidLoss', label: t('Overbid loss'), unit: inCurrency('$/h') },
  { key: 'moved', label: t('Moved'), unit: 'MW' },
] as const;

/** Less than this reads as 0. */
const NEGLIGIBLE = 0.05;

/** Zero is marked only at a row's edges: a full line would turn a minus sign into a plus. */
const TICK = 5;

/** In ems. */
const HEADING = 3.6;
const WIDEST_NAME = 13;
/** The most of the width that the names may take. */
const SHARE_FOR_NAMES = 0.36;

interface Props {
  rules: RuleMeasures[];
  chosen: number;
}

interface Cells {
  rules: RuleMeasures[];
  at: number;
  left: number;
  width: number;
  rowHeight: number;
}

function MeasureColumn({ rules, at, left, width, rowHeight }: Cells): ReactElement {
  const { palette, fontSize } = useLook();
  const { key, label, unit } = MEASURES[at];
  const [low, high] = rangeAboutZero(
    rules.map((rule) => rule[key]),
    NEGLIGIBLE,
  );
  const across = (value: number): number => left + (width * (Math.max(low, value) - low)) / (high - low);
  const isSigned = low < 0;
  const figures = rules.map((rule) => formatNumber(rule[key], high < 1000 ? 1 : 0));
  // The welfare of a large grid would run into the next column.
  const figureSize = Math.min(fontSize, (width + 3) / widestOf(figures, 1));
  return (
    <g>
      <FittedText x={left} middle={1.1 * fontSize} room={width} fontWeight={600} text={label} explained />
      <text x={left} y={3.1 * fontSize} fill={palette.muted}>
        {unit}
      </text>
      {rules.map(({ [key]: value }, row) => {
        if (value === null) return null;
        const top = HEADING * fontSize + row * rowHeight;
        const [from, to] = stackedFromZero([value])[0].map(across);
        const isLoss = value <= -NEGLIGIBLE;
        return (
          <g key={row}>
            <rect
              x={from}
              y={top + 3}
              width={to - from}
              height={Math.max(1, rowHeight - 6)}
              rx={2}
              fill={isLoss ? palette.danger : seriesColour(palette, at)}
              fillOpacity={0.35}
            />
            {isSigned && (
              <line
                x1={across(0)}
                x2={across(0)}
                y1={top}
                y2={top + rowHeight}
                stroke={palette.ink}
                strokeDasharray={`${TICK} ${Math.max(0, rowHeight - 2 * TICK)}`}
              />
            )}
            <text x={left + 3} y={top + rowHeight / 2 + 0.35 * figureSize} fontSize={figureSize}>
              {figures[row]}
            </text>
          </g>
        );
      })}
    </g>
  );
}

function RuleBars({ width, height, rules, chosen }: Props & Size): ReactElement {
  const { palette, fontSize } = useLook();
  const left = Math.min(WIDEST_NAME * fontSize, SHARE_FOR_NAMES * width);
  const columnWidth = (width - left) / MEASURES.length;
  const rowHeight = (height - HEADING * fontSize - 1) / Math.max(1, rules.length);
  const topOf = (rule: number): number => HEADING * fontSize + (rule - 1) * rowHeight;
  return (
    <svg width={width} height={height} fontSize={fontSize} fill={palette.ink}>
      <FittedText x={6} middle={1.1 * fontSize} room={left - 10} fontWeight={600} text={t('Rule')} />
      {MEASURES.map(({ key }, at) => (
        <MeasureColumn
          key={key}
          {...{ rules, at, rowHeight }}
          left={left + at * columnWidth}
          width={columnWidth - 6}
        />
      ))}
      {rules.map(({ rule }, row) => (
        <g key={rule}>
          <FittedText
            x={left + 3}
            middle={topOf(rule) + rowHeight / 2}
            room={width - left - 8}
            fill={palette.muted}
            text={obstacleInBrief(rules[row]) ?? ''}
          />
          <FittedText
            x={6}
            middle={topOf(rule) + rowHeight / 2}
            room={left - 10}
            fontWeight={rule === chosen ? 700 : 400}
            text={ruleName(rule)}
          />
          <rect
            x={1}
            y={topOf(rule)}
            width={width - 2}
            height={rowHeight}
            rx={4}
            fill="none"
            pointerEvents="all"
            cursor="pointer"
            stroke={rule === chosen ? palette.accent : 'none'}
            strokeWidth={1.5}
            onClick={() => chooseRule(rule)}
          >
            <title>{ruleName(rule)}</title>
          </rect>
        </g>
      ))}
    </svg>
  );
}

export function RulesFigure({ caption, ...bars }: Props & { caption: string }): ReactElement {
  return (
    <OfStudy study="redispatch-rules">
      {' '}
      <Figure
        title={t('All nine rules')}
        caption={sentences(caption, t('Each rule is in the market that it was made for.'))}
        height={290}
        table={() => ({
          columns: [t('Rule'), t('Market'), ...MEASURES.map(({ label, unit }) => `${label} (${unit})`)],
          rows: bars.rules.map((row) => [
            ruleName(row.rule),
            marketName(row.market),
            ...MEASURES.map(({ key }) => row[key]),
          ]),
        })}
      >
        {(size) => (
          // Nine names of up to two lines each leave no room for larger text.
          <FontSize value={DESK_FONT_SIZE}>
            <RuleBars {...size} {...bars} />
          </FontSize>
        )}
      </Figure>
    </OfStudy>
  );
}
