import type { NoValues } from '../failure';

/** Enough of a participant to name it. */
export interface NamedParty {
  name: string;
  role: 'seller' | 'buyer';
  bus: number;
}

/** A trade, or else the pool of the island of `islandBus`, which is null where there is only one island. */
export type BalancedGroup = { trade: string } | { islandBus: number | null };

export type SolvedProblem = 'schedule' | 'redispatch' | 'curtailment' | 'overload';

declare module '../failure' {
  interface Reasons {
    'congestion-too-large': { buses: number; lines: number; participants: number };
    'too-many-trades': { most: number };
    'zones-too-large': { most: number };
    'trade-lacks-factors': NoValues;
    'no-load-to-congest': NoValues;
    'no-line-to-congest': NoValues;
    'nothing-to-congest': NoValues;
    'participant-adrift': { party: NamedParty };
    'participant-unpriced': { party: NamedParty };
    'adjustment-bids-crossed': { party: NamedParty };
    'trade-across-islands': { trade: string; from: number; to: number };
    'group-unbalanced': { group: BalancedGroup; mw: number; isShort: boolean };
    'congestion-unbounded': { problem: SolvedProblem };
    'congestion-not-converged': { problem: SolvedProblem };
    'sharing-path-lost': NoValues;
    'zone-bus-missing': { bus: number };
    'zone-bus-repeated': { bus: number };
    'overbidder-not-a-seller': { position: number };
    'no-network-to-cut': NoValues;
    'no-pool-to-sample': NoValues;
    'no-sample-dispatched': NoValues;
    'named-line-malformed': { name: string };
    'named-line-missing': { from: number; to: number };
    'too-many-named-lines': { most: number };
  }
}
