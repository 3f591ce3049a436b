import { z } from 'zod';
import { sizeFactor, sizeUnitSchema, timeUnitSchema } from '../../src-engine/input/column-units';
import type { Draft } from '../../src-engine/input/draft';
import { positive, type Point } from '../../src-engine/input/fields';
import { inSI, type Units } from '../../src-engine/input/units';
import { validate, type Validation } from '../../src-engine/input/validation';
import type { Message } from '../../src-engine/messages/message';
import { roles } from '../../src-engine/risk/roles';
import type { TakenColumns } from '../api';
import { ColumnPool, type TableRole } from './column-guesses';
import { factorUnitOf, shareUnitOf, sizeUnitOf, timeUnitOf, type Meaning } from './column-headers';
import { fractureJump, repeatedTimes, withRootPoints, type Row } from './table-rows';
import type { ColumnInfo } from './tables';
import { notice } from '../translation';

/** Each table has a column of crack sizes and one other, which may be in these units. */
export const otherUnits = {
  growth: timeUnitSchema.options,
  geometry: ['rootM', 'rootMm', 'rootIn', 'beta'],
  flaw: ['fraction', 'percent'],
  pod: ['fraction', 'percent'],
} as const satisfies Record<TableRole, readonly string[]>;
export type OtherUnit = (typeof otherUnits)[TableRole][number];

export const isCounted = (unit: unknown): unit is 'flights' | 'cycles' | 'blocks' =>
  unit === 'flights' || unit === 'cycles' || unit === 'blocks';

const choicesSchema = z.object({
  size: z.string(),
  sizeUnit: sizeUnitSchema,
  other: z.string(),
  otherUnit: z.enum([...otherUnits.growth, ...otherUnits.geometry, ...otherUnits.pod]),
});
type Choices = z.infer<typeof choicesSchema>;

const otherMeaning: Record<TableRole, Meaning> = { growth: 'time', geometry: 'factor', flaw: 'cumulative', pod: 'pod' };
const otherUnitOf = { growth: timeUnitOf, geometry: factorUnitOf, flaw: shareUnitOf, pod: shareUnitOf };

/** The columns and units that the headers give. Two columns that say nothing are taken in the input's own order. */
export function guessTableColumns(role: TableRole, columns: ColumnInfo[]): Draft {
  const pool = new ColumnPool(columns);
  let other = pool.named(otherMeaning[role]);
  let size = pool.named('size') ?? (other && pool.last());
  other ??= size && pool.last();
  if (!size && !other && columns.length === 2) [size, other] = role === 'growth' ? [columns[1], columns[0]] : columns;
  const otherUnit = role === 'growth' && other?.type === 'duration' ? 'hours' : otherUnitOf[role](other);
  const guess = { size: size?.name, sizeUnit: sizeUnitOf(size), other: other?.name, otherUnit };
  return Object.fromEntries(Object.entries(guess).flatMap(([field, value]) => (value ? [[field, value]] : [])));
}

export interface Conversion {
  /** Absent until every choice is made. */
  input?: Draft;
  /** The doubts that the rows raise, each to be settled by the choice of the same name. */
  doubts: { jump?: Message; repeats?: Message };
  /** What was left out or added, and what is wrong. */
  messages: Message[];
}

/** What the time column is multiplied by to give hours. `rate` is the hours of each, or their number in an hour. */
export function hoursFactor({ otherUnit, rateAs, rate }: { [field: string]: unknown }): Validation<number> {
  if (!isCounted(otherUnit)) return { ok: true, value: 1 };
  const given = validate(z.object({ rate: positive }), { rate });
  return given.ok ? { ok: true, value: rateAs === 'perHour' ? 1 / given.value.rate : given.value.rate } : given;
}

const ROOT_METRES = { rootM: 1, rootMm: Math.sqrt(1e-3), rootIn: Math.sqrt(0.0254) };

/** Twelve digits hide the rounding of a factor. A value that needs none keeps every digit. */
const scaled = (value: number, factor: number): number =>
  factor === 1 ? value : Number((value * factor).toPrecision(12));

function pointOf({ size, other }: Row, { sizeUnit, otherUnit }: Choices, hours: number, units: Units): Point {
  const length = scaled(size, sizeFactor(sizeUnit, units));
  if (otherUnit === 'fraction' || otherUnit === 'percent')
    return [length, scaled(other, otherUnit === 'percent' ? 0.01 : 1)];
  if (otherUnit === 'hours' || isCounted(otherUnit)) return [scaled(other, hours), length];
  // A negative size keeps its place, to be refused as a size.
  const metres = Math.abs(length) * inSI('length', units);
  const root = otherUnit === 'beta' ? Math.sqrt(Math.PI * metres) : ROOT_METRES[otherUnit];
  return [length, scaled(other, root / inSI('geometry', units))];
}

/** A growth run's rows once its doubts are settled; none while one is open. */
function settledRun(run: Row[], choices: Draft, { doubts, messages }: Conversion): Row[] | undefined {
  let rows = run;
  const jump = fractureJump(rows);
  if (jump) {
    doubts.jump = notice('warning', 'import-jump', jump);
    if (!choices.jump) return undefined;
    if (choices.jump === 'drop') rows = rows.slice(0, -1);
  }
  const repeats = repeatedTimes(rows);
  if (repeats.length === 0) return rows;
  doubts.repeats = notice('warning', 'import-repeats', { total: repeats.length, line: rows[repeats[0]].line });
  if (!choices.repeats) return undefined;
  const dropped = new Set(repeats.map((i) => (choices.repeats === 'first' ? i : i - 1)));
  messages.push(notice('info', 'import-repeats-dropped', { total: dropped.size }));
  return rows.filter((_, i) => !dropped.has(i));
}

/** The input's first problem, at its line of the file. */
function firstProblem(role: TableRole, input: Draft, rows: Row[]): Message[] {
  const validation = validate<unknown>(roles[role], input);
  if (validation.ok) return [];
  const [problem] = validation.problems;
  const row = problem.path?.[1];
  return [
    { ...problem, values: { ...problem.values, ...(typeof row === 'number' && { fileLine: rows[row]?.line ?? 0 }) } },
  ];
}

/** Two columns of a file, the size first, as an input in `units`. No unit is assumed, and no row is left out unsaid. */
export function convertTable(
  role: TableRole,
  taken: Omit<TakenColumns, 'file'>,
  draft: Draft,
  units: Units,
): Conversion {
  const conversion: Conversion = { doubts: {}, messages: [...taken.messages] };
  const { messages } = conversion;
  const given = taken.rows.map(([size, other], i) => ({ size, other, line: taken.lines[i] }));
  let rows = role === 'growth' ? settledRun(given, draft, conversion) : given;
  const choices = choicesSchema.safeParse(draft).data;
  const hours = hoursFactor(draft);
  if (!rows || !choices || !hours.ok) return conversion;

  if (choices.otherUnit === 'beta') {
    rows = withRootPoints(rows);
    if (rows.length > given.length)
      messages.push(notice('info', 'import-root-points', { total: rows.length - given.length }));
  }
  const points = rows.map((row) => pointOf(row, choices, hours.value, units));
  if (!points.flat().every(Number.isFinite)) return { ...conversion, messages: [notice('error', 'import-too-large')] };
  const input = { ...((role === 'flaw' || role === 'pod') && { type: 'table' }), points };
  messages.push(...firstProblem(role, input, rows));
  return { ...conversion, input };
}
