import type { NoValues } from '../failure';

declare module '../failure' {
  interface Reasons {
    'series-too-short-to-test': { fewest: number; count: number };
    'series-constant': NoValues;
    'series-only-cycles': NoValues;
    'series-delay-too-long': { points: number; most: number };
    'theiler-window-too-wide': { points: number; most: number };
    'fitted-range-reversed': NoValues;
    'series-too-short-to-forecast': { fewest: number; count: number; of: 'days' | 'values' };
    'forecast-without-test-values': NoValues;
    'forecast-without-training-values': NoValues;
  }
}
