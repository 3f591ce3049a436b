import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { casesInOrder, controlPointsOf } from '../../src-shared/project/control-points';
import { fleetChange } from '../../src-shared/project/model';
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
  return {
    path,
    longeron,
    assess: (flags = '') => longeron(`assess p.longeron --fleet fleet.csv${flags}`),
    changeLug,
    computed,
  };
}

const lastLine = ({ stdout }) => JSON.parse(stdout.trimEnd().split('\n').at(-1));

describe('longeron assess --fleet', () => {
  it('adds a last line, computes only what an edit touches, and names what it leaves out', () => {
    const { assess, changeLug, computed } = project();
    const outlook = lastLine(assess(' --as-of 2026-01-01 --years 4 --json'));
    expect(outlook).toMatchObject({ kind: 'fleet-outlook', asOf: '2026-01-01', controlPoints: ['Bracket', 'Lug'] });
    expect(outlook.aircraft.map(({ tail }) => tail).sort()).toEqual(['007', '012']);
    expect(outlook.years).toHaveLength(4);
    expect(outlook.messages[0]).toMatchObject({ level: 'warning', code: 'tails-assumes-inspections' });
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

describe('longeron due', () => {
  it('lists what the logs leave open, as assess does, and refuses a bad flag', () => {
    const { path, longeron, changeLug } = project();
    changeLug({ inspections: [{ time: 50, pod: { type: 'lognormal', median: 1, sigma: 0.5 } }] });
    const store = openStore(path);
    const entry = { date: '2020-01-31', source: { origin: 'typed' } };
    const inspection = { work: 'inspection', pointId: controlPointsOf(store.project)[1].id, findings: [] };
    store.edit(
      editOf([
        ...['007', '012'].flatMap((id) => [
          fleetChange('aircraft', id, { id, ...entry, tail: id, status: 'flying', hoursPerYear: 100 }),
          fleetChange('hours', `h${id}`, { id: `h${id}`, ...entry, aircraftId: id, hours: 60 }),
        ]),
        fleetChange('work', 'w', { id: 'w', ...entry, aircraftId: '012', hours: 55, ...inspection }),
      ]),
    );
    const logs = { unfinished: [{ id: 'u', list: 'work', rows: [{ tail: '007', result: 'crack' }] }] };
    store.edit(editOf([{ type: 'settings', value: { ...store.project.settings, logs } }]));
    store.close();

    const list = JSON.parse(longeron('due p.longeron --as-of 2020-02-01 --forecast 2 --json').stdout);
    const missed = { tail: '007', controlPoint: 'Lug', work: 'inspection', reason: 'programme', hours: 50 };
    expect(list.items.filter(({ overdue }) => overdue)).toMatchObject([{ ...missed, date: '2019-12-25' }]);
    expect(list.messages).toContainEqual(expect.objectContaining({ code: 'tails-rows-unfinished' }));
    expect(list.forecast.years.map(({ until }) => until)).toEqual(['2021-01-31', '2022-01-31']);
    expect(longeron('assess p.longeron').stdout).toMatch(/^The fleet on .*1 overdue/);
    expect(lastLine(longeron('assess p.longeron --fleet --json')).aircraft[0]).toMatchObject({
      ...{ rank: 1, tail: '007', hoursFlown: 60 },
      due: { reason: 'past-limit', hours: 50, hoursLeft: -10 },
    });
    expect(longeron('due p.longeron --grid 0')).toMatchObject({ status: 2, stderr: expect.stringContaining('--grid') });
  }, 60_000);
});
