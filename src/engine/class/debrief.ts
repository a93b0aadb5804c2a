import { mean, range, sum } from 'd3-array';
import type { Solver } from '../numerics/solver';
import { placeOf, type Game } from './game';
import { learnersRounds } from './learners-game';
import { roundLoadMw } from './pool-operator';
import type { MarketResult, PlayedRound } from './round';
import {
  collusiveOutput,
  costUnder,
  firmCount,
  nashOutput,
  plantsOf,
  type CournotSetup,
  type PoolSetup,
} from './setup';
import { fitSpeed, isStable, type FittedSpeed } from './speed-fit';

export interface PoolDebrief {
  kind: 'pool';
  /** Prices are what consumers pay on average; the class's is the mean over its markets. */
  rounds: { loadMw: number; price: number; competitivePrice: number; learnersPrice: number }[];
  /** A mark-up is offer less cost, in $/MWh, weighted by capacity. Null where no student held the seat. */
  firms: { markUp: number | null; learnersMarkUp: number; pivotalRounds: number[] }[];
  /** The mean offer for each plant. */
  plants: { cost: number; offer: number | null; learnersOffer: number }[];
}

export interface CournotDebrief {
  kind: 'cournot';
  /** Of a whole group. */
  nashTotal: number;
  collusiveTotal: number;
  groups: {
    market: number;
    /** Null before the group was formed. */
    totals: (number | null)[];
    /** By firm. */
    speeds: (FittedSpeed | null)[];
    /** Null unless every speed could be fitted. */
    stable: boolean | null;
  }[];
}

export type Debrief = PoolDebrief | CournotDebrief;

const totalOutput = ({ seats }: MarketResult): number => sum(seats, ({ values }) => values[0]);

/** From the moves that its present holders chose. A repeated move is an absence, not a choice. */
export function speedOfSeat(game: Game, seat: number): FittedSpeed | null {
  const { market, firm } = placeOf(game, seat);
  const results = game.history.slice(game.seats[seat].since - 1).map(({ markets }) => markets[market]);
  const steps = results.flatMap((now, at) => {
    const before = results[at - 1];
    if (!now || !before || now.seats[firm].by === 'repeat' || now.seats[firm].by === 'opening') return [];
    const [output] = before.seats[firm].values;
    return { output, rivals: totalOutput(before) - output, next: now.seats[firm].values[0] };
  });
  return fitSpeed(game.setup as CournotSetup, steps);
}

function cournotDebrief(game: Game, setup: CournotSetup): CournotDebrief {
  const { groupSize } = setup;
  const groups = range(game.seats.length / groupSize).map((market) => {
    const speeds = range(groupSize).map((firm) => speedOfSeat(game, market * groupSize + firm));
    const known = speeds.flatMap((fit) => fit?.speed ?? []);
    return {
      market,
      speeds,
      totals: game.history.map(({ markets }) => (markets[market] ? totalOutput(markets[market]) : null)),
      stable: known.length === groupSize ? isStable(setup, known) : null,
    };
  });
  return {
    kind: 'cournot',
    nashTotal: groupSize * nashOutput(setup),
    collusiveTotal: groupSize * collusiveOutput(setup),
    groups: groups.filter(({ totals }) => totals.some((total) => total !== null)),
  };
}

const playedMarkets = ({ markets }: PlayedRound): MarketResult[] => markets.filter((one) => one !== null);

function poolDebrief(solver: Solver | null, game: Game, setup: PoolSetup): PoolDebrief {
  const { history } = game;
  const learners = learnersRounds(solver, game);
  const costIn = (round: PlayedRound, at: number): number =>
    costUnder((round.setup as PoolSetup).terms, setup.plants[at]);
  /** The plant's offers and costs, wherever students made them, or else wherever learners did. */
  const offersFor = (rounds: PlayedRound[], at: number): { offer: number; cost: number; shut: boolean }[] =>
    rounds.flatMap((round) =>
      playedMarkets(round)
        .filter(({ seats }) => rounds === learners || seats[setup.plants[at].firm].by !== 'learner')
        .map(({ auction }) => ({
          offer: auction?.offers[at] as number,
          cost: costIn(round, at),
          shut: costIn(round, at) > (round.setup as PoolSetup).terms.priceCap,
        })),
    );
  const meanOffer = (rounds: PlayedRound[], at: number): number | undefined =>
    mean(offersFor(rounds, at), ({ offer }) => offer);
  /** A plant that the cap shuts has no choice but to offer below its cost, which is no mark-up. */
  function markUp(rounds: PlayedRound[], firm: number): number | null {
    const offers = plantsOf(setup, firm).flatMap((at) =>
      offersFor(rounds, at).flatMap(({ offer, cost, shut }) =>
        shut ? [] : { above: offer - cost, mw: setup.plants[at].capacityMw },
      ),
    );
    return offers.length > 0
      ? sum(offers, ({ above, mw }) => above * mw) / sum(offers, ({ mw }) => mw)
      : null;
  }
  return {
    kind: 'pool',
    rounds: history.map((round, at) => ({
      loadMw: roundLoadMw(setup, at + 1),
      price: mean(playedMarkets(round), ({ price }) => price) as number,
      competitivePrice: round.competitivePrice,
      learnersPrice: playedMarkets(learners[at])[0].price,
    })),
    firms: range(firmCount(setup)).map((firm) => ({
      markUp: markUp(history, firm),
      learnersMarkUp: markUp(learners, firm) ?? 0,
      pivotalRounds: range(1, history.length + 1).filter((round) => history[round - 1].pivotal[firm]),
    })),
    plants: setup.plants.map((_, at) => ({
      cost: mean(history, (round) => costIn(round, at)) as number,
      offer: meanOffer(history, at) ?? null,
      learnersOffer: meanOffer(learners, at) as number,
    })),
  };
}

/** The projector asks again at every join, and a played round never changes. */
const poolDebriefs = new WeakMap<PlayedRound, PoolDebrief>();

/** Null until a game with at least one round is over. */
export function debriefOf(solver: Solver | null, game: Game): Debrief | null {
  const last = game.history.at(-1);
  if (game.phase !== 'finished' || !last) return null;
  if (game.setup.kind === 'cournot') return cournotDebrief(game, game.setup);
  if (!poolDebriefs.has(last)) poolDebriefs.set(last, poolDebrief(solver, game, game.setup));
  return poolDebriefs.get(last) as PoolDebrief;
}
