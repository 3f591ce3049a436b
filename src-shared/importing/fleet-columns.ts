import type { FleetColumn } from '../../src-engine/fleet/schema';
import { columnMeaning } from './column-headers';
import type { ColumnInfo } from './tables';

/** The columns of a table of tail numbers, as far as its headers give them. */
export function guessFleetColumns(columns: ColumnInfo[]): Partial<Record<FleetColumn, string>> {
  const guess: Partial<Record<FleetColumn, string>> = {};
  let free = columns;
  // "Hours a year" has "hours" in it, and "Aircraft hours" has "aircraft", so the narrower meanings choose first.
  for (const field of ['hoursPerYear', 'severity', 'hoursFlown', 'tail'] as const) {
    const column = columnMeaning(field, free);
    if (column) guess[field] = column.name;
    free = free.filter((other) => other !== column);
  }
  return guess;
}
