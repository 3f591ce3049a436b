import { join } from 'node:path';
import { InputError, type Message } from '../../../src-engine/messages/message';
import type { Progress } from '../../../src-engine/progress';
import { notice } from '../../../src-shared/translation';
import type { EngineProcess, Host } from '../../host';
import { Failure } from '../../refusal';
import type { EngineReply, EngineRequest, Priority } from './protocol';
import type { TaskInput, TaskName, TaskOutput } from './tasks';

export interface RunOptions {
  priority: Priority;
  signal?: AbortSignal;
  onProgress?: Progress;
}

interface Pending {
  resolve(output: unknown): void;
  reject(error: Error): void;
  onProgress?: Progress;
}

/** The engine's process ended under a job. */
export class EngineDied extends Failure {
  constructor() {
    super(notice('error', 'engine-died'));
  }
}

/** The main process's end of the engine. It starts the process for the first job, and again after its death. */
export class Engine {
  private process: EngineProcess | undefined;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;

  constructor(
    private readonly start: Host['startEngine'],
    private readonly onDeath: (message: Message) => void = () => undefined,
  ) {}

  /** Answers `null` as soon as it is cancelled. Throws an `InputError` for bad input, and else a `Failure`. */
  async run<Name extends TaskName>(
    task: Name,
    input: TaskInput<Name>,
    { priority, signal, onProgress }: RunOptions,
  ): Promise<TaskOutput<Name> | null> {
    if (signal?.aborted) return null;
    const id = ++this.lastId;
    const cancel = (): void => {
      this.pending.get(id)?.resolve(null);
      this.send({ type: 'cancel', id });
    };
    signal?.addEventListener('abort', cancel);
    try {
      const output = await new Promise((resolve, reject) => {
        this.pending.set(id, { resolve, reject, onProgress });
        this.process ??= this.launch();
        this.send({ type: 'run', id, task, input, priority });
      });
      return output as TaskOutput<Name> | null;
    } finally {
      signal?.removeEventListener('abort', cancel);
      this.pending.delete(id);
    }
  }

  /** Ends the process. Its jobs count as cancelled. */
  stop(): void {
    const stopping = this.process;
    this.process = undefined;
    for (const job of this.pending.values()) job.resolve(null);
    stopping?.kill();
  }

  private send(request: EngineRequest): void {
    this.process?.send(request);
  }

  private launch(): EngineProcess {
    const started = this.start(join(__dirname, 'engine-process.cjs'));
    started.onMessage((reply) => this.receive(reply as EngineReply));
    started.onExit(() => {
      if (this.process !== started) return;
      this.process = undefined;
      for (const job of this.pending.values()) job.reject(new EngineDied());
      this.onDeath(notice('warning', 'engine-stopped'));
    });
    return started;
  }

  private receive(reply: EngineReply): void {
    const job = this.pending.get(reply.id);
    switch (reply.type) {
      case 'progress':
        return job?.onProgress?.(reply.share);
      case 'done':
        return job?.resolve(reply.output);
      case 'cancelled':
        return job?.resolve(null);
      case 'refused':
        return job?.reject(new InputError(reply.problems));
      case 'failed':
        return job?.reject(new Failure(notice('error', 'job-failed', { reason: reply.reason })));
    }
  }
}
