import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject } from '../../src-main/project/create';
import { ProjectStore } from '../../src-main/project/store';
import type { Change, Edit, Project } from '../../src-shared/project/model';
import { editOf, putCase, putToughness, refusalOf, scratchFolder } from './scratch';

const datasetId = fc.constantFrom('x', 'y');
const caseId = fc.constantFrom('a', 'b', 'c');
const change = fc.oneof(
  {
    weight: 8,
    arbitrary: fc
      .tuple(caseId, fc.option(datasetId, { freq: 2 }), fc.constantFrom(1, 2, '6e', null))
      .map(([id, link, life]) => putCase(id, life ? { life, toughness: link && { datasetId: link } } : null)),
  },
  { weight: 6, arbitrary: fc.tuple(datasetId, fc.option(fc.nat(3))).map(([id, mean]) => putToughness(id, mean)) },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.string({ unit: 'grapheme' }), fc.nat(2)).map(([aircraftType, limit]): Change => ({
      type: 'settings',
      value: { aircraftType, description: '', criteria: { limit } },
    })),
  },
);
const edit = fc
  .tuple(fc.array(change, { minLength: 1, maxLength: 3 }), fc.constantFrom('k', 'k', 'l', undefined))
  .map(([changes, key]) => editOf(changes, key));
const action = fc.oneof(edit, fc.constantFrom('undo', 'undo', 'undo', 'redo', 'redo', 'reopen'), edit);

function after(project: Project, changes: Change[]) {
  const next = structuredClone(project);
  for (const change of changes) {
    if (change.type === 'settings') next.settings = change.value;
    else if (change.value) next[`${change.type}s`][change.id] = change.value;
    else Reflect.deleteProperty(next[`${change.type}s`], change.id);
  }
  return next;
}

const dangles = ({ cases, datasets }: Project) =>
  Object.values(cases).some(({ draft }) => draft.toughness && !(draft.toughness['datasetId'] in datasets));

/** A list of snapshots with a place in it, and the kinds of the revisions so far. Each step says what became of it. */
class Model {
  revisions: string[] = [];
  private at = 0;
  private openKey: string | undefined;

  constructor(private snapshots: Project[]) {}

  get project() {
    return this.snapshots[this.at];
  }

  get canTravel() {
    return [this.at > 0, this.at < this.snapshots.length - 1];
  }

  edit({ changes, mergeKey }: Edit) {
    const next = after(this.project, changes);
    if (dangles(next)) return 'refused';
    if (isDeepStrictEqual(next, this.project)) return 'idle';
    const merges = mergeKey !== undefined && mergeKey === this.openKey;
    if (!merges) this.at++;
    if (!merges) this.revisions.push('edit');
    [this.snapshots, this.openKey] = [[...this.snapshots.slice(0, this.at), next], mergeKey];
    return merges ? 'merged' : 'edit';
  }

  travel(kind: 'undo' | 'redo') {
    const to = this.at + (kind === 'undo' ? -1 : 1);
    if (!(to in this.snapshots)) return 'idle';
    [this.at, this.openKey] = [to, undefined];
    this.revisions.push(kind);
    return kind;
  }

  /** Undo does not outlive the session. */
  reopen() {
    [this.snapshots, this.at, this.openKey] = [[this.project], 0, undefined];
    return 'reopen';
  }
}

/** Each revision starts from where the one before it ended, and the last ends at the project. */
function expectRevisions(path: string, blank: Project, model: Model) {
  const database = new Sqlite(path, { readonly: true });
  const rows = database
    .prepare<[], string[]>('SELECT kind, records_before, records_after FROM revisions ORDER BY id')
    .raw()
    .all();
  database.close();
  expect(rows.map(([kind]) => kind)).toEqual(model.revisions);
  let project = blank;
  for (const [, before, changes] of rows) {
    expect(after(project, JSON.parse(before))).toEqual(project);
    project = after(project, JSON.parse(changes));
  }
  expect(project).toEqual(model.project);
}

test('a project file agrees with a simple model through any edits, undos, redos and reopenings', () => {
  const seen = { edit: 0, merged: 0, refused: 0, idle: 0, undo: 0, redo: 0, reopen: 0 };
  const property = fc.property(fc.array(action, { maxLength: 60, size: 'max' }), (actions) => {
    const path = join(scratchFolder(), 'Trainer.longeron');
    createProject(path);
    let store = ProjectStore.open(path);
    const blank = store.project;
    const model = new Model([blank]);
    try {
      for (const step of [...actions, 'reopen' as const]) {
        const before = model.project;
        if (step === 'reopen') {
          seen[model.reopen()]++;
          store.close();
          store = ProjectStore.open(path);
        } else if (typeof step === 'string') {
          seen[model.travel(step)]++;
          expect(after(before, store[step]())).toEqual(model.project);
        } else {
          const outcome = model.edit(step);
          seen[outcome]++;
          if (outcome === 'refused') expect(refusalOf(() => store.edit(step)).code).toBe('dataset-in-use');
          else store.edit(step);
        }
        expect(store.project).toEqual(model.project);
        expect([!!store.saveState.undo, !!store.saveState.redo]).toEqual(model.canTravel);
      }
    } finally {
      store.close();
    }
    expectRevisions(path, blank, model);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
  for (const [outcome, count] of Object.entries(seen)) expect(count, outcome).toBeGreaterThan(10);
});
