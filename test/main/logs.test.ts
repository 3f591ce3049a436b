import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { listNames } from '../../src-engine/fleet/logs';
import { readFleetFile } from '../../src-main/cli/input/fleet-file';
import { readLogFile } from '../../src-main/import/log-file';
import { logsWorkbook } from '../../src-main/project/export-logs';
import { readDays } from '../../src-shared/fleet/cell-values';
import { matchColumns } from '../../src-shared/fleet/columns';
import { logTable } from '../../src-shared/fleet/entry-rows';
import { editOf, loadOf } from '../../src-shared/fleet/loading';
import { enterRows } from '../../src-shared/fleet/typing';
import { applyChanges, fleetOf, type Project } from '../../src-shared/project/model';
import { csvText } from '../../src-shared/spreadsheet-text';
import { wordingFor } from '../../src-shared/translation';
import { built, fixture, scratchFile, scratchFolder } from './scratch';

const sample = (name: string) => readFileSync(fixture(`logs/${name}`), 'utf8');
const options = { today: '2026-12-24', newId: randomUUID };
const units = { length: 'mm', stress: 'MPa' } as const;
const draft = { kind: 'risk', name: 'Spar cap', units, locations: 4, configurations: [{ name: 'Doubler' }] };
const empty: Project = {
  settings: { aircraftType: '', description: '', criteria: {} },
  cases: { a: { id: 'a', position: 1, draft } },
  datasets: { e: { id: 'e', name: 'Eddy current', role: 'pod', units, draft: {} } },
};

async function load(project: Project, ...files: (string | Uint8Array)[]) {
  const sources = [];
  for (const [i, file] of files.entries()) {
    const reading = await readLogFile(Buffer.from(file), `${i}.csv`, {});
    if ('question' in reading) throw new Error(reading.question.cause.text);
    for (const table of reading.tables)
      sources.push({ table, match: matchColumns(table.columns.map(({ name }) => name)) });
  }
  const made = loadOf(project, sources, options);
  const after = applyChanges(project, editOf(made, {}, project, '')?.changes ?? []);
  const said = [...made.refusals, ...made.warnings].map(({ code, line }) => (line ? `${code} ${line}` : code));
  return { ...made, after, said };
}
const rows = (project: Project, list: (typeof listNames)[number]) => logTable(project, list, wordingFor('en')).rows;
const { after: fleet } = await load(empty, sample('work.csv'), sample('hours.csv'), sample('aircraft.csv'));

const HOURS = 'Tail,Date,Hours since new\n';
const WORK = 'Tail,Date,Hours since new,Control point,Work,Method,Result,Crack size (mm),Location\n';

describe('reading a log', () => {
  it('keeps tail numbers as text, and reads hours with their minutes', async () => {
    const { after } = await load(
      empty,
      `${HOURS}015,2026-01-31,6510:30\n3D1,2026-01-31,10.25\nNA,2026-01-31,7\n1E3,2026-01-31,8\nFleet total,,6535.75\n`,
    );
    expect(Object.fromEntries(rows(after, 'hours').map(([tail, , hours]) => [tail, hours]))).toEqual({
      '015': 6510.5,
      '3D1': 10.25,
      NA: 7,
      '1E3': 8,
    });
  });

  it.each([
    '30.11.2026 r.',
    '30.XI.2026',
    '30 listopada 2026',
    '30-Nov-26',
    'Nov 30, 2026',
    '11/30/26',
    '20261130',
    46356,
  ])('reads the date %s', (text) => {
    expect(readDays(text)).toEqual(['2026-11-30']);
  });

  it('asks whether the day or the month is first', async () => {
    expect(await readLogFile(Buffer.from(`${HOURS}011,01/12/26,3020\n`), 'a.csv', {})).toMatchObject({
      question: { option: 'dates' },
    });
  });

  it('asks whether 2.980 h is nearly three thousand', async () => {
    const reading = await readLogFile(Buffer.from('Tail;Date;Hours\n011;2026-11-30;2.980\n'), 'a.csv', {});
    expect(reading).toMatchObject({ question: { option: 'decimal' } });
  });

  it('takes the hours since new, and no others unasked', () => {
    const match = (...headers: string[]) => matchColumns(['Tail', 'Date', ...headers]);
    expect(match('Engine hours', 'Hours since overhaul', 'Total hours').roles.slice(2)).toEqual([
      undefined,
      undefined,
      'hoursFlown',
    ]);
    expect(match('Nalot od remontu').open).toEqual([{ role: 'hoursFlown', fitting: ['Nalot od remontu'] }]);
    expect(match('Hours A', 'Hours B').open).toHaveLength(1);
  });

  it.each([
    ['since-overhaul', 5800, 2100, 1],
    ['minutes', 1234.5, 2100, 1],
    ['pivot-total', 1234.5, 2100, 1],
    ['column-numbers', 1234.5, 2100, 1],
    ['two-row-header', 1234.5, 2100, 1],
    ['spaced-duration', 1234.5, 987, 1],
    ['percent', 1234.5, 2100, 1.2],
  ])('reads the table of tail numbers “%s”', async (name, first, second, severity) => {
    expect((await readFleetFile(fixture(`logs/${name}.csv`), {})).aircraft).toEqual([
      { tail: 'X1', hoursFlown: first, hoursPerYear: 180, severity: 1 },
      { tail: 'X2', hoursFlown: second, hoursPerYear: 200, severity },
    ]);
  });
});

