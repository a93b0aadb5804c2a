import type { ComponentType } from 'react';
import type { CournotMarket } from '../../engine/dynamics/market';
import type { OrbitResult } from '../../studies/chaos/orbit-result';

/** An orbit, and the market that it belongs to. */
export interface Followed {
  result: OrbitResult;
  input: CournotMarket;
}

export interface ViewProps {
  /** Null until the first has been worked out. */
  orbit: Followed | null;
}

/** What one tab puts in each part of the screen. */
export interface ChaosView {
  Main: ComponentType<ViewProps>;
  Controls: ComponentType<ViewProps>;
  Beside: ComponentType<ViewProps>;
  Details?: ComponentType<ViewProps>;
  /** A second sentence, worked out by the view itself. */
  Remark?: ComponentType;
  /** Runs a little of the view's work before its first visit, so that a worker has the code loaded and compiled. */
  warmUp?(): void;
  /** The verdict, where it is not the sentence that names the regime. */
  describe?(result: OrbitResult, market: CournotMarket): string;
}
