import type { NoValues } from '../failure';

interface CorridorEnds {
  from: number;
  to: number;
}

declare module '../failure' {
  interface Reasons {
    'corridor-end-missing': CorridorEnds & { bus: number };
    'corridor-loops': CorridorEnds;
    'corridor-repeated': CorridorEnds;
    'levels-outlast-year': { hours: number };
    'too-large-to-plan': { mostBuses: number };
    'no-load-to-plan-for': NoValues;
    'one-bus-to-plan': NoValues;
    'plan-search-too-long': NoValues;
    'plan-welfare-unbounded': NoValues;
    'plan-has-no-dispatch': NoValues;
    'plan-dispatch-not-converged': NoValues;
  }
}
