import type { ReactElement } from 'react';
import type { Settlement } from '../../../engine/market/settlement/settle';
import type { StaircaseStep } from '../../../engine/market/settlement/staircases';
import { unitsAtBuses } from '../../../studies/network/settlement-sentences';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { resolveColour } from '../../../ui/figure/colour';
import { textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';

export const SURPLUSES = [
  { key: 'consumerSurplus', side: 'demand', label: t('Consumer surplus'), colour: 2 },
  { key: 'producerSurplus', side: 'supply', label: t('Producer surplus'), colour: 4 },
] as const;

const clearsInAuction = ({ state }: StaircaseStep): boolean =>
  state !== 'rejected' && state !== 'constrained-on';

/** The steps of one side that trade in the auction at a price better than their own. */
export function gainingSteps(settlement: Settlement, side: 'supply' | 'demand'): StaircaseStep[] {
  const sign = side === 'supply' ? 1 : -1;
  return settlement[side].steps.filter(
    (step) => clearsInAuction(step) && sign * (settlement.clearingPrice - step.price) > 1e-6,
  );
}

/** Shades what lies between each staircase and the clearing price. */
export function SurplusAreas({ area, settlement }: { area: PlotArea; settlement: Settlement }): ReactElement {
  const { palette } = useLook();
  const level = area.y(settlement.clearingPrice);
  const outline = ({ startMw, mw, price }: StaircaseStep): string =>
    `M${area.x(startMw)} ${level}H${area.x(startMw + mw)}V${Math.max(area.top, area.y(price))}H${area.x(startMw)}z`;
  return (
    <>
      {SURPLUSES.map(({ key, side, colour }) => (
        <path
          key={key}
          data-surplus={side}
          d={gainingSteps(settlement, side).map(outline).join('')}
          fill={resolveColour(palette, colour)}
          fillOpacity={0.22}
        />
      ))}
    </>
  );
}

/** Names the auction's marginal units beside the crossing, on whichever side has room. */
export function MarginalLabel({
  area,
  settlement,
}: {
  area: PlotArea;
  settlement: Settlement;
}): ReactElement | null {
  const { palette, fontSize } = useLook();
  const { marginal, clearedMw, clearingPrice } = settlement;
  const text = t('Marginal: {units}', { units: unitsAtBuses(marginal.auction) });
  const [x, width] = [area.x(clearedMw), textWidth(text, fontSize) + fontSize];
  const fitsRight = x + width < area.left + area.width;
  if (marginal.auction.length === 0 || (!fitsRight && x - width < area.left)) return null;
  return (
    <text
      x={x + (fitsRight ? 10 : -10)}
      y={area.y(clearingPrice) - 6 - 1.3 * fontSize}
      textAnchor={fitsRight ? 'start' : 'end'}
      fontSize={fontSize}
      fill={palette.ink}
      stroke={palette.surface}
      strokeWidth={3}
      paintOrder="stroke"
    >
      {text}
    </text>
  );
}
