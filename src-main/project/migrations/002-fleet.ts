/** A column that repeats a field of the entry, for the sake of its foreign key. That is checked at the end of an edit. */
const reference = (field: string, table: string): string =>
  `TEXT GENERATED ALWAYS AS (entry ->> '${field}') STORED REFERENCES ${table} DEFERRABLE INITIALLY DEFERRED`;

export const fleetFormat = `
  CREATE TABLE control_points (
    id TEXT PRIMARY KEY
  ) STRICT, WITHOUT ROWID;

  INSERT INTO control_points
  SELECT min(id) FROM cases WHERE draft ->> 'kind' = 'risk'
  GROUP BY iif(json_type(draft, '$.controlPoint') = 'text' AND draft ->> 'controlPoint' <> '',
               'name:' || (draft ->> 'controlPoint'), 'case:' || id);

  -- A control point has the least of its sections' ids, unless they keep another for it here.
  CREATE TABLE kept_point_ids (
    case_id  TEXT PRIMARY KEY REFERENCES cases ON DELETE CASCADE,
    point_id TEXT NOT NULL,
    checksum TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  -- Those of the project's settings that have no column in its table, as JSON.
  CREATE TABLE fleet_settings (
    id       INTEGER PRIMARY KEY CHECK (id = 1),
    settings TEXT NOT NULL,
    checksum TEXT NOT NULL
  ) STRICT;

  CREATE TABLE usages (
    id       TEXT PRIMARY KEY,
    entry    TEXT NOT NULL,
    checksum TEXT NOT NULL
  ) STRICT;

  CREATE TABLE components (
    id       TEXT PRIMARY KEY,
    entry    TEXT NOT NULL,
    checksum TEXT NOT NULL
  ) STRICT;

  CREATE TABLE component_points (
    component_id TEXT NOT NULL REFERENCES components ON DELETE CASCADE,
    point_id     TEXT NOT NULL REFERENCES control_points DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (component_id, point_id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE aircraft (
    id       TEXT PRIMARY KEY,
    entry    TEXT NOT NULL,
    checksum TEXT NOT NULL,
    usage_id ${reference('usageId', 'usages')}
  ) STRICT;

  CREATE TABLE hours_log (
    id          TEXT PRIMARY KEY,
    entry       TEXT NOT NULL,
    checksum    TEXT NOT NULL,
    aircraft_id ${reference('aircraftId', 'aircraft')},
    usage_id    ${reference('usageId', 'usages')}
  ) STRICT;
  CREATE INDEX hours_log_by_aircraft ON hours_log (aircraft_id);

  CREATE TABLE work_log (
    id           TEXT PRIMARY KEY,
    entry        TEXT NOT NULL,
    checksum     TEXT NOT NULL,
    aircraft_id  ${reference('aircraftId', 'aircraft')},
    point_id     ${reference('pointId', 'control_points')},
    component_id ${reference('componentId', 'components')},
    method_id    ${reference('methodId', 'datasets')}
  ) STRICT;
  CREATE INDEX work_log_by_aircraft ON work_log (aircraft_id);

  -- What each derived value is for. The results that a slot names are never thrown out.
  CREATE TABLE result_slots (
    slot     TEXT PRIMARY KEY,
    case_id  TEXT REFERENCES cases ON DELETE CASCADE,
    hash     TEXT NOT NULL,
    previous TEXT
  ) STRICT, WITHOUT ROWID;

  INSERT INTO result_slots (slot, case_id, hash) SELECT 'case:' || case_id, case_id, hash FROM latest_results;
  DROP TABLE latest_results;
  DROP TABLE demanded_results;
`;
