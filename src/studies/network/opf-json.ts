import { demandName, endsOf, generatorName, type LineEnds } from '../../engine/grid/names';
import type { Network } from '../../engine/grid/network';
import type { AcIteration } from '../../engine/market/ac/ac-result';
import type { PriceParts } from '../../engine/market/price-parts';
import type { Account, Settlement } from '../../engine/market/settlement/settle';
import { linksJson, type LinkJson } from './link-report';
import type { ExplainedPrice, SolvedOpf } from './opf-result';
import { priceSentence } from './sentences';
import { dispatchSentence } from './shed-load';

type PriceJson = Record<keyof PriceParts, number | null> & { why: string | null };

export interface SolvedJson extends Pick<SolvedOpf, 'status' | 'model' | 'referenceBuses'> {
  message: string;
  objective: number;
  load: number;
  shed: number;
  losses: number;
  iterations: AcIteration[];
  buses: (PriceJson & { id: number; load: number; shed: number; vm: number | null; va: number })[];
  lines: (LineEnds & {
    flow: number;
    limit: number | null;
    loading: number | null;
    full: boolean;
    atAngleLimit: boolean;
    shadowPrice: number;
  })[];
  links: LinkJson[];
  generators: TraderJson[];
  demands: TraderJson[];
  settlement: Omit<Settlement, 'supply' | 'demand' | 'rules' | 'generators' | 'demands'> &
    Settlement['rules'];
}

function priceJson(explained: ExplainedPrice | null): PriceJson {
  if (!explained) return { price: null, energy: null, losses: null, congestion: null, why: null };
  const { price, energy, losses, congestion } = explained;
  return { price, energy, losses, congestion, why: priceSentence(explained) };
}

export function solvedJson(result: SolvedOpf, network: Network): SolvedJson {
  const { dispatch, prices, settlement } = result;
  const { clearingPrice, clearedMw, loadValue, welfare, congestionRent, lossSurplus } = settlement;
  const [isFull, isAtAngle] = [new Set(result.fullBranches), new Set(result.angleLimitedBranches)];
  return {
    status: result.status,
    model: result.model,
    message: dispatchSentence(result),
    objective: dispatch.objective,
    load: result.loadMw,
    shed: result.shedding?.totalMw ?? 0,
    losses: result.lossesMw,
    referenceBuses: result.referenceBuses,
    iterations: result.ac?.iterations ?? [],
    buses: network.buses.map(({ id, loadMw }, at) => ({
      id,
      ...priceJson(prices[at]),
      load: loadMw,
      shed: result.shedding?.mw[at] ?? 0,
      vm: result.voltagePu?.[at] ?? null,
      va: dispatch.angleDeg[at],
    })),
    lines: network.branches.map(({ limitMw }, at) => ({
      ...endsOf(network.branches[at]),
      flow: dispatch.flowMw[at],
      limit: limitMw,
      loading: result.loading[at],
      full: isFull.has(at),
      atAngleLimit: isAtAngle.has(at),
      shadowPrice: dispatch.shadowPrice[at],
    })),
    links: linksJson(result.links),
    generators: tradersJson(network.generators, settlement.generators, (at) => generatorName(network, at)),
    demands: tradersJson(network.demands, settlement.demands, (at) => demandName(network, at)),
    settlement: {
      clearingPrice,
      clearedMw,
      loadValue,
      welfare,
      congestionRent,
      lossSurplus,
      tradersSurplus: settlement.tradersSurplus,
      auctionSurplus: settlement.auctionSurplus,
      marginal: settlement.marginal,
      ...settlement.rules,
    },
  };
}

export type TraderJson = Omit<Account, 'position'>;

function tradersJson(
  elements: { bus: number }[],
  accounts: Account[],
  nameOf: (at: number) => string,
): TraderJson[] {
  const accountAt = new Map(accounts.map(({ position, ...account }) => [position, account]));
  const idle = {
    mw: 0,
    scheduledMw: 0,
    constrained: null,
    value: 0,
    uplift: 0,
    payment: { nodal: 0, uniform: 0, payAsBid: 0 },
    surplus: 0,
    ownQuantityGain: { nodal: 0, uniform: 0, payAsBid: 0 },
  };
  return elements.map(({ bus }, at) => accountAt.get(at) ?? { name: nameOf(at), bus, ...idle });
}
