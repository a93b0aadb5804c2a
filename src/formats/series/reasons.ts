import type { NoValues } from '../../engine/failure';
import type { DateOrder } from './date-cells';
import type { ColumnChoice, Question } from './reading';

/** Of a file, a sheet or a column. */
interface Named {
  name: string;
}

interface Limited {
  limit: number;
}

declare module '../../engine/failure' {
  interface Reasons {
    'table-empty': Named;
    'table-not-text': Named;
    'table-is-markup': Named;
    'table-without-numbers': Named;
    'table-too-many-lines': Named & Limited;
    'table-too-many-hours': Named & Limited;
    'table-too-many-values': Limited;
    'table-times-too-far-apart': Limited & { from: string; to: string; count: number; stepMinutes: number };
    'table-untimed-among-timed': Named;
    'table-date-impossible': { cell: string; order: DateOrder; isGiven: boolean };
    'table-column-unknown': { choice: ColumnChoice; columns: string[] };
    'table-time-column-unknown': { choice: ColumnChoice; choices: string[] };
    'table-zone-unknown': Named & { zone: string; zones: string[] };
    'table-without-zones': { zone: string };
    'table-questions-open': { questions: Question[] };
    'table-setting-without-file': { name: string };
    'workbook-old-or-locked': Named;
    'workbook-damaged': Named & { cause: string };
    'workbook-too-many-cells': Named & Limited;
    'workbook-unpacks-too-large': Named & Limited;
    'zip-not-a-workbook': Named;
    'column-without-numbers': Named;
    'stored-series-missing': NoValues;
    'stored-series-start-malformed': NoValues;
    'stored-series-too-long': Named & Limited;
    'stored-column-unknown': { choice: ColumnChoice; columns: string[] };
    'stored-value-unusable': Named & { number: number; cell: string };
  }
}
