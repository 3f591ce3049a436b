import { once } from 'node:events';
import type { ResultOf } from '../../src-engine/analyses';
import type { Message } from '../../src-engine/messages/message';
import { supplementsIn, type SupplementName, type SupplementOf } from '../../src-engine/risk/supplements';
import type { AircraftRisk } from '../../src-shared/results/aircraft';
import { caseName } from '../../src-shared/project/control-points';
import type { Project } from '../../src-shared/project/model';
import type { FitOffer } from '../../src-shared/project/take-fit';
import { offerOf } from '../project/fit-offer';
import type { ProjectStore } from '../project/store';
import { problemsOf, refusal } from '../refusal';
import { aircraftRisk } from './aircraft-risk';
import { Assessor } from './assessor';
import { supplementValue } from './case-values';
import type { Engine } from './engine/engine';
import type { JobBoard } from './job-board';
import { Scheduler } from './scheduler';
import type { Within } from './within';
import { wholePaths, type WholePath } from './whole-paths';

/** An open project whose results follow its edits. */
export class AssessedProject {
  readonly assessor: Assessor;
  readonly scheduler: Scheduler;
  private readonly reports = new Set<AbortController>();

  /** It will close the store. */
  constructor(
    readonly store: ProjectStore,
    readonly engine: Engine,
    private readonly board: JobBoard,
  ) {
    try {
      this.scheduler = new Scheduler(store, engine, board);
      this.assessor = new Assessor(store, this.scheduler);
    } catch (error) {
      this.store.close();
      throw error;
    }
  }

  /** Does `work` as one job, with progress and Cancel, once every case has been computed; `null` if it is cancelled. */
  async reporting<T>(work: (within: Within) => Promise<T | null>): Promise<T | null> {
    this.store.catchUp();
    this.assessor.retry();
    const controller = new AbortController();
    const { signal, onProgress, finish } = this.board.start('report', controller);
    this.reports.add(controller);
    try {
      await Promise.race([this.assessor.settled(), once(signal, 'abort')]);
      return signal.aborted ? null : await work({ signal, onProgress });
    } finally {
      this.reports.delete(controller);
      finish();
    }
  }

  async fitOffer(caseId: string): Promise<FitOffer> {
    await this.assessor.settled(caseId);
    const { project } = this.store;
    const { assessments } = this.assessor;
    if (!Object.hasOwn(assessments, caseId)) throw refusal('fit-missing');
    const fit = project.cases[caseId];
    const result = assessments[caseId].state === 'current' ? this.assessor.result(caseId) : null;
    if (result?.kind !== 'fit') throw refusal('fit-not-current', { fit: caseName(fit) });
    return offerOf(fit, project, result);
  }

  /** `null` if the case does not ask for it, if it is cancelled, or if an edit overtakes it. */
  async supplement(
    caseId: string,
    name: SupplementName,
    within?: Within,
    project = this.store.project,
  ): Promise<SupplementOf | null> {
    const value = supplementValue(project, caseId, name);
    return value && this.scheduler.get(value, within);
  }

  /** A case's result with the supplements that the case asks for, and the reasons why any is missing. */
  async supplemented(
    caseId: string,
    result: ResultOf,
    within?: Within,
    project: Project = this.store.project,
    names: SupplementName[] = supplementsIn(project.cases[caseId].draft),
  ): Promise<{ result: ResultOf; problems: Message[] }> {
    const whole = { ...result };
    const problems: Message[] = [];
    for (const name of names) {
      if (within?.signal.aborted) break;
      try {
        const supplement = await this.supplement(caseId, name, within, project);
        if (supplement) Object.assign(whole, { [name]: supplement });
      } catch (error) {
        problems.push(...problemsOf(error).map((problem) => ({ path: [name], ...problem })));
      }
    }
    return { result: whole, problems };
  }

  aircraftRisk(within?: Within): Promise<AircraftRisk | null> {
    return aircraftRisk(this, within);
  }

  wholePaths(within?: Within): Promise<WholePath[]> {
    return wholePaths(this.scheduler, this.assessor.snapshot, within);
  }

  close(): void {
    for (const report of this.reports) report.abort();
    this.assessor.stop();
    this.scheduler.stop();
    this.store.close();
  }
}
