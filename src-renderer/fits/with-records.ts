import type { FitModel } from '../../src-engine/fitting/schema';
import type { Draft, Json } from '../../src-engine/input/draft';
import { guessFitColumns } from '../../src-shared/column-guesses';
import type { Dataset } from '../../src-shared/project/model';
import { isTableReference } from '../../src-shared/project/table-reference';
import type { ColumnInfo } from '../../src-shared/tables';
import { fitForms, testFlightColumns, type ColumnRole } from '../../src-shared/fit-forms';

export type RecordsField = 'data' | 'testFlights';

/** The name of the column that a fit means by a name in any letter case, or by a number. */
export function chosenColumn(choice: Json | undefined, columns: string[]): string | undefined {
  if (typeof choice === 'number') return columns[choice - 1] ?? String(choice);
  if (typeof choice !== 'string') return undefined;
  if (columns.includes(choice)) return choice;
  return columns.find((name) => name.toLowerCase() === choice.toLowerCase()) ?? choice;
}

export function rolesIn(field: RecordsField, model: FitModel): ColumnRole[] {
  return field === 'data' ? fitForms[model].columns : testFlightColumns;
}

export function without(draft: Draft, fields: string[]): Draft {
  return Object.fromEntries(Object.entries(draft).filter(([field]) => !fields.includes(field)));
}

function guessed(field: RecordsField, model: FitModel, columns: ColumnInfo[]): Partial<Draft> {
  const guess = guessFitColumns(model, columns);
  if (field === 'data') return guess;
  return { testLoadFactor: guess.loadFactor, testStress: guessFitColumns('gumbel', columns).column };
}

/** The fit on other records. A chosen column that they have too is kept; the rest are guessed from their headers. */
export function withRecords(draft: Draft, model: FitModel, field: RecordsField, dataset: Dataset): Draft {
  const columns = isTableReference(dataset.draft) ? dataset.draft.columns : [];
  const names = columns.map(({ name }) => name);
  const guess = guessed(field, model, columns);
  const roles = rolesIn(field, model);
  const next = without(
    draft,
    roles.map((role) => role.field),
  );
  for (const role of roles) {
    const earlier = chosenColumn(draft[role.field], names);
    const column = earlier !== undefined && names.includes(earlier) ? earlier : guess[role.field];
    if (column !== undefined) next[role.field] = column;
    const unit = role.unit && column === guess[role.field] ? guess[role.unit] : undefined;
    if (role.unit && unit !== undefined) next[role.unit] = unit;
  }
  return { ...without(next, next.timeUnit === draft.timeUnit ? [] : ['perHour']), [field]: { datasetId: dataset.id } };
}
