import { listNames, type EntryOf, type FleetList } from '../../src-engine/fleet/logs';
import { without } from '../../src-shared/project/drafts';
import { fleetChange, fleetOf, type Change, type Project } from '../../src-shared/project/model';
import { AssessedProject } from '../jobs/assessed-project';
import type { Engine } from '../jobs/engine/engine';
import { JobBoard } from '../jobs/job-board';
import { reportInput } from '../jobs/printing';
import { stageOf, type Within } from '../jobs/within';
import { ProjectStore } from '../project/store';
import type { TableStore } from '../project/table-store';
import type { ReportInput } from '../report/input';
import { tablesIn } from './contents';
import { issuedOutlooks } from './issued-outlooks';
import type { FrozenRecord } from './record';

/** The share of the progress that the cases take; the rest is for paths, supplements and the fleet. */
const CASES_SHARE = 0.7;

/** The project in memory, with no result in it. Its pictures change no number, and are left out. */
function blankCopy(project: Project, tables: TableStore): ProjectStore {
  const { omittedParts = [], omittedCases } = project.settings.report ?? {};
  const store = ProjectStore.inMemory({
    ...project.settings,
    report: { omittedParts: [...omittedParts, 'selfTest'], omittedCases },
  });
  for (const reference of tablesIn(project)) store.tables.hold({ reference, bytes: tables.bytesOf(reference.table) });
  const changes = [
    ...Object.values(project.datasets).map((value): Change => ({ type: 'dataset', id: value.id, value })),
    ...Object.values(project.cases).map((stored): Change => {
      const draft = without(stored.draft, ['picture']);
      return { type: 'case', id: stored.id, value: { ...stored, draft } };
    }),
    ...listNames.flatMap((list) =>
      Object.values<EntryOf<FleetList>>(fleetOf(project)[list]).map((entry) => fleetChange(list, entry.id, entry)),
    ),
  ];
  store.edit({ label: { action: 'add', subject: '' }, changes });
  return store;
}

/** Computes a report afresh from its frozen inputs, by the same steps as when it was issued. `null` if it is cancelled. */
export async function recompute(
  record: FrozenRecord,
  tables: TableStore,
  engine: Engine,
  { signal, onProgress }: Within,
): Promise<ReportInput | null> {
  if (signal.aborted) return null;
  const { project, language, fleet } = record;
  const board = new JobBoard((jobs) => {
    for (const { task, progress } of jobs) if (task === 'assess') onProgress(CASES_SHARE * progress);
  });
  const copy = new AssessedProject(blankCopy(project, tables), engine, board);
  const stop = (): void => copy.assessor.stop();
  signal.addEventListener('abort', stop);
  try {
    await copy.assessor.settled();
    signal.throwIfAborted();
    const rest = stageOf({ signal, onProgress }, CASES_SHARE, 1);
    const input = await reportInput(copy, { language, asOf: fleet?.state.asOf }, rest);
    const outlooks = await issuedOutlooks(copy, record, stageOf(rest, 0.5, 1));
    signal.throwIfAborted();
    return { ...input, cases: [...input.cases, ...outlooks] };
  } catch (error) {
    if (error === signal.reason) return null;
    throw error;
  } finally {
    signal.removeEventListener('abort', stop);
    copy.close();
  }
}
