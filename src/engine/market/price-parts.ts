import type { Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import type { BindingLimit, DispatchModel, OptimalDispatch } from './dispatch-result';
import type { LinkOutcome } from './link-outcomes';

/** Smaller than this, in $/MWh, a price or a part of one is rounding. */
export const NEGLIGIBLE_PRICE = 0.005;

/** price = energy + losses + congestion, in $/MWh. */
export interface PriceParts {
  price: number;
  /** The price at the island's reference bus. */
  energy: number;
  losses: number;
  congestion: number;
}

/** A dispatch whose prices have been split. */
export interface Priced {
  network: Network;
  topology: Topology;
  model: DispatchModel;
  dispatch: OptimalDispatch;
  parts: (PriceParts | null)[];
  links: LinkOutcome[];
  fullBranches: number[];
  angleLimitedBranches: number[];
  limits: BindingLimit[];
}

/** Null at a bus without a price. */
export function splitPrices(
  { islands, islandOf }: Topology,
  { nodalPrice }: OptimalDispatch,
  lossPrice: (number | null)[] = [],
): (PriceParts | null)[] {
  return nodalPrice.map((price, bus) => {
    if (price === null) return null;
    const energy = nodalPrice[islands[islandOf[bus]].reference] ?? price;
    const losses = lossPrice[bus] ?? 0;
    const congestion = price - energy - losses;
    return { price, energy, losses, congestion: Math.abs(congestion) < 1e-9 ? 0 : congestion };
  });
}
