import type { z } from 'zod';
import { isDraft, valueAt, type Draft, type Json } from '../../../src-engine/input/draft';
import { schemaAt } from '../../../src-engine/input/field';
import type { Units } from '../../../src-engine/input/units';
import type { FieldPath, Message } from '../../../src-engine/messages/message';
import { caseSchemaOf } from '../../../src-engine/schema';
import { asDraft, unitsIn } from '../../../src-shared/project/drafts';

/** A place in a draft: what it holds, what is wrong with it, and the way to change it. */
export interface Binding {
  path: FieldPath;
  value: Json | undefined;
  /** The problems at this place and within it. */
  problems: Message[];
  /** How many steps of a problem's path lead to this place. */
  depth: number;
  /** The first problem of this very place. */
  problem: Message | undefined;
  readOnly: boolean;
  /** What gives this place its unit, range and default. */
  schema: z.core.$ZodType | undefined;
  units: Units | undefined;
  at: (...steps: FieldPath) => Binding;
  /** Changes the value as one step of Undo. `undefined` removes the field. */
  set: (value: Json | undefined) => void;
  /** Changes it by a keystroke, undone with the others at this place, or at the `spot` within it. */
  type: (value: Json | undefined, spot?: FieldPath) => void;
}

export interface BoundDraft {
  draft: Draft;
  /** With paths from the draft's root. */
  problems: Message[];
  /** `typedAt` names the place of a keystroke. */
  save(draft: Draft, typedAt?: string): void;
  /** Where the draft stands in the document on screen, if it is not the whole of it. */
  mountedAt?: FieldPath;
  readOnly?: boolean;
  /** A case has its own schema and units. Any other draft names them here. */
  schema?: z.core.$ZodType;
  units?: Units;
}

export function isWithin(path: FieldPath | undefined, outer: FieldPath): boolean {
  return outer.every((step, i) => path?.[i] === step);
}

/** `outer` with `value` at `path`. A group of fields that is left empty goes too. */
export function withValue(outer: Json | undefined, path: FieldPath, value: Json | undefined): Json | undefined {
  if (path.length === 0) return value;
  const [step, ...rest] = path;
  const inner = withValue(valueAt(outer, [step]), rest, value);
  if (typeof step === 'number') {
    const list = Array.isArray(outer) ? [...outer] : [];
    list[step] = inner ?? null;
    return list;
  }
  const fields = isDraft(outer) ? { ...outer } : {};
  if (inner === undefined) Reflect.deleteProperty(fields, step);
  else fields[step] = inner;
  return Object.keys(fields).length > 0 ? fields : undefined;
}

export function bind(bound: BoundDraft, path: FieldPath = []): Binding {
  const problems = bound.problems.filter((problem) => isWithin(problem.path, path));
  const write = (value: Json | undefined, typedAt?: string): void => {
    const draft = withValue(bound.draft, path, value);
    bound.save(isDraft(draft) ? draft : {}, typedAt);
  };
  return {
    path: [...(bound.mountedAt ?? []), ...path],
    value: valueAt(bound.draft, path),
    problems,
    depth: path.length,
    problem: problems.find((problem) => (problem.path ?? []).length === path.length),
    readOnly: bound.readOnly ?? false,
    schema: schemaAt(bound.schema ?? caseSchemaOf(bound.draft), bound.draft, path),
    units: bound.units ?? unitsIn(bound.draft),
    at: (...steps) => bind({ ...bound, problems }, [...path, ...steps]),
    set: (value) => write(value),
    type: (value, spot = []) => write(value, [...path, ...spot].join('.')),
  };
}

/** The same place, which stays in the case when its last setting is emptied: its presence asks for the analysis. */
export function lasting(field: Binding): Binding {
  return bind({
    draft: asDraft(field.value),
    problems: field.problems.map((problem) => ({ ...problem, path: problem.path?.slice(field.depth) })),
    mountedAt: field.path,
    schema: field.schema,
    units: field.units,
    save: (draft, typedAt) => (typedAt === undefined ? field.set(draft) : field.type(draft, [typedAt])),
  });
}
