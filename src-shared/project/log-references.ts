import type { EntryOf, FleetList, FleetRecord, WorkEntry } from '../../src-engine/fleet/logs';
import type { Draft } from '../../src-engine/input/draft';
import type { Message } from '../../src-engine/messages/message';
import { configurationsOf } from '../fleet/names';
import { notice } from '../translation';
import { controlPointsOf, type ControlPoint } from './control-points';
import { listOf, without } from './drafts';
import { substanceOf } from './fits';
import { applyChanges, fleetChange, fleetOf, withChanges, type Change, type Edit, type Project } from './model';

/** What an entry may refer to. */
export type Referent = 'aircraft' | 'point' | 'component' | 'usage' | 'method';

const referringFields = {
  aircraftId: 'aircraft',
  pointId: 'point',
  componentId: 'component',
  usageId: 'usage',
  methodId: 'method',
} as const;

export function referencesOf(entry: EntryOf<FleetList>): [Referent, string][] {
  if ('pointIds' in entry) return entry.pointIds.map((id) => ['point', id]);
  return Object.entries(referringFields).flatMap(([field, referent]): [Referent, string][] => {
    const id: unknown = Reflect.get(entry, field);
    return typeof id === 'string' ? [[referent, id]] : [];
  });
}

/** The entry, with each id that it refers to replaced. */
export function mapReferences<Entry extends EntryOf<FleetList>>(
  entry: Entry,
  replace: (referent: Referent, id: string) => string,
): Entry {
  if ('pointIds' in entry) return { ...entry, pointIds: entry.pointIds.map((id) => replace('point', id)) };
  const replaced = Object.entries(referringFields).flatMap(([field, referent]): [string, string][] => {
    const id: unknown = Reflect.get(entry, field);
    return typeof id === 'string' ? [[field, replace(referent, id)]] : [];
  });
  return { ...entry, ...Object.fromEntries(replaced) };
}

export type Names = Record<Referent, Map<string, string>>;

/** The name of all that an entry may refer to, by its id. */
export function namesIn(project: Project): Names {
  const { aircraft, components, usages } = fleetOf(project);
  const byId = (records: { id: string; name: string }[]): Map<string, string> =>
    new Map(records.map(({ id, name }) => [id, name]));
  return {
    aircraft: new Map(Object.values(aircraft).map(({ id, tail }) => [id, tail])),
    point: byId(controlPointsOf(project)),
    component: byId(Object.values(components)),
    usage: byId(Object.values(usages)),
    method: byId(Object.values(project.datasets)),
  };
}

export const entriesOf = (fleet: FleetRecord): EntryOf<FleetList>[] =>
  Object.values(fleet).flatMap((list) => Object.values<EntryOf<FleetList>>(list));

export const workAt = (project: Project, point: string): WorkEntry[] =>
  Object.values(fleetOf(project).work).filter(({ pointId }) => pointId === point);

/** The new name of each configuration that has kept its place and its content, by its old one. */
function renamings(before: ControlPoint, after: ControlPoint): Map<unknown, string> {
  const [old, present] = [before, after].map(({ sections }) => listOf(sections[0].draft.configurations));
  const [oldNames, names] = [before, after].map(configurationsOf);
  const content = (configuration: Draft): string => substanceOf(without(configuration, ['name', 'repairs']));
  const pairs = (old.length === present.length ? present : []).flatMap(({ name }, i): [unknown, string][] => {
    const isNew = typeof name === 'string' && name !== '' && !oldNames.includes(name);
    const isGone = !names.some((each) => each === old[i].name);
    return isNew && isGone && content(old[i]) === content(present[i]) ? [[old[i].name, name]] : [];
  });
  return new Map(pairs);
}

/** The edit, with a configuration's new name in the work log, and a deleted control point out of its components. */
export function followingInLogs(edit: Edit, project: Project): Edit {
  if (!project.fleet || !edit.changes.some(({ type }) => type === 'case')) return edit;
  const next = applyChanges(project, edit.changes);
  const before = controlPointsOf(project);
  const after = new Map(controlPointsOf(next).map((point) => [point.id, point]));
  const renamed = before.flatMap((point) => {
    const present = after.get(point.id);
    const names = present && present.sections[0] !== point.sections[0] ? renamings(point, present) : undefined;
    return (names?.size ? workAt(next, point.id) : []).flatMap((entry) => {
      const to = entry.work === 'modification' && names?.get(entry.to);
      return to ? [fleetChange('work', entry.id, { ...entry, to })] : [];
    });
  });
  const deleted = new Set(before.flatMap(({ id }) => (after.has(id) ? [] : [id])));
  const narrowed = Object.values(fleetOf(next).components).flatMap((component) => {
    const pointIds = component.pointIds.filter((id) => !deleted.has(id));
    if (pointIds.length === component.pointIds.length) return [];
    return [fleetChange('components', component.id, { ...component, pointIds })];
  });
  return withChanges(edit, [...renamed, ...narrowed]);
}

function lostConfiguration(project: Project, next: Project): Message | undefined {
  const after = new Map(controlPointsOf(next).map((point) => [point.id, configurationsOf(point)]));
  for (const point of controlPointsOf(project)) {
    for (const name of configurationsOf(point).filter((each) => after.get(point.id)?.includes(each) === false)) {
      const total = workAt(next, point.id).filter((entry) => entry.work === 'modification' && entry.to === name).length;
      if (total > 0) return notice('error', 'logged-configuration', { name, point: point.name, total });
    }
  }
  return undefined;
}

/** Why the changes that give `next` cannot be made, if they would leave an entry of the fleet's record referring to nothing. */
export function danglingAfter(changes: Change[], project: Project, next: Project): Message | undefined {
  if (!next.fleet) return undefined;
  const [before, after] = [project, next].map(namesIn);
  const referents = Object.values(referringFields);
  const anyGone = referents.some((each) => [...before[each].keys()].some((id) => !after[each].has(id)));
  const written = changes.flatMap((change) => (change.type === 'fleet' && change.value) || []);
  const lost = (anyGone ? entriesOf(next.fleet) : written)
    .flatMap(referencesOf)
    .filter(([referent, id]) => !after[referent].has(id));
  if (lost.length === 0) return next.cases === project.cases ? undefined : lostConfiguration(project, next);
  const [[referent, id]] = lost;
  const name = before[referent].get(id);
  if (name === undefined) return notice('error', 'logged-unknown');
  return notice('error', 'logged-in-use', { name, total: lost.filter(([, each]) => each === id).length });
}
