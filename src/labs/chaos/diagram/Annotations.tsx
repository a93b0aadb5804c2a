import { greatest } from 'd3-array';
import type { ReactElement } from 'react';
import type { Doubling } from '../../../engine/dynamics/doublings';
import { formatNumber, formatSignificant } from '../../../formats/numbers';
import { feigenbaumRatios } from '../../../studies/chaos/diagram';
import type { Range } from '../../../studies/chaos/parameters';
import type { PlotArea } from '../../../ui/figure/axis';
import { useLook } from '../../../ui/theme/look';
import { Label } from '../figures/Label';

/** Tints the stretches where the market collapses, and names the widest. */
export function CollapseBands({
  area,
  ranges,
  named,
}: {
  area: PlotArea;
  ranges: Range[];
  named?: boolean;
}): ReactElement {
  const { palette, fontSize } = useLook();
  const spans = ranges.map((range) => range.map(area.x));
  const [from, to] = greatest(spans, ([low, high]) => high - low) ?? [0, 0];
  const upright = to - from < 9.5 * fontSize;
  return (
    <>
      <path
        d={spans.map(([low, high]) => `M${low} ${area.top}H${high}v${area.height}H${low}z`).join('')}
        fill={palette.danger}
        fillOpacity={0.13}
      />
      {named && to - from > fontSize && (
        <Label
          x={(from + to) / 2 + (upright ? fontSize / 3 : 0)}
          y={area.top + area.height / 2}
          colour="danger"
          upright={upright}
        >
          Market collapses
        </Label>
      )}
    </>
  );
}

/** A line at each period-doubling, labelled where there is room, and the ratios of the gaps between them. */
export function DoublingMarks({ area, doublings }: { area: PlotArea; doublings: Doubling[] }): ReactElement {
  const { palette, fontSize } = useLook();
  const visible = doublings.filter(({ at }) => at > area.xDomain[0] && at < area.xDomain[1]);
  const apart = visible.filter(
    ({ at }, order) => order === 0 || Math.abs(area.x(at) - area.x(visible[order - 1].at)) > 0.4 * fontSize,
  );
  const ratios = feigenbaumRatios(doublings);
  const roomy = area.width > 40 * fontSize;
  const digits =
    4 + Math.max(0, Math.floor(Math.log10(Math.abs(area.xDomain[1]) / (area.xDomain[1] - area.xDomain[0]))));
  let lastLabel = -Infinity;
  return (
    <>
      {apart.map(({ period, at }) => {
        const x = area.x(at);
        // A label stands left of its line, or right of it where the last one is in the way.
        const place = [x - 0.35 * fontSize, x + fontSize].find(
          (left) => Math.abs(left - lastLabel) > 1.2 * fontSize,
        );
        lastLabel = place ?? lastLabel;
        return (
          <g key={period}>
            <path
              d={`M${x} ${area.top}v${area.height}`}
              stroke={palette.muted}
              strokeOpacity={0.6}
              strokeWidth={0.75}
              strokeDasharray="3 3"
            />
            {place !== undefined && (
              <Label x={place} y={area.top + area.height - 4} anchor="start" upright>
                {roomy ? `Period ${period} at ${formatSignificant(at, digits)}` : `Period ${period}`}
              </Label>
            )}
          </g>
        );
      })}
      {ratios.length > 0 && visible.length > 0 && (
        <Label x={area.left + 8} y={area.top + 1.2 * fontSize} anchor="start">
          Feigenbaum ratio:{' '}
          {ratios
            .slice(roomy ? 0 : -1)
            .map((ratio) => formatNumber(ratio, 2))
            .join(', ')}{' '}
          (limit 4.669)
        </Label>
      )}
    </>
  );
}
