import { labelsOf } from '../../../src-shared/project/case-labels';
import { caseTitle } from '../../../src-shared/project/case-title';
import { resolveCase } from '../../../src-shared/project/links';
import { outdatedWarning } from '../../../src-shared/project/outdated';
import { fitListTable, studyListTable } from '../../../src-shared/results/case-lists';
import { rankedLines, summaryTable, type Listed } from '../../../src-shared/results/summary';
import type { AssessedProject } from '../../jobs/assessed-project';
import { casesInTreeOrder } from '../../project/case-order';
import { fleetStep, type AssessFlags } from '../assess-fleet';
import { aircraftTexts, printAircraftLines } from '../aircraft-output';
import { withAssessed } from '../assessment';
import { print, printJson, tellCaseMessages, wording } from '../terminal';
import { wordedTableText } from '../text/table';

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
  const cases = casesInTreeOrder(project).map((stored): Listed => {
    const { state, outdated } = assessments[stored.id];
    const result = state === 'current' ? assessor.result(stored.id) : null;
    tellCaseMessages(caseTitle(stored, wording), result?.messages.filter(({ level }) => level !== 'info') ?? []);
    return { stored, input: resolveCase(stored.draft, project), result, outdated };
  });
  const [sections, fits] = ['risk', 'fit'].map((kind) => cases.filter(({ input }) => input.kind === kind));
  const ranking = summaryTable(wording.t('aircraft.ranking'), rankedLines(sections, wording), wording);
  const texts = [
    ...(sections.length > 0 ? [wordedTableText(ranking), ...(await aircraftTexts(assessed))] : []),
    ...[fitListTable(fits, wording), studyListTable(cases, wording)]
      .filter(({ rows }) => rows.length > 0)
      .map(wordedTableText),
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
