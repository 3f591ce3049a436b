import type { FitModel } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import { isLog } from '../fleet/columns';
import { columnMeaning, sizeUnitOf, stressUnitOf, unitOfColumn, type Meaning } from './column-headers';
import type { ColumnInfo } from './tables';

export const holdsNumbers = ({ type }: ColumnInfo): boolean => type === 'number' || type === 'duration';

/** Hands out a table's columns of numbers, each only once. */
export class ColumnPool {
  private free: ColumnInfo[];

  constructor(columns: ColumnInfo[]) {
    this.free = columns.filter(holdsNumbers);
  }

  /** The column whose header has the first of these meanings that any has. */
  named(...meanings: Meaning[]): ColumnInfo | undefined {
    return this.take(meanings.map((meaning) => columnMeaning(meaning, this.free)).find(Boolean));
  }

  /** The column that is left, if there is just one besides the rows' numbering. */
  last(): ColumnInfo | undefined {
    const left = this.free.filter(
      (column) => !columnMeaning('label', [column]) && !columnMeaning('specimen', [column]),
    );
    return left.length === 1 ? this.take(left[0]) : undefined;
  }

  clockTime(): ColumnInfo | undefined {
    const clocks = this.free.filter(({ type }) => type === 'duration');
    return clocks.length === 1 ? this.take(clocks[0]) : undefined;
  }

  private take(column: ColumnInfo | undefined): ColumnInfo | undefined {
    this.free = this.free.filter((other) => other !== column);
    return column;
  }
}

function guessFields(model: FitModel, columns: ColumnInfo[]): Record<string, string | undefined> {
  const pool = new ColumnPool(columns);
  if (model === 'normal' || model === 'gumbel' || model === 'growth-curve') {
    const column = pool.named(model === 'normal' ? 'toughness' : 'stress') ?? pool.last();
    return { column: column?.name, stressUnit: stressUnitOf(column) };
  }
  if (model === 'peak-stress') {
    const duration = pool.named('duration') ?? pool.clockTime();
    return {
      loadFactor: (pool.named('loadFactor') ?? pool.last())?.name,
      duration: duration?.name,
      durationUnit: unitOfColumn('durationUnit', duration),
    };
  }
  if (model === 'weibull' || model === 'lognormal') {
    const censored = pool.named('censored');
    const column = pool.named('size') ?? pool.last();
    return { column: column?.name, censored: censored?.name, sizeUnit: sizeUnitOf(column) };
  }
  const size = pool.named('size');
  const sized = { size: size?.name, sizeUnit: sizeUnitOf(size) };
  if (model === 'pod-hit-miss') return { ...sized, hit: (pool.named('hit') ?? (size && pool.last()))?.name };
  if (model === 'pod-signal') return { ...sized, signal: (pool.named('signal') ?? (size && pool.last()))?.name };
  const time = pool.named('time');
  const timed = { ...sized, timeUnit: unitOfColumn('timeUnit', time) };
  if (model === 'initial-flaw') return { ...timed, time: time?.name, found: pool.named('hit')?.name };
  const specimen = columnMeaning('specimen', columns);
  const isLong = time && specimen && specimen !== time && !pool.named('time');
  return isLong ? { ...timed, time: time.name, specimen: specimen.name } : timed;
}

/** The columns and units of a fit, as far as the headers give them. What they do not give is left out. */
export function guessFitColumns(model: FitModel, columns: ColumnInfo[]): Draft {
  return Object.fromEntries(
    Object.entries(guessFields(model, columns)).flatMap(([field, value]) => (value ? [[field, value]] : [])),
  );
}

/** The tables that are an input as they stand. */
export const tableRoles = ['growth', 'geometry', 'flaw', 'pod'] as const;
export type TableRole = (typeof tableRoles)[number];

/** What a table can be imported as. */
export type Purpose = TableRole | FitModel | 'log' | 'records';

export const isTableRole = (purpose: string): purpose is TableRole => tableRoles.some((role) => role === purpose);

export function guessPurpose(columns: ColumnInfo[]): Purpose {
  const numbers = columns.filter(holdsNumbers);
  const has = (meaning: Meaning): boolean => columnMeaning(meaning, numbers) !== undefined;
  if (isLog(columns.map(({ name }) => name))) return 'log';
  if (has('loadFactor')) return has('stress') ? 'records' : 'peak-stress';
  if (has('toughness')) return 'normal';
  if (!has('size')) return 'records';
  if (has('hit')) return has('time') ? 'initial-flaw' : 'pod-hit-miss';
  if (has('time')) {
    const times = numbers.filter((column) => columnMeaning('time', [column]));
    return columnMeaning('specimen', columns) || times.length > 3 ? 'growth-rate' : 'growth';
  }
  if (has('factor')) return 'geometry';
  if (has('signal')) return 'pod-signal';
  if (has('pod')) return 'pod';
  return has('cumulative') ? 'flaw' : 'records';
}
