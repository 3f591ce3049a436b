import type { InputError } from '../../../src-engine/messages/message';
import {
  MAX_TABLE_MEGABYTES,
  readOptionsSchema,
  type Question,
  type ReadOptions,
  type Table,
} from '../../../src-shared/importing/tables';
import { readStart } from '../../files/read-start';
import { readTable } from '../../import/table/read-table';
import { flagRefusal, spellFlag, type GivenFlags } from './flags';
import { wording } from '../terminal';

export function readOptionsOf({ sheet, encoding, delimiter, decimal, dates, header }: GivenFlags): ReadOptions {
  if (header !== undefined && !/^\d{1,9}$/.test(String(header))) {
    throw flagRefusal('flag-not-a-line', { text: String(header) });
  }
  return readOptionsSchema.parse({ sheet, encoding, delimiter, decimal, dates, header: header && Number(header) });
}

export function unanswered({ option, cause, choices }: Question): InputError {
  const flag = spellFlag(option);
  const ways = choices.map((choice) => wording.t('cli.table.choice', { flag, ...choice }));
  return flagRefusal('flag-settles', { cause: wording.say(cause), choices: ways.join(', ') });
}

/**
 * Reads a table, and refuses an ambiguous one with the flag that settles it.
 *
 * Where the letters' code page is in doubt, the columns that the analyst has `named` may show which is meant.
 */
export async function readTableFile(file: string, options: ReadOptions, named: string[] = []): Promise<Table> {
  const bytes = readStart(file, MAX_TABLE_MEGABYTES * 2 ** 20 + 1);
  const reading = await readTable(bytes, file, options);
  if ('table' in reading) return reading.table;
  const { question } = reading;
  if (question.option === 'encoding' && named.length > 0) {
    for (const encoding of ['windows-1250', 'windows-1252'] as const) {
      const again = await readTable(bytes, file, { ...options, encoding });
      if ('question' in again) throw unanswered(again.question);
      const names = again.table.columns.flatMap(({ name }, i) => [name.toLowerCase(), String(i + 1)]);
      if (named.every((name) => names.includes(name.normalize('NFC').toLowerCase()))) return again.table;
    }
  }
  throw unanswered(question);
}
