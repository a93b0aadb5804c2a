import { extent } from 'd3-array';
import type { ReactElement } from 'react';
import { FIRST_WIDTH } from '../../../engine/congestion/scale-space';
import { formatSignificant } from '../../../formats/numbers';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { Rule, Trace } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { widestScale, zonesCaption, type ZonesShown } from './shown';
import { busRuns } from './tree-layout';

const MOST_NAMED_LEAVES = 22;
const SCALE_TICKS = [0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6];

/** σ runs along a logarithmic axis, so that a branch's length is its lifetime. */
function Branches({ area, result, layout, partition }: ZonesShown & { area: PlotArea }): ReactElement {
  const roots = result.partitions.at(-1)?.clusters ?? [];
  return (
    <g>
      {result.clusters.map(({ birth, end, children }, cluster) => {
        const [from, to] = [Math.log(birth), roots.includes(cluster) ? area.xDomain[1] : Math.log(end)];
        const [top = 0, bottom = 0] = extent(children, (child) => layout.row[child]);
        const row = layout.row[cluster];
        const isShown = partition.clusters.includes(cluster);
        return (
          <g key={cluster}>
            {children.length > 0 && (
              <Trace area={area} x={[from, from]} y={[-top, -bottom]} colour="muted" weight={0.6} />
            )}
            <Trace
              area={area}
              x={[from, to]}
              y={[-row, -row]}
              colour={isShown ? layout.colour[cluster] : 'muted'}
              weight={isShown ? 3 : 0.6}
            />
          </g>
        );
      })}
    </g>
  );
}

export function TreeFigure(shown: ZonesShown): ReactElement {
  const { result, layout, scale } = shown;
  const { leaves } = layout;
  const widest = widestScale(result);
  return (
    <PlotFigure
      title={t('Clustering tree')}
      caption={zonesCaption(shown)}
      height="main"
      x={{
        label: t('Scale σ (log)'),
        sweeps: { path: 'scale', place: Math.log },
        domain: [Math.log(FIRST_WIDTH), Math.log(widest)],
        ticks: SCALE_TICKS.filter((tick) => tick <= widest).map(Math.log),
        format: (tick) => formatSignificant(Math.exp(tick), 2),
      }}
      y={{
        label: t('Buses'),
        domain: [0.5 - leaves.length, 0.5],
        ticks: leaves.length <= MOST_NAMED_LEAVES ? leaves.map((_, row) => -row) : [],
        format: (tick) => busRuns(result.clusters[leaves[-tick]].members, 8).replaceAll(' ', '\u00a0'),
      }}
      legend={[{ label: t('Thick branches are on the map'), colour: 'muted' }]}
      table={() => ({
        columns: [t('Buses'), t('Birth σ'), t('End σ'), t('Lifetime'), t('Compactness'), t('Isolation')],
        rows: result.clusters.map((one) => [
          one.members.join(' '),
          one.birth,
          one.end,
          one.lifetime,
          one.compactness,
          one.isolation,
        ]),
      })}
    >
      {(area) => (
        <>
          <Branches {...shown} area={area} />
          {scale !== null && <Rule area={area} x={Math.log(scale)} colour="ink" />}
        </>
      )}
    </PlotFigure>
  );
}
