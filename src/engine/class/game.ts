import { range } from 'd3-array';
import type { Mind } from './learners';
import type { PlayedRound } from './round';
import { firmCount, mostMarkets, type Setup } from './setup';

export type Phase = 'lobby' | 'moving' | 'results' | 'finished';

/** One firm in one market. A learner plays it while it has no members. */
export interface Seat {
  members: number[];
  /** For the round that is open, or has just closed. */
  move: number[] | null;
  /** The last that its students made. */
  lastMove: number[] | null;
  minds: (Mind | undefined)[];
  /** The first round that its present holders answer for. The totals start there. */
  since: number;
  profit: number;
  score: number;
}

export interface Game {
  /** With the teacher's changes so far. */
  setup: Setup;
  phase: Phase;
  /** 0 in the lobby. */
  round: number;
  /** Market after market, each with a seat for every firm. */
  seats: Seat[];
  seatOf: Map<number, number>;
  history: PlayedRound[];
}

function emptySeat({ history }: Game): Seat {
  return {
    members: [],
    move: null,
    lastMove: null,
    minds: [],
    since: history.length + 1,
    profit: 0,
    score: 0,
  };
}

function addMarket(game: Game): void {
  game.seats.push(...range(firmCount(game.setup)).map(() => emptySeat(game)));
}

export function newGame(setup: Setup): Game {
  const game: Game = { setup, phase: 'lobby', round: 0, seats: [], seatOf: new Map(), history: [] };
  addMarket(game);
  return game;
}

export function placeOf({ setup }: Game, seat: number): { market: number; firm: number } {
  const firms = firmCount(setup);
  return { market: Math.floor(seat / firms), firm: seat % firms };
}

/** For each market, whether it is played: those with a student are, or else the first alone. */
export function marketsInPlay({ setup, seats, seatOf }: Game): boolean[] {
  const firms = firmCount(setup);
  const inPlay = range(seats.length / firms).map((market) => market === 0 && seatOf.size === 0);
  for (const seat of seatOf.values()) inPlay[Math.floor(seat / firms)] = true;
  return inPlay;
}

/** A learner's seat beside other students, or else one in a new market, or else the smallest team. */
function seatToTake(game: Game): number {
  const { seats, setup } = game;
  const firms = firmCount(setup);
  const isFree = ({ members }: Seat): boolean => members.length === 0;
  const hasCompany = (at: number): boolean =>
    !seats.slice(at - (at % firms), at - (at % firms) + firms).every(isFree);
  const besideOthers = seats.findIndex((seat, at) => isFree(seat) && hasCompany(at));
  if (besideOthers >= 0) return besideOthers;
  if (!seats.some(isFree) && seats.length < firms * mostMarkets(setup)) addMarket(game);
  return seats.reduce(
    (best, { members }, at) => (members.length < seats[best].members.length ? at : best),
    0,
  );
}

export function takeSeat(game: Game, student: number, wanted?: number): void {
  const at = wanted !== undefined && wanted < game.seats.length ? wanted : seatToTake(game);
  const seat = game.seats[at].members.length > 0 ? game.seats[at] : emptySeat(game);
  game.seats[at] = { ...seat, members: [...seat.members, student] };
  game.seatOf.set(student, at);
}

export function leaveSeat(game: Game, student: number): void {
  const at = game.seatOf.get(student);
  if (at === undefined) return;
  const members = game.seats[at].members.filter((member) => member !== student);
  game.seats[at] = members.length > 0 ? { ...game.seats[at], members } : emptySeat(game);
  game.seatOf.delete(student);
}

/** `student` goes on in the seat of `former`, with its move and its score. */
export function passSeat(game: Game, former: number, student: number): void {
  const at = game.seatOf.get(former);
  if (at === undefined) return;
  leaveSeat(game, student);
  game.seats[at].members = game.seats[at].members.map((member) => (member === former ? student : member));
  game.seatOf.delete(former);
  game.seatOf.set(student, at);
}

/** The round that moves are, or will next be, made for. */
export const comingRound = ({ history }: Game): number => history.length + 1;
