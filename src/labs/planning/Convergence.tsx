import { extent, range } from 'd3-array';
import { Dices } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SearchPoint } from '../../engine/planning/outcome';
import type { SearchInput } from '../../studies/planning/inputs';
import { Button } from '../../ui/controls/Button';
import type { Axis } from '../../ui/figure/axis';
import { Rule, Trace } from '../../ui/figure/marks';
import { PlotFigure } from '../../ui/figure/PlotFigure';
import { captionOf } from './PlanMap';
import { store } from './store';

/** In k$: where the logarithmic axis stops, since a plan may cost nothing. */
const LEAST_COST = 0.1;
const MOST_TICKS = 5;

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 2 });
const logOf = (cost: number | null): number | null =>
  cost === null ? null : Math.log10(Math.max(LEAST_COST, cost));

/** A first plan that sheds load can cost ten thousand times the best, so the axis is logarithmic. */
function costAxis(logs: (number | null)[]): Axis {
  const [low = 2, high = 3] = extent(logs.filter((log) => log !== null));
  const domain = [low - 0.15 - 0.04 * (high - low), high + 0.15] as const;
  const multiples = high - low > 1.6 ? [1] : high - low > 0.5 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const ticks = range(Math.floor(domain[0]), domain[1])
    .flatMap((decade) => multiples.map((multiple) => decade + Math.log10(multiple)))
    .filter((tick) => tick >= domain[0] && tick <= domain[1]);
  return {
    label: 'Cost ($/year)',
    domain,
    ticks: ticks.filter((_, at) => at % Math.ceil(ticks.length / MOST_TICKS) === 0),
    format: (log) => compact.format(1000 * 10 ** log).replace('K', 'k'),
  };
}

export function Convergence({
  history,
  input,
}: {
  history: SearchPoint[];
  input: SearchInput;
}): ReactElement {
  const { population, generations, seed, corridors } = input;
  const twoStages = corridors.some(({ shifterCost }) => shifterCost !== null);
  const x = history.map((_, at) => at + 1);
  const best = history.map(({ bestCost }) => logOf(bestCost));
  const mean = history.map(({ meanCost }) => logOf(meanCost));
  return (
    <PlotFigure
      title="The search"
      caption={`Investment plus lost welfare; ${population} plans a generation, seed ${seed}. ${captionOf(input)}`}
      height={150}
      actions={
        <Button
          icon={Dices}
          variant="quiet"
          control="seed"
          onClick={() => store.set({ seed: (store.get().seed + 1) % 2 ** 31 })}
        >
          Next seed
        </Button>
      }
      x={{ label: 'Generation', integer: true, domain: [0, (twoStages ? 2 : 1) * (generations + 1)] }}
      y={costAxis([...best, ...mean])}
      legend={[
        { label: 'Best plan', colour: 0 },
        { label: 'Population’s mean', colour: 1, dash: '5 3' },
      ]}
      table={() => ({
        columns: ['Stage', 'Generation', 'Best plan (k$/year)', 'Population’s mean (k$/year)'],
        rows: history.map(({ stage, generation, bestCost, meanCost }) => [
          stage,
          generation,
          bestCost,
          meanCost,
        ]),
      })}
    >
      {(area) => (
        <>
          {twoStages && <Rule area={area} x={generations + 1.5} label="lines only" />}
          <Trace area={area} x={x} y={mean} colour={1} dash="5 3" />
          <Trace area={area} x={x} y={best} colour={0} />
        </>
      )}
    </PlotFigure>
  );
}
