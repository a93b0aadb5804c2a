import { range } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import type { TradingRound } from '../../engine/bidding/game';
import { profitsSoFar } from '../../engine/bidding/statistics';
import type { MarketName } from '../../engine/bidding/trading-day';
import { t } from '../../text/t';
import { fittedDomain } from '../../ui/figure/axis';
import type { FigureProps } from '../../ui/figure/figure-props';
import { Dots, Rule, Shade, Trace } from '../../ui/figure/marks';
import { PlotFigure } from '../../ui/figure/PlotFigure';
import { seriesTable } from '../../ui/figure/series';
import { linesOf, MAX_NAMED_LINES, SIDES, type Named } from './line-styles';

interface Props<Row> extends Pick<FigureProps, 'title' | 'caption' | 'height' | 'wide'> {
  yLabel: string;
  market: MarketName;
  bidders: Named[];
  rounds: Row[];
  /** Each bidder's value in a round. It must keep its identity between renders. */
  valuesOf(round: Row): number[];
  /** The round under the scrubber. Later ones are faded. */
  round: number;
  /** The axes reach at least this far. */
  lastRound?: number;
  include?: number[];
}

/** One line for each bidder, against the round. */
function RoundsFigure<Row>(props: Props<Row>): ReactElement {
  const { yLabel, market, bidders, rounds, valuesOf, round, lastRound = 0, include = [], ...figure } = props;
  const series = useMemo(() => {
    const x = range(1, rounds.length + 1);
    const values = rounds.map(valuesOf);
    return linesOf(bidders, market).map((line) => ({ ...line, x, y: values.map((row) => row[line.bidder]) }));
  }, [bidders, market, rounds, valuesOf]);
  const crowded = series.length > MAX_NAMED_LINES;
  const crowd = useMemo(
    () =>
      (['sell', 'buy'] as const)
        .map((side) => ({ side, lines: crowded ? series.filter((line) => line.side === side) : [] }))
        .filter(({ lines }) => lines.length > 0)
        .map(({ side, lines }) => ({
          ...SIDES[side],
          x: lines.flatMap(({ x }) => [...Array.from(x), null]),
          y: lines.flatMap(({ y }) => [...Array.from(y), null]),
        })),
    [crowded, series],
  );
  const end = Math.max(10, lastRound, rounds.length);
  return (
    <PlotFigure
      {...figure}
      x={{ label: t('Round'), integer: true, domain: [1, end] }}
      y={{ label: yLabel, domain: fittedDomain([include, ...series.map(({ y }) => y)]) }}
      series={crowded ? [] : series}
      legend={crowded ? crowd : series}
      table={() => seriesTable(t('Round'), yLabel, series)}
    >
      {(area) => (
        <g pointerEvents="none">
          {crowd.map((lines) => (
            <Trace key={lines.label} area={area} {...lines} weight={0.6} opacity={0.7} />
          ))}
          {round < rounds.length && (
            <>
              <Shade area={area} from={round} to={end} colour="surface" opacity={0.88} />
              <Rule area={area} x={round} />
            </>
          )}
          {series.map(({ y, colour, side }, at) => (
            <Dots
              key={at}
              area={area}
              x={[round]}
              y={[y[round - 1]]}
              colour={crowded ? SIDES[side].colour : colour}
              radius={crowded ? 2 : 4}
            />
          ))}
        </g>
      )}
    </PlotFigure>
  );
}

type History<Row> = Omit<Props<Row>, 'title' | 'yLabel' | 'valuesOf'>;

const pricesOf = ({ prices }: { prices: number[] }): number[] => prices;
const itself = (totals: number[]): number[] => totals;

export function PricesFigure(history: History<{ prices: number[] }>): ReactElement {
  return (
    <RoundsFigure
      title={t('Prices round by round')}
      yLabel={t('Price ($/MWh)')}
      valuesOf={pricesOf}
      {...history}
    />
  );
}

export function ProfitsFigure({ rounds, ...history }: History<TradingRound>): ReactElement {
  const totals = useMemo(() => profitsSoFar(rounds), [rounds]);
  return (
    <RoundsFigure
      title={t('Profits so far')}
      yLabel={t('Profit ($)')}
      rounds={totals}
      valuesOf={itself}
      include={[0]}
      {...history}
    />
  );
}
