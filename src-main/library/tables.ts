import { z } from 'zod';
import type { Draft } from '../../src-engine/input/draft';
import { parse } from '../../src-engine/input/validation';
import { InputError } from '../../src-engine/messages/message';
import {
  MAX_TABLE_MEGABYTES,
  readOptionsSchema,
  type Question,
  type ReadOptions,
  type Table,
} from '../../src-shared/importing/tables';
import { notice, wordingFor } from '../../src-shared/translation';
import { readStart } from '../files/read-start';
import { recordsOf, settleColumnUnits } from '../import/fit-records';
import * as reader from '../import/table/read-table';
import { runCase, type Case, type Result } from './cases';

type WithoutData<Fit> = Fit extends unknown ? Omit<Fit, 'kind' | 'data'> : never;

/** A case of the kind `fit`, without its `kind` and `data`. */
export type FitSettings = WithoutData<Case<'fit'>>;

/** Enough to tell a table from what a script may pass by mistake, such as a promise. The fit checks the rest. */
const tableShape = z.object({
  table: z.looseObject({ columns: z.array(z.looseObject({ name: z.string() })), messages: z.array(z.unknown()) }),
});

function unanswered({ option, cause, choices }: Question): InputError {
  const ways = choices.map(({ value, example }) => {
    const spelt = option === 'header' ? value : JSON.stringify(value);
    return wordingFor('en').t('cli.table.choice', { flag: `${option}:`, value: spelt, example });
  });
  return new InputError([notice('error', 'flag-settles', { cause: cause.text, choices: ways.join(', ') })]);
}

/**
 * Reads a CSV, TSV, text or Excel file, as `longeron read` does. `options` replace what is detected.
 * @throws {InputError} if it cannot be read, or can be read in two ways: the message names the option that settles it.
 */
export async function readTable(file: string, options: ReadOptions = {}): Promise<Table> {
  const settled = parse(readOptionsSchema, options);
  const reading = await reader.readTable(readStart(file, MAX_TABLE_MEGABYTES * 2 ** 20 + 1), file, settled);
  if ('question' in reading) throw unanswered(reading.question);
  return reading.table;
}

/**
 * Fits a model to a table, as `longeron fit` does: a column is in the unit that its header names, unless `settings`
 * name another. The reader's messages come before the fit's own.
 * @throws {InputError} if the settings are not valid, or the records cannot be fitted.
 */
export function fitTable(table: Table, settings: FitSettings): Result<'fit'> {
  parse(tableShape, { table });
  const draft: Draft = { ...(settings as Draft), kind: 'fit', data: recordsOf(table) };
  const fromHeaders = settleColumnUnits(draft, table, (field) => field);
  const result = runCase(draft as Case<'fit'>);
  return { ...result, messages: [...table.messages, ...fromHeaders, ...result.messages] };
}
