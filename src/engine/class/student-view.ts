import { bisectRight, range, sum } from 'd3-array';
import { presentGame, type Classroom } from './classroom';
import { speedOfSeat } from './debrief';
import { comingRound, marketsInPlay, placeOf, type Game, type Phase } from './game';
import { standingMove } from './play-round';
import { roundLoadMw } from './pool-operator';
import { plantProfit } from './pool-round';
import type { MarketResult, Mover } from './round';
import {
  costUnder,
  firmCount,
  moveRange,
  plantsOf,
  type CournotSetup,
  type PoolSetup,
  type Pricing,
  type Setup,
  type Terms,
} from './setup';
import type { FittedSpeed } from './speed-fit';

const TEAMMATES_NAMED = 12;

/** The public facts of the coming round. */
export type Briefing = { round: number; least: number; most: number } & (
  | Pick<CournotSetup, 'kind' | 'groupSize' | 'intercept' | 'slope' | 'cost'>
  | ({ kind: 'pool'; loadMw: number; capacityMw: number } & Omit<Terms, 'lineLimits'> & {
        lineLimits: { from: number; to: number; limitMw: number | null }[];
      })
);

/** `cost` includes carbon. */
export interface OwnPlant {
  name: string;
  bus: number;
  capacityMw: number;
  cost: number;
}

export interface PlantOutcome extends OwnPlant {
  offer: number;
  outputMw: number;
  scheduledMw: number;
  paidPrice: number;
  uplift: number;
  contract: number;
  profit: number;
  shut: boolean;
}

export interface OwnResult {
  round: number;
  by: Mover;
  values: number[];
  price: number;
  profit: number;
  benchmark: number;
  /** In a Cournot game. */
  rivalsOutput?: number;
  auction?: { pricing: Pricing; price: number; pivotal: boolean; plants: PlantOutcome[] };
}

export interface PollView {
  /** From 1. */
  number: number;
  question: string;
  choices: string[];
  /** Null until the answer is shown. */
  counts: number[] | null;
  answer: number | null;
}

/** All that one student may know. */
export interface StudentView {
  phase: Phase;
  round: number;
  move: number[] | null;
  profit: number | null;
  /** From 1. */
  game: number;
  rounds: number;
  name: string;
  briefing: Briefing;
  /** Null for one who came after the end. */
  seat: { market: number; firm: number; team: string[]; standingMove: number[] } | null;
  plants: OwnPlant[];
  /** Of the last round that was cleared. */
  result: OwnResult | null;
  standing: { profit: number; score: number; rank: number; of: number } | null;
  speed: FittedSpeed | null;
  poll: (PollView & { vote: number | null }) | null;
}

export function briefingOf(setup: Setup, round: number): Briefing {
  const [least, most] = moveRange(setup);
  if (setup.kind === 'cournot') {
    const { kind, groupSize, intercept, slope, cost } = setup;
    return { round, least, most, kind, groupSize, intercept, slope, cost };
  }
  const { kind, terms, plants, grid } = setup;
  const lineLimits = terms.lineLimits.map(({ line, limitMw }) => {
    const { from, to } = grid.branches[line];
    return { from, to, limitMw };
  });
  const capacityMw = sum(plants, (plant) => (costUnder(terms, plant) > most ? 0 : plant.capacityMw));
  return { round, least, most, kind, ...terms, lineLimits, capacityMw, loadMw: roundLoadMw(setup, round) };
}

export function pollViewOf({ polls }: Classroom): PollView | null {
  const poll = polls.at(-1);
  if (!poll || poll.stage === 'ended') return null;
  const { question, choices, answer, votes } = poll;
  const counts = choices.map(() => 0);
  for (const choice of votes.values()) counts[choice]++;
  return { number: polls.length, question, choices, answer, counts: poll.stage === 'open' ? null : counts };
}

function ownPlant({ plants, terms }: PoolSetup, at: number): OwnPlant {
  const { name, bus, capacityMw } = plants[at];
  return { name, bus, capacityMw, cost: costUnder(terms, plants[at]) };
}

