import { deliveredMw } from '../../engine/grid/links';
import type { Network } from '../../engine/grid/network';
import type { AcState } from '../../engine/grid/ac/ac-state';
import type { LinkOutcome } from '../../engine/market/link-outcomes';
import type { Table } from '../../formats/table';
import { t } from '../../text/t';

interface CarriedJson {
  from: number;
  to: number;
  flow: number;
  delivered: number;
}
export type LinkJson = CarriedJson & { atLimit: boolean; shadowPrice: number; rent: number };
type LinkFlowJson = CarriedJson & { fromMvar: number; toMvar: number };

export function linksJson(links: LinkOutcome[]): LinkJson[] {
  return links.map(({ from, to, mw, deliveredMw: delivered, atLimit, gain, rent }) => ({
    from,
    to,
    flow: mw,
    delivered,
    atLimit,
    shadowPrice: Math.abs(gain),
    rent,
  }));
}

export function linksTable(links: LinkJson[]): Table {
  return {
    title: t('DC links'),
    columns: [
      t('From'),
      t('To'),
      t('Flow (MW)'),
      t('Delivered (MW)'),
      t('Shadow price ($/MWh)'),
      t('Rent ($/h)'),
      t('State'),
    ],
    rows: links.map((link) => [
      link.from,
      link.to,
      link.flow,
      link.delivered,
      link.shadowPrice,
      link.rent,
      link.atLimit ? t('at its limit') : '',
    ]),
  };
}

/** `voltagePu` tells which links are at work. */
export function linkFlowsJson(
  { links = [], buses }: Network,
  { linkMw = [], linkMvar = [], voltagePu }: AcState,
): LinkFlowJson[] {
  const live = new Set(buses.filter((_, at) => voltagePu[at] !== null).map(({ id }) => id));
  return links.map((link, at) => ({
    from: link.from,
    to: link.to,
    flow: linkMw[at],
    delivered: link.inService && live.has(link.from) && live.has(link.to) ? deliveredMw(link, linkMw[at]) : 0,
    fromMvar: linkMvar[at][0],
    toMvar: linkMvar[at][1],
  }));
}

export function linkFlowsTables(links: LinkFlowJson[]): Table[] {
  const columns = [
    t('From'),
    t('To'),
    t('Flow (MW)'),
    t('Delivered (MW)'),
    t('From end (Mvar)'),
    t('To end (Mvar)'),
  ];
  return links.length > 0 ? [{ title: t('DC links'), columns, rows: links.map(Object.values) }] : [];
}
