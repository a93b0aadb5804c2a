import type { OrbitResult } from '../../engine/dynamics/follow-orbit';
import type { CournotMarket } from '../../engine/dynamics/market';
import { useStudy, type RunStatus } from '../shared/use-study';
import { store } from './store';
import { useOrbitInput } from './use-market';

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
  // Only the attractor view shows the exponents to three places.
  const spectrumRounds = store.use(({ view }) => (view === 'attractor' ? 20_000 : 3000));
  const run = useStudy('orbit', { ...useOrbitInput(), spectrumRounds }, { patienceMs: 200 });
  return { run, orbit: run.latest };
}
