import { extent, range } from 'd3-array';
import { Dices } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SearchPoint } from '../../engine/planning/outcome';
import { allowsShifters } from '../../engine/planning/problem';
import { formatSignificant } from '../../formats/numbers';
import type { SearchInput } from '../../studies/planning/inputs';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import type { Axis } from '../../ui/figure/axis';
import { Rule, Trace } from '../../ui/figure/marks';
import { PlotFigure } from '../../ui/figure/PlotFigure';
import { captionOf } from './PlanMap';
import { store } from './store';

/** In k$: where the logarithmic axis stops, and is marked 0, since a plan may cost nothing. */
const LEAST_COST = 0.1;
const MOST_TICKS = 5;

const logOf = (cost: number | null): number | null =>
  cost === null ? null : Math.log10(Math.max(LEAST_COST, cost));

/** A first plan that sheds load can score ten thousand times the best, so the axis is logarithmic. */
function costAxis(logs: (number | null)[], roomForLabel: boolean): Axis {
  const [low = 2, high = 3] = extent(logs.filter((log) => log !== null));
  const domain = [
    low - 0.15 - 0.04 * (high - low),
    high + 0.15 + (roomForLabel ? 0.22 * (high - low) : 0),
  ] as const;
  const multiples = high - low > 1.6 ? [1] : high - low > 0.5 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const ticks = range(Math.floor(domain[0]), domain[1])
    .flatMap((decade) => multiples.map((multiple) => decade + Math.log10(multiple)))
    .filter((tick) => tick >= domain[0] && tick <= domain[1]);
  return {
    label: t('Score (k$/year)'),
    domain,
    ticks: ticks.filter((_, at) => at % Math.ceil(ticks.length / MOST_TICKS) === 0),
    format: (log) => formatSignificant(log === logOf(0) ? 0 : 10 ** log, 2),
  };
}

export function Convergence({
  history,
  input,
}: {
  history: SearchPoint[];
  input: SearchInput;
}): ReactElement {
  const { population, generations, seed } = input;
  const twoStages = allowsShifters(input);
  const x = history.map((_, at) => at + 1);
  const best = history.map(({ bestCost }) => logOf(bestCost));
  const mean = history.map(({ meanCost }) => logOf(meanCost));
  return (
    <PlotFigure
      title={t('The search')}
      caption={sentences(
        t(
          'Investment, lost welfare and a penalty for any load shed; {population} plans a generation, seed {seed}.',
          {
            population,
            seed,
          },
        ),
        captionOf(input),
      )}
      height={150}
      actions={
        <Button
          icon={Dices}
          variant="quiet"
          control="seed"
          onClick={() => store.set({ seed: (store.get().seed + 1) % 2 ** 31 })}
        >
          {t('Next seed')}
        </Button>
      }
      x={{ label: t('Generation'), integer: true, domain: [0, (twoStages ? 2 : 1) * (generations + 1)] }}
      y={costAxis([...best, ...mean], twoStages)}
      legend={[
        { label: t('Best plan'), colour: 0 },
        { label: t('Population’s mean'), colour: 1, dash: '5 3' },
      ]}
      table={() => ({
        columns: [t('Stage'), t('Generation'), t('Best plan (k$/year)'), t('Population’s mean (k$/year)')],
        rows: history.map(({ stage, generation, bestCost, meanCost }) => [
          stage === 'lines' ? t('Lines only') : t('Lines and shifters'),
          generation,
          bestCost,
          meanCost,
        ]),
      })}
    >
      {(area) => (
        <>
          {twoStages && <Rule area={area} x={generations + 1.5} label={t('lines only')} />}
          <Trace area={area} x={x} y={mean} colour={1} dash="5 3" />
          <Trace area={area} x={x} y={best} colour={0} />
        </>
      )}
    </PlotFigure>
  );
}
