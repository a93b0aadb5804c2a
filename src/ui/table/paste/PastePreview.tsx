import { range } from 'd3-array';
import { useMemo, useState, type ReactElement } from 'react';
import { formatExact, readNumber, type DecimalMark } from '../../../formats/numbers';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../controls/Button';
import { NumberField } from '../../controls/NumberField';
import { Select, SelectInput, type Option } from '../../controls/Select';
import { Dialog } from '../../layout/Dialog';
import { headingOf, type Column } from '../columns';
import { readCell } from './cells';
import { guessReading, HEADING_LINES, type Choices, type Doubt } from './guess';
import { planPaste } from './plan';
import { dataLines, type PasteTarget, type PasteReading, type Separator } from './reading';

const ROWS_SHOWN = 5;
const DOUBTS_SHOWN = 3;
const SEPARATORS: Option<Separator>[] = [
  { value: '\t', label: t('Tabs') },
  { value: ',', label: t('Commas') },
  { value: ';', label: t('Semicolons') },
  { value: null, label: t('Nothing') },
];
const MARKS: Option<DecimalMark>[] = [
  { value: '.', label: t('Point') },
  { value: ',', label: t('Comma') },
];

function doubtSentence({ about, text }: Doubt): string {
  switch (about) {
    case 'separator':
      return t('“{text}” may be one cell or several.', { text });
    case 'heading-or-data':
      return t('“{text}” may be headings or data.', { text });
    case 'unknown-heading':
      return t('This table has no column called “{text}”.', { text });
    case 'doubled-heading':
      return t('“{text}” and the table’s columns do not pair off one to one.', { text });
    case 'unit':
      return t('“{text}” is not in the table’s unit, and nothing is converted.', { text });
    case 'unplaced-column':
      return t('The column that starts with “{text}” has no place yet.', { text });
    case 'other-rows':
      return t('“{text}” is not the name of the row that it would fill.', { text });
    case 'number': {
      const [point, comma] = MARKS.map(({ value }) => formatExact(readNumber(text, value) ?? NaN));
      return t('“{text}” is {point} with a decimal point, and {comma} with a decimal comma.', {
        text,
        point,
        comma,
      });
    }
  }
}

function PreviewCell<Row>({
  text,
  column,
  mark,
}: {
  text?: string;
  column?: Column<Row>;
  mark: DecimalMark;
}): ReactElement {
  if (!column?.edit || text === undefined) return <td className="skipped">{text}</td>;
  const read = readCell(column.edit, text, mark);
  return 'problem' in read ? <td className="misfit">{text}</td> : <td>{read.shown}</td>;
}

interface RowsProps<Row> {
  reading: PasteReading;
  columns: Column<Row>[];
  onTargets(targets: PasteReading['targets']): void;
}

function FirstRows<Row>({ reading, columns, onTargets }: RowsProps<Row>): ReactElement {
  const { lines, headingLine, targets, mark } = reading;
  const options = [
    { value: null, label: t('Skip') },
    ...columns.flatMap((column, value) => (column.edit ? [{ value, label: headingOf(column) }] : [])),
  ];
  const nameOf = (at: number): string =>
    lines[headingLine ?? -1]?.[at] || t('Column {number}', { number: at + 1 });
  const aim = (source: number, column: number | null): void =>
    onTargets(targets.map((old, at) => (at === source ? column : old === column ? null : old)));
  return (
    <div className="data-table table-scroller paste-rows">
      <table aria-label={t('The first rows, as they will be read')}>
        <thead>
          <tr>
            {targets.map((column, at) => (
              <th key={at} scope="col">
                <div>{nameOf(at)}</div>
                <SelectInput
                  label={t('Where {column} goes', { column: nameOf(at) })}
                  value={columns[column ?? -1]?.edit ? column : null}
                  options={options}
                  onChange={(next) => aim(at, next)}
                />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {dataLines(reading)
            .slice(0, ROWS_SHOWN)
            .map((cells, line) => (
              <tr key={line}>
                {targets.map((column, at) => (
                  <PreviewCell key={at} text={cells[at]} column={columns[column ?? -1]} mark={mark} />
                ))}
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}

interface Props<Row> {
  title: string;
  text: string;
  target: PasteTarget<Row>;
  onEdit(change: (rows: Row[]) => void): void;
  onClose(): void;
}

/** Shows how pasted text will be read, and lets each guess be changed. */
export default function PastePreview<Row>({
  title,
  text,
  target,
  onEdit,
  onClose,
}: Props<Row>): ReactElement {
  const [chosen, setChosen] = useState<Choices>({});
  const { reading, doubts } = useMemo(() => guessReading(text, target, chosen), [text, target, chosen]);
  const plan = useMemo(() => planPaste(reading, target), [reading, target]);
  const { separator, mark, firstRow } = reading;
  const count = dataLines(reading).length;
  const changed = Math.min(count, target.rows.length - firstRow);
  const headingLines = [
    { value: null, label: t('None') },
    ...range(Math.min(HEADING_LINES, reading.lines.length)).map((value) => ({
      value,
      label: t('Line {line}', { line: value + 1 }),
    })),
  ];
  return (
    <Dialog title={t('Paste into {title}', { title })} wide onClose={onClose}>
      <p>
        {sentences(...doubts.slice(0, DOUBTS_SHOWN).map(doubtSentence)) || t('Check where each column goes.')}
      </p>
      <FirstRows
        reading={reading}
        columns={target.columns}
        onTargets={(targets) => setChosen({ ...chosen, targets })}
      />
      <div className="paste-choices">
        <Select
          label={t('Cells parted by')}
          value={separator}
          options={SEPARATORS}
          onChange={(next) => setChosen({ separator: next })}
        />
        <Select
          label={t('Headings')}
          value={reading.headingLine}
          options={headingLines}
          onChange={(headingLine) => setChosen({ separator, headingLine })}
        />
        <Select
          label={t('Decimal mark')}
          value={mark}
          options={MARKS}
          onChange={(next) => setChosen({ ...chosen, mark: next })}
        />
        <NumberField
          label={t('Start at row')}
          integer
          min={1}
          max={target.rows.length + 1}
          value={firstRow + 1}
          onChange={(row) => setChosen({ ...chosen, firstRow: row - 1 })}
        />
      </div>
      <div className="row paste-actions">
        <p role="status" className={'problem' in plan ? 'misfit' : 'hint'}>
          {'problem' in plan
            ? plan.problem
            : t(
                'Changes {changed, plural, =0 {no rows} one {# row} other {# rows}} and adds {added, plural, =0 {none} other {#}}.',
                { changed, added: count - changed },
              )}
        </p>
        <Button onClick={onClose}>{t('Cancel')}</Button>
        <Button
          variant="primary"
          disabled={'problem' in plan}
          onClick={() => {
            if ('apply' in plan) onEdit(plan.apply);
            onClose();
          }}
        >
          {t('Paste')}
        </Button>
      </div>
    </Dialog>
  );
}
