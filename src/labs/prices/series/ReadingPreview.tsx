import type { ReactElement } from 'react';
import type { Reading } from '../../../formats/series/reading';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select, type Option } from '../../../ui/controls/Select';
import { DataTable } from '../../../ui/table/DataTable';
import { readAgain, type Opening } from '../opening';

type Setting = Exclude<keyof Reading, 'inputs'>;

const named = (names: string[]): Option<string>[] => names.map((name) => ({ value: name, label: name }));
const labelled = (labels: Record<string, string>): Option<string>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

function correctionsOf({ choices }: Opening): Record<Setting, { label: string; options: Option<string>[] }> {
  return {
    column: { label: t('Column'), options: named(choices.columns) },
    zone: { label: t('Zone'), options: named(choices.zones) },
    time: {
      label: t('Dates from'),
      options: [...named(choices.timeColumns), { value: 'none', label: t('Nowhere: rows in order') }],
    },
    dateOrder: {
      label: t('Date order'),
      options: labelled({
        'day-first': t('Day first'),
        'month-first': t('Month first'),
        'year-first': t('Year first'),
      }),
    },
    decimal: {
      label: t('Decimal mark'),
      options: labelled({ point: t('Point: 1,234.5'), comma: t('Comma: 1.234,5') }),
    },
    stepMinutes: {
      label: t('Step'),
      options: choices.stepMinutes.map((minutes) => ({
        value: String(minutes),
        label: t('{minutes, plural, one {# minute} other {# minutes}}', { minutes }),
      })),
    },
    stamps: {
      label: t('A time marks'),
      options: labelled({ start: t('A period’s start'), end: t('A period’s end') }),
    },
  };
}

/** Reads the files again with one setting changed. It shows nothing chosen while that setting is an open question. */
export function Correction({
  opening,
  setting,
}: {
  opening: Opening;
  setting: Setting;
}): ReactElement | null {
  const value = opening.understood[setting];
  if (value === null) return null;
  const isOpen = opening.questions.some((question) => question.setting === setting);
  return (
    <Select
      {...correctionsOf(opening)[setting]}
      value={isOpen ? '' : String(value)}
      onChange={(chosen) =>
        readAgain(opening, { [setting]: setting === 'stepMinutes' ? Number(chosen) : chosen })
      }
    />
  );
}

export function Corrections({ opening }: { opening: Opening }): ReactElement {
  return (
    <div className="prices-corrections">
      {(['time', 'dateOrder', 'stamps', 'decimal'] as const).map((setting) => (
        <Correction key={setting} opening={opening} setting={setting} />
      ))}
      {opening.choices.stepMinutes.length > 0 && <Correction opening={opening} setting="stepMinutes" />}
      {opening.series.start === null && (
        <NumberField
          label={t('One row every')}
          unit={t('minutes')}
          blank={t('unknown')}
          integer
          min={1}
          max={1440}
          value={opening.reading.stepMinutes}
          onChange={(stepMinutes: number | null) => readAgain(opening, { stepMinutes })}
        />
      )}
    </div>
  );
}

export function FirstRows({ opening: { preview } }: { opening: Opening }): ReactElement {
  type Row = (typeof preview.rows)[number];
  const columns = [
    {
      label: t('Time read'),
      value: (row: Row) => row.time ?? t('Step {number}', { number: preview.rows.indexOf(row) + 1 }),
    },
    { label: t('Value read'), decimals: 6, value: (row: Row) => row.value },
    ...preview.headers.map((label, at) => ({ label, value: (row: Row) => row.cells[at] })),
  ];
  return <DataTable title={t('First rows')} rows={preview.rows} columns={columns} />;
}
