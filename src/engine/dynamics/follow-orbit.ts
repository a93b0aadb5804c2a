import { range } from 'd3-array';
import { nashPoint, type Equilibrium } from './equilibrium';
import { lyapunovSpectrum } from './lyapunov';
import { rowValues, type Game } from './market';
import { Orbit } from './orbit';
import { SHOWN_ROUNDS, type Clearing, type OrbitResult, type RestPoint, type Round } from './orbit-result';
import { behaviourOf } from './period';
import { priceAt } from './quantities';
import { boundaryEquilibria, eigenvaluesAt, spectralRadius, tamingGains } from './stability';
import { scaleOf } from './starts';
import { meanWelfare, nashWelfare } from './welfare';
import { JUDGED_ROUNDS, roundCost, roundsFor, settlingRounds, type Working } from './work';

function clearing(game: Game, { outputs, regime }: Equilibrium): Clearing {
  if (game.market.equations !== null)
    return { outputs, prices: [], flows: [], consumption: [], fullLines: [] };
  return {
    outputs,
    prices: rowValues(regime.prices, outputs).map((_, row) => priceAt(game, regime.prices, row, outputs)),
    flows: rowValues(regime.flows, outputs),
    consumption: rowValues(regime.consumption, outputs),
    fullLines: regime.fullLines,
  };
}

function restPoint(game: Game, equilibrium: Equilibrium): RestPoint {
  const eigenvalues = eigenvaluesAt(game, equilibrium);
  return { ...clearing(game, equilibrium), eigenvalues, radius: spectralRadius(eigenvalues) };
}

type Played = Equilibrium & { round: number };

/** Up to `count` rounds, from the orbit's present one. */
function play({ market, pricing }: Game, orbit: Orbit, count: number): Played[] {
  const rounds: Played[] = [];
  do {
    const outputs: number[] = [];
    for (const output of orbit.outputs) outputs.push(output);
    const regime = market.equations === null ? pricing.regimeAt(orbit.outputs) : pricing.unlimited;
    if (regime) rounds.push({ round: orbit.round, outputs, regime });
  } while (orbit.step() && rounds.length < count);
  return rounds;
}

/** Plays an orbit from its start. The exponents are averaged over at most `spectrumRounds`. */
export function* followOrbit(game: Game, orbit: Orbit, spectrumRounds: number): Working<OrbitResult> {
  const isMarket = game.market.equations === null;
  const size = orbit.outputs.length;
  const detailed = (played: Played): Round => ({ round: played.round, ...clearing(game, played) });
  const replay = new Orbit(game, orbit.state());
  const firstRounds = play(game, orbit, SHOWN_ROUNDS);
  const cost = roundCost(game.market);
  const transient = settlingRounds(game.market);
  orbit.advance(transient - SHOWN_ROUNDS);
  yield { progress: 0.3 };

  let settled = play(game, orbit, JUDGED_ROUNDS);
  const lyapunov = lyapunovSpectrum(
    orbit,
    Math.min(spectrumRounds, roundsFor((cost * orbit.dimension ** 2) / 4)),
  );
  const { collapse } = orbit;
  if (collapse) {
    replay.advance(orbit.round + 1 - SHOWN_ROUNDS);
    settled = play(game, replay, SHOWN_ROUNDS);
  }
  const record = new Float64Array(settled.length * size).map(
    (_, at) => settled[Math.floor(at / size)].outputs[at % size],
  );
  const { kind, period } = behaviourOf({
    record: collapse ? null : record,
    size,
    scale: scaleOf(game.market),
    transient,
    exponent: lyapunov[0],
  });
  const nash = nashPoint(game);
  return {
    collapse,
    nash: nash && restPoint(game, nash),
    otherEquilibria: isMarket
      ? boundaryEquilibria(game).map((equilibrium) => restPoint(game, equilibrium))
      : [],
    tamingGains: tamingGains(game),
    nashWelfare: nashWelfare(game),
    meanWelfare: collapse || !isMarket ? null : meanWelfare(game, record),
    behaviour: kind,
    period,
    lyapunov,
    congestedShare:
      settled.filter(({ regime }) => regime.fullLines.length > 0).length / (settled.length || 1),
    firstRounds: firstRounds.map(detailed),
    lastRounds: settled.slice(0, SHOWN_ROUNDS).map(detailed),
    cloud: range(size).map((firm) => settled.map(({ outputs }) => outputs[firm])),
  };
}
