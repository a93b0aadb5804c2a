import type { Branch, Bus } from './network';

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** flow = susceptance·(θ_from − θ_to − shift), in per unit and radians. */
export function susceptancePu({ reactancePu, tap }: Branch): number {
  return 1 / (reactancePu * (tap || 1));
}

/** The DC model counts a shunt's conductance as load. */
export function fixedLoadMw({ loadMw, shuntMw }: Bus): number {
  return loadMw + shuntMw;
}
