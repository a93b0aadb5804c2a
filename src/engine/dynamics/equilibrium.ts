import { Matrix, solve } from 'ml-matrix';
import { rowValue, type Game, type Pricing, type Regime } from './market';

/** Outputs at which no firm that produces gains from a small change. */
export interface Equilibrium {
  outputs: number[];
  regime: Regime;
}

const MOST_REGIMES = 40;
const MOST_PIVOTS = 200;
const TOLERANCE = 1e-9;

/** A map over costs or limits solves one of these in every cell, where building matrices would take most of its time. */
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

/** Solves gᵢ = Pᵢ − cᵢ + qᵢ·∂Pᵢ/∂qᵢ = 0 for the firms that produce. */
function stationaryOutputs(
  { market: { firms } }: Game,
  { firmPrices }: Regime,
  producing: number[],
): number[] {
  const width = firms.length + 1;
  const outputs = firms.map(() => 0);
  if (producing.length === 0) return outputs;
  const slopes = producing.map((i) => producing.map((j) => firmPrices[i * width + j] * (i === j ? 2 : 1)));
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

/** Searches outward from the unlimited market for a regime that holds its own equilibrium among `players`. */
export function equilibriumAmong(game: Game, players: number[]): Equilibrium | null {
  const { pricing } = game;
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

/** A map over speeds asks for the same point in every cell. */
let last: { pricing: Pricing; costs: number[]; nash: Equilibrium | null } | undefined;

export function nashPoint(game: Game): Equilibrium | null {
  const { market, pricing } = game;
  const costs = market.firms.map(({ cost }) => cost);
  if (last?.pricing !== pricing || last.costs.some((cost, firm) => cost !== costs[firm]))
    last = { pricing, costs, nash: equilibriumAmong(game, everyFirm(game)) };
  return last.nash;
}

const START_SHARE = 0.99;

/** With no Nash point it starts below the unlimited one, and a firm that has no output there starts where chosen. */
export function startingOutputs(game: Game): number[] {
  const { firms, startRule } = game.market;
  if (startRule === 'chosen') return firms.map(({ start }) => start);
  const nash = nashPoint(game);
  if (nash) return nash.outputs.map((output) => START_SHARE * output);
  return outputsWithin(game, game.pricing.unlimited, everyFirm(game)).map(
    (output, firm) => START_SHARE * output || firms[firm].start,
  );
}
