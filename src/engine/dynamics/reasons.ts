import type { NoValues } from '../failure';
import type { Mistake, Place } from './equations/mistakes';
import type { Quantity } from './quantities';

/** A firm or a demand, by its position, and the id of its bus. */
export interface Placed {
  who: 'firm' | 'demand';
  at: number;
  bus: number;
}

declare module '../failure' {
  interface Reasons {
    'game-without-bus': NoValues;
    'game-without-generator': NoValues;
    'game-without-load': NoValues;
    'game-load-cut-off': NoValues;
    'game-lines-too-tight': NoValues;
    'game-too-large': { mostBuses: number; mostLines: number };
    'game-without-demand': NoValues;
    'game-bus-missing': Placed;
    'game-bus-cut-off': Placed;
    'game-regime-not-found': NoValues;
    'game-without-prices': { round: number };
    'game-output-limits-crossed': NoValues;
    'game-parameter-unknown': { parameter: string; known: string[] };
    'game-quantity-unknown': Quantity;
    'game-zoom-reversed': NoValues;
    'game-sweep-reversed': { parameter: string };
    'game-sweep-out-of-limits': { parameter: string; least: number; most: number };
    'game-map-axes-alike': NoValues;
    'game-too-much-work': NoValues;
    'game-needs-one-market': NoValues;
    'map-mistake': Place & { mistake: Mistake };
    'map-name-unknown': { name: string; known: string[] };
    'map-variable-unknown': { count: number };
    'map-without-market': NoValues;
    'map-one-file': NoValues;
  }
}
