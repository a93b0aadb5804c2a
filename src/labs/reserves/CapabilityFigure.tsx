import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { capacityMw, holdableMw, type DaySchedule } from '../../engine/market/reserves/market';
import { formatNumber } from '../../formats/numbers';
import { unitName } from '../../studies/reserves/names';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { fittedDomain, type PlotArea } from '../../ui/figure/axis';
import { Figure } from '../../ui/figure/Figure';
import { Dots, Trace } from '../../ui/figure/marks';
import { Plot } from '../../ui/figure/Plot';
import type { Size } from '../../ui/figure/size';
import { useLook } from '../../ui/theme/look';
import { useFromWindowWidth } from '../../ui/window-width';
import { captionOf, HOUR_NUMBERS } from './drawing';
import type { Cleared } from './use-cleared-day';

/** Enough for a corner of the curve to fall within a pixel or two of where it belongs. */
const CURVE_POINTS = 160;
const UNITS_IN_WINDOW = 6;
const ROW_HEIGHT = 170;

const heldMw = ({ reserve, regulation }: DaySchedule, unit: number): number[] =>
  reserve[unit].map((mw, at) => mw + regulation[unit][at]);

function Region({ area, x, y }: { area: PlotArea; x: number[]; y: number[] }): ReactElement {
  const edge = x.map((mw, at) => `L${area.x(mw).toFixed(1)} ${area.y(y[at]).toFixed(1)}`).join('');
  return (
    <path d={`M${area.x(x[0])} ${area.y(0)}${edge}z`} fill={useLook().palette.accent} fillOpacity={0.12} />
  );
}

function UnitPlot({
  day,
  market,
  at,
  hour,
  ...size
}: Cleared & Size & { at: number; hour: number }): ReactElement {
  const { fontSize } = useLook();
  const unit = market.units[at];
  const rangeMw = capacityMw(unit) - unit.minMw;
  const x = range(CURVE_POINTS + 1).map((point) => unit.minMw + (rangeMw * point) / CURVE_POINTS);
  const y = x.map((mw) => holdableMw(unit, mw, market));
  const [output, held] = [day.scheduleMw.energy[at], heldMw(day.scheduleMw, at)];
  const marginMw = 0.06 * rangeMw || 1;
  return (
    <Plot
      {...size}
      x={{
        label: t('{unit} output (MW)', { unit: unitName(market.units, at) }),
        domain: [unit.minMw - marginMw, capacityMw(unit) + marginMw],
      }}
      y={{
        label: t('Held back (MW)'),
        domain: fittedDomain([[1.15 * (unit.reserve.mw + unit.regulation.mw)]], true),
      }}
    >
      {(area) => (
        <>
          <Region area={area} x={x} y={y} />
          {market.knee !== null && (
            <Trace
              area={area}
              x={x}
              y={x.map((mw) => holdableMw(unit, mw, { ...market, knee: null }))}
              colour="muted"
              dash="4 4"
              weight={0.7}
            />
          )}
          <Trace area={area} x={x} y={y} colour="accent" />
          <Dots area={area} x={output} y={held} colour="muted" opacity={0.55} radius={2.5} />
          <Dots area={area} x={[output[hour - 1]]} y={[held[hour - 1]]} colour={1} radius={6} />
          <text
            className="plot-label"
            x={area.left + area.width}
            y={area.top + 0.7 * fontSize}
            textAnchor="end"
            fontSize={fontSize}
          >
            {formatNumber(output[hour - 1], 1)} + {formatNumber(held[hour - 1], 1)} MW
          </text>
        </>
      )}
    </Plot>
  );
}

export function CapabilityFigure({ day, market, hour }: Cleared & { hour: number }): ReactElement {
  const { units } = market;
  const narrow = useFromWindowWidth((width) => width < 600);
  const columns = Math.min(units.length, narrow ? 2 : 3);
  const rows = Math.ceil(units.length / columns);
  return (
    <Figure
      title={t('Capability curves')}
      caption={sentences(
        t('Reserve and regulation held back against output, with hour {hour} marked.', { hour }),
        captionOf(market),
      )}
      height={narrow || units.length > UNITS_IN_WINDOW ? rows * ROW_HEIGHT : 'main'}
      legend={[
        { label: t('Most that can be held back'), colour: 'accent' },
        { label: market.knee === null ? '' : t('Without the knee'), colour: 'muted', dash: '4 4' },
        { label: t('Hour {hour} (large)', { hour }), colour: 1, mark: 'dots' },
        { label: t('Other hours'), colour: 'muted', mark: 'dots' },
      ]}
      table={() => ({
        columns: [
          t('Unit'),
          t('Hour'),
          t('Output (MW)'),
          t('Held back (MW)'),
          t('Most that can be held back (MW)'),
        ],
        rows: units.flatMap((unit, at) =>
          day.scheduleMw.energy[at].map((mw, when) => [
            unitName(units, at),
            HOUR_NUMBERS[when],
            mw,
            heldMw(day.scheduleMw, at)[when],
            holdableMw(unit, mw, market),
          ]),
        ),
      })}
    >
      {({ width, height }) => (
        <div className="reserves-grid">
          {units.map((_, at) => (
            <UnitPlot
              key={at}
              {...{ day, market, at, hour }}
              width={Math.floor(width / columns)}
              height={Math.floor(height / rows)}
            />
          ))}
        </div>
      )}
    </Figure>
  );
}
