import type { Database } from 'better-sqlite3';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { linkedDatasetIds } from '../../src-shared/project/links';
import type { Change, Dataset, Project, Settings, StoredCase } from '../../src-shared/project/model';
import type { ReportSettings } from '../../src-shared/project/report-settings';
import { refusal } from '../refusal';
import type { Connection } from './connection';
import { ALTERED_FLEET, readFleet, writeFleet } from './fleet-records';

/** A record as its table holds it, with the fields `Column` as JSON. */
type Row<T, Column extends keyof T> = Omit<T, Column> & Record<Column, string>;

const draftFrom = (json: string): Draft => JSON.parse(json) as Draft;
const byId = <T extends { id: string }>(records: T[]): Record<string, T> =>
  Object.fromEntries(records.map((record) => [record.id, record]));

const ALTERED = `
  SELECT 1 FROM settings WHERE checksum IS NOT checksum(aircraft_type, description, criteria, report) UNION ALL
  SELECT 1 FROM cases WHERE checksum IS NOT checksum(id, position, draft) UNION ALL
  SELECT 1 FROM datasets WHERE checksum IS NOT checksum(id, name, role, units, draft)`;

/** Refuses a file whose settings, cases or datasets are not as they were written. Every format has those tables. */
export function checkRecords(database: Connection): void {
  if (database.prepare(ALTERED).get()) throw refusal('project-damaged', { file: database.file });
}

/** Refuses records that are not as they were written. */
export function readProject(database: Connection): Project {
  const all = <T>(sql: string): T[] => database.prepare<[], T>(sql).all();
  checkRecords(database);
  const row = all<
    Row<Pick<Settings, 'aircraftType' | 'description' | 'criteria'>, 'criteria'> & { report: string | null }
  >('SELECT aircraft_type AS aircraftType, description, criteria, report FROM settings').at(0);
  if (!row || all(ALTERED_FLEET).length > 0) throw refusal('project-damaged', { file: database.file });
  const { criteria, report, ...names } = row;
  const cases = all<Row<Omit<StoredCase, 'pointId'>, 'draft'> & { pointId: string | null }>(
    'SELECT id, position, draft, point_id AS pointId FROM cases LEFT JOIN kept_point_ids ON case_id = id',
  );
  const fleetSettings = all<{ settings: string }>('SELECT settings FROM fleet_settings').at(0);
  const fleet = readFleet(database);
  const datasets = all<Row<Dataset, 'units' | 'draft'>>('SELECT id, name, role, units, draft FROM datasets');
  return {
    settings: {
      ...names,
      criteria: draftFrom(criteria),
      ...(report !== null && { report: JSON.parse(report) as ReportSettings }),
      ...(fleetSettings && (JSON.parse(fleetSettings.settings) as Partial<Settings>)),
    },
    cases: byId(
      cases.map(({ pointId, ...row }) => ({
        ...row,
        draft: draftFrom(row.draft),
        ...(pointId !== null && { pointId }),
      })),
    ),
    datasets: byId(
      datasets.map((row) => ({ ...row, units: JSON.parse(row.units) as Units, draft: draftFrom(row.draft) })),
    ),
    ...(fleet && { fleet }),
  };
}

function writeSettings(
  database: Database,
  { aircraftType, description, criteria, report, ...ofFleet }: Settings,
): void {
  database
    .prepare(
      `INSERT OR REPLACE INTO settings (id, aircraft_type, description, criteria, report, checksum)
       VALUES (1, @aircraftType, @description, @criteria, @report,
               checksum(@aircraftType, @description, @criteria, @report))`,
    )
    .run({
      aircraftType,
      description,
      criteria: JSON.stringify(criteria),
      report: report ? JSON.stringify(report) : null,
    });
  database.prepare('DELETE FROM fleet_settings').run();
  const json = JSON.stringify(ofFleet);
  if (json !== '{}') database.prepare('INSERT INTO fleet_settings VALUES (1, @json, checksum(@json))').run({ json });
}

function writeCase(database: Database, { id, position, draft, pointId }: StoredCase): void {
  database
    .prepare(
      `INSERT INTO cases (id, position, draft, checksum) VALUES (@id, @position, @draft, checksum(@id, @position, @draft))
       ON CONFLICT (id) DO UPDATE SET position = @position, draft = @draft, checksum = excluded.checksum`,
    )
    .run({ id, position, draft: JSON.stringify(draft) });
  database.prepare('DELETE FROM kept_point_ids WHERE case_id = ?').run(id);
  if (pointId)
    database.prepare('INSERT INTO kept_point_ids VALUES (@id, @pointId, checksum(@id, @pointId))').run({ id, pointId });
  database.prepare('DELETE FROM dataset_uses WHERE case_id = ?').run(id);
  const addUse = database.prepare('INSERT INTO dataset_uses (case_id, dataset_id) VALUES (?, ?)');
  for (const datasetId of linkedDatasetIds(draft)) addUse.run(id, datasetId);
}

function writeDataset(database: Database, dataset: Dataset): void {
  database
    .prepare(
      `INSERT INTO datasets (id, name, role, units, draft, checksum)
       VALUES (@id, @name, @role, @units, @draft, checksum(@id, @name, @role, @units, @draft))
       ON CONFLICT (id) DO UPDATE
       SET name = @name, role = @role, units = @units, draft = @draft, checksum = excluded.checksum`,
    )
    .run({ ...dataset, units: JSON.stringify(dataset.units), draft: JSON.stringify(dataset.draft) });
}

/** To be called within a transaction. */
export function writeChanges(database: Database, changes: Change[]): void {
  for (const change of changes) {
    if (change.type === 'settings') writeSettings(database, change.value);
    else if (change.type === 'case') {
      if (change.value) writeCase(database, change.value);
      else database.prepare('DELETE FROM cases WHERE id = ?').run(change.id);
    } else if (change.type === 'dataset') {
      if (change.value) writeDataset(database, change.value);
      else database.prepare('DELETE FROM datasets WHERE id = ?').run(change.id);
    }
  }
  writeFleet(
    database,
    changes.filter((change) => change.type === 'fleet'),
  );
}

export function casesUsing(database: Database, datasetId: string): string[] {
  return database
    .prepare<[string], string>('SELECT case_id FROM dataset_uses WHERE dataset_id = ?')
    .pluck()
    .all(datasetId);
}
