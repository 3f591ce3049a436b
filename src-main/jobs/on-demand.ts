import type { ResultOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import type { SupplementName, SupplementOf } from '../../src-engine/risk/supplements';
import type { TailRiskResult } from '../../src-engine/fleet/result';
import { supplementSlot } from '../../src-shared/api';
import { resolveCase } from '../../src-shared/project/links';
import { caseHash } from '../project/case-hash';
import type { ProjectStore } from '../project/store';
import { carrying, type CarriedCase } from './engine/case-tables';
import type { Engine, RunOptions } from './engine/engine';
import type { JobBoard } from './job-board';
import type { Within } from './within';

interface Demand<Result> {
  slot: string;
  input: Draft;
  run: (input: CarriedCase, options: RunOptions) => Promise<Result | null>;
  /** The input as the project now has it, where it can be told. */
  present?: () => Draft | null;
}

interface Running extends Pick<Demand<unknown>, 'present'> {
  hash: string;
  controller: AbortController;
  answer: Promise<unknown>;
}

/**
 * The results that are computed only when something asks for them, and are then kept in the project by the hash of
 * their input. They run as batches, so that they never hold up a live result. A slot has one job at a time: other
 * input supersedes it, and the same input joins it.
 *
 * Each method answers `null` if it is cancelled or superseded, and throws an `InputError` for bad input.
 */
export class OnDemand {
  private readonly running = new Map<string, Running>();

  constructor(
    private readonly store: ProjectStore,
    private readonly engine: Engine,
    private readonly board: JobBoard,
  ) {
    store.onUpdate(() => this.dropOvertaken());
  }

  /** A self-contained case of any kind that is not itself in the project, such as one assembled from several that are. */
  compute(slot: string, input: Draft, within?: Within): Promise<ResultOf | null> {
    const run: Demand<ResultOf>['run'] = (carried, options) => this.engine.run('run', carried, options);
    return this.meet({ slot, input: withoutSupplements(input), run }, within);
  }

  /** A supplement of one of the project's cases. Its hash covers the case and no other supplement's settings. */
  async supplement(
    caseId: string,
    name: SupplementName,
    within?: Within,
    project = this.store.project,
  ): Promise<SupplementOf | null> {
    const inputIn = (from: typeof project): Draft | null => {
      const draft = Object.hasOwn(from.cases, caseId) ? from.cases[caseId].draft : {};
      return Object.hasOwn(draft, name) ? withoutSupplements(resolveCase(draft, from), name) : null;
    };
    const input = inputIn(project);
    if (!input) return null;
    const run: Demand<SupplementOf>['run'] = (carried, options) =>
      this.engine.run('supplement', { name, input: carried }, options);
    const present = (): Draft | null => inputIn(this.store.project);
    return this.meet({ slot: supplementSlot(caseId, name), input, run, present }, within);
  }

  /** One control point on every aircraft of a fleet. */
  tailRisk(slot: string, input: Draft, within: Within): Promise<TailRiskResult | null> {
    return this.meet({ slot, input, run: (carried, options) => this.engine.run('tailRisk', carried, options) }, within);
  }

  stop(): void {
    for (const { controller } of this.running.values()) controller.abort();
  }

  /** Any other result that follows from `input` alone. */
  async meet<Result>(demand: Demand<Result>, within?: Within): Promise<Result | null> {
    const { slot, present } = demand;
    const hash = caseHash(demand.input);
    const known = this.store.demanded.get(hash) as Result | null;
    if (within) return known ?? this.computeAndKeep(demand, hash, within);

    const earlier = this.running.get(slot);
    if (earlier?.hash === hash && !earlier.controller.signal.aborted) return earlier.answer as Promise<Result | null>;
    earlier?.controller.abort();
    if (known) return known;

    const controller = new AbortController();
    const job = this.board.start('compute', controller, slot);
    const answer = this.computeAndKeep(demand, hash, job).finally(() => {
      job.finish();
      if (this.running.get(slot)?.controller === controller) this.running.delete(slot);
    });
    this.running.set(slot, { hash, controller, answer, present });
    return answer;
  }

  private async computeAndKeep<Result>(
    { slot, input, run }: Demand<Result>,
    hash: string,
    { signal, onProgress }: Within,
  ): Promise<Result | null> {
    const carried = carrying(input, (table) => this.store.tables.bytesOf(table));
    const result = await run(carried, { priority: 'batch', signal, onProgress });
    if (result === null || signal.aborted) return null;
    this.store.demanded.add(slot, hash, result);
    return result;
  }

  /** An edit ends the jobs that it has made pointless, even if nothing asks for their successors. */
  private dropOvertaken(): void {
    for (const { hash, controller, present } of this.running.values()) {
      const input = present?.();
      if (input === null || (input && caseHash(input) !== hash)) controller.abort();
    }
  }
}
