import { t } from '../../../text/t';
import { Pair } from '../../../ui/layout/Pair';
import type { View, ViewParts } from '../../shared/view';
import { DayFigure } from '../DayFigure';
import { ProfileControls } from '../profiles/ProfileControls';
import { ProfileFigure } from '../profiles/ProfileFigure';
import { ProfileTable } from '../profiles/ProfileTable';
import { UnmetFigure } from '../UnmetFigure';
import type { DayRun } from '../use-scheduled-day';
import { useDayParts } from './common-parts';

function useParts(day: DayRun): ViewParts {
  const { controls, settings = [], details = [], ...parts } = useDayParts(day);
  return {
    ...parts,
    figure: (
      <Pair main>
        <ProfileFigure />
        {day.scheduled ? <DayFigure scheduled={day.scheduled} /> : <UnmetFigure shown={day.shown} />}
      </Pair>
    ),
    controls: <ProfileControls />,
    settings: [
      { id: 'market', title: t('Carbon, sizes and rules'), content: <div className="stack">{controls}</div> },
      ...settings,
    ],
    details: [{ id: 'profiles', title: t('Hourly profiles'), content: <ProfileTable /> }, ...details],
  };
}

export default { useParts } satisfies View<DayRun>;
