import { z } from 'zod';
import { field } from './field';
import { sourced } from './fields';
import { complain } from './validation';

export const MAX_ROWS = 2_000_000;

/** `null` is a missing value. A duration is a number of hours, and a date is ISO text. */
export type Cell = number | string | null;

/** How a column was written in the file that it came from. It changes no number. */
export const columnFormatSchema = z.strictObject({
  type: field(z.enum(['number', 'duration', 'date', 'text']), 'What the column was read as.'),
  unit: field(z.string().optional(), 'The unit that its header named.'),
});

const isCell = (value: unknown): boolean => value === null || typeof value === 'string' || Number.isFinite(value);

/** A table of raw records, as `longeron read` prints it. Its rows are checked by one plain loop, as they may be millions. */
export const recordsSchema = z
  .strictObject({
    columns: field(z.array(z.string()).min(1), 'The columns’ names.'),
    rows: field(
      z.custom<Cell[][]>(Array.isArray, { params: { code: 'not-a-list', values: {} } }),
      'Each row has a cell for each column. A missing value is null, and a duration is a number of hours.',
    ),
    lines: field(
      z.custom<number[]>(Array.isArray, { params: { code: 'not-a-list', values: {} } }).optional(),
      'Each row’s line in the file that it was read from, for messages.',
    ),
    formats: field(
      z.array(columnFormatSchema).optional(),
      'How each column was written in that file. It changes no number.',
    ),
    ...sourced,
  })
  .superRefine(({ columns, rows }, context) => {
    if (rows.length > MAX_ROWS) complain(context, ['rows'], 'too-many', { limit: MAX_ROWS });
    const bad = rows.findIndex((row) => !Array.isArray(row) || row.length !== columns.length || !row.every(isCell));
    if (bad >= 0) complain(context, ['rows', bad], 'bad-record', { columns: columns.length });
  });
export type Records = z.infer<typeof recordsSchema>;

/** A column's name, in any letter case, or its number from 1. */
export const columnSchema = z.custom<string | number>(
  (value) => (typeof value === 'string' && value !== '') || Number.isInteger(value),
  { params: { code: 'choose-column', values: {} } },
);
export type ColumnChoice = z.infer<typeof columnSchema>;
