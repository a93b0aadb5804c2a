import type { AcGrid } from '../../grid/ac/admittance';
import type { Newton } from '../../grid/ac/newton';
import { RADIANS_PER_DEGREE } from '../../grid/dc-branch';

/** A limit at one end of a branch: on real power, on apparent power, or on θ_near − θ_far. */
export interface EndLimit {
  end: number;
  on: 'mw' | 'mva' | 'angle';
}

export interface PricedLimit extends EndLimit {
  /** What one more MW of it would save, $/MWh. */
  shadowPrice: number;
}

/** A binding limit, with what it adds to the price at each bus of the island. */
export interface SharedLimit extends PricedLimit {
  shares: number[];
}

/** An angle is counted as the power that it drives through the branch, so that all limits share one unit. */
export function powerPerRadian({ network, island }: AcGrid, end: number): number {
  const { resistancePu, reactancePu } = network.branches[island.branches[end >> 1]];
  return 1 / Math.max(Math.hypot(resistancePu, reactancePu), 1e-7);
}

/** The limits of the linearised model, each in MW. A lowest angle is a highest angle seen from the other end. */
export function realPowerLimits(grid: AcGrid): (EndLimit & { limitMw: number })[] {
  const { network, island } = grid;
  return island.branches.flatMap((position, branch) => {
    const { limitMw, minAngleDeg, maxAngleDeg } = network.branches[position];
    const mwPerDegree = RADIANS_PER_DEGREE * powerPerRadian(grid, 2 * branch) * network.baseMva;
    return [maxAngleDeg, minAngleDeg === null ? null : -minAngleDeg].flatMap((angleDeg, side) => {
      const end = 2 * branch + side;
      return [
        ...(limitMw === null ? [] : [{ end, on: 'mw' as const, limitMw }]),
        ...(angleDeg === null ? [] : [{ end, on: 'angle' as const, limitMw: angleDeg * mwPerDegree }]),
      ];
    });
  });
}

/** What the limit applies to, per unit, at the voltages last measured. */
export function limitedValue({ flows, voltages, grid }: Newton, { end, on }: EndLimit): number {
  const { endPower, endUnknowns } = flows;
  if (on === 'mw') return endPower[2 * end];
  if (on === 'mva') return Math.hypot(endPower[2 * end], endPower[2 * end + 1]);
  return (voltages[endUnknowns[4 * end]] - voltages[endUnknowns[4 * end + 2]]) * powerPerRadian(grid, end);
}

/** Its slope against one of the end's four unknowns: the near angle and magnitude, then the far ones. */
export function limitedSlope(newton: Newton, limit: EndLimit, unknown: number): number {
  const { end, on } = limit;
  const { endPower, endSlopes } = newton.flows;
  if (on === 'angle') return unknown & 1 ? 0 : (1 - unknown) * powerPerRadian(newton.grid, end);
  const real = endSlopes[8 * end + unknown];
  if (on === 'mw') return real;
  const weighted = endPower[2 * end] * real + endPower[2 * end + 1] * endSlopes[8 * end + 4 + unknown];
  return weighted / (limitedValue(newton, limit) || 1);
}

/** Its slopes against the power put in at every bus. Call `newton.linearise()` first. */
export function limitFactors(newton: Newton, limit: EndLimit, into: Float64Array): Float64Array {
  into.fill(0);
  for (let at = 0; at < 4; at++)
    into[newton.flows.endUnknowns[4 * limit.end + at]] += limitedSlope(newton, limit, at);
  return newton.perInjection(into);
}

export function withShares(newton: Newton, limit: PricedLimit, scratch: Float64Array): SharedLimit {
  const { end, on, shadowPrice } = limit;
  const factors = limitFactors(newton, limit, scratch);
  const shares = newton.grid.island.buses.map((_, bus) => -shadowPrice * factors[2 * bus]);
  return { end, on, shadowPrice, shares };
}
