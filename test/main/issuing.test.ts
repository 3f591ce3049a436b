import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { compareResults } from '../../src-main/issuing/differences';
import { freeze, sealOf, thaw } from '../../src-main/issuing/record';
import type { EngineProcess } from '../../src-main/host';
import { forkEngine } from '../../src-main/jobs/engine/fork';
import { sha256 } from '../../src-main/sha256';
import { fieldChangeText } from '../../src-shared/issuing/text';
import { fleetChange } from '../../src-shared/project/model';
import { takeFit } from '../../src-shared/project/take-fit';
import { wordingFor } from '../../src-shared/translation';
import { bracket, built, editOf, putCase, putToughness, scratchFile, scratchFolder } from './scratch';
import { codeOf, startWorkstation, valueOf } from './test-host';

const engine = (): EngineProcess => forkEngine(built('engine-process.cjs'));
const brief = { omittedParts: ['inputs', 'charts', 'method', 'selfTest'] };
const linked = (fields = {}) => bracket({ toughness: { datasetId: 'alloy' }, ...fields });

/** A workstation whose project has two control points that share a dataset. */
async function workstation(start = engine) {
  const started = await startWorkstation(start);
  const { api } = started;
  const project = async () => (await valueOf(api.session())).open.project;
  const edit = (...changes) => valueOf(api.edit(editOf(changes)));
  const settle = async (fields) => edit({ type: 'settings', value: { ...(await project()).settings, ...fields } });
  await settle({ report: { ...brief, number: '7/26', revision: 'A' } });
  await edit(putToughness('alloy', 36), putCase('a', linked()), putCase('lug', linked({ controlPoint: 'Lug' })));
  return { ...started, project, edit, settle };
}

async function addFit({ api, edit }) {
  const rows = [31, 33, 34, 36, 37, 38, 40].map((value) => [value]);
  const data = await valueOf(api.storeRows([{ name: 'K' }], rows));
  const fit = { kind: 'fit', name: 'Tests', model: 'normal', units: bracket().units, data, column: 'K' };
  await edit(putCase('fit', fit));
  return fit;
}

/** Does `work` on the file as any SQLite tool could. */
function tamper(path, work) {
  const database = new Database(path);
  database.exec('DROP TRIGGER IF EXISTS issued_reports_are_final');
  work(database);
  database.close();
}

