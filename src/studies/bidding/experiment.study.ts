import { sum } from 'd3-array';
import { bilateralMarket } from '../../engine/bidding/bilateral';
import type { Conduct } from '../../engine/bidding/game';
import { FailureError } from '../../engine/failure';
import { parseWith } from '../../formats/parse-with';
import { defineSplitStudy, positionsIn, type Step } from '../study';
import { followedSeats, sweepResult, type SweepTrial } from './experiment-points';
import { experimentInput, type ExperimentInput } from './inputs';
import { numberShortcut } from './reporting';
import { describeExperiment } from './sentences';
import { atGateClosure, inBalancingMarket } from './stages';
import { SWEEP_DEFINITIONS, sweepLabel, sweepValues } from './sweeps';
import { playInSteps, tally, type Tally } from './trials';
import { balancingWork, bilateralWork, checkWork } from './work';

type Place = Parameters<typeof playInSteps>[2];

/** A student cannot play hundreds of trials, so a learner takes the seat. */
function withoutStudents(input: ExperimentInput): ExperimentInput {
  const seat = <Seat extends Conduct>(one: Seat): Seat =>
    one.strategy === 'student' ? { ...one, strategy: 'learner' } : one;
  const seats = <Row extends { offer: Conduct; bid: Conduct }>(row: Row): Row => ({
    ...row,
    offer: seat(row.offer),
    bid: seat(row.bid),
  });
  const { bilateral, balancing } = input;
  return {
    ...input,
    bilateral: { ...bilateral, sellers: bilateral.sellers.map(seat), buyers: bilateral.buyers.map(seat) },
    balancing: {
      ...balancing,
      generators: balancing.generators.map(seats),
      retailers: balancing.retailers.map(seats),
    },
  };
}

function* bilateralLines(input: ExperimentInput, place: Place): Generator<Step<never>, Tally[][], void> {
  const tallies = tally(yield* playInSteps(bilateralMarket(input.bilateral), input, place));
  const sellerCount = input.bilateral.sellers.length;
  return [tallies.slice(sellerCount), tallies.slice(0, sellerCount)];
}

async function* balancingLines(
  input: ExperimentInput,
  place: Place,
): AsyncGenerator<Step<never>, Tally[][], void> {
  const tallies = tally(
    yield* inBalancingMarket(input.balancing, (market) => playInSteps(market, input, place)),
  );
  return followedSeats(input).map(({ at }) => [tallies[at]]);
}

const experiment = defineSplitStudy({
  summary: 'Sweep one quantity of a bidding market, with many seeded trials at each value',
  input: experimentInput,
  async *run(given, share): AsyncGenerator<Step<SweepTrial>, SweepTrial[], void> {
    const { sweep, trials } = given.experiment;
    const { market, apply } = SWEEP_DEFINITIONS[sweep];
    const isBilateral = market === 'bilateral';
    const base = withoutStudents(given);
    if (!isBilateral) base.balancing = yield* atGateClosure(base);
    const markets = sweepValues(given).map((value) => parseWith(experimentInput, apply(base, value)));
    checkWork(trials * sum(markets, isBilateral ? bilateralWork : balancingWork));

    // Trial by trial and not point by point, so that the whole curve appears at once and then steadies.
    const own = positionsIn(share, trials * markets.length);
    const finished: SweepTrial[] = [];
    for (const position of own) {
      const [point, trial] = [position % markets.length, Math.floor(position / markets.length)];
      const place = { trial, done: finished.length, total: own.length };
      try {
        const lines = yield* (isBilateral ? bilateralLines : balancingLines)(markets[point], place);
        finished.push({ point, trial, lines });
      } catch (error) {
        if (!(error instanceof FailureError)) throw error;
        finished.push({ point, trial, problem: error.message });
      }
      yield { progress: finished.length / own.length, partial: finished[finished.length - 1] };
    }
    return finished;
  },
  merge: (pieces: SweepTrial[][], input) => sweepResult(pieces.flat(), input),
  shortcuts: {
    trials: numberShortcut<ExperimentInput>('trials', (input, trials) => ({
      ...input,
      experiment: { ...input.experiment, trials },
    })),
  },
  report: (result, { experiment: { sweep } }) => ({
    json: { sweep, ...result },
    summary: describeExperiment(result, sweep),
    failed: result.points.every(({ problem }) => problem),
    tables: [
      {
        title: 'Mean prices ($/MWh) over rounds and trials',
        columns: [sweepLabel(sweep), 'Trials', ...result.lines.flatMap((line) => [line, 'SD'])],
        rows: result.points.map(({ value, trials, prices }) => [
          value,
          trials,
          ...result.lines.flatMap((_, line) => [prices[line]?.mean, prices[line]?.sd]),
        ]),
      },
    ],
  }),
});

export default experiment;

declare module '../registry' {
  interface Studies {
    experiment: typeof experiment;
  }
}
