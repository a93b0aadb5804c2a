import type { CournotMarket } from '../../engine/dynamics/market';
import type { Collapse } from '../../engine/dynamics/orbit';
import { CHAOS_THRESHOLD } from '../../engine/dynamics/period';
import type { Eigenvalue } from '../../engine/dynamics/stability';
import type { Welfare } from '../../engine/dynamics/quantities';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { formatList } from '../../text/lists';
import { lineNames } from './parameters';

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

/** A radius this near 1 is neither stable nor unstable. */
const EDGE = 1e-9;

export function stabilityOf({ radius }: RestPoint): 'stable' | 'unstable' | 'on the edge' {
  return Math.abs(radius - 1) < EDGE ? 'on the edge' : radius < 1 ? 'stable' : 'unstable';
}

export type Behaviour = 'collapse' | 'steady' | 'edge' | 'cycle' | 'chaos' | 'wandering';

export function behaviourOf({ collapse, period, lyapunov, nash }: OrbitResult): Behaviour {
  if (collapse) return 'collapse';
  if (period === 1) return 'steady';
  if (lyapunov[0] > CHAOS_THRESHOLD && period === null) return 'chaos';
  if (nash && stabilityOf(nash) === 'on the edge' && Math.abs(lyapunov[0]) < CHAOS_THRESHOLD) return 'edge';
  return period === null ? 'wandering' : 'cycle';
}

const amounts = (values: number[]): string => formatList(values.map((value) => formatSignificant(value, 3)));

function describeCollapse({ round, cause, firm }: Collapse): string {
  const reason =
    firm === null
      ? 'the network cannot carry the outputs'
      : `the output of firm ${firm + 1} ${cause === 'negative' ? 'would fall below zero' : 'grows without bound'}`;
  return `The market collapses in round ${formatNumber(round)}: ${reason}.`;
}

const endsAt = ({ outputs }: RestPoint, cloud: number[][]): boolean =>
  outputs.every((output, firm) => Math.abs(output - (cloud[firm].at(-1) ?? NaN)) <= 1e-4 * (1 + output));

function describeRest(
  { nash, cloud }: OrbitResult,
  { firms, demandIntercept, network }: CournotMarket,
): string {
  const outputs = cloud.map((values) => values[values.length - 1]);
  if (nash?.outputs.every((output) => output === 0) && outputs.every((output) => output < 1e-6))
    return `Nothing is produced: no firm's cost is below the most that consumers will pay${network ? '' : `, ${formatNumber(demandIntercept)} $/MWh`}.`;
  if (nash && endsAt(nash, cloud))
    return `Stable: the firms settle at the Nash equilibrium, ${amounts(nash.outputs)} MWh.`;
  const frozen = firms.findIndex(({ speed }) => speed === 0);
  const reason = frozen < 0 ? '' : ` Firm ${frozen + 1} has speed 0, so it never adjusts.`;
  return `Outputs come to rest at ${amounts(outputs)} MWh, away from any Nash equilibrium.${reason}`;
}

function describeBehaviour(result: OrbitResult, market: CournotMarket): string {
  const { collapse, period, lyapunov } = result;
  if (collapse) return describeCollapse(collapse);
  switch (behaviourOf(result)) {
    case 'steady':
      return describeRest(result, market);
    case 'edge':
      return 'On the edge: the Nash equilibrium is just losing its stability, and swings barely die away.';
    case 'cycle':
      return `Period ${period}: output repeats every ${period} rounds.`;
    case 'chaos':
      return `Chaos: output never repeats, and a small difference doubles every ${formatSignificant(Math.LN2 / lyapunov[0], 2)} rounds (exponent ${formatNumber(lyapunov[0], 2)}).`;
    default:
      return 'No short cycle, yet nearby paths stay close: output circles, or is still settling.';
  }
}

function describeIdleFirms({ nash, cloud, collapse }: OrbitResult): string {
  const idle = cloud.flatMap((values, firm) =>
    !collapse && values.every((output) => output < 1e-6) ? [firm] : [],
  );
  const isDear = (firm: number): boolean => nash?.outputs[firm] === 0;
  const name = (firms: number[]): string =>
    `${firms.length > 1 ? 'Firms' : 'Firm'} ${formatList(firms.map((firm) => String(firm + 1)))} ${firms.length > 1 ? 'are' : 'is'}`;
  const trapped = idle.filter((firm) => !isDear(firm));
  if (trapped.length > 0) return `${name(trapped)} trapped at zero for ever: no output, no adjustment.`;
  return idle.length > 0 && idle.length < cloud.length ? `${name(idle)} too dear to produce.` : '';
}

/** What the outputs do, with no word on whether a Nash point exists. */
export function describeMotion(result: OrbitResult, market: CournotMarket): string {
  const { congestedShare, collapse } = result;
  const when =
    congestedShare === 1 ? 'every round' : `${formatSignificant(100 * congestedShare, 2)}% of rounds`;
  return [
    describeBehaviour(result, market),
    describeIdleFirms(result),
    !collapse && congestedShare > 0 && `${market.network ? 'A' : 'The'} line is full in ${when}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The sentence that names the regime. */
export function describeOrbit(result: OrbitResult, market: CournotMarket): string {
  const absence = market.network ? ' No Nash equilibrium was found.' : ' There is no Nash equilibrium.';
  return describeMotion(result, market) + (result.nash ? '' : absence);
}

/** Says which equilibrium exists, or that none does. */
export function describeEquilibrium({ nash }: OrbitResult, market: CournotMarket): string {
  if (!nash) {
    return market.network
      ? 'No Nash equilibrium was found: for each set of full lines tried, the best outputs fill a different set.'
      : 'No Nash equilibrium exists: with room on the line the firms would overfill it, and with it full they would not fill it.';
  }
  const full = formatList(nash.fullLines.map((line) => lineNames(market)[line]));
  const limited = market.network !== null || market.lineLimit !== null;
  const where = full ? ` with ${full} full` : limited ? ' with no line full' : '';
  return `The Nash equilibrium, ${amounts(nash.outputs)} MWh${where}, is ${stabilityOf(nash)}: its largest eigenvalue has size ${formatNumber(nash.radius, 3)}.`;
}

/** What the outputs do, and then which equilibrium exists, unless they rest at it and have named it already. */
export function describeLineMarket(result: OrbitResult, market: CournotMarket): string {
  const { nash, period, cloud, congestedShare } = result;
  const motion = describeMotion(result, market);
  if (!nash || period !== 1 || !endsAt(nash, cloud))
    return `${motion} ${describeEquilibrium(result, market)}`;
  return market.lineLimit !== null && !market.network && congestedShare === 0
    ? `${motion} The line has room, so both areas pay one price.`
    : motion;
}