describe('an issued report', { timeout: 120_000 }, () => {
  it('verifies whatever is edited later, and fails on anything that is altered', async () => {
    const station = await workstation();
    const { api, path, edit } = station;
    await addFit(station);
    await edit(putCase('b', linked({ section: 'b', crackSizes: {} })));
    const report = await valueOf(api.issueReport());
    const pdf = await valueOf(api.issuedPdf(report.id));
    expect(await codeOf(api.issueReport())).toBe('issue-repeated');

    await edit(putToughness('alloy', 30), putCase('lug', null));
    await valueOf(api.undo());
    await edit(putCase('a', linked({ serviceLife: 4000 })), putCase('fit', null));
    const verify = async () => (await valueOf(api.verifyIssued()))[0];
    const sound = await verify();
    expect(sound).toMatchObject({ passed: true, alterations: [], report });
    expect(sound.results.map(({ agreement }) => agreement)).toEqual(Array(6).fill('identical'));
    expect(await valueOf(api.issuedPdf(report.id))).toBe(pdf);

    let row;
    tamper(path, (database) => (row = database.prepare('SELECT * FROM issued_reports').get()));
    expect(sha256(gunzipSync(row.record))).toBe(report.fingerprint);
    const altered = (columns) => {
      const sql =
        'UPDATE issued_reports SET record=@record, pdf=@pdf, number=@number, fingerprint=@fingerprint, seal=@seal';
      tamper(path, (database) => database.prepare(sql).run({ ...row, ...columns }));
      return verify();
    };
    const refrozen = (change) => {
      const { record } = thaw(row.record);
      change(record);
      return freeze(record);
    };
    const codes = ({ passed, alterations }) => [passed, ...alterations.map(({ code }) => code)];
    const different = ({ results }) => results.filter(({ agreement }) => agreement === 'different');

    const input = await altered({
      record: refrozen(({ project }) => (project.cases.lug.draft.maxStress.scale = 10)).bytes,
    });
    expect(codes(input)).toEqual([false, 'altered-record']);
    expect(different(input).map(({ title }) => title)).toEqual(['Lug, section a', 'The whole aircraft']);

    // Even with its fingerprint and seal made anew, a result no longer follows from its inputs.
    const { bytes, fingerprint } = refrozen(({ results }) => (results[0].result.verdict.lambda.value /= 2));
    const result = await altered({ record: bytes, fingerprint, seal: sealOf({ ...report, fingerprint }) });
    expect(codes(result)).toEqual([false]);
    expect(different(result)).toMatchObject([
      { differences: [{ path: ['verdict', 'lambda', 'value'], relative: 0.5 }] },
    ]);

    const columns = await altered({ number: '8/26', pdf: Buffer.concat([row.pdf, Buffer.from(' ')]) });
    expect(codes(columns)).toEqual([false, 'altered-pdf', 'altered-seal', 'altered-column']);
    expect(await codeOf(api.issuedPdf(report.id))).toBe('issued-altered');
    expect(codes(await altered({ record: Buffer.from('lost') }))).toEqual([false, 'altered-unreadable']);
    tamper(path, (database) => database.prepare('UPDATE record_tables SET content = ?').run(gzipSync('{"rows":[]}')));
    expect(codes(await altered({}))).toEqual([false, 'altered-table']);
  });

  it('freezes the logs and their day, and fails if an entry or what it gave is altered', async () => {
    const { api, path, edit } = await workstation();
    const put = (list, id, fields) =>
      fleetChange(list, id, { id, date: '2026-03-01', source: { origin: 'typed' }, ...fields });
    // The ids fall, so that the frozen record has the entries in another order.
    await edit(
      ...['z', 'y', 'x'].flatMap((id, i) => [
        put('aircraft', id, { tail: `01${i}`, status: 'flying', hoursPerYear: 200 }),
        put('hours', id, { aircraftId: id, hours: i > 0 ? 1500 : 2500 }),
        put('work', id, { aircraftId: id, hours: 1500, date: '2020-01-01', work: 'replacement', pointId: 'lug' }),
      ]),
      putCase('unfinished', { kind: 'tail-numbers' }),
    );
    const report = await valueOf(api.issueReport());
    await edit(put('hours', 'z', { aircraftId: 'z', hours: 2600 }));
    expect((await valueOf(api.compareIssued(report.id))).logs).toMatchObject({
      restorable: true,
      entries: [{ before: { entry: { hours: 2500 } }, after: { entry: { hours: 2600 }, names: { aircraft: '010' } } }],
    });
    vi.setSystemTime(Date.now() + 400 * 86_400_000);
    onTestFinished(() => vi.useRealTimers());
    const verify = async () => (await valueOf(api.verifyIssued()))[0];
    const { passed, results } = await verify();
    expect(results.slice(-2)).toMatchObject([
      { title: 'The fleet’s state', agreement: 'identical' },
      { title: 'The fleet’s forecast', agreement: 'identical' },
    ]);
    expect(passed).toBe(true);

    let row;
    tamper(path, (database) => (row = database.prepare('SELECT record FROM issued_reports').get()));
    const forgeries = [
      ({ project }) => delete project.fleet.work.z,
      ({ fleet }) => (fleet.state.items[0].hours += 100),
    ];
    for (const forge of forgeries) {
      const { record } = thaw(row.record);
      forge(record);
      const { bytes, fingerprint } = freeze(record);
      const sql = 'UPDATE issued_reports SET record = ?, fingerprint = ?, seal = ?';
      tamper(path, (database) => database.prepare(sql).run(bytes, fingerprint, sealOf({ ...report, fingerprint })));
      const forged = await verify();
      expect(forged).toMatchObject({ passed: false, alterations: [] });
      expect(forged.results.find(({ agreement }) => agreement === 'different').title).toBe('The fleet’s state');
    }
  });

  it('is refused for an empty project, and for an incomplete or stale result', async () => {
    const station = await workstation();
    const { api, edit, project } = station;
    await edit(putCase('a', null), putCase('lug', null));
    expect(await codeOf(api.issueReport())).toBe('issue-empty');
    await edit(putCase('a', bracket({ serviceLife: null })));
    expect((await api.issueReport()).problems).toMatchObject([
      { code: 'issue-incomplete', values: { title: 'Bracket, section a' } },
      { path: ['serviceLife'] },
    ]);

    await edit(putCase('a', bracket()));
    const fit = await addFit(station);
    const offer = await valueOf(api.fitOffer('fit'));
    await valueOf(api.edit(takeFit(offer, { caseIds: ['a'] }, await project(), () => 'fitted')));
    const data = await valueOf(api.storeRows([{ name: 'K' }], [[30], [33], [35], [39]]));
    await edit(putCase('fit', { ...fit, data }));
    expect((await api.issueReport()).problems).toMatchObject([{ code: 'issue-stale', values: { fit: 'Tests' } }]);
    expect(await valueOf(api.issuedReports())).toEqual([]);
  });

  it('is refused where the self-test fails', async () => {
    const { api } = await workstation(() => {
      const real = engine();
      const failing = (reply) =>
        reply.output?.cases ? { ...reply, output: { ...reply.output, passed: false } } : reply;
      return { ...real, onMessage: (listener) => real.onMessage((reply) => listener(failing(reply))) };
    });
    expect(await codeOf(api.issueReport())).toBe('issue-self-test');
  });

  it('shows what has changed since, and gives one control point its frozen numbers back', async () => {
    const { api, edit, project, settle } = await workstation();
    const { id } = await valueOf(api.issueReport());
    const frozen = await valueOf(api.result('a'));
    expect(await valueOf(api.compareIssued(id))).toMatchObject({ records: [], unchanged: 2, restorable: [] });

    await edit(putToughness('alloy', 30));
    await edit(putCase('b', linked({ section: 'b' })));
    await settle({ criteria: { ...(await project()).settings.criteria, cumulative: 0.002 } });
    const { records } = await valueOf(api.compareIssued(id));
    const byId = Object.fromEntries(records.map((record) => [record.id, record]));
    expect(byId.b.fate).toBe('added');
    expect(byId.a.fields).toContainEqual(
      expect.objectContaining({ path: ['toughness', 'mean'], before: 36, after: 30, unit: 'toughness' }),
    );
    expect(byId.a.before.verdict).toEqual(frozen.verdict);
    expect(byId.a.after.verdict.cumulative.value).toBeGreaterThan(frozen.verdict.cumulative.value);

    const [before, lug] = [await project(), await valueOf(api.result('lug'))];
    await valueOf(api.edit(await valueOf(api.restoration(id, 'a'))));
    await valueOf(api.compareIssued(id));
    expect(await valueOf(api.result('a'))).toEqual(frozen);
    expect(await valueOf(api.result('lug'))).toEqual(lug);
    expect(await project()).toEqual({ ...before, cases: { lug: before.cases.lug, a: expect.anything() } });
    await valueOf(api.undo());
    expect(await project()).toEqual(before);

    const { entries } = await valueOf(api.history(0, 'lug'));
    expect(entries.map(({ kind }) => kind)).toEqual(['edit', 'issue', 'edit']);
    expect(fieldChangeText(entries[0].records[0].fields[0], wordingFor('en'))).toBe(
      'Mean: 36\u00a0MPa√m → 30\u00a0MPa√m',
    );
    for (let life = 4001; life <= 4025; life++)
      await edit(putCase('lug', linked({ controlPoint: 'Lug', serviceLife: life })));
    expect(await valueOf(api.history(1, 'lug'))).toEqual({ entries, total: 28 });
  });

  it('is issued and verified from the command line', () => {
    const cwd = scratchFolder();
    const longeron = (line) =>
      spawnSync(process.execPath, [built('cli.cjs'), ...line.split(' ')], { cwd, encoding: 'utf8' });
    const path = join(cwd, 'p.longeron');
    scratchFile('a.json', bracket(), cwd);
    longeron('new p.longeron');
    longeron('add p.longeron a.json');
    const unwritable = longeron('report p.longeron --issue --out absent/r.pdf');
    expect(unwritable.status).toBe(2);
    expect(existsSync(join(cwd, 'absent'))).toBe(false);
    expect(longeron('verify p.longeron')).toMatchObject({ status: 0, stderr: expect.stringContaining('No report') });

    mkdirSync(join(cwd, 'out'));
    const issued = longeron('report p.longeron --issue --out out/r.pdf');
    expect(issued.status).toBe(0);
    const file = readFileSync(path);
    const verified = longeron('verify p.longeron --json');
    const { passed, report } = JSON.parse(verified.stdout);
    expect([verified.status, passed]).toEqual([0, true]);
    expect(issued.stdout).toContain(report.fingerprint);
    expect(sha256(readFileSync(join(cwd, 'out', 'r.pdf')))).toBe(report.pdfHash);
    expect(readFileSync(path).equals(file)).toBe(true);

    tamper(path, (database) => database.exec("UPDATE issued_reports SET issued_by = 'another'"));
    expect(longeron('verify p.longeron')).toMatchObject({ status: 1, stdout: expect.stringContaining('FAILED') });
  });
});

describe('a recomputed result', () => {
  it.each([
    [{ value: 1e-9, level: 'E' }, 'identical'],
    [{ value: 1.0000001e-9, level: 'E' }, 'withinTolerance'],
    [{ value: 1.00001e-9, level: 'E' }, 'different'],
    [{ value: 1e-9, level: 'D' }, 'different'],
    [{ value: 1e-9 }, 'different'],
    [null, 'different'],
  ])('%j is %s', (recomputed, agreement) => {
    expect(compareResults({ value: 1e-9, level: 'E' }, recomputed).agreement).toBe(agreement);
  });
});
