import { isDeepStrictEqual } from 'node:util';
import type { Change, Project } from '../../src-shared/project/model';

/** Names the record that a change replaces. */
export const recordKey = (change: Change): string =>
  change.type === 'settings' ? change.type : `${change.type}:${change.id}`;

/** The change that would put the same record back as `project` has it. */
export function restoring(project: Project, change: Change): Change {
  if (change.type === 'settings') return { ...change, value: project.settings };
  if (change.type === 'case') return { ...change, value: project.cases[change.id] ?? null };
  return { ...change, value: project.datasets[change.id] ?? null };
}

/** One change for each record: its last. */
export function lastOfEach(changes: Change[]): Change[] {
  return [...new Map(changes.map((change) => [recordKey(change), change])).values()];
}

/** Those of the changes that would alter the project. */
export function effective(project: Project, changes: Change[]): Change[] {
  return lastOfEach(changes).filter((change) => !isDeepStrictEqual(change, restoring(project, change)));
}

/** The changes that turn one project into the other. */
export function difference(from: Project, to: Project): Change[] {
  const records: Change[] = [
    { type: 'settings', value: to.settings },
    ...Object.keys({ ...from.cases, ...to.cases }).map((id): Change => ({ type: 'case', id, value: null })),
    ...Object.keys({ ...from.datasets, ...to.datasets }).map((id): Change => ({ type: 'dataset', id, value: null })),
  ];
  const wanted = records.map((record) => restoring(to, record));
  return effective(from, wanted);
}
