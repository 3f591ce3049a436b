import type { FleetOutlook } from '../../../src-engine/fleet/result';
import {
  aircraftColumn,
  aircraftTables,
  fleetAssumptions,
  fleetStatements,
  fleetTitle,
  yearColumns,
  type TextColumn,
} from '../../../src-shared/results/fleet/outlook';
import { wording } from '../terminal';
import { textTable } from './table';

function table<Row>(columns: TextColumn<Row>[], rows: Row[]): string {
  return textTable(
    columns.map(({ title, numeric }) => ({ title, align: numeric ? 'right' : 'left' })),
    rows.map((row) => columns.map(({ cell }) => cell(row))),
  );
}

export function fleetText(outlook: FleetOutlook): string {
  const aircraft = Object.values(aircraftTables).map((names) => names.map((name) => aircraftColumn(name, wording)));
  return [
    [fleetTitle(outlook, wording), ...fleetStatements(outlook, wording)].join('\n'),
    ...aircraft.map((columns) => table(columns, outlook.aircraft)),
    table(yearColumns(wording), outlook.years),
    fleetAssumptions(outlook, wording).join('\n'),
  ].join('\n\n');
}
