import { InputError } from '../../src-engine/messages/message';
import { totalBasis, totalCautions, type AircraftRisk } from '../../src-shared/results/aircraft';
import { statusesOf } from '../../src-shared/project/case-labels';
import { sectionLabel } from '../../src-shared/project/control-points';
import { summaryLines, summaryTable } from '../../src-shared/results/summary';
import type { AssessedProject } from '../jobs/assessed-project';
import { pathEntry } from '../report/aircraft/path-entry';
import { rankingFields } from './ranking-fields';
import { totalText } from './text/aircraft';
import { printJson, tellCaseMessages, wording } from './terminal';
import { wordedTableText } from './text/table';

/** Where the project's criteria are not valid there is no total, which is said; the rest is still printed. */
async function riskOf(assessed: AssessedProject): Promise<AircraftRisk | null> {
  try {
    return await assessed.aircraftRisk();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tellCaseMessages(wording.t('aircraft.total'), error.problems);
    return null;
  }
}

/** A line of JSON for each whole path, one for the ranking, and one for the total. */
export async function printAircraftLines(assessed: AssessedProject): Promise<void> {
  const controlPoints = rankingFields(assessed.store.project, assessed.assessor.assessments);
  if (controlPoints.length === 0) return;
  for (const { point, input, result, problems, outdated } of await assessed.wholePaths()) {
    printJson({
      kind: 'path',
      controlPoint: point.name,
      inputStatuses: statusesOf(input),
      state: result ? 'current' : 'incomplete',
      ...(outdated.length > 0 && { outdatedBy: outdated.map(({ fitName }) => fitName) }),
      ...result,
      sections: point.sections.map((stored, i) => ({ section: sectionLabel(stored), ...result?.sections[i] })),
      messages: result?.messages ?? problems,
    });
  }
  printJson({ kind: 'ranking', controlPoints });
  const risk = await riskOf(assessed);
  if (!risk) return;
  const { total, counted, lacking, inputStatuses } = risk;
  printJson({
    kind: 'aircraft',
    inputStatuses,
    lacking: lacking.map(({ name, reason }) => ({ controlPoint: name, reason })),
    leftOut: (risk.leftOut ?? []).map(({ name }) => name),
    stale: counted.filter(({ stale }) => stale).map(({ name }) => name),
    planned: counted.filter(({ planned }) => planned).map(({ name }) => name),
    ...total,
    contributions: total?.contributions.map(({ member, ...rest }) => ({ controlPoint: counted[member].name, ...rest })),
    notes: [...totalCautions(risk, wording), ...totalBasis(risk, wording)],
  });
}

/** The whole paths and the total, for reading. */
export async function aircraftTexts(assessed: AssessedProject): Promise<string[]> {
  const paths = await assessed.wholePaths();
  for (const { point, result, problems } of paths) {
    const told = result?.messages.filter(({ level }) => level !== 'info') ?? problems.slice(0, 1);
    tellCaseMessages(wording.t('aircraft.pathOf', { name: point.name }), told);
  }
  const risk = await riskOf(assessed);
  const lines = paths.flatMap((path) => summaryLines(pathEntry(path, wording), wording));
  const table = summaryTable(wording.t('aircraft.path'), lines, wording);
  return [
    ...(paths.length > 0 ? [`${wordedTableText(table)}\n${wording.t('messages.path-first-inspections')}`] : []),
    ...(risk ? [totalText(risk)] : []),
  ];
}
