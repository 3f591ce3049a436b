import { once } from 'node:events';
import type { ResultOf } from '../../src-engine/analyses';
import type { Message } from '../../src-engine/messages/message';
import { supplementsIn, type SupplementName } from '../../src-engine/risk/supplements';
import type { AircraftRisk } from '../../src-shared/results/aircraft';
import { caseName } from '../../src-shared/project/control-points';
import type { Project } from '../../src-shared/project/model';
import type { FitOffer } from '../../src-shared/project/take-fit';
import { offerOf } from '../project/fit-offer';
import type { ProjectStore } from '../project/store';
import { problemsOf, refusal } from '../refusal';
import { AircraftTotals } from './aircraft-totals';
import { Assessor } from './assessor';
import type { Engine } from './engine/engine';
import { FleetAssessor } from './fleet-assessor';
import type { JobBoard } from './job-board';
import { OnDemand } from './on-demand';
import type { Within } from './within';
import { wholePaths, type WholePath } from './whole-paths';

/** An open project whose results follow its edits. */
export class AssessedProject {
  readonly assessor: Assessor;
  readonly onDemand: OnDemand;
  readonly fleets: FleetAssessor;
  private readonly totals: AircraftTotals;
  private readonly reports = new Set<AbortController>();

  /** It will close the store. */
  constructor(
    readonly store: ProjectStore,
    readonly engine: Engine,
    private readonly board: JobBoard,
  ) {
    try {
      this.assessor = new Assessor(this.store, engine, board);
      this.onDemand = new OnDemand(this.store, engine, board);
      this.fleets = new FleetAssessor(this.store, this.assessor, this.onDemand, board);
      this.totals = new AircraftTotals(this.store.results, this.onDemand, engine);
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
    await this.assessor.settledCase(caseId);
    const { project } = this.store;
    const { assessments } = this.assessor;
    if (!Object.hasOwn(assessments, caseId)) throw refusal('fit-missing');
    const fit = project.cases[caseId];
    const result = assessments[caseId].state === 'current' ? this.assessor.result(caseId) : null;
    if (result?.kind !== 'fit') throw refusal('fit-not-current', { fit: caseName(fit) });
    return offerOf(fit, project, result);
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
        const supplement = await this.onDemand.supplement(caseId, name, within, project);
        if (supplement) Object.assign(whole, { [name]: supplement });
      } catch (error) {
        problems.push(...problemsOf(error).map((problem) => ({ path: [name], ...problem })));
      }
    }
    return { result: whole, problems };
  }

  aircraftRisk(within?: Within): Promise<AircraftRisk | null> {
    return this.totals.of(this.store.project, this.assessor.assessments, within);
  }

  wholePaths(within?: Within): Promise<WholePath[]> {
    return wholePaths(this.store.project, this.assessor.assessments, this.onDemand, within);
  }

  close(): void {
    for (const report of this.reports) report.abort();
    this.fleets.stop();
    this.onDemand.stop();
    this.assessor.stop();
    this.store.close();
  }
}
