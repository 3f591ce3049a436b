import { setImmediate as tick } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { Derived } from '../../src-main/jobs/derived';
import { EngineDied } from '../../src-main/jobs/engine/engine';
import { JobBoard } from '../../src-main/jobs/job-board';
import { Scheduler } from '../../src-main/jobs/scheduler';
import { SPARE_RESULTS } from '../../src-main/project/result-cache';
import { ProjectStore } from '../../src-main/project/store';
import { refusal } from '../../src-main/refusal';
import { openStore, scratchStore } from './scratch';

/** A scheduler whose engine squares a number when the test says so. */
function start(store = scratchStore()) {
  const asked = [];
  const held = [];
  const engine = {
    run: (_task, input, options) =>
      new Promise((resolve, reject) => {
        asked.push(input);
        held.push({ input, ...options, reject, answer: () => resolve(input ** 2) });
        options.signal.addEventListener('abort', () => resolve(null));
      }),
  };
  const told = { jobs: [] };
  const board = new JobBoard((jobs) => (told.jobs = jobs));
  const scheduler = new Scheduler(store, engine, board);
  onTestFinished(() => scheduler.stop());
  const finish = async (call) => {
    let over = false;
    void call.finally(() => (over = true));
    while (!over) {
      held.shift()?.answer();
      await tick();
    }
    return call;
  };
  return { store, scheduler, board, asked, held, told, finish };
}

const square = (slot, n): Derived<number> => ({ slot, key: `square ${n}`, compute: ({ run }) => run('run', n) });

const squares = (numbers, onEach?): Derived<unknown[]> => ({
  slot: 'squares',
  key: numbers.join(),
  transient: true,
  async compute({ all }) {
    const parts = numbers.map((n, i) => square(`part:${i}`, n));
    const outcomes = await all(parts, onEach);
    return outcomes && outcomes.map((outcome) => (outcome.ok ? outcome.value : outcome.problems[0].code));
  },
});

const from = (first, length) => Array.from({ length }, (_, i) => first + i);
const within = (controller = new AbortController()) => ({ signal: controller.signal, onProgress: () => undefined });

describe('a value made of others', () => {
  it('tells of each part as it comes, and after an edit computes only the part that changed', async () => {
    const { scheduler, asked, held, told, finish } = start();
    const heard = [];
    const first = scheduler.get(squares([1, 2, 3], ({ value }, i) => heard.push([i, value])));
    held.splice(1, 1)[0].answer();
    await tick();
    expect([heard, told.jobs]).toMatchObject([[[1, 4]], [{ slot: 'squares' }]]);
    expect(await finish(first)).toEqual([1, 4, 9]);
    expect(await finish(scheduler.get(squares([1, 5, 3])))).toEqual([1, 25, 9]);
    expect([asked, told.jobs]).toEqual([[1, 2, 3, 5], []]);
  });

  it('keeps all its parts, and those before its last edit, through other work and a reopening', async () => {
    const { store, scheduler, finish } = start();
    const [earlier, present] = [from(100, 2 * SPARE_RESULTS), from(200, 2 * SPARE_RESULTS)];
    for (const numbers of [earlier, present]) await finish(scheduler.get(squares(numbers)));
    for (const n of from(300, SPARE_RESULTS + 5)) await finish(scheduler.get(square('other', n)));
    const again = start(openStore(store.path));
    for (const numbers of [present, earlier]) {
      expect(await again.finish(again.scheduler.get(squares(numbers)))).toEqual(numbers.map((n) => n * n));
    }
    expect(again.asked).toEqual([]);
  });

  it('goes on past a part that is refused, but not past the engine’s death', async () => {
    const { scheduler, asked, held, finish } = start();
    const refused = scheduler.get(squares([1, 2]));
    held.shift().reject(refusal('fit-missing'));
    expect(await finish(refused)).toEqual(['fit-missing', 4]);

    const doomed = scheduler.get(squares(from(10, 20)));
    for (const { reject } of held.splice(0)) reject(new EngineDied());
    expect(await doomed).toEqual(Array(20).fill('engine-died'));
    expect(asked).toEqual([1, 2, 10, 11, 12, 13]);
  });

  it('keeps what was done before Cancel, and starts nothing after it', async () => {
    const { store, scheduler, board, asked, held, told } = start();
    const call = scheduler.get(squares(from(1, 20)));
    held.shift().answer();
    await tick();
    board.cancel(told.jobs[0].id);
    expect(await call).toBeNull();
    await tick();
    expect([asked, told.jobs, held.every(({ signal }) => signal.aborted)]).toEqual([from(1, 5), [], true]);
    expect(openStore(store.path).results.value('square 1')).toBe(1);
  });
});

describe('like requests', () => {
  it('share one computation, which lasts while any of them waits', async () => {
    const { scheduler, asked, finish } = start();
    const shown = scheduler.get(square('a', 3));
    const printed = scheduler.get(square('a', 3), within());
    const later = scheduler.get(square('a', 4));
    expect(await finish(Promise.all([shown, printed, later]))).toEqual([null, 9, 16]);
    expect(asked).toEqual([3, 4]);
  });

  it('never make a live edit wait behind a batch', () => {
    const { scheduler, held } = start();
    for (const n of from(1, 10)) void scheduler.assess(square(`case:${n}`, n), 'batch');
    void scheduler.assess(square('case:live', 1), 'interactive');
    expect(held.map(({ priority }) => priority)).toEqual([...Array(4).fill('batch'), 'interactive']);
  });
});

it('holds in memory the values of a project that it may not write to', async () => {
  const { path } = scratchStore();
  const guard = () => {
    throw refusal('project-read-only', { file: path });
  };
  const store = ProjectStore.open(path, { guard });
  onTestFinished(() => store.close());
  const { scheduler, asked, finish } = start(store);
  for (let i = 0; i < 2; i++) expect(await finish(scheduler.get(square('a', 3)))).toBe(9);
  expect([asked, openStore(path).results.value('square 3')]).toEqual([[3], null]);
});

it('ends its jobs when the project is closed', async () => {
  const { store, scheduler, told } = start();
  const calls = [scheduler.get(squares(from(1, 20))), scheduler.get(square('a', 30), within())];
  scheduler.stop();
  store.close();
  expect([await Promise.all(calls), told.jobs]).toEqual([[null, null], []]);
});
