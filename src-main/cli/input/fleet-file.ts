import { parse } from '../../../src-engine/input/validation';
import { InputError } from '../../../src-engine/messages/message';
import type { Roster } from '../../../src-engine/fleet/result';
import { readRoster } from '../../../src-engine/fleet/roster';
import { fleetColumns, fleetCaseSchema } from '../../../src-engine/fleet/schema';
import { guessFleetColumns } from '../../../src-shared/importing/fleet-columns';
import { today } from '../../../src-shared/today';
import { notice } from '../../../src-shared/translation';
import { flagRefusal, spellFlag, fleetFlags, type GivenFlags } from './flags';
import { readOptionsOf, readTableFile } from './table-file';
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

/** The tail numbers in a file. The columns that no flag names are guessed from their headers. */
export async function readFleetFile(file: string, flags: GivenFlags): Promise<Roster> {
  const named = fleetColumns.flatMap((field) => (field in flags ? [[field, String(flags[field])] as const] : []));
  const names = named.map(([, name]) => name);
  const { columns, rows, lines, messages } = await readTableFile(file, readOptionsOf(flags), names);
  const { asOf = today(), years } = flags;
  const draft = {
    kind: 'tail-numbers',
    data: { columns: columns.map(({ name }) => name), rows, lines },
    ...guessFleetColumns(columns.filter(({ name }) => !names.includes(name))),
    ...Object.fromEntries(named),
    asOf,
    years: /^\d+$/.test(String(years)) ? Number(years) : years,
  };
  try {
    const roster = readRoster(parse(fleetCaseSchema, draft));
    const dated = flags.asOf === undefined ? [notice('info', 'tails-as-of-today', { date: roster.asOf })] : [];
    return { ...roster, messages: [...messages, ...dated, ...roster.messages] };
  } catch (error) {
    throw error instanceof InputError ? byFlag(error, file, flags) : error;
  }
}
