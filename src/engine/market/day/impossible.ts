import type { Solver } from '../../numerics/solver';
import { formulateChoices } from './choices';
import { Security } from './grid-formulation';
import type { DayMarket } from './market';
import type { Working } from './operate';
import { CAUSES, type Cause, type ImpossibleDay } from './outcome';
import { independentSpans, problemOf, type DayProblem } from './problem';
import { fullLinesAt } from './read-hours';
import { addSlacks, notConverged } from './slacks';

const LEAST_MW = 1e-5;
/** Against a penalty of a million for each MW. */
const LEAST_SHADOW_PRICE = 1;
const SEARCH = { gap: 0.01, mostNodes: 2000, explores: true };

type Unmet = Pick<ImpossibleDay, 'shortages' | 'fullLines'>;

/** The market without each of the rules that come after `cause`. */
function marketUpTo(market: DayMarket, cause: Cause): DayMarket {
  const lacks = (later: Cause): boolean => CAUSES.indexOf(later) > CAUSES.indexOf(cause);
  const unlimited = { limitMw: null, minAngleDeg: null, maxAngleDeg: null };
  const { network } = market;
  return {
    ...market,
    ...(lacks('lines') && {
      network: { ...network, branches: network.branches.map((line) => ({ ...line, ...unlimited })) },
    }),
    ...(lacks('outages') && { secure: false }),
    ...(lacks('standby') && { reserveShare: 0, regulationShare: 0 }),
    ...(lacks('ramps') && { rampUp: null, rampDown: null }),
    ...(lacks('commitment') && { commitment: false }),
  };
}

function applies(market: DayMarket, cause: Cause): boolean {
  const { secure, reserveShare, regulationShare, rampUp, rampDown, commitment } = market;
  const optional: Partial<Record<Cause, boolean>> = {
    outages: secure,
    standby: reserveShare + regulationShare > 0,
    ramps: rampUp !== null || rampDown !== null,
    commitment,
  };
  return optional[cause] ?? true;
}

/** What the closest schedule leaves unmet. Null where not even that keeps the lines within their limits. */
function unmetIn(
  solver: Solver,
  span: DayProblem,
  security: Security,
  oneWay: boolean,
  mostSeconds: number,
): Unmet | null {
  for (;;) {
    const formulation = formulateChoices(span, security, oneWay);
    const { programme } = formulation;
    programme.cost.fill(0);
    programme.constant = 0;
    const shortagesAt = addSlacks(formulation);
    const whole =
      programme.integers.length > 0 ? solver.search(programme, { ...SEARCH, mostSeconds }).values : null;
    if (whole)
      for (const at of programme.integers) programme.lower[at] = programme.upper[at] = Math.round(whole[at]);
    const closest = solver.solve(programme);
    if (closest.status === 'infeasible') return null;
    if (closest.status !== 'optimal') throw notConverged();
    if (security.learnFrom(formulation, closest)) continue;
    const shortages = shortagesAt(closest.values).filter(({ mw }) => Math.abs(mw) > LEAST_MW);
    const lines = shortages.length > 0 ? fullLinesAt(formulation, closest, shortages[0].hour - 1) : [];
    return { shortages, fullLines: lines.filter(({ shadowPrice }) => shadowPrice > LEAST_SHADOW_PRICE) };
  }
}

function* unmetUnder(solver: Solver, market: DayMarket, cause: Cause): Working<Unmet | null> {
  const problem = problemOf(marketUpTo(market, cause));
  const [security, spans] = [new Security(problem), independentSpans(problem)];
  const all: Unmet = { shortages: [], fullLines: [] };
  for (const [at, span] of spans.entries()) {
    yield at / spans.length;
    const unmet = unmetIn(solver, span, security, cause === 'storage', market.searchSeconds);
    if (!unmet) return null;
    if (all.shortages.length === 0) all.fullLines = unmet.fullLines;
    for (const one of unmet.shortages) all.shortages.push({ ...one, hour: one.hour + at * spans[0].hours });
  }
  return all;
}

/** Finds the first hour that fails, and then puts the rules back one at a time until that hour does. */
export function* whyImpossible(solver: Solver, market: DayMarket): Working<ImpossibleDay> {
  const causes = CAUSES.filter((cause) => cause !== 'storage' && applies(market, cause));
  let whole = yield* unmetUnder(solver, market, causes[causes.length - 1]);
  if (whole?.shortages.length === 0) {
    causes.push('storage');
    whole = yield* unmetUnder(solver, market, 'storage');
  }
  if (whole?.shortages.length === 0) throw notConverged();
  const shortages = whole?.shortages ?? [];
  const hour = shortages[0]?.hour ?? 1;
  for (const [at, cause] of causes.entries()) {
    const unmet = at === causes.length - 1 ? whole : yield* unmetUnder(solver, market, cause);
    const blamed = unmet?.shortages.filter((one) => one.hour === hour) ?? [];
    if (!unmet || (whole && blamed.length > 0))
      return { status: 'infeasible', hour, cause, blamed, fullLines: unmet?.fullLines ?? [], shortages };
  }
  throw notConverged();
}
