import type { FleetState } from '../../../src-engine/fleet/state';
import { labelsOf } from '../../../src-shared/project/case-labels';
import { caseTitle } from '../../../src-shared/project/case-title';
import { resolveCase } from '../../../src-shared/project/links';
import { outdatedWarning } from '../../../src-shared/project/outdated';
import { fitListTable, studyListTable } from '../../../src-shared/results/case-lists';
import { rankedLines, summaryTable, type Listed } from '../../../src-shared/results/summary';
import { today } from '../../../src-shared/today';
import type { AssessedProject } from '../../jobs/assessed-project';
import { fleetStateValue, hasFleet } from '../../jobs/fleet';
import { casesInTreeOrder } from '../../project/case-order';
import { fleetStep, type AssessFlags } from '../assess-fleet';
import { aircraftTexts, printAircraftLines } from '../aircraft-output';
import { withAssessed } from '../assessment';
import { print, printJson, tellCaseMessages, wording } from '../terminal';
import { standingText, tellFleetMessages } from '../text/due';
import { wordedTableText } from '../text/table';

/** The fleet's line is neither first nor last, since a program may count on the lines that are. */
async function printLines(assessed: AssessedProject, fleet: FleetState | null): Promise<void> {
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
  if (fleet) {
    const { asOf, hoursAsOf, counts, items, messages } = fleet;
    printJson({
      kind: 'fleet-state',
      asOf,
      hoursAsOf,
      counts,
      overdue: items.filter((item) => item.overdue),
      messages,
    });
  }
  await printAircraftLines(assessed);
}

async function printTables(assessed: AssessedProject, fleet: FleetState | null): Promise<void> {
  if (fleet) {
    print(`${standingText(fleet)}\n`);
    tellFleetMessages(fleet.messages.filter(({ level }) => level !== 'info'));
  }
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
    const { project } = assessed.store;
    const fleet = hasFleet(project) ? await assessed.scheduler.get(fleetStateValue(project, today())) : null;
    await (flags.json ? printLines : printTables)(assessed, fleet);
    await printFleet(assessed, fleet);
  });
}
