import { once } from 'node:events';
import type { ResultOf } from '../../src-engine/analyses';
import type { Message } from '../../src-engine/messages/message';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import { supplementsIn } from '../../src-engine/risk/supplements';
import type { AircraftRisk } from '../../src-shared/aircraft';
import { caseName } from '../../src-shared/project/control-points';
import { resolveCase } from '../../src-shared/project/links';
import type { Project, StoredCase } from '../../src-shared/project/model';
import { followersOf, outdatedWarning } from '../../src-shared/project/outdated';
import { wordingFor } from '../../src-shared/translation';
import { caseTitle } from '../../src-shared/verdict';
import type { FitOffer } from '../../src-shared/project/take-fit';
import { casesInTreeOrder } from '../project/case-order';
import { offerOf } from '../project/fit-offer';
import { ProjectStore } from '../project/store';
import { problemsOf, refusal } from '../refusal';
import { pathEntry } from '../report/aircraft/path-entry';
import type { ReportCase, ReportInput } from '../report/input';
import { versions } from '../versions';
import { AircraftTotals } from './aircraft-totals';
import { Assessor } from './assessor';
import type { Engine } from './engine';
import { FleetAssessor, type Snapshot } from './fleet-assessor';
import type { JobBoard } from './job-board';
import { OnDemand, type Within } from './on-demand';
import { wholePaths, type WholePath } from './whole-paths';

/** An open project whose results follow its edits. */
export class AssessedProject {
  readonly store: ProjectStore;
  readonly assessor: Assessor;
  readonly onDemand: OnDemand;
  readonly fleets: FleetAssessor;
  private readonly totals: AircraftTotals;
  private readonly reports = new Set<AbortController>();

  constructor(
    path: string,
    private readonly engine: Engine,
    private readonly board: JobBoard,
  ) {
    this.store = ProjectStore.open(path);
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

  /** The report as a PDF, once every case has been computed; `null` if it is cancelled. */
  async report(): Promise<Uint8Array | null> {
    this.store.catchUp();
    this.assessor.retry();
    const controller = new AbortController();
    const { signal, onProgress, finish } = this.board.start('report', controller);
    this.reports.add(controller);
    try {
      await Promise.race([this.assessor.settled(), once(signal, 'abort')]);
      if (signal.aborted) return null;
      const input = await this.reportInput({ signal, onProgress });
      return await this.engine.run('report', input, { priority: 'batch', signal, onProgress });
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
  ): Promise<{ result: ResultOf; problems: Message[] }> {
    const whole = { ...result };
    const problems: Message[] = [];
    for (const name of supplementsIn(project.cases[caseId].draft)) {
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

  private async withFleet(entry: ReportCase, snapshot: Snapshot, within: Within): Promise<ReportCase> {
    if (entry.result?.kind !== 'tail-numbers') return entry;
    try {
      const value = await this.fleets.within(within, entry.stored.id, entry.result, snapshot);
      if (!value) return entry;
      return { ...entry, result: { ...entry.result, messages: value.messages }, fleet: { ok: true, value } };
    } catch (error) {
      return { ...entry, fleet: { ok: false, problems: problemsOf(error) } };
    }
  }

  private async withSupplements(entry: ReportCase, project: Project, within: Within): Promise<ReportCase> {
    if (!entry.result) return entry;
    const { result, problems } = await this.supplemented(entry.stored.id, entry.result, within, project);
    const input = withoutSupplements(entry.input, ...supplementsIn(result));
    return { ...entry, input, result, problems: [...entry.problems, ...problems] };
  }

  /**
   * The result of other inputs is never printed. One that rests on a changed fit is, under a warning. All is taken
   * from the project as it stands at the call, whatever is edited while the results on demand are computed.
   */
  private async reportInput(within: Within): Promise<ReportInput> {
    const { project } = this.store;
    const { assessments } = this.assessor;
    const language = 'en';
    const titleOf = (stored: StoredCase): string => caseTitle(stored, wordingFor(language));
    const entries = casesInTreeOrder(project).map((stored) => {
      const { state, problems, outdated = [] } = assessments[stored.id];
      const result = state === 'current' ? this.assessor.result(stored.id) : null;
      return {
        stored,
        input: resolveCase(stored.draft, project),
        result,
        problems: [...outdated.map(outdatedWarning), ...problems],
        outdated,
        usedBy: stored.draft.kind === 'fit' ? followersOf(stored.id, project).cases.map(titleOf) : [],
      };
    });
    const [aircraft, paths] = await Promise.all([this.aircraftRisk(within), this.wholePaths(within)]);
    const pathAfter = new Map(paths.map((path) => [path.point.sections.at(-1)?.id, path]));
    const cases: ReportCase[] = [];
    for (const entry of entries) {
      const withFleet = await this.withFleet(entry, { project, assessments }, within);
      cases.push(await this.withSupplements(withFleet, project, within));
      const path = pathAfter.get(entry.stored.id);
      if (path) cases.push(pathEntry(path, wordingFor(language)));
    }
    return { settings: project.settings, language, createdAt: new Date().toISOString(), versions, aircraft, cases };
  }
}
