import { z } from 'zod';
import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { sourced } from '../../src-engine/input/fields';
import { columnFormatSchema } from '../../src-engine/input/records';
import type { Units } from '../../src-engine/input/units';
import type { Dataset } from './model';

export const tableReferenceSchema = z.strictObject({
  /** The hash under which the project keeps the rows. */
  table: z.string(),
  columns: z.array(columnFormatSchema.extend({ name: z.string(), missing: z.int() })),
  rowCount: z.int(),
  ...sourced,
});

/** Stands for a table of records wherever its rows are not needed. It is the whole draft of a `records` dataset. */
export type TableReference = z.infer<typeof tableReferenceSchema>;

export function isTableReference(value: unknown): value is TableReference {
  return isDraft(value) && typeof value.table === 'string' && Array.isArray(value.columns);
}

/** Every dataset has units, but nothing reads those of records. */
export const RECORDS_UNITS: Units = { length: 'mm', stress: 'MPa' };

/** A dataset of records. The reference's `source` carries the note and the status. */
export function recordsDataset(id: string, name: string, reference: TableReference): Dataset {
  return { id, name, role: 'records', units: RECORDS_UNITS, draft: reference };
}

/** A resolved case with each of its tables replaced. Records are always among a case's own fields, never deeper. */
export function mapTables(input: Draft, replace: (reference: TableReference) => Json): Draft {
  return Object.fromEntries(
    Object.entries(input).map(([field, value]) => [field, isTableReference(value) ? replace(value) : value]),
  );
}

export function tablesOf(input: Draft): TableReference[] {
  return Object.values<unknown>(input).filter(isTableReference);
}

/** What a reference says of its table, under the names that records have in a case file. */
export function headingOf({ columns, source }: TableReference): Draft {
  return {
    columns: columns.map(({ name }) => name),
    formats: columns.map(({ type, unit }) => ({ type, ...(unit !== undefined && { unit }) })),
    ...(source && { source }),
  };
}

/** All of a table that can change a number. */
export const substanceOfTable = ({ table, columns }: TableReference): Json => [table, columns.map(({ name }) => name)];

/** A resolved case that its schema can check: each reference is made a table with no rows. */
export function checkable(input: Draft): Draft {
  return mapTables(input, (reference) => ({ ...headingOf(reference), rows: [] }));
}
