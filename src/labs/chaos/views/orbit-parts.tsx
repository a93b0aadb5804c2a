import { useMemo } from 'react';
import type { Behaviour } from '../../../engine/dynamics/period';
import { isOwnMap, supports } from '../../../studies/chaos/names';
import { describeOrbit } from '../../../studies/chaos/orbit-sentences';
import type { Tone } from '../../../ui/layout/Verdict';
import type { ViewParts } from '../../shared/view';
import { MARKET_SETTINGS, OWN_MAP_SETTINGS } from '../controls/Settings';
import { MARKET_EQUATIONS, OWN_MAP_EQUATIONS } from '../equations';
import { EquationsField } from '../own-map/MapSettings';
import { store } from '../store';
import type { Followed, OrbitRun } from '../use-orbit';
import { partsInstead, type Need } from './elsewhere';

const TONES: Partial<Record<Behaviour['kind'], Tone>> = {
  steady: 'good',
  chaotic: 'warning',
  collapsed: 'warning',
};

const EQUATIONS_FIELD = <EquationsField />;

/** Without a sentence of its own, a view gets the one that names the regime. Its settings go before the model's. */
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
  const isOwn = store.use(isOwnMap);
  const parts = useMemo(() => {
    // The last orbit may be of the model before.
    const usable = orbit && need && !supports(orbit.input)[need] ? null : orbit;
    const own: OwnParts = applies || !need ? partsOf(usable) : partsInstead(store.get(), need);
    return {
      tone: orbit ? TONES[orbit.result.behaviour] : undefined,
      equations: isOwn ? OWN_MAP_EQUATIONS : MARKET_EQUATIONS,
      ...own,
      controls: (
        <>
          {own.controls}
          {EQUATIONS_FIELD}
        </>
      ),
      settings: [...(own.settings ?? []), ...(isOwn ? OWN_MAP_SETTINGS : MARKET_SETTINGS)],
      sentence: own.sentence ?? (orbit && describeOrbit(orbit.result, orbit.input)),
    };
  }, [orbit, partsOf, applies, need, isOwn]);
  return { ...parts, run };
}
