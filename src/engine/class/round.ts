import type { Random } from '../numerics/random';
import type { Mind } from './learners';
import type { Clearing } from './pool-operator';
import type { Payments } from './pool-settlement';
import type { Setup } from './setup';

/** Where a seat's values came from: its students, its last move again, the opening move, or a learner. */
export type Mover = 'student' | 'repeat' | 'opening' | 'learner';

export interface SeatResult {
  by: Mover;
  /** The students in the seat at the time. */
  members: number[];
  values: number[];
  profit: number;
  /** What the seat earns when everyone offers at cost. */
  benchmark: number;
}

export interface MarketResult {
  /** $/MWh. In an auction, what consumers pay on average. */
  price: number;
  seats: SeatResult[];
  auction?: Clearing & Payments & { offers: number[] };
}

export interface PlayedRound {
  /** With the terms that held in this round. */
  setup: Setup;
  /** Null for a market that nobody was in. */
  markets: (MarketResult | null)[];
  /** The price when everyone offers at cost. */
  competitivePrice: number;
  /** For each firm of an auction, whether some load needs it whatever it asks. */
  pivotal: boolean[];
}

export interface Choice {
  values: number[];
  minds: (Mind | undefined)[];
}

/** One round of one kind of game. `earlier` holds a market's results so far, and moves are listed by firm. */
export interface RoundRules extends Pick<PlayedRound, 'competitivePrice' | 'pivotal'> {
  benchmarks: number[];
  learn(firm: number, minds: Choice['minds'], earlier: MarketResult[], random: Random): Choice;
  clear(moves: number[][]): Omit<MarketResult, 'seats'> & { profits: number[] };
  dispose(): void;
}
