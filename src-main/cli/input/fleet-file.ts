import { parse } from '../../../src-engine/input/validation';
import { InputError } from '../../../src-engine/messages/message';
import type { Roster } from '../../../src-engine/fleet/result';
import { readRoster } from '../../../src-engine/fleet/roster';
import { fleetColumns, fleetCaseSchema, type FleetColumn } from '../../../src-engine/fleet/schema';
import type { Cell } from '../../../src-engine/input/records';
import { readHours, readShare } from '../../../src-shared/fleet/cell-values';
import { rowsOf } from '../../../src-shared/fleet/log-file';
import { today } from '../../../src-shared/today';
import { notice } from '../../../src-shared/translation';
import { flagRefusal, spellFlag, fleetFlags, type GivenFlags } from './flags';
import { choicesOf, columnsUsed, matched, readLogs } from './log-files';
import { readOptionsOf } from './table-file';
import { wording } from '../terminal';

/** A problem with a field, told as one with the flag that gives it, or with the file. */
function byFlag({ problems: [found] }: InputError, file: string, flags: GivenFlags): InputError {
  const problem = wording.say(found);
  const name = fleetFlags.find((flag) => flag.name === found.path?.[0])?.name;
  const column = fleetColumns.find((each) => each === name);
  if (column && found.code === 'choose-column') {
    const values = { file, role: wording.t(`fields.${column}`), flag: spellFlag(column) };
    return new InputError([notice('error', 'tails-column-unknown', values)]);
  }
  return name && name in flags && !('row' in found.values)
    ? flagRefusal('flag-problem', { flag: spellFlag(name), problem })
    : flagRefusal('about-file', { file, text: problem });
}

/** The tail numbers in a file. The columns that no flag names are known by their headers, as a log's are. */
export async function readFleetFile(file: string, flags: GivenFlags): Promise<Roster> {
  const named = fleetColumns.flatMap((field) => (field in flags ? [[field, String(flags[field])] as const] : []));
  const reading = await readLogs(
    file,
    readOptionsOf(flags),
    named.map(([, name]) => name),
  );
  const [table, ...others] = reading.tables;
  const source = matched(table, choicesOf(Object.fromEntries(named), [table]), 'aircraft', fleetColumns);
  const { roles } = source.match;
  const { rows, messages: totals } = rowsOf(table, source.match);
  const used = fleetColumns.flatMap((field) => {
    const role = field === 'severity' && !roles.includes(field) ? 'usage' : field;
    return roles.includes(role) ? [{ field, role, name: table.columns[roles.indexOf(role)].name } as const] : [];
  });
  const cellOf = (field: FleetColumn, cell: string | number = ''): Cell => {
    if (cell === '') return null;
    return field === 'tail' ? cell : ((field === 'severity' ? readShare(cell) : readHours(cell)) ?? cell);
  };
  const { asOf = today(), years } = flags;
  const draft = {
    kind: 'tail-numbers',
    data: {
      columns: used.map(({ name }) => name),
      rows: rows.map(({ cells }) => used.map(({ field, role }) => cellOf(field, cells[role]))),
      lines: rows.map(({ line }) => line),
    },
    ...Object.fromEntries(used.map(({ field, name }) => [field, name])),
    asOf,
    years: /^\d+$/.test(String(years)) ? Number(years) : years,
  };
  const sheets = { sheet: table.readAs.sheet ?? '', others: others.map(({ readAs }) => readAs.sheet).join(', ') };
  const taken = roles.map((role) => used.find((column) => column.role === role)?.field);
  const messages = [
    ...reading.messages,
    ...(others.length > 0 ? [notice('warning', 'read-sheet', sheets)] : []),
    ...table.messages,
    ...totals,
    ...(used.length < table.columns.length ? [columnsUsed({ table, match: { ...source.match, roles: taken } })] : []),
  ];
  try {
    const roster = readRoster(parse(fleetCaseSchema, draft));
    const dated = flags.asOf === undefined ? [notice('info', 'tails-as-of-today', { date: roster.asOf })] : [];
    return { ...roster, messages: [...messages, ...dated, ...roster.messages] };
  } catch (error) {
    throw error instanceof InputError ? byFlag(error, file, flags) : error;
  }
}
