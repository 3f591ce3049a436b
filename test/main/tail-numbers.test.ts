import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { addFiles } from '../../src-main/project/add-files';
import { Connection } from '../../src-main/project/connection';
import { exportCases, fleetFiles } from '../../src-main/project/export-cases';
import { ProjectStore } from '../../src-main/project/store';
import { refusal } from '../../src-main/refusal';
import { checkEntries } from '../../src-shared/fleet/checks';
import { difference } from '../../src-main/project/changes';
import { controlPointsOf } from '../../src-shared/project/control-points';
import { fleetChange } from '../../src-shared/project/model';
import { packRows } from '../../src-main/project/packed-table';
import { bracket, editOf, fixture, openStore, refusalOf, releasedProject } from './scratch';
import { scratchFile, scratchFolder, scratchStore } from './scratch';

const columns = ['Tail', 'Hours', 'Rate'];
const choices = { kind: 'tail-numbers', tail: 'Tail', hoursFlown: 'Hours', hoursPerYear: 'Rate', asOf: '2026-01-01' };
const pod = { type: 'lognormal', median: 2, sigma: 0.5 };
const inspected = bracket({ inspections: [1000, 2000, 3000].map((time) => ({ time, pod })) });

/** Each aircraft's logged hours, and those of its work. */
function logsOf({ fleet }) {
  const hoursIn = (log, id) =>
    Object.values(log).flatMap(({ aircraftId, hours }) => (aircraftId === id ? [hours] : []));
  return Object.fromEntries(
    Object.values(fleet.aircraft).map(({ id, tail }) => [tail, [hoursIn(fleet.hours, id), hoursIn(fleet.work, id)]]),
  );
}

/** A file of format 1 with further cases, as the release would have saved them. */
function releasedWith(drafts) {
  const path = scratchFile('old.longeron', readFileSync(fixture('format-1.longeron')));
  const database = new Connection(path);
  drafts.forEach(({ rows, ...draft }, i) => {
    if (rows) {
      const { reference, bytes } = packRows(
        columns.map((name) => ({ name })),
        { rows },
      );
      database.prepare('INSERT OR IGNORE INTO record_tables VALUES (?, ?)').run(reference.table, bytes);
      draft.data = reference;
    }
    const row = { id: `c${i}`, position: 10 + i, draft: JSON.stringify(draft) };
    database.prepare('INSERT INTO cases VALUES (@id, @position, @draft, checksum(@id, @position, @draft))').run(row);
  });
  database.close();
  return path;
}

