import { useMemo, type ReactElement } from 'react';
import type { Settlement } from '../../../engine/market/settlement/settle';
import type { StaircaseStep, StepState } from '../../../engine/market/settlement/staircases';
import type { Table } from '../../../formats/table';
import { stepName } from '../../../studies/network/sentences';
import { marginalSentence } from '../../../studies/network/settlement-sentences';
import { sentences } from '../../../text/lists';
import { inMoney, inPrice } from '../../../text/quantities';
import { t } from '../../../text/t';
import { fittedDomain, type PlotArea } from '../../../ui/figure/axis';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Dots, Rule, Trace } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { shortened, textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';
import { priceScale } from './price-scale';
import { gainingSteps, MarginalLabel, SurplusAreas, SURPLUSES } from './SurplusAreas';

const brief = (constrained: 'on' | 'off'): string =>
  t('{constrained, select, on {on} other {off}}', { constrained });

const STATES: Record<StepState, { label: string; colour: Colour; sign?: string; brief?: string }> = {
  fixed: { label: t('Must run'), colour: 9 },
  accepted: { label: t('Accepted'), colour: 0 },
  'constrained-on': { label: t('Constrained on'), colour: 1, sign: '↑', brief: brief('on') },
  'constrained-off': { label: t('Constrained off'), colour: 3, sign: '↓', brief: brief('off') },
  rejected: { label: t('Not needed'), colour: 'border' },
};
const DEMAND_COLOUR = 2;
/** A block at a price of zero still shows. */
const LEAST_PIXELS = 4;

/** Neighbouring slices of one unit in one state, as one step. */
function joined(steps: StaircaseStep[]): StaircaseStep[] {
  const runs: StaircaseStep[] = [];
  for (const step of steps) {
    const last = runs.at(-1);
    if (last?.position === step.position && last.state === step.state) last.mw += step.mw;
    else runs.push({ ...step });
  }
  return runs;
}

/** Offers stand on the axis. Of the bids, only those that the network moved are marked, hanging from their curve. */
function Blocks({
  area,
  steps,
  side,
}: {
  area: PlotArea;
  steps: StaircaseStep[];
  side: 'supply' | 'demand';
}): ReactElement {
  const { palette, fontSize } = useLook();
  const outline = ({ startMw, mw, price }: StaircaseStep): string => {
    const top = area.y(price);
    const depth = side === 'supply' ? area.y(0) - top : 2.8 * fontSize;
    const width = area.x(startMw + mw) - area.x(startMw);
    return `M${area.x(startMw)} ${top}h${width}v${Math.abs(depth) < LEAST_PIXELS ? -LEAST_PIXELS : depth}h${-width}z`;
  };

  function caption(step: StaircaseStep, at: number): ReactElement {
    const { startMw, mw, price, state } = step;
    const room = area.x(startMw + mw) - area.x(startMw) - 2;
    const { label, sign, brief } = STATES[state];
    const fitting = (texts: string[]): string | undefined =>
      texts.find((text) => textWidth(text, fontSize) < room);
    const words = sign ? [`${sign} ${label}`, `${sign} ${brief}`, sign] : [];
    const lines = [fitting([shortened(stepName(step))]), fitting(words)].flatMap((line) => line ?? []);
    const bottom = side === 'supply' ? area.y(0) : area.y(price) + 2.8 * fontSize;
    return (
      <g key={at} fill={palette.ink} fontSize={fontSize} textAnchor="middle">
        {lines.map((line, row) => (
          <text key={row} x={area.x(startMw + mw / 2)} y={bottom - (0.5 + 1.2 * row) * fontSize}>
            {line}
          </text>
        ))}
      </g>
    );
  }

  return (
    <>
      {Object.entries(STATES).map(([state, { colour, sign }]) => (
        <path
          key={state}
          d={steps
            .filter((step) => step.state === state)
            .map(outline)
            .join('')}
          fill={resolveColour(palette, colour)}
          fillOpacity={sign ? 0.5 : 0.35}
          stroke={palette.surface}
          strokeWidth={steps.length > 150 ? 0 : 1}
        />
      ))}
      {(side === 'supply' ? joined(steps) : steps)
        .filter(({ mw }) => area.x(mw) - area.x(0) > fontSize)
        .map(caption)}
    </>
  );
}

function tableOfSteps(settlement?: Settlement): Table {
  const rowsOf = (side: 'supply' | 'demand'): Table['rows'] =>
    settlement?.[side].steps.map((step) => [
      side === 'supply' ? t('Supply') : t('Demand'),
      stepName(step),
      step.startMw,
      step.mw,
      step.price,
      STATES[step.state].label,
    ]) ?? [];
  return {
    columns: [t('Side'), t('Name'), t('From (MW)'), t('Size (MW)'), t('Price ($/MWh)'), t('State')],
    rows: [...rowsOf('supply'), ...rowsOf('demand')],
  };
}

function legendOf(settlement?: Settlement): LegendItem[] {
  const steps = settlement ? [...settlement.supply.steps, ...movedBids(settlement)] : [];
  const present = Object.entries(STATES).filter(([state]) => steps.some((step) => step.state === state));
  return [
    { label: t('Supply'), colour: 'ink' },
    { label: t('Demand'), colour: DEMAND_COLOUR, dash: '7 3' },
    ...SURPLUSES.filter(({ side }) => settlement && gainingSteps(settlement, side).length > 0).map(
      ({ label, colour }): LegendItem => ({ label, colour, mark: 'band' }),
    ),
    ...present.map(([, { label, colour, sign = '' }]): LegendItem => ({
      label: `${sign} ${label}`.trim(),
      colour,
      mark: 'band',
    })),
  ];
}

const movedBids = ({ demand }: Settlement): StaircaseStep[] =>
  demand.steps.filter(({ state }) => STATES[state].sign);

function Staircases({ area, settlement }: { area: PlotArea; settlement: Settlement }): ReactElement {
  const { supply, demand, clearingPrice, clearedMw } = settlement;
  const { palette, fontSize } = useLook();
  // Where the offers run out, the staircase rises straight to the price.
  const riser = supply.curve
    .slice(-1)
    .flatMap(({ mw, price }) => (price < clearingPrice ? [{ mw, price: clearingPrice }] : []));
  const along = (curve: typeof supply.curve): { x: number[]; y: number[] } => ({
    x: curve.map(({ mw }) => mw),
    y: curve.map(({ price }) => price),
  });
  return (
    <g pointerEvents="none">
      <SurplusAreas area={area} settlement={settlement} />
      <Blocks area={area} steps={supply.steps} side="supply" />
      <Blocks area={area} steps={movedBids(settlement)} side="demand" />
      <Trace area={area} {...along([...supply.curve, ...riser])} colour="ink" weight={1.2} />
      <Trace area={area} {...along(demand.curve)} colour={DEMAND_COLOUR} dash="7 3" weight={1.4} />
      <Rule area={area} y={clearingPrice} colour="ink" />
      <text
        x={area.left + 6}
        y={area.y(clearingPrice) - 6}
        fontSize={fontSize}
        fontWeight={600}
        fill={palette.ink}
        stroke={palette.surface}
        strokeWidth={3}
        paintOrder="stroke"
      >
        {area.width > 40 * fontSize
          ? t('Clearing price {price}', { price: inPrice(clearingPrice) })
          : inPrice(clearingPrice)}
      </text>
      <MarginalLabel area={area} settlement={settlement} />
      <Dots area={area} x={[clearedMw]} y={[clearingPrice]} colour="ink" radius={5} />
    </g>
  );
}

/** A gap across the plot, where the price axis jumps. */
function AxisBreak({ area, at }: { area: PlotArea; at: number }): ReactElement {
  const { palette } = useLook();
  const [left, y] = [area.left, area.y(at)];
  return (
    <g data-axis-break pointerEvents="none">
      <rect x={left - 2} y={y - 2} width={area.width + 4} height={4} fill={palette.surface} />
      <path d={`M${left - 6} ${y}l12 -5m-12 10l12 -5`} stroke={palette.ink} strokeWidth={1.2} />
    </g>
  );
}

export function StaircaseFigure({
  settlement,
  caption,
}: {
  settlement?: Settlement;
  caption: string;
}): ReactElement {
  const { x, scale } = useMemo(() => {
    const points = settlement ? [...settlement.supply.curve, ...settlement.demand.curve] : [];
    const steps = settlement ? [...settlement.supply.steps, ...settlement.demand.steps] : [];
    const prices = steps.flatMap(({ position, price }) => (position === null ? [] : [price]));
    return { x: fittedDomain([points.map(({ mw }) => mw)], true), scale: priceScale(prices) };
  }, [settlement]);
  return (
    <PlotFigure
      title={t('Supply and demand')}
      caption={sentences(
        caption,
        t('The staircases cross at the price that would clear the market with no network.'),
        settlement &&
          t(
            'There the consumers’ surplus is {consumers} and the producers’ {producers}, before constant costs.',
            {
              consumers: inMoney(settlement.auctionSurplus.consumers),
              producers: inMoney(settlement.auctionSurplus.producers),
            },
          ),
        settlement && marginalSentence(settlement),
        scale.breakAt !== null &&
          t('The price axis is broken, so areas that cross the break are not to scale.'),
      )}
      height="main"
      x={{ label: t('Power (MW)'), domain: x }}
      y={{ label: t('Price ($/MWh)'), ...scale.axis }}
      unclipped={(area) => scale.breakAt !== null && <AxisBreak area={area} at={scale.breakAt} />}
      legend={legendOf(settlement)}
      table={() => tableOfSteps(settlement)}
    >
      {(area) =>
        settlement && (
          <Staircases area={{ ...area, y: (price) => area.y(scale.place(price)) }} settlement={settlement} />
        )
      }
    </PlotFigure>
  );
}
