import { movesTable } from '../../../studies/class/tables';
import { t } from '../../../text/t';
import { downloadCsv } from '../../../ui/download';
import type { Folded } from '../../shared/view';
import type { LocalGame } from '../use-local-game';
import { recordFold } from './RoundControls';

export function localRecord({ played, hasBegun, show, direct }: LocalGame): Folded | undefined {
  if (!played || !hasBegun) return undefined;
  const { teacher, room } = played;
  const exportMoves = (): unknown => downloadCsv(t('Moves and results'), movesTable(room, teacher.game));
  return recordFold({ view: teacher, show, direct, exportMoves });
}
