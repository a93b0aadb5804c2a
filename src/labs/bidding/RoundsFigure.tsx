import { range } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { fittedDomain } from '../../ui/figure/axis';
import type { FigureProps } from '../../ui/figure/Figure';
import type { LegendItem } from '../../ui/figure/Legend';
import { Dots, Rule, Shade, Trace } from '../../ui/figure/marks';
import { PlotFigure } from '../../ui/figure/PlotFigure';
import { seriesTable, type Series } from '../../ui/figure/series';
import type { Seat } from './seats';

type Named = Pick<Seat, 'name' | 'side'>;

const SELLER_COLOURS = [1, 4, 3, 7];
const BUYER_COLOURS = [0, 5, 2, 6];
const BUYER_DASH = '6 3';
/** More lines than this cannot be told apart, so they are drawn by side. */
const MAX_NAMED_LINES = 12;

export const SIDES: Record<Seat['side'], LegendItem> = {
  sell: { label: 'Offers', colour: SELLER_COLOURS[0] },
  buy: { label: 'Bids', colour: BUYER_COLOURS[0], dash: BUYER_DASH },
};

/** Sellers are warm and solid, and buyers cool and dashed. With sellers alone, each takes the next colour. */
export function lineStyles(bidders: Named[]): LegendItem[] {
  const oneSided = bidders.every(({ side }) => side === 'sell');
  const seen = { sell: 0, buy: 0 };
  return bidders.map(({ name, side }, at) => {
    const colours = side === 'sell' ? SELLER_COLOURS : BUYER_COLOURS;
    const colour = oneSided ? at : colours[seen[side]++ % colours.length];
    return { label: name, colour, dash: SIDES[side].dash };
  });
}

interface Props<Row> extends Pick<FigureProps, 'title' | 'caption' | 'height' | 'wide'> {
  yLabel: string;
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

export const pricesOf = ({ prices }: { prices: number[] }): number[] => prices;

/** One line for each bidder, against the round. */
export function RoundsFigure<Row>(props: Props<Row>): ReactElement {
  const { yLabel, bidders, rounds, valuesOf, round, lastRound = 0, include = [], ...figure } = props;
  const series = useMemo(() => {
    const x = range(1, rounds.length + 1);
    const values = rounds.map(valuesOf);
    return lineStyles(bidders).map((style, at): Series => ({ ...style, x, y: values.map((row) => row[at]) }));
  }, [bidders, rounds, valuesOf]);
  const crowded = series.length > MAX_NAMED_LINES;
  const crowd = useMemo(
    () =>
      (['sell', 'buy'] as const)
        .map((side) => ({ side, lines: crowded ? series.filter((_, at) => bidders[at].side === side) : [] }))
        .filter(({ lines }) => lines.length > 0)
        .map(({ side, lines }) => ({
          ...SIDES[side],
          x: lines.flatMap(({ x }) => [...Array.from(x), null]),
          y: lines.flatMap(({ y }) => [...Array.from(y), null]),
        })),
    [crowded, series, bidders],
  );
  const end = Math.max(10, lastRound, rounds.length);
  return (
    <PlotFigure
      {...figure}
      x={{ label: 'Round', integer: true, domain: [1, end] }}
      y={{ label: yLabel, domain: fittedDomain([include, ...series.map(({ y }) => y)]) }}
      series={crowded ? [] : series}
      legend={crowded ? crowd : series}
      table={() => seriesTable('Round', yLabel, series)}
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
          {series.map(({ y, colour }, at) => (
            <Dots
              key={at}
              area={area}
              x={[round]}
              y={[y[round - 1]]}
              colour={crowded ? SIDES[bidders[at].side].colour : colour}
              radius={crowded ? 2 : 4}
            />
          ))}
        </g>
      )}
    </PlotFigure>
  );
}
