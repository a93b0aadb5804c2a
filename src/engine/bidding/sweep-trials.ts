import { FailureError } from '../failure';
import { bilateralMarket } from './bilateral';
import type { Conduct } from './game';
import { inBalancingMarket } from './stages';
import { meansOver, type BidderMeans } from './statistics';
import { followedSeats, type SweepTrial } from './sweep-result';
import { SWEEP_DEFINITIONS, type SweptDay } from './sweeps';
import { playInSteps, type Playing, type PlayingAsync, type Turn } from './trials';

/** A student cannot play hundreds of trials, so a learner takes the seat. */
export function withoutStudents(day: SweptDay): SweptDay {
  const seat = <Seat extends Conduct>(one: Seat): Seat =>
    one.strategy === 'student' ? { ...one, strategy: 'learner' } : one;
  const seats = <Row extends { offer: Conduct; bid: Conduct }>(row: Row): Row => ({
    ...row,
    offer: seat(row.offer),
    bid: seat(row.bid),
  });
  const { bilateral, balancing } = day;
  return {
    ...day,
    bilateral: { ...bilateral, sellers: bilateral.sellers.map(seat), buyers: bilateral.buyers.map(seat) },
    balancing: {
      ...balancing,
      generators: balancing.generators.map(seats),
      retailers: balancing.retailers.map(seats),
    },
  };
}

function* bilateralLines(day: SweptDay, turn: Turn): Playing<BidderMeans[][]> {
  const means = meansOver(yield* playInSteps(bilateralMarket(day.bilateral), day, turn));
  const sellerCount = day.bilateral.sellers.length;
  return [means.slice(sellerCount), means.slice(0, sellerCount)];
}

async function* balancingLines(day: SweptDay, turn: Turn): PlayingAsync<BidderMeans[][]> {
  const means = meansOver(
    yield* inBalancingMarket(day.balancing, (market) => playInSteps(market, day, turn)),
  );
  return followedSeats(day).map(({ at }) => [means[at]]);
}

/** One trial of a day whose swept quantity has been set to `value`. */
export async function* playSwept(day: SweptDay, value: number, turn: Turn): PlayingAsync<SweepTrial> {
  const { trial } = turn;
  const isBilateral = SWEEP_DEFINITIONS[day.experiment.sweep].market === 'bilateral';
  try {
    return { value, trial, lines: yield* (isBilateral ? bilateralLines : balancingLines)(day, turn) };
  } catch (error) {
    if (!(error instanceof FailureError)) throw error;
    return { value, trial, problem: error.reason };
  }
}
