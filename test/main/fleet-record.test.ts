import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { logsRestoration, restoration } from '../../src-main/issuing/restore';
import { addFiles } from '../../src-main/project/add-files';
import { exportCases, fleetFiles } from '../../src-main/project/export-cases';
import { ProjectStore } from '../../src-main/project/store';
import { logChangeLines } from '../../src-shared/issuing/log-changes';
import { controlPointsOf } from '../../src-shared/project/control-points';
import { renamingConfiguration } from '../../src-shared/project/life-edits';
import { entriesOf, mapReferences, namesIn } from '../../src-shared/project/log-references';
import { applyChanges, editSchema, fleetChange } from '../../src-shared/project/model';
import { wholeEdit } from '../../src-shared/project/whole-edit';
import { wordingFor } from '../../src-shared/translation';
import { bracket, editOf, fixture, openStore, putCase, refusalOf } from './scratch';
import { scratchFile, scratchFolder, scratchStore } from './scratch';

const put = (list, id, fields) => fleetChange(list, id, { id, ...fields });
const typed = { date: '2026-03-01', source: { origin: 'typed' } };
const done = { ...typed, aircraftId: 'one', hours: 900 };
const pod = { type: 'lognormal', median: 2, sigma: 0.5 };
const spar = bracket({ controlPoint: 'Spar', configurations: [{ name: 'Bushed', flaw: bracket().initialFlaw }] });

function squadron() {
  const store = scratchStore();
  const method = { id: 'eddy', name: 'Eddy current', role: 'pod', units: bracket().units, draft: pod };
  store.edit(editOf([putCase('m', spar), putCase('lug', bracket({ controlPoint: 'Lug' }))]));
  store.edit(
    editOf([
      { type: 'settings', value: { ...store.project.settings, fleet: { servicingGrid: 300 } } },
      { type: 'dataset', id: 'eddy', value: method },
      put('usages', 'hard', { name: 'Aerobatics', severity: 1.4, stressShare: 1.1 }),
      put('components', 'wing', { name: 'Wing', pointIds: ['m', 'lug'] }),
      put('aircraft', 'one', { ...typed, tail: '015', status: 'flying', hoursPerYear: 200, usageId: 'hard' }),
      put('hours', 'h', { ...done, source: { origin: 'file', file: 'March.csv', row: 2 } }),
      put('work', 'i', {
        ...done,
        work: 'inspection',
        pointId: 'm',
        methodId: 'eddy',
        findings: [{ size: 2.6 }],
        lengthUnit: 'mm',
      }),
      put('work', 'mod', { ...done, work: 'modification', pointId: 'm', to: 'Bushed', cracks: 'kept', assumed: true }),
      put('work', 'new', { ...done, work: 'replacement', componentId: 'wing', partHours: 120 }),
    ]),
  );
  return store;
}

/** The fleet with names in place of ids. */
function inWords(project) {
  const names = namesIn(project);
  const entries = entriesOf(project.fleet).map((entry) => ({
    ...mapReferences(entry, (kind, id) => names[kind].get(id)),
    id: '',
  }));
  return { settings: project.settings.fleet, entries };
}

const idOf = ({ project }, name) => controlPointsOf(project).find((point) => point.name === name)?.id;

