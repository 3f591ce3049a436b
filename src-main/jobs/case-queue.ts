import type { ResultOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import type { TableStore } from '../project/table-store';
import { carrying } from './engine/case-tables';
import { EngineDied, type Engine, type RunOptions } from './engine/engine';
import type { JobBoard, RunningJob } from './job-board';
import type { Priority } from './engine/protocol';

/** Enough to keep the engine's workers busy, and few enough that a report or a change of mind does not wait. */
const MAX_SENT = 4;

export interface Computation {
  caseId: string;
  hash: string;
  input: Draft;
}

export interface QueueListener {
  computed(computation: Computation, result: ResultOf): void;
  failed(caseIds: string[], error: unknown): void;
  cancelled(caseIds: string[]): void;
}

interface Sent extends Computation {
  controller: AbortController;
  share: number;
}

/** The cases that await a result, at most one computation for each. The analyst sees them all as one job. */
export class CaseQueue {
  private readonly backlog = new Map<string, Computation>();
  private readonly sent = new Map<string, Sent>();
  private job: RunningJob | undefined;
  private finished = 0;
  private waiters: (() => void)[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly board: JobBoard,
    private readonly tables: TableStore,
    private readonly listener: QueueListener,
  ) {}

  /** How many cases await a result. */
  get size(): number {
    return this.sent.size + this.backlog.size;
  }

  /** The hash that is being computed for a case, if any is. */
  hashOf(caseId: string): string | undefined {
    return (this.sent.get(caseId) ?? this.backlog.get(caseId))?.hash;
  }

  /** Abandons the computations of the `dropped` cases, and begins the `added`. */
  update(dropped: string[], added: Computation[], priority: Priority): void {
    for (const caseId of dropped) {
      this.sent.get(caseId)?.controller.abort();
      this.sent.delete(caseId);
      this.backlog.delete(caseId);
    }
    for (const computation of added) {
      if (priority === 'interactive') void this.compute(computation, priority);
      else this.backlog.set(computation.caseId, computation);
    }
    this.advance();
  }

  /** Abandons every computation, and answers whose they were. */
  clear(): string[] {
    const caseIds = [...this.sent.keys(), ...this.backlog.keys()];
    this.update(caseIds, [], 'batch');
    return caseIds;
  }

  /** Answers when nothing is left to compute. */
  async drained(): Promise<void> {
    while (this.job) await new Promise<void>((resolve) => this.waiters.push(resolve));
  }

  private advance(): void {
    for (const computation of this.backlog.values()) {
      if (this.sent.size >= MAX_SENT) break;
      this.backlog.delete(computation.caseId);
      void this.compute(computation, 'batch');
    }
    if (this.sent.size > 0) this.showProgress();
    else this.finish();
  }

  private finish(): void {
    this.job?.finish();
    this.job = undefined;
    this.finished = 0;
    for (const wake of this.waiters.splice(0)) wake();
  }

  private showProgress(): void {
    if (!this.job) {
      this.job = this.board.start('assess');
      this.job.signal.addEventListener('abort', () => this.listener.cancelled(this.clear()));
    }
    const done = [...this.sent.values()].reduce((sum, { share }) => sum + share, this.finished);
    this.job.onProgress(done / (this.finished + this.size));
  }

  /** A table that cannot be read fails its case as the engine would: later, and not within this call. */
  private async send(input: Draft, options: RunOptions): Promise<ResultOf | null> {
    return this.engine.run(
      'run',
      carrying(input, (hash) => this.tables.bytesOf(hash)),
      options,
    );
  }

  private async compute(computation: Computation, priority: Priority): Promise<void> {
    const { caseId, input } = computation;
    const sent = { ...computation, controller: new AbortController(), share: 0 };
    const { signal } = sent.controller;
    const onProgress = (share: number): void => {
      sent.share = share;
      if (!signal.aborted) this.showProgress();
    };
    this.sent.set(caseId, sent);
    try {
      const result = await this.send(input, { priority, signal, onProgress });
      if (signal.aborted) return;
      if (result) this.listener.computed(computation, result);
      else this.listener.cancelled([caseId]);
    } catch (error) {
      if (signal.aborted) return;
      // Were the backlog to go on, an engine that cannot live would be started once for every few cases.
      if (error instanceof EngineDied) {
        this.listener.failed(this.clear(), error);
        return;
      }
      this.listener.failed([caseId], error);
    }
    this.sent.delete(caseId);
    this.finished++;
    this.advance();
  }
}
