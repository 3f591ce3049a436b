import type { Outcome } from '../../src-shared/api';
import type { Project } from '../../src-shared/project/model';
import { keyOf } from '../project/case-hash';
import type { Place } from '../project/result-cache';
import type { ProjectStore } from '../project/store';
import type { TaskInput, TaskName, TaskOutput } from './engine/tasks';
import type { Within } from './within';

/** What a value is computed with. Each call answers `null` once nothing wants the value any longer. */
export interface Computing extends Within {
  store: ProjectStore;
  run: <Name extends TaskName>(task: Name, input: TaskInput<Name>) => Promise<TaskOutput<Name> | null>;
  /** Other values, side by side. One that fails does not stop the rest, and `onEach` hears of each as it comes. */
  all: <Part>(
    parts: Derived<Part>[],
    onEach?: (outcome: Outcome<Part>, index: number) => void,
  ) => Promise<Outcome<Part>[] | null>;
}

/** A value that follows from its key alone. It is kept as JSON, so it holds no `Infinity`, `Map` or typed array. */
export interface Derived<Value> extends Place {
  compute(computing: Computing): Promise<Value | null>;
  /** Set on a cheap sum of other values, which is not worth a place in the file. */
  transient?: true;
  /** The part that can be read without the rest. */
  summarise?(value: Value): unknown;
  /** Its key in a later state of the project. An edit that changes it ends the job, even if no successor is asked for. */
  keyIn?(project: Project): string | undefined;
}

/** The output of one task of the engine, keyed by the whole of its input. */
export function taskValue<Name extends TaskName>(
  place: Omit<Place, 'key'>,
  task: Name,
  input: TaskInput<Name>,
): Derived<TaskOutput<Name>> {
  return { ...place, key: keyOf([task, input]), compute: ({ run }) => run(task, input) };
}
