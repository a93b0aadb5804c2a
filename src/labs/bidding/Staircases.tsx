import type { ReactElement } from 'react';
import { t } from '../../text/t';
import { fittedDomain, type PlotArea } from '../../ui/figure/axis';
import { resolveColour } from '../../ui/figure/colour';
import type { FigureProps } from '../../ui/figure/figure-props';
import { Rule, Trace } from '../../ui/figure/marks';
import { PlotFigure } from '../../ui/figure/PlotFigure';
import { textWidth } from '../../ui/figure/text-width';
import { useLook } from '../../ui/theme/look';
import { SIDES } from './line-styles';
import type { Seat } from './seats';

export interface Block {
  name: string;
  side: Seat['side'];
  volumeMwh: number;
  price: number;
}

type Tread = Block & { from: number; to: number };

/** Offers climb and bids descend, each away from zero volume. */
function treadsOf(blocks: Block[], side: Block['side'], direction: number): Tread[] {
  let reached = 0;
  return blocks
    .filter((block) => block.side === side && block.volumeMwh > 0)
    .sort((a, b) => (side === 'sell' ? a.price - b.price : b.price - a.price))
    .map((block) => ({ ...block, from: reached, to: (reached += direction * block.volumeMwh) }));
}

function Staircase({ area, treads }: { area: PlotArea; treads: Tread[] }): ReactElement {
  const { palette, fontSize } = useLook();
  const { side } = treads[0];
  const fits = ({ name, from, to }: Tread): boolean =>
    Math.abs(area.x(to) - area.x(from)) > textWidth(name, fontSize);
  return (
    <g>
      <Trace
        area={area}
        {...SIDES[side]}
        weight={1.3}
        x={treads.flatMap(({ from, to }) => [from, to])}
        y={treads.flatMap(({ price }) => [price, price])}
      />
      {treads.filter(fits).map(({ name, from, to, price }) => (
        <text
          key={from}
          x={area.x((from + to) / 2)}
          y={Math.max(area.top + 0.5 * fontSize, area.y(price) + (side === 'sell' ? 1.15 : -0.45) * fontSize)}
          textAnchor="middle"
          fontSize={fontSize}
          fill={resolveColour(palette, SIDES[side].colour)}
        >
          {name}
        </text>
      ))}
    </g>
  );
}

interface Props extends Pick<FigureProps, 'title' | 'caption' | 'height'> {
  blocks: Block[];
  /** Draws the bids to the left of zero, as decreases. */
  bidsLeftwards?: boolean;
  marker: { label: string; volumeMwh: number };
  priceTrack: [number, number];
}

export function Staircases({ blocks, bidsLeftwards, marker, priceTrack, ...figure }: Props): ReactElement {
  const flights = [treadsOf(blocks, 'sell', 1), treadsOf(blocks, 'buy', bidsLeftwards ? -1 : 1)].filter(
    (treads) => treads.length > 0,
  );
  const treads = flights.flat();
  const margin = 0.08 * (priceTrack[1] - priceTrack[0]);
  const prices = [priceTrack[0] - margin, priceTrack[1] + margin, ...treads.map(({ price }) => price)];
  return (
    <PlotFigure
      {...figure}
      x={{
        label: t('Volume (MWh)'),
        domain: fittedDomain([treads.map(({ to }) => to), [marker.volumeMwh]], true),
      }}
      y={{ label: t('Price ($/MWh)'), domain: fittedDomain([prices], false, false) }}
      legend={[
        ...flights.map(([{ side }]) => SIDES[side]),
        { label: marker.label, colour: 'muted', dash: '2 3' },
      ]}
      table={() => ({
        columns: [t('Bidder'), t('Side'), t('From (MWh)'), t('To (MWh)'), t('Price ($/MWh)')],
        rows: treads.map(({ name, side, from, to, price }) => [
          name,
          side === 'sell' ? t('Offer') : t('Bid'),
          from,
          to,
          price,
        ]),
      })}
    >
      {(area) => (
        <>
          <Rule area={area} x={marker.volumeMwh} dash="2 3" />
          {flights.map((flight) => (
            <Staircase key={flight[0].side} area={area} treads={flight} />
          ))}
        </>
      )}
    </PlotFigure>
  );
}
