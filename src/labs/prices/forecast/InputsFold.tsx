import type { ReactElement } from 'react';
import { MAX_COLUMNS_KEPT } from '../../../formats/series/stored-series';
import type { Forecast } from '../../../studies/prices/forecast.study';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { Fold } from '../../../ui/layout/Fold';
import { addInput, openingOf } from '../opening';
import { store } from '../store';

type Columns = Forecast['columns'];

const ROLES = [
  { value: 'unused', label: 'Unused' },
  { value: 'past', label: 'Past only' },
  { value: 'ahead', label: 'Known ahead' },
];

function setRole(columns: Columns, name: string, role: string): void {
  const next = columns.map((one) =>
    one.name === name ? { name, used: role !== 'unused', knownAhead: role === 'ahead' } : one,
  );
  const namesOf = (field: 'used' | 'knownAhead'): string[] =>
    next.filter((one) => one[field]).map((one) => one.name);
  store.set({ inputs: namesOf('used'), knownAhead: namesOf('knownAhead') });
}

export function InputsFold({ columns }: { columns: Columns }): ReactElement | null {
  const { source, file } = store.use();
  const opening = source === 'file' && file ? openingOf(file) : undefined;
  const spare =
    opening?.choices.columns.filter((name) => !file?.columns.some((kept) => kept.name === name)) ?? [];
  if (columns.length + spare.length === 0) return null;
  return (
    <Fold title="Other inputs">
      {columns.map(({ name, used, knownAhead }) => (
        <Choice
          key={name}
          label={name}
          value={used ? (knownAhead ? 'ahead' : 'past') : 'unused'}
          options={ROLES}
          onChange={(role) => setRole(columns, name, role)}
        />
      ))}
      {opening && spare.length > 0 && columns.filter(({ used }) => used).length < MAX_COLUMNS_KEPT - 1 && (
        <Select
          label="Add a column"
          value=""
          options={spare.map((name) => ({ value: name, label: name }))}
          onChange={(name) => addInput(opening, columns, name)}
        />
      )}
      <p className="hint">
        Mark a column as known ahead only if it is published the day before. Otherwise the scores are too good
        to be true.
      </p>
    </Fold>
  );
}