describe('a table of tail numbers in a file of format 1', () => {
  it('becomes aircraft whose past inspections are assumed, once, as a revision', () => {
    const path = releasedProject();
    const { project, history } = openStore(path);
    const { aircraft, hours, work } = project.fleet;
    expect(Object.values(aircraft).find(({ tail }) => tail === 'EX-02')).toMatchObject({
      hoursPerYear: 220,
      severity: 1.15,
    });
    expect(Object.values(hours).map((entry) => entry.hours)).toEqual([4450, 3700, 3320, 3050, 2780, 2400, 1950, 1200]);
    const listed = controlPointsOf(project).flatMap(({ sections }) => sections[0].draft.inspections ?? []);
    const passed = Object.values(hours).flatMap((entry) => listed.filter(({ time }) => time < entry.hours));
    expect(passed.length).toBeGreaterThan(0);
    expect(Object.values(work).map((entry) => entry.hours)).toEqual(passed.map(({ time }) => time));
    expect(Object.values(work).every((entry) => entry.assumed && !('findings' in entry))).toBe(true);
    expect(history.page(project, 0, null).entries.find(({ logs }) => logs).label.subject).toContain(
      'Invented squadron',
    );
    expect(openStore(path).project).toEqual(project);
    const database = new Database(path);
    expect(database.prepare('SELECT id FROM control_points').pluck().all()).toEqual(
      controlPointsOf(project)
        .map(({ id }) => id)
        .sort(),
    );
    database.close();
  });

  it('gives what it can, and tells of the rest, whatever is wrong with it', () => {
    const path = releasedWith([
      { ...inspected, controlPoint: 'Spar' },
      {
        ...choices,
        name: 'Later',
        asOf: '2026-07-01',
        years: 15,
        rows: [
          ['015', 2100, 300],
          ['NA', 468, 200],
        ],
      },
      {
        ...choices,
        name: 'First',
        rows: [
          ['015', 1500, 200],
          ['015', 2000, 200],
          ['NA', 4468, 200],
          ['3D1', 'x', 0],
          [null, 5, 5],
        ],
      },
      { ...choices, name: 'Undated', asOf: '2026-', rows: [['7', 3500, 200]] },
      { kind: 'tail-numbers', name: 'No columns', rows: [['8', 1, 1]] },
      { kind: 'tail-numbers', name: 'No rows', data: 5 },
    ]);
    const told = [];
    const store = ProjectStore.open(path, { tell: (message) => told.push(message) });
    const { project } = store;
    store.close();
    expect(logsOf(project)).toEqual({
      '015': [
        [2000, 2100],
        [1000, 2000],
      ],
      NA: [[4468], [1000, 2000, 3000]],
      '3D1': [[], []],
      7: [[], []],
    });
    expect(Object.keys(project.cases)).toHaveLength(7);
    expect(project.settings.fleet).toEqual({ years: 15 });
    expect(told.map(({ code, values }) => [code, values.rows ?? values.total])).toEqual([
      ['table-converted', 4],
      ['table-work-assumed', 5],
      ['table-partly-converted', '2'],
      ['table-partly-converted', '1, 4, 5'],
      ['table-partly-converted', '1'],
      ['table-not-converted', undefined],
      ['table-not-converted', undefined],
    ]);
    const bare = { ...project, fleet: undefined };
    expect(checkEntries(bare, difference(bare, project), '2199-01-01').refusals).toEqual([]);
  });

  it('is converted in memory where the file must not be written', () => {
    const path = releasedProject();
    const before = readFileSync(path);
    const guard = () => {
      throw refusal('project-read-only', { file: path });
    };
    const store = ProjectStore.open(path, { guard });
    const [id] = Object.keys(store.project.fleet.work);
    expect([store.path, store.issued.list().length]).toEqual([path, 2]);
    expect(refusalOf(() => store.edit(editOf([fleetChange('work', id, null)]))).code).toBe('project-read-only');
    store.close();
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(openStore(path).project).toEqual(store.project);
  });
});

describe('a table of tail numbers that is added', () => {
  const table = (hours, asOf) =>
    scratchFile('tails.json', { ...choices, asOf, data: { columns, rows: [['015', hours, 200]] } });

  it('never brings back what was struck, by itself or from an export', () => {
    const store = scratchStore();
    const { messages } = addFiles([table(2500, '2026-01-01'), scratchFile('spar.json', inspected)], store);
    expect(messages.map(({ code }) => code)).toEqual(['table-converted', 'table-work-assumed']);
    store.edit(editOf([fleetChange('work', Object.keys(store.project.fleet.work)[0], null)]));
    addFiles([table(2500, '2026-01-01'), table(3100, '2026-12-01')], store);
    expect(logsOf(store.project)).toEqual({
      '015': [
        [2500, 3100],
        [2000, 3000],
      ],
    });

    const folder = scratchFolder();
    const cases = exportCases(store, folder, fleetFiles(store.project, folder)).map(({ path }) => path);
    const other = scratchStore();
    addFiles(cases, other);
    addFiles([join(folder, 'fleet.logs')], other);
    expect(logsOf(other.project)).toEqual(logsOf(store.project));
  });

  it('assumes nothing of an aircraft whose logs are kept', () => {
    const store = scratchStore();
    const typed = { date: '2025-01-01', source: { origin: 'typed' } };
    store.edit(
      editOf([
        fleetChange('aircraft', 'a', { id: 'a', ...typed, tail: '015', status: 'flying' }),
        fleetChange('hours', 'h', { id: 'h', ...typed, aircraftId: 'a', hours: 1900 }),
      ]),
    );
    addFiles([table(2100, '2026-01-01'), scratchFile('spar.json', inspected)], store);
    expect(logsOf(store.project)).toEqual({ '015': [[1900, 2100], []] });
  });
});
