import { caseTitle } from '../../src-shared/project/case-title';
import { outdatedWarning } from '../../src-shared/project/outdated';
import { AssessedProject } from '../jobs/assessed-project';
import { JobBoard } from '../jobs/job-board';
import { casesInTreeOrder } from '../project/case-order';
import { commandEngine } from './engine';
import { openProject } from './project-file';
import { exitCodes, showProgress, tell, tellCaseMessages, withField, wording } from './terminal';

/** Says which cases rest on a changed fit, and which have no current result and why. Answers the exit code that this deserves. */
function tellGaps({ store, assessor }: AssessedProject): number {
  const { assessments } = assessor;
  for (const stored of casesInTreeOrder(store.project)) {
    tellCaseMessages(caseTitle(stored, wording), assessments[stored.id].outdated?.map(outdatedWarning) ?? []);
  }
  const gaps = casesInTreeOrder(store.project).filter(({ id }) => assessments[id].state !== 'current');
  for (const stored of gaps) {
    const problem = withField(assessments[stored.id].problems[0]);
    tell(wording.t('cli.notAssessed', { title: caseTitle(stored, wording), problem }));
  }
  if (gaps.length === 0) return exitCodes.success;
  return gaps.every(({ id }) => assessments[id].state === 'incomplete') ? exitCodes.badInput : exitCodes.failure;
}

/** Opens a project, and hands it to `use` while its cases are being computed. */
export async function withOpened(path: string, use: (project: AssessedProject) => Promise<void>): Promise<void> {
  const engine = commandEngine();
  const project = new AssessedProject(openProject(path), engine, new JobBoard(showProgress));
  try {
    await use(project);
  } finally {
    project.close();
    engine.stop();
  }
}

/** Opens a project, computes and stores what is stale, and hands it to `use`. The exit code tells of any gap. */
export function withAssessed(path: string, use: (project: AssessedProject) => Promise<void> | void): Promise<void> {
  return withOpened(path, async (project) => {
    await project.assessor.settled();
    if (Object.keys(project.store.project.cases).length === 0) tell(wording.t('cli.noCases', { file: path }));
    await use(project);
    process.exitCode = tellGaps(project);
  });
}
