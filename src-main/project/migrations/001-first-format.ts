export const firstFormat = `
  CREATE TABLE settings (
    id            INTEGER PRIMARY KEY CHECK (id = 1),
    aircraft_type TEXT NOT NULL,
    description   TEXT NOT NULL,
    criteria      TEXT NOT NULL,
    report        TEXT,
    checksum      TEXT NOT NULL
  ) STRICT;

  CREATE TABLE datasets (
    id       TEXT PRIMARY KEY,
    name     TEXT NOT NULL,
    role     TEXT NOT NULL,
    units    TEXT NOT NULL,
    draft    TEXT NOT NULL,
    checksum TEXT NOT NULL
  ) STRICT;

  -- The rows of the datasets of records, as gzipped JSON.
  CREATE TABLE record_tables (
    hash    TEXT PRIMARY KEY,
    content BLOB NOT NULL
  ) STRICT;

  -- The logo and the cases' pictures, as the files that were attached.
  CREATE TABLE pictures (
    hash    TEXT PRIMARY KEY,
    content BLOB NOT NULL
  ) STRICT;

  CREATE TABLE cases (
    id       TEXT PRIMARY KEY,
    position REAL NOT NULL,
    draft    TEXT NOT NULL,
    checksum TEXT NOT NULL
  ) STRICT;

  -- Checked at the end of an edit, so that its changes may come in any order.
  CREATE TABLE dataset_uses (
    case_id    TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
    dataset_id TEXT NOT NULL REFERENCES datasets DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (case_id, dataset_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX dataset_uses_by_dataset ON dataset_uses (dataset_id);

  CREATE TABLE results (
    hash           TEXT PRIMARY KEY,
    engine_version TEXT NOT NULL,
    computed_at    TEXT NOT NULL,
    checksum       TEXT NOT NULL,
    summary        TEXT NOT NULL,
    result         TEXT NOT NULL
  ) STRICT;

  CREATE TABLE latest_results (
    case_id TEXT PRIMARY KEY REFERENCES cases ON DELETE CASCADE,
    hash    TEXT NOT NULL REFERENCES results
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX latest_results_by_hash ON latest_results (hash);

  -- What is computed only when it is asked for. A slot names what a result is for.
  CREATE TABLE demanded_results (
    hash           TEXT PRIMARY KEY,
    slot           TEXT NOT NULL,
    engine_version TEXT NOT NULL,
    checksum       TEXT NOT NULL,
    result         TEXT NOT NULL
  ) STRICT;
  CREATE INDEX demanded_results_by_slot ON demanded_results (slot);

  CREATE TABLE revisions (
    id             INTEGER PRIMARY KEY,
    made_at        TEXT NOT NULL,
    author         TEXT NOT NULL,
    kind           TEXT NOT NULL,
    action         TEXT NOT NULL,
    subject        TEXT NOT NULL,
    records_before TEXT NOT NULL,
    records_after  TEXT NOT NULL
  ) STRICT;

  CREATE TRIGGER revisions_are_kept BEFORE DELETE ON revisions
  BEGIN SELECT RAISE(ABORT, 'revisions are append-only'); END;

  -- The newest revision stays open to the keystrokes that continue it.
  CREATE TRIGGER revisions_are_final BEFORE UPDATE ON revisions WHEN OLD.id < (SELECT max(id) FROM revisions)
  BEGIN SELECT RAISE(ABORT, 'revisions are append-only'); END;

  CREATE TABLE issued_reports (
    id             INTEGER PRIMARY KEY,
    issued_at      TEXT NOT NULL,
    issued_by      TEXT NOT NULL,
    number         TEXT NOT NULL,
    revision       TEXT NOT NULL,
    fingerprint    TEXT NOT NULL UNIQUE,
    engine_version TEXT NOT NULL,
    pdf_hash       TEXT NOT NULL,
    seal           TEXT NOT NULL,
    record         BLOB NOT NULL,
    pdf            BLOB NOT NULL
  ) STRICT;

  CREATE TRIGGER issued_reports_are_kept BEFORE DELETE ON issued_reports
  BEGIN SELECT RAISE(ABORT, 'issued reports are append-only'); END;

  CREATE TRIGGER issued_reports_are_final BEFORE UPDATE ON issued_reports
  BEGIN SELECT RAISE(ABORT, 'issued reports are append-only'); END;
`;
