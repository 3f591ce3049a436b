import type { Draft } from '../../src-engine/input/draft';
import { roles } from '../../src-engine/risk/roles';
import { HISTORY_PAGE, type EditEntry, type HistoryEntry } from '../../src-shared/issuing/history';
import type { HistoryPage } from '../../src-shared/issuing/history';
import type { RecordChange } from '../../src-shared/issuing/changes';
import { controlPointsOf } from '../../src-shared/project/control-points';
import { linkedDatasetIds, mapLinks } from '../../src-shared/project/links';
import { namesIn, type Names, type Referent } from '../../src-shared/project/log-references';
import { recordKey, type Change, type EditLabel, type Project } from '../../src-shared/project/model';
import type { Connection } from '../project/connection';
import { recordsOf } from '../project/revisions';
import { caseSubject, recordChange } from './field-changes';
import { logChangesOf, type EntryPair } from './log-changes';
import { IssueRegister } from './register';

const MOST_RECORDS = 10;

/** The records of a control point: its sections, their datasets, its entries of work, and any section that once bore its name. */
interface Scope {
  ids: string[];
  name: string;
  pointId: string;
}

const touches = (column: string): string => `EXISTS (
  SELECT 1 FROM json_each(${column}) AS record
  WHERE record.value ->> 'id' IN (SELECT value FROM json_each(@ids))
     OR record.value ->> '$.value.pointId' = @pointId
     OR record.value ->> '$.value.draft.controlPoint' = @name)`;

const ENTRIES = `
  SELECT kind, id, made_at AS madeAt, author, action, subject FROM revisions
  WHERE @name IS NULL OR ${touches('records_after')} OR ${touches('records_before')}
  UNION ALL
  SELECT 'issue', id, issued_at, issued_by, '', '' FROM issued_reports`;

/** The last name that a revision has for a record that is gone. */
const LAST_NAME = `
  SELECT coalesce(record.value ->> '$.value.tail', record.value ->> '$.value.name',
                  record.value ->> '$.value.draft.controlPoint', record.value ->> '$.value.draft.name') AS name
  FROM revisions, json_each(records_before) AS record
  WHERE instr(records_before, @id) AND name IS NOT NULL
    AND @id IN (record.value ->> 'id', record.value ->> '$.value.pointId')
  ORDER BY revisions.id DESC LIMIT 1`;

type Row = Pick<HistoryEntry, 'kind' | 'id' | 'madeAt' | 'author'> & EditLabel;

function scopeOf(project: Project, caseId: string | null): Scope | undefined {
  const point = controlPointsOf(project).find(({ sections }) => sections.some(({ id }) => id === caseId));
  return (
    point && {
      name: point.name,
      pointId: point.id,
      ids: point.sections.flatMap(({ id, draft }) => [id, ...linkedDatasetIds(draft)]),
    }
  );
}

function isWithin({ ids, name, pointId }: Scope, change: Change): boolean {
  if (change.value && 'pointId' in change.value && change.value.pointId === pointId) return true;
  return (
    change.type !== 'settings' &&
    change.type !== 'fleet' &&
    (ids.includes(change.id) || change.value?.draft.controlPoint === name)
  );
}

function describe(before: Change, after: Change, datasetName: (id: string) => string): RecordChange {
  const fieldsOf = (change: Change): Draft | null => {
    if (change.type === 'settings') return change.value;
    if (!change.value || change.type === 'fleet') return null;
    if (change.type === 'case') return mapLinks(change.value.draft, ({ datasetId }) => datasetName(datasetId));
    const { name, units, role, draft } = change.value;
    return { name, units, ...(role === 'records' ? { data: draft } : draft) };
  };
  const known = after.value ? after : before;
  let subject: RecordChange['subject'] = { type: 'settings' };
  if (known.type === 'dataset') subject = { type: 'dataset', name: known.value?.name ?? '' };
  if (known.type === 'case' && known.value) subject = caseSubject(known.value);
  const role = known.type === 'dataset' ? known.value?.role : undefined;
  const schema = role && role !== 'records' ? roles[role] : undefined;
  return recordChange(subject, fieldsOf(before), fieldsOf(after), schema);
}

/** Reads who changed what and when from a project's revisions, with its issues among them. */
export class History {
  constructor(private readonly database: Connection) {}

  /** Pages count from 0. With a section's id, only the edits of its control point. */
  page(project: Project, page: number, caseId: string | null): HistoryPage {
    const scope = scopeOf(project, caseId);
    const filter = {
      name: scope?.name ?? null,
      pointId: scope?.pointId ?? null,
      ids: JSON.stringify(scope?.ids ?? []),
    };
    const names = namesIn(project);
    return this.database.using(() => {
      const reports = new IssueRegister(this.database).list();
      const rows = this.database
        .prepare<object, Row>(`${ENTRIES} ORDER BY madeAt DESC, id DESC LIMIT @limit OFFSET @offset`)
        .all({ ...filter, limit: HISTORY_PAGE, offset: page * HISTORY_PAGE });
      const entries = rows.flatMap(({ kind, action, subject, ...made }): HistoryEntry[] =>
        kind === 'issue'
          ? reports.filter(({ id }) => id === made.id).map((report) => ({ kind, ...made, report }))
          : [{ kind, ...made, label: { action, subject }, ...this.changesOf(made.id, project, names, scope) }],
      );
      const total = this.database.prepare<object, number>(`SELECT count(*) FROM (${ENTRIES})`).pluck().get(filter);
      return { entries, total: total ?? 0 };
    });
  }

  private nameOf(names: Names, referent: Referent, id: string): string {
    const name = names[referent].get(id) ?? this.database.prepare<object, string>(LAST_NAME).pluck().get({ id }) ?? '?';
    names[referent].set(id, name);
    return name;
  }

  private changesOf(
    revision: number,
    project: Project,
    names: Names,
    scope?: Scope,
  ): Pick<EditEntry, 'records' | 'moreRecords' | 'logs'> {
    const { before, after } = recordsOf(this.database, revision);
    const earlier = new Map(before.map((change) => [recordKey(change), change]));
    const datasets = [...after, ...before].flatMap((change) => (change.type === 'dataset' && change.value) || []);
    const datasetName = (id: string): string =>
      [...datasets, ...Object.values(project.datasets)].find((dataset) => dataset.id === id)?.name ?? id;
    const all = after
      .map((change) => [earlier.get(recordKey(change)) ?? change, change])
      .filter((pair) => !scope || pair.some((change) => isWithin(scope, change)));
    const pairs = all.filter(([, { type }]) => type !== 'fleet');
    const entries = all.filter((pair): pair is EntryPair => pair[1].type === 'fleet');
    return {
      logs: logChangesOf(entries, (referent, id) => this.nameOf(names, referent, id)),
      records: pairs.slice(0, MOST_RECORDS).map(([from, to]) => describe(from, to, datasetName)),
      moreRecords: Math.max(0, pairs.length - MOST_RECORDS),
    };
  }
}
