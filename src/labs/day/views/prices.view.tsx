import type { View, ViewParts } from '../../shared/view';
import { Headline } from '../Headline';
import { PriceMapFigure } from '../PriceMapFigure';
import { UnmetFigure } from '../UnmetFigure';
import type { DayRun } from '../use-scheduled-day';
import { useDayParts } from './common-parts';

function useParts(day: DayRun): ViewParts {
  return {
    ...useDayParts(day),
    figure: (
      <>
        <Headline {...day} />
        {day.scheduled ? <PriceMapFigure scheduled={day.scheduled} /> : <UnmetFigure shown={day.shown} />}
      </>
    ),
  };
}

export default { useParts } satisfies View<DayRun>;
