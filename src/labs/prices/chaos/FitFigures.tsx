import { bisectCenter, range } from 'd3-array';
import { RotateCcw } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { CorrelationSums } from '../../../engine/series/chaos/correlation-sums';
import { MAX_EMBEDDING } from '../../../engine/series/chaos/embedding';
import type { DimensionFit, ExponentFit } from '../../../engine/series/chaos/fits';
import { formatNumber, formatSignificant } from '../../../formats/numbers';
import type { LoadedSeries } from '../../../studies/prices/load-series';
import { describeExponent } from '../../../studies/prices/wording';
import { Button } from '../../../ui/controls/Button';
import { Rule, Trace } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { store } from '../store';
import { RangeHandles } from './RangeHandles';

const HEIGHT = 260;
const EMBEDDINGS = range(1, MAX_EMBEDDING + 1);

function AutomaticFit({ field }: { field: 'dimensionFit' | 'exponentFit' }): ReactElement {
  if (store.use((state) => state[field]) === null) return <span className="hint">Drag the range</span>;
  return (
    <Button icon={RotateCcw} variant="quiet" onClick={() => store.set({ [field]: null })}>
      Automatic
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
      { label: 'This series', colour: 0, mark: 'line-dots', x: EMBEDDINGS, y: fit?.slopes ?? [] },
      { label: 'Pure noise', colour: 'muted', dash: '5 4', x: EMBEDDINGS, y: EMBEDDINGS },
    ],
    [fit],
  );
  const level = fit?.dimension ?? null;
  return (
    <PlotFigure
      title="Does the dimension level off?"
      caption={caption}
      height="main"
      x={{ label: 'Embedding dimension m', domain: [1, MAX_EMBEDDING], ticks: EMBEDDINGS }}
      y={{ label: 'Correlation dimension', domain: [0, MAX_EMBEDDING], integer: true }}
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
      title="Correlation sums"
      caption={`${caption} Fitted for r from ${formatSignificant(fit.range.from, 2)} to ${formatSignificant(fit.range.to, 2)} standard deviations.`}
      height={HEIGHT}
      actions={<AutomaticFit field="dimensionFit" />}
      x={{ label: 'log₁₀ of the radius r (standard deviations)' }}
      y={{ label: 'log₁₀ of the share of pairs C(r)' }}
      series={series}
      legend={[
        series[0],
        { label: `m = 2 to ${MAX_EMBEDDING - 1}`, colour: 'muted' },
        series[MAX_EMBEDDING - 1],
      ]}
    >
      {(area) => (
        <RangeHandles
          area={area}
          label="radius"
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
  time: LoadedSeries['time'];
  caption: string;
}

export function DivergenceFigure({ divergence, fit, time, caption }: DivergenceProps): ReactElement {
  const stops = useMemo(() => divergence.map((_, step) => step * time.perStep), [divergence, time]);
  const series = useMemo(
    (): Series[] => [{ label: 'Nearest neighbours', colour: 0, x: stops, y: divergence }],
    [stops, divergence],
  );
  const ends = [fit.range.from, fit.range.to];
  const slope = `Slope ${describeExponent(fit.slope, time)}`;
  return (
    <PlotFigure
      title="How fast neighbours part"
      caption={`${caption} ${slope}, fitted from step ${ends[0]} to step ${ends[1]}.`}
      height={HEIGHT}
      actions={<AutomaticFit field="exponentFit" />}
      x={{ label: `Time (${time.unit}s)` }}
      y={{
        label: 'Mean ln of their distance',
        domain: [Math.floor(Math.min(...divergence) - 0.1), Math.ceil(Math.max(...divergence) + 0.1)],
      }}
      series={series}
      legend={[...series, { label: slope, colour: 1, dash: '6 3' }]}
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
            label="step"
            stops={stops}
            range={fit.range}
            onChange={(exponentFit) => store.set({ exponentFit })}
          />
        </>
      )}
    </PlotFigure>
  );
}
