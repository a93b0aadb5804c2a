import type { Solver } from '../numerics/solver';
import { newGame, type Game } from './game';
import { playRound } from './play-round';
import type { PlayedRound } from './round';

/** For each auction, the same rounds under the same terms, with a learner in every seat. */
const learnersGames = new WeakMap<Game, Game>();

/** Plays the next round that the learners lack, if any. A host calls it while idle, since a large grid takes a while. */
export function advanceLearners(solver: Solver | null, game: Game): boolean {
  const played = game.history[learnersGames.get(game)?.history.length ?? 0];
  if (played?.setup.kind !== 'pool') return false;
  const learners = learnersGames.get(game) ?? newGame(played.setup);
  learners.setup = played.setup;
  playRound(solver, learners)();
  learnersGames.set(game, learners);
  return true;
}

export function learnersRounds(solver: Solver | null, game: Game): PlayedRound[] {
  while (advanceLearners(solver, game));
  return learnersGames.get(game)?.history ?? [];
}
