import type { Expected, CellQuantity } from '../../formats/matpower/reasons';
import { formatExact, formatNumber } from '../../formats/numbers';
import { t } from '../t';
import type { Wordings } from '../wordings';
import { gridFileReasons } from './grid-files';

function wanted(expected: Expected): string {
  if (typeof expected !== 'string') return JSON.stringify(expected.symbol);
  return t(
    '{expected, select, name {a name} number {a number} separator {a space or a comma} other {the end of the statement}}',
    { expected },
  );
}

function quantityName(quantity: CellQuantity): string {
  if (typeof quantity !== 'string') return quantity.column;
  return t(
    '{quantity, select, slope {the slope of a cost} width {the width of a block} ratio {the ratio of Q to P} other {a cost}}',
    { quantity },
  );
}

const syntaxFaults = {
  'case-empty': ({ line }) => t('Line {line} has nothing on it: the file is empty.', { line }),
  'case-line-cut-short': ({ line, expected }) =>
    t('Line {line} ends where {wanted} should follow.', { line, wanted: wanted(expected) }),
  'case-token-unexpected': ({ line, found, expected }) =>
    t('Line {line} has {found} where {wanted} should be.', {
      line,
      found: JSON.stringify(found),
      wanted: wanted(expected),
    }),
  'case-quote-unclosed': ({ line }) => t('Line {line} has a quotation mark that is never closed.', { line }),
  'case-comment-unclosed': ({ line }) => t('Line {line} opens a comment that is never closed.', { line }),
  'case-table-unclosed': (values) =>
    t('Line {line} opens a table that has no closing "{close}". The file may be cut short.', values),
  'case-statement-unknown': ({ line }) =>
    t('Line {line} has a statement that is not understood. A case file is read, never run.', { line }),
  'case-statement-after-end': ({ line }) =>
    t('Line {line} has a statement that is not understood. It comes after the end of the case.', { line }),
  'case-name-unknown': (values) =>
    t(
      'Line {line} has a statement that is not understood: "{name}" is unknown. A case file is read, never run.',
      values,
    ),
  'case-loads-another': ({ line }) =>
    t(
      'Line {line} has a statement that is not understood: it loads another case. Run the file in MATPOWER, and open what savecase writes.',
      { line },
    ),
  'case-arguments-unknown': (values) =>
    t('Line {line} uses "{name}" in a way that is not understood.', values),
  'case-loop': ({ line }) =>
    t(
      'Line {line} has a statement that is not understood: a loop. Assign whole rows or columns, or open what savecase writes.',
      { line },
    ),
  'case-block-unclosed': (values) => t('Line {line} has "{word}" with no "end".', values),
  'case-subscript-invalid': ({ line }) =>
    t('Line {line} asks for a row or a column that no table can have.', { line }),
  'case-subscript-alone': ({ line }) =>
    t('Line {line} needs both a row and a column in its brackets.', { line }),
  'case-assignment-misfit': ({ line }) =>
    t('Line {line} assigns values that do not fit the rows and columns that it names.', { line }),
  'case-arithmetic-too-long': ({ line }) =>
    t('Line {line} asks for more arithmetic than a case file may hold.', { line }),
  'case-nested-too-deeply': ({ line }) => t('Line {line} has brackets nested too deeply.', { line }),
  'case-subscript-out-of-range': (values) =>
    t(
      'Line {line} asks for {axis, select, row {a row} other {a column}} that the table does not have: it has {count}.',
      values,
    ),
  'case-range-unknown': ({ line }) => t('Line {line} has a range that is not understood.', { line }),
  'case-text-for-number': ({ line }) => t('Line {line} has text where a number should be.', { line }),
  'case-matrix-algebra': (values) =>
    t('Line {line} uses "{operator}" as matrix algebra. Write ".{operator}" to work cell by cell.', values),
  'case-sizes-differ': ({ line }) => t('Line {line} combines tables of different sizes.', { line }),
  'case-decimal-commas': ({ line }) =>
    t('Line {line} seems to have decimal commas. Write 0.5, not 0,5: a comma starts a new cell.', { line }),
  'case-row-ragged': (values) =>
    t(
      'Line {line} has {count, plural, one {{count} value} other {{count} values}}, but the row on line {firstLine} has {columns}.',
      values,
    ),
  'case-table-too-long': ({ line, mostBuses }) =>
    t('Line {line} starts a table too long to open. The limit is {limit} buses.', {
      line,
      limit: formatNumber(mostBuses),
    }),
} satisfies Partial<Wordings>;

