import { produce } from 'immer';
import { Download, UserX } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { firmCount, LONGEST_NAME } from '../../../engine/class/setup';
import type { TeacherState } from '../../../formats/class/answers';
import { TIMER_SECONDS } from '../../../formats/class/events';
import { firmLetter } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select } from '../../../ui/controls/Select';
import { Toggle } from '../../../ui/controls/Toggle';
import { Hint } from '../../../ui/layout/Hint';
import { notify } from '../../../ui/notices';
import { DataTable } from '../../../ui/table/DataTable';
import { tell } from './connection';

type Props = { state: TeacherState };

function HandBack({ state: { students } }: Props): ReactElement {
  const [pair, setPair] = useState({ student: -1, former: -1 });
  const options = students.map(({ student, name }) => ({ value: student, label: name }));
  const isReady =
    pair.student !== pair.former &&
    Object.values(pair).every((one) => options.some(({ value }) => value === one));
  return (
    <>
      <Hint>
        {t(
          'A student who changes device joins again under any name. Then hand their old seat back, with its score.',
        )}
      </Hint>
      <div className="row hand-back">
        <Select
          label={t('Old seat')}
          value={pair.former}
          options={options}
          onChange={(former) => setPair({ ...pair, former })}
        />
        <Select
          label={t('Has joined again as')}
          value={pair.student}
          options={options}
          onChange={(student) => setPair({ ...pair, student })}
        />
        <Button disabled={!isReady} onClick={() => tell({ type: 'hand-back', ...pair })}>
          {t('Hand the seat back')}
        </Button>
      </div>
    </>
  );
}

/** Removing cannot be undone, so it asks. */
const confirmed = (question: string, run: () => void): void =>
  notify('news', question, { label: t('Remove'), run });

export function Students({ state }: Props): ReactElement {
  const { students, setup } = state;
  const firms = firmCount(setup);
  const away = new Set(state.away);
  return (
    <>
      <DataTable
        title={t('Students')}
        rows={students}
        rowName={({ name }) => name}
        columns={[
          {
            label: t('Name'),
            value: ({ name }) => name,
            edit: { kind: 'text', maxLength: LONGEST_NAME, set: (row, name) => void (row.name = name) },
          },
          { label: t('Market'), value: ({ seat }) => (seat === null ? null : Math.floor(seat / firms) + 1) },
          { label: t('Firm'), value: ({ seat }) => (seat === null ? null : firmLetter(seat % firms)) },
          { label: t('Connected'), value: ({ student }) => (away.has(student) ? t('No') : t('Yes')) },
        ]}
        onEdit={(change) =>
          produce(students, (draft) => void change(draft)).forEach(({ student, name }, at) => {
            if (name !== students[at].name) tell({ type: 'rename', student, name });
          })
        }
        onRemove={(at) => {
          const { student, name } = students[at];
          confirmed(t('Remove {name} from the class?', { name }), () => tell({ type: 'remove', student }));
        }}
      />
      <HandBack state={state} />
    </>
  );
}

export function RoomSettings({
  state: { locked, timerSeconds, polls, phase, students },
}: Props): ReactElement {
  return (
    <>
      <Toggle
        control="lock"
        label={t('Lock the class')}
        value={locked}
        onChange={(next) => tell({ type: 'lock', locked: next })}
      />
      <NumberField
        control="timer"
        label={t('Close each round after')}
        unit={t('seconds')}
        blank={t('never')}
        {...TIMER_SECONDS}
        value={timerSeconds}
        onChange={(seconds: number | null) => tell({ type: 'timer', seconds })}
      />
      <Hint>{t('Open any lesson in this tab, and the phones vote on each of its predictions.')}</Hint>
      <div className="row">
        {polls > 0 && (
          <Button icon={Download} onClick={() => tell({ type: 'export', table: 'votes' })}>
            {t('Votes as CSV')}
          </Button>
        )}
        {(phase === 'lobby' || phase === 'finished') && students.length > 0 && (
          <Button
            icon={UserX}
            onClick={() =>
              confirmed(
                t('Remove every student, to make room for another class? The results are kept.'),
                () => tell({ type: 'dismiss' }),
              )
            }
          >
            {t('Dismiss the class')}
          </Button>
        )}
      </div>
    </>
  );
}
