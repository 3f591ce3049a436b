import { resolveCase } from '../../../src-shared/project/links';
import type { StoredCase } from '../../../src-shared/project/model';
import { outdatedWarning } from '../../../src-shared/project/outdated';
import { caseTitle } from '../../../src-shared/verdict';
import type { AssessedProject } from '../../jobs/assessed-project';
import { casesInTreeOrder } from '../../project/case-order';
import { fleetStep, type AssessFlags } from '../assess-fleet';
import { withAssessed } from '../assessment';
import { labelsOf } from '../case-labels';
import { fitColumns, fitRow } from '../fit-table';
import { verdictColumns, verdictRow } from '../risk-text';
import { print, printJson, tellCaseMessages, wording } from '../terminal';
import { textTable } from '../text-table';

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
}

function printTables({ store: { project }, assessor }: AssessedProject): void {
  const { assessments } = assessor;
  const rowOf = (stored: StoredCase): string[] => {
    const title = caseTitle(stored, wording);
    const { state, outdated } = assessments[stored.id];
    const result = state === 'current' && assessor.result(stored.id);
    if (!result || result.kind === 'tail-numbers')
      return [title, wording.t(state === 'incomplete' ? 'cli.incomplete' : 'cli.failed')];
    const warnings = result.messages.filter(({ level }) => level !== 'info');
    tellCaseMessages(title, warnings);
    const marked = outdated ? wording.t('cli.stale', { title }) : title;
    const input = resolveCase(stored.draft, project);
    return result.kind === 'fit' ? fitRow(marked, input, result) : verdictRow(marked, input, result);
  };
  const cases = casesInTreeOrder(project);
  const sections = cases.filter(({ draft }) => draft.kind === 'risk').map(rowOf);
  const fits = cases.filter(({ draft }) => draft.kind === 'fit').map(rowOf);
  const tables = [
    ...(sections.length > 0 ? [textTable(verdictColumns, sections)] : []),
    ...(fits.length > 0 ? [textTable(fitColumns, fits)] : []),
  ];
  if (tables.length > 0) print(tables.join('\n\n'));
}

export async function assess(file: string, flags: AssessFlags): Promise<void> {
  const printFleet = await fleetStep(flags);
  await withAssessed(file, async (assessed) => {
    await (flags.json ? printLines : printTables)(assessed);
    await printFleet(assessed);
  });
}
