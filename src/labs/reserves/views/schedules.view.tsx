import type { View } from '../../shared/view';
import { DayFigure } from '../DayFigure';
import { SchedulesFigure } from '../SchedulesFigure';
import type { DayRun } from '../use-cleared-day';
import { dayParts } from './common-parts';

export default {
  useParts: (day) => ({
    ...dayParts(day),
    figure: day.cleared ? <SchedulesFigure {...day.cleared} /> : <DayFigure cleared={null} />,
  }),
} satisfies View<DayRun>;
