import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { wordedTableText } from '../../src-main/cli/text/table';
import { wordedTable } from '../../src-main/report/table';
import { tableSheet } from '../../src-main/report/workbook/sheet';
import { writeSheets } from '../../src-main/report/workbook/xlsx';
import { styled, valueOf } from '../../src-shared/results/cells';
import { nextInspection } from '../../src-shared/results/ranking';
import { eventTables, repairTable, seriesTable } from '../../src-shared/results/risk-tables';
import { gridFor, tableOf } from '../../src-shared/results/worded-table';
import { wordingFor } from '../../src-shared/translation';
import { expectClose, fixtureCase } from '../engine/cases';

const english = wordingFor('en');
const { cell } = english;
const sheetOf = (...tables) => read(writeSheets([tableSheet('series', tables)], english)).Sheets['Risk against time'];

const table = tableOf(
  'Limits',
  [
    { name: '=Rib', time: 3876.996, risk: 1.23456e-7 },
    { name: 'Spar', time: null, risk: 0.5 },
  ],
  [
    ['Name', ({ name }) => styled(name, { note: 'stale' })],
    ['Due', ({ time }) => cell.hours(time)],
    ['Never', () => undefined],
    ['Risk', ({ risk }) => cell.risk(risk), 'reader'],
    ['Value', ({ risk }) => cell.risk(risk), 'sheet'],
  ],
);

test('a reader sees rounded numbers and notes, and a sheet holds every digit', () => {
  expect(wordedTableText(table).split('\n').slice(3, 5)).toEqual(['=Rib   3,876  1.23·10⁻⁷', 'stale']);
  expect(wordedTable(table)).toMatchObject({
    caption: 'Limits.',
    columns: [{ numeric: false }, { title: 'Due', numeric: true }, { title: 'Risk', numeric: true }],
    rows: [
      [{ text: '=Rib', note: 'stale' }, '3,876', '1.23·10⁻⁷'],
      [{ text: 'Spar' }, '–', '0.500'],
    ],
  });
  const values = [
    ['=Rib', 3876.996, 1.23456e-7],
    ['Spar', null, 0.5],
  ];
  expect(gridFor('sheet', table).rows.map((row) => row.map(valueOf))).toEqual(values);
  expect(utils.sheet_to_json(sheetOf(table), { header: 1, defval: null })).toEqual([
    ['Name', 'Due', 'Value'],
    ...values,
  ]);
});

test('the workbook never shows a deadline rounded up, within the 15 digits that it has', () => {
  const times = [3876.996, 99.9999, 4000, ...Array.from({ length: 300 }, (_, i) => 1000 * Math.sqrt(i + 0.5))];
  const sheet = sheetOf(tableOf('', times, [['Due', (time) => cell.hours(time)]]));
  times.forEach((time, i) => {
    const { v, w } = sheet[`A${i + 2}`];
    expect(v).toBe(time);
    expect(Number(w.replace(',', ''))).toBeLessThanOrEqual(time + 1e-9);
  });
});

test('tables with different columns share a sheet', () => {
  const plain = { title: '', columns: ['A', 'C'], rows: [['a', 'c']] };
  const wider = { title: '', columns: ['A', 'B', 'C'], rows: [['x', 'y', 'z']] };
  expect(utils.sheet_to_json(sheetOf(plain, wider), { header: 1, defval: null })).toEqual([
    ['A', 'B', 'C'],
    ['a', null, 'c'],
    ['x', 'y', 'z'],
  ]);
});

const [found, repaired] = ['record-found', 'repairs'].map((name) => runCase(fixtureCase(`lives/${name}`)));

test.each(['en', 'pl'] as const)('a life’s outcomes, repairs and hours flown are shown in %s', (language) => {
  const wording = wordingFor(language);
  const text = eventTables(found, wording).map(wordedTableText).join('\n');
  const { size } = found.inspections.find(({ findings }) => findings?.[0]?.size).findings[0];
  expect(text).toContain(`${wording.format.exact(size)}\u00a0mm`);
  expect(seriesTable(found, found.series, wording).notes).toEqual([
    expect.stringContaining(wording.format.exact(3400)),
  ]);
  expect(nextInspection(found)).toBeNull();

  const shares = repairTable(repaired, wording).rows.map((row) => row.map(valueOf) as number[]);
  for (const { time, found: whole } of repaired.inspections) {
    expectClose(
      shares.filter(([at]) => at === time).reduce((sum, row) => sum + row[2], 0),
      whole,
      1e-9,
    );
  }
});
