import { basename } from 'node:path';
import type { FleetList } from '../../../src-engine/fleet/logs';
import { InputError, type Message } from '../../../src-engine/messages/message';
import { matchColumns, withChoice } from '../../../src-shared/fleet/columns';
import type { MatchedTable } from '../../../src-shared/fleet/loading';
import type { LogTable } from '../../../src-shared/fleet/log-file';
import { logColumns, type ColumnChoices, type LogColumn } from '../../../src-shared/fleet/log-settings';
import { nameKey } from '../../../src-shared/fleet/names';
import { MAX_TABLE_MEGABYTES, type ReadOptions } from '../../../src-shared/importing/tables';
import { notice } from '../../../src-shared/translation';
import { readStart } from '../../files/read-start';
import { readLogFile } from '../../import/log-file';
import { refusal } from '../../refusal';
import { wording } from '../terminal';
import { spellFlag } from './flags';
import { unanswered } from './table-file';

export type ColumnFlags = Partial<Record<LogColumn, string>> & { ignore?: string[] };

/** A column by its name, or by its number from 1. */
function headerNamed(given: string, { columns }: LogTable): string | undefined {
  const names = columns.map(({ name }) => name);
  return names.find((name) => nameKey(name) === nameKey(given)) ?? names.find((_, i) => String(i + 1) === given);
}

/** Refuses an ambiguous file with the flag that settles it, unless the columns that are `named` show its code page. */
export async function readLogs(
  file: string,
  options: ReadOptions,
  named: string[] = [],
): Promise<{ tables: LogTable[]; messages: Message[] }> {
  const bytes = readStart(file, MAX_TABLE_MEGABYTES * 2 ** 20 + 1);
  const reading = await readLogFile(bytes, basename(file), options);
  if ('tables' in reading) return reading;
  if (reading.question.option === 'encoding' && named.length > 0) {
    for (const encoding of ['windows-1250', 'windows-1252'] as const) {
      const again = await readLogFile(bytes, basename(file), { ...options, encoding });
      if ('question' in again) throw unanswered(again.question);
      if (named.every((name) => headerNamed(name, again.tables[0]))) return again;
    }
  }
  throw unanswered(reading.question);
}

/** The project's choices of columns, with those of the flags. A flag bears on each table that has its column. */
export function choicesOf(flags: ColumnFlags, tables: LogTable[], remembered: ColumnChoices = {}): ColumnChoices {
  const given = [
    ...(flags.ignore ?? []).map((name) => ({ name, role: 'unused' as const, flag: '--ignore' })),
    ...logColumns.flatMap((role) =>
      flags[role] === undefined ? [] : [{ name: flags[role], role, flag: spellFlag(role) }],
    ),
  ];
  let choices = remembered;
  for (const { name, role, flag } of given) {
    const holders = tables.filter((table) => headerNamed(name, table) !== undefined);
    if (holders.length === 0) {
      const names = tables.flatMap(({ columns }) => columns.map((column) => column.name));
      throw refusal('log-flag-no-column', { flag, name, names: [...new Set(names)].join('; ') });
    }
    for (const table of holders) {
      const headers = table.columns.map((column) => column.name);
      choices = withChoice(choices, headers, headerNamed(name, table) ?? name, role);
    }
  }
  return choices;
}

/** Refuses a table whose columns are in doubt, with the flag that settles each. */
export function matched(
  table: LogTable,
  choices: ColumnChoices,
  list?: FleetList,
  among: readonly LogColumn[] = logColumns,
): MatchedTable {
  const names = table.columns.map(({ name }) => name);
  const match = matchColumns(names, choices, list);
  const problems = match.open
    .filter(({ role }) => among.includes(role))
    .map(({ role, fitting }) => {
      const values = { file: table.name, role: wording.t(`logs.columns.${role}`), flag: spellFlag(role) };
      if (fitting.length === 0) return notice('error', 'log-flag-column', { ...values, names: names.join('; ') });
      const ways = fitting.map((name) => `${values.flag} "${name}"`).join(', ');
      return notice('error', 'log-flag-which-column', { ...values, ways });
    });
  if (problems.length > 0) throw new InputError(problems);
  return { table, match };
}

/** Says which column was taken for what. */
export function columnsUsed({ table, match }: MatchedTable): Message {
  const used = match.roles.flatMap((role, i) => {
    const [title, { name }] = [role && wording.t(`logs.columns.${role}`), table.columns[i]];
    return title ? [nameKey(name).startsWith(nameKey(title)) ? name : `${title} = ${name}`] : [];
  });
  return notice('info', 'log-columns-used', { list: wording.t(`logs.lists.${match.list}`), names: used.join('; ') });
}
