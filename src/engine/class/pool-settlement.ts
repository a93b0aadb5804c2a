import { sum } from 'd3-array';
import type { Clearing } from './pool-operator';
import type { Pricing } from './setup';

/** One hour's money, in $. Each list follows the plants. */
export interface Payments {
  /** $/MWh for each plant's output. */
  paidPrice: number[];
  /** Under the uniform rule, what makes good a plant that the grid turns up or down. */
  uplift: number[];
  /** What the forward contract adds to the plant's takings, or takes from them. */
  contract: number[];
  consumersPay: number;
  producersGet: number;
  /** What nodal prices leave with the operator. */
  rent: number;
}

export interface Book {
  pricing: Pricing;
  contractShare: number;
  plantBus: Int32Array;
  offers: number[];
  cleared: Clearing;
  /** The same round with every offer at cost, which sets the contracts. */
  competitive: Clearing;
}

export function paymentsFor({
  pricing,
  contractShare,
  plantBus,
  offers,
  cleared,
  competitive,
}: Book): Payments {
  const { outputMw, scheduledMw, auctionPrice, nodalPrice, servedMw } = cleared;
  const marketPrice = (clearing: Clearing, at: number): number =>
    pricing === 'nodal' ? (clearing.nodalPrice[plantBus[at]] ?? 0) : clearing.auctionPrice;
  const paidPrice = offers.map((offer, at) => (pricing === 'payAsBid' ? offer : marketPrice(cleared, at)));
  const uplift = offers.map((offer, at) =>
    pricing === 'uniform' ? Math.max(0, (auctionPrice - offer) * (scheduledMw[at] - outputMw[at])) : 0,
  );
  const contract = competitive.outputMw.map(
    (mw, at) => contractShare * mw * (marketPrice(competitive, at) - marketPrice(cleared, at)) + 0,
  );
  const forEnergy = sum(outputMw, (mw, at) => mw * paidPrice[at]);
  const bill = pricing === 'nodal' ? sum(servedMw, (mw, bus) => mw * (nodalPrice[bus] ?? 0)) : forEnergy;
  const passedOn = sum(uplift) + sum(contract);
  return {
    paidPrice,
    uplift,
    contract,
    consumersPay: bill + passedOn,
    producersGet: forEnergy + passedOn,
    rent: bill - forEnergy,
  };
}
