import { constants, gunzipSync, gzipSync } from 'node:zlib';
import type { Cell } from '../../src-engine/input/records';
import type { TableReference } from '../../src-shared/project/table-reference';
import type { ColumnInfo } from '../../src-shared/importing/tables';
import { refusal } from '../refusal';
import { sha256 } from '../sha256';

const ROWS_A_PIECE = 20_000;

export interface TableRows {
  rows: Cell[][];
  lines?: number[];
}

/** A table as a project keeps it: `bytes` are its `TableRows` as gzipped JSON, and the hash is that of the JSON. */
export interface PackedTable {
  reference: TableReference;
  bytes: Uint8Array;
}

/** Each row is on a line of its own, as a case file shows it. */
function* jsonPieces({ rows, lines }: TableRows): Generator<string> {
  yield '{"rows": [';
  for (let start = 0; start < rows.length; start += ROWS_A_PIECE) {
    const piece = rows.slice(start, start + ROWS_A_PIECE).map((row) => `\n      ${JSON.stringify(row)}`);
    yield `${start > 0 ? ',' : ''}${piece.join(',')}`;
  }
  yield lines ? `\n    ],\n    "lines": ${JSON.stringify(lines)}}` : '\n    ]}';
}

export function packTable(columns: ColumnInfo[], table: TableRows): PackedTable {
  const json = Buffer.concat(Array.from(jsonPieces(table), (piece) => Buffer.from(piece)));
  return {
    reference: { table: sha256(json), columns, rowCount: table.rows.length },
    bytes: gzipSync(json, { level: constants.Z_BEST_SPEED }),
  };
}

export type ColumnHeading = Pick<ColumnInfo, 'name'> & Partial<Pick<ColumnInfo, 'type' | 'unit'>>;

/** Packs rows that no reader has described. A column of no stated type is text if any of its cells is. */
export function packRows(headings: ColumnHeading[], table: TableRows): PackedTable {
  const { rows } = table;
  const uneven = rows.findIndex((row) => row.length !== headings.length);
  if (uneven >= 0) throw refusal('row-uneven', { row: uneven + 1, columns: headings.length });
  const columns = headings.map(({ name, type, unit }, i): ColumnInfo => ({
    name,
    type: type ?? (rows.some((row) => typeof row[i] === 'string') ? 'text' : 'number'),
    ...(unit !== undefined && { unit }),
    missing: rows.reduce((count, row) => count + Number(row[i] === null), 0),
  }));
  return packTable(columns, table);
}

/** A packed table's `TableRows`, as JSON text. */
export function tableJson(bytes: Uint8Array): string {
  try {
    return gunzipSync(bytes).toString();
  } catch {
    throw refusal('table-damaged');
  }
}
