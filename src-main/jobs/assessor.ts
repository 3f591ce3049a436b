import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { analysisOf, type ResultOf } from '../../src-engine/analyses';
import { labelFields } from '../../src-engine/input/fields';
import { InputError, type Message } from '../../src-engine/messages/message';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import type { Assessment } from '../../src-shared/api';
import { resolveCase } from '../../src-shared/project/links';
import type { Project } from '../../src-shared/project/model';
import { followersOf, outdatedIn, type Outdated } from '../../src-shared/project/outdated';
import { notice } from '../../src-shared/translation';
import { caseProblems } from '../project/case-problems';
import type { ProjectStore } from '../project/store';
import { withUncertainTies } from '../project/uncertain-ties';
import { problemsOf } from '../refusal';
import { caseValue } from './case-values';
import type { Derived } from './derived';
import type { Priority } from './engine/protocol';
import type { Scheduler } from './scheduler';

/** An edit that leaves more cases than this to compute starts a batch. */
const MAX_INTERACTIVE = 2;

/** The labels are not in a result's key, so a result does not vouch for them. */
const labelsSchema = z.object(labelFields);

const caseSlot = (caseId: string): string => `case:${caseId}`;

/** The project at one moment, so that an edit made during some work cannot mix two states of it. */
export interface Snapshot {
  project: Project;
  assessments: Record<string, Assessment>;
}

/** Tells where each case stands, and after an edit asks the scheduler for the results that are lacking. */
export class Assessor {
  private readonly standing = new Map<string, Assessment>();
  private readonly awaited = new Map<string, Derived<ResultOf>>();
  private readonly untold = new Set<string>();
  private readonly waiters: (() => void)[] = [];
  private outdated: Outdated['cases'] = {};
  private listener: ((changed: Record<string, Assessment>) => void) | undefined;

  constructor(
    private readonly store: ProjectStore,
    private readonly scheduler: Scheduler,
  ) {
    for (const caseId of Object.keys(store.project.cases)) {
      const resultHash = store.results.latest(caseSlot(caseId));
      const summary = resultHash ? store.results.summary(resultHash) : null;
      if (summary) this.standing.set(caseId, { state: 'computing', problems: [], summary, resultHash });
    }
    this.review(Object.keys(store.project.cases));
    store.onUpdate(({ affectedCases }) => this.review(affectedCases));
  }

  get assessments(): Record<string, Assessment> {
    return this.told(this.standing.keys());
  }

  get snapshot(): Snapshot {
    return { project: this.store.project, assessments: this.assessments };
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

  /** Answers when no case is being computed, or when the given one is not. */
  async settled(caseId?: string): Promise<void> {
    while (caseId === undefined ? this.awaited.size > 0 : this.awaited.has(caseId)) {
      await new Promise<void>((resolve) => this.waiters.push(resolve));
    }
  }

  stop(): void {
    for (const caseId of this.awaited.keys()) this.drop(caseId);
    this.standing.clear();
    this.tell();
  }

  private review(caseIds: string[]): void {
    const { project, results } = this.store;
    const lacking = new Map<string, Derived<ResultOf>>();

    for (const caseId of caseIds) {
      if (!Object.hasOwn(project.cases, caseId)) {
        this.standing.delete(caseId);
        this.drop(caseId);
        continue;
      }
      const resolved = withoutSupplements(resolveCase(project.cases[caseId].draft, project));
      const input = withUncertainTies(resolved, this.store);
      const value = caseValue(caseSlot(caseId), input, caseId);
      const labelled = labelsSchema.safeParse(input).success;
      if (labelled && this.awaited.get(caseId)?.key === value.key) continue;
      this.drop(caseId);

      const previous = this.standing.get(caseId);
      const known = previous?.resultHash === value.key;
      const summary = labelled && (known ? previous.summary : results.summary(value.key));
      if (summary) {
        if (!known) results.use(value);
        if (!known || previous.state !== 'current')
          this.mark(caseId, 'current', [], { summary, resultHash: value.key });
      } else {
        const problems = caseProblems(input);
        if (problems.length === 0) lacking.set(caseId, value);
        this.mark(caseId, problems.length === 0 ? 'computing' : 'incomplete', problems);
      }
    }

    const before = this.outdated;
    this.outdated = outdatedIn(project).cases;
    for (const caseId of Object.keys({ ...before, ...this.outdated })) {
      if (!isDeepStrictEqual(before[caseId], this.outdated[caseId])) this.untold.add(caseId);
    }

    results.flush();
    const priority = lacking.size <= MAX_INTERACTIVE ? 'interactive' : 'batch';
    for (const [caseId, value] of lacking) void this.compute(caseId, value, priority);
    this.tell();
  }

  private async compute(caseId: string, value: Derived<ResultOf>, priority: Priority): Promise<void> {
    this.awaited.set(caseId, value);
    const wanted = (): boolean => this.awaited.get(caseId) === value;
    try {
      const result = await this.scheduler.assess(value, priority);
      if (wanted() && result) this.accept(caseId, value.key, result);
      else if (wanted()) this.mark(caseId, 'cancelled', [notice('info', 'job-cancelled')]);
    } catch (error) {
      if (wanted()) this.mark(caseId, error instanceof InputError ? 'incomplete' : 'failed', problemsOf(error));
    }
    if (wanted()) this.awaited.delete(caseId);
    // Cancel, or the engine's death, ends many cases in one turn, and the window hears of them together.
    process.nextTick(() => this.tell());
  }

  private accept(caseId: string, resultHash: string, result: ResultOf): void {
    this.mark(caseId, 'current', [], { summary: analysisOf(result).summarise(result), resultHash });
    if (result.kind === 'fit' && result.uncertain) {
      this.review(followersOf(caseId, this.store.project).cases.map(({ id }) => id));
    }
  }

  private drop(caseId: string): void {
    if (this.awaited.delete(caseId)) this.scheduler.abandon(caseSlot(caseId));
  }

  /** Without a new result, the case keeps its last, which is then stale. */
  private mark(
    caseId: string,
    state: Assessment['state'],
    problems: Message[],
    latest: Pick<Assessment, 'summary' | 'resultHash'> | undefined = this.standing.get(caseId),
  ): void {
    this.standing.set(caseId, { summary: null, resultHash: null, ...latest, state, problems });
    this.untold.add(caseId);
  }

  private tell(): void {
    const changed = this.told(this.untold);
    this.untold.clear();
    if (Object.keys(changed).length > 0) this.listener?.(changed);
    for (const wake of this.waiters.splice(0)) wake();
  }

  private told(caseIds: Iterable<string>): Record<string, Assessment> {
    return Object.fromEntries(
      [...caseIds].flatMap((caseId) => {
        const [assessment, outdated] = [this.standing.get(caseId), this.outdated[caseId]];
        return assessment ? [[caseId, outdated ? { ...assessment, outdated } : assessment]] : [];
      }),
    );
  }
}
