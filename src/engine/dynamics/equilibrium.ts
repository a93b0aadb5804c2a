import { Matrix, solve } from 'ml-matrix';
import { rowValue, type CournotMarket, type Game, type Regime } from './market';
import { isoelasticNash } from './quick-nash';

/** Outputs at which no firm that produces gains from a small change. */
export interface Equilibrium {
  outputs: number[];
  regime: Regime;
}

const MOST_REGIMES = 40;
const MOST_PIVOTS = 200;
const TOLERANCE = 1e-9;

/** A sweep of a cost or a limit solves one of these in every column, where building matrices would take most of its time. */
function solvePair([[a, b], [c, d]]: number[][], [e, f]: number[]): number[] {
  const ratio = c / a;
  const second = (f - e * ratio) / (d - ratio * b);
  return [(e - second * b) / a, second];
}

function solveLinear(slopes: number[][], sides: number[]): number[] {
  if (sides.length === 1) return [sides[0] / slopes[0][0]];
  if (sides.length === 2) return solvePair(slopes, sides);
  return solve(new Matrix(slopes), Matrix.columnVector(sides)).getColumn(0);
}

/** Solves gᵢ = Pᵢ − cᵢ + qᵢ·(∂Pᵢ/∂qᵢ − 2eᵢ) = 0 for the firms that produce. */
function stationaryOutputs(
  { market: { firms } }: Game,
  { firmPrices }: Regime,
  producing: number[],
): number[] {
  const width = firms.length + 1;
  const outputs = firms.map(() => 0);
  if (producing.length === 0) return outputs;
  const slopes = producing.map((i) =>
    producing.map((j) =>
      i === j ? (firmPrices[i * width + j] - firms[i].costCurvature) * 2 : firmPrices[i * width + j],
    ),
  );
  const margins = producing.map((i) => firms[i].cost - firmPrices[i * width + width - 1]);
  solveLinear(slopes, margins).forEach((output, at) => (outputs[producing[at]] = output));
  return outputs;
}

/** The equilibrium if this regime held everywhere. Murty's least-index rule decides who is too dear to produce. */
function outputsWithin(game: Game, regime: Regime, players: number[]): number[] {
  let producing = players;
  for (let pivot = 0; ; pivot++) {
    const outputs = stationaryOutputs(game, regime, producing);
    const misplaced = players.find((firm) =>
      producing.includes(firm)
        ? outputs[firm] < -TOLERANCE
        : rowValue(regime.firmPrices, firm, outputs) > game.market.firms[firm].cost + TOLERANCE,
    );
    if (misplaced === undefined || pivot === MOST_PIVOTS)
      return outputs.map((output) => (output > TOLERANCE ? output : 0));
    producing = players.filter((firm) => producing.includes(firm) !== (firm === misplaced));
  }
}

function isoelasticAmong(
  { market: { firms, spending }, pricing }: Game,
  players: number[],
): Equilibrium | null {
  const found = new Float64Array(players.length);
  if (
    !isoelasticNash(
      players.map((firm) => firms[firm]),
      spending,
      found,
    )
  )
    return null;
  return { outputs: firms.map((_, firm) => found[players.indexOf(firm)] ?? 0), regime: pricing.unlimited };
}

/** Searches outward from the unlimited market for a regime that holds its own equilibrium among `players`. */
export function equilibriumAmong(game: Game, players: number[]): Equilibrium | null {
  const { market, pricing } = game;
  if (market.demandCurve === 'isoelastic') return isoelasticAmong(game, players);
  const candidates = new Set([pricing.unlimited]);
  let tried = 0;
  for (const regime of candidates) {
    const outputs = outputsWithin(game, regime, players);
    const actual = pricing.regimeAt(outputs);
    if (actual === regime) return { outputs, regime };
    if (++tried === MOST_REGIMES) break;
    if (actual) candidates.add(actual);
    for (const other of pricing.alternatives(regime)) candidates.add(other);
  }
  return null;
}

const everyFirm = (game: Game): number[] => game.market.firms.map((_, firm) => firm);

/** A sweep of a speed asks for the same point in every column. */
let last: { game: Game; nash: Equilibrium | null } | undefined;

const hasSameProfits = (one: CournotMarket, other: CournotMarket): boolean =>
  one.spending === other.spending &&
  one.demandCurve === other.demandCurve &&
  one.firms.every(
    ({ cost, costCurvature }, at) =>
      cost === other.firms[at].cost && costCurvature === other.firms[at].costCurvature,
  );

/** A map that is no market has none. */
export function nashPoint(game: Game): Equilibrium | null {
  if (game.market.equations !== null) return null;
  if (last?.game.pricing !== game.pricing || !hasSameProfits(last.game.market, game.market))
    last = { game, nash: equilibriumAmong(game, everyFirm(game)) };
  return last.nash;
}

/** The equilibrium if no line had a limit. Isoelastic demand has no line, and so nothing to fall back on. */
export function unlimitedOutputs(game: Game): number[] {
  const firms = everyFirm(game);
  return game.market.demandCurve === 'linear'
    ? outputsWithin(game, game.pricing.unlimited, firms)
    : firms.map(() => 0);
}
