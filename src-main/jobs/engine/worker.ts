import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../../src-engine/messages/message';
import type { Progress } from '../../../src-engine/progress';
import { reasonOf } from '../../refusal';
import type { EngineReply, RunRequest, WorkerData } from './protocol';
import { tasks } from './tasks';

const PROGRESS_INTERVAL_MS = 100;

const { stopFlag } = workerData as WorkerData;
const shouldStop = (): boolean => Atomics.load(stopFlag, 0) === 1;
const reply = (message: EngineReply): void => parentPort?.postMessage(message);

function progressOf(id: number): Progress {
  let reportedAt = performance.now();
  return (share) => {
    if (shouldStop()) throw new Error('The job was cancelled.');
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    reply({ id, type: 'progress', share });
  };
}

async function perform({ id, task, input }: RunRequest): Promise<void> {
  const work = tasks[task] as (input: unknown, progress: Progress) => unknown;
  try {
    reply({ id, type: 'done', output: await work(input, progressOf(id)) });
  } catch (error) {
    if (shouldStop()) reply({ id, type: 'cancelled' });
    else if (error instanceof InputError) reply({ id, type: 'refused', problems: error.problems });
    else reply({ id, type: 'failed', reason: reasonOf(error) });
  }
}

parentPort?.on('message', (request: RunRequest) => void perform(request));
