import { isDeepStrictEqual } from 'node:util';
import { listNames } from '../../src-engine/fleet/logs';
import { fleetChange, fleetOf, lastOfEach, type Change, type Project } from '../../src-shared/project/model';

/** The change that would put the same record back as `project` has it. */
export function restoring(project: Project, change: Change): Change {
  if (change.type === 'settings') return { ...change, value: project.settings };
  if (change.type === 'case') return { ...change, value: project.cases[change.id] ?? null };
  if (change.type === 'fleet')
    return fleetChange(change.list, change.id, fleetOf(project)[change.list][change.id] ?? null);
  return { ...change, value: project.datasets[change.id] ?? null };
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
    ...listNames.flatMap((list) =>
      Object.keys({ ...fleetOf(from)[list], ...fleetOf(to)[list] }).map((id) => fleetChange(list, id, null)),
    ),
  ];
  const wanted = records.map((record) => restoring(to, record));
  return effective(from, wanted);
}
