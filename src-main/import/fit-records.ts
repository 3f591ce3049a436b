// What a table that was read from a file gives to a fit, on the command line and in a script alike.
import { Column } from '../../src-engine/fitting/columns';
import { fitFields } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import { InputError, type Message } from '../../src-engine/messages/message';
import { durationUnitOf, sizeUnitOf, stressUnitOf, timeUnitOf } from '../../src-shared/importing/column-headers';
import { unitsIn } from '../../src-shared/project/drafts';
import type { ColumnInfo, Table } from '../../src-shared/importing/tables';
import { notice } from '../../src-shared/translation';

type UnitField = 'sizeUnit' | 'stressUnit' | 'durationUnit' | 'timeUnit';
type UnitOf = (column: ColumnInfo) => string | undefined;

export const recordsOf = ({ columns, rows, lines }: Table): Draft => ({
  columns: columns.map(({ name }) => name),
  rows,
  lines,
});

/**
 * Gives a column the unit that its header names, where the fit names none and would assume another. `spell` says how
 * the analyst would give a field.
 */
export function settleColumnUnits(draft: Draft, table: Table, spell: (field: UnitField) => string): Message[] {
  const fields = fitFields(draft.model);
  const units = unitsIn(draft);
  const isGiven = (field: UnitField): boolean => typeof draft[field] === 'string';
  const records = { columns: table.columns.map(({ name }) => name), rows: [] };
  const chosen = (field: string): ColumnInfo | undefined => {
    const choice = draft[field];
    if (typeof choice !== 'string' && typeof choice !== 'number') return undefined;
    return table.columns[new Column(records, choice, field).index];
  };
  const duration = chosen('duration');
  if (duration?.type === 'duration' && isGiven('durationUnit') && draft.durationUnit !== 'hours') {
    const values = { column: duration.name, flag: spell('durationUnit') };
    throw new InputError([notice('error', 'flag-duration-in-hours', values)]);
  }

  const messages: Message[] = [];
  const settle = (field: UnitField, column: ColumnInfo | undefined, unitOf: UnitOf, assumed?: string): void => {
    const unit = column?.type === 'number' && unitOf(column);
    if (!unit || !assumed || unit === assumed || isGiven(field) || !fields.includes(field)) return;
    draft[field] = unit;
    messages.push(notice('warning', 'unit-from-header', { column: column.name, unit, flag: spell(field) }));
  };
  settle('sizeUnit', chosen('size') ?? chosen('column'), sizeUnitOf, units?.length);
  settle('stressUnit', chosen('column'), stressUnitOf, units?.stress);
  settle('durationUnit', duration, durationUnitOf, 'hours');
  if (draft.model === 'initial-flaw') settle('timeUnit', chosen('time'), timeUnitOf, 'hours');
  return messages;
}
