import { useMemo, type ReactElement } from 'react';
import { priceOf } from '../../../engine/bidding/learner';
import type { LearnerResult } from '../../../engine/bidding/watch-learner';
import { bidderLabel } from '../../../studies/bidding/names';
import { t } from '../../../text/t';
import { Dots, Rule, Trace } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { seriesTable } from '../../../ui/figure/series';

interface Props {
  result: LearnerResult;
  bits: number;
  round: number;
  caption: string;
}

/** Every chromosome of every generation, so that the population can be seen closing in on a price. */
export function PopulationFigure({ result, bits, round, caption }: Props): ReactElement {
  const { bidders, watched, rounds, generations } = result;
  const { scale } = bidders[watched];
  const [members, played] = useMemo(() => {
    const distinct = generations.map(({ population }) => [...new Set(population)]);
    return [
      {
        label: t('Chromosomes'),
        colour: 0,
        mark: 'dots' as const,
        x: distinct.flatMap((population, at) => population.map(() => at + 1)),
        y: distinct.flat().map((chromosome) => priceOf(chromosome, scale, bits)),
      },
      {
        label: t('Price played'),
        colour: 1,
        x: rounds.map((_, at) => at + 1),
        y: rounds.map(({ prices }) => prices[watched]),
      },
    ];
  }, [generations, rounds, scale, bits, watched]);
  const ends = [scale.origin, scale.origin + scale.span];
  return (
    <PlotFigure
      title={t('The population of {name}', { name: bidderLabel(bidders[watched]) })}
      caption={caption}
      height={170}
      x={{ label: t('Round'), integer: true, domain: [1, Math.max(10, rounds.length)] }}
      y={{ label: t('Price ($/MWh)'), domain: [Math.min(...ends), Math.max(...ends)] }}
      legend={[members, played]}
      table={() => seriesTable(t('Round'), t('Price ($/MWh)'), [members, played])}
    >
      {(area) => (
        <>
          <Dots area={area} {...members} radius={1.2} opacity={0.55} />
          <Trace area={area} {...played} />
          <Rule area={area} x={round} />
        </>
      )}
    </PlotFigure>
  );
}
