import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CFB, read, utils, type WorkBook } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { message } from '../../src-engine/messages/message';
import { exampleParisStudy } from '../../src-main/example/studies/paris-life';
import { exampleReplacement } from '../../src-main/example/studies/replacement';
import type { ReportCase, ReportInput } from '../../src-main/report/input';
import { renderWorkbook } from '../../src-main/report/workbook/render';
import { sheetOf } from '../../src-main/report/workbook/sheet';
import { writeSheets } from '../../src-main/report/workbook/xlsx';
import { workbook as english } from '../../src-shared/locales/en/workbook';
import { workbook as polish } from '../../src-shared/locales/pl/workbook';
import { reportParts, type ReportSettings } from '../../src-shared/project/report-settings';
import { wordingFor } from '../../src-shared/translation';
import { computed, reportOf } from './printed-report';
import { copyAssessedExample } from '../assessed-example';
import { built, scratchFolder } from './scratch';

const pod = { type: 'lognormal', median: 1.27, sigma: 0.5 };
const entry = computed({
  plan: { limit: 1e-7, pod },
  crackSizes: {},
  sensitivity: {},
  check: { lives: 1000 },
  remarks: 'Seen',
});
const { result } = entry;
const study = {
  stored: { id: 's', position: 1, draft: exampleParisStudy },
  input: exampleParisStudy,
  result: runCase(exampleParisStudy),
  problems: [],
};

function bookOf(cases: ReportCase[], report: ReportSettings = {}, changes: Partial<ReportInput> = {}) {
  const input = reportOf(cases);
  return read(renderWorkbook({ ...input, settings: { ...input.settings, report }, ...changes }), { cellNF: true });
}
const rowsOf = (book: WorkBook, name: string) =>
  utils.sheet_to_json<unknown[]>(book.Sheets[name], { header: 1, defval: null });
const columnOf = (book: WorkBook, name: string, head: string) => {
  const [heads, ...rows] = rowsOf(book, name);
  expect(heads).toContain(head);
  return rows.map((row) => row[heads.indexOf(head)]);
};
const changed = (changes: object, id = 'a') => {
  const input = { ...entry.input, ...changes };
  return { ...entry, input, stored: { id, position: 0, draft: input } };
};

const book = bookOf([entry, study]);

test('numbers are the engine’s, to the last digit', () => {
  const expected = [
    ['Risk against time', 'Time (h)', result.series.map(({ time }) => time)],
    ['Risk against time', 'λ (1/h)', result.series.map(({ lambda }) => lambda)],
    ['Risk against time', 'F', result.series.map(({ cumulative }) => cumulative)],
    ['Summary', 'Peak SFPOF', [result.verdict.sfpof.value, null]],
    ['Limits reached', 'Reached at (h)', result.crossings.map(({ time }) => time ?? 'not reached')],
    ['Inspections', 'SFPOF after', result.inspections.map(({ sfpofAfter }) => sfpofAfter)],
    ['Independent check', 'F, simulated', result.check.series.map(({ simulated }) => simulated)],
    [
      'Findings by size',
      'Chance of a finding',
      result.crackSizes.findings.flatMap(({ bands }) => bands.map(({ chance }) => chance)),
    ],
    ['Life under a spectrum', 'Paper’s risk', study.result.series.map(({ risk }) => risk)],
  ] as const;
  for (const [sheet, head, values] of expected) expect(columnOf(book, sheet, head)).toEqual(values);
  expect(columnOf(book, 'Plans, not adopted', 'F')[0]).toBe(result.plan.failureProbability);
  expect(rowsOf(book, 'Studies')).toContainEqual([expect.any(String), null, 'Safe life (h)', study.result.safeLife]);
  expect(book.Sheets['Risk against time'].E2).toMatchObject({ t: 'n', z: '0.00E+00' });
});

test('so are those of the sensitivity, a fit and a replacement study', () => {
  const peaks = result.sensitivity.tornado.flatMap(({ low, high }) => [low.peak, high.peak]);
  expect(columnOf(book, 'Sensitivity', 'Peak λ (1/h)').slice(1, 1 + peaks.length)).toEqual(peaks);

  const data = { columns: ['K'], rows: [[35.1], [36.9], [33.2], [38.4]] };
  const [fit, replacement] = [
    { kind: 'fit', model: 'normal', units: result.units, data, column: 'K' },
    exampleReplacement,
  ].map((input, position) => ({
    stored: { id: `c${position}`, position, draft: input },
    input,
    result: runCase(input),
    problems: [],
  }));
  const both = bookOf([fit, replacement]);
  const { parameters, goodness } = fit.result;
  const { constrained, unconstrained } = replacement.result;
  expect(columnOf(both, 'Fits', 'Value')).toEqual([...parameters, ...goodness].map(({ value }) => value));
  expect(columnOf(both, 'Replacement', 'Stationary probability')).toEqual(
    [...constrained.states, ...unconstrained.states].map(({ stationary }) => stationary),
  );
});

