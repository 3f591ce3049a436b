import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { runCase } from '../../../src-engine/analyses';
import { Backups, KEPT } from '../../../src-main/project/backups';
import { openDatabase } from '../../../src-main/project/database';
import { formatOf, migrations } from '../../../src-main/project/migrations';
import { ProjectStore } from '../../../src-main/project/store';
import { bracket, editOf, openStore, putCase, putToughness, refusalOf } from '../scratch';
import { scratchFile, scratchFolder, scratchStore } from '../scratch';
import { codeOf, heldEngine, startWorkstation, valueOf } from '../test-host';
import { analystIn, sharedProject } from './analyst';

const PAGE = 4096;
const hashOf = (path: string) => createHash('sha256').update(readFileSync(path)).digest('hex');
const named = (name: string) => editOf([putCase('a', { name })]);
const nameIn = (path: string) => openStore(path).project.cases.a?.draft.name;

function keep({ results }: ProjectStore, result) {
  results.add({ slot: 'case:a', key: 'hash', caseId: 'a' }, result, { kind: 'risk' });
  results.flush();
}

function filledStore() {
  const store = scratchStore();
  const cases = ['a', 'b', 'c'].map((id) => putCase(id, bracket({ remarks: id.repeat(9000) })));
  store.edit(editOf([putToughness('alloy', 36.25), ...cases]));
  keep(store, runCase(bracket()));
  return store;
}

/** Replaces every `from` in a file's bytes, as a failing drive might. */
const garbled = (path: string, from: string, to: string) =>
  Buffer.from(readFileSync(path, 'latin1').replaceAll(from, to), 'latin1');

describe('a file that cannot be trusted', () => {
  it('is refused with its reason, and left byte for byte, with nothing beside it', () => {
    const { path } = filledStore();
    const whole = readFileSync(path);
    const altered = (sql: string) => {
      const copy = scratchFile('copy', whole);
      new Sqlite(copy).exec(sql).close();
      return readFileSync(copy);
    };
    const files: [string, string | Uint8Array][] = [
      ['project-empty', ''],
      ['not-a-project', JSON.stringify(bracket())],
      ['not-a-project', altered('PRAGMA application_id = 7; PRAGMA journal_mode = WAL')],
      ['project-too-new', altered('PRAGMA user_version = 99; PRAGMA journal_mode = WAL')],
      ...[10, 99, PAGE, whole.length / 2, whole.length - 1].map((end) => ['project-cut-short', whole.subarray(0, end)]),
      ['project-damaged', Buffer.from(whole).fill(7, PAGE)],
      ['project-damaged', altered('PRAGMA user_version = 0')],
      ['project-damaged', altered('DROP TABLE settings')],
      ['project-damaged', garbled(path, '36.25', '86.25')],
      ['project-damaged', garbled(path, '"serviceLife":5000', '"serviceLife":9000')],
    ];
    for (const [code, content] of files) {
      const file = scratchFile('p.longeron', content);
      const hash = hashOf(file);
      expect(refusalOf(() => ProjectStore.open(file)).code).toBe(code);
      expect([hashOf(file), readdirSync(dirname(file))]).toEqual([hash, ['p.longeron']]);
    }
  });

  it('never gives other inputs or results, whichever of its pages is wiped', () => {
    const { path, project, results } = filledStore();
    const whole = readFileSync(path);
    const file = join(scratchFolder(), 'p.longeron');
    let refused = 0;
    for (let start = PAGE; start < whole.length; start += PAGE) {
      writeFileSync(file, Buffer.from(whole).fill(0, start, start + PAGE));
      const hash = hashOf(file);
      if (ProjectStore.isSound(file)) {
        const store = ProjectStore.open(file);
        expect(store.project).toEqual(project);
        expect([null, results.result('hash')]).toContainEqual(store.results.result('hash'));
        store.close();
      } else {
        expect(refusalOf(() => ProjectStore.open(file)).code).toBe('project-damaged');
        refused++;
      }
      expect(hashOf(file)).toBe(hash);
    }
    expect(refused).toBeGreaterThan((0.8 * whole.length) / PAGE);
  });

  it('has a result with a changed digit computed again', () => {
    const { path, results } = filledStore();
    const result = results.result('hash')!;
    const file = scratchFile('p.longeron', garbled(path, '"time":3000', '"time":3001'));
    const store = openStore(file);
    expect([store.results.summary('hash'), store.results.result('hash')]).toEqual([null, null]);
    keep(store, result);
    expect(openStore(file).results.result('hash')).toEqual(result);
  });
});

