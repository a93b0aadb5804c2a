import type { OrbitResult } from '../../engine/dynamics/orbit-result';
import type { CournotMarket } from '../../engine/dynamics/market';
import { SPECTRUM_ROUNDS } from '../../studies/chaos/inputs';
import { useStudy, type RunStatus } from '../shared/use-study';
import { useOrbitInput } from './use-market';
import { useSketcherLoading } from './use-sketch';

/** An orbit, and the market that it belongs to. */
export interface Followed {
  result: OrbitResult;
  input: CournotMarket;
}

export interface OrbitProps {
  /** Null until the first has been worked out. */
  orbit: Followed | null;
}

export interface OrbitRun extends OrbitProps {
  run: RunStatus;
}

/** Every view shows this one orbit. */
export function useOrbit(): OrbitRun {
  useSketcherLoading();
  const run = useStudy('orbit', { ...useOrbitInput(), spectrumRounds: SPECTRUM_ROUNDS }, { patienceMs: 200 });
  return { run, orbit: run.latest };
}
