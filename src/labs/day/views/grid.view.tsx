import type { View, ViewParts } from '../../shared/view';
import { DayFigure } from '../DayFigure';
import { GridFigure } from '../GridFigure';
import { Headline } from '../Headline';
import type { DayRun } from '../use-scheduled-day';
import { useDayParts } from './common-parts';

function useParts(day: DayRun): ViewParts {
  return {
    ...useDayParts(day),
    figure: (
      <>
        <Headline {...day} scrubs />
        <GridFigure shown={day.shown} />
      </>
    ),
    moreFigures: day.scheduled && <DayFigure scheduled={day.scheduled} height={380} />,
  };
}

export default { useParts } satisfies View<DayRun>;