export function plantOutcome(
  setup: PoolSetup,
  auction: MarketResult['auction'] & {},
  at: number,
): PlantOutcome {
  const plant = ownPlant(setup, at);
  return {
    ...plant,
    offer: auction.offers[at],
    outputMw: auction.outputMw[at],
    scheduledMw: auction.scheduledMw[at],
    paidPrice: auction.paidPrice[at],
    uplift: auction.uplift[at],
    contract: auction.contract[at],
    profit: plantProfit(auction, at, plant.cost) + 0,
    shut: plant.cost > setup.terms.priceCap,
  };
}

function lastResult(game: Game, seat: number): OwnResult | null {
  const { market, firm } = placeOf(game, seat);
  const round = game.history.length;
  if (round < game.seats[seat].since) return null;
  const { setup, markets, pivotal } = game.history[round - 1];
  const { price, seats, auction } = markets[market] as MarketResult;
  const { by, values, profit, benchmark } = seats[firm];
  const own = { round, by, values, price, profit, benchmark };
  if (setup.kind === 'cournot' || !auction)
    return { ...own, rivalsOutput: sum(seats, (other, at) => (at === firm ? 0 : other.values[0])) };
  const plants = plantsOf(setup, firm).map((at) => plantOutcome(setup, auction, at));
  const { pricing } = setup.terms;
  return { ...own, auction: { pricing, price: auction.auctionPrice, pivotal: pivotal[firm], plants } };
}

/** The seats of the markets in play. */
export function seatsInPlay(game: Game): number[] {
  const [inPlay, firms] = [marketsInPlay(game), firmCount(game.setup)];
  return range(game.seats.length).filter((seat) => inPlay[Math.floor(seat / firms)]);
}

/** Scores that agree to the cent share a place. Seats that have yet to play have none. */
export function rankings(game: Game): { of: number; rankOf(seat: number): number | null } {
  const hasPlayed = (seat: number): boolean => game.seats[seat].since <= game.history.length;
  const cents = (seat: number): number => Math.round(100 * game.seats[seat].score);
  const scores = Float64Array.from(seatsInPlay(game).filter(hasPlayed), cents).sort();
  const of = scores.length;
  return { of, rankOf: (seat) => (hasPlayed(seat) ? 1 + of - bisectRight(scores, cents(seat)) : null) };
}

/** Works out once what is the same for everybody. Use the function before the classroom changes again. */
export function studentViews(room: Classroom): (student: number) => StudentView {
  const game = presentGame(room);
  const { setup, phase, round } = game;
  const briefing = briefingOf(setup, comingRound(game));
  const poll = pollViewOf(room);
  const { of, rankOf } = rankings(game);
  const shared = { phase, round, game: room.games.length, rounds: setup.rounds, briefing };
  const unseated = {
    move: null,
    profit: null,
    seat: null,
    plants: [],
    result: null,
    standing: null,
    speed: null,
  };
  return (student) => {
    const vote = room.polls.at(-1)?.votes.get(student) ?? null;
    const own = { ...shared, name: room.students[student].name, poll: poll && { ...poll, vote } };
    const at = game.seatOf.get(student);
    if (at === undefined) return { ...own, ...unseated };
    const seat = game.seats[at];
    const { market, firm } = placeOf(game, at);
    const result = lastResult(game, at);
    const cleared = result?.round === round ? result : null;
    const rank = rankOf(at);
    const team = seat.members
      .filter((member) => member !== student)
      .slice(0, TEAMMATES_NAMED)
      .map((member) => room.students[member].name);
    return {
      ...own,
      move: cleared?.values ?? seat.move,
      profit: cleared?.profit ?? null,
      seat: { market, firm, team, standingMove: standingMove(setup, seat, firm) },
      plants: setup.kind === 'pool' ? plantsOf(setup, firm).map((plant) => ownPlant(setup, plant)) : [],
      result,
      standing: rank === null ? null : { profit: seat.profit, score: seat.score, rank, of },
      speed: phase === 'finished' && setup.kind === 'cournot' ? speedOfSeat(game, at) : null,
    };
  };
}
