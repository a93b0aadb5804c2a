import { greatest } from 'd3-array';
import type { ReactElement } from 'react';
import type { Range } from '../../../engine/dynamics/axes';
import { feigenbaumRatios, type Doubling } from '../../../engine/dynamics/doublings';
import { formatFixed, formatNumber, formatSignificant } from '../../../formats/numbers';
import { t } from '../../../text/t';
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
          {t('Market collapses')}
        </Label>
      )}
    </>
  );
}

/** Deep inside a band the picture is one even tint, which needs a word. */
export function BandNote({ area }: { area: PlotArea }): ReactElement {
  const { palette, fontSize } = useLook();
  const text = t('A chaotic band: all values occur');
  return (
    <g transform={`translate(${area.left + 6} ${area.top + 6})`}>
      <rect width={0.56 * fontSize * text.length} height={1.8 * fontSize} rx={4} fill={palette.surface} />
      <Label x={0.28 * fontSize * text.length} y={1.25 * fontSize} colour="ink">
        {text}
      </Label>
    </g>
  );
}

/** A line at each period-doubling, labelled where there is room, and the ratios of the gaps between them. */
export function DoublingMarks({ area, doublings }: { area: PlotArea; doublings: Doubling[] }): ReactElement {
  const { palette, fontSize } = useLook();
  const visible = doublings.filter(({ at }) => at > area.xDomain[0] && at < area.xDomain[1]);
  const places = visible.map(({ at }) => area.x(at));
  const ratios = feigenbaumRatios(doublings).map((ratio) => formatFixed(ratio, 2));
  const isRoomy = area.width > 40 * fontSize;
  const digits =
    4 + Math.max(0, Math.floor(Math.log10(Math.abs(area.xDomain[1]) / (area.xDomain[1] - area.xDomain[0]))));
  return (
    <>
      {visible.map(({ period, at }, order) => {
        const x = places[order];
        const room = order === 0 ? x - area.left : Math.abs(x - places[order - 1]);
        // The longest label that fits between this line and the one before.
        const label = [
          t('Period {period} from {value}', { period, value: formatSignificant(at, digits) }),
          t('Period {period}', { period }),
          formatNumber(period),
        ].find((text) => room > 0.58 * fontSize * text.length + 4);
        return (
          <g key={period}>
            {(order === 0 || room > 4) && (
              <path
                d={`M${x} ${area.top}v${area.height}`}
                stroke={palette.muted}
                strokeOpacity={0.6}
                strokeWidth={0.75}
                strokeDasharray="3 3"
              />
            )}
            {label && (
              <Label x={x - 3} y={area.top + 1.1 * fontSize} anchor="end">
                {label}
              </Label>
            )}
          </g>
        );
      })}
      {ratios.length > 0 && visible.length > 0 && (
        <Label
          x={Math.max(area.left + (isRoomy ? 27 : 11) * fontSize, ...places) - 6}
          y={area.top + area.height - 8}
          anchor="end"
        >
          {isRoomy
            ? t('Feigenbaum ratios {ratios}; their limit is 4.669', { ratios: ratios.join(', ') })
            : t('Feigenbaum ratio {ratio}', { ratio: ratios[ratios.length - 1] })}
        </Label>
      )}
    </>
  );
}
