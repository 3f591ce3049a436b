import { expect, test } from 'vitest';
import { message } from '../../src-engine/messages/message';
import { groupMessages } from '../../src-shared/results/message-groups';

const clamped = (time: number) =>
  message('warning', 'clamped-negative', { time, quantity: 'F1', raw: -1e-10, replacement: 1e-28 });

test('repeats are grouped in their order, and none is dropped', () => {
  const other = message('warning', 'no-growth');
  const groups = groupMessages([clamped(1), other, clamped(2), clamped(2)]);
  expect(groups.map(({ messages }) => messages)).toEqual([[clamped(1), clamped(2), clamped(2)], [other]]);
});

test('one code about two inputs makes two groups', () => {
  const groups = groupMessages(
    ['mean', 'sd'].map((field) => message('error', 'value-missing', {}, ['toughness', field])),
  );
  expect(groups.map(({ path }) => path?.[1])).toEqual(['mean', 'sd']);
  expect(groups[0].key).not.toBe(groups[1].key);
});

test('a group ranks by its most severe member', () => {
  const groups = groupMessages([
    message('info', 'not-whole'),
    clamped(1),
    message('info', 'no-growth'),
    message('error', 'no-growth'),
  ]);
  expect(groups.map(({ code, level }) => [code, level])).toEqual([
    ['no-growth', 'error'],
    ['clamped-negative', 'warning'],
    ['not-whole', 'info'],
  ]);
});
