import { expect, it, onTestFinished, vi } from 'vitest';
import type { EngineReply, Priority } from '../../src-main/jobs/engine/protocol';
import { WorkerPool } from '../../src-main/jobs/engine/worker-pool';
import { fixture } from './scratch';

function startPool(graceMs = 30_000) {
  const replies: EngineReply[] = [];
  const options = { script: fixture('scripted-worker.cjs'), workers: 2, batchWorkers: 1, graceMs };
  const pool = new WorkerPool(options, (reply) => replies.push(reply));
  onTestFinished(() => pool.close());
  return {
    replies,
    run: (id: number, input: string, priority: Priority = 'batch') =>
      pool.handle({ type: 'run', id, task: 'run', input, priority }),
    cancel: (id: number) => pool.handle({ type: 'cancel', id }),
    reply: (id: number, type: EngineReply['type']) =>
      vi.waitUntil(() => replies.find((reply) => reply.id === id && reply.type === type), { timeout: 20_000 }),
  };
}

it('runs an interactive job while batches wait for each other', async () => {
  const { run, reply, replies, cancel } = startPool();
  run(1, 'long');
  run(2, 'quick');
  run(3, 'quick', 'interactive');
  await reply(3, 'done');
  expect(replies.filter(({ id }) => id === 2)).toEqual([]);
  cancel(2);
  expect(replies.at(-1)).toEqual({ id: 2, type: 'cancelled' });
});

it('keeps the worker of a job that stops when asked', async () => {
  const { run, reply, cancel } = startPool();
  run(1, 'quick');
  run(2, 'long');
  run(3, 'quick');
  await reply(2, 'progress');
  cancel(2);
  expect(await reply(3, 'done')).toEqual({ ...(await reply(1, 'done')), id: 3 });
});

it('replaces the worker of a job that will not stop', async () => {
  const { run, reply, cancel } = startPool(10);
  run(1, 'quick');
  run(2, 'deaf');
  run(3, 'quick');
  await reply(2, 'progress');
  cancel(2);
  await reply(2, 'cancelled');
  expect(await reply(3, 'done')).not.toEqual({ ...(await reply(1, 'done')), id: 3 });
});

it('fails only the job whose worker crashes', async () => {
  const { run, reply } = startPool();
  run(1, 'crash');
  run(2, 'quick');
  expect(await reply(1, 'failed')).toMatchObject({ reason: 'out of order' });
  await reply(2, 'done');
});
