import { range, sum } from 'd3-array';
import type { Solver } from '../numerics/solver';
import { presentStudents, type Classroom } from './classroom';
import { debriefOf, type Debrief } from './debrief';
import { comingRound, placeOf, type Game, type Phase } from './game';
import { PoolOperator } from './pool-operator';
import type { MarketResult, PlayedRound } from './round';
import type { Setup, Terms } from './setup';
import { briefingOf, pollViewOf, rankings, seatsInPlay, type Briefing, type PollView } from './student-view';

/** What the teacher is looking at. Games and rounds count from 1; whatever is left out is the latest, or the first market. */
export interface Showing {
  game?: number;
  round?: number;
  market?: number;
}

export interface SeatStanding {
  seat: number;
  market: number;
  firm: number;
  /** None for a learner. */
  names: string[];
  moved: boolean;
  profit: number;
  score: number;
  rank: number | null;
}

export interface ShownRound extends MarketResult, Pick<PlayedRound, 'competitivePrice' | 'pivotal'> {
  round: number;
  market: number;
  terms: Terms | null;
  /** Of every market in that round. */
  prices: (number | null)[];
}

/** What the projector may show. It holds no move of a round that is still open. */
export interface TeacherView {
  phase: Phase;
  round: number;
  game: number;
  games: { kind: Setup['kind']; rounds: number }[];
  setup: Setup;
  briefing: Briefing;
  locked: boolean;
  timerSeconds: number | null;
  students: { student: number; name: string; seat: number | null }[];
  seats: SeatStanding[];
  shown: ShownRound | null;
  /** Whether that round was asked for, in place of the present state. */
  looksBack: boolean;
  /** The shown market's moves in every round so far, by firm. */
  path: (number[][] | null)[];
  debrief: Debrief | null;
  poll: (PollView & { voted: number }) | null;
  polls: number;
}

function shownRound(solver: Solver | null, { history }: Game, showing: Showing): ShownRound | null {
  const round = Math.min(showing.round ?? Infinity, history.length);
  if (round < 1) return null;
  const { setup, markets, competitivePrice, pivotal } = history[round - 1];
  const market = markets[showing.market ?? 0] ? (showing.market ?? 0) : markets.findIndex(Boolean);
  const result = markets[market] as MarketResult;
  const { auction } = result;
  if (auction && setup.kind === 'pool')
    auction.flowMw ??= new PoolOperator(solver as Solver, setup, round).flowsAt(auction.outputMw);
  const terms = setup.kind === 'pool' ? setup.terms : null;
  const prices = markets.map((one) => one?.price ?? null);
  return { ...result, round, market, terms, competitivePrice, pivotal, prices };
}

export function gameShown({ games }: Classroom, { game }: Showing): number {
  return Math.min(game ?? Infinity, games.length);
}

export function teacherView(solver: Solver | null, room: Classroom, showing: Showing = {}): TeacherView {
  const number = gameShown(room, showing);
  const game = room.games[number - 1];
  const { phase, round, setup, history } = game;
  const { rankOf } = rankings(game);
  const shown = shownRound(solver, game, showing);
  const poll = pollViewOf(room);
  return {
    phase,
    round,
    setup,
    shown,
    looksBack: shown !== null && showing.round !== undefined,
    game: number,
    games: room.games.map((one) => ({ kind: one.setup.kind, rounds: one.history.length })),
    briefing: briefingOf(setup, comingRound(game)),
    locked: room.locked,
    timerSeconds: room.timerSeconds,
    students: presentStudents(room).map((student) => ({
      student,
      name: room.students[student].name,
      seat: game.seatOf.get(student) ?? null,
    })),
    seats: seatsInPlay(game).map((seat) => {
      const { members, move, profit, score } = game.seats[seat];
      const names = members.map((member) => room.students[member].name);
      return { seat, ...placeOf(game, seat), names, moved: move !== null, profit, score, rank: rankOf(seat) };
    }),
    path: range(history.length).map(
      (at) => history[at].markets[shown?.market ?? 0]?.seats.map(({ values }) => values) ?? null,
    ),
    debrief: debriefOf(solver, game),
    poll: poll && { ...poll, voted: room.polls[poll.number - 1].votes.size },
    polls: room.polls.length,
  };
}

export const unservedMw = (loadMw: number, { auction }: MarketResult): number =>
  Math.max(0, loadMw - sum(auction?.servedMw ?? [loadMw]));
