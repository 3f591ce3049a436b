import type { Message } from '../../../src-engine/messages/message';
import type { TaskName } from './tasks';

/** An interactive job is one that the analyst is watching for. It never waits behind a batch. */
export type Priority = 'interactive' | 'batch';

export interface RunRequest {
  type: 'run';
  id: number;
  task: TaskName;
  input: unknown;
  priority: Priority;
}

/** From the main process to the engine. */
export type EngineRequest = RunRequest | { type: 'cancel'; id: number };

/** From a worker to the engine process, and from there to the main process. All but `progress` end the job. */
export type EngineReply = { id: number } & (
  | { type: 'progress'; share: number }
  | { type: 'done'; output: unknown }
  | { type: 'refused'; problems: Message[] }
  | { type: 'failed'; reason: string }
  | { type: 'cancelled' }
);

/** What a worker is started with. It cannot read messages while it computes, but it can read shared memory. */
export interface WorkerData {
  /** One element: 1 when the job under way should stop. */
  stopFlag: Int32Array;
}