test('so are those of the example’s total, fleet, programme and self-test', () => {
  const cwd = scratchFolder();
  const longeron = (line: string) =>
    execFileSync(process.execPath, [built('cli.cjs'), ...line.split(' ')], { cwd, stdio: 'pipe', maxBuffer: 1 << 26 });
  const json = (line: string) =>
    `${longeron(`${line} --json`)}`
      .trim()
      .split('\n')
      .map((each) => JSON.parse(each));
  copyAssessedExample(join(cwd, 'p.longeron'));
  longeron('report p.longeron --out p.xlsx');
  const example = read(readFileSync(join(cwd, 'p.xlsx')));
  const lines = json('assess p.longeron');
  const [total, programme] = ['aircraft', 'fleet'].map((kind) => lines.find((line) => line.kind === kind));
  const [{ aircraft, counts, controlPoints, items, forecast }] = json('due p.longeron --forecast');
  expect(counts).toMatchObject({ overdue: 1, 'due-soon': 3, clear: 8 });
  expect(controlPoints.at(-1).learning.after.median).toBeGreaterThan(1.1);
  longeron('due p.longeron --tail ex-05 --out due.xlsx');
  expect(columnOf(read(readFileSync(join(cwd, 'due.xlsx'))), 'Due list', 'Left, h')).toEqual([-40]);
  expect(() => longeron('due p.longeron --tail 5 --out due.csv')).toThrow(/no aircraft “5”/);
  const [{ cases }] = json('selftest');

  const expected = [
    ['Aircraft total', 'Share of F', total.contributions.map(({ ofFailures }) => ofFailures)],
    ['Aircraft total', 'Share of peak λ', total.contributions.map(({ ofPeak }) => ofPeak)],
    ['Fleet status', 'Tail', aircraft.map(({ tail }) => tail)],
    ['Due list', 'Due at, h', items.slice(0, 6).map(({ hours }) => hours)],
    ['Fleet by control point', 'SFPOF', aircraft.flatMap(({ points }) => points.map(({ sfpof }) => sfpof))],
    ['Fleet forecast', 'Cracks found', forecast.years.map(({ withWork }) => withWork.findings)],
    ['Fleet forecast', 'Failures, no work', forecast.years.map(({ withoutWork }) => withoutWork.failures)],
    ['Self-test', 'Expected', cases.map((each) => each.expected)],
    ['Self-test', 'Result', cases.map((each) => each.result)],
  ] as const;
  for (const [sheet, head, values] of expected) expect(columnOf(example, sheet, head), head).toEqual(values);
  const equalIntervals = rowsOf(example, 'Fleet programme').filter((row) => row[1] === 'Equal intervals');
  expect(equalIntervals.map((row) => row.slice(2))).toEqual(programme.failureProbability.map((p, n) => [n, p]));
  expect(columnOf(example, 'Summary', 'Flags')[0]).toContain('at Frame flange; Illustrative inputs');
});

test('each input has its own case’s unit, and a shared table is listed once', () => {
  const inches = changed(
    { controlPoint: 'Rib', units: { length: 'in', stress: 'ksi' }, criteria: result.criteria },
    'b',
  );
  const mixed = bookOf([entry, inches, changed({ controlPoint: 'Web' }, 'c')]);
  expect(rowsOf(mixed, 'Inputs')).toEqual(
    expect.arrayContaining([
      ['Rear spar, section a', 'Fracture toughness, Mean', 36.7, 'MPa√m'],
      ['Rib, section a', 'Fracture toughness, Mean', 36.7, 'ksi√in'],
      ['Rib, section a', 'Criteria, Levels, C', 1e-3, '1/h'],
      ['Rib, section a', 'Initial flaw, Shape', 1.1204, null],
      ['Rib, section a', 'Inspections, row 1, Time', 4010, 'h'],
      ['Web, section a', 'Growth curve', 'Table 1 (points: 5)', null],
    ]),
  );
  const points = rowsOf(mixed, 'Input points');
  expect(points).toHaveLength(1 + 2 * 9);
  expect(points).toContainEqual([1, 'Growth curve', 6000, 'h', 9.125, 'mm']);
  expect(points).toContainEqual([4, 'Geometry K/σ', 5, 'in', 0.15, '√in']);
});

