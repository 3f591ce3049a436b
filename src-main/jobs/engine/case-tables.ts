import type { Draft, Json } from '../../../src-engine/input/draft';
import type { RowPage } from '../../../src-shared/api';
import {
  headingOf,
  isTableReference,
  mapTables,
  type TableReference,
} from '../../../src-shared/project/table-reference';
import { tableJson, type TableRows } from '../../project/packed-table';

/** A fit has at most two tables, and the analyst refits them with every change of a setting. */
const TABLES_KEPT = 2;

type Carried = TableReference & { bytes: Uint8Array };

/** A resolved case on its way to a worker: each reference carries its table, still packed. */
export type CarriedCase = Record<string, Json | Carried>;

export function carrying(input: Draft, bytesOf: (hash: string) => Uint8Array): CarriedCase {
  return Object.fromEntries(
    Object.entries(input).map(([field, value]) => [
      field,
      isTableReference(value) ? { ...value, bytes: bytesOf(value.table) } : value,
    ]),
  );
}

const unpacked = new Map<string, TableRows>();

function rowsOf(hash: string, bytes: Uint8Array): TableRows {
  const known = unpacked.get(hash);
  unpacked.delete(hash);
  if (unpacked.size >= TABLES_KEPT) unpacked.delete([...unpacked.keys()][0]);
  const table = known ?? (JSON.parse(tableJson(bytes)) as TableRows);
  unpacked.set(hash, table);
  return table;
}

/** The case with its rows written in. Only a worker does this. */
export function withRows(input: CarriedCase): Draft {
  return mapTables(input as Draft, (reference) => ({
    ...headingOf(reference),
    ...rowsOf(reference.table, (reference as Carried).bytes),
  }));
}

export interface PageRequest {
  hash: string;
  bytes: Uint8Array;
  start: number;
  count: number;
}

export function pageOf({ hash, bytes, start, count }: PageRequest): RowPage {
  const { rows, lines } = rowsOf(hash, bytes);
  return { rows: rows.slice(start, start + count), lines: lines?.slice(start, start + count) ?? null };
}
