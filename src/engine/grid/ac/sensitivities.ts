import type { Newton } from './newton';

// Each function returns a quantity's slopes against the power put in at every bus, P at 2i and Q at 2i + 1,
// with the reference bus taking up the balance:  [∂F/∂P; ∂F/∂Q] = J⁻ᵀ·[∂F/∂θ; ∂F/∂V].
// Call `newton.linearise()` first.

function addEnd({ flows }: Newton, end: number, slopes: Float64Array): void {
  for (let at = 0; at < 4; at++) slopes[flows.endUnknowns[4 * end + at]] += flows.endSlopes[8 * end + at];
}

/** Of the real power entering one end of a branch. */
export function shiftFactors(
  newton: Newton,
  end: number,
  into: Float64Array = new Float64Array(newton.voltages.length),
): Float64Array {
  addEnd(newton, end, into.fill(0));
  return newton.perInjection(into);
}

/** Of the real power lost in the branches and, if asked, drawn by the shunts. */
export function lossFactors(
  newton: Newton,
  withShunts: boolean,
  into: Float64Array = new Float64Array(newton.voltages.length),
): Float64Array {
  const { endBus, gShunt, busCount } = newton.grid;
  into.fill(0);
  for (let end = 0; end < endBus.length; end++) addEnd(newton, end, into);
  if (withShunts) {
    for (let bus = 0; bus < busCount; bus++)
      into[2 * bus + 1] += 2 * gShunt[bus] * newton.voltages[2 * bus + 1];
  }
  return newton.perInjection(into);
}
