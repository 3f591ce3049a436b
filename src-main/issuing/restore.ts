import { isDeepStrictEqual } from 'node:util';
import { listNames, type EntryOf, type FleetList } from '../../src-engine/fleet/logs';
import { isDraft, type Draft } from '../../src-engine/input/draft';
import { controlPointsOf, type ControlPoint } from '../../src-shared/project/control-points';
import { unitsIn } from '../../src-shared/project/drafts';
import { inputOf, mapLinks } from '../../src-shared/project/links';
import { mapReferences, type Referent } from '../../src-shared/project/log-references';
import { fleetChange, fleetOf, type Change, type Edit, type Project } from '../../src-shared/project/model';
import { currentWording } from '../language';
import { effective } from '../project/changes';
import { refusal } from '../refusal';

/** The draft, with a copy of its own of whatever it shared that has changed since: datasets, and the criteria. */
function independent(draft: Draft, frozen: Project, present: Project): Draft {
  const restored = mapLinks(draft, (link) => {
    const dataset = frozen.datasets[link.datasetId];
    if (isDeepStrictEqual(dataset, present.datasets[link.datasetId])) return link;
    const input = inputOf(dataset, unitsIn(draft) ?? dataset.units);
    if (isDraft(dataset.draft.source)) input.source = dataset.draft.source;
    else delete input.source;
    return input;
  });
  const { criteria } = frozen.settings;
  return draft.criteria || isDeepStrictEqual(criteria, present.settings.criteria)
    ? restored
    : { ...restored, criteria };
}

/** The present control points that hold a section of a frozen one, or have its id or its name. */
export function successorsOf(point: ControlPoint, present: ControlPoint[]): ControlPoint[] {
  const ids = new Set(point.sections.map(({ id }) => id));
  return present.filter(
    ({ id: own, key, sections }) => own === point.id || key === point.key || sections.some(({ id }) => ids.has(id)),
  );
}

/** The edit that makes the control point of a section as it was issued, and changes no other. */
export function restoration(frozen: Project, caseId: string, present: Project): Edit {
  const point = controlPointsOf(frozen).find(({ sections }) => sections.some(({ id }) => id === caseId));
  if (!point) throw refusal('restore-missing');
  const successors = successorsOf(point, controlPointsOf(present));
  if (successors.length > 1) {
    throw refusal('restore-ambiguous', { name: point.name, names: successors.map(({ name }) => name).join('; ') });
  }
  const added = (successors.at(0)?.sections ?? []).filter(({ id }) => !point.sections.some((old) => old.id === id));
  const pointId = (successors.at(0) ?? point).id;
  const kept = pointId !== point.id || point.sections.some((stored) => stored.pointId) ? { pointId } : {};
  return {
    label: { action: 'restore', subject: point.name },
    changes: [
      ...added.map(({ id }): Change => ({ type: 'case', id, value: null })),
      ...point.sections.map(({ id, position, draft }): Change => {
        const place = Object.hasOwn(present.cases, id) ? present.cases[id].position : position;
        return {
          type: 'case',
          id,
          value: { id, position: place, draft: independent(draft, frozen, present), ...kept },
        };
      }),
    ],
  };
}

/** The edit that makes the fleet's record and settings as they were issued. A method that has been deleted comes back. */
export function logsRestoration(frozen: Project, present: Project): Edit {
  const { fleet } = frozen;
  if (!fleet) throw refusal('logs-not-issued');
  const points = controlPointsOf(present);
  const issued = new Map(
    controlPointsOf(frozen).map((point) => [point.id, { point, heirs: successorsOf(point, points) }]),
  );
  const methods = new Set<string>();
  const presentId = (referent: Referent, id: string): string => {
    if (referent === 'method' && !Object.hasOwn(present.datasets, id)) methods.add(id);
    if (referent !== 'point') return id;
    const { point, heirs = [] } = issued.get(id) ?? {};
    const heir = heirs.find((each) => each.id === id) ?? (heirs.length === 1 ? heirs[0] : undefined);
    if (!heir) throw refusal('logs-point-missing', { name: point?.name ?? id });
    return heir.id;
  };
  const entries = listNames.flatMap((list) => [
    ...Object.keys(fleetOf(present)[list]).map((id) => fleetChange(list, id, null)),
    ...Object.values<EntryOf<FleetList>>(fleet[list]).map((entry) =>
      fleetChange(list, entry.id, mapReferences(entry, presentId)),
    ),
  ]);
  const settings = { ...present.settings, fleet: frozen.settings.fleet };
  if (!settings.fleet) delete settings.fleet;
  return {
    label: { action: 'restore', subject: currentWording().t('logRecord.logs') },
    changes: [
      ...effective(present, entries),
      ...[...methods].map((id): Change => ({ type: 'dataset', id, value: frozen.datasets[id] })),
      { type: 'settings', value: settings },
    ],
  };
}