const contentFaults = {
  'case-too-many-rows': ({ line, table, count, mostRows }) =>
    t(
      'Line {line} starts a table of {count} {table, select, bus {buses} gen {generators} branch {branches} dcline {DC links} gencost {costs} other {rows}}. The limit is {limit}.',
      { line, table, count: formatNumber(count), limit: formatNumber(mostRows) },
    ),
  'case-too-few-columns': (values) =>
    t(
      'Line {line} has {columns, plural, one {# value} other {# values}}, but a row of mpc.{table} needs {fewestColumns}.',
      values,
    ),
  'case-field-missing': (values) =>
    t('Line {line} is the last, and there has been no mpc.{field}. Is this a whole MATPOWER case?', values),
  'case-base-invalid': ({ line }) => t('Line {line} must set mpc.baseMVA to one positive number.', { line }),
  'case-number-needed': ({ line, quantity }) =>
    t('Line {line} needs an ordinary, finite number for {quantity}.', {
      line,
      quantity: quantityName(quantity),
    }),
  'case-integer-needed': ({ line, column, value }) =>
    t('Line {line} needs a whole number for {column}, not {value}.', {
      line,
      column,
      value: formatExact(value),
    }),
  'case-bus-type-unknown': (values) => t('Line {line} has bus type {type}. It must be 1, 2, 3 or 4.', values),
  'case-bus-repeated': (values) => t('Line {line} defines bus {bus} a second time.', values),
  'case-bus-unknown': (values) => t('Line {line} refers to bus {bus}, which is not among the buses.', values),
  'case-rating-negative': ({ line }) =>
    t('Line {line} has a negative RATE_A. Write 0 for no limit.', { line }),
  'case-too-few-costs': (values) =>
    t(
      'Line {line} starts {rows, plural, one {{rows} row} other {{rows} rows}} of costs, but there are {units} generators.',
      values,
    ),
  'case-cost-model-unknown': ({ line, model }) =>
    t('Line {line} has cost model {model}. It must be 1 (piecewise linear) or 2 (polynomial).', {
      line,
      model: formatExact(model),
    }),
  'case-cost-count-misfit': (values) =>
    t(
      'Line {line} has {values, plural, one {{values} cost value} other {{values} cost values}}, which does not fit its NCOST of {count}.',
      values,
    ),
  'case-cost-degree': (values) => t('Line {line} has a cost of a degree above {limit}.', values),
  'case-link-costs-misfit': (values) =>
    t(
      'Line {line} starts {rows, plural, one {# row} other {# rows}} of costs for {links, plural, one {# DC link} other {# DC links}}.',
      values,
    ),
  'case-cost-points-unordered': ({ line }) =>
    t('Line {line} has cost points whose MW do not rise from one to the next.', { line }),
  'case-too-many-blocks': (values) => t('Line {line} has {count} blocks. The limit is {limit}.', values),
} satisfies Partial<Wordings>;

const warnings = {
  'case-names-misfit': (values) => t('mpc.{field} is left out: it does not have {count} entries.', values),
  'case-without-costs': () => t('The file has no costs. A power flow will run, but a dispatch needs offers.'),
  'case-load-reactive-terms': () =>
    t('The reactive costs and capability curves of flexible loads are left out: their Mvar follow their MW.'),
  'case-version-one-solved': () =>
    t(
      'This is a version 1 case, so the branch columns after the 11th are taken for old results, not for angle limits.',
    ),
  'case-rest-unread': ({ line }) =>
    t('The case ends before line {line}. The rest of the file is not read.', { line }),
  'case-saved-without-costs': (values) =>
    t(
      'The file was saved with no offers or bids. MATPOWER needs a cost for every unit or for none, and generator {name} has no offer.',
      values,
    ),
  'case-spare-costs': (values) =>
    t('There are {rows} rows of costs for {units} generators. The first {units} are used.', values),
  'case-other-fields': ({ fields, more }) =>
    t('Read but not modelled: {fields}{more, select, true { and more} other {}}.', {
      fields: fields.map((field) => `mpc.${field}`).join(', '),
      more,
    }),
} satisfies Partial<Wordings>;

export const caseFileReasons = {
  ...gridFileReasons,
  'case-unreadable': ({ file, fault }, explain) => t('{file}: {fault}', { file, fault: explain(fault) }),
  'case-not-alone': () => t('Open one case file at a time. Only tables can be opened together.'),
  ...syntaxFaults,
  ...contentFaults,
  ...warnings,
} satisfies Partial<Wordings>;
