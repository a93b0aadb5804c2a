import { useMemo, type ReactElement } from 'react';
import { isPenalised, mostMw, type Appraisal } from '../../engine/planning/outcome';
import type { PlanningProblem } from '../../engine/planning/problem';
import { formatNumber } from '../../formats/numbers';
import { levelName, money } from '../../studies/planning/sentences';
import { unpenalised, type NamedAppraisal } from '../../studies/planning/tables';
import { inCurrency } from '../../text/currency';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { PlotFigure } from '../../ui/figure/PlotFigure';
import { BarFigure } from '../../ui/figure/BarFigure';
import { Panel } from '../../ui/layout/Panel';
import { Stats } from '../../ui/layout/Stats';
import { Pair } from '../../ui/layout/Pair';
import { sortedOf } from '../shared/network/heat-scale';
import { levelShown, type ShownPlan } from './plan-diagram';
import { captionOf, PlanMap } from './PlanMap';
import { store } from './store';

/** With more buses than this, bars would be too thin to see. */
const MOST_BARRED_BUSES = 60;

export function BeforeAndAfter({
  before,
  after,
}: Record<'before' | 'after', ShownPlan | null>): ReactElement {
  const shownLevel = store.use((state) => state.shownLevel);
  const prices = useMemo(
    () =>
      sortedOf(
        [before, after].flatMap(
          (shown) => shown?.appraisal.levels[levelShown(shown.problem, shownLevel)].nodalPrice ?? [],
        ),
      ),
    [before, after, shownLevel],
  );
  return (
    <Pair main>
      <PlanMap title={t('Before')} shown={before} pricesAmong={prices} />
      <PlanMap title={t('After')} shown={after} pricesAmong={prices} />
    </Pair>
  );
}

const fromTo = (before: string, after: string): string => t('{before} to {after}', { before, after });

export function Changes({ before, after }: Record<'before' | 'after', Appraisal>): ReactElement {
  const sheds = isPenalised(before) || isPenalised(after);
  const [spreadBefore, spreadAfter] = [before, after].map((one) =>
    formatNumber(unpenalised(one, 'priceSpread'), 1),
  );
  return (
    <Panel title={t('What the plan changes')}>
      <Stats
        stats={[
          { label: t('Investment'), value: money(after.investment), unit: t('k$/year') },
          sheds
            ? {
                label: t('Most load shed'),
                value: fromTo(
                  formatNumber(mostMw(before, 'shedMw'), 1),
                  formatNumber(mostMw(after, 'shedMw'), 1),
                ),
                unit: 'MW',
              }
            : {
                label: t('Welfare gained'),
                value: money(after.welfare - before.welfare),
                unit: t('k$/year'),
              },
          {
            label: t('Congestion rent'),
            value: fromTo(money(before.congestionRent), money(after.congestionRent)),
            unit: t('k$/year'),
          },
          sheds
            ? { label: t('Spread of prices after'), value: spreadAfter, unit: inCurrency('$/MWh') }
            : {
                label: t('Spread of prices'),
                value: fromTo(spreadBefore, spreadAfter),
                unit: inCurrency('$/MWh'),
              },
        ]}
      />
    </Panel>
  );
}

export function PriceBars({
  problem,
  plans,
}: {
  problem: PlanningProblem;
  plans: NamedAppraisal[];
}): ReactElement {
  const level = levelShown(
    problem,
    store.use((state) => state.shownLevel),
  );
  const { buses } = problem.network;
  const bars = plans.map(({ name, appraisal }, at) => ({
    label: name,
    colour: [1, 0, 2][at],
    values: appraisal.levels[level].nodalPrice,
  }));
  const figure = {
    title: t('Nodal prices'),
    caption: sentences(
      captionOf(problem),
      t('Load level: {level}.', { level: levelName(problem, level) }),
      plans.some(({ appraisal }) => isPenalised(appraisal)) &&
        t('Where load is shed or output wasted, the penalty sets the price.'),
    ),
    wide: true,
    y: { label: t('Price ($/MWh)') },
  };
  return buses.length <= MOST_BARRED_BUSES ? (
    <BarFigure {...figure} xLabel={t('Bus')} categories={buses.map(({ id }) => String(id))} bars={bars} />
  ) : (
    <PlotFigure
      {...figure}
      x={{ label: t('Bus'), integer: true }}
      series={bars.map(({ values, ...bar }) => ({
        ...bar,
        mark: 'dots',
        x: buses.map(({ id }) => id),
        y: values,
      }))}
    />
  );
}
