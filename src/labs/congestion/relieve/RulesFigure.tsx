import { extent } from 'd3-array';
import type { ReactElement } from 'react';
import { formatNumber } from '../../../formats/numbers';
import type { RuleMeasures } from '../../../studies/congestion/redispatch-rules.study';
import { Figure } from '../../../ui/figure/Figure';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { seriesColour } from '../../../ui/theme/palette';
import { ruleLabel } from '../captions';
import { chooseRule } from '../edits';

const MEASURES = [
  { key: 'welfare', label: 'Welfare', unit: '$/h' },
  { key: 'overbidLoss', label: 'Overbid loss', unit: '$/h' },
  { key: 'moved', label: 'Moved', unit: 'MW' },
] as const;

/** In ems. */
const HEADING = 2.8;
const ROOM_FOR_NAMES = 38;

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
  const [low = 0, high = 0] = extent([0, ...rules.map((rule) => rule[key] ?? 0)]);
  const across = (value: number): number => left + (width * (value - low)) / Math.max(1e-3, high - low);
  return (
    <g>
      <text x={left} y={fontSize} fontWeight={600}>
        {label}
      </text>
      <text x={left} y={2.2 * fontSize} fill={palette.muted}>
        {unit}
      </text>
      {rules.map(({ [key]: value }, row) => {
        const top = HEADING * fontSize + row * rowHeight;
        return (
          <g key={row}>
            {value !== null && (
              <rect
                x={across(Math.min(0, value))}
                y={top + 3}
                width={Math.abs(across(value) - across(0))}
                height={Math.max(1, rowHeight - 6)}
                rx={2}
                fill={seriesColour(palette, at)}
                fillOpacity={0.35}
              />
            )}
            <text x={left + 3} y={top + rowHeight / 2 + 0.35 * fontSize}>
              {value === null && at === 0
                ? 'fails'
                : formatNumber(value, Math.max(high, -low) < 1000 ? 1 : 0)}
            </text>
          </g>
        );
      })}
    </g>
  );
}

function RuleBars({ width, height, rules, chosen }: Props & Size): ReactElement {
  const { palette, fontSize } = useLook();
  const hasNames = width > ROOM_FOR_NAMES * fontSize;
  const left = (hasNames ? 12 : 3) * fontSize;
  const columnWidth = (width - left) / MEASURES.length;
  const rowHeight = (height - HEADING * fontSize - 1) / Math.max(1, rules.length);
  const topOf = (rule: number): number => HEADING * fontSize + (rule - 1) * rowHeight;
  return (
    <svg width={width} height={height} fontSize={fontSize} fill={palette.ink}>
      <text x={4} y={fontSize} fontWeight={600}>
        Rule
      </text>
      {MEASURES.map(({ key }, at) => (
        <MeasureColumn
          key={key}
          {...{ rules, at, rowHeight }}
          left={left + at * columnWidth}
          width={columnWidth - 6}
        />
      ))}
      {rules.map(({ rule }) => (
        <g key={rule}>
          <text
            x={8}
            y={topOf(rule) + rowHeight / 2 + 0.35 * fontSize}
            fontWeight={rule === chosen ? 700 : 400}
          >
            {hasNames ? ruleLabel(rule) : rule}
          </text>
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
            <title>{ruleLabel(rule)}</title>
          </rect>
        </g>
      ))}
    </svg>
  );
}

export function RulesFigure({ caption, ...bars }: Props & { caption: string }): ReactElement {
  return (
    <Figure
      title="All nine rules"
      caption={`${caption} Each rule is in the market that it was made for.`}
      height={270}
      table={() => ({
        columns: ['Rule', 'Market', ...MEASURES.map(({ label, unit }) => `${label} (${unit})`)],
        rows: bars.rules.map((row) => [
          ruleLabel(row.rule),
          row.market,
          ...MEASURES.map(({ key }) => row[key]),
        ]),
      })}
    >
      {(size) => <RuleBars {...size} {...bars} />}
    </Figure>
  );
}
