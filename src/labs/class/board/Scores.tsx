import type { ReactElement } from 'react';
import type { TeacherView } from '../../../engine/class/teacher-view';
import { formatNumber } from '../../../formats/numbers';
import { holderName } from '../../../studies/class/names';
import { byRank } from '../../../studies/class/tables';
import { inCurrency } from '../../../text/currency';
import { firmName } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { Panel } from '../../../ui/layout/Panel';

const MOST_SHOWN = 8;

export function Scores({ view: { seats, setup } }: { view: TeacherView }): ReactElement {
  return (
    <Panel
      title={setup.kind === 'pool' ? t('Scores: profit above offering at cost') : t('Scores: total profit')}
      className="scores"
    >
      <ol>
        {byRank(seats)
          .slice(0, MOST_SHOWN)
          .map((seat) => (
            <li key={seat.seat}>
              <span className="hint">{seat.rank}</span>
              <bdi className={seat.names.length > 0 ? 'student' : ''}>{holderName(seat)}</bdi>
              <span className="hint">
                {setup.kind === 'pool'
                  ? firmName(seat.firm)
                  : t('Group {number}', { number: seat.market + 1 })}
              </span>
              <span>
                {formatNumber(seat.score, 0)} {inCurrency('$')}
              </span>
            </li>
          ))}
      </ol>
    </Panel>
  );
}
