import { expect, test } from 'vitest';
import type { DueItem } from '../../src-engine/fleet/state';
import { blankLine, linesOf, readForm, type Line, type WorkForm } from '../../src-renderer/fleet/work/form';
import { controlPointsOf } from '../../src-shared/project/control-points';
import type { Project } from '../../src-shared/project/model';
import { wordingFor } from '../../src-shared/translation';

const TODAY = '2026-12-10';
const source = { origin: 'typed' } as const;
const draft = {
  kind: 'risk',
  name: 'Spar',
  locations: 4,
  inspections: [{ time: 7000 }],
  units: { length: 'mm', stress: 'MPa' },
};
const logged = (id: string, date: string, hours: number) => ({ id, date, source, aircraftId: 'a', hours });
const project: Project = {
  settings: { aircraftType: '', description: '', criteria: {} },
  cases: { spar: { id: 'spar', position: 0, draft: { ...draft, configurations: [{ name: 'Doubler' }] } } },
  datasets: {},
  fleet: {
    aircraft: { a: { id: 'a', date: '2026-01-01', source, tail: '015', status: 'flying', hoursPerYear: 240 } },
    hours: { h1: logged('h1', '2026-10-31', 6480), h2: logged('h2', '2026-11-30', 6500 + 1 / 3) },
    work: {},
    components: { wing: { id: 'wing', name: 'Wing', pointIds: ['spar'] } },
    usages: {},
  },
};
const inspection = blankLine('w', 'a', 'spar', controlPointsOf(project)[0]);
const item = (fields: Partial<DueItem>) =>
  ({ aircraftId: 'a', pointId: 'spar', work: 'inspection', reason: 'programme', method: null, ...fields }) as DueItem;

function read(line: Partial<Line>, visit: WorkForm['visits'][string] = {}, language: 'en' | 'pl' = 'en', day = TODAY) {
  const form = { date: day, note: '', visits: { a: visit }, lines: [{ ...inspection, ...line }] };
  const { changes, remarks } = readForm(form, project, day, wordingFor(language));
  const refused = remarks.filter(({ refuses }) => refuses).map(({ id, field }) => `${id} ${field}`);
  return { entry: changes.at(0)?.value, refused, said: remarks.map(({ text }) => text).join(' ') };
}

test('untouched, it is a clear inspection today, at exactly the last logged hours', () => {
  const entry = { ...logged('w', TODAY, 6500 + 1 / 3), work: 'inspection', pointId: 'spar', findings: [] };
  expect(read({})).toEqual({ entry, refused: [], said: '' });
});

test('an earlier day takes the hours logged up to it, and a day before any has none', () => {
  expect(read({}, { date: '15.11.2026' }).entry).toMatchObject({ date: '2026-11-15', hours: 6480 });
  expect(read({}, { date: '2026-01-15' }).refused).toEqual(['a hours']);
});

test('hours are read with their minutes or a decimal comma, and never guessed', () => {
  expect(read({}, { hours: '6510:30' }).entry).toMatchObject({ hours: 6510.5 });
  expect(read({}, { hours: '6 510,25' }, 'pl').entry).toMatchObject({ hours: 6510.25 });
  for (const hours of ['6510:75', '6,510', '', 'many']) expect(read({}, { hours }).refused).toEqual(['a hours']);
});

test('each refusal stands at its own field', () => {
  expect(read({}, { hours: '650' }).refused).toEqual(['a hours']);
  expect(read({}, { date: '2026-12-11' }).refused).toEqual(['a date']);
  expect(read({}, { date: '11/12/2026', hours: '6501' }).refused).toEqual(['a date']);
  expect(read({}, { date: 'soon' }).refused).toEqual(['a date']);
  expect(read({ findings: [{ size: '2', location: '5' }] }).refused).toEqual(['w location']);
  expect(read({ findings: [{ size: '2', location: '' }] }).refused).toEqual(['w location']);
  expect(read({ findings: [{ size: '-2', location: '1' }] }).refused).toEqual(['w findings']);
  expect(read({ work: 'replacement', partHours: '' }).refused).toEqual(['w partHours']);
});

test('cracks keep their unit and locations, and a used component its hours', () => {
  const findings = [
    { size: '2,6', location: '1' },
    { size: '', location: '3' },
  ];
  expect(read({ findings }).entry).toMatchObject({ lengthUnit: 'mm', findings: [{ size: 2.6 }, { location: 3 }] });
  const wing = read({ ...blankLine('w', 'a', 'wing'), partHours: '1200:15' });
  expect(wing).toMatchObject({ refused: [], entry: { work: 'replacement', componentId: 'wing', partHours: 1200.25 } });
});

test('old hours, and an inspection too early to close its item, are warned of', () => {
  expect(read({}, {}, 'en', '2027-03-01')).toMatchObject({ refused: [], said: expect.stringMatching(/2026-11-30/) });
  expect(read({ due: item({ hours: 6550 }) }).said).toBe('');
  expect(read({ due: item({ hours: 6551 }) })).toMatchObject({
    refused: [],
    said: expect.stringMatching(/stays open/),
  });
});

test('an inspection with no method, where there is no programme, is warned of', () => {
  const bare = { ...project, cases: { spar: { ...project.cases.spar, draft: { ...draft, inspections: [] } } } };
  const form = { date: TODAY, note: '', visits: {}, lines: [inspection] };
  expect(readForm(form, bare, TODAY, wordingFor('en')).remarks).toContainEqual(
    expect.objectContaining({ field: 'methodId' }),
  );
});

test('due items become their own work, and a later one at the same place is not done twice', () => {
  const modification = item({ work: 'modification', method: 'Doubler', cracks: 'removed', hoursLeft: 20 });
  const items = [item({ hoursLeft: 500 }), modification, item({ hoursLeft: -5 })];
  expect(linesOf(items, project, () => 'w')).toMatchObject([
    { work: 'inspection', findings: [], due: { hoursLeft: -5 } },
    { work: 'modification', to: 'Doubler', cracks: 'removed' },
  ]);
});
