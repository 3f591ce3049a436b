import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { analysisOf, type ResultOf } from '../../src-engine/analyses';
import { labelFields } from '../../src-engine/input/fields';
import { InputError, type Message } from '../../src-engine/messages/message';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import type { Assessment } from '../../src-shared/api';
import { resolveCase } from '../../src-shared/project/links';
import { followersOf, outdatedIn, type Outdated } from '../../src-shared/project/outdated';
import { notice } from '../../src-shared/translation';
import { caseHash } from '../project/case-hash';
import { caseProblems } from '../project/case-problems';
import type { ProjectStore } from '../project/store';
import { withUncertainTies } from '../project/uncertain-ties';
import { problemsOf } from '../refusal';
import { CaseQueue, type Computation } from './case-queue';
import type { Engine } from './engine/engine';
import type { JobBoard } from './job-board';

/** An edit that leaves more cases than this to compute starts a batch. */
const MAX_INTERACTIVE = 2;

/** The labels are not in a result's hash, so a result does not vouch for them. */
const labelsSchema = z.object(labelFields);

type Latest = Pick<Assessment, 'summary' | 'resultHash'>;
const noResult: Latest = { summary: null, resultHash: null };

/** Keeps the results of an open project abreast of its inputs, computing just the cases whose hash has none. */
export class Assessor {
  private readonly standing = new Map<string, Assessment>();
  private outdated: Outdated['cases'] = {};
  private waiters: (() => void)[] = [];
  private readonly queue: CaseQueue;
  private listener: ((changed: Record<string, Assessment>) => void) | undefined;

  constructor(
    private readonly store: ProjectStore,
    engine: Engine,
    board: JobBoard,
  ) {
    this.queue = new CaseQueue(engine, board, store.tables, {
      computed: (computation, result) => this.accept(computation, result),
      failed: (caseIds, error) =>
        this.mark(caseIds, error instanceof InputError ? 'incomplete' : 'failed', problemsOf(error)),
      cancelled: (caseIds) => this.mark(caseIds, 'cancelled', [notice('info', 'job-cancelled')]),
    });
    for (const [caseId, resultHash] of store.results.latest()) {
      const summary = store.results.summary(resultHash);
      this.standing.set(caseId, { state: 'computing', problems: [], summary, resultHash });
    }
    this.review(Object.keys(store.project.cases));
    store.onUpdate(({ affectedCases }) => this.review(affectedCases));
  }

  get assessments(): Record<string, Assessment> {
    return this.told(this.standing);
  }

  onChange(listener: (changed: Record<string, Assessment>) => void): void {
    this.listener = listener;
  }

  /** A case's latest result, stale or not. */
  result(caseId: string): ResultOf | null {
    const hash = this.standing.get(caseId)?.resultHash;
    return hash ? this.store.results.result(hash) : null;
  }

  /** Starts again the cases that failed or were cancelled. */
  retry(): void {
    const stopped = [...this.standing].filter(([, { state }]) => state === 'failed' || state === 'cancelled');
    this.review(stopped.map(([caseId]) => caseId));
  }

  /** Answers when no case is being computed. */
  settled(): Promise<void> {
    return this.queue.drained();
  }

  /** Answers when one case is no longer being computed. */
  async settledCase(caseId: string): Promise<void> {
    while (this.standing.get(caseId)?.state === 'computing') {
      await new Promise<void>((resolve) => this.waiters.push(resolve));
    }
  }

  stop(): void {
    this.queue.clear();
    this.store.results.flush();
    this.standing.clear();
    this.wake();
  }

  private review(caseIds: string[]): void {
    const { project, results } = this.store;
    const changed = new Map<string, Assessment>();
    const found = new Map<string, string>();
    const dropped: string[] = [];
    const added: Computation[] = [];

    for (const caseId of caseIds) {
      if (!Object.hasOwn(project.cases, caseId)) {
        this.standing.delete(caseId);
        dropped.push(caseId);
        continue;
      }
      const input = withUncertainTies(
        withoutSupplements(resolveCase(project.cases[caseId].draft, project)),
        this.store,
      );
      const hash = caseHash(input);
      const labelled = labelsSchema.safeParse(input).success;
      if (labelled && this.queue.hashOf(caseId) === hash) continue;
      dropped.push(caseId);

      const previous = this.standing.get(caseId);
      const known = previous?.resultHash === hash;
      const summary = labelled && (known ? previous.summary : results.summary(hash));
      if (summary) {
        if (!known) found.set(caseId, hash);
        if (!known || previous.state !== 'current') {
          changed.set(caseId, { state: 'current', problems: [], summary, resultHash: hash });
        }
      } else {
        const problems = caseProblems(input);
        if (problems.length === 0) added.push({ caseId, hash, input });
        changed.set(caseId, this.stale(caseId, problems.length === 0 ? 'computing' : 'incomplete', problems));
      }
    }

    const before = this.outdated;
    this.outdated = outdatedIn(project).cases;
    for (const caseId of Object.keys({ ...before, ...this.outdated })) {
      const assessment = changed.get(caseId) ?? this.standing.get(caseId);
      if (assessment && !isDeepStrictEqual(before[caseId], this.outdated[caseId])) changed.set(caseId, assessment);
    }

    results.setLatest(found);
    this.publish(changed);
    this.queue.update(dropped, added, added.length <= MAX_INTERACTIVE ? 'interactive' : 'batch');
  }

  private accept({ caseId, hash }: Computation, result: ResultOf): void {
    this.store.results.add(caseId, hash, result, this.queue.size > 1);
    const summary = analysisOf(result).summarise(result);
    this.publish(new Map([[caseId, { state: 'current', problems: [], summary, resultHash: hash }]]));
    if (result.kind === 'fit' && result.uncertain) {
      this.review(followersOf(caseId, this.store.project).cases.map(({ id }) => id));
    }
  }

  private stale(caseId: string, state: Assessment['state'], problems: Message[]): Assessment {
    return { ...(this.standing.get(caseId) ?? noResult), state, problems };
  }

  private mark(caseIds: string[], state: Assessment['state'], problems: Message[]): void {
    this.store.results.flush();
    this.publish(new Map(caseIds.map((caseId) => [caseId, this.stale(caseId, state, problems)])));
  }

  private publish(changed: Map<string, Assessment>): void {
    changed.forEach((assessment, caseId) => this.standing.set(caseId, assessment));
    if (changed.size > 0) this.listener?.(this.told(changed));
    this.wake();
  }

  private told(assessments: Map<string, Assessment>): Record<string, Assessment> {
    return Object.fromEntries(
      [...assessments].map(([caseId, assessment]) => {
        const outdated = this.outdated[caseId];
        return [caseId, outdated ? { ...assessment, outdated } : assessment];
      }),
    );
  }

  private wake(): void {
    for (const waiter of this.waiters.splice(0)) waiter();
  }
}
