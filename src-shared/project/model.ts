import { z } from 'zod';
import { emptyRecord, fleetLists, fleetSettingsSchema, idSchema, listNames } from '../../src-engine/fleet/logs';
import type { FleetList, FleetRecord } from '../../src-engine/fleet/logs';
import { label, prose } from '../../src-engine/input/fields';
import { unitsSchema } from '../../src-engine/input/units';
import { roles, type Role } from '../../src-engine/risk/roles';
import { logSettingsSchema } from '../fleet/log-settings';
import { reportSettingsSchema } from './report-settings';

export { idSchema };
export const draftSchema = z.record(z.string(), z.json());

export const settingsSchema = z.strictObject({
  aircraftType: z.string().max(200),
  description: prose,
  /** A draft of the criteria, which serve every case that has none of its own. */
  criteria: draftSchema,
  report: reportSettingsSchema.optional(),
  fleet: fleetSettingsSchema.optional(),
  logs: logSettingsSchema.optional(),
});
export type Settings = z.infer<typeof settingsSchema>;

/** A section of a control point, a fit, or a study. */
const storedCaseSchema = z.strictObject({
  id: idSchema,
  /** Lists are in rising order of this. */
  position: z.number(),
  /** The case as its file would hold it, except that any input may be a link: `{ datasetId }`. */
  draft: draftSchema,
  /** Its control point's id, where that is not the least of the sections' own. Read it with `controlPointsOf`. */
  pointId: idSchema.optional(),
});
export type StoredCase = z.infer<typeof storedCaseSchema>;

/** The role of an input, or `records`: a table of raw records, whose draft is a `TableReference`. */
export type DatasetRole = Role | 'records';

/** A named input, stored once, that many cases may link to. */
const datasetSchema = z.strictObject({
  id: idSchema,
  name: label,
  role: z.enum([...Object.keys(roles), 'records'] as DatasetRole[]),
  /** Records take no notice of these: a fit says which unit each column is in. */
  units: unitsSchema,
  /** The input, with its provenance under `source`. */
  draft: draftSchema,
});
export type Dataset = z.infer<typeof datasetSchema>;

/** A dataset that is not a table of records. */
export type InputDataset = Dataset & { role: Role };
export const isInputDataset = (dataset: Dataset): dataset is InputDataset => dataset.role !== 'records';

/** All that the analyst has entered. */
export interface Project {
  settings: Settings;
  cases: Record<string, StoredCase>;
  datasets: Record<string, Dataset>;
  /** Read it with `fleetOf`. */
  fleet?: FleetRecord;
}

/** In all of the fleet's lists together. */
export const MAX_FLEET_ENTRIES = 250_000;

export const fleetOf = ({ fleet }: Project): FleetRecord => fleet ?? emptyRecord;

const entryChange = <List extends FleetList>(
  list: List,
): z.ZodObject<
  {
    type: z.ZodLiteral<'fleet'>;
    list: z.ZodLiteral<List>;
    id: z.ZodString;
    value: z.ZodNullable<(typeof fleetLists)[List]>;
  },
  z.core.$strict
> =>
  z.strictObject({
    type: z.literal('fleet'),
    list: z.literal(list),
    id: idSchema,
    value: z.nullable(fleetLists[list]),
  });

const fleetChangeSchema = z.discriminatedUnion('list', [
  entryChange('aircraft'),
  entryChange('hours'),
  entryChange('work'),
  entryChange('components'),
  entryChange('usages'),
]);
export type FleetChange = z.infer<typeof fleetChangeSchema>;

/** The change that writes an entry of one of the fleet's lists, or with `null` deletes it. */
export const fleetChange = <List extends FleetList>(
  list: List,
  id: string,
  value: FleetRecord[List][string] | null,
): FleetChange => ({ type: 'fleet', list, id, value }) as FleetChange;

/** Replaces one record whole. `null` deletes it. */
const changeSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('settings'), value: settingsSchema }),
  z.strictObject({ type: z.literal('case'), id: idSchema, value: storedCaseSchema.nullable() }),
  z.strictObject({ type: z.literal('dataset'), id: idSchema, value: datasetSchema.nullable() }),
  fleetChangeSchema,
]);
export type Change = z.infer<typeof changeSchema>;

/** Names the record that a change replaces. */
export function recordKey(change: Change): string {
  if (change.type === 'settings') return change.type;
  return `${change.type === 'fleet' ? change.list : change.type}:${change.id}`;
}

/** One change for each record: its last. */
export function lastOfEach(changes: Change[]): Change[] {
  return [...new Map(changes.map((change) => [recordKey(change), change])).values()];
}

/** What an edit did, and to what: the words of "Undo delete Canopy longeron" and of the history. */
const editLabelSchema = z.strictObject({
  action: z.enum(['add', 'change', 'rename', 'duplicate', 'delete', 'restore']),
  subject: z.string().max(500),
});
export type EditLabel = z.infer<typeof editLabelSchema>;

/** One transaction, and one step of Undo. */
export const editSchema = z.strictObject({
  label: editLabelSchema,
  changes: z.array(changeSchema).min(1),
  /** Consecutive edits with the same key, such as the keystrokes in one field, are undone together. */
  mergeKey: z.string().max(500).optional(),
});
export type Edit = z.infer<typeof editSchema>;

function put<T>(records: Record<string, T>, id: string, value: T | null): void {
  if (value) records[id] = value;
  else Reflect.deleteProperty(records, id);
}

function fleetAfter(fleet: FleetRecord, changes: FleetChange[]): FleetRecord | undefined {
  const next = { ...fleet };
  for (const { list, id, value } of changes) {
    if (next[list] === fleet[list]) Object.assign(next, { [list]: { ...fleet[list] } });
    put<object>(next[list], id, value);
  }
  return listNames.some((list) => Object.keys(next[list]).length > 0) ? next : undefined;
}

/** The project after the changes. Records, and whole lists, that they leave alone keep their identity. */
export function applyChanges(project: Project, changes: Change[]): Project {
  let { settings, cases, datasets } = project;
  for (const change of changes) {
    if (change.type === 'settings') settings = change.value;
    else if (change.type === 'case') {
      if (cases === project.cases) cases = { ...cases };
      put(cases, change.id, change.value);
    } else if (change.type === 'dataset') {
      if (datasets === project.datasets) datasets = { ...datasets };
      put(datasets, change.id, change.value);
    }
  }
  const entries = changes.filter((change) => change.type === 'fleet');
  const fleet = entries.length > 0 ? fleetAfter(fleetOf(project), entries) : project.fleet;
  return { settings, cases, datasets, ...(fleet && { fleet }) };
}

/** The edit with further changes, which replace its own of the same records. */
export function withChanges(edit: Edit, further: Change[]): Edit {
  return further.length > 0 ? { ...edit, changes: lastOfEach([...edit.changes, ...further]) } : edit;
}
