import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ProjectLock } from '../../../src-main/project/lock';
import { bracket, editOf, openStore, putCase, scratchFile } from '../scratch';
import { codeOf, heldEngine, startWorkstation, valueOf } from '../test-host';
import { analystIn, analystName, sharedProject } from './analyst';

const edit = editOf([putCase('a', bracket())]);

function lockOf(path: string, user = 'first-analyst') {
  const lock = new ProjectLock(path, { user, machine: 'HANGAR-2' });
  onTestFinished(() => lock.release());
  return lock;
}

describe('a project that another analyst has open', () => {
  it('is read-only, and says whose it is, until they crash', async () => {
    const shared = sharedProject();
    const began = Date.now();
    const first = await analystIn(shared.folder).open('Trainer.longeron');
    const second = await analystIn(shared.folder).open('Trainer.longeron');
    const holder = { user: analystName(), machine: hostname() };
    expect(first.opening).toMatchObject({ value: { open: { readOnly: null } } });
    expect(second.opening).toMatchObject({ value: { open: { readOnly: { code: 'project-held', values: holder } } } });
    expect(Date.parse(lockOf(shared.path).otherHolder()!.since)).toBeGreaterThanOrEqual(began);
    expect(await codeOf(second.api.edit(edit))).toBe('project-held');
    expect((await valueOf(second.api.reopenProject())).open?.readOnly?.code).toBe('project-held');

    await valueOf(first.api.edit(editOf([putCase('theirs', {})])));
    await first.stop('SIGKILL');
    expect(existsSync(`${shared.path}-lock`)).toBe(true);
    expect(await codeOf(second.api.edit(edit))).toBe('project-held');
    const { open } = await valueOf(second.api.reopenProject());
    expect(open).toMatchObject({ readOnly: null, project: { cases: { theirs: {} } } });
    await valueOf(second.api.edit(editOf([putCase('mine', {})])));
    await second.stop();
    expect(readdirSync(shared.folder)).toEqual(['Trainer.longeron']);
  });

  it('is assessed by the command line without a write, and takes no case and no issue', () => {
    const { folder, path } = sharedProject();
    openStore(path).edit(edit);
    scratchFile('b.json', bracket({ section: 'b' }), folder);
    const lock = lockOf(path);
    expect(lock.take()).toBeNull();
    const before = readFileSync(path);
    const { longeron } = analystIn(folder);
    const refused = { status: 2, stderr: expect.stringMatching(/^first-analyst has had .* on HANGAR-2 since 2\d{3}-/) };
    expect(longeron('add', path, 'b.json')).toMatchObject(refused);
    expect(longeron('report', path, '--issue')).toMatchObject(refused);
    expect(longeron('assess', path)).toMatchObject({ status: 0, stdout: expect.stringContaining('Bracket') });
    expect(readFileSync(path).equals(before)).toBe(true);
    lock.release();
    expect(longeron('add', path, 'b.json').status).toBe(0);
  });

  it('still takes the commands of the analyst who has it', async () => {
    const { folder, path } = sharedProject();
    const analyst = analystIn(folder);
    await analyst.open('Trainer.longeron');
    expect(analyst.longeron('add', path, scratchFile('a.json', bracket(), folder)).status).toBe(0);
    expect(Object.keys(openStore(path).project.cases)).toHaveLength(1);
  });

  it('is not replaced by a copy of another', async () => {
    const { api, choose } = await startWorkstation(heldEngine().start);
    choose('Theirs');
    lockOf((await valueOf(api.saveCopy()))!).take();
    choose('Theirs.longeron');
    expect(await codeOf(api.saveCopy())).toBe('project-held');
  });
});

describe('the lock', () => {
  it('is kept when its holder opens the project again, and freed when they close it', async () => {
    const { api, path } = await startWorkstation(heldEngine().start);
    expect((await valueOf(api.openRecent(path))).open?.readOnly).toBeNull();
    expect(lockOf(path).take()).toMatchObject({ machine: hostname() });
    await api.closeProject();
    expect(lockOf(path).take()).toBeNull();
  });

  it.each(['', 'half written by a crash'])('is taken over a file that holds "%s"', (content) => {
    const { path } = sharedProject();
    writeFileSync(`${path}-lock`, content);
    expect(lockOf(path).take()).toBeNull();
    expect(lockOf(path, 'second-analyst').take()).toMatchObject({ user: 'first-analyst' });
  });

  it.skipIf(process.platform === 'win32')('follows a link to the project, but never writes through one', () => {
    const { folder, path } = sharedProject();
    symlinkSync(path, join(folder, 'link.longeron'));
    const lock = lockOf(join(folder, 'link.longeron'));
    lock.take();
    expect(lockOf(path, 'second-analyst').take()).toMatchObject({ user: 'first-analyst' });
    lock.release();

    symlinkSync(scratchFile('other', '', folder), `${path}-lock`);
    expect(lock.take()).toBeNull();
    expect(readFileSync(join(folder, 'other'), 'utf8')).toBe('');
  });
});
