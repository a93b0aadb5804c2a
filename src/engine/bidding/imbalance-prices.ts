import { sum } from 'd3-array';

/** Energy or reserve that the operator arranged ahead of the period. */
export interface OperatorContract {
  name: string;
  side: 'buy' | 'sell';
  energyMwh: number;
  price: number;
  feePerHour: number;
  /** The capacity that the fee holds ready. */
  heldMw: number;
}

export interface SettlementRules {
  lossMultiplier: number;
  operatorContracts: OperatorContract[];
}

export interface Acceptance {
  volumeMwh: number;
  price: number;
}

/** One system price, with each term of its formula. */
export interface SystemPrice {
  /** Σ volume · price · TLM */
  acceptedCost: number;
  /** Σ volume · TLM */
  acceptedMwh: number;
  /** BCA or SCA */
  costAdjustment: number;
  /** BVA or SVA */
  volumeAdjustmentMwh: number;
  /** BPA or SPA */
  priceAdjustment: number;
  /** Null where nothing was accepted. */
  price: number | null;
}

/** SBP = (Σ volume·price·TLM + BCA) / (Σ volume·TLM + BVA) + BPA over accepted offers, and SSP likewise over bids. */
export function systemPrice(
  side: OperatorContract['side'],
  accepted: Acceptance[],
  { lossMultiplier, operatorContracts }: SettlementRules,
): SystemPrice {
  const contracts = operatorContracts.filter((contract) => contract.side === side);
  const acceptedCost = lossMultiplier * sum(accepted, ({ volumeMwh, price }) => volumeMwh * price);
  const acceptedMwh = lossMultiplier * sum(accepted, ({ volumeMwh }) => volumeMwh);
  const costAdjustment = sum(contracts, ({ energyMwh, price }) => energyMwh * price);
  const volumeAdjustmentMwh = sum(contracts, ({ energyMwh }) => energyMwh);
  const heldMw = sum(contracts, (contract) => contract.heldMw);
  const priceAdjustment = heldMw > 0 ? sum(contracts, ({ feePerHour }) => feePerHour) / heldMw : 0;
  const price =
    acceptedMwh > 0
      ? (acceptedCost + costAdjustment) / (acceptedMwh + volumeAdjustmentMwh) + priceAdjustment
      : null;
  return { acceptedCost, acceptedMwh, costAdjustment, volumeAdjustmentMwh, priceAdjustment, price };
}

export interface SystemPrices {
  buy: SystemPrice;
  sell: SystemPrice;
}

/** What a participant receives: it pays the buy price when short, and gets the sell price when long. Null without that price. */
export function imbalanceCash(imbalanceMwh: number, { buy, sell }: SystemPrices): number | null {
  if (Math.abs(imbalanceMwh) < 1e-9) return 0;
  const { price } = imbalanceMwh < 0 ? buy : sell;
  return price === null ? null : imbalanceMwh * price;
}
