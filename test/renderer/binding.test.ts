import { expect, test, vi } from 'vitest';
import type { Draft } from '../../src-engine/input/draft';
import { message } from '../../src-engine/messages/message';
import { bind } from '../../src-renderer/components/fields/binding';

function bound(draft: Draft) {
  const save = vi.fn();
  return { save, root: bind({ draft, problems: [], save }) };
}

test('a change makes the way to its field, and leaves the old draft alone', () => {
  const draft = { inspections: [{ time: 1 }, { time: 2 }] };
  const { root, save } = bound(draft);
  root.at('inspections', 1, 'pod', 'median').set(3);
  expect(save).toHaveBeenCalledWith({ inspections: [{ time: 1 }, { time: 2, pod: { median: 3 } }] }, undefined);
  expect(draft.inspections[1]).toEqual({ time: 2 });
});

test('an emptied field goes, with the group that held only it', () => {
  const { root, save } = bound({ kind: 'risk', astrass: { trapezoids: 40 } });
  root.at('astrass', 'trapezoids').type(undefined);
  expect(save.mock.calls).toStrictEqual([[{ kind: 'risk' }, 'astrass.trapezoids']]);
});

test('keystrokes in different cells are different steps of Undo', () => {
  const { root, save } = bound({});
  root.at('times').type([1], [0, 0]);
  root.at('times').type([1, 2], [1, 0]);
  expect(save.mock.calls.map(([, typedAt]) => typedAt)).toEqual(['times.0.0', 'times.1.0']);
});

test('a place has its own problem and those within it, wherever its draft is mounted', () => {
  const problems = [
    message('error', 'value-missing', {}, ['points', 2, 1]),
    message('error', 'no-growth', {}, ['points']),
  ];
  const root = bind({ draft: {}, problems, save: vi.fn(), mountedAt: ['growth'] });
  expect(root.at('points')).toMatchObject({ path: ['growth', 'points'], problems, problem: problems[1] });
  expect(root.at('fitUpTo').problems).toEqual([]);
});
