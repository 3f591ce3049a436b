import { Column } from '../../../src-engine/fitting/columns';
import { fitFields, type FitModel } from '../../../src-engine/fitting/schema';
import { isDraft, type Draft, type Json } from '../../../src-engine/input/draft';
import { unitsSchema, type Units } from '../../../src-engine/input/units';
import type { Message } from '../../../src-engine/messages/message';
import { readNumber } from '../../../src-shared/importing/number-text';
import type { ReadOptions, Table } from '../../../src-shared/importing/tables';
import { recordsOf, settleColumnUnits } from '../../import/fit-records';
import { numberColumns, readSideInput } from './side-files';
import { fitFlags, flagRefusal, spellFlag, type Flag, type FlagName, type GivenFlags } from './flags';
import { readOptionsOf, readTableFile } from './table-file';

/** A fit case made from the command line, and the tables that it was made of. */
export interface FlaggedFit {
  draft: Draft;
  tables: { flag?: FlagName; file: string; table: Table }[];
  /** What was taken from the headers. */
  messages: Message[];
}

export const pathOf = ({ name, path }: Flag): string[] => path ?? [name];

function numberOf(name: FlagName, text: string, { decimal }: ReadOptions): number {
  const reading = readNumber(text, decimal === 'comma' && text.includes(',') ? ',' : undefined);
  if (reading.kind === 'number') return reading.value;
  const flag = spellFlag(name);
  throw flagRefusal(reading.kind === 'ambiguous' ? 'flag-ambiguous' : 'flag-not-a-number', { flag, text, ...reading });
}

function unitsOf(text: string): Units {
  const words = text.toLowerCase().split(/[\s,;]+/);
  const [length, stress] = [unitsSchema.shape.length, unitsSchema.shape.stress].map(({ options }) =>
    options.find((unit) => words.includes(unit.toLowerCase())),
  );
  const units = unitsSchema.safeParse({ length, stress }).data;
  if (!units || words.length !== 2) throw flagRefusal('flag-not-units', { text });
  return units;
}

function put(draft: Draft, { name, path }: Flag, value: Json): void {
  const part = path && draft[path[0]];
  if (path) draft[path[0]] = { ...(isDraft(part) ? part : {}), [path[1]]: value };
  else draft[name] = value;
}

/** Fills in what the tables and the other flags leave no doubt about. */
function complete({ draft, tables: [{ file, table }, ...others] }: FlaggedFit, fields: string[]): void {
  if (fields.includes('column') && !('column' in draft)) {
    const records = { columns: table.columns.map(({ name }) => name), rows: [] };
    const censored = typeof draft.censored === 'string' ? new Column(records, draft.censored, 'censored').index : -1;
    const candidates = table.columns.length === 1 ? [0] : numberColumns(table).filter((i) => i !== censored);
    if (candidates.length !== 1) throw flagRefusal('flag-column-needed', { file, columns: records.columns.join(', ') });
    draft.column = candidates[0] + 1;
  }
  const tests = others.find(({ flag }) => flag === 'testFlights');
  const pair = tests ? numberColumns(tests.table) : [];
  if (pair.length === 2 && !('testLoadFactor' in draft) && !('testStress' in draft)) {
    Object.assign(draft, { testLoadFactor: pair[0] + 1, testStress: pair[1] + 1 });
  }
  const { law } = draft;
  if (isDraft(law)) draft.law = { type: 'points' in law ? 'table' : 'gamma' in law ? 'walker' : 'paris', ...law };
}

export async function fitFromFlags(model: FitModel, file: string, given: GivenFlags): Promise<FlaggedFit> {
  const fields = fitFields(model);
  const flags = fitFlags.filter(({ name }) => given[name] !== undefined);
  const foreign = flags.find((flag) => !fields.includes(pathOf(flag)[0]));
  if (foreign) throw flagRefusal('flag-foreign', { flag: spellFlag(foreign.name), model });

  // No fit uses a date, so their order need not be asked.
  const options: ReadOptions = { ...readOptionsOf(given), ...(!given.dates && { dates: 'day-first' }) };
  let units = typeof given.units === 'string' ? unitsOf(given.units) : undefined;
  const draft: Draft = { kind: 'fit', model };
  for (const flag of flags) {
    const value = given[flag.name] ?? '';
    put(draft, flag, flag.takes === 'NUMBER' ? numberOf(flag.name, String(value), options) : value);
  }

  const named = flags.filter(({ name, takes }) => takes === 'COLUMN' && !name.startsWith('test'));
  const table = await readTableFile(
    file,
    options,
    named.map(({ name }) => String(given[name])),
  );
  const fit: FlaggedFit = { draft, tables: [{ file, table }], messages: [] };
  const { encoding, decimal, dates } = options;
  for (const flag of flags.filter(({ takes }) => takes === 'FILE')) {
    const sideFile = String(given[flag.name]);
    const side = await readSideInput(flag.name, sideFile, { encoding, decimal, dates }, units);
    put(draft, flag, side.value);
    units ??= side.units;
    if (side.table) fit.tables.push({ flag: flag.name, file: sideFile, table: side.table });
  }
  Object.assign(draft, { data: recordsOf(table) }, units && { units });
  complete(fit, fields);
  fit.messages = settleColumnUnits(draft, table, spellFlag);
  return fit;
}
