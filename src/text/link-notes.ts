import { linksInService } from '../engine/grid/links';
import type { Network } from '../engine/grid/network';
import { linksNamed } from './grid-words';
import { t } from './t';

/** For wherever a grid is passed on `withoutLinks`. Empty if that takes nothing from it. */
export function linksLeftOut(network: Network): string {
  const links = linksInService(network);
  if (links.length === 0) return '';
  return t('{links} {count, plural, one {is} other {are}} left out: DC links are not modelled here.', {
    links: linksNamed(links),
    count: links.length,
  });
}
