import type { Curve, Demand, Network } from './network';

/** Every load times `scale`: the fixed ones at their own power factor, and the flexible ones at their own prices. */
export function scaleLoad(network: Network, scale: number): Network {
  if (scale === 1) return network;
  return {
    ...network,
    buses: network.buses.map((bus) => ({
      ...bus,
      loadMw: scale * bus.loadMw,
      loadMvar: scale * bus.loadMvar,
    })),
    demands: network.demands.map((demand) => scaleDemand(demand, scale)),
  };
}

function scaleDemand(demand: Demand, scale: number): Demand {
  const { minMw, maxMw, scheduledMw, scheduledMvar, bid } = demand;
  return {
    ...demand,
    minMw: scale * minMw,
    maxMw: scale * maxMw,
    scheduledMw: scale * scheduledMw,
    ...(scheduledMvar !== undefined && { scheduledMvar: scale * scheduledMvar }),
    bid: stretchCurve(bid, scale),
  };
}

/** The same prices over `scale` times the MW. */
export function stretchCurve(curve: Curve, scale: number): Curve {
  if (curve.kind === 'polynomial') {
    return {
      ...curve,
      constant: scale * curve.constant,
      quadratic: scale === 0 ? 0 : curve.quadratic / scale,
      ...(curve.higher && {
        higher: curve.higher.map((term, at) => (scale === 0 ? 0 : term / scale ** (at + 2))),
      }),
    };
  }
  return {
    ...curve,
    startMw: scale * curve.startMw,
    startValue: scale * curve.startValue,
    blocks: curve.blocks.map(({ mw, price }) => ({ mw: scale * mw, price })),
  };
}
