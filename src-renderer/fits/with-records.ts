import type { FitModel } from '../../src-engine/fitting/schema';
import type { Draft, Json } from '../../src-engine/input/draft';
import { guessFitColumns } from '../../src-shared/importing/column-guesses';
import { unitOfColumn } from '../../src-shared/importing/column-headers';
import { without } from '../../src-shared/project/drafts';
import type { Dataset } from '../../src-shared/project/model';
import { isTableReference } from '../../src-shared/project/table-reference';
import type { ColumnInfo } from '../../src-shared/importing/tables';
import { fitForms, testFlightColumns, type ColumnRole, type UnitField } from '../../src-shared/importing/fit-forms';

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

/** A wide table of growth has its times in every other column, so their unit is needed though none is chosen. */
export const needsUnit = ({ field, unit }: ColumnRole, fit: Draft): boolean =>
  unit !== undefined && (field in fit || unit === 'timeUnit');

/** The number in an hour belongs to the unit that it was given for. */
export function withUnit(fit: Draft, field: UnitField, unit: string | null): Draft {
  return { ...without(fit, field === 'timeUnit' && unit !== fit.timeUnit ? ['perHour'] : []), [field]: unit };
}

/**
 * The fit with another column in a role, or none. Its unit is the one that its header gives. Otherwise it is `null`, which
 * stops the fit until the analyst chooses; a unit that is left out would be taken to be the result's.
 */
export function withColumn(fit: Draft, role: ColumnRole, column: ColumnInfo | undefined): Draft {
  const next = column ? { ...fit, [role.field]: column.name } : without(fit, [role.field]);
  if (!role.unit) return next;
  if (!needsUnit(role, next)) return without(next, [role.unit]);
  return withUnit(next, role.unit, unitOfColumn(role.unit, column) ?? null);
}

/** The columns and units of a new fit as the headers give them, with each unit that they do not give left open. */
export function firstChoices(model: FitModel, columns: ColumnInfo[]): Draft {
  const guess = guessFitColumns(model, columns);
  const open = fitForms[model].columns.flatMap((role) =>
    role.unit && needsUnit(role, guess) ? [[role.unit, null] as const] : [],
  );
  return { ...Object.fromEntries(open), ...guess };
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
  const named = (wanted: Json | undefined): ColumnInfo | undefined => columns.find(({ name }) => name === wanted);
  const guess = guessed(field, model, columns);
  let next: Draft = { ...draft, [field]: { datasetId: dataset.id } };
  for (const role of rolesIn(field, model)) {
    const kept = named(chosenColumn(draft[role.field], names));
    if (kept && !(role.unit && unitOfColumn(role.unit, kept))) {
      next[role.field] = kept.name;
      continue;
    }
    const column = kept ?? named(guess[role.field]);
    const unit = role.unit && !column ? guess[role.unit] : undefined;
    next =
      role.unit && typeof unit === 'string'
        ? withUnit(without(next, [role.field]), role.unit, unit)
        : withColumn(next, role, column);
  }
  return next;
}
