import { z } from 'zod';
import { sourced } from './fields';
import { complain } from './validation';

export const MAX_ROWS = 2_000_000;

/** `null` is a missing value. A duration is a number of hours, and a date is ISO text. */
export type Cell = number | string | null;

/** How a column was written in the file that it came from. It changes no number. */
export const columnFormatSchema = z.strictObject({
  type: z.enum(['number', 'duration', 'date', 'text']),
  unit: z.string().optional(),
});

const isCell = (value: unknown): boolean => value === null || typeof value === 'string' || Number.isFinite(value);

/** A table of raw records, as `longeron read` prints it. Its rows are checked by one plain loop, as they may be millions. */
export const recordsSchema = z
  .strictObject({
    columns: z.array(z.string()).min(1),
    rows: z.custom<Cell[][]>(Array.isArray, { params: { code: 'not-a-list', values: {} } }),
    /** Each row's line in the file that it was read from. Messages then name that, and not the row's place. */
    lines: z.custom<number[]>(Array.isArray, { params: { code: 'not-a-list', values: {} } }).optional(),
    formats: z.array(columnFormatSchema).optional(),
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
