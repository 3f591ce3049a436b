import { Worker } from 'node:worker_threads';
import type { EngineReply, EngineRequest, RunRequest, WorkerData } from './protocol';

export interface PoolOptions {
  /** The worker's bundle. */
  script: string;
  workers: number;
  /** How many of the workers batches may take. The rest are kept for interactive jobs. */
  batchWorkers: number;
  /** How long a cancelled job has to stop by itself before its worker is ended. */
  graceMs: number;
}

interface Slot extends WorkerData {
  worker: Worker;
  job?: RunRequest;
  deadline?: NodeJS.Timeout;
}

/** Shares jobs among worker threads, which it starts as they are needed and keeps warm. */
export class WorkerPool {
  private slots: Slot[] = [];
  private waiting: RunRequest[] = [];

  constructor(
    private readonly options: PoolOptions,
    private readonly reply: (reply: EngineReply) => void,
  ) {}

  handle(request: EngineRequest): void {
    if (request.type === 'run') this.waiting.push(request);
    else this.cancel(request.id);
    this.dispatch();
  }

  async close(): Promise<void> {
    this.waiting = [];
    await Promise.all(this.slots.splice(0).map(({ worker }) => worker.terminate()));
  }

  private cancel(id: number): void {
    const slot = this.slots.find(({ job }) => job?.id === id);
    if (slot) {
      Atomics.store(slot.stopFlag, 0, 1);
      slot.deadline ??= setTimeout(() => this.discard(slot, { id, type: 'cancelled' }), this.options.graceMs);
    } else if (this.waiting.some((job) => job.id === id)) {
      this.waiting = this.waiting.filter((job) => job.id !== id);
      this.reply({ id, type: 'cancelled' });
    }
  }

  private nextJob(): RunRequest | undefined {
    const batches = this.slots.filter(({ job }) => job?.priority === 'batch').length;
    const interactive = this.waiting.find(({ priority }) => priority === 'interactive');
    return interactive ?? (batches < this.options.batchWorkers ? this.waiting.at(0) : undefined);
  }

  private dispatch(): void {
    for (let job = this.nextJob(); job; job = this.nextJob()) {
      const slot = this.slots.find((candidate) => !candidate.job) ?? this.addSlot();
      if (!slot) return;
      this.waiting.splice(this.waiting.indexOf(job), 1);
      slot.job = job;
      Atomics.store(slot.stopFlag, 0, 0);
      slot.worker.postMessage(job);
    }
  }

  private addSlot(): Slot | undefined {
    if (this.slots.length >= this.options.workers) return undefined;
    const workerData: WorkerData = { stopFlag: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
    const slot: Slot = { ...workerData, worker: new Worker(this.options.script, { workerData }) };
    const lost = (reason: string): void => this.discard(slot, slot.job && { id: slot.job.id, type: 'failed', reason });
    slot.worker
      .on('message', (reply: EngineReply) => this.pass(slot, reply))
      .on('error', (error: Error) => lost(error.message))
      .on('exit', (code) => lost(`exit code ${code}`));
    this.slots.push(slot);
    return slot;
  }

  private pass(slot: Slot, reply: EngineReply): void {
    if (!this.slots.includes(slot)) return;
    this.reply(reply);
    if (reply.type === 'progress') return;
    clearTimeout(slot.deadline);
    slot.job = slot.deadline = undefined;
    this.dispatch();
  }

  /** Gives up a worker that has died or will not stop. */
  private discard(slot: Slot, lastWord?: EngineReply): void {
    if (!this.slots.includes(slot)) return;
    this.slots = this.slots.filter((other) => other !== slot);
    clearTimeout(slot.deadline);
    void slot.worker.terminate();
    if (lastWord) this.reply(lastWord);
    this.dispatch();
  }
}
