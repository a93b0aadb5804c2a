import { bisectCenter, range } from 'd3-array';
import { RotateCcw } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { CorrelationSums } from '../../../engine/series/chaos/correlation-sums';
import { MAX_EMBEDDING } from '../../../engine/series/chaos/embedding';
import type { DimensionFit, ExponentFit } from '../../../engine/series/chaos/fits';
import type { TimeScale } from '../../../engine/series/time-series';
import { formatNumber, formatSignificant } from '../../../formats/numbers';
import { describeExponent } from '../../../studies/prices/chaos-sentences';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Rule, Trace } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { store } from '../store';
import { RangeHandles } from './RangeHandles';

const HEIGHT = 260;
const EMBEDDINGS = range(1, MAX_EMBEDDING + 1);

function AutomaticFit({ field }: { field: 'dimensionFit' | 'exponentFit' }): ReactElement {
  if (store.use((state) => state[field]) === null) return <span className="hint">{t('Drag the range')}</span>;
  return (
    <Button icon={RotateCcw} variant="quiet" onClick={() => store.set({ [field]: null })}>
      {t('Automatic')}
    </Button>
  );
}

export function DimensionFigure({
  fit,
  caption,
}: {
  fit: DimensionFit | undefined;
  caption: string;
}): ReactElement {
  const series = useMemo(
    (): Series[] => [
      { label: t('This series'), colour: 0, mark: 'line-dots', x: EMBEDDINGS, y: fit?.slopes ?? [] },
      { label: t('Pure noise'), colour: 'muted', dash: '5 4', x: EMBEDDINGS, y: EMBEDDINGS },
    ],
    [fit],
  );
  const level = fit?.dimension ?? null;
  return (
    <PlotFigure
      title={t('Does the dimension level off?')}
      caption={caption}
      height="main"
      x={{ label: t('Embedding dimension m'), domain: [1, MAX_EMBEDDING], ticks: EMBEDDINGS }}
      y={{ label: t('Correlation dimension'), domain: [0, MAX_EMBEDDING], integer: true }}
      series={series}
    >
      {(area) =>
        level !== null && <Rule area={area} y={level} colour={0} label={`D = ${formatNumber(level)}`} />
      }
    </PlotFigure>
  );
}

export function SumsFigure({
  sums,
  fit,
  caption,
}: {
  sums: CorrelationSums;
  fit: DimensionFit;
  caption: string;
}): ReactElement {
  const stops = useMemo(() => sums.radii.map(Math.log10), [sums]);
  const series = useMemo(
    () =>
      sums.shares.map((shares, at): Series => ({
        label: `m = ${at + 1}`,
        colour: at === 0 ? 1 : at === MAX_EMBEDDING - 1 ? 0 : 'muted',
        dash: at === 0 ? '6 3' : undefined,
        x: stops,
        y: shares.map((share) => (share > 0 ? Math.log10(share) : null)),
      })),
    [sums, stops],
  );
  const [from, to] = [fit.range.from, fit.range.to].map((radius) => bisectCenter(sums.radii, radius));
  return (
    <PlotFigure
      title={t('Correlation sums')}
      caption={sentences(
        caption,
        t('Fitted for r from {from} to {to} standard deviations.', {
          from: formatSignificant(fit.range.from, 2),
          to: formatSignificant(fit.range.to, 2),
        }),
      )}
      height={HEIGHT}
      actions={<AutomaticFit field="dimensionFit" />}
      x={{ label: t('log₁₀ of the radius r (standard deviations)') }}
      y={{ label: t('log₁₀ of the share of pairs C(r)') }}
      series={series}
      legend={[
        series[0],
        { label: t('m = 2 to {last}', { last: MAX_EMBEDDING - 1 }), colour: 'muted' },
        series[MAX_EMBEDDING - 1],
      ]}
    >
      {(area) => (
        <RangeHandles
          area={area}
          labels={{ from: t('First fitted radius'), to: t('Last fitted radius') }}
          stops={stops}
          range={{ from, to }}
          onChange={(next) =>
            store.set({ dimensionFit: { from: sums.radii[next.from], to: sums.radii[next.to] } })
          }
        />
      )}
    </PlotFigure>
  );
}

interface DivergenceProps {
  divergence: number[];
  fit: ExponentFit;
  time: TimeScale;
  caption: string;
}

export function DivergenceFigure({ divergence, fit, time, caption }: DivergenceProps): ReactElement {
  const stops = useMemo(() => divergence.map((_, step) => step * time.perStep), [divergence, time]);
  const series = useMemo(
    (): Series[] => [{ label: t('Nearest neighbours'), colour: 0, x: stops, y: divergence }],
    [stops, divergence],
  );
  const ends = [fit.range.from, fit.range.to];
  const rate = describeExponent(fit.slope, time);
  return (
    <PlotFigure
      title={t('How fast neighbours part')}
      caption={sentences(
        caption,
        t('Slope {rate}, fitted from step {from} to step {to}.', { rate, ...fit.range }),
      )}
      height={HEIGHT}
      actions={<AutomaticFit field="exponentFit" />}
      x={{
        label: t(
          'Time ({unit, select, round {rounds} modelTime {time units} hour {hours} day {days} other {steps}})',
          { unit: time.unitId },
        ),
      }}
      y={{
        label: t('Mean ln of their distance'),
        domain: [Math.floor(Math.min(...divergence) - 0.1), Math.ceil(Math.max(...divergence) + 0.1)],
      }}
      series={series}
      legend={[...series, { label: t('Slope {rate}', { rate }), colour: 1, dash: '6 3' }]}
    >
      {(area) => (
        <>
          <Trace
            area={area}
            x={ends.map((step) => stops[step])}
            y={ends.map((step) => fit.intercept + fit.slope * step)}
            colour={1}
            dash="6 3"
            weight={1.5}
          />
          <RangeHandles
            area={area}
            labels={{ from: t('First fitted step'), to: t('Last fitted step') }}
            stops={stops}
            range={fit.range}
            onChange={(exponentFit) => store.set({ exponentFit })}
          />
        </>
      )}
    </PlotFigure>
  );
}
