import { polynomialCurve } from '../grid/elements';
import type { Curve, Network } from '../grid/network';
import type { OptimalAcDispatch } from './ac/ac-result';
import { curveValue, hasHigherTerms, higherTerms, marginalPrice } from './curves';
import type { OptimalDispatch } from './dispatch-result';

// The solvers take costs up to quadratic. A higher degree is solved by Newton's method: dispatch the quadratic that
// touches it at the last answer, and repeat until that quadratic stays the same.

/** The error in a price is of the order of this squared. */
const STILL = 1e-4;
const SAMPLES = 64;
/** Where convexity is checked up to, on a unit with no maximum. */
const FAR_MW = 1e4;

type Answer = OptimalDispatch | OptimalAcDispatch;

/** Puts `change(curve, …)` for each curve of degree three or more. `mw` is its quantity in the answer, if there is one. */
function mapHigher(
  network: Network,
  answer: Answer | null,
  change: (curve: Curve, use: { mw: number | undefined; least: number; most: number; side: number }) => Curve,
): Network {
  const mvar = answer && 'generatorMvar' in answer ? answer.generatorMvar : [];
  const changed = <Kept>(
    curve: Curve | Kept,
    mw: number | undefined,
    least: number | null,
    most: number | null,
    side: number = 1,
  ): Curve | Kept =>
    hasHigherTerms(curve as Curve)
      ? change(curve as Curve, { mw, least: least ?? -FAR_MW, most: most ?? FAR_MW, side })
      : curve;
  return {
    ...network,
    generators: network.generators.map((unit, at) => ({
      ...unit,
      offer: changed(unit.offer, answer?.generatorMw[at], unit.minMw, unit.maxMw),
      reactiveCost: changed(unit.reactiveCost, mvar[at], unit.minMvar, unit.maxMvar),
    })),
    demands: network.demands.map((demand, at) => ({
      ...demand,
      bid: changed(demand.bid, answer?.demandMw[at], demand.minMw, demand.maxMw, -1),
    })),
    links: network.links?.map((link, at) => ({
      ...link,
      cost: changed(link.cost, answer?.linkMw?.[at], link.minMw, link.maxMw),
    })),
  };
}

function curvesOf({ generators, demands, links = [] }: Network): (Curve | null | undefined)[] {
  return [
    ...generators.flatMap(({ offer, reactiveCost, inService }) => (inService ? [offer, reactiveCost] : [])),
    ...demands.map(({ bid, inService }) => (inService ? bid : null)),
    ...links.map(({ cost, inService }) => (inService ? cost : null)),
  ];
}

export const hasHigherDegree = (network: Network): boolean => curvesOf(network).some(hasHigherTerms);

function curvature(curve: Curve, mw: number): number {
  return curve.kind === 'polynomial' ? curve.quadratic + higherTerms(curve, mw, 2) / 2 : 0;
}

/**
 * The network with quadratics that touch its curves at the answer, or half-way up if there is none yet. A curve that
 * bends the wrong way anywhere in its range is touched there, so that the checks refuse it as they would a quadratic.
 */
export function asQuadratics(network: Network, answer: Answer | null = null): Network {
  if (!hasHigherDegree(network)) return network;
  return mapHigher(network, answer, (curve, { mw, least, most, side }) => {
    const samples = Array.from({ length: SAMPLES + 1 }, (_, at) => least + ((most - least) * at) / SAMPLES);
    const wrong = samples.find((sample) => side * curvature(curve, sample) < -1e-12);
    const at = wrong ?? Math.min(Math.max(mw ?? (least + most) / 2, least), most);
    const quadratic =
      wrong === undefined ? side * Math.max(0, side * curvature(curve, at)) : curvature(curve, at);
    const linear = marginalPrice(curve, at) - 2 * quadratic * at;
    return polynomialCurve(linear, quadratic, curveValue(curve, at) - (linear + quadratic * at) * at);
  });
}

/** Whether two sets of quadratics are the same, as they are once the answer has stopped moving. */
export function haveSameCurves(one: Network, other: Network): boolean {
  const others = curvesOf(other);
  return curvesOf(one).every((curve, at) => {
    const next = others[at];
    if (curve?.kind !== 'polynomial' || next?.kind !== 'polynomial') return true;
    return Math.abs(curve.linear - next.linear) <= STILL * Math.max(1, Math.abs(curve.linear));
  });
}
