import { earningsSentence } from '../../../studies/day/earnings-sentence';
import type { View, ViewParts } from '../../shared/view';
import { EarningsFigures } from '../EarningsFigures';
import { Headline } from '../Headline';
import { UnmetFigure } from '../UnmetFigure';
import type { DayRun } from '../use-scheduled-day';
import { useDayParts } from './common-parts';

function useParts(day: DayRun): ViewParts {
  const { shown, scheduled } = day;
  const parts = useDayParts(day);
  return {
    ...parts,
    sentence: scheduled ? earningsSentence(scheduled) : parts.sentence,
    details: parts.details?.map((fold) => fold && { ...fold, startOpen: fold.id === 'accounts' }),
    figure: (
      <>
        <Headline {...day} />
        {scheduled ? <EarningsFigures scheduled={scheduled} /> : <UnmetFigure shown={shown} />}
      </>
    ),
  };
}

export default { useParts } satisfies View<DayRun>;
