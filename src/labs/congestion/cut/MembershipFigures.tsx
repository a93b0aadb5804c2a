import { extent, max, min } from 'd3-array';
import type { ReactElement } from 'react';
import { cutMembership, satisfactionWith } from '../../../engine/congestion/memberships';
import { overloadOf } from '../../../engine/congestion/overloads';
import { watchedLineName } from '../../../studies/congestion/names';
import { t } from '../../../text/t';
import type { Axis } from '../../../ui/figure/axis';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { Pair } from '../../../ui/layout/Pair';
import { DASHES } from '../captions';
import { cutCaption, type CutShown } from './caption';

const HEIGHT = 150;
const MOST_LINES = 4;

const degreeAxis = (label: string): Axis => ({ label, domain: [0, 1.05], ticks: [0, 0.5, 1] });

function TradesFigure({ result: { trades }, input }: CutShown): ReactElement {
  const factors = trades.map(({ largestFactorPercent }) => largestFactorPercent);
  const full =
    input.method === 'threshold'
      ? input.thresholdPercent
      : Math.max(input.thresholdPercent, input.fullPercent);
  const [low = 0, high = 0] = extent([0, ...factors, full + 10]);
  return (
    <PlotFigure
      title={t('Who may be cut')}
      caption={cutCaption(input)}
      height={HEIGHT}
      x={{ label: t('Largest transfer factor (%)') }}
      y={degreeAxis(t('Membership μ'))}
      series={[
        { label: t('Rule'), colour: 'ink', x: [low, input.thresholdPercent, full, high], y: [0, 0, 1, 1] },
        {
          label: t('Trades'),
          colour: 1,
          mark: 'dots',
          x: factors,
          y: factors.map((factor) => cutMembership(factor, input)),
        },
      ]}
    />
  );
}

/** A satisfaction function, with a dot where the answer lies. */
function slope(
  limit: number,
  tolerance: number,
  value: number,
  ends: number[],
  style: Pick<Series, 'label' | 'colour' | 'dash'>,
): Series[] {
  return [
    { ...style, x: [ends[0], limit, limit + tolerance, ends[1]], y: [1, 1, 0, 0] },
    {
      label: '',
      colour: style.colour,
      mark: 'dots',
      x: [value],
      y: [satisfactionWith(value, limit, tolerance)],
    },
  ];
}

function LinesFigure({ result, input }: CutShown): ReactElement {
  const lines = result.lines
    .filter((line) => line.satisfaction < 1 || overloadOf(line.flowMw, line.limitMw))
    .sort((a, b) => b.toleranceMw - a.toleranceMw)
    .slice(0, MOST_LINES)
    .map(({ name, toleranceMw, afterMw, limitMw }) => ({
      name: watchedLineName({ name }),
      toleranceMw,
      overMw: Math.abs(afterMw) - limitMw,
    }));
  const reach = max(lines, ({ toleranceMw, overMw }) => Math.max(1.2 * toleranceMw, overMw)) ?? 1;
  const ends = [Math.min(-reach / 5, min(lines, ({ overMw }) => overMw) ?? 0), reach];
  return (
    <PlotFigure
      title={t('Fuzzy line limits')}
      caption={cutCaption(input)}
      height={HEIGHT}
      x={{ label: t('Flow over the limit (MW)') }}
      y={degreeAxis(t('Satisfaction'))}
      series={lines.flatMap(({ name, toleranceMw, overMw }, at) =>
        slope(0, toleranceMw, overMw, ends, { label: name, colour: 2 + at, dash: DASHES[at] }),
      )}
    />
  );
}

function ObjectiveFigure({ result: { objective }, input }: CutShown): ReactElement {
  const { objectiveGoal, objectiveTolerance } = input;
  const ends = [0, 1.1 * Math.max(objective, objectiveGoal + objectiveTolerance)];
  return (
    <PlotFigure
      title={t('Fuzzy objective')}
      caption={cutCaption(input)}
      height={HEIGHT}
      x={{ label: t('Objective f') }}
      y={degreeAxis(t('Satisfaction'))}
      series={slope(objectiveGoal, objectiveTolerance, objective, ends, {
        label: t('Size of the cuts'),
        colour: 0,
      })}
    />
  );
}

export function MembershipFigures(shown: CutShown): ReactElement {
  const isFuzzy = shown.input.method === 'fuzzy-limits';
  return (
    <Pair className="congestion-memberships">
      <TradesFigure {...shown} />
      {isFuzzy && <LinesFigure {...shown} />}
      {isFuzzy && <ObjectiveFigure {...shown} />}
    </Pair>
  );
}
