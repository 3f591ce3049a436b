import type { Database } from 'better-sqlite3';
import { emptyRecord, listNames, type FleetList, type FleetRecord } from '../../src-engine/fleet/logs';
import { controlPointsOf } from '../../src-shared/project/control-points';
import type { FleetChange, Project } from '../../src-shared/project/model';

const tables: Record<FleetList, string> = {
  aircraft: 'aircraft',
  hours: 'hours_log',
  work: 'work_log',
  components: 'components',
  usages: 'usages',
};

/** Has a row for each that is not as it was written. */
export const ALTERED_FLEET = [
  ...listNames.map((list) => `SELECT 1 FROM ${tables[list]} WHERE checksum IS NOT checksum(id, entry)`),
  'SELECT 1 FROM fleet_settings WHERE checksum IS NOT checksum(settings)',
  'SELECT 1 FROM kept_point_ids WHERE checksum IS NOT checksum(case_id, point_id)',
].join(' UNION ALL ');

/** Nothing if every list is empty. */
export function readFleet(database: Database): FleetRecord | undefined {
  let fleet: FleetRecord | undefined;
  for (const list of listNames) {
    const rows = database.prepare<[], string[]>(`SELECT id, entry FROM ${tables[list]} ORDER BY rowid`).raw().all();
    const entries = Object.fromEntries(rows.map(([id, entry]): [string, unknown] => [id, JSON.parse(entry)]));
    if (rows.length > 0) fleet = { ...(fleet ?? emptyRecord), [list]: entries };
  }
  return fleet;
}

/** To be called within a transaction. */
export function writeFleet(database: Database, changes: FleetChange[]): void {
  for (const list of new Set(changes.map((change) => change.list))) {
    const remove = database.prepare(`DELETE FROM ${tables[list]} WHERE id = ?`);
    const put = database.prepare(
      `INSERT INTO ${tables[list]} (id, entry, checksum) VALUES (@id, @entry, checksum(@id, @entry))
       ON CONFLICT (id) DO UPDATE SET entry = @entry, checksum = excluded.checksum`,
    );
    for (const { id, value } of changes.filter((change) => change.list === list)) {
      if (value) put.run({ id, entry: JSON.stringify(value) });
      else remove.run(id);
    }
  }
  for (const { id } of changes.filter(({ list }) => list === 'components')) {
    database.prepare('DELETE FROM component_points WHERE component_id = ?').run(id);
    database
      .prepare(
        `INSERT INTO component_points SELECT DISTINCT components.id, point.value
         FROM components, json_each(entry, '$.pointIds') AS point WHERE components.id = ?`,
      )
      .run(id);
  }
}

/** Makes the table of control points that of `project`. To be called within a transaction. */
export function writeControlPoints(database: Database, project: Project): void {
  const ids = JSON.stringify(controlPointsOf(project).map(({ id }) => id));
  database.prepare('DELETE FROM control_points WHERE id NOT IN (SELECT value FROM json_each(?))').run(ids);
  database.prepare('INSERT OR IGNORE INTO control_points SELECT value FROM json_each(?)').run(ids);
}
