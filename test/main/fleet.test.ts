import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { casesInOrder } from '../../src-shared/project/control-points';
import { bracket, built, editOf, openStore, scratchFile, scratchFolder } from './scratch';

const TABLE = 'Tail no.,Flight hours,Hours per year\n007,100,250\n012,300,0\n';

/** The built command, beside a project of two control points and a table of tail numbers. */
function project(table = TABLE) {
  const cwd = scratchFolder();
  scratchFile('a.json', bracket(), cwd);
  scratchFile('b.json', bracket({ controlPoint: 'Lug', locations: 2 }), cwd);
  scratchFile('fleet.csv', table, cwd);
  const longeron = (line: string) =>
    spawnSync(process.execPath, [built('cli.cjs'), ...line.split(' ')], { cwd, encoding: 'utf8' });
  longeron('new p.longeron');
  longeron('add p.longeron a.json b.json');
  const path = join(cwd, 'p.longeron');
  const changeLug = (changes) => {
    const store = openStore(path);
    const lug = casesInOrder(store.project)[1];
    store.edit(editOf([{ type: 'case', id: lug.id, value: { ...lug, draft: { ...lug.draft, ...changes } } }]));
    store.close();
  };
  const computed = () => {
    const database = new Database(path, { readonly: true });
    const count = database
      .prepare("SELECT count(*) + count(previous) FROM result_slots WHERE slot LIKE 'tail-%'")
      .pluck()
      .get();
    database.close();
    return count;
  };
  return { assess: (flags = '') => longeron(`assess p.longeron --fleet fleet.csv${flags}`), changeLug, computed };
}

const lastLine = ({ stdout }) => JSON.parse(stdout.trimEnd().split('\n').at(-1));

describe('longeron assess --fleet', () => {
  it('adds a last line, computes only what an edit touches, and names what it leaves out', () => {
    const { assess, changeLug, computed } = project();
    const outlook = lastLine(assess(' --as-of 2026-01-01 --years 4 --json'));
    expect(outlook).toMatchObject({ kind: 'fleet-outlook', asOf: '2026-01-01', controlPoints: ['Bracket', 'Lug'] });
    expect(outlook.aircraft.map(({ tail }) => tail).sort()).toEqual(['007', '012']);
    expect(outlook.years).toHaveLength(4);
    expect(computed()).toBe(2);

    changeLug({ locations: 3 });
    expect(assess(' --as-of 2026-02-01 --years 4').stdout).toContain('2 aircraft as of 2026-02-01');
    expect(computed()).toBe(3);

    changeLug({ serviceLife: 'soon' });
    const partial = assess();
    expect(partial.stderr).toContain('Lug is left out');
    expect(partial.status).toBe(2);
  }, 60_000);

  it('refuses a bad row, an unknown column and a bad date before it prints anything', () => {
    const { assess } = project('Tail,Hours,Pace\nA,100,250\nA,300,0\n');
    for (const [flags, text] of [
      ['', 'Name it with --hours-per-year'],
      [' --hours-per-year Pace', 'Row 3: the tail number "A" is in row 2 too'],
      [' --hours-per-year 3 --as-of 1.2.2026', '--as-of'],
    ]) {
      expect(assess(flags)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(text) });
    }
  }, 60_000);
});
