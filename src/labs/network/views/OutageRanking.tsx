import type { ReactElement } from 'react';
import type { Network } from '../../../engine/grid/network';
import type { Outage } from '../../../engine/grid/rank-outages';
import { formatNumber } from '../../../formats/numbers';
import { circuitNames, type RankedOutages } from '../../../studies/network/outage-sentences';
import { outagesTable } from '../../../studies/network/outage-tables';
import { t } from '../../../text/t';
import type { PlotArea } from '../../../ui/figure/axis';
import { Figure } from '../../../ui/figure/Figure';
import { Plot } from '../../../ui/figure/Plot';
import { textWidth } from '../../../ui/figure/text-width';
import { useLook } from '../../../ui/theme/look';
import { BASELINE } from '../../shared/network/SceneMarks';
import { watchOutage } from '../editing/editor';

const MOST_BARS = 8;
/** In pixels. */
const [BAR_ROOM, AXIS_ROOM] = [26, 56];

interface Bar {
  outage: Outage;
  value: number;
  label: string;
}

interface BarsProps {
  area: PlotArea;
  bars: Bar[];
  shown: number | null;
  isLimited: boolean;
}

function Bars({ area, bars, shown, isLimited }: BarsProps): ReactElement[] {
  const { palette, fontSize } = useLook();
  const room = area.height / Math.max(1, bars.length);
  return bars.map(({ outage, value, label }, at) => {
    const middle = area.top + (at + 0.5) * room;
    const end = area.x(value);
    // A label that would be cut off at the edge starts inside its bar, even if it then runs past the bar's end.
    const isOutside = end + textWidth(label, fontSize) + 8 < area.left + area.width;
    const labelLeft = (isOutside ? end : area.left) + 5;
    const limit = area.x(100);
    // Each row draws its own piece of the 100% rule, and leaves out the part that would cross its label.
    const isCrossed = limit > labelLeft - 3 && limit < labelLeft + textWidth(label, fontSize) + 3;
    const piece = isCrossed ? Math.max(0, room / 2 - 0.6 * fontSize) : room / 2;
    const colour = outage.overloadCount > 0 ? palette.danger : palette.accent;
    return (
      <g key={outage.branch} cursor="pointer" onClick={() => watchOutage(outage.branch)}>
        <rect
          x={area.left}
          y={middle - room / 2}
          width={area.width}
          height={room}
          fill="transparent"
          data-screen-only
        />
        <rect
          x={area.left}
          y={middle - 0.4 * room}
          width={end - area.left}
          height={0.8 * room}
          fill={colour}
          fillOpacity={0.3}
          stroke={outage.branch === shown ? palette.ink : 'none'}
          strokeWidth={2}
        />
        {isLimited && (
          <path
            d={`M${limit} ${middle - room / 2}v${piece}M${limit} ${middle + room / 2}v${-piece}`}
            stroke={palette.muted}
            strokeWidth={1.5}
          />
        )}
        <text x={labelLeft} y={middle + BASELINE * fontSize} fontSize={fontSize} fill={palette.ink}>
          {label}
        </text>
      </g>
    );
  });
}

interface Props {
  network: Network;
  ranked: RankedOutages;
  /** The line whose outage the diagram shows. */
  shown: number | null;
  caption: string;
}

/** The worst outages as bars. A click on one shows it on the diagram, as the list of lines does for the keyboard. */
export function OutageRanking({ network, ranked, shown, caption }: Props): ReactElement {
  const names = circuitNames(network);
  const isLimited = ranked.outages.some(({ fullest }) => fullest);
  const bars = ranked.outages.slice(0, MOST_BARS).map((outage) => {
    const other = isLimited ? outage.fullest : outage.mostRaised;
    const value = isLimited ? 100 * (outage.fullest?.loading ?? 0) : (outage.mostRaised?.byMw ?? 0);
    const amount = isLimited ? `${formatNumber(value, 0)}%` : `+${formatNumber(value, 0)} MW`;
    return {
      outage,
      value,
      label: other ? t('{amount} on {line}', { amount, line: names[other.branch] }) : '',
    };
  });
  const x = {
    label: isLimited ? t('Loading of the fullest line (%)') : t('Largest rise in flow (MW)'),
    domain: [0, 1.05 * Math.max(isLimited ? 100 : 1, bars[0].value)] as const,
  };
  const y = {
    label: t('Line that trips'),
    domain: [-bars.length + 0.5, 0.5] as const,
    ticks: bars.map((_, at) => -at),
    format: (row: number) => names[bars[-row + 0].outage.branch],
  };
  return (
    <Figure
      title={t('The worst outages')}
      caption={caption}
      height={AXIS_ROOM + BAR_ROOM * Math.max(4, bars.length)}
      table={() => outagesTable(network, ranked)}
    >
      {(size) => (
        <Plot {...size} x={x} y={y}>
          {(area) => <Bars {...{ area, bars, shown, isLimited }} />}
        </Plot>
      )}
    </Figure>
  );
}
