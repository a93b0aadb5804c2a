import { Pair } from '../../../ui/layout/Pair';
import type { View, ViewParts } from '../../shared/view';
import { DayFigure } from '../DayFigure';
import { GridFigure } from '../GridFigure';
import { Headline } from '../Headline';
import { RunningFigure } from '../RunningFigure';
import { UnmetFigure } from '../UnmetFigure';
import type { DayRun } from '../use-scheduled-day';
import { useDayParts } from './common-parts';

function useParts(day: DayRun): ViewParts {
  const { shown, scheduled } = day;
  return {
    ...useDayParts(day),
    figure: (
      <>
        <Headline {...day} scrubs />
        <Pair main wideFirst className="day-pair">
          {scheduled ? <DayFigure scheduled={scheduled} /> : <UnmetFigure shown={shown} />}
          <GridFigure shown={shown} />
        </Pair>
      </>
    ),
    moreFigures: scheduled && <RunningFigure scheduled={scheduled} />,
  };
}

export default { useParts } satisfies View<DayRun>;
