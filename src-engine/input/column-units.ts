import { z } from 'zod';
import { inSI, type Units } from './units';

/** The units that a file's columns may have. Flights, cycles and blocks need their number in an hour besides. */
export const sizeUnitSchema = z.enum(['mm', 'm', 'in', 'mils']);
export const stressUnitSchema = z.enum(['MPa', 'ksi']);
export const durationUnitSchema = z.enum(['hours', 'minutes', 'seconds']);
export const timeUnitSchema = z.enum(['hours', 'flights', 'cycles', 'blocks']);
export type SizeUnit = z.infer<typeof sizeUnitSchema>;
export type StressUnit = z.infer<typeof stressUnitSchema>;
export type TimeUnit = z.infer<typeof timeUnitSchema>;

export const HOURS_IN = { hours: 1, minutes: 1 / 60, seconds: 1 / 3600 };

/** What a size in `unit` is multiplied by to be in `units`; 1 if either is not known. */
export function sizeFactor(unit: SizeUnit | undefined, units: Units | undefined): number {
  if (!unit || !units) return 1;
  const [length, share] = unit === 'mils' ? (['in', 1e-3] as const) : [unit, 1];
  return (share * inSI('length', { ...units, length })) / inSI('length', units);
}

/** The same for a stress, or for a toughness in that stress unit's system. */
export function stressFactor(
  dimension: 'stress' | 'toughness',
  stress: StressUnit | undefined,
  units: Units | undefined,
): number {
  return stress && units ? inSI(dimension, { ...units, stress }) / inSI(dimension, units) : 1;
}
