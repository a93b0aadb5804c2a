export type Cell = string | number | boolean | null | undefined;

/** Rows under named columns: what a figure exports as CSV and the command line prints. */
export interface Table {
  title?: string;
  columns: string[];
  rows: Cell[][];
  /** The columns, or all, whose tiniest values and last digits are data and not a solver's rounding. */
  exact?: true | number[];
}
