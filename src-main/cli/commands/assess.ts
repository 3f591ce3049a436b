import { labelsOf } from '../../../src-shared/project/case-labels';
import { caseTitle } from '../../../src-shared/project/case-title';
import { resolveCase } from '../../../src-shared/project/links';
import { outdatedWarning } from '../../../src-shared/project/outdated';
import { conclusionOf, isStudy } from '../../../src-shared/studies/kinds';
import type { AssessedProject } from '../../jobs/assessed-project';
import { casesInTreeOrder } from '../../project/case-order';
import { fleetStep, type AssessFlags } from '../assess-fleet';
import { aircraftTexts, printAircraftLines } from '../aircraft-output';
import { withAssessed } from '../assessment';
import { fitColumns, fitRow } from '../text/fit-list';
import { rankingTable } from '../text/ranking';
import { print, printJson, tellCaseMessages, wording } from '../terminal';
import { textTable } from '../text/table';

async function printLines(assessed: AssessedProject): Promise<void> {
  const { assessor } = assessed;
  const { project } = assessed.store;
  const { assessments } = assessor;
  for (const { id, draft } of casesInTreeOrder(project)) {
    const { state, problems, outdated } = assessments[id];
    const own = state === 'current' ? assessor.result(id) : null;
    const { result, problems: lacks } = own ? await assessed.supplemented(id, own) : { result: null, problems };
    const messages = [...(outdated ?? []).map(outdatedWarning), ...lacks, ...(result?.messages ?? [])];
    const outdatedBy = outdated?.map(({ fitName }) => fitName);
    printJson({ ...labelsOf(resolveCase(draft, project)), state, outdatedBy, ...result, messages });
  }
  await printAircraftLines(assessed);
}

async function printTables(assessed: AssessedProject): Promise<void> {
  const { assessor } = assessed;
  const { project } = assessed.store;
  const { assessments } = assessor;
  const cases = casesInTreeOrder(project);
  const fits: string[][] = [];
  const studies: string[] = [];
  for (const stored of cases) {
    const title = caseTitle(stored, wording);
    const { state, outdated } = assessments[stored.id];
    const result = state === 'current' ? assessor.result(stored.id) : null;
    tellCaseMessages(title, result?.messages.filter(({ level }) => level !== 'info') ?? []);
    const marked = outdated ? wording.t('cli.stale', { title }) : title;
    const lack = wording.t(state === 'incomplete' ? 'cli.incomplete' : 'cli.failed');
    if (isStudy(stored.draft))
      studies.push(`${marked}\n${result && isStudy(result) ? conclusionOf(result, wording) : lack}`);
    if (stored.draft.kind !== 'fit') continue;
    fits.push(result?.kind === 'fit' ? fitRow(marked, resolveCase(stored.draft, project), result) : [title, lack]);
  }
  const hasPoints = cases.some(({ draft }) => draft.kind === 'risk');
  const texts = [
    ...(hasPoints ? [rankingTable(project, assessments), ...(await aircraftTexts(assessed))] : []),
    ...(fits.length > 0 ? [textTable(fitColumns, fits)] : []),
    ...studies,
  ];
  if (texts.length > 0) print(texts.join('\n\n'));
}

export async function assess(file: string, flags: AssessFlags): Promise<void> {
  const printFleet = await fleetStep(flags);
  await withAssessed(file, async (assessed) => {
    await (flags.json ? printLines : printTables)(assessed);
    await printFleet(assessed);
  });
}
