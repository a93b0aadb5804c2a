import { nashPoint, type Equilibrium } from '../../engine/dynamics/equilibrium';
import { loadGameMaker } from '../../engine/dynamics/game';
import { lyapunovDimension, lyapunovSpectrum } from '../../engine/dynamics/lyapunov';
import { rowValues, type Game } from '../../engine/dynamics/market';
import { Orbit } from '../../engine/dynamics/orbit';
import { periodOf } from '../../engine/dynamics/period';
import { meanWelfare } from '../../engine/dynamics/quantities';
import {
  boundaryEquilibria,
  eigenvaluesAt,
  spectralRadius,
  tamingGains,
} from '../../engine/dynamics/stability';
import { defineStudy } from '../study';
import { roundCost, spectrumInput } from './inputs';
import {
  behaviourOf,
  describeEquilibrium,
  describeMotion,
  stabilityOf,
  type Clearing,
  type OrbitResult,
  type RestPoint,
  type Round,
} from './orbit-result';
import { placeNames } from './parameters';
import { startOrbit } from './sweeping';

const SHOWN_ROUNDS = 40;
const CLOUD_ROUNDS = 960;
const LONGEST_PERIOD = 256;
const PERIOD_TOLERANCE = 1e-7;

/** Large games get fewer rounds, so that a slider stays live. */
const roundsFor = (cost: number): number => Math.round(Math.min(20_000, Math.max(2000, 600_000 / cost)));

function clearing({ outputs, regime }: Equilibrium): Clearing {
  return {
    outputs,
    prices: rowValues(regime.prices, outputs),
    flows: rowValues(regime.flows, outputs),
    consumption: rowValues(regime.consumption, outputs),
    fullLines: regime.fullLines,
  };
}

function restPoint(game: Game, equilibrium: Equilibrium): RestPoint {
  const eigenvalues = eigenvaluesAt(game, equilibrium);
  return { ...clearing(equilibrium), eigenvalues, radius: spectralRadius(eigenvalues) };
}

type Played = Equilibrium & { round: number };

/** Up to `count` rounds, from the orbit's present one. */
function play(game: Game, orbit: Orbit, count: number): Played[] {
  const rounds: Played[] = [];
  do {
    const regime = game.pricing.regimeAt(orbit.outputs);
    if (regime) rounds.push({ round: orbit.round, outputs: Array.from(orbit.outputs), regime });
  } while (orbit.step() && rounds.length < count);
  return rounds;
}

const detailed = (played: Played): Round => ({ round: played.round, ...clearing(played) });

const orbitStudy = defineStudy({
  summary:
    'Follow Cournot firms round by round, and say whether they settle, cycle, turn chaotic or collapse',
  input: spectrumInput,
  async *run(input): AsyncGenerator<{ progress: number }, OrbitResult> {
    const { game, orbit } = startOrbit(input, await loadGameMaker(input));
    const replay = new Orbit(game, orbit.state());
    const firstRounds = play(game, orbit, SHOWN_ROUNDS);
    const cost = roundCost(input);
    orbit.advance(roundsFor(cost) - SHOWN_ROUNDS);
    yield { progress: 0.3 };

    let settled = play(game, orbit, CLOUD_ROUNDS);
    const lyapunov = lyapunovSpectrum(
      orbit,
      Math.min(input.spectrumRounds, roundsFor((cost * orbit.dimension ** 2) / 4)),
    );
    const { collapse } = orbit;
    if (collapse) {
      replay.advance(orbit.round + 1 - SHOWN_ROUNDS);
      settled = play(game, replay, SHOWN_ROUNDS);
    }
    const record = Float64Array.from(settled.flatMap(({ outputs }) => outputs));
    const nash = nashPoint(game);
    return {
      collapse,
      nash: nash && restPoint(game, nash),
      otherEquilibria: boundaryEquilibria(game).map((equilibrium) => restPoint(game, equilibrium)),
      tamingGains: tamingGains(game),
      nashWelfare: nash && meanWelfare(game, Float64Array.from(nash.outputs)),
      meanWelfare: collapse ? null : meanWelfare(game, record),
      period: collapse ? null : periodOf(record, input.firms.length, LONGEST_PERIOD, PERIOD_TOLERANCE),
      lyapunov,
      congestedShare:
        settled.filter(({ regime }) => regime.fullLines.length > 0).length / (settled.length || 1),
      firstRounds: firstRounds.map(detailed),
      lastRounds: settled.slice(0, SHOWN_ROUNDS).map(detailed),
      cloud: input.firms.map((_, firm) => settled.map(({ outputs }) => outputs[firm])),
    };
  },
  report(result, input) {
    const { collapse, nash, period, lyapunov, congestedShare, lastRounds, cloud } = result;
    return {
      json: {
        status: collapse ? 'collapsed' : 'bounded',
        nash: nash?.outputs ?? null,
        period,
        lyapunov,
        behaviour: behaviourOf(result),
        collapse,
        nashPrices: nash?.prices ?? null,
        nashFlows: nash?.flows ?? null,
        nashStable: nash && stabilityOf(nash) === 'stable',
        eigenvalues: nash?.eigenvalues ?? null,
        lyapunovDimension: collapse ? null : lyapunovDimension(lyapunov),
        congestedShare,
        tamingGains: result.tamingGains,
        nashWelfare: result.nashWelfare,
        meanWelfare: result.meanWelfare,
        outputRanges: collapse ? null : cloud.map((values) => [Math.min(...values), Math.max(...values)]),
        rounds: lastRounds,
      },
      summary: `${describeMotion(result, input)} ${describeEquilibrium(result, input)}`,
      tables: [
        {
          columns: [
            'Round',
            ...input.firms.map((_, firm) => `Firm ${firm + 1} (MWh)`),
            ...placeNames(input).map((place) => `Price, ${place} ($/MWh)`),
          ],
          rows: lastRounds.slice(-12).map(({ round, outputs, prices }) => [round, ...outputs, ...prices]),
        },
      ],
    };
  },
});

export default orbitStudy;

declare module '../registry' {
  interface Studies {
    orbit: typeof orbitStudy;
  }
}
