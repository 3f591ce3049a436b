import { InputError, type Message } from '../../src-engine/messages/message';
import { noProgress } from '../../src-engine/progress';
import { roleOf } from '../../src-shared/fleet/columns';
import { MAX_LOG_ROWS, type LogReading, type LogTable } from '../../src-shared/fleet/log-file';
import type { Question, ReadOptions } from '../../src-shared/importing/tables';
import { notice } from '../../src-shared/translation';
import { refusal } from '../refusal';
import { logShape } from './table/log-shape';
import type { RawCell } from './table/raw-rows';
import { readTable } from './table/read-table';

/** A cell that is not understood is refused with its row, and an empty row is nothing to a log. */
const UNSAID = ['read-bad-cells', 'read-sheet', 'skipped-empty', 'read-joined-lines'];

type Attempt = { table: LogTable; isLog: boolean } | { question: Question };

/** Elsewhere 2.980 among semicolons is read as 2.98, with a warning. As hours, that would make an aircraft new. */
function doubtfulHours(messages: Message[], file: string): Question | undefined {
  const { values } =
    messages.find(
      ({ code, values: { column, text, value } }) =>
        code === 'read-thousands' && Number(text) === value && roleOf(String(column))?.role === 'hoursFlown',
    ) ?? {};
  if (!values) return undefined;
  const choices = [
    { value: 'point', example: String(values.value) },
    { value: 'comma', example: String(values.text).replace('.', '') },
  ];
  return { option: 'decimal', cause: notice('error', 'ask-decimal', { ...values, file }), choices };
}

async function attempt(bytes: Uint8Array, name: string, options: ReadOptions): Promise<Attempt> {
  const found = { isLog: false, texts: new Map<number, RawCell[]>() };
  const reading = await readTable(bytes, name, options, noProgress, logShape(found));
  if ('question' in reading) return reading;
  const { table } = reading;
  if (table.rows.length > MAX_LOG_ROWS) throw refusal('log-too-long', { file: name, limit: MAX_LOG_ROWS });
  const question = doubtfulHours(table.messages, name);
  if (question) return { question };
  const texts = table.lines.map((line) => found.texts.get(line) ?? []);
  const joinsRows = texts.some((cells) => cells.some((cell) => /\n.*(?:[,;\t].*){2}/.test(String(cell))));
  const messages = table.messages.filter(
    ({ code }) => !UNSAID.includes(code) || (joinsRows && code === 'read-joined-lines'),
  );
  return { table: { ...table, name, texts, messages }, isLog: found.isLog };
}

/** What cannot be read, in a sheet or with a delimiter that was only tried, is kept as a value. */
const tried = (reading: Promise<Attempt>): Promise<Attempt | InputError> =>
  reading.catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });

async function everySheet(bytes: Uint8Array, { name, sheets }: LogTable, options: ReadOptions): Promise<LogReading> {
  const [tables, messages]: [LogTable[], Message[]] = [[], []];
  for (const sheet of sheets) {
    const read = await tried(attempt(bytes, name, { ...options, sheet }));
    if (read instanceof InputError) {
      if (read.problems[0].code !== 'table-no-rows') throw read;
    } else if ('question' in read) return read;
    else if (read.isLog) tables.push({ ...read.table, name: `${name} [${sheet}]` });
    else messages.push(notice('warning', 'log-sheet-unused', { sheet }));
  }
  return { tables: tables.length === 1 ? [{ ...tables[0], name }] : tables, messages };
}

/** Reads a file as logs: its one table, or every sheet that has a log's headers, unless `options` name one. */
export async function readLogFile(bytes: Uint8Array, name: string, options: ReadOptions): Promise<LogReading> {
  const first = await tried(attempt(bytes, name, options));
  const read = first instanceof InputError || 'question' in first ? undefined : first;
  if (read && read.table.sheets.length > 1 && options.sheet === undefined) {
    const all = await everySheet(bytes, read.table, options);
    if ('question' in all || all.tables.length > 0) return all;
  }
  // The delimiter is told by the numbers that it sets apart, and a list of names has few.
  if (!read?.isLog && !read?.table.sheets.length && !options.delimiter && !('question' in first)) {
    for (const delimiter of ['tab', 'semicolon', 'comma'] as const) {
      const again = await tried(attempt(bytes, name, { ...options, delimiter }));
      if ('table' in again && again.isLog) return { tables: [again.table], messages: [] };
    }
  }
  if (first instanceof InputError) throw first;
  return 'question' in first ? first : { tables: [first.table], messages: [] };
}
