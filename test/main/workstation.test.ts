import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { newProjectCriteria } from '../../src-engine/risk/criteria';
import type { EngineProcess } from '../../src-main/host';
import { forkEngine } from '../../src-main/jobs/engine/fork';
import type { ReportInput } from '../../src-main/report/input';
import type { Edit } from '../../src-shared/project/model';
import { bracket, built, editOf, openStore, putCase, putToughness, scratchFile } from './scratch';
import { codeOf, heldEngine, startWorkstation, valueOf } from './test-host';

const withLife = (id: string, serviceLife: number) => putCase(id, bracket({ serviceLife }));
const manyCases = editOf(Array.from({ length: 10 }, (_, i) => withLife(`c${i}`, 5000 + i)));

async function startHeld() {
  const engine = heldEngine();
  return { engine, ...(await startWorkstation(engine.start)) };
}

describe('assessments', () => {
  it('keep a stale result in view until the new one comes, and need no computing after Undo', async () => {
    const { api, engine, told } = await startHeld();
    await api.edit(editOf([withLife('a', 5000)]));
    await engine.answer();
    await api.edit(editOf([withLife('a', 6000)]));
    expect(told.assessments.a).toMatchObject({ state: 'computing', summary: { serviceLife: 5000 } });
    await engine.answer();
    expect(told.assessments.a).toMatchObject({ state: 'current', summary: { serviceLife: 6000 } });
    await api.undo();
    expect(told.assessments.a).toMatchObject({ state: 'current', summary: { serviceLife: 5000 } });
    expect(await valueOf(api.result('a'))).toEqual(runCase(bracket({ criteria: newProjectCriteria })));
    expect([engine.held, told.jobs]).toEqual([[], []]);
  });

  it('never take the late answer of a superseded edit', async () => {
    const { api, engine, told } = await startHeld();
    await api.edit(editOf([withLife('a', 5000)]));
    await api.edit(editOf([withLife('a', 6000)]));
    expect(engine.requests.map(({ type }) => type)).toEqual(['run', 'cancel', 'run']);
    await engine.answer(1);
    await engine.answer(0);
    expect(told.assessments.a).toMatchObject({ state: 'current', summary: { serviceLife: 6000 } });
  });

  it('compute just the cases whose inputs have changed', async () => {
    const { api, engine, path } = await startHeld();
    const linked = bracket({ toughness: { datasetId: 'alloy' } });
    await api.edit(editOf([putToughness('alloy', 40), putCase('a', linked), withLife('b', 6000)]));
    await engine.answerAll();
    await api.edit(editOf([putCase('a', { ...linked, remarks: 'checked' })]));
    await valueOf(api.openRecent(path));
    expect(engine.held).toEqual([]);
    await api.edit(editOf([putToughness('alloy', 30)]));
    expect(engine.held).toMatchObject([{ priority: 'interactive', input: { toughness: { mean: 30 } } }]);
  });

  it('say what an incomplete case lacks, and keep its stale result across reopening', async () => {
    const { api, engine, path } = await startHeld();
    await api.edit(editOf([withLife('a', 5000)]));
    await engine.answer();
    await api.edit(editOf([putCase('a', bracket({ serviceLife: '6e' }))]));
    await api.closeProject();
    expect((await valueOf(api.openRecent(path))).open?.assessments.a).toMatchObject({
      state: 'incomplete',
      problems: [{ code: 'not-a-number', path: ['serviceLife'] }],
      summary: { serviceLife: 5000 },
    });
  });

  it('can be cancelled as one job, and started again', async () => {
    const { api, engine, told } = await startHeld();
    const states = () => new Set(Object.values(told.assessments).map(({ state }) => state));
    await api.edit(manyCases);
    expect(engine.held.every(({ priority }) => priority === 'batch')).toBe(true);
    await api.cancel(told.jobs[0].id);
    await engine.answerAll();
    expect([states(), told.jobs]).toEqual([new Set(['cancelled']), []]);
    await api.reassess();
    await engine.answerAll();
    expect(states()).toEqual(new Set(['current']));
  });
});

