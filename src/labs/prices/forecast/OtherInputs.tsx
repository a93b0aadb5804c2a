import type { ReactElement } from 'react';
import type { ColumnName } from '../../../engine/series/time-series';
import { MAX_STORED_COLUMNS } from '../../../formats/series/stored-series';
import type { Forecast } from '../../../studies/prices/forecast.study';
import { openedFile } from '../../../studies/prices/inputs';
import { columnLabel } from '../../../studies/prices/names';
import { headerOf } from '../../../studies/prices/released-names';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { Hint } from '../../../ui/layout/Hint';
import type { Folded } from '../../shared/view';
import { addInput, useOpeningOf, type Opening } from '../opening';
import { store, type PricesState } from '../store';

type Columns = Forecast['columns'];

const ROLES = [
  { value: 'unused', label: t('Unused') },
  { value: 'past', label: t('Past only') },
  { value: 'ahead', label: t('Known ahead') },
];

function setRole(columns: Columns, name: ColumnName, role: string): void {
  const next = columns.map((one) =>
    one.name === name ? { name, used: role !== 'unused', knownAhead: role === 'ahead' } : one,
  );
  const namesOf = (field: 'used' | 'knownAhead'): string[] =>
    next.filter((one) => one[field]).map((one) => headerOf(one.name));
  store.set({ inputs: namesOf('used'), knownAhead: namesOf('knownAhead') });
}

/** `spare` are the columns of the files that are not stored. */
function OtherInputs({
  columns,
  opening,
  spare,
}: {
  columns: Columns;
  opening?: Opening | null;
  spare: string[];
}): ReactElement {
  return (
    <>
      {columns.map(({ name, used, knownAhead }) => (
        <Choice
          key={headerOf(name)}
          label={columnLabel(name)}
          value={used ? (knownAhead ? 'ahead' : 'past') : 'unused'}
          options={ROLES}
          onChange={(role) => setRole(columns, name, role)}
        />
      ))}
      {opening && spare.length > 0 && columns.filter(({ used }) => used).length < MAX_STORED_COLUMNS - 1 && (
        <Select
          control="add-column"
          label={t('Add a column')}
          value=""
          options={spare.map((name) => ({ value: name, label: name }))}
          onChange={(name) => addInput(opening, columns, name)}
        />
      )}
      <Hint>
        {t(
          'Mark a column as known ahead only if it is published the day before. Otherwise the scores are too good to be true.',
        )}
      </Hint>
    </>
  );
}

/** Null for a series that has no other columns. */
export function useInputSettings(state: PricesState, columns: Columns): Folded | null {
  const opening = useOpeningOf(openedFile(state));
  const isStored = (name: string): boolean => !!state.file?.columns.some((column) => column.name === name);
  const spare = opening?.choices.columns.filter((name) => !isStored(name)) ?? [];
  if (columns.length + spare.length === 0) return null;
  return {
    id: 'inputs',
    title: t('Other inputs'),
    content: <OtherInputs {...{ columns, opening, spare }} />,
  };
}
