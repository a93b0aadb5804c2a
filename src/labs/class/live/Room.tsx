import { Check, WifiOff } from 'lucide-react';
import type { ReactElement } from 'react';
import type { TeacherState } from '../../../formats/class/answers';
import { formatNumber } from '../../../formats/numbers';
import { t } from '../../../text/t';
import { Hint } from '../../../ui/layout/Hint';
import { QrCode } from '../../../ui/QrCode';
import { Countdown } from '../seat/Countdown';

/** More than these do not fit a projector. */
const MOST_NAMED = 60;

function Invitation({ state: { joinUrl, code, locked } }: { state: TeacherState }): ReactElement {
  if (locked) return <p className="invitation">{t('The class is locked, so nobody new can join.')}</p>;
  return (
    <div className="invitation">
      <QrCode text={joinUrl} />
      <p className="join-address">{joinUrl.replace(/^http:\/\//, '').replace(/\?.*/, '')}</p>
      <p className="join-code">
        <span className="hint">{t('Code')}</span> <strong>{code}</strong>
      </p>
    </div>
  );
}

/** The way in, who has joined, and who has moved. */
export function Room({ state, endsAt }: { state: TeacherState; endsAt: number | null }): ReactElement {
  const { phase, students, seats, round, setup } = state;
  const isOpen = phase === 'moving';
  const moved = new Set(seats.flatMap((seat) => (isOpen && seat.moved ? seat.seat : [])));
  const away = new Set(state.away);
  const hasMoved = ({ seat }: { seat: number | null }): boolean => moved.has(seat ?? -1);
  const taken = seats.filter(({ names }) => names.length > 0).length;
  // In a crowd, name those who are still awaited, or who have just come.
  const named =
    students.length <= MOST_NAMED
      ? students
      : isOpen
        ? students
            .toSorted((one, other) => Number(hasMoved(one)) - Number(hasMoved(other)))
            .slice(0, MOST_NAMED)
        : students.slice(-MOST_NAMED);
  const crowding = named.length > 0.6 * MOST_NAMED ? 'crowded' : named.length > MOST_NAMED / 3 ? 'busy' : '';
  return (
    <div className={`card room ${isOpen ? 'open' : ''} ${crowding}`}>
      <Invitation state={state} />
      <div className="stack">
        <h2>
          {isOpen
            ? t('Round {round} of {rounds}: {moved} of {count} have moved', {
                round,
                rounds: setup.rounds,
                moved: formatNumber(moved.size),
                count: formatNumber(taken),
              })
            : t(
                '{count, plural, =0 {Nobody has joined yet} one {# student has joined} other {# students have joined}}',
                { count: students.length },
              )}{' '}
          <Countdown endsAt={endsAt} />
        </h2>
        {isOpen && <progress aria-label={t('Moves made')} value={moved.size} max={Math.max(1, taken)} />}
        <ul aria-label={t('Students')}>
          {named.map((one) => (
            <li key={one.student} className={hasMoved(one) ? 'moved' : ''}>
              {hasMoved(one) && <Check size="1em" role="img" aria-label={t('Has moved')} />}
              {away.has(one.student) && <WifiOff size="1em" role="img" aria-label={t('Not connected')} />}
              <bdi>{one.name}</bdi>
            </li>
          ))}
          {students.length > named.length && (
            <li>{t('{count} more', { count: formatNumber(students.length - named.length) })}</li>
          )}
        </ul>
        {seats.length > taken && (
          <Hint>
            {t(
              '{count, plural, one {A learner plays the empty seat.} other {Learners play the # empty seats.}}',
              { count: seats.length - taken },
            )}
          </Hint>
        )}
      </div>
    </div>
  );
}