describe('checking a load', () => {
  it.each([
    [`${HOURS}011,2026-12-20,310`, 'log-hours-fall 2'],
    [`${HOURS}011,2026-12-20,30200`, 'log-hours-outrun 2'],
    [`${HOURS}011,2026-12-20,3220`, 'log-hours-unusual 2'],
    [`${HOURS}011,2026-11-30,301`, 'log-hours-lowered 2'],
    [`${HOURS}011,2027-01-31,3020`, 'log-future 2'],
    [`${HOURS}11,2026-12-20,3020`, 'log-tail-doubtful 2'],
    [`${HOURS}099,2026-12-20,3020`, 'log-tail-unknown 2'],
    [`${HOURS}011,2026-12-20,3020`, 'log-aircraft-missing'],
    [`${HOURS}011,2026-12-20,3020\n011,2026-12-20,3021`, 'log-rows-differ 3'],
    [`${HOURS}012,2026-09-30,2995`, 'log-contradicts-work 2'],
    ['Tail,Date,Hours,EFH\n011,2026-12-20,3020,3400', 'log-equivalent-hours 2'],
    ['Tail,Status\n15,stored', 'log-tail-doubtful 2'],
    [`${WORK}011,2026-10-01,3100,Spar cap,inspection,,clear,,`, 'log-contradicts-hours 2'],
    [`${WORK}011,2026-10-01,3000,Frame 7,inspection,,clear,,`, 'log-point-unknown 2'],
    [`${WORK}011,2026-10-01,3000,Spar cap,inspection,X-ray,clear,,`, 'log-method-unknown 2'],
    [`${WORK}011,2026-10-01,3000,Spar cap,inspection,,crack,2,5`, 'log-location-unknown 2'],
    [`${WORK}011,2026-10-01,3000,Spar cap,inspection,,clear,2,`, 'log-size-without-crack 2'],
    [`${WORK}011,2026-10-01,3000,Spar cap,inspection,,negatywny,,`, 'log-not-a-result 2'],
    [`${WORK}011,2026-10-01,3000,Spar cap,modification,Patch,kept,,`, 'log-configuration-unknown 2'],
    [`${WORK}011,2026-10-01,3000,Spar cap,replacement,,used,,`, 'log-part-hours 2'],
  ])('%j gives %s', async (text, expected) => {
    expect((await load(fleet, text)).said).toContain(expected);
  });

  it('replaces a corrected row, and keeps what the table has no column for', async () => {
    const { steps, said } = await load(fleet, `${HOURS}013,2026-11-30,2004`);
    expect(said).toEqual([]);
    expect(steps).toMatchObject([
      { before: { hours: 2000 }, after: { id: steps[0].before?.id, hours: 2004, severity: 1.25 } },
    ]);
  });

  it('puts logged work in the place of the assumed', async () => {
    const { after } = await load(
      fleet,
      `${WORK.trim()},Entered from\n011,2026-11-30,3000,Spar cap,inspection,,assumed,,,table of tail numbers`,
    );
    const { steps } = await load(after, `${WORK}011,2026-10-01,2985,Spar cap,inspection,,clear,,`);
    expect(steps).toMatchObject([{ before: { assumed: true }, after: { findings: [] } }]);
    expect(steps[0].after).not.toHaveProperty('assumed');
  });
});

