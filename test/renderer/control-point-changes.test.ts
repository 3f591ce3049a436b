import { expect, test } from 'vitest';
import type { Draft } from '../../src-engine/input/draft';
import {
  copied,
  inheritedFrom,
  moved,
  putCase,
  relabelled,
  renamed,
  withSection,
} from '../../src-renderer/control-points/changes';
import { firstFree, isTaken, nextSectionLabel } from '../../src-renderer/components/names';
import { controlPointsOf, countedPoints, isLeftOut, sectionLabel } from '../../src-shared/project/control-points';
import { applyChanges, type Project, type StoredCase } from '../../src-shared/project/model';

const drafts: Draft[] = [
  { controlPoint: 'Spar', section: 'a' },
  { controlPoint: 'Spar', section: 'b', serviceLife: 6000, growth: {}, criticalSize: 9 },
  { name: 'Rib' },
];
const project: Project = {
  settings: { aircraftType: '', description: '', criteria: {} },
  datasets: {},
  cases: Object.fromEntries(
    drafts.map((draft, i) => [`c${i}`, { id: `c${i}`, position: i, draft: { kind: 'risk', ...draft } }]),
  ),
};
const points = controlPointsOf(project);
const [spar, rib] = points;

const outlineAfter = (cases: StoredCase[]) =>
  controlPointsOf(applyChanges(project, cases.map(putCase))).map(
    ({ name, sections }) => `${name}:${sections.map(sectionLabel)}`,
  );

test('renaming a control point keeps its sections together', () => {
  expect(outlineAfter(renamed(spar, 'Cap'))).toEqual(['Cap:a,b', 'Rib:']);
  expect(outlineAfter(renamed(rib, 'Web'))).toEqual(['Spar:a,b', 'Web:']);
});

test('a copy follows its original', () => {
  let serial = 0;
  const newId = () => `new${serial++}`;
  expect(outlineAfter(copied(spar, 'Copy', points, newId))).toEqual(['Spar:a,b', 'Copy:a,b', 'Rib:']);
  expect(outlineAfter(copied(rib, 'Copy', points, newId))).toEqual(['Spar:a,b', 'Rib:', 'Copy:']);
});

test('a new section comes last, and an undivided control point becomes section a', () => {
  expect(outlineAfter(withSection(spar, 'Spar', 'new', { kind: 'risk' }))).toEqual(['Spar:a,b,c', 'Rib:']);
  expect(outlineAfter(withSection(rib, 'Rib', 'new', { kind: 'risk' }))).toEqual(['Spar:a,b', 'Rib:a,b']);
});

test('a new section inherits the usage, and nothing of the crack', () => {
  expect(inheritedFrom(spar.sections[1])).toEqual({ serviceLife: 6000 });
});

test.each([
  [[], 'a'],
  [['a', 'c'], 'd'],
  [['A'], 'B'],
  [['1', '9'], '10'],
  [['z'], 'z2'],
  [['hole 2'], 'hole 3'],
])('after the labels %j comes %s', (labels, next) => {
  expect(nextSectionLabel(labels)).toBe(next);
});

test('names that differ only in case or outer spaces are the same name', () => {
  expect(isTaken(' spar ', ['Spar'])).toBe(true);
  expect(isTaken('Spar 2', ['Spar'])).toBe(false);
  expect(firstFree((number) => `Point ${number}`, ['point 1', 'Point 2', 'Point 4'])).toBe('Point 3');
});

test('sections change places when they are moved, and not when they are renamed', () => {
  expect(outlineAfter(relabelled(spar, 'c0', 'z'))).toEqual(['Spar:z,b', 'Rib:']);
  expect(outlineAfter(moved(spar, 'c0', 1))).toEqual(['Spar:b,a', 'Rib:']);
  expect(moved(spar, 'c0', -1)).toEqual([]);
});

test('a copy is left out of the totals, and stays so when it gains a section', () => {
  const after = applyChanges(project, copied(rib, 'Copy', points, () => 'copy').map(putCase));
  const copy = controlPointsOf(after)[2];
  expect(controlPointsOf(after).map(isLeftOut)).toEqual([false, false, true]);
  expect(countedPoints(after)).toBe(2);
  expect(isLeftOut({ sections: withSection(copy, 'Copy', 'new', { kind: 'risk' }) })).toBe(true);
});