test('it says whether it is a draft, and flags what is not measured, stale or not computed', () => {
  expect(rowsOf(book, 'About').join()).toContain('DRAFT');
  const issue = { fingerprint: 'ab'.repeat(32), issuedBy: 'analyst' };
  const stale = { ...entry, outdated: [{ fitName: 'Coupons' }] };
  const problems = [message('error', 'above-required', { limit: 1 / 3 }, ['serviceLife'])];
  const issued = bookOf([stale, { ...changed({ controlPoint: 'Rib' }, 'b'), result: null, problems }], {}, { issue });
  expect(rowsOf(issued, 'About')).toContainEqual(['Fingerprint', issue.fingerprint]);
  expect(rowsOf(issued, 'About').join()).not.toContain('DRAFT');
  expect(columnOf(issued, 'Summary', 'Flags')).toEqual([
    expect.stringMatching(/Stale input.*Illustrative inputs/),
    expect.stringContaining('Not computed'),
  ]);
  expect(columnOf(issued, 'Messages', 'Value 1').at(-1)).toBe(1 / 3);
});

test.each([
  '=1+1',
  '+SUM(A1)',
  '@x',
  '#REF!',
  '$t(fields.name) {{name}}',
  '<b>&amp;</b>',
  '007',
  'a\0\u001b\uffffb',
  '_x0041_x0042_',
])('the name and the remark %j stay text', (text) => {
  const bytes = renderWorkbook(reportOf([changed({ controlPoint: text, section: undefined, remarks: text })]));
  const { A2, C2 } = read(bytes).Sheets.Remarks;
  expect([A2, C2]).toMatchObject([
    { t: 's', v: text },
    { t: 's', v: text },
  ]);
  const parts = CFB.read(bytes, { type: 'buffer' }).FileIndex.filter(({ name }) => name.endsWith('.xml'));
  const xml = parts.map(({ content }) => Buffer.from(content).toString()).join('');
  expect(xml).toContain('<sheetData>');
  expect(xml).not.toMatch(/<f[ >]|[^\t\n\r -\ufffd]/);
});

test('a text too long for a cell, and a table too long for a sheet, go on', () => {
  const remarks = 'ż😀'.repeat(25_000);
  const pieces = columnOf(bookOf([changed({ remarks })]), 'Remarks', 'Text') as string[];
  expect(pieces.join('')).toBe(remarks);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThanOrEqual(32_767);

  const long = read(writeSheets([sheetOf('points', [1, 2, 3], [['x', (x) => x]])], wordingFor('en'), 2));
  expect(long.SheetNames).toEqual(['Input points', 'Input points (2)']);
  expect(long.SheetNames.map((name) => columnOf(long, name, 'x'))).toEqual([[1, 2], [3]]);
});

test('sheet names are valid and distinct in both languages, and Polish has the same numbers', () => {
  for (const names of [english, polish].map(({ sheets }) => Object.values(sheets))) {
    expect(names.filter((name) => !/^[^[\]:*?/\\']{1,25}$/.test(name))).toEqual([]);
    expect(new Set(names).size).toBe(names.length);
  }
  const inPolish = bookOf([entry], {}, { language: 'pl' });
  expect(columnOf(inPolish, 'Ryzyko w czasie', 'Czas (h)')).toEqual(result.series.map(({ time }) => time));
  expect(columnOf(inPolish, 'Podsumowanie', 'Przypadek')).toEqual(['Rear spar, odcinek a']);
});

test('what is left out is absent and named, and a control point stays in the summary', () => {
  const bare = bookOf([entry, study], { omittedParts: [...reportParts] });
  expect(bare.SheetNames.filter((name) => name !== 'Messages')).toEqual([
    'About',
    'Summary',
    'Limits reached',
    'Remarks',
  ]);
  expect(rowsOf(bare, 'About')).toContainEqual(['What is left out', 'the inspection plans']);

  const one = bookOf([entry, changed({ controlPoint: 'Rib' }, 'b')], {
    omittedCases: ['b'],
    omittedParts: ['pointTables'],
  });
  expect(one.SheetNames.filter((name) => rowsOf(one, name).join().includes('Rib'))).toEqual(['About', 'Summary']);
  expect(one.SheetNames).toContain('Inputs');
  expect(one.SheetNames).not.toContain('Input points');
});
