import { expect, test } from 'vitest';
import { EditQueue } from '../../src-renderer/state/edit-queue';
import type { Edit } from '../../src-shared/project/model';

const editOf = (id: string, name: string): Edit => ({
  label: { action: 'change', subject: name },
  changes: [{ type: 'case', id, value: { id, position: 0, draft: { name } } }],
});

test('edits are saved one at a time, in order, even those added meanwhile', async () => {
  const events: string[] = [];
  const queue = new EditQueue(async ({ label }) => {
    events.push(`begin ${label.subject}`);
    await Promise.resolve();
    events.push(`end ${label.subject}`);
    return true;
  });
  queue.add(editOf('a', '1'));
  const first = queue.drain();
  queue.add(editOf('a', '2'));
  expect(await Promise.all([first, queue.drain()])).toEqual([true, true]);
  expect(events).toEqual(['begin 1', 'end 1', 'begin 2', 'end 2']);
  expect(queue.unsavedChanges).toEqual([]);
});

test('an edit added just as an idle drain ends is still saved', async () => {
  const saved: Edit[] = [];
  const queue = new EditQueue(async (edit) => saved.push(edit) > 0);
  const idle = queue.drain();
  queue.add(editOf('a', '1'));
  await Promise.all([idle, queue.drain()]);
  expect(saved).toHaveLength(1);
});

test('a failed edit is kept, and goes again with the next', async () => {
  let writable = false;
  const saved: Edit[] = [];
  const queue = new EditQueue(async (edit) => writable && saved.push(edit) > 0);
  queue.add(editOf('a', '1'));
  expect(await queue.drain()).toBe(false);
  expect(queue.unsavedChanges).toEqual(editOf('a', '1').changes);

  writable = true;
  queue.add(editOf('b', '2'));
  expect(await queue.drain()).toBe(true);
  expect(saved.flatMap(({ changes }) => changes)).toEqual([...editOf('a', '1').changes, ...editOf('b', '2').changes]);
});

test('a value that was refused does not hold up the one that mends it', async () => {
  const queue = new EditQueue(async (edit) => !JSON.stringify(edit.changes).includes('refused'));
  queue.add(editOf('a', 'refused'));
  expect(await queue.drain()).toBe(false);
  queue.add(editOf('a', 'mended'));
  expect(await queue.drain()).toBe(true);
});
