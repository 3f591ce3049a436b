import { expect, test } from 'vitest';
import type { FleetState } from '../../src-engine/fleet/state';
import { columnOrder, countsAt } from '../../src-renderer/fleet/standing';
import { spotAfter } from '../../src-renderer/fleet/status/board-keys';
import { fleetMarks, WHOLE_FLEET, worseOf } from '../../src-renderer/tree/fleet-marks';
import { wordingFor } from '../../src-shared/translation';

const [clear, soon, overdue] = [{ date: '2030-01-01' }, { date: '2027-01-10' }, { overdue: true }].map((next) => ({
  next,
}));
const ids = ['a', 'b', 'c', 'd'];
const state = {
  asOf: '2026-12-01',
  counts: { overdue: 1, 'due-soon': 1, clear: 0, unknown: 0, retired: 1 },
  controlPoints: ids.map((caseId) => ({ caseId, state: caseId === 'b' ? 'computing' : 'current' })),
  aircraft: [
    { standing: 'overdue', points: [clear, null, clear, overdue] },
    { standing: 'due-soon', points: [clear, null, soon, soon] },
    { standing: 'retired', points: [overdue, null, overdue, overdue] },
  ],
} as unknown as FleetState;

test('a control point counts the aircraft in service, and none without a result as clear', () => {
  expect(countsAt(state, 3)).toEqual({ overdue: 1, 'due-soon': 1, clear: 0, unknown: 0, retired: 1 });
  expect(countsAt(state, 1)).toMatchObject({ unknown: 2, clear: 0 });
});

test('where the board has no room for every control point, the overdue come first', () => {
  expect(columnOrder(state, 4)).toEqual([0, 1, 2, 3]);
  expect(columnOrder(state, 3)).toEqual([3, 2, 0, 1]);
});

test('the cursor stays on the board', () => {
  expect(spotAfter('ArrowUp', false, [0, 1], [5, 3])).toEqual([0, 1]);
  expect(spotAfter('PageDown', false, [0, 1], [5, 3])).toEqual([5, 1]);
  expect(spotAfter('End', true, [0, 1], [5, 3])).toEqual([5, 3]);
  expect(spotAfter('Tab', false, [0, 1], [5, 3])).toBeUndefined();
});

test('the tree is not green while an aircraft is overdue, nor before the fleet is assessed', () => {
  const points = ids.map((id) => ({ id, key: id, name: id, sections: [{ id, position: 0, draft: {} }] }));
  const marks = fleetMarks(state, false, points, wordingFor('en'));
  const shown = ids.map((id) => [worseOf('acceptable', marks.get(id)!.rating), marks.get(id)!.stale]);
  expect(shown).toEqual([
    ['acceptable', false],
    ['acceptable', true],
    ['marginal', false],
    ['unacceptable', false],
  ]);
  expect(marks.get(WHOLE_FLEET)).toMatchObject({ rating: 'unacceptable', overdue: 1 });
  expect(fleetMarks(null, false, points, wordingFor('en')).get('a')).toMatchObject({ rating: null, stale: true });
  expect(worseOf('unacceptable', 'acceptable')).toBe('unacceptable');
  expect(worseOf(null, 'acceptable')).toBeNull();
});
