import { maxIndex } from 'd3-array';
import { badInput } from '../failure';
import type { Network } from '../grid/network';
import { carryOver, type Players } from './carry-over';
import { nashPoint } from './equilibrium';
import { fateOf, FATES } from './fates';
import { collapsingSpeed } from './find-chaos';
import { firstGameOn, rounded, type Sizing } from './first-game';
import { loadGame } from './game';
import { MAX_SPEED, rowValues, type CournotMarket, type Game } from './market';
import type { NetworkMarket } from './network-market';
import { Orbit, startingOutputs } from './orbit';
import { evenSweep, followSweep } from './paths';
import { playablePart } from './playable-part';
import { nashWelfare } from './welfare';
import type { Working } from './work';

/** What was made of a grid. Whatever differs from it later, the user has set. */
type Proposal = Omit<ReturnType<typeof firstGameOn>, 'network'>;

export interface GridGame extends NetworkMarket {
  proposal: Proposal;
  /** The position of the line that is nearest to its limit, or else carries the most. */
  busiestLine: number;
}

type OutputLimits = Pick<CournotMarket, 'holdOutputs' | 'minOutput' | 'maxOutput'>;

/** The game as the user had it before an edit of the grid. */
type Earlier = Players & { limits: OutputLimits; proposal: Proposal };

type Trying<Result> = AsyncGenerator<{ progress: number }, Result, void>;

const PLAIN_RULES: Omit<CournotMarket, keyof NetworkMarket> = {
  commonWeight: 1,
  demandCurve: 'linear',
  spending: 1,
  demandIntercept: 0,
  demandSlope: 1,
  lineLimit: null,
  feedback: 0,
  startRule: 'near-nash',
  holdOutputs: false,
  minOutput: 0,
  maxOutput: 0,
  equations: null,
  parameters: {},
  starts: {},
};
const SCAN = { columns: 80, transient: 400, samples: 400 };
/** Fewer would be a sliver that a slider skips. */
const LEAST_CHAOTIC_COLUMNS = 3;
/** Each try at a smaller demand keeps this share of the last. */
const SHRINKING = { share: 0.6, tries: 5 };
/** A sweep ends this much beyond the last speed that survives, to show the collapse. */
const OVERRUN = 1.04;

const gameOf = ({ network, firms, demands }: NetworkMarket, limits?: OutputLimits): Promise<Game> =>
  loadGame({ ...PLAIN_RULES, ...limits, network, firms, demands });

const survives = (game: Game): boolean => new Orbit(game).advance(SCAN.transient + SCAN.samples);

/** What becomes of the market as the speed of firm 2 goes from 0 to `top`. */
function* scanSpeeds({ market, pricing }: Game, top: number): Working<number[]> {
  const gameAt = (speed: number): Game => ({
    market: { ...market, firms: market.firms.with(1, { ...market.firms[1], speed }) },
    pricing,
  });
  const fates: number[] = [];
  for (const path of followSweep(evenSweep(gameAt, { from: 0, to: top }, SCAN.columns), SCAN)) {
    fates.push(fateOf(path));
    yield { progress: 0 };
  }
  return fates;
}

/** The largest demand at which the lines leave room for the swings that lead to chaos, or failing that for a game. */
async function* roomySizing(grid: Network): Trying<Required<Sizing>> {
  let playable: Required<Sizing> | null = null;
  for (let tries = 0; tries < SHRINKING.tries; tries++) {
    for (const gentle of [false, true]) {
      const { loadShare } = firstGameOn(grid, { gentle });
      const sizing = { gentle, loadShare: rounded(loadShare * SHRINKING.share ** tries, 2) };
      const first = firstGameOn(grid, sizing);
      const game = await gameOf(first);
      if (!survives(game)) continue;
      const fates = yield* scanSpeeds(game, first.topSpeeds[1]);
      if (fates.filter((fate) => fate === FATES.chaos).length >= LEAST_CHAOTIC_COLUMNS) return sizing;
      playable ??= sizing;
    }
  }
  if (!playable) throw badInput({ code: 'game-lines-too-tight' });
  return playable;
}

/** For firms 1 and 2, how far a sweep of the speed should go. `usual` serves where there is no Nash point. */
function* topSpeedsOf(game: Game, usual: number[]): Working<number[]> {
  const [first, second] = [0, 1].map(
    (firm) => collapsingSpeed(nashPoint(game), nashWelfare(game), firm) || usual[firm],
  );
  const surviving = 1 + (yield* scanSpeeds(game, second)).findLastIndex((fate) => fate !== FATES.collapse);
  const trimmed = surviving > 0 ? (OVERRUN * second * (surviving + 1)) / SCAN.columns : second;
  return [first, trimmed].map((top, firm) =>
    Math.min(MAX_SPEED, Math.max(rounded(top), game.market.firms[firm].speed)),
  );
}

function busiestLineOf(game: Game, { branches }: Network): number {
  const outputs = startingOutputs(game);
  const flows = rowValues((game.pricing.regimeAt(outputs) ?? game.pricing.unlimited).flows, outputs).map(
    Math.abs,
  );
  const loadings = flows.map((mw, line) => mw / (branches[line].limitMw ?? Infinity) || 0);
  return Math.max(0, maxIndex(loadings.some((loading) => loading > 1e-9) ? loadings : flows));
}

/** A game on the grid, with whatever the user had made of an `earlier` one on the grid as it was. */
export async function* gameOnGrid(whole: Network, earlier: Earlier | null): Trying<GridGame> {
  const grid = playablePart(whole);
  const roomy = yield* roomySizing(grid);
  // Shrinking the demand would undo a tighter limit, so it shrinks only when the game would otherwise collapse.
  const held = { ...roomy, loadShare: earlier?.proposal.loadShare ?? 0 };
  const holds =
    held.loadShare > roomy.loadShare && survives(await gameOf(firstGameOn(grid, held), earlier?.limits));
  const { network, ...proposal } = firstGameOn(grid, holds ? held : roomy);
  const { firms, demands } = earlier
    ? carryOver(earlier, earlier.proposal, { ...proposal, network })
    : proposal;
  const game = await gameOf({ network, firms, demands });
  const topSpeeds = yield* topSpeedsOf(game, proposal.topSpeeds);
  return {
    network,
    firms,
    demands,
    proposal: { ...proposal, topSpeeds },
    busiestLine: busiestLineOf(game, network),
  };
}