describe.each(['en', 'pl'] as const)('an export in %s', async (language) => {
  const wording = wordingFor(language);
  const { after: full, refusals } = await load(
    fleet,
    'Component,Control point\nWing 2,Spar cap\n',
    'Usage,Severity,Peak stress share\nDisplay,1.6,1.1\n',
    'Tail,Date,Hours,Usage,Equivalent hours,Remarks\n011,2026-12-20,3020:20,Display,,"=1+1; ""a"", b"\n012,2026-12-20,3020,,12.5,NA\n',
    [
      'Nr boczny;Data;Nalot;Punkt kontrolny;Rodzaj pracy;Metoda;Wynik;Długość pęknięcia [in];Miejsce;Nalot części',
      '011;1.10.2026;2990;Spar cap;przegląd;eddy current;pęknięcie;0,1;3;',
      '011;1.10.2026;2990;Spar cap;przegląd;eddy current;pęknięcie;;1;',
      '011;2.10.2026;2990;Spar cap;modyfikacja;Doubler;pozostają;;;',
      '013;3.10.2026;1990;Wing 2;wymiana;;używana;;;812:30',
    ].join('\n'),
  );
  const csv = listNames.map((list) => csvText(logTable(full, list, wording), wording.format.decimalMark));

  it('has all that was loaded', () => {
    expect(refusals).toEqual([]);
    expect(Object.values(fleetOf(full).work).slice(2)).toMatchObject([
      { methodId: 'e', findings: [{ size: 0.1, location: 3 }, { location: 1 }], lengthUnit: 'in' },
      { to: 'Doubler', cracks: 'kept' },
      { componentId: expect.any(String), partHours: 812.5 },
    ]);
  });

  it.each([
    ['CSV', csv],
    ['a workbook', [await logsWorkbook(full, wording)]],
  ])('reads back from %s', async (_, files) => {
    expect(await load(full, ...files)).toMatchObject({ steps: [], said: [], unchanged: 20 });
    const { after } = await load(empty, ...files);
    for (const list of listNames) expect(rows(after, list)).toEqual(rows(full, list));
  });
});

describe('typed rows', () => {
  const typing = { ...options, mark: '.' } as const;

  it('are entered but for the wrong one', () => {
    const typed = ['3012', '314', '3016'].map((hoursFlown, i) => ({
      id: `r${i}`,
      list: 'hours' as const,
      rows: [{ tail: '011', date: `2026-12-0${i + 1}`, hoursFlown }],
    }));
    const { changes, faults } = enterRows(fleet, typed, typing);
    expect(changes.map(({ id }) => id)).toEqual(['r0', 'r2']);
    expect(faults.get('r1')).toMatchObject([{ code: 'log-hours-fall', column: 'hoursFlown' }]);
  });

  it('join as the cracks of one inspection', () => {
    const crack = { tail: '011', date: '2026-11-01', hoursFlown: '3000', point: 'Spar cap', result: 'crack' };
    const enter = (project: Project, location: string) =>
      applyChanges(
        project,
        enterRows(project, [{ id: location, list: 'work', rows: [{ ...crack, location }] }], typing).changes,
      );
    expect(Object.values(fleetOf(enter(enter(fleet, '1'), '2')).work)).toContainEqual(
      expect.objectContaining({ id: '1', findings: [{ location: 1 }, { location: 2 }] }),
    );
  });
});

it('longeron log loads all or none, and remembers a choice of column', () => {
  const cwd = scratchFolder();
  const longeron = (...args: string[]) =>
    spawnSync(process.execPath, [built('cli.cjs'), ...args], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, LONGERON_DATA: join(cwd, 'data') },
    });
  const log = (...args: string[]) => longeron('log', 'p.longeron', fixture('logs/aircraft.csv'), 'h.csv', ...args);
  longeron('new', 'p.longeron');
  scratchFile('h.csv', 'Tail,Date,Hours A,Hours B\n011,2024-01-31,3000,3000\n011,2024-02-29,3010,301\n', cwd);
  expect(log()).toMatchObject({ status: 2, stderr: expect.stringContaining('--hours-flown "Hours A"') });
  expect(log('--hours-flown', 'Hours B')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('h.csv, line 3'),
  });
  expect(log('--hours-flown', 'Hours A').stdout).toContain('Aircraft: 5 new. Hours: 2 new.');
  expect(JSON.parse(log('--json').stdout)).toMatchObject({ added: 0, corrected: 0, unchanged: 7 });
}, 60_000);
