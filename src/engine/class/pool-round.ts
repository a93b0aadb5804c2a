import { range, sum } from 'd3-array';
import type { Solver } from '../numerics/solver';
import { think, valueOf } from './learners';
import { PoolOperator, type Clearing } from './pool-operator';
import { paymentsFor, type Payments } from './pool-settlement';
import type { RoundRules } from './round';
import { costUnder, firmCount, plantsOf, type PoolSetup } from './setup';

const SHORT_MW = 1e-4;
/** A learner rethinks this many of its plants in a round, in turn; on a larger grid, one. */
const PLANTS_RETHOUGHT = 3;
const SMALL_GRID_BUSES = 30;

export function plantProfit(cleared: Clearing & Payments, at: number, cost: number): number {
  return (cleared.paidPrice[at] - cost) * cleared.outputMw[at] + cleared.uplift[at] + cleared.contract[at];
}

export function poolRound(solver: Solver, setup: PoolSetup, round: number): RoundRules {
  const operator = new PoolOperator(solver, setup, round);
  try {
    return rulesWith(operator, setup, round);
  } catch (error) {
    operator.dispose();
    throw error;
  }
}

function rulesWith(operator: PoolOperator, setup: PoolSetup, round: number): RoundRules {
  const { terms, plants, grid } = setup;
  const owned = range(firmCount(setup)).map((firm) => plantsOf(setup, firm));
  const costs = plants.map((plant) => costUnder(terms, plant));
  const capped = (offer: number): number => Math.min(offer, terms.priceCap);
  const costOffers = costs.map(capped);
  const competitive = operator.clear(costOffers);

  function settled(offers: number[], cleared: Clearing): Clearing & Payments {
    const book = { ...terms, plantBus: operator.plantBus, offers, cleared, competitive };
    return Object.assign(paymentsFor(book), cleared);
  }
  const firmProfit = (cleared: Clearing & Payments, firm: number): number =>
    sum(owned[firm], (at) => plantProfit(cleared, at, costs[at]));
  function meanPrice({ consumersPay, servedMw, auctionPrice }: Clearing & Payments): number {
    return sum(servedMw) > SHORT_MW ? consumersPay / sum(servedMw) : auctionPrice;
  }

  const atCost = settled(costOffers, competitive);
  const shortAnyway = operator.shortfallWithout([]);
  const rethought = grid.buses.length > SMALL_GRID_BUSES ? 1 : PLANTS_RETHOUGHT;
  return {
    competitivePrice: meanPrice(atCost),
    pivotal: owned.map((own) => operator.shortfallWithout(own) > shortAnyway + SHORT_MW),
    benchmarks: owned.map((_, firm) => firmProfit(atCost, firm)),
    learn(firm, before, earlier, random) {
      const own = owned[firm];
      const minds = own.map((_, place) => before[place]);
      const scales = own.map((at) => ({ origin: costOffers[at], span: terms.priceCap - costOffers[at] }));
      // A learner knows this round's load and terms, and expects its rivals to offer as they last did.
      const offers = (earlier.at(-1)?.auction?.offers ?? costOffers).map(capped);
      const offerOf = (place: number): number =>
        capped(minds[place] ? valueOf(minds[place], scales[place]) : scales[place].origin);
      own.forEach((at, place) => (offers[at] = offerOf(place)));
      for (const turn of range(Math.min(rethought, own.length))) {
        const place = (turn + rethought * (round - 1)) % own.length;
        const profitAt = (offer: number): number => {
          const tried = offers.with(own[place], capped(offer));
          return firmProfit(settled(tried, operator.clear(tried, true)), firm);
        };
        minds[place] = think(minds[place], scales[place], profitAt, random);
        offers[own[place]] = offerOf(place);
      }
      return { values: own.map((at) => offers[at]), minds };
    },
    clear(moves) {
      const offers = costs.slice();
      owned.forEach((own, firm) => own.forEach((at, place) => (offers[at] = moves[firm][place])));
      const auction = Object.assign(settled(offers, operator.clear(offers)), { offers });
      return {
        price: meanPrice(auction),
        auction,
        profits: owned.map((_, firm) => firmProfit(auction, firm)),
      };
    },
    dispose: () => operator.dispose(),
  };
}
