import { extent } from 'd3-array';
import type { ReactElement } from 'react';
import { SHOWN_ROUNDS, type Round } from '../../../engine/dynamics/orbit-result';
import { formatNumber, formatSignificant } from '../../../formats/numbers';
import { firmName } from '../../../studies/chaos/names';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { plotArea } from '../../../ui/figure/axis';
import { Trace } from '../../../ui/figure/marks';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { seriesColour } from '../../../ui/theme/palette';
import { isPointerHeld } from '../../../workspace/gesture';
import { steadyFromZero } from '../scales';

/** Outlines 30 wide, standing on y = 0. */
const PLANT = 'M0 0V-15l8-5v5l8-5v5h3V-32h4l1 17h1V-27h4l1 12V0zM4-5h4v-4h-4zM12-5h4v-4h-4zM20-5h4v-4h-4z';
const TOWN = 'M0 0V-10l6-6l6 6V0zM13 0V-22h10V0zM24 0V-9l6-6l6 6V0zM16-15h4v-4h-4zM16-8h4v-4h-4z';
/** In lines of text. */
const ROOM = { town: 6.4, namedPlant: 5.2, labels: 2.5 };
const STRIP_SHARE = 0.3;

interface PlantProps {
  firm: number;
  /** Of its place in the row. */
  width: number;
  /** Pixels to a MWh. */
  scale: number;
  height: number;
  output: number;
  nash?: number;
}

/** A plant, and beside it its output as a column, with a mark at the Nash output. It stands on y = 0, round x = 0. */
function Plant({ firm, width, scale, height, output, nash }: PlantProps): ReactElement {
  const { palette, fontSize, exporting } = useLook();
  const colour = seriesColour(palette, firm);
  const isRoomy = width >= ROOM.namedPlant * fontSize;
  const size = Math.min(height / 36, width / 70);
  const barWidth = Math.min(1.2 * fontSize, 0.6 * width);
  const bar = { x: isRoomy ? 8 * size : -barWidth / 2, y: -height, width: barWidth, height };
  const share = (scale * output) / height;
  return (
    <>
      {isRoomy && (
        <path d={PLANT} transform={`scale(${size}) translate(-28 0)`} fill={colour} fillRule="evenodd" />
      )}
      <title>{t('The column is its output, and the mark its output at the Nash equilibrium.')}</title>
      <rect {...bar} fill={palette.grid} />
      <rect
        {...bar}
        // Gliding would cost a drag its frames.
        className={isPointerHeld() ? undefined : 'chaos-output'}
        fill={colour}
        {...(exporting ? { transform: `scale(1 ${share})` } : { style: { transform: `scaleY(${share})` } })}
      />
      {nash !== undefined && (
        <path d={`M${bar.x - 3} ${-scale * nash}h${barWidth + 6}`} stroke={palette.ink} strokeWidth={1.5} />
      )}
      <text y={1.15 * fontSize} fill={palette.muted}>
        {isRoomy ? firmName(firm) : formatNumber(firm + 1)}
      </text>
      {width >= 2.8 * fontSize && (
        <text y={2.3 * fontSize} fill={palette.ink} fontWeight={600}>
          {brief(output) + (isRoomy ? ' MWh' : '')}
        </text>
      )}
    </>
  );
}

const brief = (value: number): string =>
  Math.abs(value) < 1 ? formatNumber(value) : formatSignificant(value, 3);

/** Where a full line splits the market, the lowest and the highest. */
function priceText(prices: number[]): string {
  const [low, high] = extent(prices).map((price) => brief(price ?? NaN));
  return low === high ? `${low} ${inCurrency('$/MWh')}` : t('{low} to {high}', { low, high });
}

interface Props extends Size {
  rounds: Round[];
  position: number;
  nash?: number[];
  /** What to say of the last round, if the market ends there. */
  ending?: string;
}

/** The plants and their consumers in one round, over a strip of all the rounds. */
export function MarketScene({ rounds, position, nash, ending, width, height }: Props): ReactElement {
  const { palette, fontSize } = useLook();
  const { outputs, prices } = rounds[position];
  const domain = steadyFromZero([...rounds.flatMap((round) => round.outputs), ...(nash ?? [])]);
  const stripHeight = Math.round(STRIP_SHARE * height);
  const ground = Math.round(height - stripHeight - ROOM.labels * fontSize - 4);
  const townWidth = Math.max(ROOM.town * fontSize, width / (outputs.length + 1));
  const slot = (width - townWidth) / outputs.length;
  const price = priceText(prices);
  const labelWidth = 5.2 * fontSize;
  const strip = {
    left: labelWidth,
    top: height - stripHeight,
    width: width - labelWidth - 4,
    height: stripHeight - 3,
  };
  const area = plotArea(strip, [0, SHOWN_ROUNDS - 1], domain);
  const across = rounds.map((_, at) => at);
  const hasEnded = ending !== undefined && position === rounds.length - 1;
  return (
    <svg width={width} height={height}>
      <g fontSize={fontSize} textAnchor="middle">
        <path d={`M0 ${ground + 0.5}H${width}`} stroke={palette.muted} />
        {outputs.map((output, firm) => (
          <g key={firm} transform={`translate(${(firm + 0.5) * slot} ${ground})`}>
            <Plant
              {...{ firm, output }}
              width={slot}
              height={ground - 2}
              scale={(ground - 2) / domain[1]}
              nash={nash?.[firm]}
            />
          </g>
        ))}
        <g transform={`translate(${width - townWidth / 2} ${ground})`}>
          <path
            d={TOWN}
            transform={`scale(${Math.min(ground / 36, townWidth / 60)}) translate(-18 0)`}
            fill={palette.muted}
            fillRule="evenodd"
          />
          <text y={1.15 * fontSize} fill={palette.muted}>
            {price.endsWith('MWh') ? t('Price') : t('Prices, $/MWh')}
          </text>
          <text y={2.3 * fontSize} fill={palette.ink} fontWeight={600}>
            {price}
          </text>
        </g>
        <text
          y={strip.top + strip.height / 2 + 0.35 * fontSize}
          textAnchor="start"
          fill={hasEnded ? palette.danger : palette.muted}
        >
          {hasEnded ? ending : t('Round {round}', { round: rounds[0].round === 0 ? position : position + 1 })}
        </text>
        <rect
          x={strip.left - 3}
          y={strip.top}
          width={strip.width + 6}
          height={strip.height + 2}
          rx={3}
          fill={palette.surfaceAlt}
        />
        {outputs.map((_, firm) => (
          <Trace
            key={firm}
            area={area}
            x={across}
            y={rounds.map((round) => round.outputs[firm])}
            colour={firm}
            weight={0.65}
          />
        ))}
        <path d={`M${area.x(position)} ${strip.top}v${strip.height + 2}`} stroke={palette.ink} />
      </g>
    </svg>
  );
}
