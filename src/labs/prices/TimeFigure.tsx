import { range } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { timeAt, type Clock } from '../../engine/series/time-series';
import { formatTime } from '../../formats/series/date-cells';
import { t } from '../../text/t';
import { Slider } from '../../ui/controls/Slider';
import { Figure } from '../../ui/figure/Figure';
import type { LegendItem } from '../../ui/figure/Legend';
import { Plot } from '../../ui/figure/Plot';
import type { Series } from '../../ui/figure/series';
import { store } from './store';
import { timeAxis } from './time-axis';

export interface TimeLine extends LegendItem {
  values: Float64Array;
}

interface Props {
  title: string;
  caption: string;
  yLabel: string;
  /** Null draws step numbers. */
  clock: Clock | null;
  /** Keep their identity between renders. */
  lines: TimeLine[];
  /** The most steps to draw. The screen's position says which. */
  steps: number;
}

const MOST_BUCKETS = 900;

/** The lowest and the highest value of each bucket, so that no spike is lost in a long series. */
function thinned({ values, ...look }: TimeLine, from: number, to: number): Series {
  const size = Math.ceil((to - from) / MOST_BUCKETS);
  const x = range(from, to, size).flatMap((start) => {
    let [lowest, highest] = [start, start];
    for (let at = start; at < Math.min(to, start + size); at++) {
      if (values[at] < values[lowest] || Number.isNaN(values[lowest])) lowest = at;
      if (values[at] > values[highest] || Number.isNaN(values[highest])) highest = at;
    }
    return lowest === highest ? [lowest] : [Math.min(lowest, highest), Math.max(lowest, highest)];
  });
  return { ...look, x, y: x.map((at) => values[at]) };
}

/** A stretch of one or more series against time. Its CSV holds every step of them. */
export function TimeFigure({ lines, clock, steps, yLabel, ...figure }: Props): ReactElement {
  const position = store.use((state) => state.positionPercent);
  const total = lines[0]?.values.length ?? 0;
  const from = Math.round((Math.max(0, total - steps) * position) / 100);
  const to = Math.min(total, from + steps);
  const series = useMemo(() => lines.map((line) => thinned(line, from, to)), [lines, from, to]);
  return (
    <Figure
      {...figure}
      height="main"
      legend={lines}
      table={() => ({
        columns: [
          clock ? t('Time') : t('Step'),
          ...lines.map(({ label }) => (label ? `${label}: ${yLabel}` : yLabel)),
        ],
        rows: range(total).map((at) => [
          clock ? formatTime(timeAt(clock, at)) : at,
          ...lines.map(({ values }) => values[at]),
        ]),
      })}
    >
      {(size) => (
        <Plot {...size} x={timeAxis(clock, from, to - 1, size.width)} y={{ label: yLabel }} series={series} />
      )}
    </Figure>
  );
}

export function PositionSlider({ onMove }: { onMove?(): void }): ReactElement {
  return (
    <Slider
      main
      control="position"
      label={t('Position')}
      unit="%"
      min={0}
      max={100}
      step={0.5}
      value={store.use((state) => state.positionPercent)}
      onChange={(positionPercent) => {
        store.set({ positionPercent });
        onMove?.();
      }}
    />
  );
}
