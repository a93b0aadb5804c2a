import type { NoValues } from '../failure';
import type { Imbalance, ShortfallCause } from '../market/reasons';

declare module '../failure' {
  interface Reasons {
    'group-above-population': { groupSize: number; chromosomes: number };
    'children-above-population': { parents: number; children: number; chromosomes: number };
    'contracts-miscounted': { generators: number; contracts: number };
    'price-range-empty': NoValues;
    'bidder-without-costs': { name: string };
    'contract-above-capacity': { name: string; contractMw: number; capacityMw: number };
    'retailer-without-bus': { name: string; bus: number };
    'offers-below-shortage': { shortageMw: number; offeredMw: number };
    /** `bidMw` is null where decreases are not accepted. */
    'bids-below-surplus': { surplusMw: number; bidMw: number | null };
    /** The volumes would do, but the network is in the way. `shortageMw` is negative where the system is long. */
    'balancing-blocked': {
      shortageMw: number;
      imbalances: Imbalance[];
      cause: ShortfallCause;
      setPointsHeld: boolean;
    };
    'infeasible-without-decreases': { cause: Reason };
    'traders-unlike-network': { sellers: number; buyers: number; generators: number; retailers: number };
    'trader-count-not-whole': { side: 'buyers' | 'sellers'; most: number };
    'watched-line-missing': { position: number };
    'watched-line-closed': NoValues;
    'bidding-grid-lacks': { lacks: 'buses' | 'generator' | 'load' };
    'bidding-grid-too-large': { buses: number };
    'bidding-grid-cannot-balance': { cause: Reason };
    'nobody-bids': NoValues;
    'bidding-work-too-large': { times: number };
  }
}
