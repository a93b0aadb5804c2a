import { seededRandom, type Random } from '../numerics/random';
import {
  breed,
  nextPopulation,
  priceOf,
  randomPopulation,
  type LearnerGeneration,
  type LearnerSettings,
  type PriceScale,
} from './learner';

export const STRATEGIES = ['learner', 'cost', 'fixed', 'student'] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** How one price is chosen. */
export interface Conduct {
  strategy: Strategy;
  /** The fixed price, or the one that the student opens with. */
  price: number;
  /** The student's price in each round so far. */
  moves: number[];
}

/** Which of whose prices. */
export interface BidderName {
  /** Of its owner. */
  name: string;
  side: 'sell' | 'buy';
  /** Whether the owner names both an offer and a bid. */
  twoSided: boolean;
}

/** One price in a market, and whoever sets it. */
export interface Bidder extends BidderName {
  conduct: Conduct;
  scale: PriceScale;
  /** The price at which it breaks even on the most that the market can want of it. */
  costPrice: number;
}

/** Everyone's price in a round, and their place in that round's lottery: the lower place wins a tie. */
export interface Book {
  prices: number[];
  lottery: number[];
}

/** A cleared market. Each list has an entry for every bidder. */
export interface TradingRound {
  /** As the market took them. */
  prices: number[];
  volumesMwh: number[];
  profits: number[];
}

export interface BiddingMarket<Cleared extends TradingRound = TradingRound> {
  bidders: Bidder[];
  clear(book: Book): Cleared;
  /** What a bidder would have earned at each of these prices, with the rest of the book unchanged. */
  profitsAt(book: Book, bidder: number, candidates: number[]): number[];
}

export interface Rules {
  learner: LearnerSettings;
  rounds: number;
  seed: number;
}

/** A round's result, or one learner's answer to it. */
type GameEvent<Cleared extends TradingRound> =
  { round: Cleared } | { bidder: number; generation: LearnerGeneration };

const movesOf = ({ moves, price }: Conduct): number[] => (moves.length > 0 ? moves : [price]);

/** A game waits for its students, so it is only as long as their moves. */
export function roundsPlayed(conducts: Conduct[], rounds: number): number {
  const students = conducts.filter(({ strategy }) => strategy === 'student');
  return Math.min(rounds, ...students.map((student) => movesOf(student).length));
}

function scriptedPrice({ conduct, costPrice }: Bidder, round: number): number {
  if (conduct.strategy === 'student') return movesOf(conduct)[round];
  return conduct.strategy === 'cost' ? costPrice : conduct.price;
}

interface Mind {
  random: Random;
  population: number[];
  chosen: number;
}

/** Each bidder draws from its own stream, so that replacing one leaves the others' luck as it was. */
function newMinds(bidders: Bidder[], settings: LearnerSettings, trialSeed: number): (Mind | null)[] {
  return bidders.map(({ conduct }, at) => {
    if (conduct.strategy !== 'learner') return null;
    const random = seededRandom(trialSeed, at);
    const population = randomPopulation(settings, random);
    return { random, population, chosen: population[0] };
  });
}

/** One trial: everyone names a price, the market clears, and each learner breeds against that round's prices. */
export function* playTrial<Cleared extends TradingRound>(
  market: BiddingMarket<Cleared>,
  { learner, rounds, seed }: Rules,
  trial: number,
): Generator<GameEvent<Cleared>, void, void> {
  const { bidders } = market;
  const random = seededRandom(seed, trial);
  const minds = newMinds(bidders, learner, random.below(2 ** 31));
  const length = roundsPlayed(
    bidders.map(({ conduct }) => conduct),
    rounds,
  );
  for (let round = 0; round < length; round++) {
    const prices = bidders.map((bidder, at) =>
      minds[at] ? priceOf(minds[at].chosen, bidder.scale, learner.bits) : scriptedPrice(bidder, round),
    );
    const book = { prices, lottery: random.shuffle(bidders.map((_, at) => at)) };
    yield { round: market.clear(book) };

    for (const [bidder, mind] of minds.entries()) {
      if (!mind) continue;
      const candidates = mind.population.map((one) => priceOf(one, bidders[bidder].scale, learner.bits));
      const fitness = market.profitsAt(book, bidder, candidates);
      const generation = breed(mind.population, fitness, learner, mind.random);
      mind.chosen = mind.population[generation.fittest];
      mind.population = nextPopulation(generation);
      yield { bidder, generation };
    }
  }
}
