import { newBranch, newBus } from '../grid/elements';
import type { Network } from '../grid/network';
import type { CournotMarket } from './market';

export type NetworkMarket = Pick<CournotMarket, 'firms' | 'demands'> & { network: Network };

/** The same market, with its two areas as two buses unless it is on a network already. The new grid has no name. */
export function onBuses(market: CournotMarket): NetworkMarket {
  const { network, firms, demands, lineLimit, demandIntercept: intercept, demandSlope: slope } = market;
  if (network) return { network, firms, demands };
  return {
    network: {
      name: '',
      baseMva: 100,
      buses: [1, 2].map((id) => newBus(id, { position: { x: 300 * id, y: 0 } })),
      branches: [newBranch(1, 2, { limitMw: lineLimit })],
      generators: [],
      demands: [],
    },
    firms: firms.map((firm) => ({ ...firm, bus: firm.area })),
    demands: [1, 2].map((bus) => ({ bus, intercept, slope })),
  };
}
