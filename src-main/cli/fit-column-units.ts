import { Column } from '../../src-engine/fitting/columns';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import type { Message } from '../../src-engine/messages/message';
import { durationUnitOf, sizeUnitOf, stressUnitOf, timeUnitOf } from '../../src-shared/column-headers';
import type { ColumnInfo, Table } from '../../src-shared/tables';
import { notice } from '../../src-shared/translation';
import { flagRefusal, spellFlag, type FlagName } from './flags';

type UnitOf = (column: ColumnInfo) => string | undefined;

/** Gives a column the unit that its header names, where no flag names one and the fit would assume another. */
export function settleColumnUnits(draft: Draft, fields: string[], table: Table, units: Units | undefined): Message[] {
  const records = { columns: table.columns.map(({ name }) => name), rows: [] };
  const chosen = (field: string): ColumnInfo | undefined => {
    const choice = draft[field];
    if (typeof choice !== 'string' && typeof choice !== 'number') return undefined;
    return table.columns[new Column(records, choice, field).index];
  };
  const duration = chosen('duration');
  if (duration?.type === 'duration' && 'durationUnit' in draft && draft.durationUnit !== 'hours') {
    throw flagRefusal('flag-duration-in-hours', { column: duration.name });
  }

  const messages: Message[] = [];
  const settle = (field: FlagName, column: ColumnInfo | undefined, unitOf: UnitOf, assumed?: string): void => {
    const unit = column?.type === 'number' && unitOf(column);
    if (!unit || !assumed || unit === assumed || field in draft || !fields.includes(field)) return;
    draft[field] = unit;
    messages.push(notice('warning', 'unit-from-header', { column: column.name, unit, flag: spellFlag(field) }));
  };
  settle('sizeUnit', chosen('size') ?? chosen('column'), sizeUnitOf, units?.length);
  settle('stressUnit', chosen('column'), stressUnitOf, units?.stress);
  settle('durationUnit', duration, durationUnitOf, 'hours');
  if (draft.model === 'initial-flaw') settle('timeUnit', chosen('time'), timeUnitOf, 'hours');
  return messages;
}
