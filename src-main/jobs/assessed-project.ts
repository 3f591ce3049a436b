import { once } from 'node:events';
import { caseName } from '../../src-shared/project/control-points';
import { resolveCase } from '../../src-shared/project/links';
import type { StoredCase } from '../../src-shared/project/model';
import { followersOf, outdatedWarning } from '../../src-shared/project/outdated';
import { wordingFor } from '../../src-shared/translation';
import { caseTitle } from '../../src-shared/verdict';
import type { FitOffer } from '../../src-shared/project/take-fit';
import { casesInTreeOrder } from '../project/case-order';
import { offerOf } from '../project/fit-offer';
import { ProjectStore } from '../project/store';
import { refusal } from '../refusal';
import type { ReportInput } from '../report/input';
import { versions } from '../versions';
import { Assessor } from './assessor';
import type { Engine } from './engine';
import type { JobBoard } from './job-board';

/** An open project whose results follow its edits. */
export class AssessedProject {
  readonly store: ProjectStore;
  readonly assessor: Assessor;
  private readonly reports = new Set<AbortController>();

  constructor(
    path: string,
    private readonly engine: Engine,
    private readonly board: JobBoard,
  ) {
    this.store = ProjectStore.open(path);
    try {
      this.assessor = new Assessor(this.store, engine, board);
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
      return await this.engine.run('report', this.reportInput(), { priority: 'batch', signal, onProgress });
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

  close(): void {
    for (const report of this.reports) report.abort();
    this.assessor.stop();
    this.store.close();
  }

  /** The result of other inputs is never printed. One that rests on a changed fit is, under a warning. */
  private reportInput(): ReportInput {
    const { project } = this.store;
    const { assessments } = this.assessor;
    const language = 'en';
    const titleOf = (stored: StoredCase): string => caseTitle(stored, wordingFor(language));
    const cases = casesInTreeOrder(project).map((stored) => {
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
    return { settings: project.settings, language, createdAt: new Date().toISOString(), versions, cases };
  }
}
