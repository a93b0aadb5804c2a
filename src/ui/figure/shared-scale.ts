import { createContext, use, useId, useLayoutEffect } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import { useShallow } from 'zustand/shallow';
import type { Interval } from './axis';

/** For each plot, what it shows and the range that it needs. */
type Needs = Record<string, { of: string; domain: Interval } | undefined>;

export const createSharedScales = (): StoreApi<Needs> => createStore<Needs>(() => ({}));

/** Around two results that stand side by side. A price that doubled must not look the same in both. */
export const SharedScales = createContext<StoreApi<Needs> | null>(null);

const UNSHARED = createSharedScales();

/** The range that holds this plot and every other `of` the same thing. Null keeps the plot to its own. */
export function useSharedDomain(of: string | null, [low, high]: Interval): Interval {
  const shared = use(SharedScales);
  const scales = of === null ? null : shared;
  const id = useId();
  useLayoutEffect(() => {
    if (!scales || of === null) return;
    scales.setState({ [id]: { of, domain: [low, high] } });
    return () => scales.setState({ [id]: undefined });
  }, [scales, id, of, low, high]);
  return useStore(
    scales ?? UNSHARED,
    useShallow((needs): Interval => {
      const others = Object.entries(needs).flatMap(([key, need]) =>
        key !== id && need?.of === of ? need.domain : [],
      );
      return [Math.min(low, ...others), Math.max(high, ...others)];
    }),
  );
}
