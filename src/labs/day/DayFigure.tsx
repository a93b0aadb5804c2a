import { sum } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import type { Table } from '../../formats/table';
import { hourlyTable, priceColumns, type HourlyColumn } from '../../studies/day/tables';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import { fittedDomain, type Interval, type PlotArea } from '../../ui/figure/axis';
import { Figure } from '../../ui/figure/Figure';
import type { LegendItem } from '../../ui/figure/Legend';
import { Trace } from '../../ui/figure/marks';
import { Plot } from '../../ui/figure/Plot';
import type { Size } from '../../ui/figure/size';
import { useLook } from '../../ui/theme/look';
import { hourAxis } from '../shared/hours/hour-axis';
import { Stack } from '../shared/hours/Stack';
import { captionOf, priceLines, supplyLayers, type NamedLayer, type PriceLine } from './drawing';
import { HourCursor } from './HourCursor';
import type { Scheduled } from './use-scheduled-day';

interface Drawn {
  layers: NamedLayer[];
  lines: PriceLine[];
  loadMw: number[];
  /** From the start of the first hour to the end of the last. Null without a battery. */
  levelMwh: number[] | null;
  fullMwh: number;
}

function drawnOf(scheduled: Scheduled): Drawn {
  const { hours } = scheduled.day;
  const fullMwh = sum(scheduled.network.storage ?? [], (one) =>
    one.inService && one.powerMw > 0 ? one.energyMwh : 0,
  );
  const levels = hours.map(({ levelMwh }) => sum(levelMwh));
  return {
    layers: supplyLayers(scheduled),
    lines: priceLines(scheduled),
    loadMw: hours.map(({ loadMw, demandMw }) => sum(loadMw) + sum(demandMw)),
    levelMwh: fullMwh > 0 ? [levels[levels.length - 1], ...levels] : null,
    fullMwh,
  };
}

function tableOf({ day, network }: Scheduled, { layers, loadMw, levelMwh }: Drawn): Table {
  const columns: HourlyColumn[] = [
    [t('Load (MW)'), loadMw],
    ...layers.map(({ label, hourlyMw }): HourlyColumn => [t('{name} (MW)', { name: label }), hourlyMw]),
    ...priceColumns(day, network),
  ];
  if (levelMwh) columns.push([t('Stored (MWh)'), levelMwh.slice(1)]);
  return hourlyTable(t('Hour by hour'), columns, loadMw.length);
}

/** Holds each value for the whole of its hour. */
function Steps({
  area,
  values,
  ...style
}: { area: PlotArea; values: (number | null)[] } & Pick<PriceLine, 'colour' | 'dash'>): ReactElement {
  const x = values.flatMap((_, at) => [at + 0.5, at + 1.5]);
  return <Trace area={area} x={x} y={values.flatMap((value) => [value, value])} {...style} />;
}

function Plots({
  width,
  height,
  scheduled,
  drawn,
}: Size & { scheduled: Scheduled; drawn: Drawn }): ReactElement {
  const { layers, lines, loadMw, levelMwh, fullMwh } = drawn;
  const { fontSize } = useLook();
  const axisHeight = 2.6 * fontSize;
  const [stackHeight, priceHeight, levelHeight] = (levelMwh ? [0.48, 0.3, 0.22] : [0.6, 0.4, 0]).map(
    (share) => share * (height - axisHeight),
  );
  const ends = [Math.min, Math.max].map((side) =>
    loadMw.map((_, at) => sum(layers, ({ hourlyMw }) => side(0, hourlyMw[at]))),
  );
  const mwDomain = fittedDomain([...ends, loadMw], true);
  const priceDomain = fittedDomain(
    lines.map(({ prices }) => prices.map((price) => 1.05 * (price ?? 0))),
    true,
  );
  const levelDomain: Interval = [0, fullMwh];
  const widest = Math.max(...[...mwDomain, ...priceDomain, fullMwh].map(Math.abs));
  const shared = {
    width,
    x: hourAxis(loadMw.length),
    yTickRoom: Math.max(4, Math.ceil(1.34 * Math.log10(widest + 1))),
  };
  return (
    <>
      <Plot {...shared} height={stackHeight} y={{ label: t('Power (MW)'), domain: mwDomain }} sharesX>
        {(area) => (
          <>
            <Stack area={area} layers={layers} />
            <Steps area={area} values={loadMw} colour="ink" />
            <HourCursor area={area} shown={scheduled} />
          </>
        )}
      </Plot>
      <Plot
        {...shared}
        height={priceHeight + (levelMwh ? 0 : axisHeight)}
        y={{
          label: priceHeight < 8 * fontSize ? inCurrency('$/MWh') : t('Price ($/MWh)'),
          domain: priceDomain,
        }}
        sharesX={!!levelMwh}
      >
        {(area) => (
          <>
            {lines.map(({ prices, colour, dash }, at) => (
              <Steps key={at} values={prices} {...{ area, colour, dash }} />
            ))}
            <HourCursor area={area} shown={scheduled} />
          </>
        )}
      </Plot>
      {levelMwh && (
        <Plot
          {...shared}
          height={levelHeight + axisHeight}
          y={{ label: 'MWh', domain: levelDomain, ticks: [0, fullMwh] }}
        >
          {(area) => (
            <>
              <Trace area={area} x={levelMwh.map((_, at) => at + 0.5)} y={levelMwh} colour="battery" />
              <HourCursor area={area} shown={scheduled} />
            </>
          )}
        </Plot>
      )}
    </>
  );
}

/** The stack by technology, the prices and the batteries' level, on one axis of hours. */
export function DayFigure({
  scheduled,
  height = 'main',
}: {
  scheduled: Scheduled;
  height?: number | 'main';
}): ReactElement {
  const drawn = useMemo(() => drawnOf(scheduled), [scheduled]);
  const legend: LegendItem[] = [
    ...drawn.layers.map(({ label, colour, opacity }) => ({
      label,
      colour,
      mark: opacity ? ('band' as const) : ('box' as const),
    })),
    { label: t('Load'), colour: 'ink' },
    ...drawn.lines,
    { label: drawn.levelMwh ? t('Stored') : '', colour: 'battery' },
  ];
  return (
    <Figure
      plays
      wide
      title={t('Supply and prices')}
      caption={captionOf(scheduled)}
      {...{ height, legend }}
      table={() => tableOf(scheduled, drawn)}
    >
      {(size) => <Plots {...size} {...{ scheduled, drawn }} />}
    </Figure>
  );
}
