import type { Collapse } from './orbit';
import { exponentNoise, type Behaviour } from './period';
import type { Eigenvalue } from './stability';
import type { Welfare } from './welfare';
import { JUDGED_ROUNDS } from './work';

/** How the market cleared for one set of outputs. */
export interface Clearing {
  outputs: number[];
  prices: number[];
  flows: number[];
  consumption: number[];
  fullLines: number[];
}

export type Round = Clearing & { round: number };

export interface RestPoint extends Clearing {
  eigenvalues: Eigenvalue[];
  /** The largest modulus among them. */
  radius: number;
}

export interface OrbitResult {
  collapse: Collapse | null;
  nash: RestPoint | null;
  /** Where one firm, or every firm, produces nothing. */
  otherEquilibria: RestPoint[];
  /** The feedback gains between which the Nash point is stable. */
  tamingGains: [number, number] | null;
  nashWelfare: Welfare | null;
  /** Over the settled rounds. */
  meanWelfare: Welfare | null;
  behaviour: Behaviour['kind'];
  period: number | null;
  lyapunov: number[];
  /** The share of the settled rounds in which a line is full. */
  congestedShare: number;
  firstRounds: Round[];
  /** Once the transient is over, or else just before the collapse. */
  lastRounds: Round[];
  /** Each firm's outputs over many such rounds. */
  cloud: number[][];
}

export const SHOWN_ROUNDS = 40;
/** A radius this near 1 is neither stable nor unstable. */
const EDGE = 1e-9;
/** An output below this many MWh is none. */
const IDLE_MWH = 1e-6;

export function stabilityOf({ radius }: RestPoint): 'stable' | 'unstable' | 'edge' {
  return Math.abs(radius - 1) < EDGE ? 'edge' : radius < 1 ? 'stable' : 'unstable';
}

/** The Nash point is just losing its stability, so the swings round it neither die nor grow. */
export function isOnEdge({ behaviour, nash, lyapunov }: OrbitResult): boolean {
  const isNeutral = Math.abs(lyapunov[0]) < exponentNoise(JUDGED_ROUNDS);
  return behaviour !== 'steady' && isNeutral && nash !== null && stabilityOf(nash) === 'edge';
}

export function restsAtNash({ behaviour, nash, cloud }: OrbitResult): boolean {
  const isReached = (output: number, firm: number): boolean =>
    Math.abs(output - (cloud[firm].at(-1) ?? NaN)) <= 1e-4 * (1 + output);
  return behaviour === 'steady' && nash !== null && nash.outputs.every(isReached);
}

/** The positions of the firms that produce nothing once the market has settled. */
export function idleFirms({ cloud, collapse }: OrbitResult): number[] {
  return cloud.flatMap((values, firm) =>
    !collapse && values.every((output) => output < IDLE_MWH) ? [firm] : [],
  );
}
