import type { ReactElement } from 'react';
import type { Reading } from '../../../formats/series/reading';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select, type Option } from '../../../ui/controls/Select';
import { DataTable } from '../../../ui/table/DataTable';
import { readAgain, type Opening } from '../opening';

type Setting = Exclude<keyof Reading, 'inputs' | 'stepMinutes'>;

const named = (names: string[]): Option<string>[] => names.map((name) => ({ value: name, label: name }));
const labelled = (labels: Record<string, string>): Option<string>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

function correctionsOf({ choices }: Opening): Record<Setting, { label: string; options: Option<string>[] }> {
  return {
    column: { label: 'Column', options: named(choices.columns) },
    zone: { label: 'Zone', options: named(choices.zones) },
    time: {
      label: 'Dates from',
      options: [...named(choices.timeColumns), { value: 'none', label: 'Nowhere: rows in order' }],
    },
    dateOrder: {
      label: 'Date order',
      options: labelled({
        'day-first': 'Day first',
        'month-first': 'Month first',
        'year-first': 'Year first',
      }),
    },
    decimal: {
      label: 'Decimal mark',
      options: labelled({ point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' }),
    },
    stamps: {
      label: 'A time marks',
      options: labelled({ start: "A period's start", end: "A period's end" }),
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
      onChange={(chosen) => readAgain(opening, { [setting]: chosen })}
    />
  );
}

export function Corrections({ opening }: { opening: Opening }): ReactElement {
  return (
    <div className="prices-corrections">
      {(['time', 'dateOrder', 'stamps', 'decimal'] as const).map((setting) => (
        <Correction key={setting} opening={opening} setting={setting} />
      ))}
      {opening.series.start === null && (
        <NumberField
          label="One row every"
          unit="minutes"
          blank="unknown"
          integer
          min={1}
          max={1440}
          value={opening.reading.stepMinutes}
          onChange={(stepMinutes) => readAgain(opening, { stepMinutes })}
        />
      )}
    </div>
  );
}

export function FirstRows({ opening: { preview } }: { opening: Opening }): ReactElement {
  const columns = preview.columns.map((label, at) => ({
    label,
    decimals: 6,
    value: (row: (typeof preview.rows)[number]) => row[at],
  }));
  return <DataTable title="First rows" rows={preview.rows} columns={columns} />;
}
