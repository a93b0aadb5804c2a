import { useMemo, type ReactElement } from 'react';
import type { Curves } from '../../../engine/series/chaos/measure';
import { t } from '../../../text/t';
import { fittedDomain } from '../../../ui/figure/axis';
import { Dots, Rule } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';

const MOST_DOTS = 10_000;

const METHODS: Record<Curves['lags']['method'], string> = {
  map: t('it jumps, as a map does'),
  'mutual-information': t('first minimum of information'),
  autocorrelation: t('autocorrelation below 1/e'),
  given: t('set by you'),
};

interface AttractorProps {
  values: Float64Array | undefined;
  name: string;
  delay: number;
  caption: string;
}

export function AttractorFigure({ values, name, delay, caption }: AttractorProps): ReactElement {
  const { now, later, domain } = useMemo(() => {
    const shown = values?.subarray(-MOST_DOTS) ?? new Float64Array();
    return { now: shown.subarray(0, -delay), later: shown.subarray(delay), domain: fittedDomain([shown]) };
  }, [values, delay]);
  const laterLabel = t('{delay, plural, one {# step} other {# steps}} later', { delay });
  // A short cycle has few distinct points, which would vanish if they were drawn small.
  const isSparse = useMemo(() => new Set(Float32Array.from(now)).size < 70, [now]);
  return (
    <PlotFigure
      title={t('The attractor')}
      caption={caption}
      height="main"
      x={{ label: name, domain }}
      y={{ label: laterLabel, domain }}
      table={() => ({
        columns: [name, laterLabel],
        rows: Array.from(now, (value, at) => [value, later[at]]),
      })}
    >
      {(area) => <Dots area={area} x={now} y={later} colour={0} radius={isSparse ? 4 : 0.9} opacity={0.75} />}
    </PlotFigure>
  );
}

export function DelayFigure({ lags, caption }: { lags: Curves['lags']; caption: string }): ReactElement {
  const series = useMemo((): Series[] => {
    const count = Math.max(30, 5 * lags.delay);
    const information = lags.informationBits
      .slice(0, count)
      .map((bits) => bits / (lags.informationBits[0] || 1));
    const x = information.map((_, lag) => lag);
    return [
      { label: t('Mutual information'), colour: 0, x, y: information },
      { label: t('Autocorrelation'), colour: 1, dash: '6 3', x, y: lags.autocorrelation.slice(0, count) },
    ];
  }, [lags]);
  return (
    <PlotFigure
      title={t('Choosing the delay')}
      caption={caption}
      x={{ label: t('Lag (steps)'), integer: true }}
      y={{ label: t('Share of the value at lag 0') }}
      series={series}
    >
      {(area) => <Rule area={area} x={lags.delay} label={`τ = ${lags.delay}: ${METHODS[lags.method]}`} />}
    </PlotFigure>
  );
}

export function FalseNeighboursFigure({
  shares,
  chosen,
  caption,
}: {
  shares: number[];
  chosen: number;
  caption: string;
}): ReactElement {
  const series = useMemo(
    (): Series[] => [
      {
        label: '',
        colour: 0,
        mark: 'line-dots',
        x: shares.map((_, at) => at + 1),
        y: shares.map((share) => 100 * share),
      },
    ],
    [shares],
  );
  return (
    <PlotFigure
      title={t('Choosing the embedding')}
      caption={caption}
      x={{ label: t('Embedding dimension m'), ticks: shares.map((_, at) => at + 1) }}
      y={{ label: t('False neighbours (%)'), domain: [0, 100] }}
      series={series}
    >
      {(area) => <Rule area={area} x={chosen} label={`m = ${chosen}`} />}
    </PlotFigure>
  );
}
