import { copyFileSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { caseHash } from '../../src-main/project/case-hash';
import { createProject } from '../../src-main/project/create';
import { formatOf, migrate } from '../../src-main/project/migrations';
import { SPARE_RESULTS } from '../../src-main/project/result-cache';
import { resolveCase } from '../../src-shared/project/links';
import { bracket, editOf, fixture, openStore, putCase, putToughness, refusalOf } from './scratch';
import { scratchFile, releasedProject, scratchFolder, scratchStore } from './scratch';

function sqlOn(path: string) {
  const database = new Sqlite(path);
  onTestFinished(() => void database.close());
  return database;
}

describe('a project file', () => {
  it('holds an edit as soon as it is made, half-finished input too, and leaves no side file', () => {
    const store = scratchStore();
    const draft = { kind: 'risk', name: "Żebro'); DROP TABLE cases; --", serviceLife: '6e', times: [1, null] };
    store.edit(editOf([putCase('a', draft)]));
    expect(openStore(store.path).project.cases.a.draft).toEqual(draft);
    expect(readdirSync(dirname(store.path))).toEqual(['Trainer.longeron']);
    expect(sqlOn(store.path).pragma('journal_mode', { simple: true })).toBe('delete');
  });

  it('refuses, whole, an edit that takes a dataset from under a case', () => {
    const store = scratchStore();
    store.edit(editOf([putCase('a', { toughness: { datasetId: 'alloy' } }), putToughness('alloy', 36)]));
    const before = store.project;
    expect(refusalOf(() => store.edit(editOf([putCase('b', {}), putToughness('alloy', null)]))).code).toBe(
      'dataset-in-use',
    );
    expect(store.project).toBe(before);
    expect(openStore(store.path).project).toEqual(before);
    store.edit(editOf([putToughness('alloy', null), putCase('a', null)]));
    expect(openStore(store.path).project.datasets).toEqual({});
  });

  it('is never created over another file', () => {
    const path = scratchFile('kept.longeron', 'years of work');
    expect(refusalOf(() => createProject(path)).code).toBe('file-exists');
    expect(readFileSync(path, 'utf8')).toBe('years of work');
    expect(readdirSync(dirname(path))).toEqual(['kept.longeron']);
  });

  it.skipIf(process.platform === 'win32')('says so when it has been moved away, and still gives a copy', () => {
    const store = scratchStore();
    store.edit(editOf([putCase('a', {})]));
    renameSync(store.path, `${store.path}.moved`);
    expect(refusalOf(() => store.edit(editOf([putCase('b', {})]))).code).toBe('project-unreachable');
    store.saveCopy(`${store.path}.copy`, { replace: false });
    expect(Object.keys(openStore(`${store.path}.copy`).project.cases)).toEqual(['a']);
  });

  it('takes in another program’s changes, and never overwrites them', () => {
    const mine = scratchStore();
    const theirs = openStore(mine.path);
    theirs.edit(editOf([putCase('a', { name: 'theirs' })]));
    expect(refusalOf(() => mine.edit(editOf([putCase('a', { name: 'mine' })]))).code).toBe('edit-conflict');
    expect(mine.project.cases.a.draft.name).toBe('theirs');
    theirs.edit(editOf([putCase('b', {})]));
    mine.edit(editOf([putCase('c', {})]));
    expect(Object.keys(mine.project.cases)).toEqual(['a', 'b', 'c']);
  });
});

describe('formats', () => {
  it('opens a file of format 1, with its case, datasets and result', () => {
    const path = join(scratchFolder(), 'old.longeron');
    copyFileSync(fixture('format-1.longeron'), path);
    const { project, results } = openStore(path);
    const [{ id, draft }] = Object.values(project.cases);
    expect(resolveCase(draft, project)).toMatchObject(bracket());
    expect(Object.keys(project.datasets)).toHaveLength(2);
    const series = [{ time: 1000 }, { time: 3000 }, { time: 5000 }];
    expect(results.result(results.latest(`case:${id}`) ?? '')).toMatchObject({ series });
  });

  it('opens a file of format 1 with a fleet and issued reports', () => {
    const { project, issued } = openStore(releasedProject());
    const fleet = Object.values(project.cases).find(({ draft }) => draft.kind === 'tail-numbers');
    expect(fleet.draft).toMatchObject({ name: 'Invented squadron', asOf: '2026-01-01' });
    expect(issued.list().map(({ id }) => issued.pdf(id).length > 1e5)).toEqual([true, true]);
  });

  it('upgrades from the format that a file has, wholly or not at all', () => {
    const database = sqlOn(':memory:');
    const steps = ['CREATE TABLE one (x)', 'CREATE TABLE two (x)'];
    migrate(database, steps.slice(0, 1));
    expect(() => migrate(database, [...steps, 'nonsense'])).toThrow();
    expect(formatOf(database)).toBe(1);
    migrate(database, steps);
    expect(formatOf(database)).toBe(2);
  });
});

describe('undo and redo', () => {
  it('make one revision of a field’s keystrokes, and revisions of themselves', () => {
    const store = scratchStore();
    for (const name of ['R', 'Ri', 'Rib']) store.edit(editOf([putCase('a', { name })], 'name'));
    expect(store.undo()).toEqual([putCase('a', null)]);
    expect(store.redo()).toEqual([putCase('a', { name: 'Rib' })]);
    const sql = sqlOn(store.path);
    expect(sql.prepare('SELECT kind FROM revisions ORDER BY id').pluck().all()).toEqual(['edit', 'undo', 'redo']);
    expect(() => sql.exec('DELETE FROM revisions')).toThrow('append-only');
    expect(() => sql.exec("UPDATE revisions SET author = 'other' WHERE id = 1")).toThrow('append-only');
  });
});

describe('results', () => {
  it('are named by the inputs and the engine, not by labels or the order of fields', () => {
    const hash = caseHash(bracket());
    expect(caseHash(bracket({ section: 'b', remarks: 'checked' }))).toBe(hash);
    expect(caseHash(bracket({ units: { stress: 'MPa', length: 'mm' } }))).toBe(hash);
    expect(caseHash(bracket({ serviceLife: 5000.000000001 }))).not.toBe(hash);
    expect(caseHash(bracket(), '0.0.0')).not.toBe(hash);
  });

  it('are pruned to a few spare ones, never the last two of a slot whose case is there', () => {
    const store = scratchStore();
    const { results } = store;
    store.edit(editOf([putCase('a', {}), putCase('b', {})]));
    const add = (slot: string, key: string, caseId?: string) => results.add({ slot, key, caseId }, { key });
    const kept = (keys: string[]) => keys.filter((key) => openStore(store.path).results.value(key));
    for (const key of ['a0', 'a1', 'a2']) add('a', key, 'a');
    results.use({ slot: 'a', key: 'a0', caseId: 'a' });
    add('b', 'b0', 'b');
    add('whole', 'w0');
    results.flush();
    store.edit(editOf([{ type: 'case', id: 'b', value: null }]));
    for (let i = 0; i < SPARE_RESULTS + 5; i++) add('busy', `c${i}`);
    results.flush();
    expect(kept(['a0', 'a1', 'a2', 'b0', 'w0', 'c2', 'c3'])).toEqual(['a0', 'a2', 'w0', 'c3']);
    expect(sqlOn(store.path).prepare('SELECT count(*) FROM results').pluck().get()).toBe(SPARE_RESULTS + 5);
  });
});
