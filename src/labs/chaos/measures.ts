import { extent } from 'd3-array';
import type { OrbitResult } from '../../engine/dynamics/orbit-result';
import { lyapunovDimension } from '../../engine/dynamics/lyapunov';
import type { CournotMarket } from '../../engine/dynamics/market';
import { isOwnMap, variableName, watchedVariable } from '../../studies/chaos/names';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import type { Measure } from '../shared/view';
import type { Followed } from './use-orbit';

type Reading = Omit<Measure, 'id' | 'value'> & {
  of(result: OrbitResult, market: CournotMarket): number | null | undefined;
};

function swingOf({ collapse, cloud }: OrbitResult, market: CournotMarket): number | null {
  const [low = 0, high = 0] = extent(cloud[watchedVariable(market)]);
  return collapse ? null : high - low;
}

const READINGS = {
  period: { label: t('Period'), decimals: 0, of: ({ period }) => period },
  exponent: { label: t('Largest exponent'), of: ({ lyapunov }) => lyapunov[0] },
  swing: { label: t('Swing of firm 2'), unit: 'MWh', decimals: 1, of: swingOf },
  dimension: {
    label: t('Lyapunov dimension'),
    of: ({ lyapunov }) => (lyapunov.length > 0 ? lyapunovDimension(lyapunov) : null),
  },
  congestion: {
    label: t('Rounds with a full line'),
    unit: '%',
    decimals: 0,
    of: ({ collapse, congestedShare }) => (collapse ? null : 100 * congestedShare),
  },
  radius: { label: t('Largest eigenvalue'), decimals: 3, of: ({ nash }) => nash?.radius },
  nash1: { label: t('Nash output of firm 1'), unit: 'MWh', decimals: 1, of: ({ nash }) => nash?.outputs[0] },
  nash2: { label: t('Nash output of firm 2'), unit: 'MWh', decimals: 1, of: ({ nash }) => nash?.outputs[1] },
  profit1: {
    label: t('Profit of firm 1'),
    unit: inCurrency('$'),
    decimals: 0,
    of: ({ meanWelfare }) => meanWelfare?.profits[0],
  },
  profit2: {
    label: t('Profit of firm 2'),
    unit: inCurrency('$'),
    decimals: 0,
    of: ({ meanWelfare }) => meanWelfare?.profits[1],
  },
  surplus: {
    label: t('Consumer surplus'),
    unit: inCurrency('$'),
    decimals: 0,
    of: ({ meanWelfare }) => meanWelfare?.consumerSurplus,
  },
  gain: {
    label: t('Gain needed'),
    decimals: 3,
    of: ({ tamingGains }) => tamingGains && Math.max(0, tamingGains[0]),
  },
} satisfies Record<string, Reading>;

export function orbitMeasures(orbit: Followed | null, ...ids: (keyof typeof READINGS)[]): Measure[] {
  return ids.map((id) => {
    const { of, ...name }: Reading = READINGS[id];
    const value = (orbit && of(orbit.result, orbit.input)) ?? null;
    if (id !== 'swing' || !orbit || !isOwnMap(orbit.input)) return { id, ...name, value };
    return { id, label: t('Swing of {name}', { name: variableName(orbit.input, 0) }), decimals: 3, value };
  });
}
