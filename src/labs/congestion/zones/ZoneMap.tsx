import { useMemo, type ReactElement } from 'react';
import type { Network } from '../../../engine/grid/network';
import { formatExact } from '../../../formats/numbers';
import { inCurrency } from '../../../text/currency';
import { gridName } from '../../../text/grid-name';
import { t } from '../../../text/t';
import type { LegendItem } from '../../../ui/figure/Legend';
import { NetworkFigure, type DiagramContent } from '../../shared/network/NetworkFigure';
import { zoneName, zonesCaption, type ZonesShown } from './shown';
import { busRuns } from './tree-layout';

const MOST_IN_LEGEND = 8;
/** With more buses, only each zone's first carries its name. */
const MOST_NAMED_BUSES = 30;

const bare = (network: Network): Network => ({
  ...network,
  buses: network.buses.map((bus) => ({ ...bus, loadMw: 0 })),
  generators: [],
  demands: [],
  storage: [],
});

function colouring({
  result,
  input: { network },
  partition,
  layout,
}: ZonesShown): Omit<DiagramContent, 'network'> & { zoneOf: Map<number, number> } {
  const zoneOf = new Map(partition.zones.flatMap((ids, zone) => ids.map((id) => [id, zone] as const)));
  const zones = network.buses.map(({ id }) => zoneOf.get(id));
  const isNamed = (zone: number, at: number): boolean =>
    zones.length <= MOST_NAMED_BUSES || partition.zones[zone][0] === network.buses[at].id;
  return {
    zoneOf,
    busColours: zones.map((zone) => (zone === undefined ? 'grid' : layout.colour[partition.clusters[zone]])),
    busNotes: zones.map((zone, at) => (zone !== undefined && isNamed(zone, at) ? zoneName(zone) : null)),
    busValues: result.nodalPrice.some((price) => price !== null)
      ? { label: t('Expected nodal price'), unit: inCurrency('$/MWh'), values: result.nodalPrice }
      : undefined,
    branchStyles: network.branches.map((_, at) =>
      result.branches.includes(at) ? { colour: 'danger', dashed: true, label: '' } : { label: '' },
    ),
  };
}

function legendOf({ result, partition, layout, scale }: ZonesShown): LegendItem[] {
  const zones = partition.zones.map((ids, at): LegendItem => ({
    label: `${zoneName(at)}: ${busRuns(ids, 16)}`,
    colour: layout.colour[partition.clusters[at]],
    mark: 'box',
  }));
  return [
    ...(zones.length <= MOST_IN_LEGEND ? zones : []),
    {
      label: scale === null && result.chosen.nodalBuses.length > 0 ? t('Nodal price') : '',
      colour: 'grid',
      mark: 'box',
    },
    { label: result.branches.length > 0 ? t('Congested line') : '', colour: 'danger', dash: '5 3' },
  ];
}

/** `network` is drawn plain until there is something to show. */
export function ZoneMap({ shown, network }: { shown: ZonesShown | null; network: Network }): ReactElement {
  const source = shown?.input.network ?? network;
  const drawn = useMemo(() => bare(source), [source]);
  const coloured = useMemo(() => shown && colouring(shown), [shown]);
  const { zoneOf, ...content } = coloured ?? { zoneOf: new Map<number, number>() };
  return (
    <NetworkFigure
      {...content}
      network={drawn}
      title={
        shown && shown.scale !== null
          ? t('Clusters at σ = {scale}', { scale: formatExact(shown.scale) })
          : t('The chosen zones')
      }
      caption={shown ? zonesCaption(shown) : gridName(network)}
      height="main"
      legend={shown ? legendOf(shown) : []}
      table={() => ({
        columns: [t('Bus'), t('Zone'), t('Expected nodal price ($/MWh)')],
        rows: source.buses.map(({ id }, at) => [
          id,
          zoneOf.has(id) ? zoneName(zoneOf.get(id) ?? 0) : null,
          shown?.result.nodalPrice[at],
        ]),
      })}
    />
  );
}
