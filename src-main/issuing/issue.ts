import { InputError } from '../../src-engine/messages/message';
import type { AssessedProject } from '../jobs/assessed-project';
import { pdfInput, render } from '../jobs/printing';
import type { ReportOptions } from '../jobs/report-gathering';
import { author } from '../project/revisions';
import { refusal } from '../refusal';
import { alteredContent, tablesIn } from './contents';
import { frozenResult, obstaclesIn, printedCases } from './printed-results';
import type { FrozenRecord } from './record';
import type { Issue } from './register';
import { coverOf } from '../../src-shared/issuing/issued';

/**
 * Freezes the project as it stands, and prints it under its fingerprint. Nothing is issued until the register takes
 * the answer. `null` if it is cancelled.
 */
export function prepareIssue(assessed: AssessedProject, options: ReportOptions = {}): Promise<Issue | null> {
  const { store, engine } = assessed;
  return assessed.reporting(async (within) => {
    const { project } = store;
    const cover = coverOf(project.settings);
    store.database.checkWritable();
    store.issued.refuseRepeat(cover);
    const input = await pdfInput(assessed, options, within);
    const batch = { priority: 'batch', signal: within.signal } as const;
    const selfTest = input.selfTest ?? (await engine.run('selfTest', null, batch));
    if (!selfTest || !input.aircraft || within.signal.aborted) return null;
    if (!selfTest.passed) throw refusal('issue-self-test');

    const { language, versions, aircraft, fleet, createdAt: issuedAt } = input;
    const record: FrozenRecord = {
      format: 2,
      issuedAt,
      issuedBy: author(),
      language,
      versions,
      project,
      tables: [...new Set(tablesIn(project).map(({ table }) => table))],
      pictures: Object.keys(input.pictures ?? {}),
      results: printedCases(input).map((entry) => frozenResult(entry, input)),
      aircraft,
      ...(fleet && { fleet: { state: fleet.state, forecast: fleet.forecast } }),
      selfTest,
    };
    const content = await alteredContent(record, store);
    const obstacles = [...obstaclesIn(input), ...content.tables, ...content.pictures];
    if (obstacles.length > 0) throw new InputError(obstacles);

    const frozen = await engine.run('freeze', record, batch);
    if (!frozen) return null;
    const issue = { fingerprint: frozen.fingerprint, issuedBy: record.issuedBy };
    const pdf = await render(assessed, 'report', { ...input, issue }, within);
    return pdf && { ...cover, ...issue, issuedAt, engineVersion: versions.engine, record: frozen.bytes, pdf };
  });
}
