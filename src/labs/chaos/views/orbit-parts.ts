import { useMemo } from 'react';
import type { Behaviour } from '../../../engine/dynamics/period';
import { supports } from '../../../studies/chaos/names';
import { describeOrbit } from '../../../studies/chaos/orbit-sentences';
import type { Tone } from '../../../ui/layout/Verdict';
import type { ViewParts } from '../../shared/view';
import { SETTINGS } from '../controls/Settings';
import { EQUATIONS } from '../equations';
import { store } from '../store';
import type { Followed, OrbitRun } from '../use-orbit';
import { partsInstead, type Need } from './elsewhere';

const TONES: Partial<Record<Behaviour['kind'], Tone>> = {
  steady: 'good',
  chaotic: 'warning',
  collapsed: 'warning',
};

/** Without a sentence of its own, a view gets the one that names the regime. */
export type OwnParts = Pick<ViewParts, 'figure' | 'controls' | 'measures'> & Partial<ViewParts>;

/**
 * A drag renders a view twice a frame, for the input and for its result. Only the result changes the parts, so keep the
 * identity of `partsOf`.
 */
export function useOrbitParts(
  { run, orbit }: OrbitRun,
  partsOf: (orbit: Followed | null) => OwnParts,
  need?: Need,
): ViewParts {
  const applies = store.use((state) => !need || supports(state)[need]);
  const parts = useMemo(() => {
    // The last orbit may be of the model before.
    const usable = orbit && need && !supports(orbit.input)[need] ? null : orbit;
    const own = applies || !need ? partsOf(usable) : partsInstead(store.get(), need);
    return {
      tone: orbit ? TONES[orbit.result.behaviour] : undefined,
      settings: SETTINGS,
      equations: EQUATIONS,
      ...own,
      sentence: own.sentence ?? (orbit && describeOrbit(orbit.result, orbit.input)),
    };
  }, [orbit, partsOf, applies, need]);
  return { ...parts, run };
}
