import type { Bidder, Book, Conduct, BiddingMarket, TradingRound } from './game';

/** On each side. */
export const MAX_TRADERS = 200;

/** Whether a seller that sells nothing is spared its constant cost. */
export const FIXED_COSTS = ['avoidable', 'sunk'] as const;

export interface Seller extends Conduct {
  name: string;
  quantityMwh: number;
  /** C(P) = quadratic·P² + linear·P + constant */
  cost: { quadratic: number; linear: number; constant: number };
}

export interface Buyer extends Conduct {
  name: string;
  quantityMwh: number;
  resalePrice: number;
}

export interface BilateralSetup {
  sellers: Seller[];
  buyers: Buyer[];
  /** How far a learner can go above its floor, or below its ceiling. */
  priceRange: number;
  fixedCost: (typeof FIXED_COSTS)[number];
}

/** `seller` and `buyer` are positions among the bidders, which list the sellers and then the buyers. */
interface Contract {
  seller: number;
  buyer: number;
  volumeMwh: number;
  price: number;
}

export interface BilateralRound extends TradingRound {
  contracts: Contract[];
}

/** Less is the rounding that is left when 300 is split seven ways. */
const NEGLIGIBLE_MWH = 1e-9;

export function productionCost({ cost }: Pick<Seller, 'cost'>, outputMwh: number): number {
  return outputMwh > 0 ? cost.quadratic * outputMwh ** 2 + cost.linear * outputMwh + cost.constant : 0;
}

export function floorPrice(seller: Seller): number {
  return seller.quantityMwh > 0
    ? productionCost(seller, seller.quantityMwh) / seller.quantityMwh
    : seller.cost.linear;
}

export function bilateralBidders({ sellers, buyers, priceRange }: BilateralSetup): Bidder[] {
  const bidder = (one: Seller | Buyer, side: Bidder['side'], costPrice: number): Bidder => ({
    name: one.name,
    side,
    twoSided: false,
    conduct: { strategy: one.strategy, price: one.price, moves: one.moves },
    costPrice,
    scale: { origin: costPrice, span: side === 'sell' ? priceRange : -priceRange },
  });
  return [
    ...sellers.map((seller) => bidder(seller, 'sell', floorPrice(seller))),
    ...buyers.map((buyer) => bidder(buyer, 'buy', buyer.resalePrice)),
  ];
}

/** Insertion sort in place: between two clearings a single price moves, so the queue is almost in order already. */
function sortQueue(queue: number[], { prices, lottery }: Book, direction: 1 | -1): void {
  for (let next = 1; next < queue.length; next++) {
    const moving = queue[next];
    let at = next;
    for (; at > 0; at--) {
      const ahead = queue[at - 1];
      if ((direction * (prices[ahead] - prices[moving]) || lottery[ahead] - lottery[moving]) < 0) break;
      queue[at] = ahead;
    }
    queue[at] = moving;
  }
}

export function bilateralMarket(setup: BilateralSetup): BiddingMarket<BilateralRound> {
  const { sellers, buyers } = setup;
  const quantities = [...sellers, ...buyers].map(({ quantityMwh }) => quantityMwh);
  const offers = sellers.map((_, at) => at);
  const bids = buyers.map((_, at) => sellers.length + at);
  const volumes = new Float64Array(quantities.length);
  const payments = new Float64Array(quantities.length);

  /** The highest bid meets the lowest offer halfway, until one is filled; and so on while bid ≥ offer. */
  function match(book: Book, contracts?: Contract[]): void {
    sortQueue(offers, book, 1);
    sortQueue(bids, book, -1);
    for (let at = 0; at < volumes.length; at++) volumes[at] = payments[at] = 0;
    for (let offer = 0, bid = 0; offer < offers.length && bid < bids.length;) {
      const seller = offers[offer];
      const buyer = bids[bid];
      if (book.prices[buyer] < book.prices[seller]) return;
      const unsold = quantities[seller] - volumes[seller];
      const wanted = quantities[buyer] - volumes[buyer];
      const volumeMwh = Math.min(unsold, wanted);
      if (unsold <= wanted) offer++;
      else bid++;
      if (volumeMwh <= NEGLIGIBLE_MWH) continue;
      const price = (book.prices[seller] + book.prices[buyer]) / 2;
      volumes[seller] += volumeMwh;
      volumes[buyer] += volumeMwh;
      payments[seller] += volumeMwh * price;
      payments[buyer] += volumeMwh * price;
      contracts?.push({ seller, buyer, volumeMwh, price });
    }
  }

  const idleCosts = sellers.map(({ cost }) => (setup.fixedCost === 'sunk' ? cost.constant : 0));
  const profitOf = (at: number): number =>
    at < sellers.length
      ? payments[at] - (volumes[at] > 0 ? productionCost(sellers[at], volumes[at]) : idleCosts[at])
      : buyers[at - sellers.length].resalePrice * volumes[at] - payments[at];

  return {
    bidders: bilateralBidders(setup),
    clear(book) {
      const contracts: Contract[] = [];
      match(book, contracts);
      return {
        prices: book.prices,
        contracts,
        volumesMwh: [...volumes],
        profits: quantities.map((_, at) => profitOf(at)),
      };
    },
    profitsAt({ prices, lottery }, bidder, candidates) {
      const book = { prices: [...prices], lottery };
      return candidates.map((price) => {
        book.prices[bidder] = price;
        match(book);
        return profitOf(bidder);
      });
    },
  };
}
