import type { DcLink, Network } from './network';

/** What reaches a link's `to` bus when `mw` enter at its `from` bus. */
export function deliveredMw({ fixedLossMw, lossShare }: DcLink, mw: number): number {
  return (1 - lossShare) * mw - fixedLossMw;
}

export function linksInService({ links = [] }: Pick<Network, 'links'>): DcLink[] {
  return links.filter(({ inService }) => inService);
}

/** For a study that does not model DC links. It has to say so. */
export function withoutLinks(network: Network): Network {
  if (!network.links) return network;
  const rest = { ...network };
  delete rest.links;
  return rest;
}
