import { Column, optionalColumn } from '../fitting/columns';
import { message, refuse, type Message } from '../messages/message';
import type { Aircraft, Roster } from './result';
import { DEFAULT_YEARS, MAX_AIRCRAFT, fleetColumns, usageRanges, type FleetCase } from './schema';

function numberIn(column: Column, row: number, [least, most]: readonly [number, number]): number {
  const cell = column.cell(row);
  if (cell === null) column.refuseAt(row, 'tail-cell-empty');
  if (typeof cell !== 'number') column.refuseAt(row, 'tail-cell-not-a-number');
  return cell >= least && cell <= most ? cell : column.refuseAt(row, 'tail-cell-out-of-range', { least, most });
}

function refuseSharedColumns(input: FleetCase): void {
  const taken = new Set<number>();
  for (const field of fleetColumns) {
    const column = optionalColumn(input.data, input[field], field);
    if (!column) continue;
    if (taken.has(column.index)) refuse('column-used-twice', { column: column.name }, [field]);
    taken.add(column.index);
  }
}

function severityMessages(severity: Column | undefined, rows: number[]): Message[] {
  if (!severity) return [message('info', 'severity-not-chosen', {}, ['severity'])];
  const empty = rows.filter((row) => !severity.has(row)).length;
  return empty > 0 ? [message('warning', 'severity-assumed', { rows: empty }, ['severity'])] : [];
}

/** The aircraft of a table. Only a wholly empty row is passed over: an aircraft that went missing would look safe. */
export function readRoster(input: FleetCase): Roster {
  const { kind, data, asOf, years = DEFAULT_YEARS } = input;
  if (data.rows.length > MAX_AIRCRAFT) {
    refuse('too-many-aircraft', { rows: data.rows.length, limit: MAX_AIRCRAFT }, ['data']);
  }
  refuseSharedColumns(input);
  const tails: Column = new Column(data, input.tail, 'tail');
  const flown = new Column(data, input.hoursFlown, 'hoursFlown');
  const yearly = new Column(data, input.hoursPerYear, 'hoursPerYear');
  const severity = optionalColumn(data, input.severity, 'severity');
  const rows = data.rows.flatMap((cells, row) => (cells.some((cell) => cell !== null) ? [row] : []));
  if (rows.length === 0) refuse('no-aircraft', {}, ['data']);

  const lineOfTail = new Map<string, number>();
  const aircraft = rows.map((row): Aircraft => {
    const tail = String(tails.cell(row) ?? '').trim();
    if (tail === '') tails.refuseAt(row, 'tail-cell-empty');
    const key = tail.normalize('NFC').toLowerCase();
    const first = lineOfTail.get(key);
    if (first !== undefined) tails.refuseAt(row, 'tail-repeated', { first });
    lineOfTail.set(key, data.lines?.[row] ?? row + 1);
    return {
      tail,
      hoursFlown: numberIn(flown, row, usageRanges.hoursFlown),
      hoursPerYear: numberIn(yearly, row, usageRanges.hoursPerYear),
      severity: severity?.has(row) ? numberIn(severity, row, usageRanges.severity) : 1,
    };
  });
  return { kind, asOf, years, aircraft, messages: severityMessages(severity, rows) };
}
