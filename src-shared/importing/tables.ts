import { z } from 'zod';
import type { Cell } from '../../src-engine/input/records';
import type { Message } from '../../src-engine/messages/message';

export const MAX_TABLE_MEGABYTES = 200;

/** What the analyst may settle where a file does not say. Each has a flag of the same name on the command line. */
export const readOptionsSchema = z.strictObject({
  /** A name, or a number from 1. */
  sheet: z.string().optional(),
  encoding: z.enum(['utf-8', 'utf-16le', 'utf-16be', 'windows-1250', 'windows-1252']).optional(),
  delimiter: z.enum(['comma', 'semicolon', 'tab', 'space', 'bar', 'none']).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  dates: z.enum(['day-first', 'month-first']).optional(),
  /** The header's line from 1, or 0 if there is none. */
  header: z.int().min(0).optional(),
});
export type ReadOptions = z.infer<typeof readOptionsSchema>;

export interface ColumnInfo {
  /** Unique within the table. */
  name: string;
  /** A duration's cells are hours; a date's are ISO text. */
  type: 'number' | 'duration' | 'date' | 'text';
  /** As the file spells it, in a row of units or in the header's brackets. */
  unit?: string;
  missing: number;
}

/** A file as it was understood. */
export interface Table {
  columns: ColumnInfo[];
  rows: Cell[][];
  /** Each row's line in the file, from 1. */
  lines: number[];
  /** A workbook's sheets; otherwise none. */
  sheets: string[];
  /** How it was read, whether given or detected. */
  readAs: ReadOptions;
  /** Every line that was passed over, and every guess. */
  messages: Message[];
}

/** A file that can be read in more than one way. Reading it again with the option set settles it. */
export interface Question {
  option: keyof ReadOptions;
  /** Names the line and the value that are ambiguous. */
  cause: Message;
  /** Each with how that value would then read. */
  choices: { value: string; example: string }[];
}

export type TableReading = { table: Table } | { question: Question };