describe('backups', () => {
  it('are made on opening and closing, unless nothing has changed', async () => {
    const { api, path, folder } = await startWorkstation(heldEngine().start);
    const backups = new Backups(path, join(folder, 'data'));
    await api.openRecent(path);
    expect(backups.list()).toHaveLength(1);
    await api.edit(named('in the window'));
    await api.closeProject();
    openStore(path).edit(named('elsewhere'));
    await api.openRecent(path);
    expect(backups.list().map((backup) => nameIn(backup.path))).toEqual(['elsewhere', 'in the window', undefined]);
    expect(basename(backups.list()[0].path)).toMatch(/^0003_\d{4}-\d\d-\d\dT\d{6}Z_/);
  });

  it('are the newest few and the last of each recent day, even when the clock goes back', () => {
    const store = scratchStore();
    const backups = new Backups(store.path, scratchFolder());
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const days = [11, 12, 13, 14, 15, 16, 17, 17, 18, 18, 18, 18, 18, 10];
    days.forEach((day, i) => {
      vi.setSystemTime(`2030-01-${day}T12:00:00Z`);
      store.edit(named(`${i}`));
      backups.add(store.database);
    });
    expect(KEPT).toEqual({ newest: 3, days: 7 });
    expect(backups.list().map(({ path }) => Number(nameIn(path)))).toEqual([13, 12, 11, 7, 5, 4, 3, 2]);
  });

  it('that fail are a warning, and stop no work', async () => {
    const { api, path, folder, told } = await startWorkstation(heldEngine().start);
    rmSync(join(folder, 'data', 'backups'), { recursive: true });
    scratchFile('backups', 'a file in the way', join(folder, 'data'));
    await valueOf(api.openRecent(path));
    await valueOf(api.edit(named('saved')));
    expect(told.messages).toMatchObject([{ level: 'warning', code: 'backup-failed' }]);
  });

  it('are not made of a damaged file, whose refusal offers the latest sound one as a new file', async () => {
    const { api, path, folder } = await startWorkstation(heldEngine().start);
    const backups = new Backups(path, join(folder, 'data'));
    for (const name of ['older', 'newer']) {
      await api.edit(named(name));
      await api.openRecent(path);
    }
    await api.edit(named('newest'));
    writeFileSync(path, garbled(path, 'newest', 'nawest'));
    await api.closeProject();
    const [newer, older] = backups.list();
    expect(nameIn(newer.path)).toBe('newer');
    writeFileSync(newer.path, readFileSync(newer.path).subarray(0, PAGE));

    const hash = hashOf(path);
    for (const name of ['Trainer restored.longeron', 'Trainer restored 2.longeron']) {
      const { problems } = await api.openRecent(path);
      expect(problems).toMatchObject([{ text: expect.stringContaining('is damaged'), values: { backup: older.path } }]);
      expect((await valueOf(api.restoreBackup()))?.open?.path).toBe(join(folder, name));
      expect(nameIn(join(folder, name))).toBe('older');
    }
    expect([hashOf(path), backups.list()[0]]).toEqual([hash, newer]);
    expect(await codeOf(api.restoreBackup())).toBe('backup-missing');
  });

  it('are named by the command line when it refuses a file', () => {
    const { folder, path } = sharedProject();
    openStore(path).edit(named('kept'));
    const { longeron } = analystIn(folder);
    expect(longeron('verify', path).status).toBe(0);
    writeFileSync(path, '');
    const { status, stderr } = longeron('assess', path);
    const [, backup] = /is empty.* Its latest backup, of 2[\d :-]+, is (.*)\n$/.exec(stderr)!;
    expect([status, nameIn(backup)]).toEqual([2, 'kept']);
  });

  it('and copies never meet the journal of an earlier file of their name', () => {
    const store = scratchStore();
    const journal = scratchFile('copy.longeron-journal', 'left by a crash', dirname(store.path));
    store.saveCopy(join(dirname(store.path), 'copy.longeron'), { replace: false });
    expect(existsSync(journal)).toBe(false);
  });
});

it('a migration is backed up first, and one that fails leaves the file byte for byte', () => {
  const { path, project } = filledStore();
  const backups = new Backups(path, scratchFolder());
  const upgrade = (...steps: string[]) =>
    openDatabase(path, { beforeUpgrade: (database) => backups.addBeforeUpgrade(database) }, [...migrations, ...steps]);
  const hash = hashOf(path);
  expect(refusalOf(() => upgrade('DELETE FROM cases; CREATE TABLE two (x)', 'nonsense')).code).toBe(
    'project-not-upgraded',
  );
  expect([hashOf(path), readdirSync(dirname(path))]).toEqual([hash, ['Trainer.longeron']]);

  const upgraded = upgrade('DELETE FROM cases');
  expect(formatOf(upgraded)).toBe(migrations.length + 1);
  upgraded.close();
  expect(backups.list().map((backup) => openStore(backup.path).project)).toEqual([project]);
});
