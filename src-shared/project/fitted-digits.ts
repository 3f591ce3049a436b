import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';

/** Far more than any fit's data can fix, and few enough to read and to print. */
const DIGITS = 6;

export const roundedNumber = (value: number): number => Number(value.toPrecision(DIGITS));

/** A column whose neighbours would become equal keeps its digits, since a table must go on rising. */
function roundedTable(rows: number[][]): number[][] {
  const merges = (column: number): boolean =>
    rows
      .slice(1)
      .some(
        (row, i) => row[column] !== rows[i][column] && roundedNumber(row[column]) === roundedNumber(rows[i][column]),
      );
  const kept = rows.at(0)?.map((_, column) => merges(column)) ?? [];
  return rows.map((row) => row.map((value, column) => (kept[column] ? value : roundedNumber(value))));
}

function rounded(value: Json): Json {
  if (typeof value === 'number') return roundedNumber(value);
  if (Array.isArray(value)) return roundedTable(value as number[][]);
  return isDraft(value) ? roundedInput(value) : value;
}

/** A fitted input, with the digits that a section takes. */
export function roundedInput(input: Draft): Draft {
  return Object.fromEntries(Object.entries(input).map(([field, value]) => [field, rounded(value)]));
}
