import type { FleetList } from '../../src-engine/fleet/logs';
import type { Message, MessageLevel, MessageValues } from '../../src-engine/messages/message';
import type { logMessages } from '../locales/en/logs';
import { notice } from '../translation';
import { logColumns, type LogColumn } from './log-settings';

export type LogCode = keyof typeof logMessages;

/** What is wrong with an entry, or in doubt. */
export interface Query extends Message {
  list: FleetList;
  id: string;
  /** The entry's field that it is about. */
  field?: string;
}

export function query(
  level: MessageLevel,
  code: LogCode,
  values: MessageValues,
  [list, id, field]: [list: FleetList, id: string, field?: string],
): Query {
  return { ...notice(level, code, values), list, id, ...(field && { field }) };
}

const columnsByField: Partial<Record<string, LogColumn>> = {
  aircraftId: 'tail',
  hours: 'hoursFlown',
  usageId: 'usage',
  pointId: 'point',
  pointIds: 'point',
  componentId: 'point',
  methodId: 'method',
  to: 'method',
  findings: 'size',
  source: 'note',
};

/** The column that holds a field of an entry. */
export function columnOf(list: FleetList, field: string): LogColumn | undefined {
  if (field === 'name') return list === 'usages' ? 'usage' : 'component';
  return columnsByField[field] ?? logColumns.find((column) => column === field);
}
