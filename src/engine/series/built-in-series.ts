import type { CournotMarket } from '../dynamics/market';
import { seededRandom } from '../numerics/random';
import { autoregressive, henon, logistic, lorenz, LORENZ_SAMPLE_TIME, sine } from './known-systems';
import { SIMULATED_CLOCK, simulatedYear } from './simulated-year';
import { timeScaleOf, type Clock, type TimeScale, type NamedValues } from './time-series';

type BuiltInSource =
  'simulated-year' | 'cournot-price' | 'henon' | 'logistic' | 'lorenz' | 'sine' | 'noise' | 'ar1';

interface Settings {
  points: number;
  seed: number;
  market: CournotMarket;
}

interface BuiltInSeries {
  columns: NamedValues[];
  clock: Clock | null;
  time: TimeScale;
}

const AR1_MEMORY = 0.9;

export async function builtInSeries(
  source: BuiltInSource,
  { points, seed, market }: Settings,
): Promise<BuiltInSeries> {
  const random = seededRandom(seed);
  if (source === 'simulated-year')
    return { columns: simulatedYear(random), clock: SIMULATED_CLOCK, time: timeScaleOf(SIMULATED_CLOCK) };
  if (source === 'cournot-price') {
    const { priceSeries } = await import('../dynamics/price-series');
    const columns: NamedValues[] = [
      { name: { builtIn: 'price' }, values: await priceSeries(market, points) },
    ];
    return { columns, clock: null, time: { unitId: 'round', perStep: 1 } };
  }
  const values =
    source === 'noise' || source === 'ar1'
      ? autoregressive(points, random, source === 'ar1' ? AR1_MEMORY : 0)
      : { henon, logistic, lorenz, sine }[source](points, random);
  return {
    columns: [{ name: 'x', values }],
    clock: null,
    time: source === 'lorenz' ? { unitId: 'modelTime', perStep: LORENZ_SAMPLE_TIME } : timeScaleOf(null),
  };
}
