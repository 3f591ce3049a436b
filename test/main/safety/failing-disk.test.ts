import { chmodSync, cpSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { forkEngine } from '../../../src-main/jobs/engine/fork';
import type { Change } from '../../../src-shared/project/model';
import { bracket, built, editOf, openStore, putCase, scratchFile } from '../scratch';
import { codeOf, startWorkstation, valueOf } from '../test-host';
import { analystIn, sharedProject } from './analyst';

const first = editOf([putCase('first', {})]);
const second = editOf([putCase('second', { remarks: 'x'.repeat(50_000) })]);
const casesIn = (path: string) => Object.keys(openStore(path).project.cases).sort();

/** Windows lets no one move or delete an open file. */
const onWindows = process.platform === 'win32';

describe('an ordinary user’s project', () => {
  it('turns read-only: the edit is refused and kept, and goes into a copy', async () => {
    const { folder, path } = sharedProject();
    const analyst = analystIn(folder);
    const { api, told, choose } = await analyst.open('Trainer.longeron');
    await valueOf(api.edit(first));
    const saved = readFileSync(path);
    chmodSync(path, 0o444);
    await vi.waitUntil(() => told.sessions.at(-1)?.open?.trouble?.code === 'project-read-only', { timeout: 30_000 });
    expect(await codeOf(api.edit(second))).toBe('project-read-only');
    expect(await codeOf(api.undo())).toBe('project-read-only');
    expect((await valueOf(api.session())).open?.unsaved).toEqual(second);

    choose('Rescued.longeron');
    expect((await valueOf(api.workInCopy()))?.open).toMatchObject({ readOnly: null, trouble: null });
    await valueOf(api.edit(second));
    expect(casesIn(join(folder, 'Rescued.longeron'))).toEqual(['first', 'second']);

    expect((await valueOf(api.openRecent(path))).open?.readOnly?.code).toBe('project-read-only');
    scratchFile('a.json', bracket(), folder);
    expect(analyst.longeron('add', path, 'a.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is read-only'),
    });
    expect(readFileSync(path).equals(saved)).toBe(true);
  });

  it('has its folder made read-only, and is saved once that is undone', async ({ skip }) => {
    skip(onWindows, 'folders have no modes on Windows');
    const { folder, path } = sharedProject();
    const { api } = await analystIn(folder).open('Trainer.longeron');
    chmodSync(folder, 0o555);
    onTestFinished(() => chmodSync(folder, 0o777));
    expect(await codeOf(api.edit(first))).toBe('project-read-only');
    chmodSync(folder, 0o777);
    await valueOf(api.edit(first));
    expect(casesIn(path)).toEqual(['first']);
  });

  it('fills its disk: the file stays whole, and the edit goes into a copy where there is room', async ({ skip }) => {
    skip(process.platform !== 'linux', 'only Linux can limit the files of a running process');
    const { folder, path } = sharedProject();
    const analyst = analystIn(folder);
    const { api, pid, choose } = await analyst.open('Trainer.longeron');
    const limitFiles = (bytes: number | string) =>
      expect(analyst.run('prlimit', `--pid=${pid}`, `--fsize=${bytes}:`).status).toBe(0);
    await valueOf(api.edit(first));
    const saved = readFileSync(path);

    limitFiles(statSync(path).size + 4096);
    expect(await codeOf(api.edit(second))).toBe('project-write-refused');
    expect(readFileSync(path).equals(saved)).toBe(true);
    limitFiles(4096);
    choose('Rescued.longeron');
    expect(await codeOf(api.workInCopy())).toBe('project-write-refused');
    expect((await valueOf(api.session())).open).toMatchObject({ path, unsaved: { changes: second.changes } });

    limitFiles('unlimited');
    await valueOf(api.workInCopy());
    await valueOf(api.edit(second));
    expect([casesIn(path), casesIn(join(folder, 'Rescued.longeron'))]).toEqual([['first'], ['first', 'second']]);
  });
});

describe.skipIf(onWindows)('a project on a drive that goes away', () => {
  async function onDrive() {
    const workstation = await startWorkstation(() => forkEngine(built('engine-process.cjs')));
    const drive = join(workstation.folder, 'drive');
    mkdirSync(drive);
    workstation.choose('drive/Orlik');
    await valueOf(workstation.api.newProject());
    await valueOf(workstation.api.edit(first));
    const putRecords = async (id: string): Promise<Change> => {
      const draft = await valueOf(workstation.api.storeRows([{ name: id }], [[1], [2]]));
      const units = { length: 'mm', stress: 'MPa' } as const;
      return { type: 'dataset', id, value: { id, name: id, role: 'records', units, draft } };
    };
    return { ...workstation, drive, path: join(drive, 'Orlik.longeron'), putRecords };
  }

  it('is never said to be saved, and its copy has all of its history', async () => {
    const { api, drive, folder, choose, told } = await onDrive();
    rmSync(drive, { recursive: true });
    expect((await valueOf(api.session())).open?.trouble?.code).toBe('project-unreachable');
    expect(await codeOf(api.edit(second))).toBe('project-unreachable');
    expect(await codeOf(api.reopenProject())).toBe('project-unreachable');
    choose('Rescued');
    await valueOf(api.workInCopy());
    await valueOf(api.edit(second));
    expect(casesIn(join(folder, 'Rescued.longeron'))).toEqual(['first', 'second']);
    expect([(await valueOf(api.history(0, null))).total, told.messages]).toEqual([2, []]);
  });

  it('is still backed up when it is closed, and can be restored elsewhere', async () => {
    const { api, drive, path, folder, choose } = await onDrive();
    rmSync(drive, { recursive: true });
    await api.closeProject();
    expect(await codeOf(api.openRecent(path))).toBe('backup-offered');
    choose('Restored');
    await valueOf(api.restoreBackup());
    expect(casesIn(join(folder, 'Restored.longeron'))).toEqual(['first']);
  });

  it('is saved again when the drive is back, unless the file has changed meanwhile', async () => {
    const { api, drive, path } = await onDrive();
    const remount = () => {
      renameSync(drive, `${drive}.away`);
      cpSync(`${drive}.away`, drive, { recursive: true });
      rmSync(`${drive}.away`, { recursive: true });
    };
    remount();
    expect(await codeOf(api.edit(second))).toBe('project-unreachable');
    await valueOf(api.reopenProject());
    await valueOf(api.edit(second));
    expect(casesIn(path)).toEqual(['first', 'second']);

    remount();
    openStore(path).edit(editOf([putCase('second', null)]));
    expect(await codeOf(api.reopenProject())).toBe('project-replaced');
    expect((await valueOf(api.session())).open?.project.cases).toHaveProperty('second');
  });

  it('is rebuilt from its backup and from memory when it cannot even be read', async () => {
    const { api, path, folder, choose, told, putRecords } = await onDrive();
    const [saved, unsaved] = [await putRecords('saved'), await putRecords('unsaved')];
    await valueOf(api.edit(editOf([saved])));
    truncateSync(path, 0);
    expect(await codeOf(api.edit(editOf([unsaved])))).toBe('project-damaged');
    choose('Rescued');
    await valueOf(api.workInCopy());
    await valueOf(api.edit(editOf([unsaved])));

    const { project, tables } = openStore(join(folder, 'Rescued.longeron'));
    expect([Object.keys(project.cases), Object.keys(project.datasets)]).toEqual([['first'], ['saved', 'unsaved']]);
    for (const { draft } of Object.values(project.datasets)) expect(tables.bytesOf(draft.table)).not.toHaveLength(0);
    expect(told.messages).toMatchObject([{ code: 'copy-from-backup' }]);
  });
});
