import type { ReactElement } from 'react';
import type { PoolDebrief } from '../../../engine/class/debrief';
import { firmLetter } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Shade } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { roundsAxis } from './CournotFigures';

export function PoolDebriefFigures({
  debrief: { rounds, firms },
  caption,
}: {
  debrief: PoolDebrief;
  caption: string;
}): ReactElement {
  const x = rounds.map((_, at) => at + 1);
  const series: Series[] = [
    { label: t('As played'), colour: 1, mark: 'line-dots', x, y: rounds.map(({ price }) => price) },
    {
      label: t('Learners alone'),
      colour: 0,
      mark: 'line-dots',
      dash: '7 3',
      x,
      y: rounds.map(({ learnersPrice }) => learnersPrice),
    },
    {
      label: t('All at cost'),
      colour: 'muted',
      mark: 'line-dots',
      dash: '2 3',
      x,
      y: rounds.map(({ competitivePrice }) => competitivePrice),
    },
  ];
  const tight = x.filter((round) => firms.some(({ pivotalRounds }) => pivotalRounds.includes(round)));
  return (
    <>
      <PlotFigure
        title={t('What consumers paid')}
        height="main"
        {...{ caption, series }}
        legend={[
          ...series,
          { label: tight.length > 0 ? t('Some firm is pivotal') : '', colour: 4, mark: 'band' },
        ]}
        x={roundsAxis(rounds.length)}
        y={{ label: t('Price ($/MWh)'), fromZero: true }}
      >
        {(area) =>
          tight.map((round) => (
            <Shade key={round} area={area} from={round - 0.5} to={round + 0.5} colour={4} />
          ))
        }
      </PlotFigure>
      <BarFigure
        title={t('Mark-ups')}
        height="main"
        caption={caption}
        categories={firms.map(({ pivotalRounds }, firm) => `${firmLetter(firm)} (${pivotalRounds.length})`)}
        xLabel={t('Firm (rounds in which it was pivotal)')}
        y={{ label: t('Offer less cost ($/MWh)') }}
        bars={[
          { label: t('As played'), colour: 1, values: firms.map(({ markUp }) => markUp) },
          {
            label: t('Learners alone'),
            colour: 0,
            values: firms.map(({ learnersMarkUp }) => learnersMarkUp),
          },
        ]}
      />
    </>
  );
}
