import { resolveCase } from '../../../src-shared/project/links';
import { caseTitle } from '../../../src-shared/verdict';
import type { AssessedProject } from '../../jobs/assessed-project';
import { casesInTreeOrder } from '../../project/case-order';
import { withAssessed } from '../assessment';
import { labelsOf } from '../case-labels';
import { verdictColumns, verdictRow } from '../risk-text';
import { print, printJson, tellCaseMessages, wording } from '../terminal';
import { textTable } from '../text-table';

function printLines({ store: { project }, assessor }: AssessedProject): void {
  const { assessments } = assessor;
  for (const { id, draft } of casesInTreeOrder(project)) {
    const { state, problems } = assessments[id];
    const outcome = state === 'current' ? assessor.result(id) : { messages: problems };
    printJson({ ...labelsOf(resolveCase(draft, project)), state, ...outcome });
  }
}

function printTable({ store: { project }, assessor }: AssessedProject): void {
  const { assessments } = assessor;
  const rows = casesInTreeOrder(project).map((stored) => {
    const title = caseTitle(stored, wording);
    const { state } = assessments[stored.id];
    const result = state === 'current' && assessor.result(stored.id);
    if (!result) return [title, wording.t(state === 'incomplete' ? 'cli.incomplete' : 'cli.failed')];
    const warnings = result.messages.filter(({ level }) => level !== 'info');
    tellCaseMessages(title, warnings);
    return verdictRow(title, resolveCase(stored.draft, project), result);
  });
  if (rows.length > 0) print(textTable(verdictColumns, rows));
}

export function assess(file: string, { json }: { json?: boolean }): Promise<void> {
  return withAssessed(file, json ? printLines : printTable);
}
