import { readTable } from '../../src-main/import/table/read-table';
import type { ReadOptions, Table } from '../../src-shared/importing/tables';

const bytesOf = (content: string | Buffer) => (typeof content === 'string' ? Buffer.from(content) : content);

export async function tableOf(content: string | Buffer, options: ReadOptions = {}) {
  const reading = await readTable(bytesOf(content), 'file', options);
  if ('question' in reading) throw new Error(reading.question.cause.text);
  return reading.table;
}

export async function questionOf(content: string | Buffer) {
  const reading = await readTable(bytesOf(content), 'file', {});
  if ('table' in reading) throw new Error('Nothing was asked.');
  return reading.question;
}

export const namesOf = ({ columns }: Table) => columns.map(({ name }) => name);

/** The lines that a message lists. */
export const said = ({ messages }: Table, code: string) => messages.find((found) => found.code === code)?.values.lines;
