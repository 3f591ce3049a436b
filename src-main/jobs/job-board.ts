import type { Progress } from '../../src-engine/progress';
import type { Job } from '../../src-shared/api';

const PROGRESS_INTERVAL_MS = 100;

export interface RunningJob {
  /** Aborted when the analyst cancels the job. */
  signal: AbortSignal;
  onProgress: Progress;
  finish: () => void;
}

/** The jobs that the analyst sees under way, and can cancel. */
export class JobBoard {
  private readonly entries = new Map<number, { job: Job; controller: AbortController }>();
  private lastId = 0;
  private announcedAt = 0;

  constructor(private readonly onChange: (jobs: Job[]) => void) {}

  start(task: Job['task'], controller = new AbortController(), slot?: string): RunningJob {
    const job = { id: ++this.lastId, task, progress: 0, ...(slot && { slot }) };
    this.entries.set(job.id, { job, controller });
    this.announce();
    return {
      signal: controller.signal,
      onProgress: (share) => {
        job.progress = share;
        if (performance.now() - this.announcedAt >= PROGRESS_INTERVAL_MS) this.announce();
      },
      finish: () => {
        if (this.entries.delete(job.id)) this.announce();
      },
    };
  }

  /** A job that has ended meanwhile is no mistake. */
  cancel(id: number): void {
    this.entries.get(id)?.controller.abort();
  }

  private announce(): void {
    this.announcedAt = performance.now();
    this.onChange([...this.entries.values()].map(({ job }) => ({ ...job })));
  }
}
