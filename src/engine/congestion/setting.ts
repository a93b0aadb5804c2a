import type { Network } from '../grid/network';
import {
  contractedParticipants,
  isRemainder,
  withoutFixedLoad,
  type Contract,
  type PartyTerms,
} from './contracts';
import { newParticipant, type ArrangedMarket, type Participant } from './market';
import type { MarketDesign } from './rules';

export interface MarketSetting {
  network: Network;
  /** They replace the network's generators and price-responsive loads. Null takes them from the network. */
  participants: Participant[] | null;
  /**
   * Trades carved out of the network's own generators and loads, whose fixed load then bids like any buyer. With null
   * they are all in the pool, and that load stays fixed. Listed `participants` override them.
   */
  contracts: Contract[] | null;
  /** What is set on the parties that `contracts` give. */
  terms: PartyTerms[];
  /** No line may carry more than this, whatever its own limit. */
  limitCapMw: number | null;
  market: MarketDesign;
  /** The trades whose parties go to the pool in a mixed market. */
  pooledTrades: string[];
}

type Parties = Pick<MarketSetting, 'participants' | 'contracts'>;

export const isContracted = ({ participants, contracts }: Parties): boolean => !participants && !!contracts;

export function participantsOf({
  network,
  participants,
  contracts,
  terms,
}: Parties & Pick<MarketSetting, 'network' | 'terms'>): Participant[] {
  if (participants) return participants;
  if (contracts) return contractedParticipants(network, contracts, terms);
  const idle = new Set(network.buses.filter((bus) => !bus.inService).map((bus) => bus.id));
  return [...network.generators, ...network.demands]
    .filter((unit) => unit.inService && !idle.has(unit.bus))
    .map((unit) => {
      const fields = { name: unit.name, minMw: unit.minMw, maxMw: unit.maxMw };
      return 'offer' in unit
        ? newParticipant('seller', unit.bus, unit.offer, fields)
        : newParticipant('buyer', unit.bus, unit.bid, fields);
    });
}

/** The network that the participants trade on. */
export function networkOf(setting: Parties & Pick<MarketSetting, 'network' | 'limitCapMw'>): Network {
  const { limitCapMw } = setting;
  const network = isContracted(setting) ? withoutFixedLoad(setting.network) : setting.network;
  if (limitCapMw === null) return network;
  const branches = network.branches.map((branch) => ({
    ...branch,
    limitMw: Math.min(branch.limitMw ?? Infinity, limitCapMw),
  }));
  return { ...network, branches };
}

export function marketOf(setting: MarketSetting): ArrangedMarket {
  const pooledIfMixed = (trade: string): boolean =>
    setting.pooledTrades.includes(trade) || (isContracted(setting) && isRemainder(trade));
  const pooled = (trade: string): boolean =>
    setting.market === 'pool' || (setting.market === 'mixed' && pooledIfMixed(trade));
  return {
    network: networkOf(setting),
    participants: participantsOf(setting).map((party) =>
      pooled(party.trade) ? { ...party, trade: '' } : party,
    ),
  };
}

/** Contracts are too small to relieve a network by themselves, so what they leave over is a trade to cut as well. */
export const designToCut = (setting: Parties & Pick<MarketSetting, 'market'>): MarketDesign =>
  isContracted(setting) ? 'bilateral' : setting.market;

/** Sampling dispatches a pool, and what contracts leave over can always be one. */
export const designToSample = (setting: Parties & Pick<MarketSetting, 'market'>): MarketDesign =>
  isContracted(setting) && setting.market === 'bilateral' ? 'mixed' : setting.market;
