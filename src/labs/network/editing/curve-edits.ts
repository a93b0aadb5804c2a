import { sum } from 'd3-array';
import { blockCurve, polynomialCurve } from '../../../engine/grid/elements';
import type { BlockCurve, Curve, Demand, Generator } from '../../../engine/grid/network';
import { formatExact, readNumber, tidy } from '../../../formats/numbers';
import { refusal } from '../../../text/explain';
import { t } from '../../../text/t';

export type CurveOwner = Generator | Demand;
export type CurveShape = 'linear' | 'quadratic' | 'blocks';
type Blocks = BlockCurve['blocks'];

export const USUAL_PRICE = 30;
const USUAL_MW = 100;
/** How far a new quadratic or block curve's price moves across the unit's range, $/MWh. */
const NEW_PRICE_SPAN = 10;

export const curveOf = (unit: CurveOwner): Curve | null => ('offer' in unit ? unit.offer : unit.bid);

export function setCurve(unit: CurveOwner, curve: Curve): void {
  if ('offer' in unit) unit.offer = curve;
  else unit.bid = curve;
}

export function shapeOf(curve: Curve | null): CurveShape | null {
  if (curve?.kind === 'polynomial') return curve.quadratic === 0 ? 'linear' : 'quadratic';
  return curve && 'blocks';
}

/** Keeps the first price. An offer then rises and a bid falls, as each must. */
export function reshapeCurve(unit: CurveOwner, shape: CurveShape): void {
  const curve = curveOf(unit);
  const price = curve?.kind === 'blocks' ? curve.blocks[0].price : (curve?.linear ?? USUAL_PRICE);
  const constant = curve?.kind === 'polynomial' ? curve.constant : 0;
  const rise = 'offer' in unit ? NEW_PRICE_SPAN : -NEW_PRICE_SPAN;
  const mw = Math.abs(unit.maxMw || USUAL_MW);
  const halves = [price, price + rise].map((each) => ({ mw: mw / 2, price: each }));
  const quadratic = shape === 'quadratic' ? Number((rise / (2 * mw)).toPrecision(2)) : 0;
  setCurve(unit, shape === 'blocks' ? blockCurve(halves) : polynomialCurve(price, quadratic, constant));
}

const endOf = ({ startMw, blocks }: BlockCurve): number => tidy(startMw + sum(blocks, ({ mw }) => mw));

/** A capacity that ended where the blocks did goes on doing so. */
export function setBlocks(unit: CurveOwner, blocks: Blocks): void {
  const old = curveOf(unit);
  const next = old?.kind === 'blocks' ? { ...old, blocks } : blockCurve(blocks);
  if (old?.kind !== 'blocks' || unit.maxMw === endOf(old)) unit.maxMw = endOf(next);
  setCurve(unit, next);
}

export function withAnotherBlock(unit: CurveOwner, blocks: Blocks): Blocks {
  const { mw, price } = blocks[blocks.length - 1];
  return [...blocks, { mw, price: price + ('offer' in unit ? NEW_PRICE_SPAN : -NEW_PRICE_SPAN) }];
}

export function blocksText(curve: Curve | null): string {
  if (curve?.kind !== 'blocks') return '';
  return curve.blocks.map(({ mw, price }) => `${formatExact(mw)} @ ${formatExact(price)}`).join('; ');
}

export function parseBlocks(text: string): Blocks {
  const pieces = text.split(/[;；]/).filter((piece) => piece.trim() !== '');
  return pieces.map((piece) => {
    const [mw = null, price = null, ...rest] = piece.split('@').map((one) => readNumber(one));
    if (mw === null || price === null || rest.length > 0 || mw <= 0)
      throw refusal(
        t('"{text}" is not a block. Write MW @ price, as in "50 @ 20; 30 @ 35".', { text: piece.trim() }),
      );
    return { mw, price };
  });
}
