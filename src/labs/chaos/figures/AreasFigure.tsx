import type { ReactElement } from 'react';
import type { Round } from '../../../engine/dynamics/orbit-result';
import type { CournotMarket } from '../../../engine/dynamics/market';
import { formatSignificant } from '../../../formats/numbers';
import { inCurrency } from '../../../text/currency';
import { inPercent } from '../../../text/quantities';
import { t } from '../../../text/t';
import { Figure } from '../../../ui/figure/Figure';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { roundCaption } from '../caption';

interface Props {
  market: CournotMarket;
  round: Round;
}

const HEIGHT = 132;

const madeIn = ({ market, round }: Props, area: number): number =>
  market.firms.reduce((sum, firm, at) => sum + (firm.area === area ? round.outputs[at] : 0), 0);

function Area({
  area,
  left,
  width,
  ...props
}: Props & { area: number; left: number; width: number }): ReactElement {
  const { palette, fontSize } = useLook();
  const { prices, consumption } = props.round;
  const isNarrow = width < 11 * fontSize;
  const lines = [
    { y: -36, text: t('Area {area}', { area }), fill: palette.muted },
    {
      y: -8,
      text: `${formatSignificant(prices[area - 1], 3)} ${inCurrency('$/MWh')}`,
      fontSize: (isNarrow ? 1.15 : 1.6) * fontSize,
      fontWeight: 600,
    },
    { y: 20, text: t('Makes {amount} MWh', { amount: formatSignificant(madeIn(props, area), 3) }) },
    { y: 42, text: t('Uses {amount} MWh', { amount: formatSignificant(consumption[area - 1], 3) }) },
  ];
  return (
    <g transform={`translate(${left + width / 2} 0)`}>
      <rect
        x={-width / 2}
        y={-62}
        width={width}
        height={124}
        rx={14}
        fill={palette.surfaceAlt}
        stroke={palette.series[area - 1]}
        strokeWidth={2}
      />
      {lines.map(({ text, ...style }) => (
        <text key={style.y} textAnchor="middle" fontSize={fontSize} fill={palette.ink} {...style}>
          {text}
        </text>
      ))}
    </g>
  );
}

/** A pipe that fills from the exporting end. */
function Line({
  market: { lineLimit },
  round,
  left,
  width,
}: Props & { left: number; width: number }): ReactElement {
  const { palette, fontSize } = useLook();
  const [flow] = round.flows;
  const isFull = round.fullLines.length > 0;
  const share = isFull ? 1 : lineLimit ? Math.abs(flow) / lineLimit : 0;
  const colour = isFull ? palette.warning : palette.accent;
  const text = { x: 0, textAnchor: 'middle', fontSize } as const;
  return (
    <g transform={`translate(${left + width / 2} 0)`}>
      <g transform={flow < 0 ? 'scale(-1 1)' : undefined}>
        <rect
          x={-width / 2}
          y={-11}
          width={width}
          height={22}
          fill={palette.surface}
          stroke={palette.muted}
        />
        <rect x={-width / 2} y={-11} width={share * width} height={22} fill={colour} />
        {flow !== 0 && <path d="M-16 -46h32m-8 -6l8 6l-8 6" fill="none" stroke={colour} strokeWidth={2.5} />}
      </g>
      <text {...text} y={-20} fontWeight={600} fill={palette.ink}>
        {formatSignificant(Math.abs(flow), 3)} MW
      </text>
      <text {...text} y={32} fontWeight={isFull ? 600 : 400} fill={isFull ? colour : palette.muted}>
        {lineLimit === null
          ? t('No limit')
          : isFull
            ? t('Full')
            : t('{share} full', { share: inPercent(share, 0) })}
      </text>
    </g>
  );
}

function Drawing({ width, height, ...props }: Props & Size): ReactElement {
  const areaWidth = Math.min(230, 0.35 * width);
  const lineWidth = Math.min(320, width - 2 * areaWidth - 4);
  const left = (width - lineWidth) / 2;
  return (
    <svg width={width} height={height}>
      <g transform={`translate(0 ${height / 2})`}>
        <Line {...props} left={left} width={lineWidth} />
        <Area {...props} area={1} left={left - areaWidth} width={areaWidth} />
        <Area {...props} area={2} left={left + lineWidth} width={areaWidth} />
      </g>
    </svg>
  );
}

export function AreasFigure(props: Props): ReactElement {
  const { market, round } = props;
  return (
    <Figure
      title={t('The two areas')}
      height={HEIGHT}
      caption={roundCaption(market, round.round)}
      table={() => ({
        columns: [t('Area'), t('Price ($/MWh)'), t('Output (MWh)'), t('Consumption (MWh)'), t('Export (MW)')],
        rows: [1, 2].map((area, at) => [
          area,
          round.prices[at],
          madeIn(props, area),
          round.consumption[at],
          (at === 0 ? 1 : -1) * round.flows[0],
        ]),
      })}
    >
      {(size) => <Drawing {...size} {...props} />}
    </Figure>
  );
}
