/** A table in words, for the window, the report and the command line alike. Its first column names the row. */
export interface WordedTable {
  title: string;
  columns: string[];
  rows: string[][];
}

/** Stands in a cell that has no value. */
export const NOTHING = '–';
