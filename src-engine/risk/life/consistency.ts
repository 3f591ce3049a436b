import type { z } from 'zod';
import type { Geometry, Growth } from '../../fracture/schema';
import { complain } from '../../input/validation';
import type { FieldPath } from '../../messages/message';
import { AS_BUILT, type LifeFields, type Repair } from './schema';

interface Tables {
  growth: Growth;
  geometry: Geometry;
  criticalSize?: number;
}

function checkCriticalSize({ growth, geometry, criticalSize }: Tables, at: FieldPath, context: z.RefinementCtx): void {
  const ends = {
    growth: growth.points[growth.points.length - 1][1],
    geometry: geometry.points[geometry.points.length - 1][0],
  };
  const table = ends.growth <= ends.geometry ? 'growth' : 'geometry';
  if (criticalSize !== undefined && criticalSize > ends[table]) {
    complain(context, [...at, 'criticalSize'], 'critical-size-beyond-table', { table, end: ends[table] });
  }
}

function checkRepairSizes(repairs: Repair[], at: FieldPath, context: z.RefinementCtx): void {
  repairs.forEach(({ upTo }, row) => {
    const path = [...at, 'repairs', row, 'upTo'];
    const previous = row > 0 ? repairs[row - 1].upTo : undefined;
    if (row === repairs.length - 1) {
      if (upTo !== undefined) complain(context, path, 'last-repair-has-size');
    } else if (upTo === undefined) complain(context, path, 'repair-lacks-size');
    else if (previous !== undefined && upTo <= previous) complain(context, path, 'repair-sizes-fall', { previous });
  });
}

const namesOf = ({ configurations = [] }: LifeFields): string[] => [
  AS_BUILT,
  ...configurations.map(({ name }) => name),
];

function checkTargets(entries: { to: string }[], names: string[], at: FieldPath, context: z.RefinementCtx): void {
  entries.forEach(({ to: name }, row) => {
    if (names.includes(name)) return;
    complain(context, [...at, row, 'to'], 'unknown-configuration', { name, choices: names.join(', ') });
  });
}

function checkConfigurations(input: LifeFields & Tables, context: z.RefinementCtx): void {
  const { configurations = [], growth, geometry } = input;
  const names = namesOf(input);
  [input, ...configurations].forEach((own, i) => {
    const at = i === 0 ? [] : ['configurations', i - 1];
    if (names.indexOf(names[i]) < i)
      complain(context, [...at, 'name'], 'configuration-named-twice', { name: names[i] });
    const tables = { growth: own.growth ?? growth, geometry: own.geometry ?? geometry, criticalSize: own.criticalSize };
    checkCriticalSize(tables, at, context);
    checkRepairSizes(own.repairs ?? [], at, context);
    checkTargets(own.repairs ?? [], names, [...at, 'repairs'], context);
  });
}

/** What the events that stand `at` a place in a case must be to one another, and to the configurations. */
export function checkEvents(input: LifeFields, at: FieldPath, context: z.RefinementCtx): void {
  const { inspections = [], usage = [], modifications = [], flown = Infinity } = input;
  checkTargets(modifications, namesOf(input), [...at, 'modifications'], context);
  const starts = new Set<number>();
  usage.forEach(({ from, maxStress, stressShare }, row) => {
    if (starts.has(from)) complain(context, [...at, 'usage', row, 'from'], 'usage-starts-twice', { from });
    if (maxStress && stressShare) complain(context, [...at, 'usage', row, 'stressShare'], 'usage-has-two-stresses');
    starts.add(from);
  });
  inspections.forEach(({ time, findings }, row) => {
    if (findings && time > flown)
      complain(context, [...at, 'inspections', row, 'findings'], 'outcome-after-flown', { time, flown });
  });
}

/** What the fields of a life must be to one another. */
export function checkLife(input: LifeFields & Tables, context: z.RefinementCtx): void {
  checkConfigurations(input, context);
  checkEvents(input, [], context);
}

/** The first field of a life that is in use, other than plain inspections. */
export function firstLifeField(input: LifeFields): keyof LifeFields | undefined {
  const lists = ['usage', 'configurations', 'repairs', 'modifications'] as const;
  return lists.find((field) => input[field]?.length) ?? (input.flown ? 'flown' : undefined);
}
