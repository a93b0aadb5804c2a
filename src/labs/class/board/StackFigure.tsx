import { cumsum, max, min, range, sum } from 'd3-array';
import type { CSSProperties, ReactElement } from 'react';
import { roundLoadMw } from '../../../engine/class/pool-operator';
import { costUnder, firmCount, type PoolSetup, type Pricing } from '../../../engine/class/setup';
import type { ShownRound } from '../../../engine/class/teacher-view';
import { inMw, inPrice } from '../../../text/quantities';
import { firmLetter, firmName } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { resolveColour } from '../../../ui/figure/colour';
import { Rule, Trace } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { useLook } from '../../../ui/theme/look';

const PRICE_LABELS: Record<Pricing, string> = {
  uniform: t('Auction price'),
  nodal: t('Price without the grid'),
  payAsBid: t('Cut-off'),
};

interface Block {
  name: string;
  firm: number;
  fromMw: number;
  capacityMw: number;
  outputMw: number;
  offer: number;
  cost: number;
}

function blocksOf(setup: PoolSetup, shown: ShownRound | null): Block[] {
  const terms = shown?.terms ?? setup.terms;
  const blocks = setup.plants
    .map((plant, at) => {
      const cost = costUnder(terms, plant);
      const { offers, outputMw } = shown?.auction ?? {};
      return { ...plant, cost, offer: offers?.[at] ?? cost, outputMw: outputMw?.[at] ?? plant.capacityMw };
    })
    .filter(({ cost }) => cost <= terms.priceCap)
    .sort((one, other) => one.offer - other.offer);
  const ends = cumsum(blocks, ({ capacityMw }) => capacityMw);
  return blocks.map((block, at) => ({ ...block, fromMw: ends[at] - block.capacityMw }));
}

function Blocks({
  area,
  blocks,
  showsCosts,
}: {
  area: PlotArea;
  blocks: Block[];
  showsCosts: boolean;
}): ReactElement[] {
  const { palette, fontSize } = useLook();
  return blocks.map(({ firm, fromMw, capacityMw, outputMw, offer, cost }, at) => {
    const [left, right, ground] = [area.x(fromMw), area.x(fromMw + capacityMw), area.y(0)];
    // An offer of nothing still has to be seen.
    const top = offer >= 0 ? Math.min(area.y(offer), ground - 2) : area.y(offer);
    const upTo = (x: number): string => `M${left} ${ground}V${top}H${x}V${ground}z`;
    const fill = resolveColour(palette, firm);
    return (
      <g key={at} className="stack-block" style={{ '--turn': at / blocks.length } as CSSProperties}>
        <path d={upTo(right)} fill={fill} fillOpacity={0.25} stroke={palette.surface} />
        {outputMw > 0 && <path d={upTo(area.x(fromMw + outputMw))} fill={fill} stroke={palette.surface} />}
        {showsCosts && <Trace area={area} x={[fromMw, fromMw + capacityMw]} y={[cost, cost]} colour="ink" />}
        {right - left > 0.8 * fontSize && (
          <text
            x={(left + right) / 2}
            y={Math.min(top, ground) - 4}
            textAnchor="middle"
            fontSize={fontSize}
            fontWeight={600}
            fill={palette.ink}
          >
            {firmLetter(firm)}
          </text>
        )}
      </g>
    );
  });
}

interface Props {
  setup: PoolSetup;
  /** Null draws the plants at their costs, against the first round's load. */
  shown: ShownRound | null;
  caption: string;
}

export function StackFigure({ setup, shown, caption }: Props): ReactElement {
  const blocks = blocksOf(setup, shown);
  const loadMw = roundLoadMw(setup, shown?.round ?? 1);
  const price = shown?.auction?.auctionPrice;
  const prices = [0, 1, price ?? 0, ...blocks.flatMap(({ offer, cost }) => [offer, cost])];
  return (
    <PlotFigure
      title={shown ? t('The offers') : t('The plants, in order of cost')}
      height="main"
      caption={caption}
      x={{
        label: t('Capacity (MW)'),
        domain: [
          0,
          1.02 *
            Math.max(
              loadMw,
              sum(blocks, ({ capacityMw }) => capacityMw),
            ),
        ],
      }}
      y={{
        label: shown ? t('Offer ($/MWh)') : t('Cost ($/MWh)'),
        domain: [min(prices) as number, 1.15 * (max(prices) as number)],
      }}
      legend={[
        ...range(firmCount(setup)).map((firm) => ({
          label: firmName(firm),
          colour: firm,
          mark: 'box' as const,
        })),
        ...(shown
          ? [
              { label: t('Cost'), colour: 'ink' as const },
              {
                label: PRICE_LABELS[shown.terms?.pricing ?? 'uniform'],
                colour: 'accent' as const,
                dash: '4 4',
              },
              { label: t('Pale: did not run'), colour: 'border' as const, mark: 'box' as const },
            ]
          : []),
      ]}
      table={() => ({
        columns: [
          t('Plant'),
          t('Firm'),
          t('Capacity (MW)'),
          t('Cost ($/MWh)'),
          t('Offer ($/MWh)'),
          t('Output (MW)'),
        ],
        rows: blocks.map(({ name, firm, capacityMw, cost, offer, outputMw }) => [
          name,
          firmLetter(firm),
          capacityMw,
          cost,
          shown && offer,
          shown && outputMw,
        ]),
      })}
    >
      {(area) => (
        <g key={`${shown?.round} ${shown?.market}`}>
          <Blocks {...{ area, blocks }} showsCosts={!!shown} />
          <Rule area={area} x={loadMw} label={t('Load {load}', { load: inMw(loadMw) })} colour="ink" />
          {price !== undefined && (
            <g className="after-stack">
              <Rule area={area} y={price} colour="accent" />
              <PriceLabel {...{ area, price }} />
            </g>
          )}
        </g>
      )}
    </PlotFigure>
  );
}

/** At the left, where the blocks are low. */
function PriceLabel({ area, price }: { area: PlotArea; price: number }): ReactElement {
  const { palette, fontSize } = useLook();
  return (
    <text
      x={area.left + 6}
      y={area.y(price) - 0.5 * fontSize}
      fontSize={fontSize}
      fontWeight={600}
      fill={palette.accent}
    >
      {inPrice(price)}
    </text>
  );
}
