import { movesTable } from '../../../studies/reserves/tables';
import { foldedTable } from '../../shared/ResultTable';
import type { View, ViewParts } from '../../shared/view';
import { DayFigure } from '../DayFigure';
import { MovesFigure } from '../MovesFigure';
import type { DayRun } from '../use-cleared-day';
import { dayParts, OFFERS } from './common-parts';

function useMovesView(day: DayRun): ViewParts {
  const { cleared } = day;
  const moves = (cleared?.day.status === 'optimal' && cleared.day.explanation?.moves) || [];
  return {
    ...dayParts(day),
    figure: cleared ? <MovesFigure {...cleared} /> : <DayFigure cleared={null} />,
    details: [
      cleared && moves.length > 0 && foldedTable('moves', movesTable(moves, cleared.market)),
      ...OFFERS,
    ],
  };
}

export default { useParts: useMovesView } satisfies View<DayRun>;
