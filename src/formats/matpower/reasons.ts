import type { NoValues, Reason } from '../../engine/failure';

export type TableName =
  'bus' | 'gen' | 'branch' | 'gencost' | 'dcline' | 'dclinecost' | 'gen_plant' | 'battery';

/** What the syntax calls for next. */
export type Expected = 'name' | 'number' | 'separator' | 'end' | { symbol: string };

/** A cell, or something worked out from cells. */
export type CellQuantity = 'cost' | 'slope' | 'width' | 'ratio' | { column: string };

/** What can be wrong with one line of a case file. */
interface LineFaults {
  'case-empty': NoValues;
  'case-line-cut-short': { expected: Expected };
  'case-token-unexpected': { found: string; expected: Expected };
  'case-quote-unclosed': NoValues;
  'case-comment-unclosed': NoValues;
  'case-table-unclosed': { close: string };
  'case-statement-unknown': NoValues;
  'case-statement-after-end': NoValues;
  'case-name-unknown': { name: string };
  'case-loads-another': { name: string };
  'case-arguments-unknown': { name: string };
  'case-loop': NoValues;
  'case-block-unclosed': { word: string };
  'case-subscript-invalid': NoValues;
  'case-subscript-alone': NoValues;
  'case-link-costs-misfit': { rows: number; links: number };
  'case-assignment-misfit': NoValues;
  'case-arithmetic-too-long': NoValues;
  'case-nested-too-deeply': NoValues;
  'case-subscript-out-of-range': { axis: 'row' | 'column'; count: number };
  'case-range-unknown': NoValues;
  'case-text-for-number': NoValues;
  'case-matrix-algebra': { operator: string };
  'case-sizes-differ': NoValues;
  'case-decimal-commas': NoValues;
  'case-row-ragged': { count: number; firstLine: number; columns: number };
  'case-table-too-long': { mostBuses: number };
  'case-too-many-rows': { table: TableName; count: number; mostRows: number };
  'case-too-few-columns': { table: TableName; columns: number; fewestColumns: number };
  'case-field-missing': { field: string };
  'case-base-invalid': NoValues;
  'case-number-needed': { quantity: CellQuantity };
  'case-integer-needed': { column: string; value: number };
  'case-bus-type-unknown': { type: number };
  'case-bus-repeated': { bus: number };
  'case-bus-unknown': { bus: number };
  'case-rating-negative': NoValues;
  'case-too-few-costs': { rows: number; units: number };
  'case-cost-model-unknown': { model: number };
  'case-cost-count-misfit': { values: number; count: number };
  'case-cost-degree': { limit: number };
  'case-cost-points-unordered': NoValues;
  'case-too-many-blocks': { count: number; limit: number };
  'raw-head-unknown': NoValues;
  'raw-version-unknown': { version: number | null; oldest: number; newest: number };
  'raw-version-misfit': { version: number };
  'raw-change-case': NoValues;
  'raw-cut-short': NoValues;
  'raw-ratio-invalid': NoValues;
  'raw-loss-too-large': NoValues;
}

/** A reason that still lacks its line number. */
export type CaseLineFault = {
  [Code in keyof LineFaults]: { code: Code } & LineFaults[Code];
}[keyof LineFaults];

type FaultsAtLine = { [Code in keyof LineFaults]: LineFaults[Code] & { line: number } };

declare module '../../engine/failure' {
  interface Reasons extends FaultsAtLine {
    'case-unreadable': { file: string; fault: Reason };
    'case-not-alone': NoValues;
    // The rest are warnings.
    'case-names-misfit': { field: string; count: number };
    'case-without-costs': NoValues;
    'case-load-reactive-terms': NoValues;
    'case-version-one-solved': NoValues;
    'case-rest-unread': { line: number };
    'case-saved-without-costs': { name: string };
    'case-spare-costs': { rows: number; units: number };
    'case-other-fields': { fields: string[]; more: boolean };
  }
}