describe('calls', () => {
  it('answer null when superseded on their channel', async () => {
    const { api, engine } = await startHeld();
    const calls = ['one', 'one', 'two'].map((channel) => valueOf(api.compute(channel, bracket())));
    await engine.answerAll();
    expect((await Promise.all(calls)).map((result) => result?.kind)).toEqual([undefined, 'risk', 'risk']);
  });

  it('are refused, not thrown, and leave the project open', async () => {
    const { api, choose, folder, path } = await startHeld();
    expect(await codeOf(api.edit({ changes: [] } as unknown as Edit))).toBe('call-invalid');
    expect(await codeOf(api.openRecent(join(folder, 'other.longeron')))).toBe('not-recent');
    choose('../elsewhere.longeron');
    expect(await codeOf(api.openProject())).toBe('file-not-allowed');
    choose('Trainer.longeron');
    expect(await codeOf(api.newProject())).toBe('file-exists');
    expect(await codeOf(api.saveCopy())).toBe('copy-onto-itself');
    choose('absent/copy.longeron');
    expect(await codeOf(api.saveCopy())).toBe('folder-missing');
    choose();
    expect(await valueOf(api.openProject())).toBeNull();
    expect((await valueOf(api.session())).open?.path).toBe(path);
    await api.closeProject();
    expect(await codeOf(api.undo())).toBe('no-project');
  });

  it('add case files as one step of Undo, or not at all', async () => {
    const { api, choose, folder } = await startHeld();
    for (const section of ['a', 'b']) scratchFile(`${section}.json`, bracket({ section }), folder);
    scratchFile('bad.json', '{', folder);
    choose('a.json', 'bad.json');
    expect(await codeOf(api.addCases())).toBe('json-cut-off');
    choose('a.json', 'b.json');
    expect((await valueOf(api.addCases()))?.undo).toEqual({ action: 'add', subject: '2 cases' });
    await api.undo();
    expect((await valueOf(api.session())).open?.project).toMatchObject({ cases: {}, datasets: {} });
  });

  it('keep the analyst’s changes to the example, their preferences and the recent list', async () => {
    const { api, path } = await startHeld();
    const { open } = await valueOf(api.openExample());
    await api.edit(editOf([withLife('mine', 5000)]));
    await api.setPreferences({ theme: 'dark' });
    const session = await valueOf(api.openExample());
    expect(session.open?.project.cases).toHaveProperty('mine');
    expect(session).toMatchObject({ preferences: { theme: 'dark' }, recent: [{ path: open?.path }, { path }] });
  });

  it('show the window what another program has added', async () => {
    const { api, path, told, sessionChanged } = await startHeld();
    openStore(path).edit(editOf([withLife('theirs', 5000)]));
    await valueOf(api.edit(editOf([withLife('mine', 6000)])));
    expect(sessionChanged.mock.lastCall).toMatchObject([{ open: { project: { cases: { theirs: {}, mine: {} } } } }]);
    expect(told.messages).toMatchObject([{ code: 'project-changed-elsewhere' }]);
  });

  it('print a report only of current results', async () => {
    const { api, engine, choose, folder } = await startHeld();
    await api.edit(editOf([withLife('a', 5000), withLife('b', 5000)]));
    await engine.answerAll();
    await api.edit(editOf([withLife('a', 6000), withLife('b', -1)]));
    choose('report');
    const saved = valueOf(api.saveReport());
    await new Promise(setImmediate);
    expect(engine.held.map(({ task }) => task)).toEqual(['run']);
    while (engine.held[0].task !== 'report') await engine.answer();
    expect((engine.held[0].input as ReportInput).cases).toMatchObject([
      { result: { serviceLife: 6000 } },
      { result: null, problems: [{ path: ['serviceLife'] }] },
      { input: { kind: 'path' }, result: null },
    ]);
    await engine.answer();
    expect(await saved).toBe(join(folder, 'report.pdf'));
    expect(readFileSync(join(folder, 'report.pdf'), 'utf8')).toBe('report');
  });
});

describe('the built engine process', () => {
  it('fails its jobs plainly when it dies, and is started again by the next', async () => {
    const started: EngineProcess[] = [];
    const { api, told } = await startWorkstation(() => {
      started.unshift(forkEngine(built('engine-process.cjs')));
      return started[0];
    });
    const allAre = (wanted: string) =>
      vi.waitUntil(() => Object.values(told.assessments).every(({ state }) => state === wanted), { timeout: 30_000 });
    await api.edit(manyCases);
    started[0].kill();
    await allAre('failed');
    expect(told.assessments.c9.problems).toMatchObject([{ code: 'engine-died' }]);
    expect([told.messages, told.jobs]).toMatchObject([[{ code: 'engine-stopped' }], []]);

    await api.reassess();
    await allAre('current');
    expect(started).toHaveLength(2);
    expect(await valueOf(api.result('c0'))).toEqual(runCase(bracket({ criteria: newProjectCriteria })));
    expect(await valueOf(api.pictures('editor', bracket()))).toHaveProperty('growth');
    expect(await codeOf(api.compute('compare', bracket({ serviceLife: -1 })))).toBe('above-required');
  });
});
