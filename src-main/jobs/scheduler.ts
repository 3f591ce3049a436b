import { setImmediate } from 'node:timers/promises';
import type { Job, Outcome } from '../../src-shared/api';
import type { ProjectStore } from '../project/store';
import { problemsOf } from '../refusal';
import type { Computing, Derived } from './derived';
import type { Engine } from './engine/engine';
import type { Priority } from './engine/protocol';
import type { JobBoard } from './job-board';
import { Lane } from './lane';
import type { Within } from './within';

/** One computation. It lasts for as long as anything waits for it. */
interface Run {
  controller: AbortController;
  askers: Set<Within>;
  answer: Promise<unknown>;
}

/** What a slot is waiting for. */
interface Demand {
  value: Derived<unknown>;
  lane: Lane;
  controller: AbortController;
  answer: Promise<unknown>;
}

/**
 * Gets every derived value of an open project: from its cache, from a computation of the same key that is under way,
 * or from a new one. It answers `null` for one that is cancelled or superseded, and throws an `InputError` for bad input.
 */
export class Scheduler {
  private readonly runs = new Map<string, Run>();
  private readonly demands = new Map<string, Demand>();
  private assessing: Lane | undefined;
  private stopped = false;

  constructor(
    private readonly store: ProjectStore,
    private readonly engine: Engine,
    private readonly board: JobBoard,
  ) {
    store.onUpdate(() => {
      for (const [slot, { value }] of this.demands) {
        if (value.keyIn && value.keyIn(store.project) !== value.key) this.abandon(slot);
      }
    });
  }

  /** As a batch: a job of its own that supersedes its slot's last, or else a part of `within`, which no edit disturbs. */
  async get<Value>(value: Derived<Value>, within?: Within): Promise<Value | null> {
    const known = this.recall(value);
    try {
      if (within) return known ?? (await this.join(value, within, 'batch'));
      if (known === null) return await this.demand(value, 'batch', () => this.open('compute', value.slot));
      this.abandon(value.slot);
      return known;
    } finally {
      this.store.results.flush();
    }
  }

  /** As a part of the one job that keeps the cases abreast of their edits. It supersedes its slot's last. */
  assess<Value>(value: Derived<Value>, priority: Priority): Promise<Value | null> {
    return this.demand(value, priority, () => (this.assessing ??= this.open('assess')));
  }

  abandon(slot: string): void {
    this.demands.get(slot)?.controller.abort();
    this.demands.delete(slot);
  }

  stop(): void {
    this.stopped = true;
    for (const { controller } of this.runs.values()) controller.abort();
    this.store.results.flush();
  }

  /** A job that the analyst sees, and can cancel. */
  private open(task: Job['task'], slot?: string): Lane {
    const job = this.board.start(task, undefined, slot);
    const finish = (): void => {
      if (this.assessing === lane) this.assessing = undefined;
      job.finish();
      this.store.results.flush();
    };
    const lane = new Lane(job.onProgress, finish);
    job.signal.addEventListener('abort', () => {
      for (const [each, demand] of this.demands) if (demand.lane === lane) this.abandon(each);
      finish();
    });
    return lane;
  }

  private demand<Value>(value: Derived<Value>, priority: Priority, laneOf: () => Lane): Promise<Value | null> {
    const earlier = this.demands.get(value.slot);
    if (earlier?.value.key === value.key) return earlier.answer as Promise<Value | null>;
    this.abandon(value.slot);

    const [lane, controller] = [laneOf(), new AbortController()];
    const { signal } = controller;
    const answer = lane
      .add(
        async (onProgress) =>
          signal.aborted ? null : (this.recall(value) ?? this.join(value, { signal, onProgress }, priority)),
        priority === 'interactive',
      )
      .finally(() => signal.aborted || this.demands.delete(value.slot));
    this.demands.set(value.slot, { value, lane, controller, answer });
    return answer;
  }

  private async all<Part>(
    parts: Derived<Part>[],
    { signal, onProgress }: Within,
    priority: Priority,
    onEach?: (outcome: Outcome<Part>, index: number) => void,
  ): Promise<Outcome<Part>[] | null> {
    const lane = new Lane(onProgress, () => this.store.results.flush());
    const outcomeOf = async (part: Derived<Part>, index: number): Promise<Outcome<Part> | null> => {
      const outcome = await lane
        .add(async (onProgress) => {
          const known = signal.aborted ? null : this.recall(part);
          // Reading hundreds in one turn of the event loop would hold up the window's calls.
          return known === null ? this.join(part, { signal, onProgress }, priority) : setImmediate(known);
        })
        .then(
          (value) => (value === null ? null : { ok: true as const, value }),
          (error: unknown) => ({ ok: false as const, problems: problemsOf(error) }),
        );
      if (outcome && !signal.aborted) onEach?.(outcome, index);
      return outcome;
    };
    const outcomes = await Promise.all(parts.map(outcomeOf));
    return !signal.aborted && outcomes.every((outcome) => outcome !== null) ? outcomes : null;
  }

  private recall<Value>(value: Derived<Value>): Value | null {
    const known = this.stopped || value.transient ? null : (this.store.results.value(value.key) as Value | null);
    if (known !== null) this.store.results.use(value);
    return known;
  }

  private async join<Value>(value: Derived<Value>, asker: Within, priority: Priority): Promise<Value | null> {
    const { signal } = asker;
    const wanted = (): boolean => !signal.aborted && !this.stopped;
    if (!wanted()) return null;
    // A live edit does not join a batch, which may be waiting behind others.
    const id = `${priority}:${value.key}`;
    const running = this.runs.get(id);
    const run = running && !running.controller.signal.aborted ? running : this.start(id, value, priority);
    run.askers.add(asker);
    const answer = await new Promise<Value | null>((resolve, reject) => {
      const leave = (): void => {
        resolve(null);
        run.askers.delete(asker);
        if (run.askers.size === 0) run.controller.abort();
      };
      signal.addEventListener('abort', leave);
      void (run.answer as Promise<Value | null>)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', leave));
    });
    if (answer === null || !wanted()) return null;
    if (!value.transient) this.store.results.add(value, answer, value.summarise?.(answer));
    return answer;
  }

  private start(id: string, value: Derived<unknown>, priority: Priority): Run {
    const [controller, askers] = [new AbortController(), new Set<Within>()];
    const within: Within = {
      signal: controller.signal,
      onProgress: (share) => askers.forEach(({ onProgress }) => onProgress(share)),
    };
    const computing: Computing = {
      ...within,
      store: this.store,
      run: (task, input) => this.engine.run(task, input, { ...within, priority }),
      all: (parts, onEach) => this.all(parts, within, priority, onEach),
    };
    const answer = new Promise((resolve) => resolve(value.compute(computing))).finally(() => {
      if (this.runs.get(id) === run) this.runs.delete(id);
    });
    const run: Run = { controller, askers, answer };
    this.runs.set(id, run);
    return run;
  }
}
