import { Play } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Network } from '../../../engine/grid/network';
import type { DispatchModel } from '../../../engine/market/dispatch-result';
import type { SweepPoint } from '../../../engine/market/load-sweep';
import { sweepSentence } from '../../../studies/network/sentences';
import { gridName } from '../../../text/grid-name';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Rule, Shade } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { Panel } from '../../../ui/layout/Panel';
import { OfStudy } from '../../shared/OfStudy';
import { RunControls } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { MODEL_NAMES, MOST_LOAD_PERCENT } from '../Controls';
import { resultFor } from './showing';

const TITLE = t('Prices against load');
/** On larger grids a sweep takes seconds, so it waits to be asked for. */
const MOST_LIVE_BUSES: Record<DispatchModel, number> = { dc: 320, linearised: 30, ac: 30 };
const MOST_TRACED_BUSES = 5;
const DASHES = [undefined, '7 3', '2 3', '9 3 2 3', '4 4'];
const NO_WARNINGS: string[] = [];
const NO_POINTS: SweepPoint[] = [];

function seriesOf({ buses }: Network, points: SweepPoint[], bus: number | null): Series[] {
  const x = points.map(({ loadScale }) => 100 * loadScale);
  const ofBus = (index: number): Pick<Series, 'label' | 'y'> => ({
    label: t('Bus {bus}', { bus: buses[index].id }),
    y: points.map(({ prices }) => prices[index] ?? null),
  });
  const traces =
    buses.length <= MOST_TRACED_BUSES
      ? buses.map((_, index) => ofBus(index))
      : [
          { label: t('Lowest'), y: points.map(({ lowestPrice }) => lowestPrice) },
          { label: t('Highest'), y: points.map(({ highestPrice }) => highestPrice) },
          ...(bus === null ? [] : [ofBus(bus)]),
        ];
  return traces.map((trace, at) => ({ ...trace, x, colour: at, dash: DASHES[at] }));
}

/** The ranges of load, in per cent, that have no dispatch. */
function gapsIn(points: SweepPoint[]): { from: number; to: number }[] {
  const gaps: { from: number; to: number }[] = [];
  for (const [at, { status, loadScale }] of points.entries()) {
    if (status === 'optimal') continue;
    if (at === 0 || points[at - 1].status === 'optimal') gaps.push({ from: 100 * loadScale, to: 0 });
    gaps[gaps.length - 1].to = 100 * loadScale;
  }
  return gaps;
}

interface Props {
  network: Network;
  model: DispatchModel;
  loadScale: number;
  lostLoadPrice: number | null;
  /** The position of a bus to trace beside the lowest and highest prices. */
  bus: number | null;
  isBroken: boolean;
}

export function LoadSweepFigure({
  network,
  model,
  loadScale,
  lostLoadPrice,
  bus,
  isBroken,
}: Props): ReactElement {
  const [asked, setAsked] = useState<Pick<Props, 'network' | 'model'> | null>(null);
  const wanted =
    network.buses.length <= MOST_LIVE_BUSES[model] || (asked?.network === network && asked.model === model);
  const maxScale = Math.max(MOST_LOAD_PERCENT / 100, Math.ceil(loadScale));
  const input = { network, model, lostLoadPrice, minScale: 0, maxScale, points: null, warnings: NO_WARNINGS };
  const run = useStudy('load-sweep', wanted && !isBroken ? input : null, { patienceMs: 200 });
  const streamed = run.streamed?.input.network === network ? run.streamed.partials.at(-1) : undefined;
  const finished = isBroken ? undefined : resultFor(network, run);
  const sweep = isBroken ? undefined : (finished ?? streamed);
  const points = sweep?.points ?? NO_POINTS;
  const series = useMemo(() => seriesOf(network, points, bus), [network, points, bus]);

  if (!wanted) {
    return (
      <Panel title={TITLE}>
        <Button control="sweep-load" icon={Play} onClick={() => setAsked({ network, model })}>
          {t('Dispatch at every load')}
        </Button>
      </Panel>
    );
  }
  const gaps = gapsIn(points);
  return (
    <OfStudy study="load-sweep" input={{ maxScale }}>
      {' '}
      <PlotFigure
        title={TITLE}
        caption={sentences(
          t('{grid}; {model} model.', { grid: gridName(network), model: MODEL_NAMES[model] }),
          finished && sweepSentence(finished.points, model),
        )}
        height={190}
        actions={<RunControls run={run} />}
        x={{
          label: t('Load (%)'),
          domain: [0, 100 * maxScale],
          sweeps: { path: 'loadScale', place: (scale) => 100 * scale },
        }}
        y={{ label: t('Price ($/MWh)'), fromZero: true }}
        series={series}
        legend={[
          ...series,
          { label: gaps.length > 0 ? t('No dispatch') : '', colour: 'muted', mark: 'band' },
        ]}
      >
        {(area) => (
          <>
            {gaps.map((gap) => (
              <Shade key={gap.from} area={area} {...gap} colour="muted" />
            ))}
            <Rule area={area} x={100 * loadScale} colour="ink" />
          </>
        )}
      </PlotFigure>
    </OfStudy>
  );
}
