import type { ReactElement } from 'react';
import { PROFILES, type ProfileName } from '../../../engine/market/day/market';
import { PROFILE_TITLES } from '../../../studies/day/names';
import { t } from '../../../text/t';
import { notify } from '../../../ui/notices';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { store } from '../store';
import { percentsOf, setPercent, takeProfiles } from './edits';
import { profileFrom } from './read-profile';

type Row = Partial<Record<ProfileName, number>>;

const ALIASES: Record<ProfileName, string> = {
  load: t('Demand'),
  wind: t('Wind power'),
  solar: t('PV, Sun'),
};

const COLUMNS: Column<Row>[] = [
  { label: t('Hour'), value: (_, at) => at + 1 },
  ...PROFILES.map((name): Column<Row> => ({
    label: PROFILE_TITLES[name],
    unit: '%',
    aliases: ALIASES[name],
    value: (row) => row[name],
    edit: { kind: 'number', min: 0, set: (row, value) => (row[name] = value) },
  })),
];

/** One row is an edit of that hour. More are a whole profile, and must be as long as one. */
function edit(change: (rows: Row[]) => void): void {
  const { hours } = store.get();
  const typed: Row[] = Array.from({ length: hours }, () => ({}));
  change(typed);
  const filled = typed.filter((row) => Object.keys(row).length > 0);
  const names = PROFILES.filter((name) => filled.some((row) => name in row));
  if (filled.length > 1)
    return void takeProfiles(() =>
      names.map((name) => [
        name,
        profileFrom(
          filled.flatMap((row) => row[name] ?? []),
          name,
          hours,
        ),
      ]),
    );
  if (names.some((name) => (filled[0][name] ?? 0) > 100))
    return notify('problem', t('A share cannot be above 100%. Nothing was changed.'));
  store.update((draft) =>
    names.forEach((name) => setPercent(draft, name, typed.indexOf(filled[0]), filled[0][name] ?? 0)),
  );
}

export function ProfileTable(): ReactElement {
  const state = store.use();
  const [load, wind, solar] = PROFILES.map((name) => percentsOf(state, name));
  return (
    <DataTable<Row>
      title={t('Hourly profiles')}
      rows={load.map((_, at) => ({ load: load[at], wind: wind[at], solar: solar[at] }))}
      rowName={(_, at) => t('hour {hour}', { hour: at + 1 })}
      columns={COLUMNS}
      onEdit={edit}
    />
  );
}
