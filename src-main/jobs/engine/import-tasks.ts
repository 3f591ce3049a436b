import { readFile } from 'node:fs/promises';
import { MAX_TABLE_POINTS } from '../../../src-engine/input/fields';
import { InputError } from '../../../src-engine/messages/message';
import { stage, type Progress } from '../../../src-engine/progress';
import { PREVIEW_ROWS, type Answer, type TablePreview, type TakenColumns } from '../../../src-shared/api';
import type { LogReading } from '../../../src-shared/fleet/log-file';
import type { ReadOptions, Table, TableReading } from '../../../src-shared/importing/tables';
import { notice } from '../../../src-shared/translation';
import { packTable, type PackedTable } from '../../project/packed-table';
import { refusal } from '../../refusal';
import { sha256 } from '../../sha256';

/** How long a worker keeps the file that it read last, for the step that follows a preview. */
const KEEP_MS = 120_000;

export interface ImportRequest {
  /** A private copy, which never changes. */
  path: string;
  name: string;
  options: ReadOptions;
}

type FileRecord = TablePreview['file'];

let last: { key: string; reading: TableReading; hash: string } | undefined;
const forget = setTimeout(() => (last = undefined), KEEP_MS).unref();

async function read(request: ImportRequest, progress: Progress): Promise<{ reading: TableReading; file: FileRecord }> {
  const { path, name, options } = request;
  const key = JSON.stringify([path, options]);
  if (last?.key !== key) {
    last = undefined;
    // The readers of workbooks are large, so only a worker that imports loads them.
    const [{ readTable }, bytes] = await Promise.all([import('../../import/table/read-table'), readFile(path)]);
    const hash = sha256(bytes);
    last = { key, hash, reading: await readTable(bytes, name, options, progress) };
  }
  forget.refresh();
  return { reading: last.reading, file: { name, hash: last.hash, importedAt: new Date().toISOString() } };
}

/** Refuses a file that is still ambiguous. */
async function readSettled(request: ImportRequest, progress: Progress): Promise<{ table: Table; file: FileRecord }> {
  const { reading, file } = await read(request, progress);
  if ('question' in reading) throw new InputError([{ ...reading.question.cause, level: 'error' }]);
  return { table: reading.table, file };
}

export async function previewTable(request: ImportRequest, progress: Progress): Promise<Answer<'previewTable'>> {
  const { reading, file } = await read(request, progress);
  if ('question' in reading) return reading;
  const { rows, lines, ...about } = reading.table;
  const start = { rows: rows.slice(0, PREVIEW_ROWS), lines: lines.slice(0, PREVIEW_ROWS) };
  return { preview: { ...about, ...start, rowCount: rows.length, file } };
}

export async function readLog({ path, name, options }: ImportRequest): Promise<LogReading> {
  const [{ readLogFile }, bytes] = await Promise.all([import('../../import/log-file'), readFile(path)]);
  return readLogFile(bytes, name, options);
}

export async function packFile(request: ImportRequest, progress: Progress): Promise<PackedTable> {
  const { table, file } = await readSettled(request, stage(progress, 0, 0.7));
  const { reference, bytes } = packTable(table.columns, table);
  return { reference: { ...reference, source: { file } }, bytes };
}

export async function takeColumns(
  { places, ...request }: ImportRequest & { places: number[] },
  progress: Progress,
): Promise<TakenColumns> {
  const { table, file } = await readSettled(request, progress);
  const beyond = places.find((place) => place >= table.columns.length);
  if (beyond !== undefined) throw refusal('import-column-missing', { file: file.name, number: beyond + 1 });

  const taken: TakenColumns = { rows: [], lines: [], messages: [], file };
  const leftOut: number[] = [];
  table.rows.forEach((row, i) => {
    const line = table.lines[i];
    const numbers = places.flatMap((place) => {
      const found = row[place];
      if (typeof found !== 'string') return found ?? [];
      throw refusal('import-not-a-number', { file: file.name, line, found, column: table.columns[place].name });
    });
    if (numbers.length < places.length) return void leftOut.push(line);
    if (taken.rows.push(numbers) > MAX_TABLE_POINTS) {
      throw refusal('import-too-long', { file: file.name, rows: table.rows.length, limit: MAX_TABLE_POINTS });
    }
    taken.lines.push(line);
  });
  if (leftOut.length > 0) {
    taken.messages.push(notice('warning', 'import-rows-left-out', { rows: leftOut.length, line: leftOut[0] }));
  }
  return taken;
}
