import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { createProject } from '../../../src-main/project/create';
import { ProjectStore } from '../../../src-main/project/store';
import { applyChanges, type Change, type Project } from '../../../src-shared/project/model';
import { seeded } from '../../engine/random';
import { bundle } from '../bundle';
import { scratchFolder } from '../scratch';
import { numberedEdit } from './edits';

const PROJECTS = 10;
const KILLS_EACH = 10;
/** SQLite begins a journal with these bytes only once it is complete, just before it writes to the project itself. */
const HOT = 'd9d505f920a163d7';

function hasHotJournal(path: string) {
  try {
    return readFileSync(`${path}-journal`).toString('hex', 0, 8) === HOT;
  } catch {
    return false;
  }
}

/** On a fast disk few blind kills would meet a commit. This halts the writer again and again, until it is in one. */
async function haltInCommit(writer: ChildProcess, path: string) {
  // Windows cannot halt a process, but its commits last long enough to be caught.
  const signal = (name: NodeJS.Signals) => process.platform !== 'win32' && writer.kill(name);
  for (let tries = 0; tries < 200; tries++) {
    signal('SIGSTOP');
    await delay(1);
    if (hasHotJournal(path)) return;
    signal('SIGCONT');
    await delay(1);
  }
}

/** Kills a writer once it has saved an edit and `wait` is over. Answers the last edit that it gave as saved. */
async function killWriter(writer: string, path: string, first: number, wait: (child: ChildProcess) => Promise<void>) {
  const child = spawn(process.execPath, [writer, path, String(first)], { stdio: ['ignore', 'pipe', 'inherit'] });
  let printed = '';
  child.stdout.on('data', (text) => (printed += text));
  child.stdout.once('data', () => wait(child).finally(() => child.kill('SIGKILL')));
  const [, signal] = await once(child, 'close');
  expect(signal).toBe('SIGKILL');
  return Number(printed.trim().split('\n').at(-1));
}

function reopened(path: string) {
  const store = ProjectStore.open(path);
  store.close();
  return store.project;
}

/** The file is sound, and holds just these edits: as records, as links and as revisions. */
function expectWhole(path: string, blank: Project, found: Project, edits: number) {
  const database = new Sqlite(path, { readonly: true });
  try {
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
    expect(database.pragma('foreign_key_check')).toEqual([]);
    const revisions = database
      .prepare<[], string[]>('SELECT subject, records_after FROM revisions ORDER BY id')
      .raw()
      .all();
    const made = Array.from({ length: edits }, (_, i) => numberedEdit(i + 1));
    const model = made.reduce((project, { changes }) => applyChanges(project, changes), blank);
    expect(found).toEqual(model);
    expect(revisions.map(([subject]) => subject)).toEqual(made.map(({ label }) => label.subject));
    const replayed = revisions.flatMap(([, after]) => JSON.parse(after) as Change[]);
    expect(applyChanges(blank, replayed)).toEqual(model);
    const uses = database.prepare('SELECT case_id, dataset_id FROM dataset_uses ORDER BY case_id').raw().all();
    const links = Object.values(model.cases).map(({ id, draft }) => [id, ...Object.values(draft.toughness!)]);
    expect(uses).toEqual(links.sort());
  } finally {
    database.close();
  }
}

test('a project whose writer is killed 100 times reopens whole, with every edit that was saved', async () => {
  const writer = await bundle(join(import.meta.dirname, 'writer.ts'));
  const { uniform } = seeded(7);
  const folder = scratchFolder();
  const kills = { hotJournal: 0, rolledBack: 0 };

  for (let project = 0; project < PROJECTS; project++) {
    const path = join(folder, `${project}.longeron`);
    createProject(path);
    const blank = reopened(path);
    let edits = 0;
    for (let kill = 0; kill < KILLS_EACH; kill++) {
      const saved = await killWriter(writer, path, edits + 1, async (child) => {
        await delay(10 * uniform());
        if (kill % 2 === 1) await haltInCommit(child, path);
      });
      const left = readFileSync(path);
      if (hasHotJournal(path)) kills.hotJournal++;

      const found = reopened(path);
      if (!left.equals(readFileSync(path))) kills.rolledBack++;
      edits = Number(found.settings.aircraftType);
      expect([saved, saved + 1]).toContain(edits);
      expectWhole(path, blank, found, edits);
    }
  }
  expect(kills.hotJournal).toBeGreaterThanOrEqual(30);
  expect(kills.rolledBack).toBeGreaterThanOrEqual(5);
}, 300_000);
