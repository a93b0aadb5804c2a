import { badInput } from '../failure';
import type { Solver } from '../numerics/solver';
import { checkSetup } from './check-setup';
import type { Change, ClassEvent } from './events';
import { placeOf, type Game } from './game';
import { playRound } from './play-round';
import { moveRange, openingMove } from './setup';

/** Makes an event take effect. It cannot fail: whatever could was checked or worked out before. */
export type Commit = () => void;

export type EventOf<Type extends ClassEvent['type']> = Extract<ClassEvent, { type: Type }>;

export function prepareMove(game: Game, { student, round, values }: EventOf<'move'>): Commit {
  if (game.phase !== 'moving' || round !== game.round)
    throw badInput({ code: 'class-round-not-open', round });
  const at = game.seatOf.get(student);
  if (at === undefined) throw badInput({ code: 'class-no-seat' });
  const wanted = openingMove(game.setup, placeOf(game, at).firm).length;
  if (values.length !== wanted)
    throw badInput({ code: 'class-move-wrong-length', wanted, given: values.length });
  const [least, most] = moveRange(game.setup);
  if (!values.every((value) => value >= least && value <= most))
    throw badInput({ code: 'class-move-out-of-range', least, most });
  // The log holds JSON, which has no −0.
  return () => void (game.seats[at].move = values.map((value) => value + 0));
}

export function prepareNext(solver: Solver | null, game: Game, { from }: EventOf<'next'>): Commit {
  if (from && (from.phase !== game.phase || from.round !== game.round))
    throw badInput({ code: 'class-already-moved-on' });
  if (game.phase === 'moving') return playRound(solver, game);
  if (game.phase === 'finished' || game.round >= game.setup.rounds) return prepareFinish(game);
  return () => {
    for (const seat of game.seats) seat.move = null;
    game.phase = 'moving';
    game.round++;
  };
}

/** A round that is still open is dropped. */
export function prepareFinish(game: Game): Commit {
  if (game.phase === 'finished') throw badInput({ code: 'class-game-over' });
  return () => {
    if (game.phase === 'moving') for (const seat of game.seats) seat.move = null;
    game.phase = 'finished';
    game.round = game.history.length;
  };
}

export function prepareChange(solver: Solver | null, game: Game, change: Change): Commit {
  if (game.setup.kind !== 'pool') throw badInput({ code: 'class-not-an-auction' });
  if (game.phase === 'moving' || game.phase === 'finished')
    throw badInput({ code: 'class-not-between-rounds' });
  const { terms } = game.setup;
  const {
    pricing = terms.pricing,
    carbonPrice = terms.carbonPrice,
    priceCap = terms.priceCap,
    contractShare = terms.contractShare,
    lineLimit,
  } = change;
  const lineLimits = lineLimit
    ? [...terms.lineLimits.filter(({ line }) => line !== lineLimit.line), lineLimit]
    : terms.lineLimits;
  const setup = { ...game.setup, terms: { pricing, lineLimits, carbonPrice, priceCap, contractShare } };
  checkSetup(solver, setup);
  return () => void (game.setup = setup);
}
