import { seededRandom } from '../numerics/random';
import type { Solver } from '../numerics/solver';
import { cournotRound } from './cournot-round';
import { comingRound, marketsInPlay, type Game, type Seat } from './game';
import { poolRound } from './pool-round';
import type { Choice, MarketResult, Mover, PlayedRound, RoundRules } from './round';
import { firmCount, MOST_ROUNDS, moveRange, openingMove, type Setup } from './setup';

/** Only an auction needs the solver. */
export function rulesOf(solver: Solver | null, setup: Setup, round: number): RoundRules {
  return setup.kind === 'cournot' ? cournotRound(setup) : poolRound(solver as Solver, setup, round);
}

/** What counts for a seat whose students send nothing. */
export function standingMove(setup: Setup, { lastMove }: Seat, firm: number): number[] {
  const [, most] = moveRange(setup);
  return lastMove?.map((value) => Math.min(value, most)) ?? openingMove(setup, firm);
}

/** Clears every market. The game is left as it was until the returned function is called. */
export function playRound(solver: Solver | null, game: Game): () => void {
  const { setup, seats, history } = game;
  const round = comingRound(game);
  const firms = firmCount(setup);
  const rules = rulesOf(solver, setup, round);
  const choices = new Map<number, Choice & { by: Mover }>();

  function choose(market: number, firm: number): Choice & { by: Mover } {
    const at = market * firms + firm;
    const { members, move, lastMove, minds } = seats[at];
    if (move) return { by: 'student', values: move, minds };
    if (members.length > 0)
      return { by: lastMove ? 'repeat' : 'opening', values: standingMove(setup, seats[at], firm), minds };
    const earlier = history.flatMap(({ markets }) => markets[market] ?? []);
    const random = seededRandom(setup.seed, at * MOST_ROUNDS + round);
    return { by: 'learner', ...rules.learn(firm, minds, earlier, random) };
  }

  function clearMarket(market: number): MarketResult {
    const chosen = rules.benchmarks.map((_, firm) => choose(market, firm));
    chosen.forEach((choice, firm) => choices.set(market * firms + firm, choice));
    const { profits, ...outcome } = rules.clear(chosen.map(({ values }) => values));
    const results = chosen.map(({ by, values }, firm) => ({
      by,
      values,
      members: seats[market * firms + firm].members,
      profit: profits[firm],
      benchmark: rules.benchmarks[firm],
    }));
    return { ...outcome, seats: results };
  }

  try {
    const markets = marketsInPlay(game).map((inPlay, market) => (inPlay ? clearMarket(market) : null));
    const { competitivePrice, pivotal } = rules;
    return () => record(game, { setup, markets, competitivePrice, pivotal }, choices);
  } finally {
    rules.dispose();
  }
}

function record(game: Game, played: PlayedRound, choices: Map<number, Choice>): void {
  const firms = firmCount(game.setup);
  for (const [at, { minds }] of choices) {
    const seat = game.seats[at];
    const { profit, benchmark } = (played.markets[Math.floor(at / firms)] as MarketResult).seats[at % firms];
    seat.minds = minds;
    seat.lastMove = seat.move ?? seat.lastMove;
    seat.profit += profit;
    seat.score += profit - benchmark;
  }
  game.history.push(played);
  game.phase = 'results';
}
