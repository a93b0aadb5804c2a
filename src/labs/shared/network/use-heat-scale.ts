import { useMemo } from 'react';
import { useSharedDomain } from '../../../ui/figure/shared-scale';
import type { BusValues } from './content';
import { heatScale, type HeatScale } from './heat-scale';

/** Beside a pin the two diagrams share one scale, so that a colour means the same value in both. */
export function useHeatScale(busValues?: BusValues): HeatScale | null {
  const own = useMemo(() => (busValues ? heatScale(busValues) : null), [busValues]);
  const [low, high] = useSharedDomain(own && `heat:${busValues?.label}`, [own?.low ?? 0, own?.high ?? 0]);
  const [from, to] = useSharedDomain(own && `bulk:${busValues?.label}`, own?.bulk ?? [0, 0]);
  return useMemo(() => {
    const isWider = own && (low < own.low || high > own.high || from < own.bulk[0] || to > own.bulk[1]);
    return busValues && isWider ? heatScale({ ...busValues, domain: [low, high] }, [from, to]) : own;
  }, [busValues, own, low, high, from, to]);
}
