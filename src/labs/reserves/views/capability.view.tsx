import { capabilitySentence } from '../../../studies/reserves/sentences';
import type { View, ViewParts } from '../../shared/view';
import { CapabilityFigure } from '../CapabilityFigure';
import { DayFigure } from '../DayFigure';
import { store } from '../store';
import type { DayRun } from '../use-cleared-day';
import { dayParts } from './common-parts';

function useCapabilityView(day: DayRun): ViewParts {
  const { cleared } = day;
  const hour = store.use((state) => state.hour);
  return {
    ...dayParts(day),
    ...(cleared?.day.status === 'optimal' && {
      sentence: capabilitySentence(cleared.day, cleared.market, hour),
    }),
    figure: cleared ? <CapabilityFigure {...cleared} hour={hour} /> : <DayFigure cleared={null} />,
  };
}

export default { useParts: useCapabilityView } satisfies View<DayRun>;
