import type { View } from '../../shared/view';
import { DayFigure } from '../DayFigure';
import type { DayRun } from '../use-cleared-day';
import { dayParts } from './common-parts';

export default {
  useParts: (day) => ({ ...dayParts(day), figure: <DayFigure cleared={day.cleared} /> }),
} satisfies View<DayRun>;
