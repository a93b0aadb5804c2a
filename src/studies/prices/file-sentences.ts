import { MAX_ANALYSED_STEPS } from '../../engine/series/prepare';
import { formatNumber } from '../../formats/numbers';
import type { Flaw, HowRead, StoredSeries } from '../../formats/series/stored-series';
import { sentences } from '../../text/lists';
import { howToAnswer } from '../../text/reasons/price-files';
import { t } from '../../text/t';
import { openedFile, type SeriesInput } from './inputs';

export function describePlace(place: Flaw['first']): string {
  if (typeof place === 'string') return place;
  if ('row' in place) return t('row {row}', { row: place.row });
  const { line, cell } = place;
  return cell === undefined ? t('line {line}', { line }) : t('line {line}, "{cell}"', { line, cell });
}

/** What was found, and what was done about it. */
const FLAWS: Record<Flaw['kind'], (tally: string, flaw: Flaw) => string> = {
  gap: (tally) => t('Steps with no value: {tally}, left as gaps.', { tally }),
  'clock-gap': (tally) => t('Steps skipped as clocks went forward: {tally}, left as gaps.', { tally }),
  repeat: (tally) => t('Repeated times: {tally}, averaged.', { tally }),
  'clock-repeat': (tally) => t('Times repeated as clocks went back: {tally}, averaged.', { tally }),
  zero: (tally) => t('Zeros in the hour that a clock change skipped: {tally}, made gaps.', { tally }),
  doubled: (tally) =>
    t('Doubled values in the hour that a clock change repeated: {tally}, halved.', { tally }),
  uneven: (tally) => t('Times between the usual steps: {tally}, averaged into the nearest step.', { tally }),
  unreadable: (tally) => t('Cells that are not numbers: {tally}, left as gaps.', { tally }),
  skipped: (tally) => t('Rows with no readable time, such as totals: {tally}, left out.', { tally }),
  'step-change': (tally, { minutes: { from = 0, to = 0, used = 0 } = {} }) =>
    sentences(
      t('Changes of step: {tally}, from {from} to {to} minutes.', { tally, from, to }),
      Math.max(from, to) > used &&
        t('Each longer period’s value is held through its steps of {used} minutes.', { used }),
      Math.min(from, to) < used && t('Shorter periods are averaged into steps of {used} minutes.', { used }),
    ),
  intervention: (tally) =>
    t('Rows of an intervention run, which do not set the price: {tally}, left out.', { tally }),
  superseded: (tally) => t('Rows that a later version replaced: {tally}, left out.', { tally }),
};

export function describeFlaw(flaw: Flaw): string {
  const { kind, count, first } = flaw;
  return FLAWS[kind](
    t('{count, plural, one {# (at {place})} other {# (first at {place})}}', {
      count,
      place: describePlace(first),
    }),
    flaw,
  );
}

function describeForm({ form, hoursAcross, decimal, hasHeader }: HowRead): string {
  const forms: Record<HowRead['form'], string> = {
    tabs: t('text separated by tabs'),
    semicolons: t('text separated by semicolons'),
    bars: t('text separated by bars'),
    commas: t('text separated by commas'),
    aligned: t('text aligned with spaces'),
    spaces: t('text separated by spaces'),
    lines: t('one value a line'),
    workbook: t('a workbook'),
  };
  return t(
    'Read as {form}{hoursAcross, select, true {, with the hours of a day side by side} other {}}, with a decimal {decimal, select, comma {comma} other {point}} and {hasHeader, select, true {a header} other {no header}}.',
    { form: forms[form], hoursAcross, decimal, hasHeader },
  );
}

function describeTimes({ timeColumns, dateOrder }: HowRead): string {
  if (timeColumns.length === 0) return t('It has no times, so the rows are taken in order.');
  const columns = timeColumns.map((name) => `"${name}"`).join(', ');
  if (!dateOrder) return t('Times come from {columns}.', { columns });
  const orders = {
    'day-first': t('day first'),
    'month-first': t('month first'),
    'year-first': t('year first'),
  };
  return t('Times come from {columns}, {order}.', { columns, order: orders[dateOrder] });
}

/** What was found or assumed in reading the series. */
export function notesOn({ howRead, notes, columns: [{ name }] }: StoredSeries): string[] {
  if (!howRead) return notes;
  const { columnGuessed, timesMoved, zone, tablesJoined, hasTablesBeside } = howRead;
  return [
    describeForm(howRead),
    describeTimes(howRead),
    columnGuessed && t('No column with values is named as a price, so "{name}" was taken.', { name }),
    timesMoved && t('Each time marks the end of its period, and was moved to the start.'),
    zone !== null && t('Only the rows of "{zone}" are used.', { zone }),
    tablesJoined > 1 && t('{count} tables are joined end to end.', { count: tablesJoined }),
    hasTablesBeside && t('The other tables stand beside it, as further columns.'),
  ].filter((note) => note !== false);
}

export const describeCut = (): string =>
  t('Only the last {count} steps are used.', { count: formatNumber(MAX_ANALYSED_STEPS) });

export function warningsOf(input: SeriesInput, isCut: boolean = false): string[] {
  const { doubts = [], flaws = [] } = openedFile(input) ?? {};
  return [
    ...doubts.map((doubt) => (typeof doubt === 'string' ? doubt : howToAnswer(doubt))),
    ...flaws.map(describeFlaw),
    ...(isCut ? [describeCut()] : []),
  ];
}

/** For the command line: the lines that apply, and then a line for each warning. */
export function summaryLines(lines: (string | false | null)[], warnings: string[]): string {
  return [...lines.filter(Boolean), ...warnings.map((warning) => t('Warning: {warning}', { warning }))].join(
    '\n',
  );
}