describe('the fleet’s record', () => {
  it('is saved, undone, redone, copied, and seen by another program', () => {
    const store = squadron();
    const { project } = store;
    const other = openStore(store.path);
    expect(other.project).toEqual(project);
    store.undo();
    expect(store.project.fleet).toBeUndefined();
    other.catchUp();
    expect(other.project).toEqual(store.project);
    store.redo();
    expect(refusalOf(() => other.edit(editOf([put('usages', 'hard', { name: 'X', severity: 2 })]))).code).toBe(
      'edit-conflict',
    );
    const copy = join(scratchFolder(), 'copy.longeron');
    store.saveCopy(copy, { replace: false });
    expect(openStore(copy).project).toEqual(project);
    const rescued = scratchStore();
    rescued.takeRecordsOf(store);
    expect(openStore(rescued.path).project).toEqual(project);
  });

  it('takes ten years of a squadron’s hours as one edit, and leaves the other lists their identity', () => {
    const store = squadron();
    const before = store.project;
    const edit = editOf(Array.from({ length: 3600 }, (_, i) => put('hours', `h${i}`, { ...done, hours: i })));
    store.edit(editSchema.parse(edit));
    expect(Object.keys(openStore(store.path).project.fleet.hours)).toHaveLength(3601);
    expect(store.project.fleet.work).toBe(before.fleet.work);
    expect(store.project.cases).toBe(before.cases);
    const lines = logChangeLines(store.history.page(store.project, 0, null).entries[0].logs, wordingFor('en'));
    expect([lines[0], lines.at(-1)]).toEqual(['Hours log: 3600 added', 'Further entries: 3597']);
  });

  it.each([
    "UPDATE hours_log SET entry = replace(entry, '900', '800')",
    "UPDATE work_log SET entry = replace(entry, '2.6', '2.5')",
    "UPDATE fleet_settings SET settings = '{}'",
  ])('is refused as damaged after %s', (sql) => {
    const { path } = squadron();
    new Database(path).exec(sql).close();
    expect(refusalOf(() => ProjectStore.open(path)).code).toBe('project-damaged');
  });

  it('keeps all that its entries refer to', () => {
    const store = squadron();
    const refused = (change) => refusalOf(() => store.edit(editOf([change])));
    const gone = [
      [putCase('m', null), 'Spar'],
      [{ type: 'dataset', id: 'eddy', value: null }, 'Eddy current'],
      [fleetChange('aircraft', 'one', null), '015'],
      [fleetChange('components', 'wing', null), 'Wing'],
      [fleetChange('usages', 'hard', null), 'Aerobatics'],
    ];
    for (const [change, name] of gone)
      expect(refused(change)).toMatchObject({ code: 'logged-in-use', values: { name } });
    expect(refused(putCase('m', { ...spar, configurations: [] })).code).toBe('logged-configuration');
    expect(refused(put('hours', 'x', { ...done, aircraftId: 'none' })).code).toBe('logged-unknown');

    store.edit(editOf([putCase('lug', null), putCase('m', renamingConfiguration(spar, 0, 'Sleeved'))]));
    expect(store.project.fleet).toMatchObject({
      components: { wing: { pointIds: ['m'] } },
      work: { mod: { to: 'Sleeved' } },
    });
    store.undo();
    expect(store.project.fleet).toMatchObject({
      components: { wing: { pointIds: ['m', 'lug'] } },
      work: { mod: { to: 'Bushed' } },
    });
  });

  it('is told in words in the history, even of an aircraft that is gone', () => {
    const store = squadron();
    const { fleet } = store.project;
    store.edit(editOf([put('hours', 'h', { ...fleet.hours.h, hours: 900.5 })]));
    const all = ['aircraft', 'hours', 'work'].flatMap((list) =>
      Object.keys(fleet[list]).map((id) => fleetChange(list, id, null)),
    );
    store.edit(editOf(all));
    const told = (caseId, language = 'en') =>
      store.history
        .page(store.project, 0, caseId)
        .entries.map(
          ({ logs }) => logs && logChangeLines(logs, wordingFor(language)).join('\n').replaceAll('\u00a0', ' '),
        );
    expect(told(null)[1]).toBe('Changed: 015, 2026-03-01, 900 h → 015, 2026-03-01, 900.5 h');
    expect(told('m')[0]).toBe(
      'Removed: 015, 2026-03-01, 900 h, inspection of Spar, Eddy current, a crack of 2.6 mm\n' +
        'Removed: 015, 2026-03-01, 900 h, modification of Spar to Bushed, cracks kept, assumed',
    );
    expect(told(null)[2]).toContain('component “Wing” (Spar; Lug)');
    expect(told(null, 'pl').join()).not.toMatch(/logRecord|\{\{|undefined/);
  });

  it('is restored as it was issued, with a method that has been deleted, once its control points are back', () => {
    const store = squadron();
    const frozen = store.project;
    const work = ['i', 'mod'].map((id) => fleetChange('work', id, null));
    store.edit(
      editOf([...work, putCase('m', null), { type: 'dataset', id: 'eddy', value: null }, put('hours', 'later', done)]),
    );
    expect(refusalOf(() => logsRestoration(frozen, store.project)).code).toBe('logs-point-missing');
    store.edit(restoration(frozen, 'm', store.project));
    store.edit(logsRestoration(frozen, store.project));
    expect(openStore(store.path).project).toEqual(frozen);
  });

  it('comes back whole from an export, and a second time changes nothing', () => {
    const store = squadron();
    const folder = scratchFolder();
    exportCases(store, folder, fleetFiles(store.project, folder));
    const files = readdirSync(folder).flatMap((name) => (name.endsWith('.csv') ? [] : [join(folder, name)]));
    expect(readFileSync(join(folder, 'work.csv'), 'utf8')).toContain('015,2026-03-01,900,Spar,inspection,Eddy current');
    expect(exportCases(store, folder, fleetFiles(store.project, folder))).toHaveLength(2);
    const [empty, logs] = [scratchStore(), join(folder, 'fleet.logs')];
    expect(refusalOf(() => addFiles([logs], empty)).text).toContain('“Spar”');
    addFiles(files, empty);
    expect(inWords(empty.project)).toEqual(inWords(store.project));
    const { project } = empty;
    addFiles([logs], empty);
    expect(empty.project).toBe(project);
    const falling = scratchFile('x.logs', readFileSync(logs, 'utf8').replace('"hours":900', '"hours":-1'));
    expect(refusalOf(() => addFiles([falling], empty))).toMatchObject({ code: 'problem-on-line' });
  });

  it('opens from a file of format 2', () => {
    const path = join(scratchFolder(), 'old.longeron');
    copyFileSync(fixture('format-2.longeron'), path);
    expect(inWords(openStore(path).project)).toEqual(inWords(squadron().project));
  });
});

describe('a control point’s id', () => {
  it('lasts through every edit of its sections, and a duplicate has another', () => {
    const store = squadron();
    const section = (id, fields) => putCase(id, { ...spar, section: id, ...fields });
    const beam = { controlPoint: 'Beam' };
    const edits = [
      [section('b'), section('z')],
      [section('z', { sectionOrder: 1 })],
      [putCase('m', null)],
      [section('b', beam), section('z', beam)],
      [section('b', { controlPoint: 'Lug' })],
      [
        {
          type: 'case',
          id: 'copy',
          value: { id: 'copy', position: 0, pointId: 'm', draft: { ...spar, controlPoint: 'Copy' } },
        },
      ],
    ];
    const check = () => {
      expect([idOf(store, 'Spar') ?? idOf(store, 'Beam'), idOf(store, 'Lug')]).toEqual(['m', 'lug']);
      expect(idOf(store, 'Copy')).not.toBe('m');
    };
    for (const changes of edits) {
      const shown = wholeEdit(editOf(changes), store.project);
      const inWindow = applyChanges(store.project, shown.changes);
      store.edit(shown);
      expect(openStore(store.path).project).toEqual(inWindow);
      check();
    }
    edits.forEach(() => check(store.undo()));
  });
});
