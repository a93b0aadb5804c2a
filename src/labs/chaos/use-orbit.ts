import type { OrbitResult } from '../../engine/dynamics/orbit-result';
import type { CournotMarket } from '../../engine/dynamics/market';
import { SPECTRUM_ROUNDS } from '../../studies/chaos/inputs';
import { useStudy, type RunStatus } from '../shared/use-study';
import { store } from './store';
import { useOrbitInput } from './use-market';
import { canSketch, useSketcher, useSketcherLoading } from './use-sketch';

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
  const hasSketcher = useSketcher((sketcher) => sketcher !== null);
  // Beside the diagram the portrait follows a drag by itself.
  const isSketched = store.use((state) => state.view === 'diagram' && canSketch(state)) && hasSketcher;
  const run = useStudy(
    'orbit',
    { ...useOrbitInput(isSketched), spectrumRounds: SPECTRUM_ROUNDS },
    { patienceMs: 200 },
  );
  return { run, orbit: run.latest };
}
